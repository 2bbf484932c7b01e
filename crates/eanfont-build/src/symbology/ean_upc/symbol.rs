//! A whole symbol's pieces in a row, and where a drawing does better than the font can.

use std::collections::HashMap;
use std::sync::LazyLock;

use eanfont_map::symbology::ean_upc::Piece;
use eanfont_map::{Scheme, Symbol, Symbology};

use super::GUARD_QUIET_ZONE;
use crate::geometry::{Geometry, Units};
use crate::glyphs::{GlyphDrawing, Sign};
use crate::symbology::Glyph;

static PIECES: LazyLock<HashMap<char, Piece>> =
    LazyLock::new(|| Piece::all().map(|piece| (piece.char(), piece)).collect());

pub(crate) fn draw(symbol: &Symbol, geometry: &Geometry) -> GlyphDrawing {
    let module = geometry.grid.module;
    let text = symbol.text(Scheme::Gs1).expect("the GS1 scheme has every symbol");
    let mut line = GlyphDrawing::default();
    // The classic's bare start guard has no quiet zone of its own.
    if text.starts_with(Piece::StartGuard.char()) {
        line.advance = module * (GUARD_QUIET_ZONE - geometry.guard_quiet_zone);
    }
    let mut spared = Units::ZERO;
    for piece in text.chars().map(|character| PIECES[&character]) {
        if piece == Piece::AddOnStart {
            // The mark belongs after the last part alone.
            line.signs.retain(|placed| placed.sign != Sign::Chevron);
            if symbol.symbology() == Symbology::UpcA {
                spared = narrow_the_gap(&mut line, module);
            }
        }
        line.append(&Glyph::EanUpc(piece).drawing(geometry));
    }
    line.advance += spared;
    line
}

/// The font's gap of 10 modules after a UPC-A is near the most that zxing-cpp accepts, so a drawing
/// has the standard's least, 9. The small numeral in the gap moves too. The module that is spared
/// goes to the right quiet zone, and the symbol is as wide as the font's.
fn narrow_the_gap(line: &mut GlyphDrawing, module: Units) -> Units {
    line.advance = line.advance - module;
    if let Some(numeral) = line.signs.last_mut() {
        numeral.x = numeral.x - module;
    }
    module
}
