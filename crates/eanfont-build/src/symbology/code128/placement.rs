//! The best whole pixels for Code 128's edge distances, at each size.
//!
//! A character is decoded and graded by four same-kind edge distances of two to seven modules. None
//! constrains another, so six widths place all the characters. Only the stop has widths of its own.

use std::ops::{Range, RangeInclusive};
use std::sync::LazyLock;

use eanfont_map::symbology::code128::{STOP, widths};

use crate::hinting::choice::{Candidate, choose};
use crate::hinting::cost::{Outcome, cheapest, decodability, least, risk};
use crate::hinting::slip::Advance;
use crate::hinting::table::Table;

pub(super) const CHARACTER_MODULES: i32 = 11;
/// The sizes that have a row, in half pixels of a character: from under one pixel a module, up to
/// six. From there on, rounding the edge distances earns grade A.
pub(super) const SIZES: Range<i16> = 20..132;
const DISTANCES: RangeInclusive<i32> = 2..=7;
/// Where the stop's seven widths stand in a row, after the distances.
pub(super) const STOP_PLACE: i16 = 6;

/// Decodability's limit for the error of a character's three bars together, in modules (ISO/IEC
/// 15417).
const BAR_SUM_TOLERANCE: f64 = 1.75;
/// The decodability that the stop gives up, to be one module nearer to its true width.
const STRETCH: f64 = 0.2;
/// What a symbol that keeps C through its slips is worth, beside one that is an A without slips.
const WORTH_OF_C: f64 = 1.4;

pub(super) static ROWS: LazyLock<Table> = LazyLock::new(|| {
    let rows = |advance: Advance| {
        let stop = stop(advance);
        let judged: Vec<_> = DISTANCES.map(|modules| candidates(modules, advance)).collect();
        choose(advance, &judged, |_, _, chances| chances.worth(WORTH_OF_C)).map(move |choice| {
            (choice.size, [&[choice.opening_eighths], &choice.widths[..], &stop].concat())
        })
    };
    SIZES.map(|size| Advance::new(CHARACTER_MODULES, size)).flat_map(rows).collect()
});

/// The whole pixels on either side of so many modules.
fn around(modules: i32, advance: Advance) -> [i32; 2] {
    let below = (modules * advance.pixels / CHARACTER_MODULES).max(modules);
    [below, below + 1]
}

/// How many modules `pixels` are off, in a character of `width` pixels.
fn error(pixels: i32, modules: i32, width: i32) -> f64 {
    f64::from(pixels * CHARACTER_MODULES) / f64::from(width) - f64::from(modules)
}

fn candidates(modules: i32, advance: Advance) -> Vec<Candidate<i32>> {
    let judged = |pixels| {
        let at = |width| {
            let decodability = decodability(error(pixels, modules, width));
            Outcome { risk: risk(decodability / 2.0), decodability }
        };
        Candidate::new(pixels, advance, at)
    };
    around(modules, advance).map(judged).into()
}

/// The stop is read from both ends. It lies within one glyph, so it never slips.
fn stop(advance: Advance) -> [i32; 7] {
    let modules: [i32; 7] = std::array::from_fn(|at| widths(STOP)[at].into());
    // Each bit of a choice rounds one element down or up.
    let chosen =
        |bits: usize| std::array::from_fn(|at| around(modules[at], advance)[bits >> at & 1]);
    cheapest((0..1 << modules.len()).map(chosen), |pixels: &[i32; 7]| {
        let forwards = margin(pixels, &modules, [0, 1, 2, 3, 4, 5]);
        let backwards = margin(pixels, &modules, [6, 5, 4, 3, 2, 1]);
        // It must not look like a character of another size, or eat into the quiet zone.
        let stretch = error(pixels.iter().sum(), modules.iter().sum(), advance.pixels).abs();
        STRETCH * stretch - forwards.min(backwards)
    })
}

/// The decodability of the character whose six elements are at `places`.
fn margin(pixels: &[i32; 7], modules: &[i32; 7], places: [usize; 6]) -> f64 {
    let width = places.iter().map(|&at| pixels[at]).sum();
    let errors = places.map(|at| error(pixels[at], modules[at], width));
    let bars = 1.0 - (errors[0] + errors[2] + errors[4]).abs() / BAR_SUM_TOLERANCE;
    least(errors[..5].windows(2).map(|two| decodability(two[0] + two[1]))).min(bars)
}
