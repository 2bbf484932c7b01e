//! Finds symbols under hatching, scribbles or specks, where no two lines have the same edges. The mean
//! of many rows, or of many columns, still has the bars.

use super::claims::Claims;
use super::edges::{self, elements};
use super::seeds::Lines;
use super::unread::Unread;
use crate::geometry::Region;
use crate::symbology;

/// About a centimetre of a page.
const LINES: usize = 14;

/// Adds those that are not `taken` to the unread bars, or to the piece of them that was `found`.
pub(super) fn add(lines: &Lines, taken: &Claims, found: &mut Vec<Unread>) {
    for first in (0..lines.count().saturating_sub(LINES)).step_by(LINES / 2) {
        for bars in in_band(lines, first, taken) {
            let near = bars.region.grown(0.0, 0.7 * bars.region.height());
            match found.iter_mut().find(|known| known.region.overlaps(&near)) {
                Some(known) => {
                    let frame = bars.region.frame;
                    let ends = [&known.region, &bars.region].map(Region::corners);
                    let (top, bottom) = edges::extremes(
                        ends.as_flattened().iter().map(|&it| frame.coordinates(it).1),
                    );
                    *known = Unread { region: Region { v: top..bottom, ..bars.region }, ..bars };
                }
                None => found.push(bars),
            }
        }
    }
}

fn in_band(lines: &Lines, first: usize, taken: &Claims) -> Vec<Unread> {
    let mut sums = vec![0.0; lines.pixels(first).len()];
    for line in first..first + LINES {
        sums.iter_mut().zip(lines.pixels(line)).for_each(|(sum, &grey)| *sum += f32::from(grey));
    }
    let mut edges = edges::exact(&sums, 50.0 * LINES as f32, 4.0);
    let frame = lines.frame(first);
    let (_, far) = frame.coordinates(lines.frame(first + LINES - 1).origin);
    let is_free =
        |u: f64| (0..=8).all(|step| !taken.has(frame.point(u, f64::from(step) / 8.0 * far)));
    let mut found = Vec::new();
    for _ in ["forwards", "backwards"] {
        let widths = Vec::from_iter(elements(&edges).into_iter().map(f64::abs));
        let has_margin = |at: usize| at == 0 || widths[at - 1] > 3.0 * widths[at];
        for at in (0..widths.len()).step_by(2).filter(|&at| has_margin(at) && is_free(edges[at])) {
            let Some(read) = symbology::symbol(&widths, at) else { continue };
            let (start, end) = (edges[at], edges[at + read.length]);
            if read.content.is_checked() && is_free(start.midpoint(end)) {
                let (u, v) = (start.min(end)..start.max(end), far.min(0.0)..far.max(0.0));
                let elements = widths[at..at + read.length].into();
                found.push(Unread {
                    region: Region { frame, u, v },
                    elements,
                    module: read.module,
                });
            }
        }
        edges.reverse();
    }
    found
}
