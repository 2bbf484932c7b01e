//! The program that runs once for each size.

use std::ops::Range;

use super::assembler::{Code, Control};
use super::names::*;
use super::slip::STEPS;
use super::table::Table;
use super::value::{Pixels, Value, flag, pixels};
use crate::geometry::{Grid, Units};

pub(super) fn prepare(grid: &Grid) -> Code {
    let mut code = Code::default();
    code.switch_on(Control::NativeClearType);
    code.control_dropouts();
    code.measure(MODULE, grid.module);
    code.measure(EXACT_REDUCTION, grid.whole_reduction());
    code.measure(X, grid.reduction[0]);
    code.set(LEFT_REDUCTION, X.get().rounded());
    code.set(RIGHT_REDUCTION, EXACT_REDUCTION.get().rounded() - LEFT_REDUCTION.get());
    code.set(HAS_ROW, flag(false));
    code.set(HAS_DISTANCES, flag(false));
    // Where seven modules round to fewer than seven pixels, there are too few for the bars.
    code.measure(X, grid.module * 7);
    code.when(X.get().below(pixels(6.5)), |code| code.switch_on(Control::NoHinting));
    code
}

/// Measures a character, and looks up its row in `rows`, which cover a range of its `half_pixels`.
/// Leaves the character's exact width in `X`.
pub(crate) fn look_up(code: &mut Code, character: Units, rows: &Table, half_pixels: Range<i16>) {
    code.measure(X, character);
    code.set(SIZE, X.get().count(STEPS));
    code.set(CHARACTER, X.get().rounded());
    code.set(HAS_ROW, X.get().count(2).within(&half_pixels));
    code.set(OPENING_EIGHTHS, pixels(4.0));
    rows.load(code, SIZE, OPENING_EIGHTHS.0);
}

/// Where the bars of the glyph that opens a symbol end.
pub(crate) fn opening_end() -> Value<Pixels> {
    (EXACT_ADVANCE.get() + OPENING_EIGHTHS.get().over(pixels(8.0))).floor()
}
