//! A whole ITF-14.

use eanfont_map::Symbol;
use eanfont_map::symbology::itf::Piece;

use crate::geometry::Geometry;
use crate::glyphs::GlyphDrawing;
use crate::symbology::Glyph;

pub(crate) fn draw(symbol: &Symbol, geometry: &Geometry) -> GlyphDrawing {
    let number = symbol.number().expect("an ITF-14 holds a number");
    let pairs = number.digits().chunks_exact(2).map(|pair| Piece::Pair(pair[0], pair[1]));
    let mut line = GlyphDrawing::default();
    for piece in [Piece::Start].into_iter().chain(pairs).chain([Piece::Stop]) {
        line.append(&Glyph::Itf(piece).drawing(geometry));
    }
    line
}
