//! GS1's application identifiers, and what each one's value may be.

mod code_lists;
mod format;
mod table;

use std::fmt;

pub use self::code_lists::{COUNTRIES, COUNTRY_LETTERS, CURRENCIES};
pub use self::format::{Characters, Definition, Part, Rule, SET_32, SET_82};
pub use self::table::DEFINITIONS;

/// One of GS1's application identifiers. It displays as its two to four digits.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Identifier {
    digits: [u8; 4],
    definition: u16,
}

impl Identifier {
    /// The identifier with these digits, if GS1 has one.
    pub fn new(text: &str) -> Option<Self> {
        let at = DEFINITIONS.partition_point(|it| it.last < text);
        let holds = |it: &Definition| it.first.len() == text.len() && it.first <= text;
        if !DEFINITIONS.get(at).is_some_and(holds) || !text.bytes().all(|b| b.is_ascii_digit()) {
            return None;
        }
        let mut digits = [0; 4];
        digits[..text.len()].copy_from_slice(text.as_bytes());
        Some(Self { digits, definition: at as u16 })
    }

    /// The identifier that `data` starts with. None is the start of another.
    pub(crate) fn at_start_of(data: &str) -> Option<Self> {
        (2..=4).find_map(|len| Self::new(data.get(..len)?))
    }

    /// The digits.
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.digits[..self.definition().first.len()])
            .expect("digits are ASCII")
    }

    /// GS1's data title, such as `BATCH/LOT`, which a logistic label prints beside the value. Two
    /// titles offer a choice: `USE BY or EXPIRY` and `BEST BEFORE or BEST BY`.
    pub fn title(&self) -> &'static str {
        self.definition().title
    }

    /// Whether the field needs no FNC1 after it. Putting such fields first gives the shortest symbol.
    pub fn has_predefined_length(&self) -> bool {
        self.definition().has_predefined_length()
    }

    /// Whether its value is a product's number.
    pub(crate) fn is_gtin(&self) -> bool {
        matches!(self.as_str(), "01" | "02" | "03")
    }

    /// How many of the value's digits are decimals, if it is a measure or an amount.
    pub(crate) fn decimals(&self) -> Option<usize> {
        matches!(self.digits, [b'3', b'1'..=b'6' | b'9', ..])
            .then(|| usize::from(self.digits[3] - b'0'))
    }

    pub(crate) fn definition(&self) -> &'static Definition {
        &DEFINITIONS[usize::from(self.definition)]
    }

    /// Whether it fits a pattern of the table, in which `n` stands for any digit.
    pub(crate) fn fits(&self, pattern: &str) -> bool {
        let digits = self.as_str();
        digits.len() == pattern.len()
            && digits.bytes().zip(pattern.bytes()).all(|(digit, p)| p == b'n' || p == digit)
    }
}

impl AsRef<str> for Identifier {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({self})")
    }
}
