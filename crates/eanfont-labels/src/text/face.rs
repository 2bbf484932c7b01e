//! One font of the captions.

use std::fmt;
use std::sync::{Mutex, PoisonError};

use harfrust::font::Blob;
use harfrust::{Buffer, Direction, Feature, Script, ShapeOptions, ShapePlan, ShaperFont, Tag};
use kurbo::{BezPath, Point};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::DrawSettings;
use skrifa::outline::pen::PathElement::{Close, CurveTo, LineTo, MoveTo, QuadTo};
use skrifa::raw::TableProvider;
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::FontError;

/// The lightest weight that counts as bold.
const SEMI_BOLD: f32 = 600.0;

pub(crate) struct Face {
    pub bytes: Blob,
    pub index: u32,
    pub is_bold: bool,
    /// Font units in an em.
    pub em: f64,
    /// A bit for each code point that has a glyph.
    coverage: Vec<u64>,
    font: harfrust::Font,
    /// Planning costs more than shaping a caption does.
    plans: Mutex<Vec<ShapePlan>>,
    /// Only [`Face::new`] names the function, so a program that sets no
    /// text, like the web page's first module, is linked without the large reader of outlines.
    trace: Trace,
}

type Trace = fn(&Face, &mut dyn Iterator<Item = (u16, Point)>, &mut BezPath);

impl Face {
    pub fn new(bytes: Blob, index: u32) -> Result<Self, FontError> {
        let tables = FontRef::from_index(&bytes, index).map_err(|_| FontError::Unusable)?;
        let em = tables.head().map_err(|_| FontError::Unusable)?.units_per_em();
        let mut coverage = Vec::new();
        for (code, glyph) in tables.charmap().mappings() {
            if glyph != GlyphId::NOTDEF && code <= char::MAX.into() {
                let word = code as usize / 64;
                coverage.resize(coverage.len().max(word + 1), 0);
                coverage[word] |= 1 << (code % 64);
            }
        }
        let is_bold = tables.attributes().weight.value() >= SEMI_BOLD;
        let font = harfrust::Font::new(bytes.clone(), index).filter(|_| em > 0);
        let font = font.ok_or(FontError::Unusable)?;
        let (em, plans) = (em.into(), Mutex::default());
        Ok(Self { bytes, index, is_bold, em, coverage, font, plans, trace: Self::read_outlines })
    }

    /// Refuses now what would otherwise fail at the end of a run, or print as nothing.
    pub fn check(&self) -> Result<(), FontError> {
        let tables = self.tables();
        let has_table = |tag| tables.table_data(skrifa::Tag::new(tag)).is_some();
        let has_outlines = has_table(b"glyf") || has_table(b"CFF ");
        // The glyphs of a colour font are pictures or layers, and their own outlines are empty.
        if !has_outlines || [b"CBDT", b"sbix"].into_iter().any(has_table) {
            return Err(FontError::Unusable);
        }
        // OpenType, OS/2 table, fsType: 2 is "restricted", and 0x200 is "bitmaps only".
        let rights = tables.os2().map_or(0, |os2| os2.fs_type());
        if rights & 0xf == 2 || rights & 0x200 != 0 {
            return Err(FontError::Restricted);
        }
        subsetter::subset(&self.bytes, self.index, &subsetter::GlyphRemapper::new())
            .map_err(|_| FontError::Unusable)?;
        Ok(())
    }

    pub fn tables(&self) -> FontRef<'_> {
        FontRef::from_index(&self.bytes, self.index).expect("`new` read the same bytes")
    }

    pub fn has(&self, letter: char) -> bool {
        let code = letter as usize;
        self.coverage.get(code / 64).is_some_and(|word| word >> (code % 64) & 1 == 1)
    }

    /// Replaces the text in `buffer` with glyphs, in font units.
    pub fn shape(&self, buffer: &mut Buffer, script: Script, direction: Direction) {
        // A ligature would make "fi" one glyph, which some readers' searches do not find.
        let features = [Feature::new(Tag::new(b"liga"), 0, ..)];
        let features = if script == Script::LATIN { &features[..] } else { &[] };
        buffer.set_script(Some(script));
        buffer.set_direction(direction);
        let mut plans = self.plans.lock().unwrap_or_else(PoisonError::into_inner);
        let suits =
            |plan: &ShapePlan| plan.direction() == direction && plan.script() == Some(script);
        let index = plans.iter().position(suits).unwrap_or_else(|| {
            plans.push(ShapePlan::new(&self.font, direction, Some(script), None, features));
            plans.len() - 1
        });
        let options = ShapeOptions::new().plan(Some(&plans[index])).features(features);
        harfrust::shape(&ShaperFont::new(&self.font), buffer, options)
            .expect("the plan was made for this font, script and direction");
    }

    /// Adds glyphs to `path`, each at its place in font units.
    pub fn trace(&self, mut glyphs: impl Iterator<Item = (u16, Point)>, path: &mut BezPath) {
        (self.trace)(self, &mut glyphs, path);
    }

    fn read_outlines(&self, glyphs: &mut dyn Iterator<Item = (u16, Point)>, path: &mut BezPath) {
        let (outlines, mut elements) = (self.tables().outline_glyphs(), Vec::new());
        for (id, origin) in glyphs {
            let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::default());
            if let Some(glyph) = outlines.get(id.into()) {
                // A damaged glyph draws as far as it can be read, as in a PDF reader.
                let _ = glyph.draw(settings, &mut elements);
            }
            let at = |x: f32, y: f32| origin + (f64::from(x), f64::from(y));
            for element in elements.drain(..) {
                match element {
                    MoveTo { x, y } => path.move_to(at(x, y)),
                    LineTo { x, y } => path.line_to(at(x, y)),
                    QuadTo { cx0, cy0, x, y } => path.quad_to(at(cx0, cy0), at(x, y)),
                    CurveTo { cx0, cy0, cx1, cy1, x, y } => {
                        path.curve_to(at(cx0, cy0), at(cx1, cy1), at(x, y))
                    }
                    Close => path.close_path(),
                }
            }
        }
    }
}

impl fmt::Debug for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Face").field("is_bold", &self.is_bold).finish_non_exhaustive()
    }
}
