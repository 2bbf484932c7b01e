//! The layout of Code 39's characters.

use eanfont_map::symbology::code39::{QUIET_ZONE, STAR, character_of, wide_elements};

use crate::glyphs::{Pen, Row};
use crate::symbology::Glyph;

/// Each is five bars, four spaces and a narrow gap, with its character beneath.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Piece {
    /// A data character, or a star without a quiet zone.
    Character(char),
    /// The left quiet zone and a star.
    Start,
    /// A star, with the right quiet zone in place of its gap.
    Stop,
}

impl Piece {
    pub const fn character(self) -> char {
        match self {
            Self::Character(character) => character,
            Self::Start | Self::Stop => STAR,
        }
    }

    /// Which of its elements are wide, starting with a bar.
    pub fn wide_elements(self) -> [bool; 9] {
        wide_elements(self.character()).expect("a piece is made only for a character of Code 39")
    }
}

/// The glyph that a character reaches.
pub(crate) fn glyph(character: char) -> Glyph {
    match (character_of(character), character) {
        (Some(character), _) => Glyph::Code39(Piece::Character(character)),
        (None, '\t' | '\n' | '\r') => Glyph::Space,
        (None, '!'..='~') => Glyph::Refused(character as u8),
        (None, _) => Glyph::Unknown,
    }
}

pub(crate) fn draw(pen: &mut Pen, piece: Piece) {
    if piece == Piece::Start {
        pen.space(QUIET_ZONE.into());
    }
    // Six narrow elements and three wide ones.
    let grid = &pen.geometry.grid;
    let modules = 6.0 + 3.0 * f64::from(grid.wide.0) / f64::from(grid.module.0);
    pen.letter(piece.character(), modules / 2.0);
    pen.interleaved(&piece.wide_elements());
    match piece {
        Piece::Stop => pen.quiet_zone(QUIET_ZONE.into(), Row::Below),
        Piece::Start | Piece::Character(_) => pen.space(1),
    }
}
