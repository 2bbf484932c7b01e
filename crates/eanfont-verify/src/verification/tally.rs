//! Adds pages up to a verdict.

use super::pages::Checked;
use super::verdict::{Comparison, Failure, Note, Verdict};
use crate::comparison::Rows;
use crate::{Cause, Checklist, Fault, Finding, Product, Warning};

pub(super) struct Tally {
    verdict: Verdict,
    checklist: Option<Checklist<Product>>,
    lists_fields: bool,
}

/// What is known so far of the file that is being checked.
#[derive(Default)]
pub(super) struct FileTally {
    pub name: String,
    empty_pages: Vec<usize>,
    has_symbols: bool,
    has_failure: bool,
    lacks_resolution: bool,
    lacks_words: bool,
}

impl FileTally {
    pub fn new(name: String) -> Self {
        Self { name, ..Self::default() }
    }
}

impl Tally {
    pub fn new(products: Option<Vec<Product>>, rows: Option<&Rows>) -> Self {
        // No symbol can match a product that has none.
        let comparison = products.map(|mut missing| {
            missing.retain(|product| product.symbol.is_err());
            Comparison { missing, ..Comparison::default() }
        });
        Self {
            verdict: Verdict { comparison, ..Verdict::default() },
            checklist: rows.map(|rows| rows.checklist.clone()),
            lists_fields: rows.is_some_and(Rows::has_fields),
        }
    }

    pub fn refuse_file(&mut self, file: String, reason: String) {
        self.verdict.failures.push(Failure::File { file, reason });
    }

    pub fn refuse_page(&mut self, file: &mut FileTally, page: usize, reason: crate::Error) {
        self.verdict.failures.push(Failure::Page { file: file.name.clone(), page, reason });
        file.has_failure = true;
    }

    pub fn add_page(&mut self, file: &mut FileTally, checked: &Checked) {
        let Checked { page, other_rows, lacks_words } = checked;
        self.verdict.pages += 1;
        if page.findings.is_empty() {
            file.empty_pages.push(page.number);
        } else {
            file.has_symbols = true;
            file.lacks_resolution |= !page.has_resolution;
            file.lacks_words |= lacks_words;
        }
        page.findings.iter().for_each(|finding| self.add_finding(finding));
        for (finding, other_rows) in page.findings.iter().zip(other_rows) {
            if let Some((checklist, symbol)) = self.checklist.as_mut().zip(finding.barcode.as_ref())
            {
                checklist.tick_but(symbol, other_rows);
            }
        }
    }

    fn add_finding(&mut self, finding: &Finding) {
        let verdict = &mut self.verdict;
        if let Some(comparison) = &mut verdict.comparison {
            let mut faults = finding.problems.iter().map(|problem| &problem.fault);
            comparison.contradicted +=
                usize::from(faults.any(|it| matches!(it, Fault::WrongCaption { .. })));
            comparison.unlisted += usize::from(finding.is_listed == Some(false));
        }
        verdict.unchecked_symbols += usize::from(finding.is_unchecked());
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
        if tally.lacks_words {
            self.verdict.notes.push(Note::UncomparedWords { file: file.clone() });
        }
        if tally.has_symbols && !pages.is_empty() {
            self.verdict.notes.push(Note::EmptyPages { file, pages });
        }
    }

    pub fn verdict(self) -> Verdict {
        let Self { mut verdict, checklist, lists_fields } = self;
        if let (Some(checklist), Some(comparison)) = (checklist, &mut verdict.comparison) {
            comparison.missing.extend(checklist.missing().map(|(product, _)| product.clone()));
            comparison.missing.sort_by_key(|product| product.row);
            if checklist.has_uncompared_fields() && !lists_fields {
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
