//! Goes through a page without painting it. That gives its text, and tells beforehand whether the
//! renderer, which has no limits of its own, would need too much time or memory.

use std::collections::{HashMap, HashSet};

use hayro::hayro_interpret::font::{Glyph, GlyphRun};
use hayro::hayro_interpret::pattern::Pattern;
use hayro::hayro_interpret::{
    BlendMode, CacheKey, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint,
    SoftMask,
};
use hayro::hayro_syntax::object::Dict;
use kurbo::{Affine, BezPath, PathSeg, Rect, Shape};

use super::runs::TextRuns;
use crate::{Error, limits};

// Estimates of what the renderer needs. Work is counted in pixels of flat colour.
const SHAPE_BYTES: f64 = 250.0;
const OUTLINE_BYTES: f64 = 8.0;
const OUTLINE_WORK: f64 = 60.0;
/// For a pixel of a picture, a mask, a pattern or a blended shape.
const RICH_WORK: f64 = 12.0;
/// Some gradients are worked out pixel by pixel.
const GRADIENT_WORK: f64 = 30.0;

pub(super) struct Survey {
    runs: TextRuns,
    page: Rect,
    /// The rectangle around each clip, within those before it.
    clips: Vec<Rect>,
    /// The rectangle around each letter's outline, and the outline's length.
    letters: HashMap<u128, (Option<Rect>, f64)>,
    masks: HashSet<u128>,
    /// Text in a mask or a pattern is not where it seems to be.
    is_aside: bool,
    pub has_picture: bool,
    bytes: f64,
    work: f64,
}

impl Survey {
    pub fn new(page: Rect, runs: TextRuns) -> Self {
        let (clips, letters, masks) = Default::default();
        Self {
            runs,
            page,
            clips,
            letters,
            masks,
            is_aside: false,
            has_picture: false,
            bytes: 0.0,
            work: 0.0,
        }
    }

    pub fn finish(self) -> Result<TextRuns, Error> {
        if self.is_within_limits() { Ok(self.runs) } else { Err(Error::TooComplex) }
    }

    fn is_within_limits(&self) -> bool {
        self.bytes <= limits::MEMORY as f64 && self.work <= limits::WORK as f64
    }

    fn clip(&self) -> Rect {
        self.clips.last().copied().unwrap_or(self.page)
    }

    /// Counts a shape that fills `bounds`, and has so many pixels of `outline`.
    fn shape(&mut self, bounds: Rect, outline: f64) {
        let area = bounds.intersect(self.clip()).area();
        self.bytes += SHAPE_BYTES + OUTLINE_BYTES * outline + area / 32.0;
        self.work += OUTLINE_WORK * (SHAPE_BYTES / OUTLINE_BYTES + outline) + area;
    }

    /// The pixels along a path. What lies beyond the page is not drawn.
    fn outline(&self, path: &BezPath, to_page: Affine) -> f64 {
        let length = |segment: PathSeg| (to_page * segment).perimeter(1.0);
        path.segments().map(|segment| length(segment).min(self.page.perimeter(1.0)) + 8.0).sum()
    }

    /// Counts what fills `bounds`, where that is more than a colour.
    fn paint(&mut self, bounds: Rect, props: &DrawProps) {
        self.mask(&props.soft_mask);
        let area = bounds.intersect(self.page).area();
        self.work += if props.blend_mode == BlendMode::Normal { 0.0 } else { RICH_WORK * area };
        let Paint::Pattern(pattern) = &props.paint else { return };
        match &**pattern {
            Pattern::Shading(_) => self.work += GRADIENT_WORK * area,
            Pattern::Tiling(tiling) => {
                let (cell, steps) = (tiling.bbox, [tiling.x_step, tiling.y_step].map(f64::from));
                let tile = (steps[0] * steps[1] * tiling.matrix.determinant()).abs();
                self.bytes += 4.0 * tile.min(self.page.area());
                self.work += RICH_WORK * area;
                // A tile is made of all the cells that reach into it.
                let copies = (cell.width() / steps[0]).abs().ceil()
                    * (cell.height() / steps[1]).abs().ceil();
                for _ in 0..copies as u64 {
                    if !self.aside(|survey| _ = tiling.interpret(survey, tiling.matrix)) {
                        break;
                    }
                }
            }
        }
    }

    /// The renderer paints each mask once, as large as the page, and keeps it.
    fn mask(&mut self, mask: &Option<SoftMask>) {
        if let Some(mask) = mask.as_ref().filter(|mask| self.masks.insert(mask.cache_key())) {
            self.bytes += self.page.area();
            self.work += RICH_WORK / 2.0 * self.page.area();
            self.aside(|survey| mask.interpret(survey));
        }
    }

    /// Goes through a mask or a pattern, and says whether the limits still allowed that.
    fn aside(&mut self, draw: impl FnOnce(&mut Self)) -> bool {
        self.shape(Rect::ZERO, 0.0);
        let is_allowed = self.is_within_limits();
        if is_allowed {
            let before = (std::mem::take(&mut self.clips), self.is_aside);
            self.is_aside = true;
            draw(self);
            (self.clips, self.is_aside) = before;
        }
        is_allowed
    }
}

impl<'a> Device<'a> for Survey {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        let (mut bounds, mut outline) = (path.control_box(), self.outline(path, props.transform));
        if let DrawMode::Stroke(line) | DrawMode::FillAndStroke(_, line) = mode {
            let (width, period) = (f64::from(line.line_width), line.dash_array.iter().sum::<f32>());
            // Dashes are all made, however far off the page they lie.
            let dashes = if period > 0.0 { path.perimeter(1.0) / f64::from(period) } else { 0.0 };
            let ends = (dashes * line.dash_array.len() as f64) + path.elements().len() as f64;
            let scale = props.transform.determinant().abs().sqrt();
            outline = 2.0 * outline + ends * (16.0 + (scale * width).min(self.page.perimeter(1.0)));
            bounds = bounds.inflate(width, width);
        }
        let bounds = props.transform.transform_rect_bbox(bounds);
        // A stroke does not fill the rectangle around it.
        self.shape(if matches!(mode, DrawMode::Stroke(_)) { Rect::ZERO } else { bounds }, outline);
        self.paint(bounds, &props);
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        let Some(first) = run.glyphs().first().filter(|_| !matches!(mode, DrawMode::Invisible))
        else {
            return;
        };
        let font = self.runs.begin_font(first);
        for glyph in run.glyphs() {
            let at = props.transform * glyph.transform();
            match &**glyph {
                _ if !self.is_within_limits() => return,
                Glyph::Outline(letter) => {
                    let entry = self.letters.entry(letter.identifier().cache_key());
                    let (ink, length) = *entry.or_insert_with(|| {
                        let outline = letter.outline();
                        (
                            (!outline.is_empty()).then(|| outline.control_box()),
                            outline.perimeter(1.0),
                        )
                    });
                    let bounds = at.transform_rect_bbox(ink.unwrap_or_default());
                    let outline = length * at.determinant().abs().sqrt();
                    self.shape(bounds, outline.min(8.0 * self.page.perimeter(1.0)));
                    self.paint(bounds, &props);
                    // Text that is filled and stroked, as in a made-up bold, comes twice.
                    if !matches!(mode, DrawMode::Stroke(_)) && !self.is_aside {
                        self.runs.add(letter, font, at, ink, self.clip());
                    }
                }
                Glyph::Type3(drawn) => {
                    self.aside(|survey| {
                        drawn.interpret(survey, props.transform, glyph.transform(), &props.paint);
                    });
                }
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let own = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let bounds = props.transform.transform_rect_bbox(own);
        self.has_picture = true;
        self.mask(&props.soft_mask);
        self.shape(bounds, 0.0);
        // It is unpacked each time, and kept at its own size or at the page's, whichever is less.
        self.bytes += 4.0 * own.area().min(bounds.area());
        self.work += RICH_WORK * (own.area() + bounds.intersect(self.clip()).area());
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.shape(Rect::ZERO, self.outline(&clip.path, Affine::IDENTITY));
        self.clips.push(self.clip().intersect(clip.path.control_box().expand()));
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn push_transparency_group(
        &mut self,
        _opacity: f32,
        mask: Option<SoftMask<'a>>,
        _blend: BlendMode,
        _is_isolated: bool,
        _knocks_out: bool,
    ) {
        self.mask(&mask);
    }

    fn pop_transparency_group(&mut self) {}

    fn begin_marked_content(&mut self, _tag: &[u8], properties: Option<&Dict<'_>>) {
        self.runs.begin_span(properties);
    }

    fn end_marked_content(&mut self) {
        self.runs.end_span();
    }
}
