//! One decimal digit, and a short run of them.

use std::fmt;
use std::ops::Deref;

use crate::Text;

/// A digit from 0 to 9.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digit(u8);

impl Digit {
    /// The digit 0.
    pub const ZERO: Self = Self(0);

    /// The last decimal digit of `value`.
    pub const fn last_of(value: u32) -> Self {
        Self((value % 10) as u8)
    }

    /// The digit that an ASCII byte spells.
    #[inline]
    pub const fn from_ascii(byte: u8) -> Option<Self> {
        if byte.is_ascii_digit() { Some(Self(byte - b'0')) } else { None }
    }

    /// 0 to 9, in order.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..10).map(Self)
    }

    /// The digit's value.
    #[inline]
    pub const fn get(self) -> u8 {
        self.0
    }

    /// The digit's value, for look-ups.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// The ASCII character.
    pub const fn char(self) -> char {
        (b'0' + self.0) as char
    }
}

/// The digits of one number, without allocation. It dereferences to `[Digit]`.
// Unused places are always zero, so the derived comparisons hold.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digits {
    places: [Digit; Self::CAPACITY],
    len: u8,
}

impl Digits {
    /// Room for an SSCC, or a stored form with its add-on, and some padding.
    const CAPACITY: usize = 23;

    /// The digits of `text`, if it holds ASCII digits alone and fits.
    #[inline(always)]
    pub(crate) fn from_ascii(text: &str) -> Option<Self> {
        if (8..=16).contains(&text.len()) {
            return Self::from_two_words(text.as_bytes());
        }
        let mut digits = Self::default();
        for (place, byte) in digits.places.get_mut(..text.len())?.iter_mut().zip(text.bytes()) {
            *place = Digit::from_ascii(byte)?;
        }
        Some(Self { len: text.len() as u8, ..digits })
    }

    /// The same for 8 to 16 digits alone.
    #[inline(always)]
    pub(crate) fn from_two_words(bytes: &[u8]) -> Option<Self> {
        let bytes = Some(bytes).filter(|bytes| bytes.len() <= 16)?;
        let (head, tail) = (bytes.first_chunk()?, bytes.last_chunk()?);
        // Eight digits at a time. A byte above 9 reaches its top bit when 118 is added.
        let values = |&word| u64::from_le_bytes(word) ^ each_byte(b'0');
        let (head, tail) = (values(head), values(tail));
        let above_nine = |word: u64| (word | word.wrapping_add(each_byte(118))) & each_byte(128);
        if above_nine(head) | above_nine(tail) != 0 {
            return None;
        }
        let tail = tail.checked_shr(8 * (16 - bytes.len() as u32)).unwrap_or(0);
        let mut places = [Digit::ZERO; Self::CAPACITY];
        for (place, value) in
            places.iter_mut().zip(&(u128::from(tail) << 64 | u128::from(head)).to_le_bytes())
        {
            *place = Digit(*value);
        }
        Some(Self { places, len: bytes.len() as u8 })
    }

    /// The eight places from `start`, one to a byte, with the first in the lowest.
    #[inline(always)]
    pub(crate) fn word(&self, start: usize) -> u64 {
        let mut bytes = [0; 8];
        for (byte, digit) in bytes.iter_mut().zip(&self.places[start..start + 8]) {
            *byte = digit.0;
        }
        u64::from_le_bytes(bytes)
    }

    /// The parts one after another. Callers know that they fit.
    #[inline]
    pub(crate) fn join(parts: &[&[Digit]]) -> Self {
        let mut digits = Self::default();
        for part in parts {
            let at = digits.len();
            digits.places[at..at + part.len()].copy_from_slice(part);
            digits.len += part.len() as u8;
        }
        digits
    }

    /// `digits` at another length, by adding or dropping zeros in front.
    #[inline]
    pub(crate) fn resized(digits: &[Digit], len: usize) -> Option<Self> {
        let (dropped, kept) = digits.split_at(digits.len().saturating_sub(len));
        let zeros = &[Digit::ZERO; Self::CAPACITY][..len - kept.len()];
        dropped.iter().all(|&digit| digit == Digit::ZERO).then(|| Self::join(&[zeros, kept]))
    }

    /// These digits and one more, if there is room.
    #[inline]
    pub(crate) fn pushed(mut self, digit: Digit) -> Option<Self> {
        *self.places.get_mut(usize::from(self.len))? = digit;
        self.len += 1;
        Some(self)
    }
}

/// A word that has `byte` eight times.
pub(crate) const fn each_byte(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// The digits of a literal.
pub(crate) const fn literal<const N: usize>(text: &[u8; N]) -> [Digit; N] {
    let mut digits = [Digit::ZERO; N];
    let mut at = 0;
    while at < N {
        digits[at] = Digit::from_ascii(text[at]).expect("a literal of digits");
        at += 1;
    }
    digits
}

/// Digits as ASCII text.
#[inline]
pub(crate) fn spelled(digits: &[Digit]) -> Text {
    Text::from_ascii(digits.iter().map(|digit| b'0' + digit.0))
}

/// The value of at most nine digits.
#[inline]
pub(crate) fn value(digits: &[Digit]) -> u32 {
    digits.iter().fold(0, |value, digit| value * 10 + u32::from(digit.0))
}

impl Deref for Digits {
    type Target = [Digit];

    #[inline]
    fn deref(&self) -> &[Digit] {
        &self.places[..usize::from(self.len)]
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&spelled(self))
    }
}

impl fmt::Debug for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_other_character_passes_for_a_digit() {
        for len in 0..Digits::CAPACITY {
            for (at, character) in (0..=len).flat_map(|at| ('\0'..'\u{180}').map(move |c| (at, c)))
            {
                let mut text = String::from(&"9876543210987654321098"[..len]);
                text.insert(at, character);
                let read = Digits::from_ascii(&text).map(|digits| format!("{digits}"));
                assert_eq!(read, character.is_ascii_digit().then_some(text));
            }
        }
    }
}
