//! An ISBN, ISSN or ISMN, in its short form or as an EAN-13.

use super::entry::Entry;
use super::gtin::gtin;
use super::rule::{self, Checked};
use crate::number::publication::{MUSIC, from_short};
use crate::{CheckDigit, Digit, Digits, Error, Kind, Number, Symbology};

pub(super) fn publication(
    entry: &Entry,
    kind: Kind,
    said: Option<CheckDigit>,
    variant: [Digit; 2],
) -> Result<Checked, Error> {
    let found = entry.count();
    let length = Error::Length { kind, found, is_body: said == Some(CheckDigit::Add) };
    let long = match entry.music {
        Some(_) if matches!(found, 8 | 9) => Digits::join(&[&MUSIC, &entry.digits]),
        None if found >= 12 && entry.ten.is_none() => entry.digits,
        _ if kind == Kind::Ismn => return Err(length),
        _ => return short_publication(entry, kind, said, variant),
    };
    // These numbers start with 9, so no zero can have been lost.
    match gtin(&long, Symbology::Ean13, said.filter(|&said| said == CheckDigit::Add)) {
        Ok(checked) if checked.number.kind() == kind => Ok(checked),
        Ok(_) => Err(Error::Range { kind }),
        Err(Error::Length { .. } | Error::Ambiguous(_)) => Err(length),
        Err(error) => Err(error),
    }
}

/// An ISBN-10 or an ISSN of eight characters.
fn short_publication(
    entry: &Entry,
    kind: Kind,
    said: Option<CheckDigit>,
    variant: [Digit; 2],
) -> Result<Checked, Error> {
    let (full, found) = (if kind == Kind::Isbn { 10 } else { 8 }, entry.count());
    let is_body = said == Some(CheckDigit::Add);
    // Only a check digit can be X.
    if found > full || is_body && (found == full || entry.ten.is_some()) {
        return Err(Error::Length { kind, found, is_body });
    }
    let (body, check) = match entry.digits.split_last() {
        Some((last, body)) if entry.ten.is_none() => (body, last.char()),
        _ => (&*entry.digits, 'X'),
    };
    let from = |body, check| {
        let long = from_short(kind, &Digits::resized(body, full - 1)?, check, variant);
        Some(long.and_then(|long| Number::complete(Symbology::Ean13, long)))
    };
    rule::apply((kind, full, found), said, || from(&entry.digits, None), || from(body, Some(check)))
}

/// Refuses a valid `first` that is also valid as the `second` kind.
pub(super) fn refuse_if_also(entry: &Entry, second: Kind, first: Kind) -> Result<(), Error> {
    match publication(entry, second, Some(CheckDigit::Verify), Default::default()) {
        Ok(_) => Err(Error::TwoKinds { first, second }),
        Err(_) => Ok(()),
    }
}
