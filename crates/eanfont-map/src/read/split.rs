//! Text that holds a whole number and then something else.

use super::auto::auto;
use super::entry::Entry;
use crate::number::publication;
use crate::{AddOn, Digit, Digits, Error, Kind, Number};

/// Refuses `03600029145200111`, which is a UPC-A and an add-on with nothing between them.
pub(super) fn refuse_joined_add_on(entry: &Entry) -> Result<(), Error> {
    let len = match entry.digits.len() {
        15 | 18 => 13,
        17 => 12,
        _ => return Ok(()),
    };
    // With zeros in front of 14 digits, it is a catalogue's stored form.
    let is_stored = Digits::resized(&entry.digits, 14).is_some();
    match (first_digits(entry, len), AddOn::new(&entry.digits[len..])) {
        (Ok(first), Ok(add_on)) if !is_stored && first.symbology().takes_add_on() => {
            let (kind, number) = (first.kind(), *first.digits());
            Err(Error::JoinedAddOn { kind, number, add_on: add_on.into() })
        }
        _ => Ok(()),
    }
}

/// Refuses `4006381333931-4`. With the parts joined, one in ten would pass as another product.
pub(super) fn refuse_two_values(entry: &Entry) -> Result<(), Error> {
    let digits = entry.first_run;
    let is_publication = digits < 13 && publication::kind_of(&entry.digits).is_some();
    let is_padding = entry.digits[..digits].iter().all(|&digit| digit == Digit::ZERO);
    if digits == 0 || digits == entry.count() || is_publication || is_padding {
        return Ok(());
    }
    match first_digits(entry, digits) {
        Ok(first) => Err(Error::TwoValues { kind: first.kind(), digits }),
        Err(Error::TwoKinds { .. }) => Err(Error::TwoValues { kind: Kind::Ean8, digits }),
        Err(_) => Ok(()),
    }
}

fn first_digits(entry: &Entry, len: usize) -> Result<Number, Error> {
    Ok(auto(&Entry::from_digits(Digits::join(&[&entry.digits[..len]])), None)?.number)
}
