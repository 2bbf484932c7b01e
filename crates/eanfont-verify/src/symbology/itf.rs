//! Interleaved 2 of 5 (ISO/IEC 16390). With fourteen digits it is an ITF-14.

use eanfont_map::symbology::itf::Piece;
use eanfont_map::{Content, Digit, Symbol, Symbology};

use super::two_widths::Sorted;
use super::{Decoded, Read, Rules};

pub(super) const ITF14: Rules = Rules {
    decoder: Some(read),
    is_well_checked: false,
    has_binding_sizes: true,
    other_quiet_zones: None,
    has_text_like_words: false,
    wide_ratios: Some([2.25, 3.0]),
};

pub(super) const ITF: Rules = Rules {
    decoder: None,
    has_binding_sizes: false,
    has_text_like_words: true,
    wide_ratios: Some([2.0, 3.0]),
    ..ITF14
};

const START: usize = 4;
const STOP: [bool; 3] = [true, false, false];
const PAIR: usize = 10;

fn read(elements: &[f64]) -> Option<Read<Decoded>> {
    let threshold = |pair: &[f64]| pair.iter().sum::<f64>() * 7.0 / 64.0;
    let (start, mut rest) = elements.split_at_checked(START)?;
    let gain = (start[0] - start[1] + start[2] - start[3]) / 4.0;
    let (mut sorted, mut digits) = (Sorted::with_gain(gain), String::new());
    let mut last = threshold(rest.get(..PAIR)?);
    if sorted.push(start, last).contains(&true) {
        return None;
    }
    loop {
        let (stop, after) = rest.split_at_checked(STOP.len())?;
        // A pair can start as the stop does, so only a wide gap tells the end. A carton's length is
        // known, so that a rule or two may stand before its gap.
        let spaces = after.iter().step_by(2).take(if digits.len() == 14 { 3 } else { 1 });
        let is_end =
            after.len() + STOP.len() < PAIR || spaces.into_iter().any(|&it| it > 2.5 * last);
        if is_end && sorted.wide(stop, last) == STOP {
            sorted.push(stop, last);
            break;
        }
        let pair;
        (pair, rest) = rest.split_at_checked(PAIR)?;
        last = threshold(pair);
        let wide = sorted.push(pair, last);
        for first in [0, 1] {
            let own = || wide[first..].iter().step_by(2);
            let is_it = |&digit: &Digit| {
                Piece::Pair(digit, digit).wide_elements().iter().step_by(2).eq(own())
            };
            digits.push(Digit::all().find(is_it)?.char());
        }
    }
    sorted.finish(decoded(&digits)?, START + digits.len() / 2 * PAIR + STOP.len())
}

pub(crate) fn decoded(digits: &str) -> Option<Decoded> {
    match digits.len() {
        14 => Decoded::number(Symbology::Itf14, digits),
        0 => None,
        _ => {
            let symbol = Symbol::new(Symbology::Itf, Content::Text(digits));
            Some(Decoded { symbology: Symbology::Itf, symbol })
        }
    }
}
