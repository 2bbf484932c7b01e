//! Where bars begin and end on a line of grey samples.

/// The edges of the bars, counted in samples: the first is a bar's start, and the last a bar's end.
/// Grey must swing by more than `swing` to count as a bar or a space.
///
/// As in ISO/IEC 15416, an edge lies where the grey is half way between its bar and its space.
pub(super) fn crossings<T: Copy + PartialEq + Into<f32>>(samples: &[T], swing: f32) -> Vec<Edge> {
    let mut edges = Vec::new();
    let (mut lightest, mut darkest) = (0, 0);
    let mut is_in_bar = false;
    let grey = |at: usize| samples[at].into();
    // Most of a page is flat.
    let blocks = (1..samples.len()).step_by(16).map(|at| at..samples.len().min(at + 16));
    let changing = blocks.filter(|it| samples[it.clone()] != samples[it.start - 1..it.end - 1]);
    for at in changing.flatten() {
        if is_in_bar {
            if grey(at) < grey(darkest) {
                darkest = at;
            } else if grey(at) > grey(darkest) + swing {
                edges.push(Edge::between(samples, lightest, darkest));
                (is_in_bar, lightest) = (false, at);
            }
        } else if grey(at) > grey(lightest) {
            lightest = at;
        } else if grey(at) < grey(lightest) - swing {
            if !edges.is_empty() {
                edges.push(Edge::between(samples, darkest, lightest));
            }
            (is_in_bar, darkest) = (true, at);
        }
    }
    // A bar in which the line ends has given no edge.
    if !is_in_bar && !edges.is_empty() {
        edges.push(Edge::between(samples, darkest, lightest));
    }
    edges
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub at: f64,
    /// The greys of the elements before and after it.
    before: f32,
    after: f32,
}

impl Edge {
    fn between<T: Copy + Into<f32>>(samples: &[T], from: usize, to: usize) -> Self {
        let grey = |at: usize| samples[at].into();
        let (before, after) = (grey(from), grey(to));
        let half = before.midpoint(after);
        let is_past = |at: &usize| (grey(*at) < half) == (after < before);
        let past = (from + 1..to).find(is_past).unwrap_or(to);
        let share = (half - grey(past - 1)) / (grey(past) - grey(past - 1));
        Self { at: (past - 1) as f64 + f64::from(share), before, after }
    }

    /// The edge's place by the amount of ink within `reach` of it. A line between two pixels can be
    /// a tenth of a pixel out at a sharp edge, which is enough to change a grade; this is exact.
    fn by_area(&self, samples: &[f32], reach: f64) -> f64 {
        let (from, to) = (self.at - reach, self.at + reach);
        if from < 0.0 || to >= (samples.len() - 1) as f64 {
            return self.at;
        }
        let mut area = 0.0;
        for at in from as usize..=to as usize {
            let (start, end) = (from.max(at as f64), to.min(at as f64 + 1.0));
            let middle = (start.midpoint(end) - at as f64) as f32;
            let grey = samples[at] + middle * (samples[at + 1] - samples[at]);
            area += (end - start) * f64::from((grey - self.after) / (self.before - self.after));
        }
        from + area
    }
}

/// [`crossings`], each placed to a small part of a sample. `module` is in samples too.
pub(super) fn exact(samples: &[f32], swing: f32, module: f64) -> Vec<f64> {
    let edges = crossings(samples, swing);
    let place = |(index, edge): (usize, &Edge)| {
        let neighbours = [index.wrapping_sub(1), index + 1].map(|other| edges.get(other));
        let widths = neighbours.into_iter().flatten().map(|other| (other.at - edge.at).abs());
        edge.by_area(samples, widths.fold(module, f64::min) / 2.0)
    };
    edges.iter().enumerate().map(place).collect()
}

/// The widths of the bars and of the spaces between them.
pub(super) fn elements(edges: &[f64]) -> Vec<f64> {
    edges.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

/// The edge on another line that is within `tolerance` of the edge at `index` and `place` on its
/// own, and of the same kind: bars start at the even indices of both.
pub(super) fn partner(other: &[f64], index: usize, place: f64, tolerance: f64) -> Option<f64> {
    let near = other.partition_point(|&edge| edge < place - tolerance);
    other.get(near + (near + index) % 2).copied().filter(|&edge| edge <= place + tolerance)
}

/// Those of a line's edges that no space of more than `widest` modules parts from its origin.
pub(super) fn row_of(edges: &[f64], module: f64, widest: f64) -> &[f64] {
    let is_gap = |&at: &usize| {
        // In a photograph the module changes along the line.
        let near = &edges[at.saturating_sub(12)..edges.len().min(at + 12)];
        edges[at] - edges[at - 1] > widest * module.max(pitches(near).0 / 2.0)
    };
    let middle = edges.partition_point(|&edge| edge < 0.0) & !1;
    let first = (2..=middle.min(edges.len().saturating_sub(2))).rev().step_by(2).find(is_gap);
    let end = (middle + 2..edges.len()).step_by(2).find(is_gap);
    &edges[first.unwrap_or(0)..end.unwrap_or(edges.len())]
}

/// The least and the greatest of some values.
pub(super) fn extremes(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let widen = |(least, most): (f64, f64), value: f64| (least.min(value), most.max(value));
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}

/// The least and the greatest distance from an edge to the next of its kind. Ink spread leaves
/// these alone, and the least is two modules in every symbology.
pub(super) fn pitches(edges: &[f64]) -> (f64, f64) {
    extremes(edges.windows(3).map(|three| three[2] - three[0]))
}
