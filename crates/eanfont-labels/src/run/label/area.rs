//! The part of a sticker that may be used.

use eanfont_map::Symbol;
use kurbo::{Rect, Size};

use crate::Stock;
use crate::symbology::Traits;

/// A quiet zone is white, so it may come nearer to the sticker's edge than ink. In millimetres.
const QUIET_ZONE_MARGIN: f64 = 0.8;

/// Rectangles in millimetres from a sticker's top left corner, the same for all on a page.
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
    pub fn new(stock: &Stock, offset: [f64; 2]) -> Self {
        let (label, page) = (stock.label_size(), stock.page_size());
        let (first, last) = (stock.corner(0), stock.corner(stock.labels_per_page() - 1));
        // Paper feeds less exactly than it is cut, and a larger label looks better with more white.
        let padding = (0.4 + 0.042 * label[0].min(label[1])).clamp(0.9, 4.0);
        let unprintable = stock.unprintable();
        let inset = |least: [f64; 2], unprintable: [f64; 2]| {
            let [(x0, x1), (y0, y1)] = [0, 1].map(|axis| {
                let (before, after) = (first[axis], page[axis] - last[axis] - label[axis]);
                let both = least[axis].max(unprintable[axis] - before.min(after));
                let near = both.max(-offset[axis] - before);
                (near, label[axis] - both.max(offset[axis] - after))
            });
            Rect::new(x0, y0, x1, y1)
        };
        Self {
            label: Size::new(label[0], label[1]),
            ink: inset([padding.max((0.03 * label[0]).clamp(1.5, 4.0)), padding], unprintable),
            room: inset([QUIET_ZONE_MARGIN, padding], unprintable),
            bars_alone: inset([QUIET_ZONE_MARGIN / 2.0, padding], [0.0; 2]),
        }
    }

    /// The area in which `room` suits this symbol.
    pub fn for_symbol(self, symbol: &Symbol) -> Self {
        let is_bare = Traits::of(symbol.symbology()).has_bare_quiet_zones;
        Self { room: if is_bare { self.bars_alone } else { self.room }, ..self }
    }
}
