//! A page in black and white dots. A dot is black if its centre is.

use std::ops::Range;

use kurbo::{Affine, BezPath, PathEl, Point};

use crate::Page;
use crate::output::path::Fill;
use crate::units::MM_PER_INCH;

/// How far a curve's chords may stray from it, in dots.
const ACCURACY: f64 = 0.15;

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

/// Where an edge crosses the middle of a row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Crossing {
    row: u32,
    /// The first dot whose centre is to the right of the edge.
    column: u32,
    is_downward: bool,
}

impl Bitmap {
    /// The most dots in a bitmap: more than an A4 page has at 1,200 dpi.
    pub const MOST_DOTS: usize = 400_000_000;

    /// Draws `page` at `dpi`.
    pub fn new(page: &Page, dpi: u16) -> Result<Self, TooManyDots> {
        let scale = f64::from(dpi) / MM_PER_INCH;
        let [width, height] = [page.width(), page.height()].map(|mm| (mm * scale).round().max(1.0));
        if width * height > Self::MOST_DOTS as f64 {
            return Err(TooManyDots);
        }
        let (width, height) = (width as usize, height as usize);
        let mut bitmap = Self { width, height, dpi, bytes: vec![0; width.div_ceil(8) * height] };
        // Bars of one height are drawn in one row, which is then copied.
        let (mut pattern, mut rows) = (vec![0; bitmap.stride()], 0..0);
        let mut crossings = Vec::new();
        page.fills(|fill| match fill {
            Fill::Bar(bar, ..) => {
                let bar = bar.scale_from_origin(scale);
                let own_rows = dot(bar.y0, height)..dot(bar.y1, height);
                if own_rows != rows {
                    bitmap.stamp(&mut pattern, std::mem::replace(&mut rows, own_rows));
                }
                blacken(&mut pattern, dot(bar.x0, width)..dot(bar.x1, width));
            }
            _ => bitmap.fill(&(Affine::scale(scale) * fill.into_path()), &mut crossings),
        });
        bitmap.stamp(&mut pattern, rows);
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
    fn stamp(&mut self, pattern: &mut [u8], rows: Range<usize>) {
        let Some(first) = pattern.iter().position(|&byte| byte != 0) else { return };
        let end = pattern.iter().rposition(|&byte| byte != 0).unwrap_or(first) + 1;
        for row in self.bytes.chunks_exact_mut(pattern.len()).take(rows.end).skip(rows.start) {
            for (byte, black) in row[first..end].iter_mut().zip(&pattern[first..end]) {
                *byte |= black;
            }
        }
        pattern.fill(0);
    }

    /// Fills a path, given in dots, by the non-zero rule.
    fn fill(&mut self, path: &BezPath, crossings: &mut Vec<Crossing>) {
        crossings.clear();
        let mut edge = |from: Point, to: Point| {
            let is_downward = from.y < to.y;
            let (top, bottom) = if is_downward { (from, to) } else { (to, from) };
            for row in dot(top.y, self.height)..dot(bottom.y, self.height) {
                let x =
                    top.x + (bottom.x - top.x) * (row as f64 + 0.5 - top.y) / (bottom.y - top.y);
                let (row, column) = (row as u32, dot(x, self.width) as u32);
                crossings.push(Crossing { row, column, is_downward });
            }
        };
        let (mut start, mut pen) = (Point::ZERO, Point::ZERO);
        kurbo::flatten(path, ACCURACY, |element| match element {
            PathEl::MoveTo(to) => {
                edge(pen, start);
                (start, pen) = (to, to);
            }
            _ => {
                let to = element.end_point().unwrap_or(start);
                edge(std::mem::replace(&mut pen, to), to);
            }
        });
        edge(pen, start);

        crossings.sort_unstable();
        let (stride, mut winding, mut from) = (self.stride(), 0, 0);
        for &Crossing { row, column, is_downward } in crossings.iter() {
            // Every outline is closed, so the winding is back at 0 at the end of each row.
            if winding != 0 {
                blacken(&mut self.bytes[row as usize * stride..], from..column as usize);
            }
            winding += if is_downward { 1 } else { -1 };
            from = column as usize;
        }
    }
}

/// The first dot whose centre is past `edge`, or `count` if none of them is.
fn dot(edge: f64, count: usize) -> usize {
    ((edge + 0.5) as usize).min(count)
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
