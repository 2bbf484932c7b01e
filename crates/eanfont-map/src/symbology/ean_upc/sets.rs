//! The bars of each digit, and the tables that choose between number sets.

use crate::digits::{Digit, value};

/// The three ways to draw a digit in seven modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Set {
    /// Left half, odd parity.
    A,
    /// Left half, even parity: set C reversed.
    B,
    /// Right half: set A inverted.
    C,
}

impl Set {
    /// The widths of a digit's four elements, from the left. Sets A and B start with a space, set
    /// C with a bar.
    pub fn widths(self, digit: Digit) -> [u8; 4] {
        const SET_A: [[u8; 4]; 10] = [
            [3, 2, 1, 1],
            [2, 2, 2, 1],
            [2, 1, 2, 2],
            [1, 4, 1, 1],
            [1, 1, 3, 2],
            [1, 2, 3, 1],
            [1, 1, 1, 4],
            [1, 3, 1, 2],
            [1, 2, 1, 3],
            [3, 1, 1, 2],
        ];
        let mut widths = SET_A[digit.index()];
        if self == Self::B {
            widths.reverse();
        }
        widths
    }

    /// How many thirteenths of a module each of the digit's bars gains. The standard moves 1 and 2
    /// away from 7 and 8, whose same-kind edge distances they share.
    pub fn correction(self, digit: Digit) -> i8 {
        let in_set_a = match digit.get() {
            1 | 2 => -1,
            7 | 8 => 1,
            _ => 0,
        };
        if self == Self::A { in_set_a } else { -in_set_a }
    }
}

/// The sets that a table's rows spell with `A` and `B`.
const fn table<const N: usize, const ROWS: usize>(rows: [&[u8; N]; ROWS]) -> [[Set; N]; ROWS] {
    let mut sets = [[Set::A; N]; ROWS];
    let mut at = 0;
    while at < N * ROWS {
        if rows[at / N][at % N] == b'B' {
            sets[at / N][at % N] = Set::B;
        }
        at += 1;
    }
    sets
}

/// The sets of an EAN-13's left half, which carry its first digit.
#[inline]
pub const fn ean13_sets(first: Digit) -> [Set; 6] {
    const SETS: [[Set; 6]; 10] = table([
        b"AAAAAA", b"AABABB", b"AABBAB", b"AABBBA", b"ABAABB", b"ABBAAB", b"ABBBAA", b"ABABAB",
        b"ABABBA", b"ABBABA",
    ]);
    SETS[first.index()]
}

/// The sets of a UPC-E, which carry its check digit.
pub fn upce_sets(check: Digit) -> [Set; 6] {
    const SETS: [[Set; 6]; 10] = table([
        b"BBBAAA", b"BBABAA", b"BBAABA", b"BBAAAB", b"BABBAA", b"BAABBA", b"BAAABB", b"BABABA",
        b"BABAAB", b"BAABAB",
    ]);
    SETS[check.index()]
}

/// The weights of a 5-digit add-on's sum.
pub const ADD_ON_WEIGHTS: [u32; 5] = [3, 9, 3, 9, 3];

/// The sets of a 5-digit add-on, which carry the last digit of its weighted sum.
pub fn five_sets(sum: Digit) -> &'static [Set] {
    const SETS: [[Set; 5]; 10] = table([
        b"BBAAA", b"BABAA", b"BAABA", b"BAAAB", b"ABBAA", b"AABBA", b"AAABB", b"ABABA", b"ABAAB",
        b"AABAB",
    ]);
    &SETS[sum.index()]
}

/// The sets of an add-on of two or five digits.
pub fn add_on_sets(digits: &[Digit]) -> &'static [Set] {
    const TWO: [[Set; 2]; 4] = table([b"AA", b"AB", b"BA", b"BB"]);
    if digits.len() == 2 {
        return &TWO[value(digits) as usize % 4];
    }
    let terms = digits.iter().zip(ADD_ON_WEIGHTS);
    five_sets(Digit::last_of(terms.map(|(d, weight)| weight * u32::from(d.get())).sum()))
}
