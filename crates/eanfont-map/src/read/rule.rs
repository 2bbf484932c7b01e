//! The one rule for digits: a number is complete unless its user says otherwise.
//!
//! Any digits take a check digit, so a length never shows that one is absent: a number that has
//! dropped a digit would become another product.

use crate::{CheckDigit, Error, Kind, Number, Shortfall};

/// A spreadsheet drops the zeros in front of a number. More than three are not brought back,
/// because one in ten short codes would then pass as a product.
const MOST_LOST_ZEROS: usize = 3;

/// A valid number, and what was done to its digits.
#[derive(Clone, Copy)]
pub(super) struct Checked<T = Number> {
    pub number: T,
    pub check_digit_added: bool,
    pub zeros_restored: usize,
}

/// Reads a number of `full` digits of which `found` were typed.
/// `complete` and `verify` give nothing where the digits cannot be brought to their length.
#[inline(always)]
pub(super) fn apply<T>(
    (kind, full, found): (Kind, usize, usize),
    said: Option<CheckDigit>,
    complete: impl Fn() -> Option<Result<T, Error>>,
    verify: impl Fn() -> Option<Result<T, Error>>,
) -> Result<Checked<T>, Error> {
    let check_digit_added = said == Some(CheckDigit::Add);
    let length = Error::Length { kind, found, is_body: check_digit_added };
    let (lost, short) = (full.saturating_sub(found), Shortfall { kind, found });
    let (number, zeros_restored) = match (said, lost) {
        (Some(CheckDigit::Add), 0 | 1) => (complete().ok_or(length)??, 0),
        // Catalogues pad a number to 13 or 14 digits. Any other single extra digit may be a doubled
        // one, behind the number's own zero.
        _ if found == full + 1 && !matches!(found, 13 | 14) => return Err(length),
        (_, 0) => (verify().ok_or(length)??, 0),
        (Some(CheckDigit::Verify), 1..=MOST_LOST_ZEROS) => {
            (verify().ok_or(length)?.map_err(|error| error.or_short(short))?, lost)
        }
        (None, 1) if matches!(verify(), Some(Ok(_))) => return Err(Error::Ambiguous(short)),
        _ => return Err(length),
    };
    Ok(Checked { number, check_digit_added, zeros_restored })
}
