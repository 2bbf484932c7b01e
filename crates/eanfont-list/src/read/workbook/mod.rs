//! The rows of a sheet in an XLSX, XLSB, XLS or ODS workbook.
//!
//! calamine reads the values of Excel's formats. It does not tell what is hidden, which formulas
//! have no result, or the number formats in XLS and XLSB, so each format's module looks those up,
//! and the merged cells on the way.

mod gather;
mod ods;
mod package;
mod values;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use std::collections::{HashMap, HashSet};
use std::io::BufReader;
use std::ops::{ControlFlow, Range};

use calamine::{Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx, XlsxError};

use self::gather::Gatherer;
use self::package::Archive;
pub use self::xlsx::has_property;
use super::{Sheet, Source};
use crate::limits::{COLUMNS, UNPACKED};
use crate::row::cell::{Cell, NumberFormat};
use crate::{Error, Row, without_panic};

type Input = BufReader<Source>;

pub struct Workbook {
    book: Book,
    /// Without the charts.
    pub sheets: Vec<Sheet>,
    current: Option<usize>,
    details: Details,
}

enum Book {
    Xlsx(Xlsx<Input>, Archive),
    Xlsb(Xlsb<Input>, Archive),
    Xls(Xls<Input>, Source),
    Ods(Vec<ods::Sheet>),
}

/// What a sheet says beside its values. Rows and columns count from 0.
#[derive(Default)]
struct Details {
    hidden_rows: HashSet<u32>,
    /// For each column up to the last hidden one, whether it is hidden.
    hidden_columns: Vec<bool>,
    uncomputed: HashSet<(u32, u32)>,
    formats: HashMap<(u32, u32), NumberFormat>,
    /// The last row of each cell that is merged with those beneath it.
    merged: HashMap<(u32, u32), u32>,
}

impl Details {
    fn merge(&mut self, (row, column): (u32, u32), last_row: u32) {
        self.merged.extend((last_row > row).then_some(((row, column), last_row)));
    }

    fn hide_columns(&mut self, columns: Range<u32>) {
        let end = COLUMNS.min(columns.end as usize);
        self.hidden_columns.resize(self.hidden_columns.len().max(end), false);
        self.hidden_columns[end.min(columns.start as usize)..end].fill(true);
    }
}

/// Runs calamine, which panics on some damaged files.
fn guarded<T, E>(work: impl FnOnce() -> Result<T, E>) -> Result<T, Error> {
    without_panic(work).and_then(Result::ok).ok_or(Error::Damaged)
}

impl Workbook {
    pub fn zipped(source: Source) -> Result<Self, Error> {
        let mut archive = package::open(source.clone())?;
        let input = BufReader::new(source);
        let has = |name| archive.index_for_name(name).is_some();
        Self::new(if has("xl/workbook.bin") {
            Book::Xlsb(guarded(|| Xlsb::new(input))?, archive)
        } else if has("content.xml") || has("encrypted-package") {
            Book::Ods(ods::read(&mut archive)?)
        } else if has("[Content_Types].xml") && !has("word/document.xml") {
            Book::Xlsx(guarded(|| Xlsx::new(input))?, archive)
        } else {
            return Err(Error::Archive);
        })
    }

    pub fn compound(source: Source) -> Result<Self, Error> {
        if source.len > UNPACKED {
            return Err(Error::TooManyCells);
        }
        let input = || BufReader::new(source.clone());
        // Excel wraps an XLSX with a password in the container of an XLS.
        if let Some(Err(XlsxError::Password)) = without_panic(|| Xlsx::new(input())) {
            return Err(Error::Password);
        }
        // calamine keeps every cell up to a sheet's farthest corner, however few have a value.
        let mut options = XlsOptions::default();
        options.max_cells = (source.len as usize).max(2_000_000);
        match without_panic(|| Xls::new_with_options(input(), options)) {
            Some(Ok(book)) => Self::new(Book::Xls(book, source)),
            Some(Err(XlsError::Password)) => Err(Error::Password),
            Some(Err(XlsError::CellLimitExceeded { .. })) => Err(Error::TooManyCells),
            _ => Err(Error::Damaged),
        }
    }

    fn new(book: Book) -> Result<Self, Error> {
        let listed = |sheets: &[calamine::Sheet]| {
            let sheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
            let sheet = |it: &calamine::Sheet| Sheet {
                name: it.name.clone(),
                is_hidden: it.visible != SheetVisible::Visible,
            };
            sheets.map(sheet).collect()
        };
        let sheets: Vec<_> = match &book {
            Book::Xlsx(book, _) => listed(book.sheets_metadata()),
            Book::Xlsb(book, _) => listed(book.sheets_metadata()),
            Book::Xls(book, _) => listed(book.sheets_metadata()),
            Book::Ods(sheets) => sheets.iter().map(|sheet| sheet.title.clone()).collect(),
        };
        if sheets.is_empty() {
            return Err(Error::NoSheets);
        }
        Ok(Self { book, sheets, current: None, details: Details::default() })
    }

    pub fn select(&mut self, sheet: usize) -> Result<Vec<usize>, Error> {
        if self.current.replace(sheet) != Some(sheet) {
            let name = &self.sheets[sheet].name;
            self.details = match &mut self.book {
                Book::Xlsx(_, archive) => xlsx::details(archive, name)?,
                Book::Xlsb(_, archive) => xlsb::details(archive, name)?,
                Book::Xls(book, source) => {
                    let all = book.sheets_metadata().iter();
                    let place = all.take_while(|other| other.name != *name).count();
                    xls::details(source.clone(), place).ok_or(Error::Damaged)?
                }
                Book::Ods(sheets) => sheets[sheet].details(),
            };
        }
        let is_hidden = &self.details.hidden_columns;
        Ok((0..is_hidden.len()).filter(|&at| is_hidden[at]).collect())
    }

    pub fn each_row_of_every_sheet(
        &mut self,
        mut visit: impl FnMut(Row, Option<usize>) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        let current = self.current.unwrap_or(0);
        for sheet in 0..self.sheets.len() {
            self.select(sheet)?;
            self.each_row(&mut |row| visit(row, (sheet < current).then_some(sheet)))?;
        }
        self.select(current).map(drop)
    }

    pub fn each_row(&mut self, visit: &mut dyn FnMut(Row) -> ControlFlow<()>) -> Result<(), Error> {
        let sheet = self.current.unwrap_or(0);
        let (name, details) = (&self.sheets[sheet].name, &self.details);
        let mut rows = Gatherer::new(visit, details);
        match &mut self.book {
            Book::Xlsx(book, _) => {
                let mut reader = guarded(|| book.worksheet_cells_reader(name))?;
                let formats: Vec<_> = reader.styles().iter().map(values::format).collect();
                while rows.wants_more()
                    && let Some((cell, style)) = guarded(|| reader.next_cell_with_style_id())?
                {
                    let (place, format) = (cell.get_position(), formats.get(style).cloned());
                    let value = cell.get_value().clone().into();
                    let cell = match values::cell(value, format.unwrap_or_default()) {
                        Cell::Empty if details.uncomputed.contains(&place) => Cell::Uncomputed,
                        cell => cell,
                    };
                    rows.put(place, cell)?;
                }
            }
            Book::Xlsb(book, archive) => {
                let mut formats = xlsb::Formats::of(archive, name)?;
                let mut reader = guarded(|| book.worksheet_cells_reader(name))?;
                while rows.wants_more()
                    && let Some(cell) = guarded(|| reader.next_cell())?
                {
                    let (place, value) = (cell.get_position(), cell.get_value().clone().into());
                    rows.put(place, values::cell(value, formats.at(place)?))?;
                }
            }
            Book::Xls(book, _) => {
                let range = guarded(|| book.worksheet_range(name))?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    let place = (top + row as u32, left + column as u32);
                    let format = details.formats.get(&place).cloned().unwrap_or_default();
                    rows.put(place, values::cell(value.clone(), format))?;
                }
            }
            Book::Ods(sheets) => sheets[sheet].put_into(&mut rows)?,
        }
        rows.finish();
        Ok(())
    }
}
