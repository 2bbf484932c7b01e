//! Which rows print. Labels, pictures and the check of a printed file all ask here, so they agree.

use crate::{Encoded, Options, Outcome, Refusal, Row};

/// What a row should have on paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Printing<'a> {
    /// Nothing: it is a header, a title or an empty row.
    NoProduct,
    /// Nothing, as its user wishes.
    Skipped(Skip),
    /// This barcode.
    Barcode(&'a Encoded),
    /// A barcode, but it has no number.
    Blank,
    /// A barcode, but its number is wrong or suspect.
    Refused(&'a Refusal),
}

/// Why it is no fault that a product does not print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Skip {
    /// Its sheet hides its row, or filters it out.
    Hidden,
    /// It has no number, and such rows are to be skipped.
    NoNumber,
}

impl Options {
    /// What a row of a list that was opened with these options should have on paper.
    #[inline]
    pub fn printing<'a>(&self, row: &Row, outcome: &'a Outcome) -> Printing<'a> {
        match outcome {
            Outcome::Other | Outcome::Header => Printing::NoProduct,
            _ if row.is_hidden() => Printing::Skipped(Skip::Hidden),
            Outcome::Blank if self.skip_blank => Printing::Skipped(Skip::NoNumber),
            Outcome::Blank => Printing::Blank,
            Outcome::Refused(refusal) => Printing::Refused(refusal),
            Outcome::Encoded(encoded) => Printing::Barcode(encoded),
        }
    }
}
