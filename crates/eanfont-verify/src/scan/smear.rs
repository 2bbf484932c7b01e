//! Finds symbols under hatching, scribbles or specks, where no two lines have the same edges. The mean
//! of many rows, or of many columns, still has the bars.

use std::ops::Range;

use super::claims::Claims;
use super::edges::{self, elements};
use super::seeds::Lines;
use super::unread::Unread;
use crate::geometry::Region;
use crate::symbology;

/// About a centimetre of a page.
const LINES: usize = 14;

/// Those that are not `taken` yet, which they then are.
pub(super) fn of(lines: &Lines, taken: &mut Claims) -> Vec<Unread> {
    let mut found = Vec::new();
    for first in (0..lines.count().saturating_sub(LINES)).step_by(LINES / 2) {
        let mut sums = vec![0.0; lines.pixels(first).len()];
        for line in first..first + LINES {
            sums.iter_mut()
                .zip(lines.pixels(line))
                .for_each(|(sum, &grey)| *sum += f32::from(grey));
        }
        let edges = edges::exact(&sums, 50.0 * LINES as f32, 4.0);
        let (widths, frame) = (elements(&edges), lines.frame(first));
        let far = frame.coordinates(lines.frame(first + LINES - 1).origin).1;
        let is_free = |u: Range<f64>, taken: &Claims| {
            let places = (0..=8).map(|step| f64::from(step) / 8.0 * far);
            !places.into_iter().any(|v| taken.has(frame.point(u.start.midpoint(u.end), v)))
        };
        for is_turned in [false, true] {
            let turned = |all: &[f64]| Vec::from_iter(all.iter().rev().copied());
            let (edges, widths) = if is_turned {
                (turned(&edges), turned(&widths))
            } else {
                (edges.clone(), widths.clone())
            };
            for at in (0..widths.len()).step_by(2) {
                let read = is_free(edges[at]..edges[at + 1], taken)
                    .then(|| symbology::symbol(&widths, at));
                let Some(read) = read.flatten().filter(|read| read.content.is_checked()) else {
                    continue;
                };
                let (start, end) = (edges[at], edges[at + read.length]);
                let region = Region {
                    frame,
                    u: start.min(end)..start.max(end),
                    v: far.min(0.0)..far.max(0.0),
                };
                if is_free(region.u.clone(), taken) {
                    taken.add(&region.grown(0.0, region.height()));
                    found.push(Unread {
                        region,
                        elements: widths[at..at + read.length].into(),
                        module: read.module,
                    });
                }
            }
        }
    }
    found
}
