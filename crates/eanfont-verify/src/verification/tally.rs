//! Adds pages up to a verdict.

use std::fmt::Display;

use super::verdict::{CheckedPage, Comparison, Failure, Note, Product, Verdict};
use crate::{Cause, Checklist, Finding, Warning};

pub(super) struct Tally {
    verdict: Verdict,
    list: Option<List>,
}

struct List {
    checklist: Checklist<(u64, Option<String>)>,
    /// No symbol can match these.
    without_symbol: Vec<Product>,
    unlisted: usize,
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
        let list = products.map(|products| {
            let (sound, without_symbol): (Vec<_>, _) =
                products.into_iter().partition(|product| product.symbol.is_ok());
            let entry = |Product { row, name, symbol }| Some(((row, name), symbol.ok()?));
            let checklist = sound.into_iter().filter_map(entry).collect();
            List { checklist, without_symbol, unlisted: 0 }
        });
        Self { verdict: Verdict::default(), list }
    }

    pub fn refuse_file(&mut self, file: String, reason: impl Display) {
        self.verdict.failures.push(Failure::File { file, reason: reason.to_string() });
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
        if let (Some(list), Some(symbol)) = (&mut self.list, &finding.barcode) {
            finding.is_listed = list.checklist.tick(symbol);
            list.unlisted += usize::from(finding.is_listed == Some(false));
        }
        let verdict = &mut self.verdict;
        verdict.symbols += 1;
        verdict.bad_symbols += usize::from(!finding.is_good());
        let mut causes = Vec::from_iter(finding.problems.iter().map(|problem| problem.cause));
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
        let Self { mut verdict, list } = self;
        if let Some(List { checklist, without_symbol: mut missing, unlisted }) = list {
            let unseen = checklist.missing().cloned();
            missing.extend(unseen.map(|((row, name), it)| Product { row, name, symbol: Ok(it) }));
            missing.sort_by_key(|product| product.row);
            verdict.comparison = Some(Comparison { missing, unlisted });
            verdict
                .notes
                .extend(checklist.has_uncompared_fields().then_some(Note::UncomparedFields));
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
