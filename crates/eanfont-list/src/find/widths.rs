//! Rows that have more or fewer cells than their table. In text, a separator inside a name moves
//! every later cell along, so the number that such a row shows may be another column's. A workbook's
//! cells do not move.

use std::collections::HashMap;

use crate::Row;
use crate::earlier::notes;
use crate::find::survey::{Column, Survey, TopRow};

pub struct Widths {
    /// The columns up to the last that has a heading. Without a header, those of most rows.
    table: usize,
    /// Where an earlier run's columns start. What follows them was added since.
    end: usize,
    /// How many cells most rows of text have, empty ones too.
    usual: Option<usize>,
    /// A row with fewer cells than this may have taken a later column's number or add-on.
    least: usize,
    /// An earlier column's cells could pass as numbers too.
    has_numbers_before: bool,
    /// A separator in a cell after the number would move another cell, such as a price.
    has_two_cells_after: bool,
    is_text: bool,
    pub has_short_header: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Misfit {
    Wide,
    /// It is wide, and a shift would have moved other numbers into the column.
    Shifted,
    Narrow,
    /// An earlier run's note says so. That run padded every row to one width, so only the note shows it.
    Noted {
        is_refused: bool,
    },
}

impl Misfit {
    /// Whether an empty cell may have come from another column.
    pub fn moves_cells_in(self) -> bool {
        matches!(self, Self::Wide | Self::Shifted | Self::Noted { is_refused: true })
    }
}

impl Widths {
    pub fn new(
        survey: &Survey,
        column: usize,
        add_on_column: Option<usize>,
        header: Option<&TopRow>,
        products: &[&TopRow],
        earlier_output: Option<usize>,
        is_text: bool,
    ) -> Self {
        let end = earlier_output.unwrap_or(usize::MAX);
        let filled = |row: &TopRow| {
            let cells = &row.cells[..end.min(row.cells.len())];
            cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
        };
        let mut counts = HashMap::<usize, usize>::new();
        for row in products.iter().chain(&header) {
            *counts.entry(row.cells.len()).or_default() += 1;
        }
        let rows = products.len() + usize::from(header.is_some());
        let usual = counts.into_iter().find(|&(_, count)| count >= 2 && 2 * count > rows);
        let usual = usual.map(|(width, _)| width).filter(|_| is_text);

        let headed = header.map(filled);
        let beyond =
            products.iter().filter(|row| headed.is_some_and(|it| filled(row) > it)).count();
        let has_short_header = beyond >= 3 && 2 * beyond > products.len();
        // Any text can pass as a code.
        let has_numbers = |it: &Column| it.long > 0 || !survey.seeks_products() && it.filled > 0;
        let after = |at: usize| survey.columns.iter().skip(at + 1);
        let may_take_a_later_cell = column > 0 && after(column).any(has_numbers)
            || add_on_column.is_some_and(|at| after(at).any(|it| it.numeric > 0));
        let table = headed.filter(|_| !has_short_header).or(usual).unwrap_or(usize::MAX);
        Self {
            table: table.max(column + 1),
            end,
            usual,
            least: usual.filter(|_| may_take_a_later_cell).unwrap_or(0),
            has_numbers_before: survey.columns.iter().take(column).any(has_numbers),
            has_two_cells_after: table > column + 2,
            is_text,
            has_short_header,
        }
    }

    #[inline]
    pub fn misfit(&self, row: &Row) -> Option<Misfit> {
        let width = row.width();
        if width < self.least {
            Some(Misfit::Narrow)
        } else if width <= self.table.min(self.end) {
            None
        } else {
            self.is_text.then(|| self.of_wide(row)).flatten().or_else(|| self.noted(row))
        }
    }

    /// Whether all that a row holds stands apart from the table, as a remark beside it does.
    pub fn is_beside_table(&self, row: &Row) -> bool {
        row.width() > self.table && (0..=self.table).all(|at| row.is_empty(at))
    }

    fn noted(&self, row: &Row) -> Option<Misfit> {
        let note = row.text(self.end.checked_add(1)?);
        notes::of_misplaced_cells(&note)
            .map(|start| Misfit::Noted { is_refused: start == notes::REFUSED })
    }

    fn of_wide(&self, row: &Row) -> Option<Misfit> {
        let first_extra = (self.table..row.width().min(self.end)).find(|&at| !row.is_empty(at));
        // A spreadsheet saves a remark beside the table in a row as long as the others, after a gap.
        let is_remark = |at: usize| at > self.table && self.usual == Some(row.width());
        let has_extra_value = first_extra.is_some_and(|at| !is_remark(at));
        // The cell that was pushed out may be an empty one.
        let has_extra_cell = self.usual.is_some_and(|usual| row.width() > usual.max(self.table));
        match self.has_numbers_before {
            true => (has_extra_value || has_extra_cell).then_some(Misfit::Shifted),
            false => (has_extra_value || has_extra_cell && self.has_two_cells_after)
                .then_some(Misfit::Wide),
        }
    }
}
