//! A product number's pieces in a row, and where a drawing does better than the font can.

use std::collections::HashMap;
use std::sync::LazyLock;

use eanfont_map::symbology::ean_upc::Piece;
use eanfont_map::symbology::itf;
use eanfont_map::{Scheme, Symbol, Symbology};

use crate::Preset;
use crate::geometry::{Geometry, Units};
use crate::glyphs::{GlyphDrawing, Sign};
use crate::symbology::Glyph;

static RETAIL: LazyLock<HashMap<char, Glyph>> =
    LazyLock::new(|| Piece::all().map(|piece| (piece.char(), Glyph::Retail(piece))).collect());
static ITF: LazyLock<HashMap<char, Glyph>> =
    LazyLock::new(|| itf::Piece::all().map(|piece| (piece.char(), Glyph::Itf(piece))).collect());

pub(super) fn line(symbol: &Symbol, geometry: &Geometry) -> GlyphDrawing {
    let (symbology, module) = (symbol.symbology(), geometry.grid.module);
    let glyphs = if symbology == Symbology::Itf14 { &ITF } else { &RETAIL };
    let text = symbol.text(Scheme::Gs1).expect("the GS1 scheme has every symbol");
    let mut line = GlyphDrawing::default();
    // The classic's bare start guard has no quiet zone of its own.
    if text.starts_with(Piece::StartGuard.char()) {
        let missing = Preset::Ean.values().guard_quiet_zone - geometry.guard_quiet_zone;
        line.advance = module * missing;
    }
    let mut spared = Units::ZERO;
    for glyph in text.chars().map(|character| glyphs[&character]) {
        if glyph == Glyph::Retail(Piece::AddOnStart) {
            // The mark belongs after the last part alone.
            line.signs.retain(|placed| placed.sign != Sign::Chevron);
            if symbology == Symbology::UpcA {
                spared = narrow_the_gap(&mut line, module);
            }
        }
        line.append(&glyph.drawing(geometry));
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
