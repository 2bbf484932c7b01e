//! Gives each row its outcome.

mod printing;
pub mod summary;

use std::collections::HashMap;

use eanfont_map::{AddOn, Content, Reader, Symbol};

pub use self::printing::{Printing, Skip};
pub use self::summary::Summary;
use crate::census::Census;
use crate::find::structure::Structure;
use crate::find::widths::Misfit;
use crate::outcome::Origin;
use crate::row::cell::Cell;
use crate::row::look::{trimmed, without_text_mark};
use crate::row::record::Span;
use crate::verdict::Accepted;
use crate::{Caution, Encoded, Options, Outcome, Refusal, Row};

/// With this many narrow rows, the table's program simply leaves empty cells off the end.
const RAGGED: u64 = 3;

pub struct Judge<'a> {
    structure: &'a Structure,
    census: &'a Census,
    options: &'a Options,
    has_fast_path: bool,
    of_fields: Option<Reader>,
    free_numbers: Option<Box<dyn Iterator<Item = String> + 'a>>,
    /// The row that got each in-store number in an earlier run.
    owners: HashMap<&'a str, u64>,
    /// The first row of each product, if repeats are to be reported.
    first_rows: Option<HashMap<Product, u64>>,
    outcome: Outcome,
    assigned: String,
}

/// The same for every spelling of one product.
#[derive(PartialEq, Eq, Hash)]
enum Product {
    Number(u64, Option<AddOn>),
    Code(Symbol),
}

impl Product {
    fn of(symbol: &Symbol) -> Self {
        match symbol.content() {
            Content::Product(number, add_on) => Self::Number(number.gtin(), add_on),
            Content::Text(_) | Content::Gs1(_) => Self::Code(symbol.clone()),
        }
    }
}

impl<'a> Judge<'a> {
    pub fn new(structure: &'a Structure, census: &'a Census, options: &'a Options) -> Self {
        let of_fields = options.reader_of_fields();
        Self {
            structure,
            census,
            options,
            has_fast_path: census.add_ons.is_none()
                && census.stand_ins.is_none()
                && !options.repeats
                && options.assigned.is_empty()
                && of_fields.is_none(),
            of_fields,
            free_numbers: census.free_numbers.as_ref().map(|it| Box::new(it.iter()) as Box<_>),
            owners: options.assigned.iter().map(|(&row, number)| (&**number, row)).collect(),
            first_rows: options.repeats.then(HashMap::new),
            outcome: Outcome::Other,
            assigned: String::new(),
        }
    }

    /// The row's outcome, and the number that is assigned to it.
    #[inline(always)]
    pub fn judge(&mut self, row: &Row) -> (&Outcome, Option<&str>) {
        let (structure, column) = (self.structure, self.structure.column);
        // The fast path writes a number that needs no note over the last one.
        if self.has_fast_path
            && let Outcome::Encoded(last) = &mut self.outcome
            && let Some(number) = self.census.verdict.read_fast(row.bytes(column))
            && let symbol = Symbol::from(number)
            && let Ok(text) = symbol.text(self.options.scheme)
            && structure.widths.misfit(row).is_none()
            && row.span() != Span::Even
            && structure.assigned_earlier(row).is_none()
        {
            (last.barcode, last.text) = (symbol, text);
            (last.caution, last.repair, last.origin) = (None, None, Origin::List);
            return (&self.outcome, None);
        }
        self.judge_slowly(row)
    }

    #[inline(never)]
    fn judge_slowly(&mut self, row: &Row) -> (&Outcome, Option<&str>) {
        let (structure, column) = (self.structure, self.structure.column);
        let misfit = structure.widths.misfit(row);
        self.outcome = if structure.header == Some(row.number()) {
            Outcome::Header
        } else if row.number() < structure.first_product || structure.is_comment(row) {
            Outcome::Other
        } else if !row.is_empty(structure.column_of(row)) {
            self.encode(row, misfit).map_or_else(Outcome::Refused, Outcome::Encoded)
        } else if structure.is_empty(row) {
            Outcome::Other
        } else if let Some(misfit) = misfit.filter(|misfit| misfit.moves_cells_in()) {
            Outcome::Refused(refusal_of(misfit))
        } else if !row.is_hidden()
            && let kept = self.options.assigned.get(&row.number()).cloned()
            && let Some(number) = kept.or_else(|| self.free_numbers.as_mut()?.next())
        {
            let encoded = self.encode(&row.with(column, &number), None);
            let encoded = encoded.map(|encoded| Encoded { origin: Origin::ThisRun, ..encoded });
            self.outcome = encoded.map_or_else(Outcome::Refused, Outcome::Encoded);
            self.assigned = number;
            return (&self.outcome, Some(&self.assigned));
        } else {
            Outcome::Blank
        };
        (&self.outcome, None)
    }

    fn encode(&mut self, row: &Row, misfit: Option<Misfit>) -> Result<Encoded, Refusal> {
        if row.cell(self.structure.column) == Some(&Cell::Uncomputed) {
            return Err(Refusal::Uncomputed);
        }
        let Accepted { symbol: barcode, repair, caution } = match (self.read(row), misfit) {
            (_, Some(misfit @ (Misfit::Shifted | Misfit::Noted { is_refused: true })))
            | (Err(Refusal::Words), Some(misfit @ Misfit::Wide)) => {
                return Err(refusal_of(misfit));
            }
            (read, _) => read?,
        };
        let owner = (!self.owners.is_empty()).then(|| self.owners.get(&*barcode.to_string()));
        if let Some(&owner) = owner.flatten().filter(|&&owner| owner != row.number()) {
            return Err(Refusal::GivenOut { row: owner });
        }
        let of_shape = match misfit {
            Some(Misfit::Wide) => Some(Caution::WideRow),
            Some(Misfit::Noted { .. }) => Some(Caution::NotedEarlier),
            Some(Misfit::Narrow) if self.census.narrow_rows < RAGGED => Some(Caution::NarrowRow),
            _ => self.structure.may_hide_products(row).then_some(Caution::SpansRows),
        };
        let caution = match of_shape.or(caution) {
            Some(caution) if !self.options.with_suspects => {
                return Err(Refusal::Suspect { caution, barcode: barcode.into() });
            }
            caution => caution,
        };
        let barcode = match self.of_fields.filter(|_| barcode.number().is_some()) {
            Some(reader) => reader.read_beside(barcode.without_add_on()?, "")?,
            None => barcode,
        };
        let text = barcode.text(self.options.scheme)?;
        let first = self.first_rows.as_mut();
        let first = first.map(|rows| *rows.entry(Product::of(&barcode)).or_insert(row.number()));
        let repeats = first.filter(|&first| first != row.number());
        let was_assigned =
            self.structure.assigned_earlier(row).is_some_and(|it| it == barcode.to_string());
        let origin = if was_assigned { Origin::EarlierRun } else { Origin::List };
        Ok(Encoded { barcode, text, caution, repair, repeats, origin })
    }

    fn read(&self, row: &Row) -> Result<Accepted, Refusal> {
        let (census, column) = (self.census, self.structure.column);
        let cell = row.text(column);
        let cell = without_text_mark(trimmed(&cell));
        let mut read = match (self.of_fields.and_then(|it| it.read_fields(cell)), &census.codes) {
            (Some(symbol), _) => {
                return Ok(Accepted { symbol: symbol?, repair: None, caution: None });
            }
            (None, Some(codes)) => codes.read(row),
            (None, None) => census.verdict.read(cell),
        };
        if let Some(stand_ins) = &census.stand_ins
            && (census.codes.is_none() || row.is_empty(column))
        {
            read = stand_ins.read(row, column, read);
        }
        match &census.add_ons {
            Some(add_ons) => add_ons.attach(read?, row),
            None => read,
        }
    }
}

fn refusal_of(misfit: Misfit) -> Refusal {
    if matches!(misfit, Misfit::Noted { .. }) { Refusal::NotedEarlier } else { Refusal::Shifted }
}
