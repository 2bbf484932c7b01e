//! A complete number of any kind, told by its length.

use super::entry::Entry;
use super::gtin::gtin;
use super::publication::refuse_if_also;
use super::rule::Checked;
use crate::{CheckDigit, Digit, Error, Kind, Number, Shortfall, Symbology};

pub(super) fn auto(entry: &Entry, said: Option<CheckDigit>) -> Result<Checked, Error> {
    let digits = &entry.digits;
    let complete = |symbology| gtin(digits, symbology, None);
    match digits.len() {
        8 => eight_digits(entry),
        9..=11 if said == Some(CheckDigit::Verify) => {
            let checked = gtin(digits, Symbology::UpcA, said)?;
            refuse_if_also(entry, Kind::Isbn, Kind::UpcA).map(|()| checked)
        }
        // Twelve digits that fail are as likely an EAN-13 that has dropped one.
        found @ 12 => complete(Symbology::UpcA)
            .map_err(|error| error.or_short(Shortfall { kind: Kind::Ean13, found })),
        13 if digits.starts_with(&[Digit::ZERO; 5]) => complete(Symbology::Ean8),
        13 => complete(Symbology::Ean13),
        14 => Ok(Checked {
            number: Number::from_stored(digits)?,
            check_digit_added: false,
            zeros_restored: 0,
        }),
        found => Err(Error::Length { kind: Kind::Auto, found, is_body: false }),
    }
}

fn eight_digits(entry: &Entry) -> Result<Checked, Error> {
    let read = |symbology| gtin(&entry.digits, symbology, None);
    let checked = match (read(Symbology::Ean8), read(Symbology::UpcE)) {
        (Ok(_), Ok(_)) => Err(Error::TwoKinds { first: Kind::Ean8, second: Kind::UpcE }),
        (Ok(checked), _) | (_, Ok(checked)) => Ok(checked),
        (
            Err(Error::CheckDigit { found, expected: ean8, .. }),
            Err(Error::CheckDigit { expected: upce, .. }),
        ) => Err(Error::CheckDigitOfEight { found, ean8, upce }),
        (Err(error), _) => Err(error),
    }?;
    if entry.looks_like_issn() {
        refuse_if_also(entry, Kind::Issn, checked.number.kind())?;
    }
    Ok(checked)
}
