//! Weighs the digits of a well-formed number, sums them, and tests the check digit.

use std::collections::BTreeSet;

use eanfont_map::number::check::{completing, weight};
use eanfont_map::number::upce::RULES as UPCE_RULES;
use eanfont_map::symbology::ean_upc::ADD_ON_WEIGHTS;
use eanfont_map::{Digit, Symbology};

use super::alphabet::{Alphabet, each};
use super::count;
use crate::shaping::{class, replace};
use crate::symbology::Glyph::{self, AddOnFollows, End, Passed, Summed, Total, Weighted, Wrong};
use crate::symbology::{Change, Class, Pass, Rule};

/// A number that may be typed.
struct NumberFormat {
    /// The digits allowed in each place before the check digit, and their weight.
    body: Vec<(Class, u32)>,
    check: Class,
    takes_add_on: bool,
}

pub(super) fn passes(alphabet: &Alphabet, symbologies: &[Symbology]) -> Vec<Pass> {
    let formats: Vec<_> = symbologies.iter().flat_map(|&kind| formats(alphabet, kind)).collect();
    let mut weights: BTreeSet<_> =
        formats.iter().flat_map(|f| &f.body).map(|place| place.1).collect();
    let mut passes = Vec::new();
    if formats.iter().any(|format| format.takes_add_on) {
        weights.extend(ADD_ON_WEIGHTS);
        passes.push(weigh_add_ons(alphabet));
    }
    let summed = Digit::all().flat_map(|sum| Digit::all().map(move |digit| (sum, digit)));
    passes.extend([
        weigh_numbers(alphabet, &formats),
        sum(alphabet, &weights),
        Pass::Everywhere(replace(summed.map(|(sum, digit)| (Summed(sum, digit), [Wrong(digit)])))),
        Pass::Everywhere(Change::Join(
            Digit::all().map(|digit| (vec![Passed(digit), End], Passed(digit))).collect(),
        )),
    ]);
    passes
}

fn formats(alphabet: &Alphabet, symbology: Symbology) -> Vec<NumberFormat> {
    let len = count(symbology) - 1;
    let any_digits = || NumberFormat {
        body: (0..len).map(|place| (alphabet.digits(), weight(place, len))).collect(),
        check: alphabet.digits_and_query(),
        takes_add_on: symbology.takes_add_on(),
    };
    match symbology {
        // Hyphens only after 978 or 979: the tail of a wrapped number must not pass as a whole one.
        Symbology::Ean13 => {
            let mut isbn = any_digits();
            let prefix = [9..=9, 7..=7, 8..=9];
            for (place, (digits, _)) in isbn.body.iter_mut().enumerate() {
                *digits = match prefix.get(place) {
                    Some(range) => alphabet.digits_where(|digit| range.contains(&digit)),
                    None => class(alphabet.digit_spellings().map(|(_, glyph)| glyph)),
                };
            }
            isbn.check = class(alphabet.spellings().map(|(_, glyph)| glyph));
            vec![any_digits(), isbn]
        }
        // With 0 in front, eight digits could as well be a UPC-E.
        Symbology::Ean8 => {
            let mut format = any_digits();
            format.body[0].0 = alphabet.digits_where(|digit| digit != 0);
            vec![format]
        }
        // Its check digit is that of the long form, so each digit weighs what it does there.
        Symbology::UpcE => Vec::from(UPCE_RULES.map(|rule| {
            let long = count(Symbology::UpcA) - 1;
            let body = rule.places.iter().enumerate().map(|(place, place_in_long)| {
                let digits = alphabet.digits_where(|digit| match place {
                    0 => digit == 0,
                    6 => rule.last.contains(&digit),
                    _ => place != rule.least.0 || digit >= rule.least.1,
                });
                (digits, place_in_long.map_or(0, |place| weight(place, long)))
            });
            NumberFormat { body: body.collect(), ..any_digits() }
        })),
        // Any other number has no rule but its length and its check digit.
        _ => vec![any_digits()],
    }
}

/// Adds `places` to a rule. The first digit starts the sum, and the others get their weights.
fn weighed(alphabet: &Alphabet, rule: Rule, places: &[(Class, u32)]) -> Rule {
    places.iter().enumerate().fold(rule, |rule, (place, (digits, weight))| {
        let change = replace(alphabet.digit_spellings().map(|(digit, glyph)| match place {
            0 => (glyph, [added(Digit::ZERO, *weight, digit)]),
            _ => (glyph, [Weighted(*weight as u8, digit)]),
        }));
        rule.change(digits, &change)
    })
}

fn added(sum: Digit, weight: u32, digit: Digit) -> Glyph {
    Summed(Digit::last_of(u32::from(sum.get()) + weight * u32::from(digit.get())), digit)
}

fn weigh_add_ons(alphabet: &Alphabet) -> Pass {
    let figure = class(alphabet.spellings().map(|(_, glyph)| glyph));
    let mark = replace([(alphabet.plus, [AddOnFollows])]);
    let places = ADD_ON_WEIGHTS.map(|weight| (alphabet.digits(), weight));
    Pass::Rules(Vec::from([2, 5].map(|len| {
        let rule = Rule::after(&figure).change(&class([alphabet.plus]), &mark);
        weighed(alphabet, rule, &places[..len]).followed_by(&class([End]))
    })))
}

fn weigh_numbers(alphabet: &Alphabet, formats: &[NumberFormat]) -> Pass {
    // A number starts its word. Some shapers come back to the check digit of one that is weighed,
    // but a lone figure fits no format.
    let inside_a_word = Rule::after(&class(alphabet.word())).keep(&alphabet.digits());
    let whole = formats.iter().map(|format| {
        let ends = [End, AddOnFollows].into_iter().take(1 + usize::from(format.takes_add_on));
        let rule = weighed(alphabet, Rule::default(), &format.body);
        rule.keep(&format.check).followed_by(&class(ends))
    });
    Pass::Rules([inside_a_word].into_iter().chain(whole).collect())
}

/// One rule for each sum so far.
fn sum(alphabet: &Alphabet, weights: &BTreeSet<u32>) -> Pass {
    let rules = Digit::all().map(|sum| {
        let terms = weights.iter().flat_map(|&weight| {
            Digit::all().map(move |d| (Weighted(weight as u8, d), added(sum, weight, d)))
        });
        // A figure without a weight is the check digit.
        let right = completing(sum.get().into());
        let checks = alphabet.spellings().map(|(figure, glyph)| match figure {
            Some(digit) if digit != right => (glyph, Wrong(digit)),
            _ => (glyph, Passed(right)),
        });
        let steps: Vec<_> = terms.chain(checks).chain([(End, Total(sum))]).collect();
        Rule::after(&each(|digit| Summed(sum, digit))).change(
            &class(steps.iter().map(|step| step.0)),
            &replace(steps.iter().map(|&(from, to)| (from, [to]))),
        )
    });
    Pass::Rules(rules.collect())
}
