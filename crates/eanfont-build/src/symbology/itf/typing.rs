//! Turns a typed ITF-14 that passed its check into the pieces of its mapped text.

use eanfont_map::symbology::itf::Piece;
use eanfont_map::{Digit, Symbology};

use crate::shaping::{class, replace};
use crate::symbology::Glyph::{self, Passed, Wrong};
use crate::symbology::digits::{self, each};
use crate::symbology::{Change, Map, Pass, Rule};

pub(crate) fn passes() -> Vec<Pass> {
    digits::passes(Map::Itf, &[Symbology::Itf14], vec![Pass::Rules(vec![ends()]), pairs()])
}

/// Puts the start and the stop around the digits, which [`pairs`] then joins.
fn ends() -> Rule {
    let [start, stop] = [Piece::Start, Piece::Stop].map(Glyph::Itf);
    let first = replace(Digit::all().map(|digit| (Wrong(digit), [start, Wrong(digit)])));
    let last = replace(Digit::all().map(|digit| (Passed(digit), [Wrong(digit), stop])));
    let rule = Rule::default().change(&each(Wrong), &first);
    let rule = (2..digits::count(Symbology::Itf14)).fold(rule, |rule, _| rule.keep(&each(Wrong)));
    rule.change(&each(Passed), &last)
}

fn pairs() -> Pass {
    let pairs = Piece::all().filter_map(|piece| match piece {
        Piece::Pair(a, b) => Some((vec![Wrong(a), Wrong(b)], Glyph::Itf(piece))),
        _ => None,
    });
    let drawn = class(Piece::all().filter(|&piece| piece != Piece::Stop).map(Glyph::Itf));
    let join = Change::Join(pairs.collect());
    Pass::Rules(vec![Rule::after(&drawn).change(&each(Wrong), &join).keep(&each(Wrong))])
}
