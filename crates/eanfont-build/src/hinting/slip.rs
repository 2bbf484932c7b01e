//! What a size means for a glyph's width in pixels.
//!
//! A glyph's advance is rounded to pixels. Some programs step by that advance. Others round each
//! glyph's ideal position, so that now and then a glyph *slips* by a pixel against its neighbour,
//! in the direction in which the advance was rounded off. The space at the character's open end
//! takes up the slip. A font cannot know which kind of program draws it, so it chooses widths that
//! serve in both.

use std::ops::Range;

/// Sizes are counted in so many steps to a pixel of a character's advance.
pub(crate) const STEPS: i16 = 8;

/// A glyph's rounded advance, and the way in which its neighbour may slip.
#[derive(Clone, Copy)]
pub(crate) struct Advance {
    pub pixels: i32,
    pub slip: i32,
    half_pixels: i16,
    modules: i32,
}

impl Advance {
    /// Of a glyph of so many `modules`, whose exact advance has so many whole half pixels.
    pub fn new(modules: i32, half_pixels: i16) -> Self {
        let halves = i32::from(half_pixels);
        let slip = if halves % 2 == 0 { 1 } else { -1 };
        Self { pixels: (halves + 1) / 2, slip, half_pixels, modules }
    }

    /// No one prints for a grade below two dots a module. There, being read is all that counts.
    pub fn has_grade(self) -> bool {
        self.pixels >= 2 * self.modules
    }

    pub fn slipped(self) -> i32 {
        self.pixels + self.slip
    }

    /// The share of glyphs that slip, where their exact advance is so many pixels.
    pub fn slips(self, exact: f64) -> f64 {
        (exact - f64::from(self.pixels)).abs()
    }

    /// The sizes that have this advance, in [`STEPS`].
    pub fn sizes(self) -> Range<i16> {
        self.half_pixels * STEPS / 2..(self.half_pixels + 1) * STEPS / 2
    }
}

/// A character's exact advance in pixels, in the middle of a size.
pub(crate) fn exact(size: i16) -> f64 {
    (f64::from(size) + 0.5) / f64::from(STEPS)
}
