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

    code.measure(X, grid.module * CENTRE_MODULES);
    code.set(CENTRE_SIZE, SIZE.get() + X.get().count(2));
    // A size without a row needs the centre guard's first space too.
    code.set_cell(whole(CENTRE_ROW), MODULE.get().rounded());
    CENTRE_ROWS.load(code, CENTRE_SIZE, CENTRE_ROW);
}

/// Sets the bars of a piece.
pub(crate) fn piece(code: &mut Code, piece: Piece) {
    // Pairs hold to the glyph's edge that touches a bar of its own, so that a slip only ever
    // changes a space.
    let widths = |pattern: Pattern| -> Value<Whole> { whole(ROW + pattern.place()) };
    let character = |set, digit| widths(Pattern::Character(set, digit));
    let guard = || widths(Pattern::Guard);
    let add_on_end = || (EXACT_ADVANCE.get() + ADD_ON_ROUNDING.get()).floor();
    let centre = |at| whole(CENTRE_ROW + at).cell();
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
        Piece::CentreGuard => code.call(PAIR_FROM, (whole(CENTRE_ROW + 1), centre(0))),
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
        Piece::UpcEEnd(_) => {
            let by_row = |code: &mut Code| {
                code.call(PAIR_FROM, (whole(CENTRE_ROW + 1), centre(0)));
                let left = || X.get() + centre(3) + centre(2);
                code.call(SET_BAR, (left(), left() + centre(1)));
            };
            code.either(HAS_ROW.get(), by_row, |code| code.call(BARS_FROM, (whole(3), centre(0))));
        }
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
