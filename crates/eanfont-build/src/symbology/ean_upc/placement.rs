//! The best whole-pixel widths for each character and guard of EAN and UPC, at each size.

use std::ops::Range;
use std::sync::LazyLock;

use eanfont_map::Digit;
use eanfont_map::symbology::ean_upc::Set;

use super::misread::{CHARACTER_MODULES, Character, add_on_risk, guard};
use crate::hinting::choice::{Candidate, Chances, Choice, choose};
use crate::hinting::cost::{Outcome, cheapest};
use crate::hinting::slip::{Advance, STEPS, exact};
use crate::hinting::table::Table;

/// The sizes that have a row, in half pixels of a character: from the first that rounds to one
/// pixel a module, up to six. From there on, rounding the edge distances earns grade A, or
/// now and then a B with a slip.
pub(super) const SIZES: Range<i16> = 13..84;
pub(super) const CENTRE_MODULES: i32 = 5;

/// What a symbol that keeps C through its slips is worth, beside one that is an A without slips.
const WORTH_OF_C: f64 = 3.0;
/// In pixels of a character, a little under 80 % at 300 dpi. From there on no A is given up, so
/// that such a printer has it at every retail size where nothing slips.
const ALWAYS_A: f64 = 21.75;

/// How much these count beside a guard's own risk.
const GUARD_GRADE: f64 = 0.3;
const ADD_ON_RISK: f64 = 0.3;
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

/// The characters' widths at each size, from the smallest up.
static CHOICES: LazyLock<Vec<Choice<Pair>>> = LazyLock::new(|| {
    let characters: Vec<_> = characters().map(|(set, digit)| Character::new(set, digit)).collect();
    let choices = |advance: Advance| {
        let judged: Vec<_> = characters.iter().map(|own| candidates(own, advance)).collect();
        choose(advance, &judged, worth)
    };
    SIZES.map(|size| Advance::new(CHARACTER_MODULES, size)).flat_map(choices).collect()
});

/// The widths of every [`Pattern`].
pub(super) static ROWS: LazyLock<Table> = LazyLock::new(|| {
    let row = |choice: &Choice<Pair>| {
        let guards = outer_guards(choice.size, choice.slipped_grade).map(|(pair, _)| pair);
        let pairs = choice.widths.iter().copied().chain(guards);
        (choice.size, [choice.opening_eighths].into_iter().chain(pairs.flatten()).collect())
    };
    CHOICES.iter().map(row).collect()
});

/// The centre guard's first space and its pair. It has an advance of its own, so its sizes are the
/// sum of a character's size and its own half pixels.
pub(super) static CENTRE_ROWS: LazyLock<Table> = LazyLock::new(|| {
    let rows = |&Choice { size, slipped_grade, .. }: &Choice<Pair>| {
        // Where both counts rise at once, a rasteriser's rounding can still see one rise first. So
        // a size reaches up to the count at which the next one starts, and no sum is left out.
        let own = |size| size * 2 * CENTRE_MODULES as i16 / (STEPS * CHARACTER_MODULES as i16);
        (own(size)..=own(size + 1))
            .map(move |own| (size + own, centre_guard(size, own, slipped_grade).0.into()))
    };
    CHOICES.iter().flat_map(rows).collect()
});

/// Of a whole symbol, which has the grade of its worst part. So the characters risk nothing for an
/// A that the guards cannot reach.
fn worth(size: i16, slipped_grade: f64, characters: Chances) -> f64 {
    let [(_, outer), _] = outer_guards(size, slipped_grade);
    let (_, centre) = centre_guard(size, (2.0 * centre_advance(size)) as i16, slipped_grade);
    let symbol = characters.and(outer).and(centre).and(outer);
    symbol.worth(if exact(size) < ALWAYS_A { WORTH_OF_C } else { 1.0 })
}

fn character_at(size: i16) -> Advance {
    Advance::new(CHARACTER_MODULES, size * 2 / STEPS)
}

/// The centre guard's exact advance in pixels.
fn centre_advance(size: i16) -> f64 {
    exact(size) * f64::from(CENTRE_MODULES) / f64::from(CHARACTER_MODULES)
}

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
/// grade counts for less, and never brings one near to being misread. Each of the `slips` is how
/// often it comes, and how the guard then fares.
fn guard_cost(
    character: Advance,
    steady: Outcome,
    slips: &[(f64, Outcome)],
    slipped_risk: f64,
    slipped_grade: f64,
) -> f64 {
    let slipped = || slips.iter().map(|&(_, outcome)| outcome);
    let risk = steady.risk + slipped_risk * slipped().map(|each| each.risk).sum::<f64>();
    let loss = if slipped().chain([steady]).any(|each| each.decodability < NEARLY_MISREAD) {
        NO_GAIN
    } else {
        steady.grade_loss() + slipped_grade * slipped().map(Outcome::grade_loss).sum::<f64>()
    };
    if character.has_grade() { risk + GUARD_GRADE * loss } else { risk }
}

/// The start and end guards of most symbols, and those of a UPC-A.
fn outer_guards(size: i16, slipped_grade: f64) -> [(Pair, Chances); 2] {
    let character = character_at(size);
    let widest_module = f64::from(size + 1) / f64::from(STEPS) / f64::from(CHARACTER_MODULES);
    let judged = |pair: Pair| {
        let [steady, slipped] = [character.pixels, character.slipped()].map(|at| guard(&pair, at));
        let slips = [(character.slips(exact(size)), slipped)];
        let cost = guard_cost(character, steady, &slips, 1.0, slipped_grade);
        (cost, (pair, Chances::new(steady, &slips)))
    };
    let all: Vec<_> = pairs(character, [1; 3]).map(judged).collect();
    [0.0, if character.has_grade() { ADD_ON_RISK } else { 0.0 }].map(|weight| {
        let risk = |pair: &Pair| add_on_risk(pair.iter().sum(), widest_module);
        cheapest(&all, |(cost, (pair, _))| cost + weight * risk(pair)).1
    })
}

/// The first four widths, where the guard's own advance has so many `half_pixels`.
fn centre_guard(size: i16, half_pixels: i16, slipped_grade: f64) -> ([i32; 4], Chances) {
    let (character, own) = (character_at(size), Advance::new(CENTRE_MODULES, half_pixels));
    let judged = |[first, a, b, c]: [i32; 4]| {
        let last = own.pixels - first - a - b - c;
        let at = |first, last, beside| guard(&[first, a, b, c, last], beside);
        let (steady, often) = (at(first, last, character.pixels), character.slips(exact(size)));
        // A slip lands in either outer space, or in a character by which the guard is measured.
        let slips = [
            (often, at(first + character.slip, last, character.pixels)),
            (own.slips(centre_advance(size)), at(first, last + own.slip, character.pixels)),
            (often, at(first, last, character.slipped())),
        ];
        let cost = guard_cost(character, steady, &slips, 0.5, slipped_grade);
        (cost, ([first, a, b, c], Chances::new(steady, &slips)))
    };
    let all = widths(character, 1)
        .flat_map(|first| pairs(character, [1; 3]).map(move |[a, b, c]| [first, a, b, c]));
    let all = all.filter(|widths| widths.iter().sum::<i32>() < own.pixels);
    cheapest(all.map(judged), |(cost, _)| *cost).1
}
