//! The pass over all rows that comes before any is judged.

mod add_ons;
mod codes;
pub mod free_numbers;
mod stand_ins;

use std::ops::ControlFlow;

use eanfont_map::{Reader, Syntax};

use self::add_ons::AddOns;
use self::codes::Codes;
use self::free_numbers::FreeNumbers;
use self::stand_ins::StandIns;
use crate::find::structure::Structure;
use crate::find::widths::Misfit;
use crate::read::Table;
use crate::row::Cells;
use crate::row::cell::Cell;
use crate::row::look::trimmed;
use crate::verdict::{Tally, Verdict};
use crate::{Error, Options, Row};

/// Rows are padded to this many cells, however few they have.
const ORDINARY: usize = 256;

pub struct Census {
    /// The number of the last row.
    pub rows: u64,
    pub columns: usize,
    /// The cells of all rows, and the most in a row that is not [far wider](ORDINARY) than usual.
    cells: u64,
    ordinary_columns: usize,
    pub verdict: Verdict,
    /// It takes the verdict's place where the kind is no product number.
    pub codes: Option<Codes>,
    pub stand_ins: Option<StandIns>,
    pub add_ons: Option<AddOns>,
    pub free_numbers: Option<FreeNumbers>,
    pub has_numbers: bool,
    pub narrow_rows: u64,
    pub uncomputed: u64,
}

impl Census {
    pub fn take(
        table: &mut Table,
        structure: &Structure,
        options: &Options,
        reader: Reader,
        mut reach: impl FnMut(u64),
    ) -> Result<Self, Error> {
        let column = structure.column;
        let mut tally = Tally::new(reader, structure.expected(column));
        let mut census = Self {
            rows: 0,
            columns: 0,
            cells: 0,
            ordinary_columns: 0,
            verdict: Verdict::new(&tally),
            codes: (reader.kind().syntax() != Syntax::Product)
                .then(|| Codes::new(reader, structure.place(column))),
            stand_ins: StandIns::new(structure, reader),
            add_ons: structure
                .add_on_column
                .map(|at| AddOns::new(at, &structure.heading(at), options)),
            free_numbers: options
                .assign
                .clone()
                .map(|prefix| FreeNumbers::of(table, prefix, options))
                .transpose()?,
            has_numbers: false,
            narrow_rows: 0,
            uncomputed: 0,
        };
        let mut blanks = 0;
        table.each_row(|row| {
            reach(row.number());
            let corrected = corrected(&row, column, options);
            let row = corrected.as_ref().unwrap_or(&row);
            census.rows = row.number();
            census.cells += row.width() as u64;
            if row.width() > census.ordinary_columns && !structure.is_comment(row) {
                census.columns = census.columns.max(row.width());
                if row.width() <= ORDINARY {
                    census.ordinary_columns = row.width();
                }
            }
            if row.number() >= structure.first_product {
                let misfit = structure.widths.misfit(row);
                if tally.add_fast(row.bytes(column)) {
                    census.has_numbers = true;
                } else {
                    let is_wide = misfit.is_some_and(Misfit::moves_cells_in);
                    let is_blank = !census.count(row, structure, &mut tally);
                    match options.assigned.get(&row.number()).filter(|_| is_blank) {
                        Some(number) => tally.add(number),
                        None => blanks += u64::from(is_blank && !is_wide && !row.is_hidden()),
                    }
                }
                census.narrow_rows += u64::from(misfit == Some(Misfit::Narrow) && !row.is_blank());
                if let Some(add_ons) = &mut census.add_ons {
                    add_ons.count(row);
                }
                if let Some(stand_ins) = &mut census.stand_ins {
                    stand_ins.count(row);
                }
            }
            ControlFlow::Continue(())
        })?;
        // The new numbers count as the others do, so that a second run has the same verdict.
        if let Some(numbers) = &census.free_numbers {
            let free = numbers.iter().take(blanks as usize).map(|it| tally.add(&it)).count() as u64;
            if free < blanks {
                return Err(Error::PrefixUsedUp { needed: blanks, free });
            }
        }
        let stand_ins = census.stand_ins.map(StandIns::judged);
        Ok(Self { verdict: Verdict::new(&tally), stand_ins, ..census })
    }

    /// How many cells every row of the output is padded to. If a few rows are far wider than the
    /// rest, padding to those would make the output many times the size of the list.
    pub fn padded_width(&self) -> usize {
        let most = ORDINARY as u64 + 8 * self.cells / self.rows.max(1);
        if self.columns as u64 <= most { self.columns } else { self.ordinary_columns }
    }

    /// Counts a row off the fast path. False if it is a product without a number.
    #[inline(never)]
    fn count(&mut self, row: &Row, structure: &Structure, tally: &mut Tally) -> bool {
        let column = structure.column;
        if let Cells::Sheet(cells) = row.cells {
            self.uncomputed +=
                cells.iter().filter(|cell| **cell == Cell::Uncomputed).count() as u64;
        }
        if structure.is_comment(row) {
            return true;
        } else if row.is_empty(structure.column_of(row)) {
            return structure.is_empty(row);
        }
        match &mut self.codes {
            Some(codes) => codes.count(row),
            None => tally.add(trimmed(&row.text(column))),
        }
        self.has_numbers = true;
        true
    }
}

/// The row with the user's correction in place of its number, if there is one. Other rows are not
/// copied, since that slows the fast path.
#[inline]
pub fn corrected<'a>(row: &Row<'a>, column: usize, options: &'a Options) -> Option<Row<'a>> {
    options.corrections.get(&row.number()).map(|text| row.with(column, text))
}
