//! The layout of each piece of the ITF-14 map.

use eanfont_map::symbology::itf::{Piece, QUIET_ZONE};

use crate::glyphs::{Pen, Row};
use crate::symbology::Glyph;

/// The glyph that a character reaches.
pub(crate) fn glyph(character: char) -> Glyph {
    let piece = Piece::all().find(|piece| piece.char() == character);
    piece.map_or_else(|| Glyph::without_piece(character), Glyph::Itf)
}

pub(crate) fn draw(pen: &mut Pen, piece: Piece) {
    match piece {
        Piece::Start => {
            pen.space(QUIET_ZONE.into());
            pen.interleaved(&piece.wide_elements());
        }
        Piece::Pair(bars, spaces) => {
            pen.numeral(bars, 4.0, Row::Below);
            pen.numeral(spaces, 12.0, Row::Below);
            pen.interleaved(&piece.wide_elements());
        }
        Piece::Stop => {
            pen.interleaved(&piece.wide_elements());
            pen.space(QUIET_ZONE.into());
        }
    }
    pen.bearers(piece != Piece::Stop);
}
