//! Shares a label's room among its symbol, name and price. Lengths are in millimetres, and the
//! widths of texts in ems.
//!
//! Every [`Layout`] is tried with every size of type and of symbol, and `score.rs` says which is best.

use kurbo::Rect;

use super::area::Area;
use super::score;
use super::sizer::SymbolSize;
use super::type_size::{CAP_HEIGHT, DESCENT, LEADING, LEAST_SIZE, ideal_size};

/// The size of the further lines, as a share of the name's.
pub(super) const SMALL: f64 = 0.85;

/// The sizes that a price may have, as multiples of the name's. The first is the ideal.
pub(super) const PRICE_SIZES: [f64; 6] = [2.4, 2.1, 1.8, 1.55, 1.3, 1.1];

/// A symbol gives way to text down to this size, which is the nearest to GS1's 80 % at 300 and 600 dpi.
const LEAST_MAGNIFICATION: f64 = 0.769;

/// A narrower column holds no word.
const LEAST_NAME_WIDTH: f64 = 5.0;

/// The first size of type that is tried, as a multiple of the ideal, and the step to each next one.
const LARGEST_SIZE: f64 = 1.4;
const SIZE_STEP: f64 = 0.92;

/// The white between two parts, and between a name and the price beside it, in ems of the name.
const GAP: f64 = 0.3;
const PRICE_GAP: f64 = 0.9;

/// How far a comma or a dollar sign reaches below a price's figures, in ems.
const PRICE_DESCENT: f64 = 0.12;

/// The texts of a run, for which all its labels make the same room.
#[derive(Clone, Debug, Default)]
pub(crate) struct Captions {
    /// The widths of a sample of the names.
    pub names: Vec<f64>,
    /// The width to keep for a price.
    pub price: Option<f64>,
    /// The width to keep for each further line.
    pub lines: Vec<f64>,
    /// Whether a name may take a third line, to stay legible.
    pub has_tall_names: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Align {
    /// Where the text's script starts its lines.
    Start,
    Centre,
    Right,
}

/// A place for text. Its top is that of the capitals.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub rect: Rect,
    pub size: f64,
    pub align: Align,
}

/// Where the parts of a label stand.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arrangement {
    layout: Layout,
    pub(super) lettering: Lettering,
    pub(super) symbol: SymbolSize,
    pub(super) bar_height: f64,
    /// The symbol with its quiet zones and numerals.
    pub(super) symbol_rect: Rect,
    /// For the name, and the further lines beneath it.
    pub(super) words: Slot,
    pub(super) price: Option<Slot>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    /// The name and the price side by side, above the symbol.
    Header,
    /// The name above, and the symbol and the price side by side beneath it.
    Footer,
    /// The name, the price and the symbol, one beneath the other.
    Stack,
    /// The name and the price in a column beside the symbol.
    Column,
}

const LAYOUTS: [Layout; 4] = [Layout::Header, Layout::Footer, Layout::Stack, Layout::Column];

/// One choice of sizes and of lines for a label's texts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Lettering {
    size: f64,
    pub name_lines: usize,
    pub further_lines: usize,
    /// The price's size and its width at that size.
    price: Option<(f64, f64)>,
}

impl Lettering {
    fn words_height(&self) -> f64 {
        let lines = self.name_lines as f64 + SMALL * self.further_lines as f64;
        if lines == 0.0 {
            0.0
        } else {
            self.size * (CAP_HEIGHT + (lines - 1.0) * LEADING + DESCENT)
        }
    }
}

impl Arrangement {
    /// The best use of `area`. If it is too small for all the captions, the further lines go first,
    /// then the name, and last the price. `None` means that the symbol alone is too large.
    /// It looks like the run's `model` where that costs little.
    pub fn best(
        area: &Area,
        sizes: &[SymbolSize],
        captions: &Captions,
        model: Option<&Self>,
    ) -> Option<Self> {
        let mut captions = captions.clone();
        loop {
            if let Some(found) = Self::best_with_all(area, sizes, &captions, model) {
                return Some(found);
            }
            if captions.lines.pop().is_none() && std::mem::take(&mut captions.names).is_empty() {
                captions.price.take()?;
            }
        }
    }

    /// Whether `area` holds the symbol and all the captions in any way.
    pub fn exists(area: &Area, sizes: &[SymbolSize], captions: &Captions) -> bool {
        let fits = |&lettering: &Lettering| {
            let apply = |layout: &Layout| layout.apply(area, lettering, sizes.first()?);
            LAYOUTS.iter().any(|layout| apply(layout).is_some())
        };
        letterings(ideal_size(area.label), captions).iter().rev().any(fits)
    }

    /// Text that can be read comes before a large symbol.
    fn best_with_all(
        area: &Area,
        sizes: &[SymbolSize],
        captions: &Captions,
        model: Option<&Self>,
    ) -> Option<Self> {
        let usual =
            Self::search(area, sizes, captions, model, &|it| score::of_wholeness(it, captions))?;
        let legibility = |found: &Self| score::of_legibility(found, captions);
        let least = sizes.iter().position(|size| size.magnification >= LEAST_MAGNIFICATION);
        let least = least.filter(|&at| sizes[at].module < usual.symbol.module);
        let Some(least) = least.filter(|_| legibility(&usual) < score::LEGIBLE) else {
            return Some(usual);
        };
        let lowest_bars = usual.bar_height.min(sizes[least].full_height);
        let texts = |it: &Self| match it.bar_height >= lowest_bars {
            true => score::of_wholeness(it, captions) * legibility(it),
            false => 0.0,
        };
        let tall = Captions { has_tall_names: true, ..captions.clone() };
        let other = Self::search(area, &sizes[least..], &tall, model, &texts);
        other.filter(|it| legibility(it) > legibility(&usual)).or(Some(usual))
    }

    /// The score for the `texts` is the slow one, and is never above 1.
    fn search(
        area: &Area,
        sizes: &[SymbolSize],
        captions: &Captions,
        model: Option<&Self>,
        texts: &dyn Fn(&Self) -> f64,
    ) -> Option<Self> {
        let ideal = ideal_size(area.label);
        let mut best: Option<(f64, Self)> = None;
        for lettering in letterings(ideal, captions) {
            for layout in LAYOUTS {
                for found in sizes.iter().filter_map(|size| layout.apply(area, lettering, size)) {
                    let to_beat = best.as_ref().map_or(0.0, |(score, _)| *score);
                    let is_alike =
                        model.is_some_and(|it| it.layout == layout && it.lettering == lettering);
                    let score = score::of_sizes(&found, ideal, is_alike);
                    if score > to_beat {
                        let score = score * texts(&found);
                        if score > to_beat {
                            best = Some((score, found));
                        }
                    }
                }
            }
        }
        best.map(|(_, found)| found)
    }

    /// The place for the name, which takes the room that a narrow price beside it leaves.
    pub(super) fn words_beside(&self, price_width: f64) -> Slot {
        let mut words = self.words;
        if let (Layout::Header, Some(price)) = (self.layout, self.price) {
            words.rect.x1 += price.rect.width() - price_width;
        }
        words
    }
}

fn letterings(ideal: f64, captions: &Captions) -> Vec<Lettering> {
    let smaller = |&size: &f64| (size > LEAST_SIZE).then(|| LEAST_SIZE.max(size * SIZE_STEP));
    let name_lines: &[usize] = if captions.names.is_empty() {
        &[0]
    } else {
        &[1, 2, 3][..2 + usize::from(captions.has_tall_names)]
    };
    let ratios = if captions.price.is_some() { &PRICE_SIZES[..] } else { &PRICE_SIZES[..1] };
    let mut letterings = Vec::new();
    for size in std::iter::successors(Some(LARGEST_SIZE * ideal), smaller) {
        for &name_lines in name_lines {
            letterings.extend(ratios.iter().map(|ratio| Lettering {
                size,
                name_lines,
                further_lines: captions.lines.len(),
                price: captions.price.map(|width| (size * ratio, size * ratio * width)),
            }));
        }
    }
    letterings
}

impl Layout {
    fn apply(self, area: &Area, lettering: Lettering, symbol: &SymbolSize) -> Option<Arrangement> {
        let Rect { x0, y0, x1, y1 } = area.ink;
        let (price_size, price_width) = lettering.price.unwrap_or_default();
        let (words_height, price_height) = (lettering.words_height(), price_size * CAP_HEIGHT);
        let price_depth = price_height + price_size * PRICE_DESCENT;
        let gap = GAP * lettering.size;
        let after = |height: f64| if height > 0.0 { height + gap } else { 0.0 };
        let (has_words, has_price) = (words_height > 0.0, lettering.price.is_some());

        let mut words = Rect::new(x0, y0, x1, y0 + words_height);
        let mut price = Rect::new(x0, y0, x1, y0 + price_height);
        let mut room = Rect { y0: y0 + after(words_height), y1, ..area.room };
        let aligns = match self {
            Self::Header if has_words && has_price => {
                price.x0 = x1 - price_width;
                words.x1 = price.x0 - PRICE_GAP * lettering.size;
                room.y0 = y0 + after(words_height.max(price_depth));
                [Align::Start, Align::Right]
            }
            Self::Footer if has_price => {
                room.x1 = room.x0 + symbol.width;
                price.x0 = room.x1 + gap;
                [Align::Start, Align::Right]
            }
            Self::Stack => {
                price = price + kurbo::Vec2::new(0.0, after(words_height));
                room.y0 += after(price_depth);
                [Align::Centre; 2]
            }
            Self::Column if has_words => {
                room = Rect { x0: room.x1 - symbol.width, y0, ..room };
                (words.x1, price.x1) = (room.x0 - gap, room.x0 - gap);
                if after(words_height) + price_depth > y1 - y0 {
                    return None;
                }
                [Align::Start; 2]
            }
            _ => return None,
        };

        let bar_height = symbol.bar_height_in(room.height())?;
        let height = bar_height + symbol.extra_height;
        let is_wide_enough = area.room.width() >= symbol.width
            && price.width() + 1e-9 >= price_width
            && (!has_words || words.width() >= LEAST_NAME_WIDTH * lettering.size);
        if !is_wide_enough || self == Self::Footer && price_depth > bar_height {
            return None;
        }

        // What height is left over goes above and below, except in a column, which spreads out.
        let down = kurbo::Vec2::new(0.0, (room.height() - height) / 2.0);
        let corner = (room.center().x - symbol.width / 2.0, room.y0 + down.y);
        let symbol_rect = Rect::from_origin_size(corner, (symbol.width, height));
        let with_foot = |rect: Rect, foot: f64| Rect { y0: foot - price_height, y1: foot, ..rect };
        (words, price) = match self {
            Self::Header | Self::Stack => (words + down, price + down),
            Self::Footer => {
                (words + down, with_foot(price, symbol_rect.y1 - (price_depth - price_height)))
            }
            Self::Column => {
                let spare = (y1 - y0 - after(words_height) - price_depth) / 2.0;
                let down = down.y.min(spare);
                let foot = y1 - down - (price_depth - price_height);
                (words + kurbo::Vec2::new(0.0, down), with_foot(price, foot))
            }
        };
        Some(Arrangement {
            layout: self,
            lettering,
            symbol: *symbol,
            bar_height,
            symbol_rect,
            words: Slot { rect: words, size: lettering.size, align: aligns[0] },
            price: has_price.then_some(Slot { rect: price, size: price_size, align: aligns[1] }),
        })
    }
}
