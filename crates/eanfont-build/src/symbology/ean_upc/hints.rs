//! The hinting of EAN and UPC: each pair of bars takes the widths that were found for its size.

use std::ops::Range;

use eanfont_map::symbology::ean_upc::{Piece, Set};

use super::misread::CHARACTER_MODULES;
use super::placement::{CENTRE_MODULES, CENTRE_ROWS, Pattern, ROWS, SIZES};
use crate::geometry::Grid;
use crate::hinting::assembler::Code;
use crate::hinting::names::*;
use crate::hinting::prep::{look_up, opening_end};
use crate::hinting::value::{Value, Whole, pixels, whole};

/// In pixels of a character. At these sizes an add-on's start and separators end as if they were
/// rounded in the characters' direction, since the widths allow for slips in that direction alone.
/// Smaller add-ons would then fail even where nothing slips, and larger ones need no help.
const ADD_ON_SIZES: Range<i16> = 15..28;

/// Looks up the widths for this size.
pub(crate) fn prepare(code: &mut Code, grid: &Grid) {
    look_up(code, grid.module * CHARACTER_MODULES, &ROWS, SIZES);
    code.set(ADD_ON_ROUNDING, pixels(0.5));
    code.when(X.get().count(1).within(&ADD_ON_SIZES), |code| {
        let round = |by| move |code: &mut Code| code.set(ADD_ON_ROUNDING, pixels(by));
        code.either(X.get().below(CHARACTER.get()), round(0.75), round(0.25));
    });

    centre_by_distances(code, grid);
    code.measure(X, grid.module * CENTRE_MODULES);
    code.set(CENTRE_SIZE, SIZE.get() + X.get().count(2));
    CENTRE_ROWS.load(code, CENTRE_SIZE, CENTRE_ROW);
}

/// The centre guard's widths at a size without a row. A slip lands in either outer space, so the
/// distance across each is the one that is true on average. Takes a character's exact width in `X`.
fn centre_by_distances(code: &mut Code, grid: &Grid) {
    code.measure(DISTANCE, grid.module * 2);
    // Where the first bar ends. The character before it ends at its rounded advance.
    code.set(RIGHT, (DISTANCE.get() + CHARACTER.get() - X.get()).rounded());
    // Where the first bar starts, which is one distance before the second.
    code.measure(X, grid.module * 3);
    code.set(LEFT, X.get().rounded() - DISTANCE.get().rounded());
    let bar = || RIGHT.get() - LEFT.get();
    for (at, width) in (0..).zip([LEFT.get(), bar(), DISTANCE.get().rounded() - bar(), bar()]) {
        code.set_cell(whole(CENTRE_ROW + at), width);
    }
}

/// Sets the bars of a piece.
pub(crate) fn piece(code: &mut Code, piece: Piece) {
    // Pairs hold to the glyph's edge that touches a bar of its own, so that a slip only ever
    // changes a space.
    let widths = |pattern: Pattern| -> Value<Whole> { whole(ROW + pattern.place()) };
    let character = |set, digit| widths(Pattern::Character(set, digit));
    let guard = || widths(Pattern::Guard);
    let add_on_end = || (EXACT_ADVANCE.get() + ADD_ON_ROUNDING.get()).floor();
    match piece {
        Piece::Character(Set::C, digit) => {
            code.call(PAIR_FROM, (character(Set::C, digit), pixels(0.0)));
        }
        Piece::Character(set, digit) | Piece::AddOnCharacter(set, digit) => {
            code.call(PAIR_UP_TO, (character(set, digit), ADVANCE.get()));
        }
        Piece::Lead(_) | Piece::StartGuard | Piece::UpcEStart => {
            code.call(PAIR_UP_TO, (guard(), opening_end()));
        }
        Piece::CentreGuard => centre_bars(code, &[1, 3]),
        Piece::EndGuard => code.call(PAIR_FROM, (guard(), pixels(0.0))),
        Piece::UpcAFirst(digit) => {
            code.call(PAIR_UP_TO, (widths(Pattern::UpcAGuard), opening_end() - CHARACTER.get()));
            code.call(PAIR_UP_TO, (character(Set::A, digit), opening_end()));
        }
        Piece::UpcALast(digit) => {
            code.call(PAIR_FROM, (character(Set::C, digit), pixels(0.0)));
            code.call(PAIR_FROM, (widths(Pattern::UpcAGuard), CHARACTER.get()));
        }
        // It starts as a centre guard does, and its third bar mirrors the first.
        Piece::UpcEEnd(_) => centre_bars(code, &[1, 3, 1]),
        Piece::AddOnStart | Piece::ClassicAddOnStart => {
            code.call(BARS_UP_TO, (whole(2), add_on_end()));
        }
        Piece::AddOnSeparator | Piece::ClassicAddOnSeparator => {
            code.call(BARS_UP_TO, (whole(1), add_on_end()));
        }
        // The other pieces have no bars, or are an ITF's.
        _ => {}
    }
}

/// Sets bars whose widths are at these `places` of the centre guard's row, with its spaces.
fn centre_bars(code: &mut Code, places: &[i16]) {
    let width = |at| whole(CENTRE_ROW + at).cell();
    code.set(X, width(0));
    for &at in places {
        code.call(SET_BAR, (X.get(), X.get() + width(at)));
        code.set(X, X.get() + width(at) + width(2));
    }
}
