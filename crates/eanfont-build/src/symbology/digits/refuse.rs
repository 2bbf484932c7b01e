//! Turns every word that still holds typed digits into an error with no bars.

use eanfont_map::Digit;

use super::alphabet::{Alphabet, each};
use crate::shaping::{class, replace};
use crate::symbology::Glyph::{AddOnFollows, Dashed, Point, Spoiled, Wrong};
use crate::symbology::{Pass, Rule};

/// How far into a word typed digits are looked for. It covers a whole EAN-13 of mapped text with a
/// typed add-on. Letters further ahead of the digits keep their bars.
const REACH: usize = 16;

/// A shaper reverses digits that it must set from right to left, and every EAN-13 is as valid
/// backwards, as another product.
pub(super) fn backwards(alphabet: &Alphabet) -> Pass {
    let digits = alphabet.figures.iter().filter_map(|&(figure, glyph)| Some((glyph, figure?)));
    Pass::RightToLeft(replace(digits.map(|(glyph, digit)| (glyph, [Wrong(digit)]))))
}

pub(super) fn pass(alphabet: &Alphabet) -> Pass {
    let (word, digits) = (class(alphabet.word()), alphabet.digits());
    let refuse = replace(alphabet.word().map(|glyph| {
        let digit = alphabet.digit_spellings().find(|spelling| spelling.1 == glyph);
        (glyph, [digit.map_or(Spoiled, |(digit, _)| Wrong(digit))])
    }));
    // What follows a digit in typed text, and never in mapped text.
    let dashed = Digit::all().map(Some).chain([None]).map(Dashed);
    let sequel = class(alphabet.typed().iter().copied().chain(dashed).chain([Point, AddOnFollows]));
    let refused = class(each(Wrong).iter().copied().chain([Spoiled]));

    let mut rules = vec![
        Rule::after(&refused).change(&word, &refuse),
        Rule::default().change(&digits, &refuse).followed_by(&sequel),
        // The search ahead starts only where a word does.
        Rule::after(&word).keep(&word),
    ];
    rules.extend((0..REACH).map(|between| {
        let rule = Rule::default().change(&word, &refuse);
        let rule = (0..between).fold(rule, |rule, _| rule.followed_by(&word));
        rule.followed_by(&digits).followed_by(&sequel)
    }));
    Pass::Rules(rules)
}
