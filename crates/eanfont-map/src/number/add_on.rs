//! The small symbol beside a book's or a magazine's.

use std::fmt;

use crate::Error;
use crate::digits::{Digit, Digits};

/// Two or five digits: a magazine's issue, or a book's price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AddOn {
    places: [Digit; 5],
    len: u8,
}

impl AddOn {
    pub(crate) fn new(digits: &[Digit]) -> Result<Self, Error> {
        if digits.len() != 2 && digits.len() != 5 {
            return Err(Error::AddOnLength { found: digits.len() });
        }
        let mut places = [Digit::ZERO; 5];
        places[..digits.len()].copy_from_slice(digits);
        Ok(Self { places, len: digits.len() as u8 })
    }

    pub(crate) fn digits(&self) -> &[Digit] {
        &self.places[..usize::from(self.len)]
    }
}

impl From<AddOn> for Digits {
    fn from(add_on: AddOn) -> Self {
        Self::join(&[add_on.digits()])
    }
}

impl fmt::Display for AddOn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Digits::from(*self).fmt(f)
    }
}
