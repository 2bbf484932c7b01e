//! Whether a cell may stand under another column's heading.
//!
//! In text, a cell that was left out moves the later ones to the left, and a separator inside a cell
//! moves them to the right. But many programs leave empty cells off a row's end, so a row's length
//! alone proves nothing. A row of an odd length counts as shifted if its cells would also suit the
//! columns that they may have come from.

use std::ops::Range;

use super::Values;
use super::column::{Column, Sort};
use super::figure::Figure;
use crate::find::heading::Heading;
use crate::row::Cells;
use crate::row::cell::DecimalSign;
use crate::row::look::trimmed;
use crate::{List, Outcome, Role, Row};

/// With this many short rows, the list's program leaves empty cells off.
const HABIT: u64 = 3;

/// A row lacks or gains at most so many cells by accident.
const MOST_SHIFT: usize = 3;

pub struct Shape {
    is_text: bool,
    pub has_commas: bool,
    numbers: usize,
    headings: Vec<String>,
    pub rows: u64,
    /// The fewest and the most cells that a product has.
    widths: [usize; 2],
    short_rows: u64,
    /// Where a checked list's own columns start. Its rows were padded up to there.
    padded_to: Option<usize>,
    /// The first row of other headings, from which on the list's own no longer hold.
    second_table: Option<u64>,
}

impl Shape {
    pub fn new(list: &List) -> Self {
        let dialect = list.table.dialect();
        Self {
            is_text: dialect.is_some(),
            has_commas: dialect.is_some_and(|it| it.separator == Some(b',')),
            numbers: list.column(),
            headings: list.structure.headings.clone(),
            rows: 0,
            widths: [usize::MAX, 0],
            short_rows: 0,
            padded_to: list.structure.earlier_output,
            second_table: None,
        }
    }

    /// Whether the row is a product under the list's headings.
    pub fn add(&mut self, row: &Row, outcome: &Outcome, columns: &[Column]) -> bool {
        let is_new_heading = |(at, column): (usize, &Column)| {
            let (cell, own) = (row.text(at), self.headings.get(at).map_or("", String::as_str));
            let is_money = |it: Heading| it.is(Role::Price) || it.is_cost();
            column.tells_sign
                && Sort::of(row, at).0 == Sort::Words
                && trimmed(&cell) != own
                && is_money(Heading::new(&cell))
        };
        let is_heading = || Heading::new(&row.text(self.numbers)).is(Role::Product);
        let has_number = matches!(outcome, Outcome::Encoded(_));
        if !has_number && columns.iter().enumerate().any(is_new_heading) {
            self.second_table.get_or_insert(row.number());
        } else if !has_number && is_heading() {
            let is_moved = |(at, own): (usize, &String)| trimmed(&row.text(at)) != own;
            let is_other = self.headings.iter().enumerate().any(is_moved);
            self.second_table = self.second_table.or(is_other.then_some(row.number()));
            return false;
        } else if *outcome != Outcome::Blank {
            self.widths = [self.widths[0].min(row.width()), self.widths[1].max(row.width())];
            self.short_rows += u64::from(row.width() < self.headings.len());
        }
        self.rows += 1;
        self.second_table.is_none()
    }

    /// Whether a cell and the one before it may be one number, as in `1,299.00` or `3,20`.
    pub fn may_be_second_half(&self, row: &Row, column: usize) -> bool {
        let Cells::Text(record) = row.cells else { return false };
        if !self.has_commas || [0, self.numbers, self.numbers + 1].contains(&column) {
            return false;
        }
        let (first, second) = (record.bytes(column - 1), record.bytes(column));
        let digits = second.iter().take_while(|it| it.is_ascii_digit()).count();
        first.last().is_some_and(u8::is_ascii_digit)
            && (digits == 3 || (1..=2).contains(&digits) && !second.contains(&b'.'))
            && !(record.is_quoted(column) || record.is_quoted(column - 1))
            && Figure::of(&format!("{},{}", row.text(column - 1), row.text(column))).is_some()
    }

    fn is_even(&self) -> bool {
        !self.is_text || self.widths == [self.full_width(); 2]
    }

    /// How many cells a whole row has.
    fn full_width(&self) -> usize {
        if self.headings.is_empty() { self.widths[1] } else { self.headings.len() }
    }
}

impl Values {
    /// Whether every row surely has each cell under its own heading.
    #[cfg(feature = "write-workbooks")]
    pub(crate) fn is_even(&self) -> bool {
        self.shape.second_table.is_none() && self.shape.padded_to.is_none() && self.shape.is_even()
    }

    /// Whether all that a column holds may be the ends of prices that a comma has split. It then has
    /// no heading, or few rows reach it.
    pub(super) fn is_spill(&self, column: usize) -> bool {
        let Some(own) = self.columns.get(column).filter(|it| it.halves > 0) else { return false };
        let is_rare = column >= self.shape.full_width() || 2 * own.halves < self.shape.rows;
        own.halves == own.filled()
            && is_rare
            && (!self.shape.is_even() || self.shape.padded_to.is_some())
    }

    /// Whether a row's cell in `column` may be another column's.
    pub fn may_have_shifted(&self, row: &Row, column: usize) -> bool {
        let (shape, width) = (&self.shape, row.width());
        if shape.second_table.is_some_and(|first| row.number() > first)
            || self.was_short(row, column)
        {
            return true;
        } else if !shape.is_text || width == 0 {
            return false;
        }
        let is_too_long = (shape.full_width()..width).any(|at| !row.is_empty(at));
        // Any words suit any column of words, so where rows often end early that shows nothing.
        let is_habit = shape.short_rows >= HABIT || 2 * shape.short_rows >= shape.rows;
        if is_habit && !is_too_long && Sort::of(row, column).0 == Sort::Words {
            return false;
        }
        let is_long =
            is_too_long || (is_habit || width > shape.full_width()) && width > shape.widths[0];
        self.is_spill(column + 1) && !row.is_empty(column + 1)
            || width < shape.full_width()
                && self.may_have_lost_a_cell(row, column, width..shape.full_width())
            || self.may_be_split(row, column, is_long)
    }

    /// Padding hides a row's length, so in a checked list only money among words shows a shift.
    fn was_short(&self, row: &Row, column: usize) -> bool {
        let Some(end) = self.shape.padded_to else { return false };
        let width = (0..end).rfind(|&at| !row.is_empty(at)).map_or(0, |last| last + 1);
        let is_misplaced =
            |at| Sort::of(row, at).0 == Sort::Money && self.columns[at].is_mostly(Sort::Words);
        (0..column.min(width)).any(is_misplaced)
            && self.may_have_lost_a_cell(row, column, width..end)
    }

    /// The row lacks the cells of the columns that are `missing` at its end.
    fn may_have_lost_a_cell(&self, row: &Row, column: usize, missing: Range<usize>) -> bool {
        let (width, missing) = (missing.start, missing.len());
        // Once a cell stands out from its column, one that is always empty may be any cell's.
        let stands_out = || (self.shape.numbers + 1..width).any(|at| !self.suits_alone(row, at));
        let is_open =
            |column| self.columns.get(column).is_none_or(|_| self.is_empty(column)) && stands_out();
        let suits = |from: usize, by: usize| {
            (from..width).all(|at| self.suits(row, at, at + by) || is_open(at + by))
        };
        let heading = |column: usize| self.columns.get(column).map(|it| &it.heading);
        let is_offer = |column| heading(column).is_some_and(Heading::is_offer);
        let is_price = heading(column).is_some_and(Heading::names_price) && !is_offer(column);
        match column.checked_sub(width) {
            // An offer that has moved into the price's place is still the price to pay.
            None => (1..=missing.min(MOST_SHIFT))
                .any(|by| suits(column, by) && !(is_price && is_offer(column + by))),
            // The row ends before the column, and its last cell may be that column's.
            Some(beyond) => {
                let sort = Sort::of(row, width - 1).0;
                width - 1 > self.shape.numbers
                    && !matches!(sort, Sort::Empty | Sort::Words)
                    && (is_price || !self.suits_alone(row, width - 1))
                    && suits(width - 1, beyond + 1)
            }
        }
    }

    /// Whether a separator may stand inside one of the cells up to `column`. A row that lacked its
    /// last cell then has the usual length, so unless it `is_long` the second part must stand out.
    fn may_be_split(&self, row: &Row, column: usize, is_long: bool) -> bool {
        let is_longer = row.width() > self.shape.full_width();
        let is_split_before = |at: usize| {
            let sort = |at| Sort::of(row, at).0;
            if self.shape.may_be_second_half(row, at) {
                return is_long
                    || self.writes_commas(at - 1, row.bytes(at))
                        && (at..row.width()).any(|at| !self.suits_alone(row, at));
            }
            let may_go_on = is_long || row.bytes(at).starts_with(b" ");
            may_go_on && sort(at - 1) == Sort::Words && at <= column && !self.suits_alone(row, at)
                || is_long && is_longer && [sort(at - 1), sort(at)] == [Sort::Words; 2]
                || is_long && is_longer && sort(at) == Sort::Empty && at <= column
        };
        // Each further number that is split moves the cells after it once more.
        let moves_back = |from: usize, mut by: usize| {
            (from + by..row.width()).all(|at| {
                let is_half = self.shape.may_be_second_half(row, at) && by < at;
                let suits = self.suits(row, at, at - by);
                by += usize::from(is_half && !suits);
                is_half || suits
            })
        };
        let mut places = (1..=column + 1).filter(|&at| at < row.width() && is_split_before(at));
        let most = row.width().saturating_sub(self.shape.full_width()).clamp(1, MOST_SHIFT);
        places.any(|at| (1..=most).any(|by| moves_back(at, by)))
    }

    /// Whether a column's numbers may have a comma before such a `second_half`.
    fn writes_commas(&self, column: usize, second_half: &[u8]) -> bool {
        let (own, is_thousands) =
            (&self.columns[column], second_half.get(2).is_some_and(u8::is_ascii_digit));
        let is_money = own.tells_sign || own.has(Sort::Money);
        is_money && (is_thousands || own.sign() == Some(DecimalSign::Comma) || own.has_both_signs())
    }

    /// Whether the cell `at` is of a sort that `column` holds. A heading speaks for an empty column.
    fn suits(&self, row: &Row, at: usize, column: usize) -> bool {
        let (sort, Some(other)) = (Sort::of(row, at).0, self.columns.get(column)) else {
            return false;
        };
        let has = |sort| !self.is_empty(column) && other.has(sort);
        let is_for_dates = || other.heading.is(Role::Expiry) || other.heading.is(Role::BestBefore);
        match sort {
            Sort::Empty => true,
            Sort::Words => has(sort),
            Sort::Whole => has(sort) || has(Sort::Money) || other.tells_sign,
            Sort::Money => has(sort) || other.tells_sign,
            Sort::Date => has(sort) || is_for_dates(),
        }
    }

    /// Whether the cell `at` is of the sort that most of its own column is.
    fn suits_alone(&self, row: &Row, at: usize) -> bool {
        self.columns.get(at).is_some_and(|column| column.is_mostly(Sort::of(row, at).0))
    }
}
