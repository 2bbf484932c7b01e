//! Books, serials and printed music: their own short numbers, and their ranges of EAN-13.

use super::check::mod11;
use crate::digits::{Digit, Digits, literal, spelled, value};
use crate::{Error, Kind, Text};

const BOOKS: [Digit; 3] = literal(b"978");
const SERIALS: [Digit; 3] = literal(b"977");
pub(crate) const MUSIC: [Digit; 4] = literal(b"9790");

/// The kind of publication whose range the first digits of an EAN-13 are in.
#[inline]
pub(crate) fn kind_of(digits: &[Digit]) -> Option<Kind> {
    match value(digits.get(..4)?) {
        9770..=9779 => Some(Kind::Issn),
        9790 => Some(Kind::Ismn),
        9780..=9799 => Some(Kind::Isbn),
        _ => None,
    }
}

/// The first twelve digits of the EAN-13 for an ISBN-10's or ISSN's `body`. `check` is its own
/// check character, if typed.
pub(crate) fn from_short(
    kind: Kind,
    body: &[Digit],
    check: Option<char>,
    variant: [Digit; 2],
) -> Result<Digits, Error> {
    let expected = mod11(body);
    if let Some(found) = check.filter(|&found| found != expected) {
        return Err(Error::CheckDigit { kind, found, expected, short: None });
    }
    Ok(match kind {
        Kind::Issn => Digits::join(&[&SERIALS, body, &variant]),
        _ => Digits::join(&[&BOOKS, body]),
    })
}

/// The ISBN-10 of an EAN-13 that starts with 978.
pub(crate) fn isbn10(ean13: &[Digit]) -> Option<Text> {
    Some(with_mod11(&ean13.strip_prefix(&BOOKS)?[..9]))
}

/// The eight characters of the ISSN in an EAN-13 that starts with 977.
pub(crate) fn issn(ean13: &[Digit]) -> Option<Text> {
    Some(with_mod11(&ean13.strip_prefix(&SERIALS)?[..7]))
}

fn with_mod11(body: &[Digit]) -> Text {
    let mut text = spelled(body);
    text.push(mod11(body));
    text
}
