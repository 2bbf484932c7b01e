//! The character map: which character stands for which piece of a symbol.
//!
//! The characters are ASCII or letters of Latin-1, which survive Windows-1252, CSV and XML. No text
//! starts with `=`, `+`, `-`, `@` or `'`, on which a spreadsheet would act. The `gs1` scheme also
//! avoids `[` and `\`, at which Writer breaks a line, and a small first letter, which AutoCorrect
//! would capitalise. `?` and `-` are kept for typed digits.

use super::sets::Set;
use crate::Digit;

/// What one character of mapped text draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Piece {
    /// Tables A, B and C: a digit's bars, with its numeral beneath.
    Character(Set, Digit),
    /// Table D: the left quiet zone with an EAN-13's first numeral, then the start guard.
    Lead(Digit),
    /// Table E: that quiet zone and numeral alone.
    LeadNumeral(Digit),
    /// `101`.
    StartGuard,
    /// `01010`.
    CentreGuard,
    /// `101` and the right quiet zone.
    EndGuard,
    /// `1011`, as tall as the characters of tables A and B that follow it.
    ClassicAddOnStart,
    /// `01` between those characters.
    ClassicAddOnSeparator,
    /// The quiet zone after them.
    ClassicAddOnEnd,
    /// A UPC-A's quiet zone with a small numeral, its start guard and its long first character.
    UpcAFirst(Digit),
    /// A UPC-A's long last character, its end guard and its quiet zone with a small numeral.
    UpcALast(Digit),
    /// A UPC-E's quiet zone with a small 0, and its start guard.
    UpcEStart,
    /// A UPC-E's end guard `010101`, and its quiet zone with the check digit's small numeral.
    UpcEEnd(Digit),
    /// The rest of the gap before an add-on, and `1011`.
    AddOnStart,
    /// A digit's bars in set A or B, with its numeral above.
    AddOnCharacter(Set, Digit),
    /// `01` between those characters.
    AddOnSeparator,
    /// The quiet zone after them.
    AddOnEnd,
}

// `Ã` is in no map of product numbers: UTF-8 that is misread as Windows-1252 has it in place of every accented
// letter, and must not draw as bars.
const UPCA_FIRST: [char; 10] = ['Ä', 'Å', 'Æ', 'Ç', 'È', 'É', 'Ê', 'Ë', 'Ì', 'Í'];
const UPCE_END: [char; 10] = ['Î', 'Ï', 'Ð', 'Ñ', 'Ò', 'Ó', 'Ô', 'Õ', 'Ö', 'Ø'];
const UPCA_LAST: [char; 10] = ['à', 'á', 'â', 'ã', 'ä', 'å', 'æ', 'ç', 'è', 'é'];
const ADD_ON_A: [char; 10] = ['ê', 'ë', 'ì', 'í', 'î', 'ï', 'ð', 'ñ', 'ò', 'ó'];
const ADD_ON_B: [char; 10] = ['ô', 'õ', 'ö', 'ø', 'ù', 'ú', 'û', 'ü', 'ý', 'þ'];

impl Piece {
    /// The character that draws this piece.
    #[inline(always)]
    pub const fn char(self) -> char {
        const fn from(zero: u8, digit: Digit) -> char {
            (zero + digit.get()) as char
        }
        match self {
            Self::Character(set, digit) => from([b'A', b'K', b'a'][set as usize], digit),
            Self::Lead(digit) => digit.char(),
            Self::LeadNumeral(digit) => from(b'k', digit),
            Self::StartGuard => ':',
            Self::CentreGuard => '*',
            Self::EndGuard => '+',
            Self::ClassicAddOnStart => '[',
            Self::ClassicAddOnSeparator => '\\',
            Self::ClassicAddOnEnd => ']',
            Self::UpcAFirst(digit) => UPCA_FIRST[digit.index()],
            Self::UpcALast(digit) => UPCA_LAST[digit.index()],
            Self::UpcEStart => 'U',
            Self::UpcEEnd(digit) => UPCE_END[digit.index()],
            Self::AddOnStart => 'V',
            Self::AddOnCharacter(Set::A, digit) => ADD_ON_A[digit.index()],
            Self::AddOnCharacter(_, digit) => ADD_ON_B[digit.index()],
            Self::AddOnSeparator => 'W',
            Self::AddOnEnd => 'X',
        }
    }

    /// Every piece of the map.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let tables: [fn(Digit) -> Self; 10] = [
            Self::Lead,
            |digit| Self::Character(Set::A, digit),
            |digit| Self::Character(Set::B, digit),
            |digit| Self::Character(Set::C, digit),
            Self::LeadNumeral,
            Self::UpcAFirst,
            Self::UpcEEnd,
            Self::UpcALast,
            |digit| Self::AddOnCharacter(Set::A, digit),
            |digit| Self::AddOnCharacter(Set::B, digit),
        ];
        tables.into_iter().flat_map(|table| Digit::all().map(table)).chain([
            Self::StartGuard,
            Self::CentreGuard,
            Self::EndGuard,
            Self::ClassicAddOnStart,
            Self::ClassicAddOnSeparator,
            Self::ClassicAddOnEnd,
            Self::UpcEStart,
            Self::AddOnStart,
            Self::AddOnSeparator,
            Self::AddOnEnd,
        ])
    }
}
