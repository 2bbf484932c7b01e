//! Mapped text as documents store it.

use crate::Error;

/// The characters of mapped text, of which there is at least one, each with its place.
pub(super) struct Mapped(Vec<(usize, char)>);

impl Mapped {
    /// Space around the text is ignored. A symbol font's characters are stored at U+F000 plus their
    /// code.
    pub fn new(text: &str) -> Result<Self, Error> {
        let plain = |character| match u32::from(character) {
            code @ 0xF020..=0xF0FF => char::from(code as u8),
            _ => character,
        };
        let is_blank = |character| plain(character).is_whitespace() || character == '\u{feff}';
        let placed = (1..).zip(text.trim_end_matches(is_blank).chars().map(plain));
        let placed = Vec::from_iter(placed.skip_while(|&(_, character)| is_blank(character)));
        if placed.is_empty() { Err(Error::Empty) } else { Ok(Self(placed)) }
    }

    pub fn placed(&self) -> &[(usize, char)] {
        &self.0
    }

    pub fn first(&self) -> char {
        self.0[0].1
    }

    pub fn last(&self) -> char {
        self.0[self.0.len() - 1].1
    }
}

/// Refuses characters at their first difference from what their digits map to: they would not scan.
pub(super) fn compare(
    placed: &[(usize, char)],
    mut expected: impl Iterator<Item = char>,
) -> Result<(), Error> {
    for &(place, found) in placed {
        match expected.next() {
            Some(expected) if expected == found => {}
            expected => return Err(Error::Misplaced { place, found, expected }),
        }
    }
    expected.next().map_or(Ok(()), |expected| Err(Error::CutShort { expected }))
}
