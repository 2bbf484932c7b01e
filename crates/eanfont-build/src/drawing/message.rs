//! A Code 128 or a Code 39, with what it says in one line beneath the bars.

use eanfont_map::{Kind, Symbol};

use super::text::TextLine;
use super::{Drawing, Mark};
use crate::glyphs::{Pen, Sign};
use crate::symbology::Map;
use crate::{Design, Error, Preset};

// In modules.
const ABOVE_TEXT: f64 = 2.0;
const BELOW_TEXT: f64 = 1.0;

/// From the middle of a `>` to its point, as a share of the numerals' height.
const HALF_CHEVRON: f64 = 0.26;

pub(super) fn draw(design: &Design, message: &Symbol) -> Result<Drawing, Error> {
    let (geometry, kind) = (&design.geometry, Kind::from(message.symbology()));
    let widths = message.bar_widths();
    let [before, after] = widths.quiet_zones();
    let mut pen = Pen::new(geometry);
    pen.space(before.into());
    match (design.values().map, kind) {
        (Map::Code128 | Map::Code128Typed, Kind::Code128 | Kind::Gs1_128) => pen.elements(&widths),
        (Map::Code39, Kind::Code39) => {
            pen.interleaved(&Vec::from_iter(widths.iter().map(|&modules| modules > 1)));
        }
        _ => return Err(Error::WrongFont { kind, preset: Preset::for_kind(kind).name() }),
    }
    pen.space(after.into());
    let mut drawing = design.at_true_size(&pen.finish());

    let module = drawing.module.mm();
    let numerals = module * design.values().numerals;
    let top = drawing.bars[0].y + drawing.bars[0].height + ABOVE_TEXT * module;
    if geometry.text {
        let line = TextLine::new(&message.readable());
        let bars = drawing.width - f64::from(before + after) * module;
        let height = numerals.min(bars / line.width);
        drawing.marks.extend(line.placed(drawing.width / 2.0, top + height, height));
    }
    if geometry.quiet_mark {
        let middle = drawing.width - HALF_CHEVRON * numerals;
        drawing.marks.push(Mark::new(Sign::Chevron, middle, top + numerals, numerals));
    }
    // The height does not depend on what the text is, so a run of symbols lines up.
    let row = numerals * (1.0 + Sign::DESCENDER) + BELOW_TEXT * module;
    let row = if geometry.text || geometry.quiet_mark { (row / module).ceil() } else { ABOVE_TEXT };
    drawing.height = top + row * module;
    Ok(drawing)
}
