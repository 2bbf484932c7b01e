//! A number that is valid if it exists.

use std::fmt;

use super::check::{is_complete, mod10};
use super::{publication, upce};
use crate::{Digit, Digits, Error, Kind, Symbology};

/// A whole product number with the right check digit. It displays as its bare digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Number {
    symbology: Symbology,
    digits: Digits,
}

impl Number {
    /// The number whose digits before the check digit are `body`, which has the right length.
    #[inline]
    pub(crate) fn complete(symbology: Symbology, body: Digits) -> Result<Self, Error> {
        debug_assert_eq!(Some(body.len() + 1), symbology.digits());
        let is_upce = symbology == Symbology::UpcE;
        let check = if is_upce { mod10(&upce::expand(&body)?) } else { mod10(&body) };
        let digits = body.pushed(check).ok_or(Error::TooLong)?;
        Ok(Self { symbology, digits })
    }

    /// The number with these `digits`, which have the right length.
    #[inline]
    pub(crate) fn verify(symbology: Symbology, digits: &[Digit]) -> Result<Self, Error> {
        let last = digits.len() - 1;
        let number = Self::complete(symbology, Digits::join(&[&digits[..last]]))?;
        let (found, expected) = (digits[last].char(), number.digits[last].char());
        if found == expected {
            Ok(number)
        } else {
            Err(Error::CheckDigit { kind: symbology.into(), found, expected, short: None })
        }
    }

    /// The number whose `digits` mapped text draws, however many they are.
    pub(crate) fn drawn(symbology: Symbology, digits: &[Digit]) -> Result<Self, Error> {
        let (found, expected) = (digits.len(), symbology.digits().unwrap_or_default());
        if found != expected {
            return Err(Error::DrawnLength { symbology, found, expected });
        }
        Self::verify(symbology, digits)
    }

    /// The shortest symbol for a catalogue's 14 digits, which have zeros in front of a shorter number.
    pub(crate) fn from_stored(digits: &[Digit]) -> Result<Self, Error> {
        let (symbology, zeros) = match digits.iter().position(|&digit| digit != Digit::ZERO) {
            Some(0) => (Symbology::Itf14, 0),
            Some(1) => (Symbology::Ean13, 1),
            Some(2..6) => (Symbology::UpcA, 2),
            _ => (Symbology::Ean8, 6),
        };
        Self::verify(symbology, &digits[zeros..])
    }

    /// [`verify`](Self::verify) without its reasons, and not for a UPC-E.
    #[inline(always)]
    pub(crate) fn if_valid(symbology: Symbology, digits: Digits) -> Option<Self> {
        is_complete(&digits).then_some(Self { symbology, digits })
    }

    /// The symbol that carries this number.
    #[inline]
    pub fn symbology(&self) -> Symbology {
        self.symbology
    }

    /// The narrowest kind that describes the number: [`Kind::Isbn`] for a book, where
    /// [`symbology`](Self::symbology) says EAN-13.
    #[inline]
    pub fn kind(&self) -> Kind {
        match self.symbology {
            Symbology::Ean13 => publication::kind_of(&self.digits).unwrap_or(Kind::Ean13),
            other => other.into(),
        }
    }

    /// The value that catalogues store. It is the same for every spelling of one product's number.
    pub fn gtin(&self) -> u64 {
        self.stored().iter().fold(0, |value, digit| value * 10 + u64::from(digit.get()))
    }

    /// Its digits, as its symbol carries them.
    #[inline]
    pub fn digits(&self) -> &Digits {
        &self.digits
    }

    /// The 14-digit stored form: a UPC-E is expanded, and zeros go in front.
    pub(crate) fn stored(&self) -> Digits {
        let long = match self.symbology {
            Symbology::UpcE => Digits::join(&[&upce::spread(&self.digits), &self.digits[7..]]),
            _ => self.digits,
        };
        Digits::join(&[&[Digit::ZERO; 14][long.len()..], &long])
    }

    /// The same product in another symbol, if that can carry it.
    pub(crate) fn carried_by(&self, symbology: Symbology) -> Option<Self> {
        let stored = self.stored();
        let body = match symbology {
            Symbology::UpcE => upce::compress(&Digits::resized(&stored[..13], 11)?)?,
            _ => Digits::resized(&stored[..13], symbology.digits()? - 1)?,
        };
        Self::complete(symbology, body).ok()
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.digits.fmt(f)
    }
}
