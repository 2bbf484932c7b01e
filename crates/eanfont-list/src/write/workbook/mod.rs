//! An XLSX workbook that holds the whole list, and prints as a price list.
//!
//! A first pass takes the `measures` of the `cells`, and of the `barcodes` in their fonts. From those
//! comes the `choice` of what prints, and then the `layout` of the columns on the `page`. A second
//! pass writes the `sheet` in its `styles`, and that goes into its `package`.

mod barcodes;
mod cells;
mod choice;
mod layout;
mod lettering;
mod measures;
mod package;
mod page;
mod sheet;
mod styles;

use std::io::{self, Write};

use eanfont_build::{Size, Spec};
use rust_xlsxwriter::XlsxError;

use self::barcodes::Barcodes;
pub use self::barcodes::{Painter, Png};
use self::choice::Choice;
use self::layout::Layout;
use self::measures::Measures;
pub use self::page::Paper;
use self::sheet::Sheet;
use super::Notes;
use crate::limits::{PICTURE_ROWS, SHEET_ROWS};
use crate::{Error, List, Pick, Summary, Terms, without_panic};

/// How to write a workbook. The default is for A4, and sets each barcode in its shipped font.
#[derive(Clone, Debug, Default)]
pub struct WorkbookOutput {
    /// The paper that it is set to print on.
    pub paper: Paper,
    /// The columns that print beside the names and the numbers. If there are none, headings decide.
    pub print: Vec<Pick>,
    /// A font made to order, for all the barcodes.
    pub font: Option<Spec>,
    /// The barcodes' size, where it is not to be the font's own.
    pub size: Option<Size>,
    /// What draws each barcode as a picture, for a computer without the fonts.
    pub pictures: Option<Painter>,
}

impl List {
    /// Writes the list as an XLSX workbook, with each barcode at its true size.
    pub fn write_workbook(
        &mut self,
        out: impl Write,
        form: &WorkbookOutput,
        terms: Terms,
    ) -> Result<Summary, Error> {
        let rows = self.census.rows;
        if rows > SHEET_ROWS {
            return Err(Error::TooManyRows { rows });
        } else if form.pictures.is_some() && rows > PICTURE_ROWS {
            return Err(Error::TooManyPictures { rows });
        }
        let mut barcodes = Barcodes::new(form, self.options.scheme)?;
        let measures = Measures::take(self, &mut barcodes)?;
        let choice = Choice::new(self, &measures, &form.print)?;
        let layout = Layout::new(self, &measures, &choice, form.paper)?;
        let notices = layout.notice(self, &measures).into_iter().chain(choice.notices);
        // rust_xlsxwriter panics where it cannot write its temporary file.
        let written = without_panic(|| {
            let mut sheet = Sheet::new(self, layout, &mut barcodes)?;
            let mut notes = Notes::new(terms);
            let summary =
                self.each_row(|row, outcome| sheet.write(row, outcome, notes.of(outcome)))?;
            package::save(sheet.finish(self, form.paper).map_err(failed)?, out)?;
            Ok(summary)
        });
        let summary = written.unwrap_or(Err(Error::TemporaryFolder))?;
        Ok(self.with_notices(summary, notices.chain(barcodes.notices())))
    }
}

fn failed(error: XlsxError) -> Error {
    match error {
        XlsxError::IoError(error) => Error::Write(error),
        error => Error::Write(io::Error::other(error)),
    }
}
