//! Finds where a typed symbol ends, and makes it one cluster.
//!
//! OpenType cannot ask for the end of the text. So an end mark goes after every typed character,
//! and is then joined to the character that follows it. Only the last mark is left, and the joins
//! have merged the clusters.

use super::alphabet::Alphabet;
use crate::shaping::{class, replace};
use crate::symbology::Glyph::{Dashed, End, Hyphen};
use crate::symbology::{Change, Pass, Rule};

pub(super) fn passes(alphabet: &Alphabet) -> Vec<Pass> {
    let (typed, end) = (alphabet.typed(), class([End]));
    let mark_end = replace(typed.iter().map(|&glyph| (glyph, [glyph, End])));
    let mark = vec![
        // A symbol that a stray character touches gets no end, so it is never drawn.
        Rule::after(&end).keep(&typed).followed_by(&alphabet.strays()),
        Rule::after(&end).change(&typed, &mark_end),
        Rule::default().change(&alphabet.digits(), &mark_end).followed_by(&typed),
    ];

    let figures = alphabet.figures.iter();
    let dashed = figures.map(|&(figure, glyph)| (vec![End, Hyphen, End, glyph], Dashed(figure)));
    let plain = typed.iter().map(|&glyph| (vec![End, glyph], glyph));
    vec![Pass::Rules(mark), Pass::Everywhere(Change::Join(dashed.chain(plain).collect()))]
}
