//! `post`: the italic angle and the underline. Glyph names are left out, for size.

use write_fonts::tables::post::Post;
use write_fonts::types::{Fixed, Version16Dot16};

use crate::Face;
use crate::geometry::Geometry;

/// The bars stand upright in every face, but font checkers refuse an italic of no angle at all.
const ITALIC_ANGLE: f64 = -0.01;

pub(super) fn table(geometry: &Geometry, face: Face) -> Post {
    let grid = &geometry.grid;
    Post {
        version: Version16Dot16::VERSION_3_0,
        italic_angle: Fixed::from_f64(if face.is_italic() { ITALIC_ANGLE } else { 0.0 }),
        // Below the numerals, clear of every bar.
        underline_position: (-grid.descent).word().into(),
        underline_thickness: (grid.module / 2).word().into(),
        ..Post::default()
    }
}
