//! Adds pages up to a verdict.

use super::verdict::{CheckedPage, Comparison, Failure, Note, Product, Verdict};
use crate::{Cause, Checklist, Finding, Warning};

pub(super) struct Tally {
    verdict: Verdict,
    checklist: Option<Checklist<Product>>,
}

/// What is known so far of the file that is being checked.
#[derive(Default)]
pub(super) struct FileTally {
    pub name: String,
    empty_pages: Vec<usize>,
    has_symbols: bool,
    has_failure: bool,
    lacks_resolution: bool,
}

impl FileTally {
    pub fn new(name: String) -> Self {
        Self { name, ..Self::default() }
    }
}

impl Tally {
    pub fn new(products: Option<Vec<Product>>) -> Self {
        let entry = |product: &Product| Some((product.clone(), product.symbol.clone().ok()?));
        let checklist = products.as_ref().map(|all| all.iter().filter_map(entry).collect());
        // No symbol can match a product that has none.
        let comparison = products.map(|mut missing| {
            missing.retain(|product| product.symbol.is_err());
            Comparison { missing, unlisted: 0 }
        });
        Self { verdict: Verdict { comparison, ..Verdict::default() }, checklist }
    }

    pub fn refuse_file(&mut self, file: String, reason: String) {
        self.verdict.failures.push(Failure::File { file, reason });
    }

    pub fn refuse_page(&mut self, file: &mut FileTally, page: usize, reason: crate::Error) {
        self.verdict.failures.push(Failure::Page { file: file.name.clone(), page, reason });
        file.has_failure = true;
    }

    /// Counts a page, and says of each of its symbols whether it is in the list.
    pub fn add_page(&mut self, file: &mut FileTally, page: &mut CheckedPage) {
        self.verdict.pages += 1;
        if page.findings.is_empty() {
            file.empty_pages.push(page.number);
        } else {
            file.has_symbols = true;
            file.lacks_resolution |= !page.has_resolution;
        }
        page.findings.iter_mut().for_each(|finding| self.add_finding(finding));
    }

    fn add_finding(&mut self, finding: &mut Finding) {
        let verdict = &mut self.verdict;
        if let (Some(checklist), Some(comparison)) = (&mut self.checklist, &mut verdict.comparison)
        {
            finding.is_listed = finding.barcode.as_ref().and_then(|symbol| checklist.tick(symbol));
            comparison.unlisted += usize::from(finding.is_listed == Some(false));
        }
        verdict.symbols += 1;
        verdict.bad_symbols += usize::from(!finding.is_good());
        let mut causes = Vec::from_iter(finding.problems.iter().map(|problem| problem.cause));
        causes.sort_by_key(Cause::code);
        causes.dedup();
        for cause in causes {
            count(&mut verdict.causes, cause, Cause::code);
        }
        for &warning in &finding.warnings {
            count(&mut verdict.warnings, warning, Warning::code);
        }
    }

    pub fn end_file(&mut self, tally: FileTally) {
        let FileTally { name: file, empty_pages: pages, .. } = tally;
        if !tally.has_symbols && !tally.has_failure {
            return self.verdict.failures.push(Failure::NoBarcode { file });
        }
        if tally.lacks_resolution {
            self.verdict.notes.push(Note::NoResolution { file: file.clone() });
        }
        if tally.has_symbols && !pages.is_empty() {
            self.verdict.notes.push(Note::EmptyPages { file, pages });
        }
    }

    pub fn verdict(self) -> Verdict {
        let Self { mut verdict, checklist } = self;
        if let (Some(checklist), Some(comparison)) = (checklist, &mut verdict.comparison) {
            comparison.missing.extend(checklist.missing().map(|(product, _)| product.clone()));
            comparison.missing.sort_by_key(|product| product.row);
            if checklist.has_uncompared_fields() {
                verdict.notes.push(Note::UncomparedFields);
            }
        }
        verdict
    }
}

fn count<T>(counts: &mut Vec<(T, usize)>, item: T, code: fn(&T) -> &'static str) {
    match counts.iter_mut().find(|(other, _)| code(other) == code(&item)) {
        Some((_, count)) => *count += 1,
        None => counts.push((item, 1)),
    }
}
