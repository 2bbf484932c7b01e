//! A page beside a product list.
//!
//! | File | Job |
//! |---|---|
//! | `product.rs` | A row of the list |
//! | `checklist.rs` | Which rows a symbol's number is that of |
//! | `captions.rs` | What a page's text and a symbol's fields say |
//! | `layout.rs` | Which symbol a caption belongs to |

mod captions;
mod checklist;
mod layout;
mod product;

use std::collections::HashSet;

use eanfont_list::{Detail, Statement};
use eanfont_map::Symbol;

use self::captions::Caption;
pub use self::checklist::Checklist;
pub use self::product::Product;
use crate::{Cause, Fault, Finding, Page, Problem, Unchecked};

/// The products that have a barcode, ready for any number of pages.
pub(crate) struct Rows {
    pub checklist: Checklist<Product>,
    /// The meaning of every name, price, batch and date among them.
    meanings: HashSet<(Detail, String)>,
    details: HashSet<Detail>,
}

impl Rows {
    pub fn new(products: &[Product]) -> Self {
        let entry = |product: &Product| Some((product.clone(), product.symbol.clone().ok()?));
        let statements = products.iter().flat_map(|product| &product.statements);
        let statements = statements.filter(|it| it.detail != Detail::Other);
        let meanings = statements.flat_map(|it| it.meanings.iter().map(|m| (it.detail, m.clone())));
        let meanings = HashSet::from_iter(meanings);
        let details = meanings.iter().map(|(detail, _)| *detail).collect();
        Self { checklist: products.iter().filter_map(entry).collect(), meanings, details }
    }

    /// Whether the list has anything that a label's words could contradict.
    pub fn has_captions(&self) -> bool {
        captions::PRINTED.iter().any(|detail| self.details.contains(detail))
    }

    /// Whether it has anything that a GS1-128's fields could.
    pub fn has_fields(&self) -> bool {
        self.details.iter().any(|detail| !matches!(detail, Detail::Name | Detail::Price))
    }

    fn has(&self, statement: &Statement) -> bool {
        statement.meanings.iter().any(|it| self.meanings.contains(&(statement.detail, it.clone())))
    }

    /// Says of each finding whether it is listed, and adds what contradicts its row. It gives, for
    /// each, the places in the checklist of the rows that have its number and other fields.
    pub fn compare(&self, page: &Page, findings: &mut [Finding]) -> Vec<Vec<usize>> {
        // Each symbol that names a product, or should, with the rows that it may be of.
        let mut labels = Vec::new();
        for (at, finding) in findings.iter_mut().enumerate() {
            let symbol = finding.barcode.as_ref();
            finding.is_listed = symbol.and_then(|symbol| self.checklist.has(symbol));
            let rows = symbol.map(|symbol| self.checklist.places_of(symbol)).unwrap_or_default();
            if !rows.is_empty() {
                finding.problems.retain(|it| it.fault != Fault::NotChecked(Unchecked::Ends));
            }
            if symbol.is_none() || finding.is_listed.is_some() {
                labels.push((at, rows));
            }
        }
        // The rest of a logistic label's symbols say more of the one that names its product.
        let is_further = |finding: &&Finding| finding.is_listed.is_none();
        let further = findings.iter().filter(is_further).flat_map(captions::of_fields);
        let captions =
            Vec::from_iter(captions::of_text(&page.text, self).into_iter().chain(further));

        let mut others = vec![Vec::new(); findings.len()];
        for (at, rows) in &mut labels {
            let own = captions::of_fields(&findings[*at]);
            let symbol = findings[*at].barcode.clone();
            for same in own.chunk_by(|a, b| a.statement.detail == b.statement.detail) {
                let problem =
                    self.narrow(rows, &Vec::from_iter(same), symbol.as_ref(), &mut others[*at]);
                findings[*at].problems.extend(problem);
            }
        }
        let places = Vec::from_iter(labels.iter().map(|&(at, _)| findings[at].place.pixels));
        for same in captions::by_sort(captions) {
            let fit = |label: usize, caption: &Caption| {
                let rows = labels[label].1.iter().map(|&row| self.checklist.entry(row));
                rows.map(|row| caption.fit(row)).max().unwrap_or(0)
            };
            let beside = layout::captions_beside(&places, &same, fit);
            for ((at, rows), own) in labels.iter().zip(beside) {
                let problem = self.narrow(&mut rows.clone(), &own, None, &mut Vec::new());
                let problems = &mut findings[*at].problems;
                problems.extend(problem.filter(|it| !problems.contains(it)));
            }
        }
        others
    }

    /// Moves the `rows` that some captions of one detail contradict to `others`. If that would be
    /// all of them, it is a problem.
    fn narrow(
        &self,
        rows: &mut Vec<usize>,
        captions: &[&Caption],
        symbol: Option<&Symbol>,
        others: &mut Vec<usize>,
    ) -> Option<Problem> {
        let fault = |&row: &usize| {
            let product = self.checklist.entry(row);
            let detail = captions.first()?.statement.detail;
            let listed = product.statements.iter().find(|it| it.detail == detail)?;
            // A list that spells out the whole symbol has had its say.
            let is_right = symbol.is_some_and(|it| product.symbol.as_ref() == Ok(it))
                || captions.iter().any(|caption| caption.fit(product) > 0);
            let wrong = captions.iter().find(|it| !is_right && it.fit(product) < 0)?;
            let [printed, listed] =
                [&wrong.statement.text, &listed.text].map(|it| crate::text::shown(it));
            Some(Fault::WrongCaption { detail, printed, listed, row: product.row })
        };
        let (wrong, right): (Vec<_>, Vec<_>) = rows.iter().partition(|row| fault(row).is_some());
        if right.is_empty() {
            return Some(Problem { fault: fault(wrong.first()?)?, cause: Cause::OtherRow });
        }
        others.extend(wrong);
        *rows = right;
        None
    }
}
