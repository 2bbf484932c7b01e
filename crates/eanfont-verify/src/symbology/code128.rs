//! Code 128 and GS1-128 (ISO/IEC 15417).

use std::ops::RangeInclusive;

use eanfont_map::symbology::code128::{FNC1, START_A, START_C, STOP, check_value, widths};
use eanfont_map::{Symbol, Symbology};

use super::elements::{distances, margin};
use super::{Decoded, Read, Rules};

pub(super) const CODE128: Rules = Rules {
    decoder: Some(read),
    is_well_checked: true,
    has_binding_sizes: false,
    other_quiet_zones: None,
    has_text_like_words: false,
    wide_ratios: None,
};

pub(super) const GS1_128: Rules = Rules { decoder: None, has_binding_sizes: true, ..CODE128 };

const ELEMENTS: usize = 6;
const MODULES: f64 = 11.0;

fn read(elements: &[f64]) -> Option<Read<Decoded>> {
    let (mut values, mut decodability) = (Vec::new(), 1.0_f64);
    while values.last() != Some(&STOP) {
        let allowed = if values.is_empty() { START_A..=START_C } else { 0..=STOP };
        let (value, margin) = character(elements.get(values.len() * ELEMENTS..)?, allowed)?;
        values.push(value);
        decodability = decodability.min(margin);
    }
    let [checked @ .., check, _] = &values[..] else { return None };
    if checked.len() < 2 || check_value(checked) != *check {
        return None;
    }
    let ideal = Vec::from_iter(values.iter().flat_map(|&value| widths(value)).copied());
    let own = elements.get(..ideal.len())?;
    // A scanner that comes from the right meets the stop first, with its last bar.
    let stop = Vec::from_iter(own.iter().rev().take(ELEMENTS).copied());
    let ideal_stop = Vec::from_iter(ideal.iter().rev().take(ELEMENTS).copied());
    decodability = decodability.min(margin(&distances::<4>(&stop, MODULES), &ideal_stop)?);

    let symbology = if values[1] == FNC1 { Symbology::Gs1_128 } else { Symbology::Code128 };
    let content = Decoded { symbology, symbol: Symbol::from_code128_values(&values) };
    Read::fit(content, own, &ideal, decodability, |_| true)
}

/// The value of the first character, and its margin.
fn character(elements: &[f64], mut allowed: RangeInclusive<u8>) -> Option<(u8, f64)> {
    let own = elements.get(..ELEMENTS)?;
    let distances = distances::<4>(own, MODULES);
    let (value, margin) = allowed.find_map(|v| Some((v, margin(&distances, widths(v))?)))?;
    // The standard's own check of each character: its bars together are within 1.75 modules.
    let bars = MODULES * own.iter().step_by(2).sum::<f64>() / own.iter().sum::<f64>();
    let ideal = f64::from(widths(value)[..ELEMENTS].iter().step_by(2).sum::<u8>());
    let by_bars = 1.0 - (bars - ideal).abs() / 1.75;
    (by_bars > 0.0).then_some((value, margin.min(by_bars)))
}
