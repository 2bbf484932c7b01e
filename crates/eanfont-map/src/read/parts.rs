//! Typed digits that are no whole symbol: an add-on, and the body before a check digit.

use std::str::FromStr;

use super::entry::Entry;
use super::sscc;
use crate::number::check::mod10;
use crate::{AddOn, Digits, Error};

/// The check digit for the 1 to 17 digits in `body`, which may be typed as for a
/// [`Reader`](crate::Reader). An SSCC is the longest GS1 key with this check digit.
///
/// ```
/// assert_eq!(eanfont_map::check_digit("978-0-201-13447"), Ok(6));
/// ```
pub fn check_digit(body: &str) -> Result<u8, Error> {
    let body = Entry::parse(body)?.digits_only()?;
    if body.len() > sscc::BODY {
        return Err(Error::BodyLength { found: body.len(), most: sscc::BODY });
    }
    Ok(mod10(&body).get())
}

impl FromStr for AddOn {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::new(&add_on_digits(text)?)
    }
}

impl AddOn {
    /// Reads an add-on that a spreadsheet kept as a number. An issue of one digit gets its zero back.
    /// Three or four digits are likelier a price without its currency than one in pounds, so they
    /// are refused.
    pub fn from_number_cell(text: &str) -> Result<Self, Error> {
        let digits = add_on_digits(text)?;
        let padded = |len| Digits::resized(&digits, len).unwrap_or(digits);
        match digits.len() {
            1 => Self::new(&padded(2)),
            3 | 4 => Err(Error::AddOnCurrency { amount: padded(4) }),
            _ => Self::new(&digits),
        }
    }
}

/// A price such as `20.00` is no add-on, though its decimals are zeros.
fn add_on_digits(text: &str) -> Result<Digits, Error> {
    let has_cents = matches!(text.trim_end().as_bytes(), [.., b'.' | b',', _, _]);
    match Entry::parse(text).and_then(|entry| entry.digits_only()) {
        Ok(digits) if has_cents && digits.len() < 5 => Err(Error::AddOnText),
        Err(Error::Fraction | Error::Date) => Err(Error::AddOnText),
        other => other,
    }
}
