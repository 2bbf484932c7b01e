//! Checking printed barcodes.

use std::fmt::Display;

use crate::list::{self, List, Terms};
use crate::verify::{Document, Options, Product, Verification};

/// Checks the barcodes in PDFs and scans, each of which has a name for messages.
///
/// Ask the result for its [`verdict`](Verification::verdict). To show progress or each finding,
/// first take the pages from it, as from any iterator.
///
/// ```
/// use eanfont::verify::{Document, Options};
///
/// let blank = "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n\
///     2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n\
///     3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF";
/// let files = [("labels.pdf".into(), Document::open(blank.into()))];
/// let verdict = eanfont::verify(files, Options::default()).verdict();
/// assert!(!verdict.passes());
/// assert_eq!(verdict.failures[0].to_string(), "found no barcode in labels.pdf");
/// ```
pub fn verify<'a, E: Display>(
    files: impl IntoIterator<Item = (String, Result<Document, E>), IntoIter: 'a>,
    options: Options,
) -> Verification<'a> {
    Verification::new(files, options)
}

/// The rows of a list that should have a barcode, for [`Options::list`]. `list` was opened with
/// `options`, and `terms` names the settings in the reasons why a row has none.
pub fn products_to_verify(
    list: &mut List,
    options: &list::Options,
    terms: Terms,
) -> Result<Vec<Product>, list::Error> {
    Product::all(list, options, terms)
}
