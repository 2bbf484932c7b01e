//! The hinting of Code 39: every narrow element alike, and every wide one. The gap after a
//! character, which no scanner measures closely, takes what is left over.

use super::pieces::Piece;
use crate::geometry::Grid;
use crate::hinting::assembler::Code;
use crate::hinting::fpgm::interleave;
use crate::hinting::names::*;
use crate::hinting::value::pixels;

/// Shares out a character's pixels among six narrow elements, three wide ones and the gap.
pub(crate) fn prepare(code: &mut Code, grid: &Grid) {
    // With a slip, a character has only the whole pixels of its advance.
    code.measure(X, grid.module * 7 + grid.wide * 3);
    code.set(CHARACTER, X.get().floor());
    // A wide element is at least two narrow ones (ISO/IEC 16388), which makes 13 in all.
    let most = CHARACTER.get().over(pixels(13.0)).floor();
    code.set(NARROW, MODULE.get().rounded().min(most).max(pixels(1.0)));
    let gap = (NARROW.get() - pixels(1.0)).max(pixels(1.0));
    let spare = CHARACTER.get() - gap - NARROW.get().scaled(pixels(9.0), pixels(1.0));
    code.set(WIDENING, spare.over(pixels(3.0)).floor());
}

/// Sets the bars of a piece.
pub(crate) fn piece(code: &mut Code, piece: Piece) {
    let from = match piece {
        Piece::Start => EXACT_ADVANCE.get().floor() - CHARACTER.get(),
        Piece::Character(_) | Piece::Stop => pixels(0.0),
    };
    interleave(code, from, &piece.wide_elements());
}
