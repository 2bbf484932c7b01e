//! Which symbol a caption belongs to.
//!
//! The nearest would not do: on a sheet, a name is often nearer to the bars of the label above than
//! to its own. But a page's labels are alike, so their captions all lie towards one corner of their
//! symbols. Towards any other corner, the captions at the page's rim would have no symbol.

use std::collections::HashSet;

use super::captions::Caption;
use crate::Rectangle;

/// Among several, a caption is at most so many of its symbol's lengths from it, across and down.
const REACH: [f64; 2] = [8.0, 3.0];

/// For each of the `symbols`, the captions that are its own. `fit` is 1 if a caption is right for a
/// symbol and -1 if it is wrong, which settles only what the layout leaves open.
pub(super) fn captions_beside<'a>(
    symbols: &[Rectangle],
    captions: &'a [Caption],
    fit: impl Fn(usize, &Caption) -> i32,
) -> Vec<Vec<&'a Caption>> {
    let reach = if symbols.len() == 1 { [f64::INFINITY; 2] } else { REACH };
    let towards = |corner: [f64; 2]| {
        let mut beside = vec![Vec::new(); symbols.len()];
        for caption in captions {
            let distances =
                symbols.iter().map(|symbol| distance(symbol, &caption.place, corner, reach));
            let near = distances.enumerate().filter_map(|(at, distance)| Some((at, distance?)));
            if let Some((owner, _)) = near.min_by(|a, b| a.1.total_cmp(&b.1)) {
                beside[owner].push(caption);
            }
        }
        beside
    };
    let layouts = [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]].map(towards);
    // How many symbols have a caption, and how many captions a symbol.
    let counts = |beside: &[Vec<&Caption>]| {
        let sure = |own: &Vec<&Caption>| own.iter().filter(|it| it.is_sure()).count();
        [beside.iter().filter(|own| sure(own) > 0).count(), beside.iter().map(sure).sum()]
    };
    let is_possible = |beside: &&Vec<_>| {
        let [symbols, captions] = counts(beside);
        !layouts.iter().map(|it| counts(it)).any(|more| more[0] > symbols && more[1] > captions)
    };
    let agreement = |beside: &&Vec<_>| pairs(beside).map(|(at, it)| fit(at, it)).sum::<i32>();
    let mut best =
        layouts.iter().filter(is_possible).max_by_key(agreement).cloned().unwrap_or_default();
    // Where labels differ, a right caption that is nearest to a symbol is its own too.
    for (at, nearest) in towards([0.0; 2]).into_iter().enumerate() {
        best[at].extend(nearest.into_iter().filter(|caption| fit(at, caption) > 0));
    }
    // And beside a right caption, a wrong one may be a neighbour's right one.
    let owned = layouts.iter().flat_map(|beside| pairs(beside)).filter(|&(at, it)| fit(at, it) > 0);
    let owned = HashSet::<_>::from_iter(owned.map(|(_, caption)| std::ptr::from_ref(caption)));
    for (at, own) in best.iter_mut().enumerate() {
        if own.iter().any(|caption| fit(at, caption) > 0) {
            own.retain(|&it| fit(at, it) > 0 || !owned.contains(&std::ptr::from_ref(it)));
        }
    }
    best
}

/// Each caption, with the place of its symbol.
fn pairs<'a>(beside: &[Vec<&'a Caption>]) -> impl Iterator<Item = (usize, &'a Caption)> {
    beside.iter().enumerate().flat_map(|(at, own)| own.iter().map(move |&caption| (at, caption)))
}

/// Whether it may be some of a symbol's own numerals.
pub(super) fn is_under_bars(symbols: &[Rectangle], caption: &Caption) -> bool {
    let gap = |symbol| distance(symbol, &caption.place, [0.0, 1.0], REACH);
    symbols.iter().filter_map(gap).any(|gap| gap < 0.5 * caption.em)
}

/// The gap between the two, if the caption is within reach and not on the side away from `corner`.
fn distance(
    symbol: &Rectangle,
    caption: &Rectangle,
    corner: [f64; 2],
    reach: [f64; 2],
) -> Option<f64> {
    let spans = |it: &Rectangle| [(it.left, it.left + it.width), (it.top, it.top + it.height)];
    let gaps = [0, 1].map(|axis| {
        let ((start, end), (from, to)) = (spans(symbol)[axis], spans(caption)[axis]);
        (from - end).max(0.0) + (to - start).min(0.0)
    });
    let length = symbol.width.max(symbol.height);
    let fits =
        |axis: usize| gaps[axis] * corner[axis] >= 0.0 && gaps[axis].abs() < reach[axis] * length;
    // What shares a row or a column with a symbol is nearer to it than what does not.
    let askew = gaps[0].abs().min(gaps[1].abs());
    (fits(0) && fits(1)).then(|| gaps[0].hypot(gaps[1]) + 3.0 * askew)
}
