//! Whether files are fit to print.

use crate::{Cause, Detail, Finding, Product, Warning};

/// What was found on one page.
#[derive(Clone, Debug, PartialEq)]
pub struct CheckedPage {
    /// The place of its file among those that were given, from 0.
    pub file: usize,
    /// Its number in that file, from 1.
    pub number: usize,
    /// Its symbols, row by row.
    pub findings: Vec<Finding>,
    /// Whether sizes could be measured.
    pub has_resolution: bool,
    /// Its [marked picture](crate::Page::marked_png), if one was asked for.
    pub marked_png: Option<Vec<u8>>,
}

/// Why a file fails, whatever its symbols are like.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's words explain it and its fields")]
pub enum Failure {
    #[error("cannot check {file}: {reason}")]
    File { file: String, reason: String },
    #[error("cannot check page {page} of {file}: {reason}")]
    Page { file: String, page: usize, reason: crate::Error },
    #[error("found no barcode in {file}")]
    NoBarcode { file: String },
}

/// What its user should know of a check, though it fails nothing. It displays as that.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Note {
    /// The sizes in `file` could not be measured.
    NoResolution { file: String },
    /// These `pages` of `file` have no barcode, as a title page may.
    EmptyPages { file: String, pages: Vec<usize> },
    /// Some symbol has fields, and the list gives none.
    UncomparedFields,
    /// So many `labels` of `file` show no such `detail` as their rows have.
    Uncompared { file: String, detail: Detail, labels: usize },
}

/// The result of checking files. It displays as its totals, a sentence on each line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Verdict {
    /// How many pages were checked.
    pub pages: usize,
    /// How many findings they have.
    pub symbols: usize,
    /// How many of those are not [good](Finding::is_good).
    pub bad_symbols: usize,
    /// How many of those again are only [unchecked](Finding::is_unchecked).
    pub unchecked_symbols: usize,
    /// The files and pages that could not be checked, or have no barcode.
    pub failures: Vec<Failure>,
    /// How the symbols compare with the list, if there is one.
    pub comparison: Option<Comparison>,
    /// Each cause of a problem, with the number of symbols that have it.
    pub causes: Vec<(Cause, usize)>,
    /// The first warning of each sort, with the number of symbols that have such a one.
    pub warnings: Vec<(Warning, usize)>,
    /// What else to know.
    pub notes: Vec<Note>,
}

/// How the symbols differ from a list.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Comparison {
    /// The products that no symbol matches, in the order of their rows.
    pub missing: Vec<Product>,
    /// How many symbols match no product.
    pub unlisted: usize,
    /// How many have a field or a caption that contradicts their product's row.
    pub contradicted: usize,
}

impl Comparison {
    /// Whether they do not differ.
    pub fn matches(&self) -> bool {
        self.missing.is_empty() && self.unlisted == 0 && self.contradicted == 0
    }
}

impl Verdict {
    /// Whether every page was checked, every file has a barcode, all are good, and they match any
    /// list. A warning or a note fails nothing.
    pub fn passes(&self) -> bool {
        self.symbols > 0
            && self.bad_symbols == 0
            && self.failures.is_empty()
            && self.comparison.as_ref().is_none_or(Comparison::matches)
    }
}
