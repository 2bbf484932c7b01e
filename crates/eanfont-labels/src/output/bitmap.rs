//! A page in black and white dots. A dot is black if its centre is.

use std::ops::Range;

use kurbo::{Affine, BezPath};

use crate::Page;
use crate::output::path::Fill;
use crate::output::spans::{Tracer, dot};
use crate::units::MM_PER_INCH;

/// A page as a printer of one resolution prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bitmap {
    width: usize,
    height: usize,
    dpi: u16,
    bytes: Vec<u8>,
}

/// A page has more than [`Bitmap::MOST_DOTS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the picture would have over {} million dots; lower its resolution",
    Bitmap::MOST_DOTS / 1_000_000
)]
pub struct TooManyDots;

impl Bitmap {
    /// The most dots in a bitmap: more than an A4 page has at 1,200 dpi.
    pub const MOST_DOTS: usize = 400_000_000;

    /// Draws `page` at `dpi`.
    pub fn new(page: &Page, dpi: u16) -> Result<Self, TooManyDots> {
        let (to_dots, mut tracer) =
            (Affine::scale(f64::from(dpi) / MM_PER_INCH), Tracer::default());
        Self::with_bars(page, dpi, |bitmap, fill| {
            bitmap.fill(&(to_dots * fill.into_path()), &mut tracer)
        })
    }

    /// Draws a page's bars, and leaves all else on it to `draw`.
    pub(super) fn with_bars(
        page: &Page,
        dpi: u16,
        mut draw: impl FnMut(&mut Self, Fill),
    ) -> Result<Self, TooManyDots> {
        let scale = f64::from(dpi) / MM_PER_INCH;
        let [width, height] = [page.width(), page.height()].map(|mm| (mm * scale).round().max(1.0));
        if width * height > Self::MOST_DOTS as f64 {
            return Err(TooManyDots);
        }
        let (width, height) = (width as usize, height as usize);
        let mut bitmap = Self { width, height, dpi, bytes: vec![0; width.div_ceil(8) * height] };
        // Bars of one height are drawn in one row, which is then copied.
        let (mut pattern, mut rows) = (vec![0; bitmap.stride()], 0..0);
        page.fills(|fill| match fill {
            Fill::Bar(bar, ..) => {
                let bar = bar.scale_from_origin(scale);
                let own_rows = dot(bar.y0, height)..dot(bar.y1, height);
                if own_rows != rows {
                    bitmap.repeat(&mut pattern, std::mem::replace(&mut rows, own_rows));
                }
                blacken(&mut pattern, dot(bar.x0, width)..dot(bar.x1, width));
            }
            _ => draw(&mut bitmap, fill),
        });
        bitmap.repeat(&mut pattern, rows);
        Ok(bitmap)
    }

    /// The dots in a row.
    pub fn width(&self) -> usize {
        self.width
    }

    /// How many rows it has.
    pub fn height(&self) -> usize {
        self.height
    }

    /// Its dots an inch.
    pub fn dpi(&self) -> u16 {
        self.dpi
    }

    /// The rows from the top, each in whole bytes. The first dot is the highest bit, and 1 is black.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.bytes.chunks_exact(self.stride())
    }

    fn stride(&self) -> usize {
        self.width.div_ceil(8)
    }

    /// Adds `pattern` to each of `rows`, and clears it.
    fn repeat(&mut self, pattern: &mut [u8], rows: Range<usize>) {
        let Some(first) = pattern.iter().position(|&byte| byte != 0) else { return };
        let end = pattern.iter().rposition(|&byte| byte != 0).unwrap_or(first) + 1;
        for row in self.bytes.chunks_exact_mut(pattern.len()).take(rows.end).skip(rows.start) {
            for (byte, black) in row[first..end].iter_mut().zip(&pattern[first..end]) {
                *byte |= black;
            }
        }
        pattern.fill(0);
    }

    /// Fills a path that is given in dots.
    pub(super) fn fill(&mut self, path: &BezPath, tracer: &mut Tracer) {
        let stride = self.stride();
        tracer.spans(path, [self.width, self.height], |row, dots| {
            blacken(&mut self.bytes[row * stride..], dots);
        });
    }

    /// Blackens those of a row's `dots` that are on the page.
    #[cfg(feature = "labels")]
    pub(super) fn span(&mut self, row: i64, dots: Range<i64>) {
        if (0..self.height as i64).contains(&row) {
            let [start, end] =
                [dots.start, dots.end].map(|dot| (dot.max(0) as usize).min(self.width));
            let first = row as usize * self.stride();
            blacken(&mut self.bytes[first..], start..end);
        }
    }
}

fn blacken(row: &mut [u8], dots: Range<usize>) {
    if dots.is_empty() {
        return;
    }
    let (first, last) = (dots.start / 8, (dots.end - 1) / 8);
    let (head, tail) = (0xff >> (dots.start % 8), 0xff << (7 - (dots.end - 1) % 8));
    if first == last {
        row[first] |= head & tail;
    } else {
        row[first] |= head;
        row[first + 1..last].fill(0xff);
        row[last] |= tail;
    }
}
