//! How good an arrangement is.
//!
//! Each part of a label scores about 1 at its ideal, and the scores are multiplied: unlike a sum,
//! that lets no part be starved for the sake of the others. A part's weight is the power to which
//! its share of the ideal is raised, so a weight near 0 means that the part hardly matters.

use super::arrangement::{Arrangement, Captions, PRICE_SIZES, SMALL};
use super::type_size::{LEAST_SIZE, LEGIBLE_SIZE, SHRINK};

/// A module below the standard's counts in full, and a wider one adds little.
const WIDE_MODULE_WEIGHT: f64 = 0.3;
const NAME_SIZE_WEIGHT: f64 = 0.4;
const PRICE_SIZE_WEIGHT: f64 = 0.45;
/// Type grows past its ideal only into room that nothing else needs.
const LARGE_TYPE_WEIGHT: f64 = 0.04;
const WHOLE_NAME_WEIGHT: f64 = 0.8;
const WHOLE_LINE_WEIGHT: f64 = 0.4;

/// What is left of a score as soon as the module or the bars' height is below the standard's, or a
/// text is cut. These steps make it worth somewhat smaller type to avoid each.
const NARROW_MODULE_PENALTY: f64 = 0.95;
const LOW_BARS_PENALTY: f64 = 0.87;
const CUT_TEXT_PENALTY: f64 = 0.7;

/// For looking like the other labels of the run.
const LIKENESS_BONUS: f64 = 1.35;

/// A name that needs all of the shrinking looks odd, and may still break badly.
const SHRINK_RESERVE: f64 = 0.1;

/// What a break between words leaves empty at the end of a line, in ems.
const RAGGED_END: f64 = 2.5;

/// How steeply the score falls for type below [`LEGIBLE_SIZE`], and the least that is good enough.
const LEGIBILITY_WEIGHT: f64 = 8.0;
pub(super) const LEGIBLE: f64 = 0.7;

/// The score for the sizes of the symbol and of the type, whose `ideal` size is given.
pub(super) fn of_sizes(found: &Arrangement, ideal: f64, is_like_the_others: bool) -> f64 {
    let likeness = if is_like_the_others { LIKENESS_BONUS } else { 1.0 };
    of_symbol(found) * of_type(found, ideal) * likeness
}

fn of_symbol(found: &Arrangement) -> f64 {
    let scale = found.symbol.magnification;
    let is_narrow = scale < 0.999;
    let width =
        if is_narrow { NARROW_MODULE_PENALTY * scale } else { scale.powf(WIDE_MODULE_WEIGHT) };
    let height = found.bar_height / found.symbol.full_height;
    width * if height < 1.0 { LOW_BARS_PENALTY * height.sqrt() } else { 1.0 }
}

fn of_type(found: &Arrangement, ideal: f64) -> f64 {
    let price = found.price.map_or(1.0, |price| price.size / (ideal * PRICE_SIZES[0]));
    let score =
        |share: f64, weight| share.powf(if share < 1.0 { weight } else { LARGE_TYPE_WEIGHT });
    score(found.words.size / ideal, NAME_SIZE_WEIGHT) * score(price, PRICE_SIZE_WEIGHT)
}

/// The score for how much of the names and the further lines would show.
pub(super) fn of_wholeness(found: &Arrangement, captions: &Captions) -> f64 {
    let ems = found.words.rect.width() / found.words.size;
    let shrink = (SHRINK + SHRINK_RESERVE).max(LEAST_SIZE / found.words.size);
    let shown = |room: f64, width: f64| match room / width {
        share if share >= shrink => share.min(1.0),
        share => CUT_TEXT_PENALTY * share / shrink,
    };
    let names = captions.names.iter().map(|&width| shown(name_room(found), width));
    let lines = captions.lines.iter().map(|&width| shown(ems / SMALL, width));
    let name = match captions.names.len() {
        0 => 1.0,
        count => names.sum::<f64>() / count as f64,
    };
    name.powf(WHOLE_NAME_WEIGHT) * lines.product::<f64>().powf(WHOLE_LINE_WEIGHT)
}

/// The score for how large the names and the further lines would be, once each fits its room.
pub(super) fn of_legibility(found: &Arrangement, captions: &Captions) -> f64 {
    let (size, width) = (found.words.size, found.words.rect.width());
    let score = |size: f64| (size / LEGIBLE_SIZE).min(1.0).powf(LEGIBILITY_WEIGHT);
    // A name of several lines breaks where its words allow, and may have to shrink for that.
    let room = name_room(found) - (found.lettering.name_lines as f64 - 1.0) * RAGGED_END;
    let names = captions.names.iter().map(|ems| score(size * (room / ems).min(1.0)));
    let name = names.sum::<f64>() / captions.names.len() as f64;
    let lines = captions.lines.iter().map(|ems| score((SMALL * size).min(width / ems)));
    // Without names there is no mean, and `min` passes over that.
    lines.fold(name.min(1.0), f64::min)
}

/// In ems.
fn name_room(found: &Arrangement) -> f64 {
    let ems = found.words.rect.width() / found.words.size;
    ems + (found.lettering.name_lines as f64 - 1.0) * (ems - RAGGED_END)
}
