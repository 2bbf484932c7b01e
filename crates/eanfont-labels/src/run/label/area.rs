//! The part of a sticker that may be used.

use eanfont_map::Symbol;
use kurbo::{Rect, Size};

use crate::symbology::Traits;
use crate::{Stock, Turn};

/// A quiet zone is white, so it may come nearer to the sticker's edge than ink. In millimetres.
const QUIET_ZONE_MARGIN: f64 = 0.8;

/// Rectangles in millimetres from a label's top left corner as it is read, the same for all on a page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Area {
    pub label: Size,
    /// For text, and for the height of symbols.
    pub ink: Rect,
    /// For a symbol with its quiet zones.
    pub room: Rect,
    /// For a GS1-128, whose quiet zones are 5 mm wide and have no ink that a printer must reach.
    pub bars_alone: Rect,
}

impl Area {
    /// `offset` moves everything on the page, and must push nothing over the page's edge.
    pub fn new(stock: &Stock, offset: [f64; 2], turn: Turn) -> Self {
        let [width, height] = turn.size(stock.label_size());
        // Paper feeds less exactly than it is cut, and a larger label looks better with more white.
        let padding = (0.4 + 0.042 * width.min(height)).clamp(0.9, 4.0);
        let inset = |sides: f64, unprintable: [f64; 2]| {
            let mut lost = lost_edges(stock, offset, unprintable);
            // After a quarter turn, the label's left is at the sticker's top.
            lost.rotate_left(turn.quarters());
            let [left, top, right, foot] = lost;
            let (x1, y1) = (width - right.max(sides), height - foot.max(padding));
            Rect::new(left.max(sides), top.max(padding), x1, y1)
        };
        Self {
            label: Size::new(width, height),
            ink: inset(padding.max((0.03 * width).clamp(1.5, 4.0)), stock.unprintable()),
            room: inset(QUIET_ZONE_MARGIN, stock.unprintable()),
            bars_alone: inset(QUIET_ZONE_MARGIN / 2.0, [0.0; 2]),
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
        (both.max(-offset[axis] - before), both.max(offset[axis] - after))
    });
    [left, top, right, foot]
}
