//! The Serial Shipping Container Code: a pallet's or parcel's number (GS1 General Specifications,
//! 3.3.1).

use super::entry::Entry;
use super::reading::Reading;
use super::rule::{self, Checked};
use crate::gs1::{self, Field};
use crate::number::check::mod10;
use crate::{CheckDigit, Content, Digit, Digits, Error, Kind, Symbol, Warning};

pub(super) const BODY: usize = 17;
pub(super) const FULL: usize = BODY + 1;

/// Reads an SSCC, alone or after its identifier.
pub(super) fn read(text: &str, said: Option<CheckDigit>) -> Result<Reading, Error> {
    let bracketed = ["(00)", "[00]"].iter().find_map(|start| text.trim_start().strip_prefix(start));
    let number = bracketed.unwrap_or(text);
    let in_text = |error: Error| error.after(text.chars().count() - number.chars().count());
    let entry = Entry::parse(number).map_err(in_text)?;
    let digits = entry.digits_only().map_err(in_text)?;

    // A scanner sends the identifier's two zeros in front.
    let is_scanned = digits.len() == FULL + 2 && bracketed.is_none();
    let Checked { number, check_digit_added, zeros_restored } = rule::apply(
        (Kind::Sscc, FULL, digits.len()),
        said,
        || (digits.len() == BODY).then(|| Ok(Digits::join(&[&digits, &[mod10(&digits)]]))),
        || {
            Digits::resized(&digits, FULL)
                .filter(|_| digits.len() <= FULL || is_scanned)
                .map(verify)
        },
    )?;
    let fields = [Field::new(gs1::SSCC, &number.to_string())?];
    let symbol = Symbol::new(Kind::Sscc.symbology(), Content::Gs1(&fields))?;
    let is_stated = bracketed.is_some() || entry.label.is_some();
    let warning = if is_stated || check_digit_added { None } else { doubt(&symbol, &number) };
    Ok(Reading { symbol, check_digit_added, zeros_restored, tidied: false, warning })
}

fn verify(digits: Digits) -> Result<Digits, Error> {
    let [found, expected] = [digits[BODY], mod10(&digits[..BODY])].map(Digit::char);
    if found == expected {
        Ok(digits)
    } else {
        Err(Error::CheckDigit { kind: Kind::Sscc, found, expected, short: None })
    }
}

fn doubt(symbol: &Symbol, digits: &[Digit]) -> Option<Warning> {
    if digits.ends_with(&[Digit::ZERO; 3]) {
        return Some(Warning::Rounded);
    }
    let other = symbol.as_joined_add_on().filter(|other| other.kind().is_publication())?;
    let (number, add_on) = (*other.number()?.digits(), other.add_on()?.into());
    Some(Warning::AlsoPublication { kind: other.kind(), number, add_on })
}
