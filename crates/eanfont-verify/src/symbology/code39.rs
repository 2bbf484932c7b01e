//! Code 39 (ISO/IEC 16388).

use eanfont_map::symbology::code39::{CHARACTERS, ELEMENTS, STAR, wide_elements};
use eanfont_map::{Content, Symbol, Symbology};

use super::two_widths::Sorted;
use super::{Decoded, Read, Rules};

pub(super) const CODE39: Rules = Rules {
    decoder: Some(read),
    is_well_checked: false,
    has_binding_sizes: false,
    other_quiet_zones: None,
    has_text_like_words: true,
    wide_ratios: Some([2.0, 3.0]),
};

/// The standard's widest gap between characters, in narrow elements.
const WIDEST_GAP: f64 = 5.3;

fn read(elements: &[f64]) -> Option<Read<Decoded>> {
    let (mut sorted, mut text) = (Sorted::default(), String::new());
    let mut widths = Vec::new();
    while text.len() < 2 || !text.ends_with(STAR) {
        let own = elements.get(text.len() * (ELEMENTS + 1)..)?.get(..ELEMENTS)?;
        let width = own.iter().sum::<f64>();
        let wide = sorted.push(own, width / 8.0);
        let is_it = |&character: &char| wide_elements(character).is_some_and(|own| own[..] == wide);
        let data = if text.is_empty() { "" } else { CHARACTERS };
        text.push(data.chars().chain([STAR]).find(is_it)?);
        widths.push(width);
    }
    let data = Some(&text[1..text.len() - 1]).filter(|data| !data.is_empty())?;
    let symbol = Symbol::new(Symbology::Code39, Content::Text(data));
    let length = text.len() * (ELEMENTS + 1) - 1;
    let read = sorted.finish(Decoded { symbology: Symbology::Code39, symbol }, length)?;

    // With no check character, even spacing is all that shows that no character was lost or made.
    let gaps = Vec::from_iter(elements[ELEMENTS..length].iter().step_by(ELEMENTS + 1).copied());
    let is_even = |values: &[f64], by: f64| {
        values.windows(2).all(|pair| (pair[0] - pair[1]).abs() < by * read.module)
    };
    let is_close = gaps.iter().all(|&gap| gap < WIDEST_GAP * read.module);
    (is_close && is_even(&gaps, 1.2) && is_even(&widths, 1.2)).then_some(read)
}
