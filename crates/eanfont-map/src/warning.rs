//! Text that follows the rules, but may not be what was meant.

use std::fmt;

use crate::{Digits, Kind};

/// Why someone should look at a symbol before it is printed. It displays as a sentence for the user,
/// without a final full stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Warning {
    /// Twelve digits pass as a UPC-A, but start as a book, a serial or printed music does: this
    /// `number`, without its check digit. One in ten of those passes so.
    MayBePublication { kind: Kind, number: Digits },
    /// An SSCC's digits are also this book's or magazine's, with an add-on joined on.
    AlsoPublication { kind: Kind, number: Digits, add_on: Digits },
    /// An SSCC ends in the three zeros that a spreadsheet leaves of a number's last digits.
    Rounded,
    /// Digits of no stated kind are all zeros, as a spreadsheet shows an empty cell.
    Zeros,
    /// Text starts or ends with a space or a control character, which nobody sees.
    InvisibleEnd,
    /// Text is a number as a spreadsheet shortens it, such as `4.00638E+12`.
    Scientific,
    /// Text is written as GS1 data, but its symbol holds it as plain text.
    NotGs1,
    /// Text has a product's number as a Digital Link does, but breaks GS1's rules for one.
    FaultyLink,
    /// A GS1-128 is too wide at the narrowest module that cartons and pallets may have.
    TooWideForCartons,
}

impl Warning {
    /// A name for programs and translations, such as `invisible-end`. It never changes.
    pub const fn code(&self) -> &'static str {
        match self {
            Self::MayBePublication { .. } => "may-be-publication",
            Self::AlsoPublication { .. } => "also-publication",
            Self::Rounded => "rounded-sscc",
            Self::Zeros => "placeholder",
            Self::InvisibleEnd => "invisible-end",
            Self::Scientific => "scientific",
            Self::NotGs1 => "not-gs1",
            Self::FaultyLink => "faulty-link",
            Self::TooWideForCartons => "too-wide-for-cartons",
        }
    }

    /// Whether the symbol may scan as something that its user did not mean. Such a *suspect* is
    /// refused unless the user says that it is meant.
    pub const fn is_suspect(&self) -> bool {
        !matches!(self, Self::TooWideForCartons)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const IF_SSCC: &str = "if it is the pallet's number, write (00) before it";
        const IF_CODE: &str = "if the code is just that, write it as =\"…\"";
        match self {
            Self::MayBePublication { kind, number } => write!(
                f,
                "a digit may be missing: it passes as a UPC-A, but is likelier the {kind} {number} \
                 without its last digit; give all 13 digits, or if it is a UPC-A, write 0 before it"
            ),
            Self::AlsoPublication { kind, number, add_on } => {
                write!(f, "its digits are also the {kind} and add-on {number}+{add_on}; {IF_SSCC}")
            }
            Self::Rounded => write!(
                f,
                "it ends in 000, as it would if a spreadsheet had kept only 15 of its digits; \
                 compare it with the source, and {IF_SSCC}"
            ),
            Self::Zeros => write!(f, "it is all zeros; give the product's number"),
            Self::InvisibleEnd => write!(
                f,
                "it starts or ends with a space or a control character, which would be scanned \
                 too; remove that, or {IF_CODE}"
            ),
            Self::Scientific => write!(
                f,
                "it looks like a number that a spreadsheet has shortened; compare it with the \
                 source, and {IF_CODE}"
            ),
            Self::NotGs1 => write!(
                f,
                "it is written as GS1 data, but scanners would take this symbol as plain text, \
                 brackets and all; make it a GS1-128 or a GS1 DataMatrix, or {IF_CODE}"
            ),
            Self::FaultyLink => write!(
                f,
                "it is written as a GS1 Digital Link, but a till would refuse it; check it as \
                 digital-link to see why, or {IF_CODE}"
            ),
            Self::TooWideForCartons => write!(
                f,
                "it is wider than GS1 allows at the module that cartons and pallets need; for \
                 those, share its fields between two symbols"
            ),
        }
    }
}
