//! The bars of a whole Code 128 or GS1-128.

use eanfont_map::Symbol;
use eanfont_map::symbology::code128::QUIET_ZONE;

use crate::geometry::Geometry;
use crate::glyphs::{GlyphDrawing, Pen};

pub(crate) fn draw(symbol: &Symbol, geometry: &Geometry) -> GlyphDrawing {
    let mut pen = Pen::new(geometry);
    pen.space(QUIET_ZONE.into());
    pen.elements(&symbol.bar_widths());
    pen.space(QUIET_ZONE.into());
    pen.finish()
}
