//! What one row of a list has to say on its label.

use eanfont_list::Row;
use eanfont_map::gs1::{self, Field};
use eanfont_map::{Content, Symbol, Symbology};

use super::cells::{self, CellError};
use super::evidence::Evidence;
use crate::{ColumnReport, Fonts, Job, RowEvent};

/// What a column of a list gives to a label. It displays as its name in a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "lowercase")]
#[allow(missing_docs, reason = "each is described at the field of `Job` that has its name")]
pub enum Part {
    Name,
    Price,
    #[strum(to_string = "further line")]
    Text,
    Copies,
    Content,
    Expiry,
    #[strum(to_string = "best before")]
    BestBefore,
    Weight,
    Count,
    Batch,
}

#[derive(Debug)]
pub(crate) struct Product {
    pub row: u64,
    /// The cell of its symbol.
    pub cell: Box<str>,
    pub data: Data,
    pub name: Box<str>,
    pub price: Box<str>,
    /// One for each column of further lines, even if it is empty.
    pub lines: Box<[Box<str>]>,
    pub copies: u32,
}

/// What a label's bars hold.
#[derive(Debug)]
pub(crate) enum Data {
    Plain(Symbol),
    /// Checked as a whole. They may take several symbols.
    Gs1(Box<[Field]>),
}

impl Data {
    /// All of it in one symbol, if that can be.
    pub fn one_symbol(&self) -> Option<Symbol> {
        match self {
            Self::Plain(symbol) => Some(symbol.clone()),
            Self::Gs1(fields) => gs1_symbol(fields),
        }
    }
}

/// One symbol with `fields`, unless they are too many.
pub(crate) fn gs1_symbol<'a>(fields: impl IntoIterator<Item = &'a Field>) -> Option<Symbol> {
    let mut fields = Vec::from_iter(fields.into_iter().cloned());
    // Those of a predefined length go first, since they need no separator after them.
    fields.sort_by_key(|field| !field.identifier().has_predefined_length());
    Symbol::new(Symbology::Gs1_128, Content::Gs1(&fields)).ok()
}

/// A row, and the columns that fill its label.
pub(super) struct Cells<'a> {
    pub row: &'a Row<'a>,
    pub columns: &'a [ColumnReport],
    pub evidence: &'a Evidence,
}

impl Cells<'_> {
    /// The cells of a part, as they look in the sheet.
    fn of(&self, part: Part) -> impl Iterator<Item = Box<str>> {
        let columns = self.columns.iter().filter(move |column| column.part == part);
        columns.map(|column| cells::caption(&self.row.shown(column.place)))
    }

    /// A cell's value, whatever its format. A weight keeps a unit that only its format shows.
    fn value(&self, column: &ColumnReport) -> String {
        let mut value = self.row.text(column.place).trim().to_owned();
        if column.part == Part::Weight && !value.contains(char::is_alphabetic) {
            value.extend(self.row.shown(column.place).chars().filter(|c| c.is_alphabetic()));
        }
        value
    }

    /// How many labels the row asks for.
    pub fn copies(&self, job: &Job) -> Result<u64, RowEvent> {
        let column = self.columns.iter().find(|column| column.part == Part::Copies);
        let own = match column.map(|column| self.value(column)).as_deref() {
            None => 1,
            Some("") if column.is_some_and(|it| self.row.has_failed_formula(it.place)) => {
                return Err(wrong(Part::Copies, "")(CellError::Formula));
            }
            Some("") => 0,
            Some(cell) => cells::whole_number(cell).map_err(wrong(Part::Copies, cell))?,
        };
        Ok(own.saturating_mul(job.copies.unwrap_or(1).into()))
    }

    /// The row's product, with one copy. `cell` is the text of its symbol.
    pub fn product(&self, job: &Job, cell: &str, symbol: &Symbol) -> Result<Product, RowEvent> {
        if let Some(column) = self.columns.iter().find(|it| self.row.has_failed_formula(it.place)) {
            return Err(wrong(column.part, &self.value(column))(CellError::Formula));
        }
        let [name, mut price] =
            [Part::Name, Part::Price].map(|part| self.of(part).next().unwrap_or_default());
        if let Some(currency) = &job.currency {
            price = cells::with_currency(&price, &cells::caption(currency));
        }
        let data = if job.is_gs1() { self.gs1(symbol)? } else { Data::Plain(symbol.clone()) };
        let (row, lines) = (self.row.number(), self.of(Part::Text).collect());
        Ok(Product { row, cell: cell.into(), data, name, price, lines, copies: 1 })
    }

    /// The name and the price, where a column gives them and this row does not.
    pub fn empty_parts(&self, product: &Product) -> Vec<Part> {
        let has_column = |part| self.columns.iter().any(|column| column.part == part);
        let texts = [(Part::Name, &product.name), (Part::Price, &product.price)];
        let empty = texts.into_iter().filter(|(part, text)| text.is_empty() && has_column(*part));
        empty.map(|(part, _)| part).collect()
    }

    /// The fields of the symbol's own cell, and then those of the other columns.
    fn gs1(&self, symbol: &Symbol) -> Result<Data, RowEvent> {
        let mut fields = match symbol.number() {
            Some(number) => vec![Field::gtin("01", number).map_err(RowEvent::Gs1)?],
            None => symbol.fields().to_vec(),
        };
        for column in self.columns {
            let cell = &self.value(column);
            if !cell.is_empty() {
                fields.extend(self.field(column, cell, &fields).map_err(wrong(column.part, cell))?);
            }
        }
        gs1::check_together(&fields).map_err(RowEvent::Gs1)?;
        Ok(Data::Gs1(fields.into()))
    }

    /// The GS1 field of a cell, given the fields that are `known` already.
    fn field(
        &self,
        column: &ColumnReport,
        cell: &str,
        known: &[Field],
    ) -> Result<Option<Field>, CellError> {
        let has = |identifier| known.iter().any(|field| field.identifier().as_str() == identifier);
        Ok(Some(match column.part {
            Part::Name | Part::Price | Part::Text | Part::Copies => return Ok(None),
            Part::Content => {
                let number = self.evidence.contents.get(&self.row.number());
                Field::gtin("02", number.copied().unwrap_or(Err(CellError::Doubtful))?)?
            }
            Part::Count => Field::new(
                if has("00") { "37" } else { "30" },
                &cells::whole_number(cell)?.to_string(),
            )?,
            Part::Batch if self.row.has_placeholder(column.place) => {
                return Err(CellError::Placeholder);
            }
            Part::Batch => {
                Field::new("10", &self.row.code(column.place).ok_or(CellError::LostDigits)?)?
            }
            Part::Expiry => cells::date("17", cell)?,
            Part::BestBefore => cells::date("15", cell)?,
            Part::Weight => {
                let mut weights = self.evidence.weights.ok_or(CellError::NotAWeight)?;
                // A pallet of no one product has no net weight.
                weights.is_gross |= !has("01") && !has("02");
                weights.read(cell)?
            }
        }))
    }
}

fn wrong(part: Part, cell: &str) -> impl FnOnce(CellError) -> RowEvent {
    move |error| RowEvent::Cell { part, cell: cells::caption(cell).into(), error }
}

impl Product {
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        [&self.name, &self.price].into_iter().chain(&self.lines).map(|text| &**text)
    }

    /// The letters of its texts that no font has, each once.
    pub fn missing_letters(&self, fonts: &Fonts) -> Vec<char> {
        fonts.missing(&String::from_iter(self.texts().filter(|text| !text.is_ascii())))
    }
}
