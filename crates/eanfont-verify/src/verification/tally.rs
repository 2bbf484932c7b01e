//! Adds pages up to a verdict.

use std::sync::Arc;

use super::pages::Checked;
use super::verdict::{Comparison, Failure, Note, Verdict};
use crate::comparison::Rows;
use crate::{Cause, Checklist, Detail, Fault, Finding, Product, Warning};

/// What a user would expect to have been compared.
const EXPECTED: [Detail; 2] = [Detail::Name, Detail::Price];

pub(super) struct Tally {
    verdict: Verdict,
    /// The list, and a copy of its checklist to tick off.
    list: Option<(Arc<Rows>, Checklist<usize>)>,
}

/// What is known so far of the file that is being checked.
#[derive(Default)]
pub(super) struct FileTally {
    pub name: String,
    empty_pages: Vec<usize>,
    has_symbols: bool,
    has_failure: bool,
    lacks_resolution: bool,
    /// How many labels lack each of the [`EXPECTED`] details.
    uncompared: [usize; 2],
}

impl FileTally {
    pub fn new(name: String) -> Self {
        Self { name, ..Self::default() }
    }
}

impl Tally {
    pub fn new(products: Option<Vec<Product>>, rows: Option<Arc<Rows>>) -> Self {
        // No symbol can match a product that has none.
        let comparison = products.map(|mut missing| {
            missing.retain(|product| product.symbol.is_err());
            Comparison { missing, ..Comparison::default() }
        });
        let list = rows.map(|rows| (Arc::clone(&rows), rows.checklist.clone()));
        Self { verdict: Verdict { comparison, ..Verdict::default() }, list }
    }

    pub fn refuse_file(&mut self, file: String, reason: String) {
        self.verdict.failures.push(Failure::File { file, reason });
    }

    pub fn refuse_page(&mut self, file: &mut FileTally, page: usize, reason: crate::Error) {
        self.verdict.failures.push(Failure::Page { file: file.name.clone(), page, reason });
        file.has_failure = true;
    }

    pub fn add_page(&mut self, file: &mut FileTally, checked: &Checked) {
        let Checked { page, labels } = checked;
        self.verdict.pages += 1;
        if page.findings.is_empty() {
            file.empty_pages.push(page.number);
        } else {
            file.has_symbols = true;
            file.lacks_resolution |= !page.has_resolution;
        }
        page.findings.iter().for_each(|finding| self.add_finding(finding));
        let Some((rows, checklist)) = &mut self.list else { return };
        for symbol in
            page.findings.iter().filter(|it| it.is_listed.is_none()).flat_map(|it| &it.barcode)
        {
            checklist.tick_at(symbol, &[]);
        }
        for label in labels {
            page.findings[label.finding]
                .barcode
                .iter()
                .for_each(|it| checklist.tick_at(it, &label.rows));
            for (count, detail) in file.uncompared.iter_mut().zip(EXPECTED) {
                *count += usize::from(rows.lacks(label, detail));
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
        for (labels, detail) in tally.uncompared.into_iter().zip(EXPECTED).filter(|it| it.0 > 0) {
            self.verdict.notes.push(Note::Uncompared { file: file.clone(), detail, labels });
        }
        if tally.has_symbols && !pages.is_empty() {
            self.verdict.notes.push(Note::EmptyPages { file, pages });
        }
    }

    pub fn verdict(self) -> Verdict {
        let Self { mut verdict, list } = self;
        if let (Some((rows, checklist)), Some(comparison)) = (list, &mut verdict.comparison) {
            comparison
                .missing
                .extend(checklist.missing().map(|&(at, _)| rows.products[at].clone()));
            comparison.missing.sort_by_key(|product| product.row);
            if checklist.has_uncompared_fields() && !rows.has_fields() {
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
