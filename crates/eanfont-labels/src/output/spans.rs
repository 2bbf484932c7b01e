//! From an outline to the stretches of dots whose centres are inside it.

use std::ops::Range;

use kurbo::{BezPath, PathEl, Point};

/// How far a curve's chords may stray from it, in dots.
const ACCURACY: f64 = 0.15;

/// Where an edge crosses the middle of a row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Crossing {
    row: u32,
    /// The first dot whose centre is to the right of the edge.
    column: u32,
    is_downward: bool,
}

/// Keeps its memory from one outline to the next.
#[derive(Default)]
pub(super) struct Tracer {
    crossings: Vec<Crossing>,
}

impl Tracer {
    /// Fills a path, given in dots, by the non-zero rule. `black` gets each stretch with its row.
    pub fn spans(
        &mut self,
        path: &BezPath,
        [width, height]: [usize; 2],
        mut black: impl FnMut(usize, Range<usize>),
    ) {
        let crossings = &mut self.crossings;
        crossings.clear();
        let mut edge = |from: Point, to: Point| {
            let is_downward = from.y < to.y;
            let (top, bottom) = if is_downward { (from, to) } else { (to, from) };
            for row in dot(top.y, height)..dot(bottom.y, height) {
                let x =
                    top.x + (bottom.x - top.x) * (row as f64 + 0.5 - top.y) / (bottom.y - top.y);
                let (row, column) = (row as u32, dot(x, width) as u32);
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
        let (mut winding, mut from) = (0, 0);
        for &Crossing { row, column, is_downward } in crossings.iter() {
            // Every outline is closed, so the winding is back at 0 at the end of each row.
            if winding != 0 {
                black(row as usize, from..column as usize);
            }
            winding += if is_downward { 1 } else { -1 };
            from = column as usize;
        }
    }
}

/// The first dot whose centre is past `edge`, or `count` if none of them is.
pub(super) fn dot(edge: f64, count: usize) -> usize {
    ((edge + 0.5) as usize).min(count)
}
