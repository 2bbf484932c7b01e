//! Bars that hold no symbol.

use super::claims::Claims;
use super::edges::{elements, extremes, partner, pitches};
use super::patch::{Patch, SWINGS};
use crate::geometry::Region;

/// Bars further apart than so many modules do not belong together.
const WIDEST_GAP: f64 = 13.0;

/// A row of tall bars that does not decode.
pub(crate) struct Unread {
    pub region: Region,
    /// The widths of the bars and spaces, in either direction.
    pub elements: Vec<f64>,
    /// An estimate, in pixels.
    pub module: f64,
}

impl Unread {
    /// All the bars that stand in a row with a patch, if they could be part of a barcode.
    pub(super) fn around(patch: &Patch, taken: &Claims, is_exact: bool) -> Option<Self> {
        let (region, v) = (&patch.region, patch.region.level(0.6));
        if taken.has(region.centre()) || region.height() < 8.0 * patch.module {
            return None;
        }
        let edges = patch.edges(patch.surroundings(v), v, SWINGS[0]);
        let bars = Vec::from_iter(edges.chunks_exact(2));
        let others = [0.25, 0.42, 0.75, 0.9]
            .map(|share| patch.edges(patch.surroundings(v), region.level(share), SWINGS[0]));
        // A bar has the same edges on the other lines, as the strokes of most letters do not.
        let belongs = |at: usize| {
            let has_it = |line: &&Vec<f64>| {
                [0, 1]
                    .into_iter()
                    .all(|side| partner(line, side, bars[at][side], 0.5 * patch.module).is_some())
            };
            others.iter().filter(has_it).count() >= 3
                && !taken.has(region.frame.point(bars[at][0], v))
        };
        let is_near = |left: usize| bars[left + 1][0] - bars[left][1] <= WIDEST_GAP * patch.module;
        let middle = bars.iter().position(|bar| bar[1] > 0.0)?;
        let (mut first, mut last) = (middle, middle);
        while first > 0 && is_near(first - 1) && belongs(first - 1) {
            first -= 1;
        }
        while last + 1 < bars.len() && is_near(last) && belongs(last + 1) {
            last += 1;
        }
        let edges = &edges[2 * first..2 * last + 2];
        let region = Region { u: edges[0]..edges[edges.len() - 1], ..region.clone() };
        let unread = Self { region, elements: elements(edges), module: pitches(edges).0 / 2.0 };
        let is_solid =
            || patch.is_solid(unread.region.u.clone(), if is_exact { 0.97 } else { 0.92 });
        (unread.is_like_a_barcode() && is_solid()).then_some(unread)
    }

    /// Whether the bars are too many or too tall to be letters, or a piece of a table or a drawing.
    pub fn is_long(&self) -> bool {
        self.elements.len() / 2 + 1
            >= if self.region.height() > 18.0 * self.module { 12 } else { 20 }
    }

    /// Whether the bars are tall, and all stand whole modules apart, as those of a piece of a symbol.
    pub fn is_regular(&self) -> bool {
        let pitches = self.elements.windows(2).map(|pair| (pair[0] + pair[1]) / self.module);
        // The last may be cut.
        let odd = pitches.filter(|pitch| *pitch > 7.5 || (pitch - pitch.round()).abs() > 0.3);
        odd.count() <= 1 && self.region.height() > 18.0 * self.module
    }

    /// Ruled lines, hatching and lines of small print all have strokes of one width.
    fn is_like_a_barcode(&self) -> bool {
        let bars = || self.elements.iter().step_by(2).copied();
        let (narrowest, widest) = extremes(bars());
        bars().len() >= 6
            && self.region.height() >= 10.0 * self.module
            && widest - narrowest >= 0.6 * self.module
            && (0.2..0.8).contains(&(bars().sum::<f64>() / self.region.width()))
    }
}
