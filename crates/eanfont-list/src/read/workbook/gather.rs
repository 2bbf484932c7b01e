//! Gathers a sheet's cells into rows, and makes up the blank rows between them. A cell that is merged
//! over several rows counts for each.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::Details;
use crate::limits::{CELL, COLUMNS, SHEET_CELLS, SHEET_ROWS, UNPACKED};
use crate::row::Cells;
use crate::row::cell::Cell;
use crate::{Error, Row};

pub struct Gatherer<'a> {
    visit: &'a mut dyn FnMut(Row) -> ControlFlow<()>,
    details: &'a Details,
    has_stopped: bool,
    /// The row that is being gathered, from 0.
    row: u32,
    cells: Vec<Cell>,
    /// The merged cells of the rows above, by their columns, each with its last row.
    merged: BTreeMap<usize, (u32, Cell)>,
    /// The cells and the text so far. One stored string can stand in any number of cells.
    count: u64,
    bytes: u64,
}

impl<'a> Gatherer<'a> {
    pub(super) fn new(
        visit: &'a mut dyn FnMut(Row) -> ControlFlow<()>,
        details: &'a Details,
    ) -> Self {
        let (cells, merged) = Default::default();
        Self { visit, details, has_stopped: false, row: 0, cells, merged, count: 0, bytes: 0 }
    }

    pub fn wants_more(&self) -> bool {
        !self.has_stopped
    }

    /// The row and the column count from 0.
    pub fn put(&mut self, (row, column): (u32, u32), cell: Cell) -> Result<(), Error> {
        let (number, column) = (u64::from(row) + 1, column as usize);
        match &cell {
            _ if self.has_stopped => return Ok(()),
            Cell::Empty => return Ok(()),
            _ if row < self.row || number > SHEET_ROWS => return Err(Error::Damaged),
            _ if column >= COLUMNS => return Err(Error::WideRow { row: number }),
            Cell::Text(text) if text.len() > CELL && text.chars().count() > CELL => {
                return Err(Error::LongCell { row: number, column });
            }
            Cell::Text(text) => self.bytes += text.len() as u64,
            _ => {}
        }
        while self.row < row && !self.has_stopped {
            self.emit();
        }
        if self.bytes > UNPACKED || self.count > SHEET_CELLS {
            return Err(Error::TooManyCells);
        }
        if let Some(&last_row) = self.details.merged.get(&(row, column as u32)) {
            self.merged.insert(column, (last_row, cell.clone()));
        }
        set(&mut self.cells, column, cell);
        Ok(())
    }

    pub fn finish(mut self) {
        if !self.cells.is_empty() && !self.has_stopped {
            self.emit();
        }
    }

    fn emit(&mut self) {
        // A row with no cell of its own only makes the one above it higher.
        if !self.cells.is_empty() {
            self.merged.retain(|_, (last_row, _)| *last_row >= self.row);
            for (&column, (_, cell)) in &self.merged {
                self.bytes += cell.text().len() as u64;
                set(&mut self.cells, column, cell.clone());
            }
        }
        let is_hidden = self.details.hidden_rows.contains(&self.row);
        self.row += 1;
        let row = Row::new(self.row.into(), Cells::Sheet(&self.cells), is_hidden);
        self.has_stopped = (self.visit)(row).is_break();
        self.count += self.cells.len() as u64;
        self.cells.clear();
    }
}

fn set(cells: &mut Vec<Cell>, column: usize, cell: Cell) {
    cells.resize(cells.len().max(column + 1), Cell::Empty);
    cells[column] = cell;
}
