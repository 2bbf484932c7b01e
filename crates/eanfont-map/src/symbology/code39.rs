//! Code 39 (ISO/IEC 16388): 43 characters between two stars, without a check character.

use super::encoding::{Content, Encoding, code};
use super::mapped::Mapped;
use super::widths::BarWidths;
use crate::{Error, Scheme, Symbology, Text};

/// The data characters, in the standard's order.
pub const CHARACTERS: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";

/// The start and the stop.
pub const STAR: char = '*';

/// Draws the space's bars too. Word processors break lines at a space, and some draw no glyph for it.
pub const SPACE_LETTER: char = 'Â';

/// A character has five bars and four spaces. A narrow gap follows it.
pub const ELEMENTS: usize = 9;

/// The modules that stay blank on each side.
pub const QUIET_ZONE: u8 = 10;

/// A bit for each element of the [`CHARACTERS`], set where it is wide. The first bar is the highest.
const PATTERNS: [u16; 43] = [
    0x034, 0x121, 0x061, 0x160, 0x031, 0x130, 0x070, 0x025, 0x124, 0x064, 0x109, 0x049, 0x148,
    0x019, 0x118, 0x058, 0x00d, 0x10c, 0x04c, 0x01c, 0x103, 0x043, 0x142, 0x013, 0x112, 0x052,
    0x007, 0x106, 0x046, 0x016, 0x181, 0x0c1, 0x1c0, 0x091, 0x190, 0x0d0, 0x085, 0x184, 0x0c4,
    0x0a8, 0x0a2, 0x08a, 0x02a,
];
const STAR_PATTERN: u16 = 0x094;

/// Which elements of a data character or the [`STAR`] are wide, starting with a bar.
pub fn wide_elements(character: char) -> Option<[bool; ELEMENTS]> {
    let pattern = match character {
        STAR => STAR_PATTERN,
        _ => PATTERNS[CHARACTERS.find(character)?],
    };
    Some(std::array::from_fn(|element| pattern >> (ELEMENTS - 1 - element) & 1 == 1))
}

/// The data character or [`STAR`] that a character of mapped text draws.
pub fn character_of(mapped: char) -> Option<char> {
    match mapped {
        SPACE_LETTER => Some(' '),
        _ => (mapped == STAR || CHARACTERS.contains(mapped)).then_some(mapped),
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Code39(String);

impl Code39 {
    pub fn new(text: &str) -> Result<Self, Error> {
        let remedy = |character| match character {
            _ if CHARACTERS.contains(character) => None,
            STAR => Some("leave out the stars at the ends, which are added for you"),
            'a'..='z' => Some("it has no small letters, so use capitals, or Code 128"),
            _ => Some("it has capitals, digits, the space and -.$/+%, so use Code 128"),
        };
        code(Symbology::Code39, text, remedy).map(Self)
    }

    fn between_stars(&self) -> impl Iterator<Item = char> {
        [STAR].into_iter().chain(self.0.chars()).chain([STAR])
    }
}

impl Encoding for Code39 {
    fn symbology(&self) -> Symbology {
        Symbology::Code39
    }

    fn content(&self) -> Content<'_> {
        Content::Text(&self.0)
    }

    fn text(&self, scheme: Scheme) -> Result<Text, Error> {
        let space = match scheme {
            Scheme::Gs1 => SPACE_LETTER,
            Scheme::Classic => ' ',
            Scheme::Sage => return Err(Error::NotInScheme { symbology: self.symbology(), scheme }),
        };
        Ok(self.between_stars().map(|c| if c == ' ' { space } else { c }).collect())
    }

    fn bars(&self) -> BarWidths {
        let mut bars = BarWidths::new([QUIET_ZONE; 2]);
        for wide in self.between_stars().filter_map(wide_elements) {
            if !bars.is_empty() {
                bars.push(&[1]);
            }
            bars.push_wide(&wide);
        }
        bars
    }
}

pub(super) fn is_in(text: &Mapped) -> bool {
    text.first() == STAR
}

pub(super) fn decode(text: &Mapped) -> Result<Code39, Error> {
    let mut data = String::new();
    let mut rest = text.placed()[1..].iter();
    while let Some(&(place, found)) = rest.next() {
        match character_of(found).ok_or(Error::NotMapped { place, found })? {
            STAR if rest.next().is_none() => return Code39::new(&data),
            STAR => return Err(Error::Misplaced { place, found, expected: None }),
            character => data.push(character),
        }
    }
    Err(Error::NoStop { expected: STAR })
}
