//! Joins a page's glyphs into runs of text.

use std::collections::HashSet;

use hayro::hayro_interpret::font::{Glyph, OutlineGlyph};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::hayro_syntax::object::dict::keys::ACTUAL_TEXT;
use hayro::hayro_syntax::object::{self, Dict};
use kurbo::{Affine, Rect};

use crate::geometry::{Frame, Point, Region};
use crate::text::{Font, TextRun};

/// The interpreter's glyphs have so many units to the em.
const EM: f64 = 1000.0;

pub(super) struct TextRuns {
    dpi: f64,
    missing_fonts: HashSet<String>,
    /// Whether the letters that are being added are of such a font.
    is_stand_in: bool,
    done: Vec<TextRun>,
    open: Option<Open>,
    /// For each span of marked content that has begun, what its glyphs stand for, if it says.
    spans: Vec<Option<String>>,
}

/// The run that the next glyph may join. Lengths are in pixels.
struct Open {
    run: TextRun,
    /// The `u` at which the last glyph's own width ended.
    pen: f64,
    gaps: Vec<f64>,
    /// Programs draw text that belongs to the next page too, and clip it away.
    is_seen: bool,
}

impl TextRuns {
    pub fn new(dpi: f64, missing_fonts: HashSet<String>) -> Self {
        let (is_stand_in, done, open, spans) = Default::default();
        Self { dpi, missing_fonts, is_stand_in, done, open, spans }
    }

    /// A glyph has one text in its font. Where it stands for another, as it does beside typed
    /// digits, the span around it says so (ISO 32000-1, 14.9.4).
    pub fn begin_span(&mut self, properties: Option<&Dict>) {
        let text = properties.and_then(|span| span.get::<object::String>(ACTUAL_TEXT));
        self.spans.push(text.map(|text| match text.as_bytes() {
            [0xfe, 0xff, units @ ..] => {
                let units = units.as_chunks().0.iter().copied().map(u16::from_be_bytes);
                String::from_utf16_lossy(&Vec::from_iter(units))
            }
            // The PDF's own encoding agrees with Latin-1 in all that barcode text uses.
            bytes => bytes.iter().copied().map(char::from).collect(),
        }));
    }

    pub fn end_span(&mut self) {
        self.spans.pop();
    }

    /// The font of the letters that are added next.
    pub fn begin_font(&mut self, glyph: &Glyph) -> Font {
        let Glyph::Outline(glyph) = glyph else { return Font::Other };
        let name = glyph.font_data().and_then(|data| data.postscript_name);
        self.is_stand_in = name.as_ref().is_some_and(|name| self.missing_fonts.contains(name));
        match name.as_deref().map(is_barcode_font) {
            Some(true) if !self.is_stand_in => Font::Barcode,
            Some(true) | None if self.missing_fonts.iter().any(|it| is_barcode_font(it)) => {
                Font::MissingBarcode
            }
            _ => Font::Other,
        }
    }

    /// Adds a glyph whose outline has the bounds `ink` in its own units, or none.
    pub fn add(
        &mut self,
        glyph: &OutlineGlyph,
        font: Font,
        at: Affine,
        ink: Option<Rect>,
        clip: Rect,
    ) {
        let place = |x, y| (at * kurbo::Point::new(x, y)).to_vec2() - Point::new(0.5, 0.5);
        let origin = place(0.0, 0.0);
        let (along, up) = (place(EM, 0.0) - origin, place(0.0, EM) - origin);
        let (frame, em) = (Frame::new(origin, along.y.atan2(along.x)), up.dot(up).sqrt());
        if !self.open.as_ref().is_some_and(|open| open.takes(font, &frame)) {
            self.close();
        }
        let open = self.open.get_or_insert_with(|| {
            let nothing = || f64::INFINITY..f64::NEG_INFINITY;
            let region = Region { frame, u: nothing(), v: nothing() };
            let size = 72.0 * em / self.dpi;
            let (text, is_cut, lacks_letters) = Default::default();
            let run = TextRun { region, text, font, size, em, spacing: 0.0, is_cut, lacks_letters };
            Open { run, pen: 0.0, gaps: Vec::new(), is_seen: false }
        });

        let Region { frame, u, v } = &mut open.run.region;
        open.gaps.push(frame.coordinates(origin).0 - open.pen);
        let advance = f64::from(glyph.advance_width().unwrap_or(0.0));
        open.pen = frame.coordinates(place(advance, 0.0)).0;
        // Calc leaves out the glyphs that have no room, so the last may end just inside its cell.
        let is_outside = |end: Point| !clip.contains((end.x + 0.5, end.y + 0.5));
        let ends = [-0.01 * EM, advance + 0.01 * EM].map(|x| place(x, 0.3 * EM));
        open.run.is_cut |= ends.into_iter().any(is_outside);
        open.run.text += &match (self.spans.last_mut(), glyph.as_unicode()) {
            (Some(Some(whole_span)), _) => std::mem::take(whole_span),
            (_, Some(BfString::Char(letter))) => letter.into(),
            (_, Some(BfString::String(letters))) => letters,
            (_, None) => char::REPLACEMENT_CHARACTER.into(),
        };
        // A stand-in has only Western letters, and draws nothing or some other letter for the rest.
        // The right one may fill all its room.
        let letter = open.run.text.chars().last().filter(|it| !it.is_whitespace());
        let is_lacking = letter.is_some_and(|letter| {
            self.is_stand_in && letter > '\u{ff}' || ink.is_none() && glyph.glyph_id().to_u32() == 0
        });
        open.run.lacks_letters |= is_lacking;
        let room = is_lacking.then(|| Rect::new(0.0, -0.2 * EM, advance, 0.9 * EM));
        let Some(ink) = room.or(ink) else { return };
        for corner in [place(ink.x0, ink.y0), place(ink.x1, ink.y1)] {
            let corner = frame.coordinates(corner);
            *u = u.start.min(corner.0)..u.end.max(corner.0);
            *v = v.start.min(corner.1)..v.end.max(corner.1);
        }
        let ink = at.transform_rect_bbox(ink);
        open.is_seen |= ink.intersect(clip).area() > 0.3 * ink.area();
    }

    fn close(&mut self) {
        if let Some(Open { run, mut gaps, is_seen: true, .. }) = self.open.take() {
            // The first glyph has no gap before it.
            gaps.remove(0);
            let spacing = gaps.iter().sum::<f64>() / gaps.len().max(1) as f64;
            self.done.push(TextRun { spacing, ..run });
        }
    }

    pub fn finish(mut self) -> Vec<TextRun> {
        self.close();
        // The interpreter does not say which font a stand-in stands for. Captions in Helvetica look
        // the same to it, but barcode text is set larger.
        let stand_ins = self.done.iter().filter(|run| run.font == Font::MissingBarcode);
        let least = stand_ins.map(|run| run.size / 2.0).fold(0.0, f64::max);
        for run in self.done.iter_mut().filter(|run| run.font == Font::MissingBarcode) {
            if run.size < least.max(16.0) {
                run.font = Font::Other;
            }
        }
        self.done
    }
}

/// Whether a PDF's name for a font is that of one of ours, or of the classic font.
fn is_barcode_font(name: &str) -> bool {
    // A subset's name has a tag and a plus in front.
    let name = name.rsplit('+').next().unwrap_or(name).replace(' ', "");
    name.starts_with("Eanfont") || name.starts_with("CodeEAN13")
}

impl Open {
    /// Whether a glyph at `next` goes on with this line. Its size may differ, as in small capitals.
    fn takes(&self, font: Font, next: &Frame) -> bool {
        let frame = &self.run.region.frame;
        let (u, v) = frame.coordinates(next.origin);
        font == self.run.font
            && frame.across.dot(next.across) > 0.999
            && v.abs() < 0.1 * self.run.em
            && (u - self.pen).abs() < 0.15 * self.run.em
    }
}
