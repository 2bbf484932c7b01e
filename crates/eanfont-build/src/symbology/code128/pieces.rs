//! The layout of Code 128's symbol characters.

use eanfont_map::symbology::code128::{QUIET_ZONE, STOP, is_start, value_of, widths};

use crate::glyphs::{Pen, Row};
use crate::symbology::Glyph;

/// Where a character's text stands, from the left of its 11 modules. The check character and the
/// stop are 13 modules wider than the start, so the text moves right by half that to be centred.
const MIDDLE: f64 = 5.5 + 6.5;

/// A symbol character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Piece {
    /// Whether what the value means in set B stands beneath the bars.
    pub is_labelled: bool,
    /// A start has the left quiet zone, and the stop has the right one.
    pub value: u8,
}

impl Piece {
    pub const fn bare(value: u8) -> Glyph {
        Glyph::Code128(Self { is_labelled: false, value })
    }

    pub const fn labelled(value: u8) -> Glyph {
        Glyph::Code128(Self { is_labelled: true, value })
    }
}

/// The glyph that a character of mapped text reaches.
pub(crate) fn glyph(character: char) -> Glyph {
    match character {
        '\t' | '\n' | '\r' => Glyph::Space,
        // Web pages keep another encoder's spaces from wrapping in this way.
        '\u{a0}' => Piece::bare(0),
        _ => value_of(character).map_or(Glyph::Stray, Piece::bare),
    }
}

pub(crate) fn draw(pen: &mut Pen, Piece { is_labelled, value }: Piece) {
    if is_start(value) {
        pen.space(QUIET_ZONE.into());
    }
    if is_labelled {
        pen.letter((value + b' ').into(), MIDDLE);
    }
    pen.elements(widths(value));
    if value == STOP {
        pen.quiet_zone(QUIET_ZONE.into(), Row::Below);
    }
}
