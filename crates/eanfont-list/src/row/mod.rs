//! One row of a list, whichever kind of file it came from.

pub mod cell;
pub mod group;
pub mod look;
mod number_format;
pub mod record;

use std::borrow::Cow;

use crate::row::cell::{Cell, DecimalSign};
use crate::row::look::{
    Look, is_formula_error, is_placeholder, trimmed, without_formula_guard, without_text_mark,
};
use crate::row::record::{Record, Span};

/// A spreadsheet keeps 15 digits of a number.
const MOST_EXACT: f64 = 1e15;

/// One row of a list. Columns count from 0, and past the row's end every cell is empty.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    number: u64,
    is_hidden: bool,
    pub(crate) cells: Cells<'a>,
    /// A column, and the text that takes the place of its cell.
    pub(crate) replacement: Option<(usize, &'a str)>,
}

#[derive(Clone, Copy)]
pub(crate) enum Cells<'a> {
    Text(&'a Record<'a>),
    Sheet(&'a [Cell]),
}

impl<'a> Row<'a> {
    #[inline]
    pub(crate) fn new(number: u64, cells: Cells<'a>, is_hidden: bool) -> Self {
        Self { number, is_hidden, cells, replacement: None }
    }

    #[inline]
    pub(crate) fn with(self, column: usize, text: &'a str) -> Self {
        Self { replacement: Some((column, text)), ..self }
    }

    /// The number that a spreadsheet shows beside it, from 1.
    #[inline]
    pub fn number(&self) -> u64 {
        self.number
    }

    /// Whether its sheet hides it, or filters it out.
    pub fn is_hidden(&self) -> bool {
        self.is_hidden
    }

    /// How many cells it has.
    #[inline]
    pub(crate) fn width(&self) -> usize {
        let own = match self.cells {
            Cells::Text(record) => record.len(),
            Cells::Sheet(cells) => cells.len(),
        };
        self.replacement.map_or(own, |(column, _)| own.max(column + 1))
    }

    /// A cell's value for programs: a number has a decimal point and no currency, and a date is
    /// written as in `2027-12-31`.
    #[inline]
    pub fn text(&self, column: usize) -> Cow<'a, str> {
        match (self.replacement, self.cells) {
            (Some((replaced, text)), _) if replaced == column => text.into(),
            (_, Cells::Text(record)) => record.text(column),
            (_, Cells::Sheet(cells)) => cells.get(column).map_or("".into(), Cell::text),
        }
    }

    /// A cell's value for people: a number or a date looks as it does in its sheet, as in `3,10 €`.
    pub fn shown(&self, column: usize) -> Cow<'a, str> {
        self.shown_with(column, DecimalSign::Point)
    }

    pub(crate) fn shown_with(&self, column: usize, sign: DecimalSign) -> Cow<'a, str> {
        match self.cell(column).ok_or_else(|| self.text(column)) {
            Ok(cell) => cell.shown(sign),
            Err(Cow::Borrowed(text)) => without_formula_guard(text).into(),
            Err(text) => text,
        }
    }

    /// A cell as a code, such as an article's or a batch's. A number is what its format shows, but
    /// for marks between its thousands. There is none if a spreadsheet has lost some of it.
    pub fn code(&self, column: usize) -> Option<String> {
        let text = match self.cell(column) {
            Some(Cell::Time { .. }) => return None,
            Some(Cell::Number { value, .. }) if value.abs() >= MOST_EXACT => return None,
            Some(Cell::Number { value, .. }) if *value >= 0.0 && value.fract() == 0.0 => {
                let (shown, plain) = (self.shown(column), self.text(column));
                let mut groups = shown.split([',', '.', '\'', '\u{a0}', '\u{202f}']);
                let is_grouped = String::from_iter(groups.clone()) == plain
                    && groups.by_ref().skip(1).all(|group| group.len() == 3);
                if is_grouped || shown.is_empty() { plain } else { shown }
            }
            _ => self.text(column),
        };
        let text = without_text_mark(trimmed(&text));
        (!text.contains("E+") || Look::of(text) != Look::Rounded).then(|| text.to_owned())
    }

    /// Whether a cell is a formula that failed, or that was saved without its result.
    pub fn has_failed_formula(&self, column: usize) -> bool {
        self.cell(column) == Some(&Cell::Uncomputed)
            || is_formula_error(trimmed(&self.text(column)))
    }

    /// Whether a cell stands for a missing code, as `n/a` or `-` does.
    pub fn has_placeholder(&self, column: usize) -> bool {
        is_placeholder(trimmed(&self.text(column)))
    }

    /// A cell of text as it stands in the file, for the fast path. Any other cell has no bytes.
    #[inline]
    pub(crate) fn bytes(&self, column: usize) -> &'a [u8] {
        match (self.replacement, self.cells) {
            (None, Cells::Text(record)) => record.bytes(column),
            _ => b"",
        }
    }

    /// A workbook's cell, with its type.
    pub(crate) fn cell(&self, column: usize) -> Option<&'a Cell> {
        match (self.replacement, self.cells) {
            (Some((replaced, _)), _) if replaced == column => None,
            (_, Cells::Text(_)) => None,
            (_, Cells::Sheet(cells)) => cells.get(column),
        }
    }

    pub(crate) fn texts(self) -> impl Iterator<Item = Cow<'a, str>> {
        (0..self.width()).map(move |column| self.text(column))
    }

    /// Whether a cell has neither a value nor a formula.
    #[inline]
    pub(crate) fn is_empty(&self, column: usize) -> bool {
        !self.bytes(column).first().is_some_and(u8::is_ascii_graphic)
            && trimmed(&self.text(column)).is_empty()
            && self.cell(column) != Some(&Cell::Uncomputed)
    }

    pub(crate) fn is_blank(&self) -> bool {
        (0..self.width()).all(|column| self.is_empty(column))
    }

    #[inline]
    pub(crate) fn span(&self) -> Span {
        match self.cells {
            Cells::Text(record) => record.span,
            Cells::Sheet(_) => Span::None,
        }
    }

    /// Whether it is a line of text such as `# Exported on Monday`.
    pub(crate) fn is_comment(&self) -> bool {
        matches!(self.cells, Cells::Text(line) if line.raw.starts_with(b"# ") || line.raw == b"#")
    }

    /// A product's name may start as a comment does, as in `# 2 pencil`. It then has a number, or
    /// an empty cell for one and a figure such as its price.
    pub(crate) fn is_comment_without_number(&self, column: usize) -> bool {
        let look = |column| Look::of(&self.text(column));
        let is_product = || match look(column) {
            Look::Digits(_) | Look::Rounded => true,
            Look::Empty => {
                column < self.width() && (1..self.width()).any(|at| look(at).is_numeric())
            }
            Look::Words | Look::Figure => false,
        };
        self.is_comment() && !is_product()
    }
}
