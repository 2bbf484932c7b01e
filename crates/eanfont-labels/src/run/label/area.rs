//! The part of a sticker that may be used.

use eanfont_map::Symbol;
use kurbo::{Rect, Size};

use super::type_size::ideal_size;
use crate::symbology::Traits;
use crate::{Stock, Turn};

/// A quiet zone is white, so it may come nearer to the sticker's edge than ink. In millimetres.
const QUIET_ZONE_MARGIN: f64 = 0.8;

/// The quiet zone of a GS1-128 with the thinnest bars that a job may ask for, in millimetres.
const LEAST_BARE_QUIET_ZONE: f64 = 1.5;

/// How far letters reach out of their line's box, in ems: a J to the side, and an É above.
const OVERHANG: f64 = 0.05;
const ACCENT: f64 = 0.2;

/// How far ink may move when it, its label and its page are each put on whole dots, in millimetres.
const ROUNDING: f64 = 0.25;

/// Rectangles in millimetres from a label's top left corner as it is read, the same for all on a page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Area {
    pub label: Size,
    /// For text, and for the height of symbols.
    pub ink: Rect,
    /// For a symbol with its quiet zones.
    pub room: Rect,
    /// For a GS1-128, whose quiet zones have no ink that a printer must reach.
    pub bars_alone: Rect,
}

impl Area {
    /// `offset` moves everything on the page, and must push nothing over the page's edge, nor
    /// into a label printer's margins.
    pub fn new(stock: &Stock, offset: [f64; 2], turn: Turn) -> Self {
        let [width, height] = turn.size(stock.label_size());
        // Paper feeds less exactly than it is cut, and a larger label looks better with more white.
        let padding = (0.4 + 0.042 * width.min(height)).clamp(0.9, 4.0);
        let em = ideal_size(Size::new(width, height));
        let inset = |sides: f64, overhang: f64, unprintable: [f64; 2]| {
            let mut lost = lost_edges(stock, offset, unprintable);
            // After a quarter turn, the label's left is at the sticker's top.
            lost.rotate_left(turn.quarters());
            let [left, top, right, foot] = lost.map(|mm| mm + ROUNDING);
            let (left, top, right) = (left + overhang, top + ACCENT * em, right + overhang);
            let (x1, y1) = (width - right.max(sides), height - foot.max(padding));
            Rect::new(left.max(sides), top.max(padding), x1, y1)
        };
        // A label printer's margins can be wider than a quiet zone, which an office printer's are
        // not at GS1's sizes.
        let past_quiet_zone =
            |mm: f64| if stock.is_roll() { (mm - LEAST_BARE_QUIET_ZONE).max(0.0) } else { 0.0 };
        Self {
            label: Size::new(width, height),
            ink: inset(
                padding.max((0.03 * width).clamp(1.5, 4.0)),
                OVERHANG * em,
                stock.unprintable(),
            ),
            room: inset(QUIET_ZONE_MARGIN, 0.0, stock.unprintable()),
            bars_alone: inset(
                QUIET_ZONE_MARGIN / 2.0,
                0.0,
                stock.unprintable().map(past_quiet_zone),
            ),
        }
    }

    /// The area in which `room` suits this symbol.
    pub fn for_symbol(self, symbol: &Symbol) -> Self {
        let is_bare = Traits::of(symbol.symbology()).has_bare_quiet_zones;
        Self { room: if is_bare { self.bars_alone } else { self.room }, ..self }
    }
}

/// How much of a sticker's left, top, right and foot is out of reach at any place on the page.
fn lost_edges(stock: &Stock, offset: [f64; 2], unprintable: [f64; 2]) -> [f64; 4] {
    let (label, page) = (stock.label_size(), stock.page_size());
    let (first, last) = (stock.corner(0), stock.corner(stock.labels_per_page() - 1));
    let [(left, right), (top, foot)] = [0, 1].map(|axis| {
        let (before, after) = (first[axis], page[axis] - last[axis] - label[axis]);
        let both = unprintable[axis] - before.min(after);
        // On a sheet the offset only brings ink back to where it was meant to be.
        let kept = if stock.is_roll() { unprintable[axis] } else { 0.0 };
        (both.max(kept - offset[axis] - before), both.max(kept + offset[axis] - after))
    });
    [left, top, right, foot]
}
