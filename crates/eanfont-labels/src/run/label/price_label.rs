//! Fills an arrangement with one product's name, price and further lines.

use eanfont_map::Symbol;

use super::arrangement::{Arrangement, Lettering, SMALL, Slot};
use super::ruler::TextRoom;
use super::type_size::{CAP_HEIGHT, LEADING, LEAST_SIZE};
use super::{Align, Caption, PlacedSymbol, Typeset, Typesetter};
use crate::run::products::Product;
use crate::{ArtworkError, Part, RowEvent, Weight};

impl Typesetter<'_> {
    /// The label of a product whose data is one symbol, or `None` if that does not fit.
    pub(super) fn price_label(
        &mut self,
        product: &Product,
        symbol: Symbol,
    ) -> Result<Option<Typeset>, ArtworkError> {
        let Some(shared) = self.arrangement(&symbol, None)? else { return Ok(None) };
        let mut chosen = (shared, self.captions_in(&shared, product));
        // A label may look unlike the others if that saves its price, or all of its text at
        // little cost to its symbol.
        if !chosen.1.events.is_empty()
            && let Some(own) = self.arrangement(&symbol, Some(product))?
        {
            let set = self.captions_in(&own, product);
            let lost_price = RowEvent::NoRoomFor { part: Part::Price };
            let saves_price =
                chosen.1.events.contains(&lost_price) && !set.events.contains(&lost_price);
            let keeps_symbol = own.symbol.module >= shared.symbol.module
                && own.bar_height >= 0.75 * shared.bar_height;
            if saves_price || set.events.is_empty() && keeps_symbol {
                chosen = (own, set);
            }
        }
        let (Arrangement { symbol: size, bar_height, symbol_rect, .. }, mut set) = chosen;
        let design = self.sizer.design(&symbol, size.module, bar_height)?;
        set.label.symbols = vec![PlacedSymbol { symbol, design, corner: symbol_rect.origin() }];
        set.label.captions.shrink_to_fit();
        Ok(Some(set))
    }

    fn captions_in(&self, arrangement: &Arrangement, product: &Product) -> Typeset {
        let mut set = Typeset::default();
        let price = arrangement.price.filter(|_| !product.price.is_empty());
        let price = price.and_then(|slot| self.price(&product.price, slot));
        let price_width = price
            .as_ref()
            .map_or(0.0, |price| price.size * self.ruler.width(&price.text, Weight::Bold));
        let Slot { rect, mut size, align } = arrangement.words_beside(price_width);

        let Lettering { name_lines, further_lines, .. } = arrangement.lettering;
        let mut pen = Pen { span: [rect.x0, rect.x1], top: rect.y0, align };
        let room =
            |lines, size| TextRoom { lines, width: rect.width(), size, weight: Weight::Regular };
        self.write(&mut set, &mut pen, (Part::Name, &product.name), room(name_lines, size));
        size = LEAST_SIZE.max(SMALL * set.label.captions.last().map_or(size, |name| name.size));
        for (at, line) in product.lines.iter().enumerate() {
            let count = usize::from(at < further_lines);
            self.write(&mut set, &mut pen, (Part::Text, line), room(count, size));
        }
        if price.is_none() && !product.price.is_empty() {
            set.events.push(RowEvent::NoRoomFor { part: Part::Price });
        }
        set.label.captions.extend(price);
        set
    }

    /// A price is never cut, since part of one is another price. A long one is set smaller.
    fn price(&self, price: &str, Slot { rect, size, align }: Slot) -> Option<Caption> {
        let size = size.min(rect.width() / self.ruler.width(price, Weight::Bold));
        (size >= LEAST_SIZE * SMALL).then(|| Caption {
            text: price.into(),
            weight: Weight::Bold,
            align,
            size,
            span: [rect.x0, rect.x1],
            baseline: rect.y1,
        })
    }

    /// Writes a part of the label beneath what the pen wrote last, and records what it loses.
    pub(super) fn write(
        &self,
        set: &mut Typeset,
        pen: &mut Pen,
        (part, text): (Part, &str),
        room: TextRoom,
    ) {
        if text.is_empty() {
            return;
        }
        let fitted = (room.lines > 0).then(|| self.ruler.fit(text, room, || self.names()));
        let Some(fitted) = fitted.filter(|fitted| !fitted.lines.is_empty()) else {
            return set.events.push(RowEvent::NoRoomFor { part });
        };
        set.events.extend(fitted.shortened.map(|printed| RowEvent::Shortened { part, printed }));
        for line in fitted.lines {
            let (Pen { span, align, top }, size) = (*pen, fitted.size);
            let (text, baseline) = (line.into(), top + size * CAP_HEIGHT);
            set.label.captions.push(Caption {
                text,
                weight: room.weight,
                align,
                size,
                span,
                baseline,
            });
            pen.top += size * LEADING;
        }
    }
}

/// Where the next line of text goes.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub span: [f64; 2],
    /// Of its capitals.
    pub top: f64,
    pub align: Align,
}
