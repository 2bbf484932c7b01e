//! The bars of a whole Code 39.

use eanfont_map::Symbol;
use eanfont_map::symbology::code39::QUIET_ZONE;

use crate::geometry::Geometry;
use crate::glyphs::{GlyphDrawing, Pen};

pub(crate) fn draw(symbol: &Symbol, geometry: &Geometry) -> GlyphDrawing {
    let mut pen = Pen::new(geometry);
    pen.space(QUIET_ZONE.into());
    pen.interleaved(&Vec::from_iter(symbol.bar_widths().iter().map(|&modules| modules > 1)));
    pen.space(QUIET_ZONE.into());
    pen.finish()
}
