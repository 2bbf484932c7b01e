//! The best whole-pixel widths for each character and guard of EAN and UPC, at each size.

use std::ops::Range;
use std::sync::LazyLock;

use eanfont_map::Digit;
use eanfont_map::symbology::ean_upc::Set;

use super::misread::{CHARACTER_MODULES, Character, add_on_risk, guard};
use crate::hinting::choice::{Candidate, choose};
use crate::hinting::cost::{Outcome, cheapest};
use crate::hinting::slip::{Advance, STEPS};
use crate::hinting::table::Table;

/// The sizes that have a row, in half pixels of a character: from the first that rounds to one
/// pixel a module, up to six. From there on, rounding the edge distances earns grade A.
pub(super) const SIZES: Range<i16> = 13..84;

/// How much these count beside a guard's own risk.
const GUARD_GRADE: f64 = 0.3;
const ADD_ON_RISK: f64 = 0.3;
/// How much a guard's grade with a slip counts beside that without.
const SLIPPED_GUARD_GRADE: f64 = 0.25;
/// Below this decodability zbar loses a guard, and no gain in grade makes up for that.
const NEARLY_MISREAD: f64 = 0.12;
const NO_GAIN: f64 = 10.0;

/// Two bars and the space between them, each as a width in pixels.
type Pair = [i32; 3];

/// A pair of bars that has a place in the rows.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pattern {
    Character(Set, Digit),
    Guard,
    /// Wide enough for the add-on to be found, even where that leaves its space narrow.
    UpcAGuard,
}

impl Pattern {
    /// Where its three widths stand in a row. Set C is the mirror of set B, and shares its widths.
    pub fn place(self) -> i16 {
        let key =
            if let Self::Character(Set::C, d) = self { Self::Character(Set::B, d) } else { self };
        let all = characters().map(|(set, digit)| Self::Character(set, digit)).chain([Self::Guard]);
        all.take_while(|&pattern| pattern != key).count() as i16 * 3
    }
}

/// In the order of a row, in which the guards follow them.
fn characters() -> impl Iterator<Item = (Set, Digit)> {
    [Set::A, Set::B].into_iter().flat_map(|set| Digit::all().map(move |digit| (set, digit)))
}

/// The widths of every [`Pattern`].
pub(super) static ROWS: LazyLock<Table> = LazyLock::new(|| {
    let characters: Vec<_> = characters().map(|(set, digit)| Character::new(set, digit)).collect();
    let rows = |advance: Advance| {
        let judged: Vec<_> = characters.iter().map(|own| candidates(own, advance)).collect();
        choose(advance, &judged).map(move |choice| {
            let pairs = choice.widths.into_iter().chain(outer_guards(advance, choice.size));
            (choice.size, [choice.opening_eighths].into_iter().chain(pairs.flatten()).collect())
        })
    };
    SIZES.map(|size| Advance::new(CHARACTER_MODULES, size)).flat_map(rows).collect()
});

/// The centre guard's first space and its pair. It has an advance of its own, so its sizes are the
/// sum of a character's half pixels and its own.
pub(super) static CENTRE_ROWS: LazyLock<Table> = LazyLock::new(|| {
    // Both counts are constant within a 70th of a pixel a module.
    let mut sizes: Vec<_> = (SIZES.start * 5..SIZES.end * 5).map(|n| (n / 5, n / 7)).collect();
    sizes.dedup();
    // Where both rise at once, a rasteriser's rounding can still see one rise first.
    let skipped = sizes.windows(2).filter(|two| two[1] == (two[0].0 + 1, two[0].1 + 1));
    let skipped: Vec<_> = skipped.map(|two| (two[0].0 + 1, two[0].1)).collect();
    sizes.extend(skipped);
    sizes.sort_unstable();
    let row = |(character, own): (i16, i16)| {
        let widths = centre_guard(Advance::new(CHARACTER_MODULES, character), Advance::new(5, own));
        (character + own, widths.into())
    };
    sizes.into_iter().map(row).collect()
});

/// The widths to try for an element of so many modules.
fn widths(character: Advance, modules: i32) -> impl Iterator<Item = i32> + Clone {
    let nearest = (2 * modules * character.pixels + CHARACTER_MODULES) / (2 * CHARACTER_MODULES);
    [nearest, nearest - 1, nearest + 1].into_iter().filter(|&width| width > 0)
}

fn pairs(character: Advance, modules: Pair) -> impl Iterator<Item = Pair> {
    let [a, b, c] = modules.map(|modules| widths(character, modules));
    // An edge distance that is a whole pixel off never has the best grade. Leaving those out makes
    // the search nearly three times as fast.
    let is_near = move |pixels: i32, modules: i32| {
        let error = pixels * CHARACTER_MODULES - modules * character.pixels;
        error.abs() < CHARACTER_MODULES || !character.has_grade()
    };
    a.flat_map(move |a| b.clone().map(move |b| (a, b)))
        .filter(move |(a, b)| is_near(a + b, modules[0] + modules[1]))
        .flat_map(move |(a, b)| c.clone().map(move |c| [a, b, c]))
        .filter(move |[_, b, c]| is_near(b + c, modules[1] + modules[2]))
}

fn candidates(character: &Character, advance: Advance) -> Vec<Candidate<Pair>> {
    let [bar, space, inner_bar, _] = character.modules;
    let judged = |[a, b, c]: Pair| {
        Candidate::new([a, b, c], advance, |width| character.outcome([a, b, c, width - a - b - c]))
    };
    let pairs = pairs(advance, [bar, space, inner_bar]);
    pairs.filter(|pair| pair.iter().sum::<i32>() < advance.pixels).map(judged).collect()
}

/// Every symbol has its guards, so the risk of a slip counts for more than in a character. Their
/// grade counts for less, and never brings one near to being misread.
fn guard_cost(character: Advance, steady: Outcome, slipped: &[Outcome], slipped_risk: f64) -> f64 {
    let sum = |of: fn(Outcome) -> f64| slipped.iter().copied().map(of).sum::<f64>();
    let risk = steady.risk + slipped_risk * sum(|each| each.risk);
    let loss = if slipped.iter().chain([&steady]).any(|each| each.decodability < NEARLY_MISREAD) {
        NO_GAIN
    } else {
        steady.grade_loss() + SLIPPED_GUARD_GRADE * sum(Outcome::grade_loss)
    };
    if character.has_grade() { risk + GUARD_GRADE * loss } else { risk }
}

/// The start and end guards of most symbols, and those of a UPC-A.
fn outer_guards(character: Advance, size: i16) -> [Pair; 2] {
    let widest_module = f64::from(size + 1) / f64::from(STEPS) / f64::from(CHARACTER_MODULES);
    let judged = |pair: Pair| {
        let [steady, slipped] = [character.pixels, character.slipped()].map(|at| guard(&pair, at));
        (pair, guard_cost(character, steady, &[slipped], 1.0))
    };
    let all: Vec<_> = pairs(character, [1; 3]).map(judged).collect();
    [0.0, if character.has_grade() { ADD_ON_RISK } else { 0.0 }].map(|weight| {
        cheapest(&all, |(pair, cost)| cost + weight * add_on_risk(pair.iter().sum(), widest_module))
            .0
    })
}

fn centre_guard(character: Advance, own: Advance) -> [i32; 4] {
    let all = widths(character, 1)
        .flat_map(|first| pairs(character, [1; 3]).map(move |[a, b, c]| [first, a, b, c]));
    cheapest(all.filter(|widths| widths.iter().sum::<i32>() < own.pixels), |&[first, a, b, c]| {
        let last = own.pixels - first - a - b - c;
        let at = |first, last, beside| guard(&[first, a, b, c, last], beside);
        let slipped = [
            at(first + character.slip, last, character.pixels),
            at(first, last + own.slip, character.pixels),
            at(first, last, character.slipped()),
        ];
        guard_cost(character, at(first, last, character.pixels), &slipped, 0.5)
    })
}
