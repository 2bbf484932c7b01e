//! Which glyphs a font has, and their numbers.

use std::collections::BTreeSet;

use write_fonts::types::GlyphId16;

use crate::symbology::{Change, Glyph, Map, Pass};

/// The glyphs that a character reaches or a rule makes, sorted.
pub(super) struct GlyphOrder(Vec<Glyph>);

impl GlyphOrder {
    pub fn new(map: Map, passes: &[Pass]) -> Self {
        let mut glyphs: BTreeSet<_> = map.characters().map(|(_, glyph)| glyph).collect();
        glyphs.insert(Glyph::Missing);
        for change in passes.iter().flat_map(Pass::changes) {
            match change {
                Change::Replace(pairs) => glyphs.extend(pairs.iter().flat_map(|pair| &pair.1)),
                Change::Join(pairs) => glyphs.extend(pairs.iter().map(|pair| pair.1)),
            }
        }
        Self(glyphs.into_iter().collect())
    }

    pub fn glyphs(&self) -> &[Glyph] {
        &self.0
    }

    /// `None` for a glyph that can never stand in a line of this font.
    pub fn find(&self, glyph: Glyph) -> Option<GlyphId16> {
        self.0.binary_search(&glyph).ok().map(|index| GlyphId16::new(index as u16))
    }

    pub fn id(&self, glyph: Glyph) -> GlyphId16 {
        self.find(glyph).expect("a glyph that a character reaches or a rule makes")
    }
}
