//! The arithmetic on the widths of bars and spaces that the decoders share.

use super::Read;
use crate::Grade;

/// A character's distances from an edge to the next of its kind, in the character's own modules.
pub(super) fn distances<const N: usize>(character: &[f64], modules: f64) -> [f64; N] {
    let module = character.iter().sum::<f64>() / modules;
    std::array::from_fn(|at| (character[at] + character[at + 1]) / module)
}

/// The margin by which all `distances` round to those of the `ideal` widths, if they do
/// (ISO/IEC 15416, decodability).
pub(super) fn margin(distances: &[f64], ideal: &[u8]) -> Option<f64> {
    distances.iter().zip(ideal.windows(2)).try_fold(1.0, |least: f64, (distance, pair)| {
        let margin = 1.0 - 2.0 * (distance - f64::from(pair[0] + pair[1])).abs();
        (margin > 0.0).then_some(least.min(margin))
    })
}

impl<T> Read<T> {
    /// Measures a symbol's `elements` against their `ideal` widths in modules.
    ///
    /// `None` if an element is most of a module out: each character is decoded at its own scale,
    /// which alone would let a stretched or broken one pass for another. Only elements that
    /// `is_plain` count towards the growth.
    pub(super) fn fit(
        content: T,
        elements: &[f64],
        ideal: &[u8],
        decodability: f64,
        is_plain: impl Fn(usize) -> bool,
    ) -> Option<Self> {
        // From the first bar's start to the last bar's start, which growth leaves alone.
        let last = ideal.len() - 1;
        let modules = ideal[..last].iter().map(|&width| f64::from(width)).sum::<f64>();
        let module = elements[..last].iter().sum::<f64>() / modules;
        let gain = |at: usize| {
            let excess = elements[at] / module - f64::from(ideal[at]);
            if at.is_multiple_of(2) { excess } else { -excess }
        };
        let growth = mean((0..=last).filter(|&at| is_plain(at)).map(gain));
        let fit = Self { content, length: ideal.len(), module, growth, decodability, wide_ratio: None };
        let is_close = (0..=last).all(|at| (gain(at) - growth).abs() < 0.9);
        // In a symbol that fails anyway, two characters can slip into others and pass the check.
        let is_certain = Grade::of(decodability) >= Grade::C || fit.is_on_grid(elements, ideal);
        (is_close && is_certain).then_some(fit)
    }

    /// Whether each edge is clearly nearest to its ideal place, as its neighbours mark that out.
    fn is_on_grid(&self, elements: &[f64], ideal: &[u8]) -> bool {
        let mut offsets = vec![0.0];
        for (at, &width) in ideal.iter().enumerate() {
            let growth = if at.is_multiple_of(2) { self.growth } else { -self.growth };
            offsets.push(offsets[at] + elements[at] / self.module - f64::from(width) - growth);
        }
        offsets.iter().enumerate().all(|(at, offset)| {
            let mut near = Vec::from_iter(offsets[at.saturating_sub(8)..].iter().take(17));
            near.sort_by(|a, b| a.total_cmp(b));
            (offset - near[near.len() / 2]).abs() < 0.42
        })
    }
}

/// Whether each edge lies near its ideal place on a grid that may narrow along the symbol.
pub(crate) fn is_on_grid(elements: &[f64], ideal: &[u8]) -> bool {
    let mut edges = vec![(0.0, 0.0)];
    for (at, (&width, &ideal)) in elements.iter().zip(ideal).enumerate() {
        edges.push((edges[at].0 + f64::from(ideal), edges[at].1 + width));
    }
    let offsets = Vec::from_iter((0..edges.len()).map(|at| {
        let first = at.saturating_sub(8).min(edges.len().saturating_sub(17));
        let (origin, module) = line_through(edges[first..].iter().take(17).copied());
        let offset = (edges[at].1 - origin) / module - edges[at].0;
        if at.is_multiple_of(2) { -offset } else { offset }
    }));
    let half_growth = mean(offsets.iter().copied());
    let env = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    elements.len() == ideal.len()
        && half_growth.abs() < env("GROW", 0.2)
        && offsets.iter().all(|offset| (offset - half_growth).abs() < env("OFF", 0.42))
}

/// The straight line that lies nearest to some points: its value at 0, and its slope.
pub(crate) fn line_through(points: impl Iterator<Item = (f64, f64)> + Clone) -> (f64, f64) {
    let (x, y) = (mean(points.clone().map(|it| it.0)), mean(points.clone().map(|it| it.1)));
    let spread = mean(points.clone().map(|it| (it.0 - x).powi(2)));
    let slope = mean(points.map(|it| (it.0 - x) * (it.1 - y))) / spread;
    (y - slope * x, slope)
}

pub(crate) fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) =
        values.into_iter().fold((0.0, 0.0), |(sum, n), value| (sum + value, n + 1.0));
    sum / count
}
