//! The hinting of ITF-14: every narrow element alike, and every wide one.

use eanfont_map::symbology::itf::Piece;

use crate::geometry::Grid;
use crate::hinting::assembler::Code;
use crate::hinting::fpgm::interleave;
use crate::hinting::names::*;
use crate::hinting::value::{Pixels, Value, pixels};

/// Below two pixels a module, rounding blurs narrow and wide. There the wide elements grow at the
/// narrow ones' cost, to near the ratio of 3 that the standard allows.
pub(crate) fn prepare(code: &mut Code, grid: &Grid) {
    const RATIO: f32 = 2.875;
    let share = |of: Value<Pixels>, parts: f32, whole: f32| of.scaled(pixels(parts), pixels(whole));
    code.set(NARROW, MODULE.get());
    code.measure(X, grid.module * 6 + grid.wide * 4);
    code.when(NARROW.get().below(pixels(2.0)), |code| {
        code.set(NARROW, share(X.get(), 1.0, 6.0 + 4.0 * RATIO).max(pixels(1.0)));
    });
    code.set(WIDENING, share(X.get() - share(NARROW.get(), 10.0, 1.0), 1.0, 4.0));
}

/// Sets the bars of a piece.
pub(crate) fn piece(code: &mut Code, piece: Piece) {
    let elements = piece.wide_elements();
    let from = match piece {
        Piece::Start => {
            let width = NARROW.get().scaled(pixels(elements.len() as f32), pixels(1.0));
            ADVANCE.get() - width.rounded()
        }
        Piece::Pair(..) | Piece::Stop => pixels(0.0),
    };
    interleave(code, from, &elements);
}
