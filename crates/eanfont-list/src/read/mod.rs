//! From bytes to rows. The contents tell the format, never a file's name.

mod dialect;
mod encoding;
mod format;
mod source;
#[cfg(all(test, feature = "read-workbooks", feature = "write-workbooks"))]
mod tests;
mod text;
#[cfg(feature = "read-workbooks")]
mod workbook;

use std::ops::ControlFlow;

pub use self::dialect::Dialect;
pub use self::encoding::{decode, decoded};
use self::format::{Format, HEAD};
pub use self::source::Source;
use self::text::TextFile;
use crate::row::Cells;
use crate::row::cell::Cell;
use crate::{Error, Options, Row};

/// Rows that can be read as often as they are asked for.
pub enum Table {
    Text(TextFile),
    #[cfg(feature = "read-workbooks")]
    Workbook(Box<workbook::Workbook>),
    Rows(Vec<Vec<Cell>>),
}

/// A workbook's sheet of cells.
#[derive(Clone)]
pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
}

impl Table {
    pub fn open(source: Source, options: &Options) -> Result<Self, Error> {
        Ok(match Format::of(&source.head(HEAD)?)? {
            Format::Text => Self::Text(TextFile::new(source, options)?),
            #[cfg(feature = "read-workbooks")]
            Format::Zip => Self::Workbook(Box::new(workbook::Workbook::zipped(source)?)),
            #[cfg(feature = "read-workbooks")]
            Format::Compound => Self::Workbook(Box::new(workbook::Workbook::compound(source)?)),
            #[cfg(not(feature = "read-workbooks"))]
            Format::Zip | Format::Compound => return Err(Error::NoWorkbookReader),
        })
    }

    /// Gives every row from the first, blank ones too.
    #[inline]
    pub fn each_row(&mut self, mut visit: impl FnMut(Row) -> ControlFlow<()>) -> Result<(), Error> {
        match self {
            Self::Text(text) => text.each_row(visit),
            #[cfg(feature = "read-workbooks")]
            Self::Workbook(workbook) => workbook.each_row(&mut visit),
            Self::Rows(rows) => {
                let mut rows = (1..).zip(&*rows);
                let _ =
                    rows.try_for_each(|(at, row)| visit(Row::new(at, Cells::Sheet(row), false)));
                Ok(())
            }
        }
    }

    pub fn dialect(&self) -> Option<&Dialect> {
        if let Self::Text(text) = self { Some(&text.dialect) } else { None }
    }

    /// Gives the rows of the whole file, each with its sheet if that is before the one that it is at.
    pub fn each_row_of_every_sheet(
        &mut self,
        mut visit: impl FnMut(Row, Option<usize>),
    ) -> Result<(), Error> {
        let mut visit = |row: Row, earlier_sheet| {
            visit(row, earlier_sheet);
            ControlFlow::Continue(())
        };
        match self {
            #[cfg(feature = "read-workbooks")]
            Self::Workbook(workbook) => workbook.each_row_of_every_sheet(visit),
            _ => self.each_row(|row| visit(row, None)),
        }
    }

    /// Only a workbook has any.
    pub fn sheets(&self) -> &[Sheet] {
        match self {
            #[cfg(feature = "read-workbooks")]
            Self::Workbook(workbook) => &workbook.sheets,
            _ => &[],
        }
    }

    /// Turns to one of the [`sheets`](Self::sheets), and gives its hidden columns.
    pub fn select(&mut self, _sheet: usize) -> Result<Vec<usize>, Error> {
        match self {
            #[cfg(feature = "read-workbooks")]
            Self::Workbook(workbook) => workbook.select(_sheet),
            _ => Ok(Vec::new()),
        }
    }
}

/// Whether a workbook has a document property, and no spreadsheet has saved it since that was set.
/// Text has no answer.
pub fn has_property(source: &Source, _name: &str) -> Result<Option<bool>, Error> {
    Ok(match Format::of(&source.head(HEAD)?)? {
        Format::Text => None,
        #[cfg(feature = "read-workbooks")]
        Format::Zip => Some(workbook::has_property(source.clone(), _name)),
        _ => Some(false),
    })
}
