//! Draws many pages quickly: each letter's dots are worked out once, and then stamped.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use kurbo::{Affine, BezPath, Point, Vec2};

use super::path::{Fill, mark_on_page};
use super::spans::Tracer;
use crate::units::MM_PER_INCH;
use crate::{Bitmap, Page, TooManyDots};

/// A letter stands on so many places within a dot, each way. Whole dots would space it unevenly.
const STEPS: i64 = 4;

/// When the stamps take more memory than this, they are all forgotten.
const MOST_BYTES: usize = 8_000_000;

#[derive(PartialEq, Eq, Hash)]
enum Shape {
    Mark(char),
    /// By its font's address, which no other font can take while a run holds its fonts.
    Glyph(usize, u16),
}

/// All that decides a stamp's dots.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    shape: Shape,
    /// The bits of its matrix's first two numbers, which hold its size and its turn.
    scale: [u64; 2],
    /// Its place within a dot.
    steps: [u8; 2],
}

struct Stamp {
    /// Its top left corner, in dots from the dot that has its origin.
    corner: [i64; 2],
    /// Each stretch of black with its row, from that corner.
    spans: Box<[(u32, Range<u32>)]>,
}

/// The letters and numerals that one run has drawn so far.
#[derive(Default)]
pub(crate) struct Stamps {
    known: HashMap<Key, Stamp>,
    bytes: usize,
    tracer: Tracer,
}

impl Stamps {
    /// As [`Bitmap::new`], but a letter may move by an eighth of a dot. Bars do not move.
    pub fn bitmap(&mut self, page: &Page, dpi: u16) -> Result<Bitmap, TooManyDots> {
        let to_dots = Affine::scale(f64::from(dpi) / MM_PER_INCH);
        Bitmap::with_bars(page, dpi, |bitmap, fill| match fill {
            Fill::Mark(mark, place) => {
                let (shape, place) = (Shape::Mark(mark.character()), mark_on_page(mark, place));
                self.stamp(bitmap, shape, to_dots * place, || mark.outline().clone());
            }
            Fill::Text(line, size, place) => {
                let line_to_dots = to_dots * place.affine();
                for (face, id, in_line) in line.glyphs(size) {
                    let shape = Shape::Glyph(Arc::as_ptr(face).addr(), id);
                    self.stamp(bitmap, shape, line_to_dots * in_line, || {
                        let mut path = BezPath::new();
                        face.trace([(id, Point::ZERO)].into_iter(), &mut path);
                        path
                    });
                }
            }
            _ => bitmap.fill(&(to_dots * fill.into_path()), &mut self.tracer),
        })
    }

    fn stamp(
        &mut self,
        bitmap: &mut Bitmap,
        shape: Shape,
        to_dots: Affine,
        outline: impl FnOnce() -> BezPath,
    ) {
        if self.bytes > MOST_BYTES {
            *self = Self::default();
        }
        let [a, b, _, _, x, y] = to_dots.as_coeffs();
        let origin = [x, y].map(|dots| (dots * STEPS as f64).round() as i64);
        let steps = origin.map(|steps| steps.rem_euclid(STEPS) as u8);
        let key = Key { shape, scale: [a, b].map(f64::to_bits), steps };
        let stamp = self.known.entry(key).or_insert_with(|| {
            let in_dot = Vec2::new(steps[0].into(), steps[1].into()) / STEPS as f64;
            let stamp = Stamp::new(to_dots.with_translation(in_dot) * outline(), &mut self.tracer);
            self.bytes += size_of::<(Key, Stamp)>() + size_of_val(&*stamp.spans);
            stamp
        });
        let [left, top] = [0, 1].map(|axis| origin[axis].div_euclid(STEPS) + stamp.corner[axis]);
        for (row, dots) in &stamp.spans {
            let [start, end] = [dots.start, dots.end].map(|dot| left + i64::from(dot));
            bitmap.span(top + i64::from(*row), start..end);
        }
    }
}

impl Stamp {
    /// From an outline in dots.
    fn new(mut path: BezPath, tracer: &mut Tracer) -> Self {
        let bounds = path.control_box().expand();
        path.apply_affine(Affine::translate(-bounds.origin().to_vec2()));
        let mut spans = Vec::new();
        let size = [bounds.width(), bounds.height()].map(|dots| dots as usize);
        tracer.spans(&path, size, |row, dots| {
            spans.push((row as u32, dots.start as u32..dots.end as u32));
        });
        Self { corner: [bounds.x0 as i64, bounds.y0 as i64], spans: spans.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Fonts, Turn, Weight};

    #[test]
    fn a_letter_on_a_step_has_its_own_dots_even_past_the_page_s_edges() {
        let (fonts, mut stamps) = (Fonts::new(), Stamps::default());
        for turn in [Turn::None, Turn::Quarter, Turn::Half, Turn::ThreeQuarters] {
            for weight in [Weight::Regular, Weight::Bold] {
                // At 254 dpi a step is 0.025 mm.
                let mut page = Page::new(9.1, 9.1, Some(254));
                for [x, y] in [[-1.025, 2.05], [7.0, 5.075], [2.05, 10.0], [3.0, 5.0]] {
                    page.text(&fonts.shape("g", weight), 17.3, x, y);
                }
                let page = page.turned(turn);
                assert_eq!(stamps.bitmap(&page, 254), Bitmap::new(&page, 254));
            }
        }
    }

    #[test]
    fn letters_of_ever_new_sizes_take_bounded_memory() {
        let (line, mut stamps) = (Fonts::new().shape("W", Weight::Bold), Stamps::default());
        for step in 0..400 {
            let mut page = Page::new(1.0, 1.0, None);
            page.text(&line, 300.0 + f64::from(step) / 100.0, 0.0, 0.0);
            stamps.bitmap(&page, 300).unwrap();
        }
        let held: usize = stamps.known.values().map(|stamp| size_of_val(&*stamp.spans)).sum();
        assert!(stamps.known.len() < 400 && held < MOST_BYTES + 100_000);
    }
}
