//! `head`: the em, the box around all glyphs, and the font's version.

use write_fonts::tables::glyf::Bbox;
use write_fonts::tables::head::{Flags, Head, MacStyle};
use write_fonts::tables::loca::LocaFormat;
use write_fonts::types::{Fixed, LongDateTime};

use super::glyf::Outlines;
use crate::Face;
use crate::geometry::Geometry;

/// Above the classic's 1.30, so that a system that has both takes ours.
pub(super) const VERSION: f64 = 2.0;

/// The first second of 2026, counted from 1904. A clock's time would change the bytes.
const DATE: i64 = 3_850_070_400;

pub(super) fn table(
    outlines: &Outlines,
    geometry: &Geometry,
    face: Face,
    loca: LocaFormat,
) -> Head {
    let bbox = outlines.inked().map(|(_, bbox)| bbox).reduce(Bbox::union).unwrap_or_default();
    let mut mac_style = MacStyle::empty();
    if face.is_bold() {
        mac_style |= MacStyle::BOLD;
    }
    if face.is_italic() {
        mac_style |= MacStyle::ITALIC;
    }
    Head {
        font_revision: Fixed::from_f64(VERSION),
        // Hinted fonts are scaled to whole pixels an em. The advances stay linear.
        flags: Flags::BASELINE_AT_Y_0 | Flags::LSB_AT_X_0 | Flags::FORCE_INTEGER_PPEM,
        units_per_em: geometry.grid.em.word() as u16,
        created: LongDateTime::new(DATE),
        modified: LongDateTime::new(DATE),
        x_min: bbox.x_min,
        y_min: bbox.y_min,
        x_max: bbox.x_max,
        y_max: bbox.y_max,
        mac_style,
        lowest_rec_ppem: 8,
        index_to_loc_format: loca as i16,
        ..Head::default()
    }
}
