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
        let fit =
            Self { content, length: ideal.len(), module, growth, decodability, wide_ratio: None };
        let is_close = (0..=last).all(|at| (gain(at) - growth).abs() < 0.9);
        // In a symbol that fails anyway, two characters can slip into others and pass the check.
        let is_on_grid = || {
            let ideal = Vec::from_iter(ideal.iter().copied().map(f64::from));
            growth_on_grid(&elements[..=last], &ideal).is_some()
        };
        (is_close && (Grade::of(decodability) >= Grade::C || is_on_grid())).then_some(fit)
    }
}

/// The modules that a bar has grown by, if each edge is then clearly nearest to its ideal place. Its
/// neighbours mark that place out, since a symbol may narrow along its length.
pub(crate) fn growth_on_grid(elements: &[f64], ideal: &[f64]) -> Option<f64> {
    let mut edges = vec![(0.0, 0.0)];
    for (at, (&width, &ideal)) in elements.iter().zip(ideal).enumerate() {
        edges.push((edges[at].0 + ideal, edges[at].1 + width));
    }
    let offsets = Vec::from_iter((0..edges.len()).map(|at| {
        let first = at.saturating_sub(8).min(edges.len().saturating_sub(17));
        let (origin, module) = line_through(edges[first..].iter().take(17).copied());
        let offset = (edges[at].1 - origin) / module - edges[at].0;
        if at.is_multiple_of(2) { -offset } else { offset }
    }));
    let half_growth = mean(offsets.iter().copied());
    let is_near = offsets.iter().all(|offset| (offset - half_growth).abs() < 0.4);
    (is_near && elements.len() == ideal.len()).then_some(2.0 * half_growth)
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
