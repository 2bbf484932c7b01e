//! The widths of each symbol's bars and spaces.

use super::sets::{Set, add_on_sets, ean13_sets, upce_sets};
use crate::symbology::widths::BarWidths;
use crate::{AddOn, Digit, Number, Symbology};

const GUARD: [u8; 3] = [1; 3];
const CENTRE_GUARD: [u8; 5] = [1; 5];
const UPCE_END_GUARD: [u8; 6] = [1; 6];
const ADD_ON_START: &[u8] = &[1, 1, 2];
const ADD_ON_SEPARATOR: &[u8] = &[1, 1];
const ADD_ON_QUIET_ZONE: u8 = 5;

pub(super) fn of(number: Number, add_on: Option<AddOn>) -> BarWidths {
    let digits = number.digits();
    let mut bars = match number.symbology() {
        // The first digit has no bars: it chooses the sets of the left half.
        Symbology::Ean13 => halves([11, 7], &ean13_sets(digits[0]), &digits[1..]),
        Symbology::UpcA => halves([9, 9], &[Set::A; 6], digits),
        Symbology::UpcE => upce(digits),
        _ => halves([7, 7], &[Set::A; 4], digits),
    };
    if let Some(add_on) = add_on {
        push_add_on(&mut bars, add_on.digits());
    }
    bars
}

/// Two halves between guards: the left in `sets`, and the right in set C.
fn halves(quiet_zones: [u8; 2], sets: &[Set], digits: &[Digit]) -> BarWidths {
    let mut bars = BarWidths::new(quiet_zones);
    bars.push(&GUARD);
    push_characters(&mut bars, sets, digits);
    bars.push(&CENTRE_GUARD);
    push_characters(&mut bars, &[Set::C; 6], &digits[sets.len()..]);
    bars.push(&GUARD);
    bars
}

/// The first and last digits have no bars: the check digit chooses the sets of the six between.
fn upce(digits: &[Digit]) -> BarWidths {
    let mut bars = BarWidths::new([9, 7]);
    bars.push(&GUARD);
    push_characters(&mut bars, &upce_sets(digits[7]), &digits[1..]);
    bars.push(&UPCE_END_GUARD);
    bars
}

/// As in the fonts, the gap is one module more than the main symbol's quiet zone.
fn push_add_on(bars: &mut BarWidths, digits: &[Digit]) {
    bars.push_gap(bars.quiet_zones()[1] + 1, ADD_ON_QUIET_ZONE);
    let mut before = ADD_ON_START;
    for (set, &digit) in add_on_sets(digits).iter().zip(digits) {
        bars.push(before);
        bars.push(&set.widths(digit));
        before = ADD_ON_SEPARATOR;
    }
}

fn push_characters(bars: &mut BarWidths, sets: &[Set], digits: &[Digit]) {
    sets.iter().zip(digits).for_each(|(set, &digit)| bars.push(&set.widths(digit)));
}
