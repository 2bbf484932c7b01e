//! Check digits: GS1's mod 10, and the mod 11 of ISBN-10 and ISSN.

use crate::digits::{Digit, Digits, each_byte};

/// The weight of the digit at `place` in a body of `len` digits: 3, 1, 3… from the right.
#[inline]
pub const fn weight(place: usize, len: usize) -> u32 {
    if (len - place) % 2 == 1 { 3 } else { 1 }
}

/// The digit that brings a weighted sum up to a multiple of 10.
#[inline]
pub const fn completing(sum: u32) -> Digit {
    Digit::last_of(10 - sum % 10)
}

#[inline]
pub(crate) fn mod10(body: &[Digit]) -> Digit {
    let terms = body.iter().enumerate();
    completing(terms.map(|(place, d)| weight(place, body.len()) * u32::from(d.get())).sum())
}

/// Whether a number of at most 14 digits ends in its [`mod10`], weighing all places at once.
#[inline(always)]
pub(crate) fn is_complete(digits: &Digits) -> bool {
    const EVEN_PLACES: u64 = 0x00ff_00ff_00ff_00ff;
    let tripled = if weight(0, digits.len() - 1) == 3 { EVEN_PLACES } else { !EVEN_PLACES };
    let places = digits.word(0) + digits.word(8);
    // The product's top byte is the sum of all bytes, which is at most 252.
    ((places + 2 * (places & tripled)).wrapping_mul(each_byte(1)) >> 56).is_multiple_of(10)
}

/// The weights fall to 2 at the last digit of `body`, and ten is written `X`.
pub(crate) fn mod11(body: &[Digit]) -> char {
    let sum: u32 = body.iter().rev().zip(2..).map(|(d, weight)| weight * u32::from(d.get())).sum();
    match (11 - sum % 11) % 11 {
        10 => 'X',
        digit => Digit::last_of(digit).char(),
    }
}
