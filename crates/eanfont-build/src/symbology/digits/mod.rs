//! The rules that turn typed digits into a symbol, or into an error that shows.
//!
//! A line break or a change of style gives the font a piece of a number, which it judges alone.
//! Digits that are forced to run from right to left are an error, since every EAN-13 is another
//! valid one backwards. Within a run of Khmer text, HarfBuzz applies none of these rules.
//!
//! For the EAN-8 `9638507?`, where `|` is [`Glyph::End`](super::Glyph::End):
//!
//! | Stage | The line becomes | |
//! |---|---|---|
//! | `delimit` | `9 6 3 8 5 0 7 ? \|` | one cluster, with its end marked |
//! | `check` | `9×3 6×1 3×3 … 7×3 ? \|` | the length gives the weights |
//! | | `9→7 6→3 3→2 … 7→6 4✓` | each glyph carries the sum so far |
//! | | `9✗ 6✗ 3✗ … 7✗ 4✓` | every digit is an error, until it is drawn |
//! | the symbology's | `:JGDI*fahe+` | only a number that ends in ✓ |
//! | `refuse` | | whatever is still as it was typed becomes an error |
//!
//! Mapped text never has a digit before another digit or a sign, so no rule touches it.

mod alphabet;
mod check;
mod delimit;
mod refuse;

pub(crate) use alphabet::{each, each_where};
use eanfont_map::Symbology;

use super::{Map, Pass};

/// All the passes of a font in which digits are one of `symbologies`. `draw` turns a number that
/// passed its check into pieces.
pub(crate) fn passes(map: Map, symbologies: &[Symbology], draw: Vec<Pass>) -> Vec<Pass> {
    let alphabet = alphabet::Alphabet::new(map);
    let mut passes = vec![refuse::backwards(&alphabet)];
    passes.extend(delimit::passes(&alphabet));
    passes.extend(check::passes(&alphabet, symbologies));
    passes.extend(draw);
    passes.push(refuse::pass(&alphabet));
    passes
}

/// How many digits a number has, with its check digit.
pub(crate) fn count(symbology: Symbology) -> usize {
    symbology.digits().expect("only a product's number is typed as digits")
}
