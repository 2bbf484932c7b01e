//! Carries out the interpreter's drawing orders.

use std::collections::HashMap;
use std::rc::Rc;

use hayro_interpret::font::{Glyph, GlyphRun, OutlineGlyph};
use hayro_interpret::hayro_syntax::object::Dict;
use hayro_interpret::kurbo::{self, Affine, BezPath, Rect, Shape, Stroke, StrokeOpts};
use hayro_interpret::pattern::{Pattern, ShadingPattern, TilingPattern};
use hayro_interpret::shading::ShadingType;
use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, FillRule, Image, ImageDrawProps, MaskType,
    Paint, SoftMask, StrokeProps,
};

use super::canvas::{Area, Canvas, Cover, Ink, times};
use super::image::Plane;
use super::runs::TextRuns;
use crate::bitmap::{Bitmap, luma};
use crate::text::TextRun;
use crate::{Error, limits};

/// The most pixels to paint on a page: A4 some hundreds of times over.
const MOST_WORK: u64 = 6_000_000_000;
/// A pattern of more tiles than this is a texture, and is left out.
const MOST_TILES: f64 = 400.0;

pub(super) struct Painter {
    canvas: Canvas,
    runs: TextRuns,
    outlines: HashMap<u128, Rc<(BezPath, Option<Rect>)>>,
    groups: Vec<Group>,
    shapes: u64,
    /// While an alpha mask is drawn, every colour counts as white.
    is_alpha_mask: bool,
    refusal: Option<Error>,
}

/// A transparency group, with what its outer ones add. Its shapes are painted straight on the page,
/// which differs from the standard only where they overlap and are not opaque.
#[derive(Clone, Copy)]
struct Group {
    alpha: u8,
    only_darkens: bool,
    has_mask: bool,
}

impl Painter {
    pub fn new(canvas: Canvas, runs: TextRuns) -> Self {
        let (outlines, groups) = Default::default();
        Self { canvas, runs, outlines, groups, shapes: 0, is_alpha_mask: false, refusal: None }
    }

    pub fn finish(self) -> Result<(Bitmap, Vec<TextRun>), Error> {
        self.refusal.map_or_else(|| Ok((self.canvas.bitmap, self.runs.finish())), Err)
    }

    /// Counts a shape, and says whether to paint it.
    fn admits(&mut self) -> bool {
        self.shapes += 1;
        if self.shapes > limits::SHAPES || self.canvas.work > MOST_WORK {
            self.refuse(Error::TooComplex);
        }
        self.refusal.is_none()
    }

    /// The interpreter cannot be told to stop. Where nothing unwinds, it runs on without painting.
    fn refuse(&mut self, error: Error) {
        self.refusal = Some(error);
        if cfg!(panic = "unwind") {
            std::panic::resume_unwind(Box::new(error));
        }
    }

    fn group(&self) -> Group {
        self.groups.last().copied().unwrap_or(Group {
            alpha: 255,
            only_darkens: false,
            has_mask: false,
        })
    }

    fn ink(&self, [red, green, blue, alpha]: [u8; 4]) -> Ink {
        let grey = if self.is_alpha_mask { 255 } else { luma([red, green, blue]) };
        let group = self.group();
        Ink { grey, alpha: times(alpha, group.alpha), only_darkens: group.only_darkens }
    }

    /// Fills a path that is in the page's pixels.
    fn fill(&mut self, path: &BezPath, rule: FillRule, props: &DrawProps, is_stroke: bool) {
        // A mask is drawn for the shape's own bounds, not for the whole page.
        let bounds = props.soft_mask.as_ref().map(|_| path.control_box().to_path(0.1));
        bounds.iter().for_each(|bounds| self.canvas.push_clip(bounds, FillRule::NonZero));
        self.push_transparency_group(1.0, props.soft_mask.clone(), props.blend_mode);
        match &props.paint {
            Paint::Color(colour) => {
                self.canvas.fill(path, rule, self.ink(colour.to_rgba().to_rgba8()))
            }
            Paint::Pattern(pattern) => {
                self.canvas.push_clip(path, rule);
                match &**pattern {
                    Pattern::Tiling(tiling) => self.tile(tiling, is_stroke),
                    Pattern::Shading(shading) => self.shade(shading),
                }
                self.canvas.pop_clip();
            }
        }
        self.pop_transparency_group();
        bounds.iter().for_each(|_| self.canvas.pop_clip());
    }

    fn stroke(&mut self, path: &BezPath, line: &StrokeProps, props: &DrawProps) {
        let scale = props.transform.determinant().abs().sqrt();
        if !scale.is_normal() {
            return;
        }
        // A printer draws no line thinner than a dot.
        let width = f64::from(line.line_width).max(1.0 / scale);
        let dashes = line.dash_array.iter().map(|&length| f64::from(length));
        // Dashes finer than the pixels look like a whole line, and there would be no end of them.
        let is_dashed = dashes.clone().sum::<f64>() * scale > 2.0;
        let style = Stroke::new(width)
            .with_caps(line.line_cap)
            .with_join(line.line_join)
            .with_miter_limit(line.miter_limit.into())
            .with_dashes(line.dash_offset.into(), dashes.filter(|_| is_dashed));
        let outline = kurbo::stroke(path, &style, &StrokeOpts::default(), 0.1 / scale);
        self.fill(&(props.transform * outline), FillRule::NonZero, props, true);
    }

    /// Paints a gradient in squares of a few pixels. A mesh is left out, since the interpreter keeps
    /// each of its pixels in a table.
    fn shade(&mut self, shading: &ShadingPattern) {
        const SIDE: usize = 4;
        use ShadingType::{FunctionBased, RadialAxial};
        if !matches!(*shading.shading.shading_type, FunctionBased { .. } | RadialAxial { .. }) {
            return;
        }
        let (shading, Area { columns, rows }) = (shading.encode(), self.canvas.area().clone());
        for top in rows.clone().step_by(SIDE) {
            let inks = Vec::from_iter(columns.clone().step_by(SIDE).map(|left| {
                let [x, y] = [left, top].map(|at| at as f64 + 0.5);
                let colour = shading.sample(shading.base_transform * kurbo::Point::new(x, y));
                self.ink(colour.map(|share| (255.0 * share).round() as u8))
            }));
            for row in top..rows.end.min(top + SIDE) {
                let paints = (0..columns.len()).map(|at| (inks[at / SIDE], 255));
                self.canvas.paint_row(row, columns.start, paints);
            }
        }
        // A sample takes as long as painting some tens of pixels.
        self.canvas.work += 4 * self.canvas.area().pixels() as u64;
    }

    fn tile(&mut self, tiling: &TilingPattern, is_stroke: bool) {
        let area = tiling.matrix.inverse().transform_rect_bbox(self.canvas.area().rect());
        let (cell, step) =
            (tiling.bbox, [tiling.x_step, tiling.y_step].map(|n| f64::from(n.abs())));
        let columns = [(area.x0 - cell.x1) / step[0], (area.x1 - cell.x0) / step[0]];
        let rows = [(area.y0 - cell.y1) / step[1], (area.y1 - cell.y0) / step[1]];
        let whole = |[from, to]: [f64; 2]| from.ceil() as i32..=to.floor() as i32;
        if (columns[1] - columns[0] + 1.0) * (rows[1] - rows[0] + 1.0) <= MOST_TILES {
            self.push_transparency_group(tiling.opacity, None, BlendMode::Normal);
            for (column, row) in whole(rows).flat_map(|row| whole(columns).map(move |c| (c, row))) {
                let offset = (f64::from(column) * step[0], f64::from(row) * step[1]);
                tiling.interpret(self, tiling.matrix * Affine::translate(offset), is_stroke);
            }
            self.pop_transparency_group();
        }
    }

    /// Draws a soft mask in place of the clipped pixels, takes it as a clip, and puts them back.
    fn push_mask(&mut self, mask: &SoftMask) {
        let area = self.canvas.area().clone();
        let is_alpha_mask = mask.mask_type() == MaskType::Alpha;
        let [red, green, blue, _] = mask.background_color().to_rgba().to_rgba8();
        let mut shares =
            vec![if is_alpha_mask { 0 } else { luma([red, green, blue]) }; area.pixels()];
        self.canvas.swap_pixels(&mut shares);
        let groups = std::mem::take(&mut self.groups);
        let was_alpha_mask = std::mem::replace(&mut self.is_alpha_mask, is_alpha_mask);
        mask.interpret(self);
        (self.groups, self.is_alpha_mask) = (groups, was_alpha_mask);
        self.canvas.swap_pixels(&mut shares);
        self.canvas.push_cover(Cover { area, shares });
    }

    fn outline(&mut self, glyph: &OutlineGlyph) -> Rc<(BezPath, Option<Rect>)> {
        let entry = self.outlines.entry(glyph.identifier().cache_key()).or_insert_with(|| {
            let outline = glyph.outline();
            let ink = (!outline.is_empty()).then(|| outline.control_box());
            Rc::new((outline, ink))
        });
        Rc::clone(entry)
    }
}

impl<'a> Device<'a> for Painter {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        if !self.admits() {
            return;
        }
        if let DrawMode::Fill(rule) | DrawMode::FillAndStroke(rule, _) = mode {
            self.fill(&(props.transform * path), *rule, &props, false);
        }
        if let DrawMode::Stroke(line) | DrawMode::FillAndStroke(_, line) = mode {
            self.stroke(path, line, &props);
        }
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        let Some(first) = run.glyphs().first().filter(|_| !matches!(mode, DrawMode::Invisible))
        else {
            return;
        };
        let font = self.runs.font_of(first);
        for glyph in run.glyphs() {
            match &**glyph {
                Glyph::Outline(outline) => {
                    let (path, ink) = &*self.outline(outline);
                    self.draw_path(&(glyph.transform() * path), props.clone(), mode);
                    // Text that is filled and stroked, as in a made-up bold, comes twice.
                    if !matches!(mode, DrawMode::Stroke(_)) {
                        let at = props.transform * glyph.transform();
                        self.runs.add(outline, font, at, *ink, self.canvas.area().rect());
                    }
                }
                Glyph::Type3(drawn) => {
                    drawn.interpret(self, props.transform, glyph.transform(), &props.paint);
                }
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        if let Err(error) = super::super::check_size(image.width(), image.height()) {
            self.refuse(error);
        }
        if !self.admits() {
            return;
        }
        match image {
            Image::Stencil(stencil) => {
                let paint = |data, paint: &Paint| {
                    if let (Some(plane), Paint::Color(colour)) =
                        (Plane::new(data, props.transform), paint)
                    {
                        let ink = self.ink(colour.to_rgba().to_rgba8());
                        plane.paint_stencil(&mut self.canvas, ink);
                    }
                };
                stencil.with_stencil(paint, None);
            }
            Image::Raster(raster) => {
                let paint = |data, alpha: Option<_>| {
                    if let Some(plane) = Plane::of_colours(data, props.transform) {
                        let (mask, ink) =
                            (alpha.and_then(|alpha| plane.mask(alpha)), self.ink([255; 4]));
                        plane.paint_greys(&mut self.canvas, mask.as_ref(), ink);
                    }
                };
                raster.with_rgba(paint, None);
            }
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let nothing = BezPath::new();
        let path = if self.admits() { &clip.path } else { &nothing };
        self.canvas.push_clip(path, clip.fill);
    }

    fn begin_marked_content(&mut self, _tag: &[u8], properties: Option<&Dict<'_>>) {
        self.runs.begin_span(properties);
    }

    fn end_marked_content(&mut self) {
        self.runs.end_span();
    }

    fn pop_clip(&mut self) {
        self.canvas.pop_clip();
    }

    fn push_transparency_group(
        &mut self,
        opacity: f32,
        mask: Option<SoftMask<'a>>,
        blend: BlendMode,
    ) {
        mask.iter().for_each(|mask| self.push_mask(mask));
        let outer = self.group();
        self.groups.push(Group {
            alpha: times(outer.alpha, (255.0 * opacity).round() as u8),
            only_darkens: outer.only_darkens
                || matches!(blend, BlendMode::Multiply | BlendMode::Darken),
            has_mask: mask.is_some(),
        });
    }

    fn pop_transparency_group(&mut self) {
        if self.groups.pop().is_some_and(|group| group.has_mask) {
            self.canvas.pop_clip();
        }
    }
}
