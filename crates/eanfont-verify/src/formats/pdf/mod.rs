//! PDFs. hayro interprets a page and zeno fills its shapes, in grey alone: hayro's own renderer
//! paints four channels, and would take longer to compile than the rest of the command.

mod canvas;
mod content;
mod device;
mod fonts;
mod image;
mod runs;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro_interpret::hayro_syntax::{self, LoadPdfError};
use hayro_interpret::kurbo::{Affine, Rect};
use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, InterpreterWarning, TransformExt,
    interpret_page,
};

use self::canvas::Canvas;
use self::device::Painter;
use self::runs::TextRuns;
use crate::{Error, Page, limits};

/// Grey pixels place an edge to a hundredth of their width, so this measures modules from 0.13 mm.
const EXACT_DPI: f64 = 400.0;
/// A page too large for that is drawn more coarsely, down to two pixels in the smallest EAN module.
const COARSEST_DPI: f64 = 200.0;
/// Readers look this far for a file's first and last line.
const MARGIN: usize = 1024;

pub(super) struct Pdf(hayro_syntax::Pdf);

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
        let pdf = guarded(|| {
            hayro_syntax::Pdf::new(bytes).map_err(|error| match error {
                LoadPdfError::Decryption(_) => Error::Encrypted,
                LoadPdfError::Invalid => Error::Damaged,
            })
        })?;
        match pdf.pages().len() {
            0 => Err(Error::Damaged),
            1..=limits::PAGES => Ok(Self(pdf)),
            _ => Err(Error::TooManyPages),
        }
    }

    pub fn page_count(&self) -> usize {
        self.0.pages().len()
    }

    pub fn page(&self, index: usize, printer_dpi: Option<u16>) -> Result<Page, Error> {
        let mut page = guarded(|| self.paint(index, printer_dpi))?;
        if printer_dpi.is_some() {
            page.bitmap
                .pixels
                .iter_mut()
                .for_each(|grey| *grey = if *grey < 128 { 0 } else { 255 });
        }
        Ok(page)
    }

    fn paint(&self, index: usize, printer_dpi: Option<u16>) -> Result<Page, Error> {
        let page = &self.0.pages()[index];
        let (width, height) = page.render_dimensions();
        let inches = [width, height].map(|points| f64::from(points) / 72.0);
        let finest = 0.99 * (limits::PIXELS as f64 / (inches[0] * inches[1])).sqrt();
        let dpi = printer_dpi.map_or(finest.clamp(COARSEST_DPI, EXACT_DPI), f64::from);
        let [width, height] = inches.map(|inches| (inches * dpi).round().max(1.0) as u32);
        super::check_size(width, height)?;
        content::check(page)?;

        let has_lost_picture = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&has_lost_picture);
        let warning_sink = Arc::new(move |warning| {
            flag.fetch_or(
                matches!(warning, InterpreterWarning::ImageDecodeFailure),
                Ordering::Relaxed,
            );
        });
        let settings = InterpreterSettings { warning_sink, ..InterpreterSettings::default() };
        let transform = Affine::scale(dpi / 72.0) * page.initial_transform(true).to_kurbo();
        let area = Rect::new(0.0, 0.0, width.into(), height.into());
        let cache = InterpreterCache::new();
        let mut context = Context::new(transform, area, &cache, page.xref(), settings);
        let runs = TextRuns::new(dpi, fonts::lacks_barcode_font(page.resources()));
        let mut painter = Painter::new(Canvas::new(width as usize, height as usize), runs);
        interpret_page(page, &mut context, &mut painter);

        let (bitmap, text) = painter.finish()?;
        if has_lost_picture.load(Ordering::Relaxed) {
            return Err(Error::Damaged);
        }
        Ok(Page { bitmap, dpi: Some([dpi; 2]), text })
    }
}

/// Catches the unwinding by which a [`Painter`] stops the interpreter, and any panic of the
/// interpreter's own over a broken file.
fn guarded<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|cause| Err(cause.downcast().map_or(Error::Damaged, |error| *error)))
}
