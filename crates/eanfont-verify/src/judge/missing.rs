//! Text that stands where bars should.

use eanfont_list::is_formula_error;
use eanfont_map::Symbol;

use super::{Found, failed};
use crate::symbology::rules;
use crate::text::{self, Font, TextRun};
use crate::{Cause, Fault, Page, Problem};

pub(super) fn add(page: &Page, found: &mut Found) {
    let mut missing = Vec::new();
    let has_no_bars = |run: &TextRun| !found.iter().any(|(bars, _)| bars.meets(&run.region));
    let mut add = |run: &TextRun, text: &str, cause| {
        let problem = Problem { fault: Fault::NoBars { text: text::shown(text) }, cause };
        missing.push((run.region.clone(), failed(page, &run.region, problem)));
    };
    for (index, run) in page.text.iter().enumerate() {
        if run.font == Font::Barcode && has_no_bars(run) {
            add(run, &run.text, text::cause(&page.text, index).unwrap_or(Cause::FontMissing));
        } else if run.font == Font::Other && is_formula_error(run.text.trim()) && has_no_bars(run) {
            add(run, &run.text, Cause::Formula);
        }
    }
    let drawn = Vec::from_iter(found.iter().filter_map(|(_, finding)| finding.barcode.as_ref()));
    for letters in text::letters(&page.text) {
        // A list may show barcode text beside its barcode, and a label may shout *SALE*.
        let is_meant_as_text = |spelled: &Symbol| {
            let is_word = rules(spelled.symbology()).has_text_like_words
                && !spelled.to_string().contains(char::is_numeric);
            drawn.contains(&spelled) || is_word && !drawn.is_empty()
        };
        let is_text = letters.run.font == Font::Other
            && letters.symbol.as_ref().is_some_and(is_meant_as_text);
        if !is_text && has_no_bars(letters.run) {
            add(letters.run, &letters.text, Cause::FontMissing);
        }
    }
    found.extend(missing);
}
