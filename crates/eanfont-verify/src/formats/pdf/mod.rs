//! PDFs, which hayro paints.
//!
//! | File | Job |
//! |---|---|
//! | `streams.rs` | Refuses a page whose streams are broken, too large or too deep |
//! | `printed.rs` | Print flags and overprinting, which a screen ignores |
//! | `survey.rs` | Refuses a page that is too much to paint, and gathers its text |
//! | `runs.rs` | That text |

mod printed;
mod runs;
mod streams;
mod survey;

use std::cell::Cell;
use std::sync::{Arc, OnceLock, mpsc};

use hayro::hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, InterpreterWarning, RectExt, TransformExt,
    interpret_page,
};
use hayro::hayro_syntax::object::dict::keys::*;
use hayro::hayro_syntax::object::{self, Array, Dict, Name};
use hayro::hayro_syntax::{self, LoadPdfError};
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::vello_cpu::{Pixmap, RasterizerSettings, RenderContext, TargetInit};
use hayro::{RenderCache, RenderSettings};
use kurbo::{Affine, Rect};

use self::printed::Layers;
use self::runs::TextRuns;
use self::survey::Survey;
use crate::error::guarded;
use crate::geometry::Region;
use crate::light::Light;
use crate::{Error, Page, limits};

/// Grey pixels place an edge to a hundredth of their width, so this measures modules from 0.13 mm.
const EXACT_DPI: f64 = 400.0;
/// A page too large for that is drawn more coarsely, down to two pixels in the smallest EAN module.
const COARSEST_DPI: f64 = 200.0;
/// Readers look this far for a file's first and last line.
const MARGIN: usize = 1024;
/// A page is painted in so many strips. Fewer take more memory, and each goes through all the shapes.
const STRIPS: u16 = 6;

thread_local! {
    /// Getting new memory for each page would take longer than painting it.
    static STRIP: Cell<Option<Pixmap>> = const { Cell::new(None) };
}

pub(super) struct Pdf {
    file: hayro_syntax::Pdf,
    layers: Layers,
    /// It is made when a page first needs it.
    printed: OnceLock<Option<hayro_syntax::Pdf>>,
}

pub(super) fn is_one(bytes: &[u8]) -> bool {
    has(&bytes[..bytes.len().min(MARGIN)], b"%PDF-")
}

fn has(bytes: &[u8], wanted: &[u8]) -> bool {
    bytes.windows(wanted.len()).any(|window| window == wanted)
}

impl Pdf {
    pub fn open(bytes: Vec<u8>) -> Result<Self, Error> {
        // The parser makes what it can of a file that was cut short, and pages would go unchecked.
        let end = bytes.iter().rposition(|&byte| byte > b' ').map_or(0, |last| last + 1);
        if !has(&bytes[end.saturating_sub(MARGIN)..end], b"%%EOF") {
            return Err(Error::Damaged);
        }
        guarded(|| {
            let file = hayro_syntax::Pdf::new(bytes).map_err(|error| match error {
                LoadPdfError::Decryption(_) => Error::Encrypted,
                LoadPdfError::Invalid => Error::Damaged,
            })?;
            match file.pages().len() {
                0 => Err(Error::Damaged),
                1..=limits::PAGES => {
                    Ok(Self { layers: Layers::of(file.xref()), file, printed: OnceLock::new() })
                }
                _ => Err(Error::TooManyPages),
            }
        })
        .unwrap_or(Err(Error::Damaged))
    }

    pub fn page_count(&self) -> usize {
        self.file.pages().len()
    }

    pub fn page(&self, index: usize, printer_dpi: Option<u16>) -> Result<Page, Error> {
        guarded(|| {
            let mut page = &self.file.pages()[index];
            let sheet = Sheet::of(page, printer_dpi)?;
            let all = page.raw().get::<Array>(ANNOTS).unwrap_or_default();
            let mut annotations = Vec::from_iter(all.filter_iter::<Dict>());
            let differs = annotations.iter().any(|it| self.layers.differs_in_print(it));
            annotations.retain(|annotation| self.layers.print(annotation));
            let uses = streams::check(page, &annotations)?;
            if uses.overprinting || differs || self.layers.differ_from_screen {
                let copy = || hayro_syntax::Pdf::new(printed::copy(self.file.xref(), &self.layers));
                let printed = self.printed.get_or_init(|| copy().ok()).as_ref();
                let pages = printed.map(|it| it.pages()).filter(|it| it.len() == self.page_count());
                page = &pages.ok_or(Error::Damaged)?[index];
            }
            let mut painted = sheet.paint(page, TextRuns::new(sheet.dpi, uses.missing_fonts))?;
            painted.undrawn.extend(annotations.iter().filter_map(|it| sheet.undrawn(it)));
            if printer_dpi.is_some() {
                painted.light.make_dots();
                painted.is_exact = true;
            }
            Ok(painted)
        })
        .unwrap_or(Err(Error::Damaged))
    }
}

/// What is left of a page once it is trimmed, in pixels.
struct Sheet {
    width: u16,
    height: u16,
    dpi: f64,
    from_page: Affine,
}

impl Sheet {
    fn of(page: &hayro_syntax::page::Page, printer_dpi: Option<u16>) -> Result<Self, Error> {
        let unit = page.raw().get(USER_UNIT).filter(|&unit: &f64| unit > 0.0).unwrap_or(1.0);
        let to_inches = Affine::scale(unit / 72.0) * page.initial_transform(true).to_kurbo();
        let whole = page.intersected_crop_box().to_kurbo();
        let trim =
            page.raw().get::<object::Rect>(TRIM_BOX).map(|it| it.to_kurbo().intersect(whole));
        let inches =
            to_inches.transform_rect_bbox(trim.filter(|it| it.area() > 0.0).unwrap_or(whole));
        let by_area = (limits::PIXELS as f64 / inches.area()).sqrt();
        let finest = 0.99 * by_area.min(f64::from(limits::SIDE) / inches.size().max_side());
        let dpi = printer_dpi.map_or(finest.clamp(COARSEST_DPI, EXACT_DPI), f64::from);
        let [width, height] =
            [inches.width(), inches.height()].map(|it| (it * dpi).round().max(1.0));
        if width * height > limits::PIXELS as f64 || width.max(height) > limits::SIDE.into() {
            return Err(Error::TooManyPixels);
        }
        let from_page = to_inches.then_translate(-inches.origin().to_vec2()).then_scale(dpi);
        Ok(Self { width: width as u16, height: height as u16, dpi, from_page })
    }

    fn area(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width.into(), self.height.into())
    }

    fn paint<'a>(
        &self,
        page: &'a hayro_syntax::page::Page<'a>,
        runs: TextRuns,
    ) -> Result<Page, Error> {
        let (sender, warnings) = mpsc::channel();
        let warning_sink = Arc::new(move |warning| _ = sender.send(warning));
        let settings = InterpreterSettings { warning_sink, ..InterpreterSettings::default() };
        let area = self.area();
        let cache = InterpreterCache::new();
        let mut context = Context::new(self.from_page, area, &cache, page.xref(), settings.clone());
        let mut survey = Survey::new(area, runs);
        interpret_page(page, &mut context, &mut survey);
        let is_exact = !survey.has_picture;
        let text = survey.finish()?.finish();

        // Every edge must stay where it is, to a small part of a pixel.
        let exact = RenderSettings {
            force_image_interpolation: true,
            aliasing_threshold: None,
            hinting: false,
            glyph_caching: false,
        };
        let mut scene = RenderContext::new(self.width, self.height);
        hayro::render_into(
            page,
            &RenderCache::new(),
            &settings,
            &exact,
            &mut scene,
            self.from_page,
        );
        scene.flush();
        let mut undrawn = Vec::new();
        for warning in warnings.try_iter() {
            match warning {
                InterpreterWarning::ImageDecodeFailure => return Err(Error::Damaged),
                // The interpreter does not say where the font was wanted.
                InterpreterWarning::UnsupportedFont => undrawn = vec![Region::upright(area)],
                _ => {}
            }
        }
        let dpi = Some([self.dpi; 2]);
        Ok(Page { dpi, is_exact, text, undrawn, ..Page::new(self.light(&scene)) })
    }

    fn light(&self, scene: &RenderContext) -> Light {
        let mut light = Light::new(self.width.into(), self.height.into());
        let rows = self.height.div_ceil(STRIPS).next_multiple_of(4);
        let mut strip = STRIP.take().unwrap_or_else(|| Pixmap::new(0, 0));
        strip.resize(self.width, rows);
        for top in (0..self.height).step_by(rows.into()) {
            let (target_init, offset) = (TargetInit::Clear(WHITE), (0, -i32::from(top)));
            let settings = RasterizerSettings { target_init, offset, ..Default::default() };
            scene.render_with(&mut strip, &mut Default::default(), settings);
            let pixels = strip.data_as_u8_slice().as_chunks().0;
            for row in pixels.chunks(self.width.into()).take((self.height - top).into()) {
                light.extend(row.iter().copied());
            }
        }
        STRIP.set(Some(strip));
        light
    }

    /// The place of an annotation that has no drawing of its own, so that each reader makes one up.
    fn undrawn(&self, annotation: &Dict) -> Option<Region> {
        let drawing = annotation.get::<Dict>(AP).is_some_and(|states| states.contains_key(N));
        let is_blank = match &*annotation.get::<Name>(SUBTYPE)? {
            b"Link" | b"Popup" => true,
            b"Widget" => [Some(annotation.clone()), annotation.get(PARENT)]
                .iter()
                .flatten()
                .all(|field| field.get::<object::String>(V).is_none_or(|text| text.is_empty())),
            _ => false,
        };
        let place = annotation.get::<object::Rect>(RECT).filter(|_| !drawing && !is_blank)?;
        let place = self.from_page.transform_rect_bbox(place.to_kurbo()).intersect(self.area());
        (place.area() > 0.0).then(|| Region::upright(place))
    }
}
