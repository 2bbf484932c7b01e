//! Turns each product of a run into a label, remembering what products of one class share.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::sync::Arc;

use eanfont_map::Symbol;

use super::Label;
use super::area::Area;
use super::arrangement::{Arrangement, Captions};
use super::logistic::Pile;
use super::ruler::Ruler;
use super::shorten::NameTree;
use super::sizer::{Class, Sizer};
use crate::run::products::{Data, Product, gs1_symbol};
use crate::{ArtworkError, Fonts, Job, RowEvent, Stock, Weight};

/// How many products' texts decide the room that all of them get.
const SAMPLE: usize = 100;

/// A few long texts must not take the room of the symbol on every label. They may be this many
/// times as wide as the middle one before they are set smaller.
const OUTLIER: f64 = 1.3;

/// A product's own widths are rounded up to so many ems, so that products share the work.
const OWN_STEP: f64 = 1.5;

/// The height that a logistic label's text needs at the least, in millimetres.
const LEAST_LOGISTIC_TEXT: f64 = 20.0;

/// A label, and what its product lost on the way.
#[derive(Default)]
pub(crate) struct Typeset {
    pub label: Label,
    pub events: Vec<RowEvent>,
}

pub(crate) struct Typesetter<'a> {
    pub(super) job: &'a Job,
    pub(super) area: Area,
    pub(super) ruler: Ruler<'a>,
    pub(super) sizer: Sizer<'a>,
    stock: &'a Stock,
    products: &'a [Product],
    captions: Captions,
    names: OnceCell<NameTree<'a>>,
    /// The arrangement that the others follow, so that the labels of a run look alike.
    model: Option<Arrangement>,
    arrangements: HashMap<(Class, Option<[u32; 2]>), Option<Arrangement>>,
    larger_stocks: HashMap<Vec<Class>, Arc<[Stock]>>,
}

impl<'a> Typesetter<'a> {
    pub fn new(
        products: &'a [Product],
        job: &'a Job,
        stock: &'a Stock,
        fonts: &'a Fonts,
    ) -> Result<Self, ArtworkError> {
        let ruler = Ruler::new(fonts);
        let mut typesetter = Self {
            job,
            area: Area::new(stock, job.offset_mm(), job.turn),
            captions: captions(products, &ruler),
            ruler,
            sizer: Sizer::new(job),
            stock,
            products,
            names: OnceCell::new(),
            arrangements: HashMap::new(),
            larger_stocks: HashMap::new(),
            model: None,
        };
        // What suits one of the wider symbols suits the narrower ones too.
        let sample = products.iter().step_by(products.len() / SAMPLE + 1);
        let mut symbols: Vec<_> = sample.filter_map(|product| product.data.one_symbol()).collect();
        symbols.sort_by_cached_key(|symbol| symbol.bar_widths().modules_with_quiet_zones());
        if let Some(wide) = symbols.get(symbols.len() * 3 / 4) {
            typesetter.model = typesetter.arrangement(wide, None)?;
        }
        Ok(typesetter)
    }

    pub(super) fn names(&self) -> &NameTree<'a> {
        self.names.get_or_init(|| NameTree::new(self.products.iter().map(|product| &*product.name)))
    }

    /// `None` means that the product's symbol does not fit.
    pub fn label(&mut self, product: &Product) -> Result<Option<Typeset>, ArtworkError> {
        if let Data::Gs1(fields) = &product.data
            && let Some(set) = self.logistic(product, fields)?
        {
            return Ok(Some(set));
        }
        product.data.one_symbol().map_or(Ok(None), |symbol| self.price_label(product, symbol))
    }

    /// The arrangement for the texts of the whole run, or else for those of one product.
    pub(super) fn arrangement(
        &mut self,
        symbol: &Symbol,
        own: Option<&Product>,
    ) -> Result<Option<Arrangement>, ArtworkError> {
        let steps = |text: &str, weight| (self.ruler.width(text, weight) / OWN_STEP).ceil() as u32;
        let widths =
            own.map(|own| [steps(&own.name, Weight::Regular), steps(&own.price, Weight::Bold)]);
        let key = (Class::of(symbol), widths);
        if let Some(&known) = self.arrangements.get(&key) {
            return Ok(known);
        }
        let mut captions = self.captions.clone();
        if let Some(widths) = widths {
            let [name, price] =
                widths.map(|steps| (steps > 0).then(|| f64::from(steps) * OWN_STEP));
            (captions.names, captions.price) = (Vec::from_iter(name), price);
        }
        let (area, sizes) = (self.area.for_symbol(symbol), self.sizer.sizes(symbol)?);
        let best = Arrangement::best(
            &area,
            &sizes,
            &captions,
            self.model.as_ref().filter(|_| own.is_none()),
        );
        Ok(*self.arrangements.entry(key).or_insert(best))
    }

    /// Says that a product's symbol does not fit, and on which stocks for this printer it would.
    pub fn too_large(&mut self, product: &Product) -> Result<RowEvent, ArtworkError> {
        let classes: Vec<_> = match &product.data {
            Data::Plain(symbol) => vec![Class::of(symbol)],
            Data::Gs1(fields) => {
                let parts = fields.iter().filter_map(|field| gs1_symbol([field]));
                parts.map(|part| Class::of(&part)).collect()
            }
        };
        if let Some(stocks) = self.larger_stocks.get(&classes) {
            return Ok(RowEvent::TooLarge { stocks: stocks.clone() });
        }
        let mut stocks = Vec::new();
        for stock in self.stock.alternatives() {
            if self.would_fit(product, &Area::new(&stock, [0.0; 2], self.job.turn))? {
                stocks.push(stock);
            }
        }
        let stocks = self.larger_stocks.entry(classes).or_insert(stocks.into());
        Ok(RowEvent::TooLarge { stocks: stocks.clone() })
    }

    fn would_fit(&mut self, product: &Product, area: &Area) -> Result<bool, ArtworkError> {
        if let Data::Gs1(fields) = &product.data {
            let piles = Pile::all(fields, area, &mut self.sizer)?;
            if piles.iter().any(|pile| pile.height() + LEAST_LOGISTIC_TEXT <= area.ink.height()) {
                return Ok(true);
            }
        }
        let Some(symbol) = product.data.one_symbol() else { return Ok(false) };
        Ok(Arrangement::exists(
            &area.for_symbol(&symbol),
            &self.sizer.sizes(&symbol)?,
            &self.captions,
        ))
    }
}

fn captions(products: &[Product], ruler: &Ruler) -> Captions {
    let widths = |text: &dyn Fn(&Product) -> &str, weight| {
        let texts = || products.iter().map(text).filter(|text| !text.is_empty());
        let sample = texts().step_by(texts().count() / SAMPLE + 1);
        let mut widths: Vec<_> = sample.map(|text| ruler.width(text, weight)).collect();
        widths.sort_by(f64::total_cmp);
        widths
    };
    let to_keep = |widths: Vec<f64>| Some(widths.last()?.min(OUTLIER * widths[widths.len() / 2]));
    let line = |at: usize| to_keep(widths(&|product| &product.lines[at], Weight::Regular));
    let line_count = products.first().map_or(0, |product| product.lines.len());
    Captions {
        names: widths(&|product| &product.name, Weight::Regular),
        price: to_keep(widths(&|product| &product.price, Weight::Bold)),
        lines: (0..line_count).map(|at| line(at).unwrap_or(1.0)).collect(),
    }
}
