//! What the columns hold, and how wide that is.

use std::collections::HashMap;

use super::barcodes::Barcodes;
use super::cells::{Numbers, Value};
use super::lettering;
use crate::row::cell::{Cell, NumberFormat};
use crate::row::look::trimmed;
use crate::{Error, List, Outcome, Role, Row, Values};

/// So many products are remembered, to see what tells their variants apart.
const REMEMBERED: usize = 500;

pub struct Measures {
    pub numbers: Numbers,
    pub columns: Vec<Column>,
    pub values: Values,
    /// The widest barcode's column in pixels, and the highest one's row in points.
    pub barcode_width: u32,
    pub barcode_height: f64,
    /// The first row of each name, and the last name.
    firsts: HashMap<String, Vec<String>>,
    name: String,
}

#[derive(Clone, Default)]
pub struct Column {
    /// In pixels at the plain size: its longest cell, and its longest number, which cannot wrap.
    pub longest: f64,
    pub figures: Figures,
    /// It differs between two products that have the same name, as a size or a colour does.
    pub tells_apart: bool,
    /// By how many its cells of words outnumber the others.
    surplus_of_words: i64,
}

/// The width of a column's numbers. Formatting is slow, so only one that may be wider is formatted.
#[derive(Clone, Default)]
pub struct Figures {
    pub width: f64,
    largest: Option<(f64, NumberFormat)>,
}

impl Figures {
    fn add(&mut self, row: &Row, column: usize, value: f64, format: &NumberFormat) {
        let is_general = *format == NumberFormat::default();
        let is_within = |(most, its): &(f64, _)| its == format && value.abs() <= *most;
        if self.largest.as_ref().is_some_and(is_within) && value >= 0.0 && !is_general {
            return;
        }
        self.largest = Some((value.abs(), format.clone()));
        let (shown, code) = (row.shown(column), format.code.as_deref().unwrap_or(""));
        let more = match row.cell(column) {
            Some(Cell::Time { .. }) if code.contains("mmm") || code.contains("ddd") => 130.0,
            Some(Cell::Time { .. }) => 25.0,
            // The spreadsheet adds its user's currency, or blanks that line figures up.
            _ if matches!(format.built_in, Some(5..=8 | 37..=44)) || code.contains('_') => 25.0,
            _ => 0.0,
        };
        // `General` shows no more than eleven characters.
        let most = if is_general { lettering::width("00000000000") } else { f64::MAX };
        self.width = self.width.max(lettering::width(&shown).min(most) + more);
    }
}

impl Measures {
    pub fn take(list: &mut List, barcodes: &mut Barcodes) -> Result<Self, Error> {
        let numbers = Numbers { column: list.column(), are_codes: list.census.codes.is_some() };
        let mut measures = Self {
            numbers,
            columns: vec![Column::default(); list.width().max(numbers.column + 1)],
            values: Values::new(list),
            barcode_width: 0,
            barcode_height: 0.0,
            firsts: HashMap::new(),
            name: String::new(),
        };
        let names = list.column_for(Role::Name);
        list.each_row(|row, outcome| {
            if matches!(outcome, Outcome::Other | Outcome::Header) || row.is_hidden() {
                return Ok(());
            } else if let Outcome::Encoded(encoded) = outcome {
                let room = barcodes.room(encoded.barcode(), row.number())?;
                measures.barcode_width = measures.barcode_width.max(room.width);
                measures.barcode_height = measures.barcode_height.max(room.height);
            }
            measures.values.add(row, outcome);
            if let Some(names) = names {
                measures.compare_variants(row, names);
            }
            measures.add(row);
            Ok::<_, Error>(())
        })?;
        Ok(measures)
    }

    fn compare_variants(&mut self, row: &Row, names: usize) {
        // Shops' exports leave the name out of a product's further variants.
        if !row.is_empty(names) {
            (*row.text(names)).clone_into(&mut self.name);
        }
        if let Some(first) = self.firsts.get(&self.name) {
            for (at, (column, first)) in self.columns.iter_mut().zip(first).enumerate() {
                column.tells_apart |= !row.is_empty(at) && row.text(at) != *first;
            }
        } else if self.firsts.len() < REMEMBERED {
            let cells = (0..row.width()).map(|at| row.text(at).into_owned());
            self.firsts.insert(self.name.clone(), cells.collect());
        }
    }

    fn add(&mut self, row: &Row) {
        for (at, column) in self.columns.iter_mut().enumerate().take(row.width()) {
            match Value::of(row, at, self.numbers) {
                Value::Number(value, format) => {
                    column.figures.add(row, at, value, &format);
                    column.surplus_of_words -= 1;
                }
                Value::Text(text) if text.is_empty() => {}
                Value::Text(text) => {
                    column.longest = column.longest.max(lettering::width(trimmed(&text)));
                    let is_words = text.contains(char::is_alphabetic) && !text.contains("://");
                    column.surplus_of_words += if is_words { 1 } else { -1 };
                }
                Value::Bool(_) => column.longest = column.longest.max(lettering::width("FALSE")),
            }
        }
    }
}

impl Column {
    pub fn has_words(&self) -> bool {
        self.surplus_of_words > 0
    }

    pub fn is_empty(&self) -> bool {
        self.longest == 0.0 && self.figures.width == 0.0
    }
}
