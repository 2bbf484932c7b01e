//! `hhea` and `hmtx`: line spacing and advances.

use write_fonts::tables::hhea::Hhea;
use write_fonts::tables::hmtx::{Hmtx, LongMetric};

use super::glyf::Outlines;
use crate::geometry::{Geometry, Units};

pub(super) fn tables(outlines: &Outlines, geometry: &Geometry) -> (Hhea, Hmtx) {
    let metrics = outlines.0.iter().map(|outline| {
        let left = outline.glyph.bbox().map_or(0, |bbox| bbox.x_min);
        LongMetric::new(outline.advance.word() as u16, left)
    });
    let mut metrics: Vec<_> = metrics.collect();
    // The glyphs without an advance come last, and share one entry.
    let last_wide = outlines.0.iter().rposition(|outline| outline.advance != Units::ZERO);
    let rest = metrics.split_off(last_wide.unwrap_or_default() + 2);

    let inked = || outlines.inked();
    let grid = &geometry.grid;
    let hhea = Hhea {
        ascender: grid.ascent.word().into(),
        descender: (-grid.descent).word().into(),
        line_gap: grid.module.word().into(),
        advance_width_max: metrics.iter().map(|m| m.advance).max().unwrap_or_default().into(),
        min_left_side_bearing: inked().map(|(_, b)| b.x_min).min().unwrap_or_default().into(),
        min_right_side_bearing: inked().map(|(a, b)| a - b.x_max).min().unwrap_or_default().into(),
        x_max_extent: inked().map(|(_, b)| b.x_max).max().unwrap_or_default().into(),
        caret_slope_rise: 1,
        number_of_h_metrics: metrics.len() as u16,
        ..Hhea::default()
    };
    (hhea, Hmtx::new(metrics, rest.iter().map(|metric| metric.side_bearing).collect()))
}
