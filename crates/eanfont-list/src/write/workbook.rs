//! An XLSX workbook that is ready to print. Text is only ever written as a string, so nothing from
//! the input becomes a formula or a link.

use std::collections::BTreeSet;
use std::io::{self, BufWriter, Write};

use rust_xlsxwriter::{DocProperties, IgnoreError, Workbook, Worksheet, XlsxError};

use super::print_setup::{Paper, PrintSetup, height_for};
use super::styles::{Style, Styles, default_format};
use super::{Notes, OwnColumns};
use crate::earlier::notes::{ASSIGNED_PROPERTY, HEADINGS, LIST_PROPERTY};
use crate::limits::SHEET_ROWS;
use crate::outcome::Origin;
use crate::row::cell::{Cell, NumberFormat};
use crate::{Error, List, Notice, Outcome, Refusal, Row, Summary, Terms, without_panic};

/// The cell stays text when someone edits it, even if it starts with `=` or 0.
const TEXT: NumberFormat = NumberFormat { built_in: Some(49), code: None };
/// Every digit of a whole number, where `General` turns to scientific notation.
const WHOLE: NumberFormat = NumberFormat { built_in: Some(1), code: None };

impl List {
    /// Writes the list as an XLSX workbook, with each barcode in its font and at its standard size.
    pub fn write_workbook(
        &mut self,
        out: impl Write + Send,
        paper: Paper,
        terms: Terms,
    ) -> Result<Summary, Error> {
        if self.census.rows > SHEET_ROWS {
            return Err(Error::TooManyRows { rows: self.census.rows });
        }
        // rust_xlsxwriter panics where it cannot write its temporary file.
        let written = without_panic(|| {
            let (mut writer, mut notes) = (WorkbookWriter::new(self, paper)?, Notes::new(terms));
            let summary =
                self.each_row(|row, outcome| writer.write(row, outcome, notes.of(outcome)))?;
            let notices = writer.finish(self, out).map_err(failed)?;
            Ok(self.with_notices(summary, notices))
        });
        written.unwrap_or(Err(Error::TemporaryFolder))
    }
}

fn failed(error: XlsxError) -> Error {
    match error {
        XlsxError::IoError(error) => Error::Write(error),
        error => Error::Write(io::Error::other(error)),
    }
}

struct WorkbookWriter {
    book: Workbook,
    sheet: Worksheet,
    styles: Styles,
    setup: PrintSetup,
    own: OwnColumns,
    families: BTreeSet<&'static str>,
    has_assigned: bool,
}

impl WorkbookWriter {
    fn new(list: &List, paper: Paper) -> Result<Self, Error> {
        let mut book = Workbook::new();
        // Rows of 20 pixels and columns of 64, as ever.
        book.set_default_format(&default_format(), 20, 64).map_err(failed)?;
        #[cfg(feature = "temporary-files")]
        let mut sheet =
            book.new_worksheet_with_constant_memory().or(Err(Error::TemporaryFolder))?;
        #[cfg(not(feature = "temporary-files"))]
        let mut sheet = Worksheet::new();
        // ODS allows names that Excel does not.
        if list.sheet().is_none_or(|name| sheet.set_name(name).is_err()) {
            sheet.set_name("Products").map_err(failed)?;
        }
        Ok(Self {
            book,
            sheet,
            styles: Styles::default(),
            setup: PrintSetup::new(list, paper),
            own: list.own_columns(),
            families: BTreeSet::new(),
            has_assigned: false,
        })
    }

    fn write(&mut self, row: &Row, outcome: &Outcome, note: &str) -> Result<(), Error> {
        let line = (row.number() - 1) as u32;
        let (mut height, plain) = (None, Style::Plain);
        let (style, own) = match outcome {
            Outcome::Other => (Style::Title, None),
            Outcome::Header => (Style::Header, Some(HEADINGS.map(|text| (text, Style::Header)))),
            Outcome::Blank => (plain, Some([("", plain), (note, Style::Suspect)])),
            Outcome::Refused(refusal) => {
                height = Some(height_for(note));
                let is_suspect = matches!(refusal, Refusal::Suspect { .. });
                let style = if is_suspect { Style::Suspect } else { Style::Refused };
                (style, Some([("", style), (note, style)]))
            }
            Outcome::Encoded(encoded) => {
                let room = self.styles.room(encoded.barcode());
                let room = room.ok_or_else(|| Error::Write(io::ErrorKind::Unsupported.into()))?;
                height = Some(room.height.max(height_for(note)));
                self.setup.widest_symbol = self.setup.widest_symbol.max(room.width);
                self.has_assigned |= encoded.origin != Origin::List;
                self.families.insert(room.family);
                let is_marked = encoded.caution.is_some() || encoded.repeats.is_some();
                let note = (note, if is_marked { Style::Suspect } else { plain });
                (plain, Some([(encoded.text(), room.style), note]))
            }
        };
        self.setup.has_notes |= !note.is_empty() && !row.is_hidden();
        if let Some(height) = height {
            self.sheet.set_row_height(line, height).map_err(failed)?;
        }
        if row.is_hidden() {
            self.sheet.set_row_hidden(line).map_err(failed)?;
        }
        let OwnColumns { first, rest } = self.own;
        let after = row.width().saturating_sub(rest);
        for column in 0..if own.is_some() { first + 2 + after } else { row.width() } {
            let written = match (own, column.checked_sub(first)) {
                (Some(own), Some(at @ 0..2)) => match own[at] {
                    ("", Style::Plain) => Ok(()),
                    (text, style) => self.text((line, column), text, style),
                },
                (Some(_), Some(at)) => self.copy((line, column), row, rest + at - 2, style),
                _ => self.copy((line, column), row, column, style),
            };
            written.map_err(|error| match error {
                XlsxError::MaxStringLengthExceeded => Error::LongCell { row: row.number(), column },
                error => failed(error),
            })?;
        }
        Ok(())
    }

    fn text(
        &mut self,
        (row, column): (u32, usize),
        text: &str,
        style: Style,
    ) -> Result<(), XlsxError> {
        // Older Excel shows a long string in the text format as a row of #.
        let shown = if text.len() > 255 { NumberFormat::default() } else { TEXT };
        let format = self.styles.format(style, shown);
        self.sheet.write_string_with_format(row, column as u16, text, format).map(drop)
    }

    /// Copies the cell in the column `source` of `row`.
    fn copy(
        &mut self,
        (line, column): (u32, usize),
        row: &Row,
        source: usize,
        style: Style,
    ) -> Result<(), XlsxError> {
        let text = row.text(source);
        if style != Style::Title {
            self.setup.fit_text(column, &text);
        }
        let (value, shown) = match row.cell(source) {
            _ if text.is_empty() && matches!(style, Style::Plain | Style::Title) => return Ok(()),
            Some(&Cell::Bool(value)) => {
                let format = self.styles.format(style, NumberFormat::default());
                return self
                    .sheet
                    .write_boolean_with_format(line, column as u16, value, format)
                    .map(drop);
            }
            Some(Cell::Time { days, format, .. }) => (*days, format.clone()),
            Some(Cell::Number { value, format, .. }) if column != self.setup.numbers => {
                if *format != NumberFormat::default() {
                    // Room for the decimals, marks and currency that the format may add.
                    self.setup.fit_text(column, &format!("{value:.2}     "));
                    (*value, format.clone())
                } else if *value >= 1e11 && value.fract() == 0.0 {
                    // In scientific notation it would lose digits when it is next saved as CSV.
                    (*value, WHOLE)
                } else {
                    (*value, NumberFormat::default())
                }
            }
            _ => return self.text((line, column), &text, style),
        };
        let format = self.styles.format(style, shown);
        self.sheet.write_number_with_format(line, column as u16, value, format).map(drop)
    }

    fn finish(mut self, list: &List, out: impl Write + Send) -> Result<Vec<Notice>, XlsxError> {
        let last_row = list.census.rows.saturating_sub(1) as u32;
        let has_print_area = self.setup.apply(&mut self.sheet, last_row)?;
        if let Some(header) = list.structure.header {
            let line = (header - 1) as u32;
            self.sheet.set_repeat_rows(line, line)?;
            // Many frozen rows would fill the window.
            if header <= 5 {
                self.sheet.set_freeze_panes(line + 1, 0)?;
            }
        }
        // Excel would offer to turn each product number back into a quantity.
        let last_column = self.setup.columns.len() as u16 - 1;
        self.sheet.ignore_error_range(
            0,
            0,
            last_row,
            last_column,
            IgnoreError::NumberStoredAsText,
        )?;
        let mut properties = DocProperties::new().set_custom_property(LIST_PROPERTY, true);
        if self.has_assigned {
            properties = properties.set_custom_property(ASSIGNED_PROPERTY, true);
        }
        self.book.set_properties(&properties);
        self.book.push_worksheet(self.sheet);
        let mut out = BufWriter::new(out);
        self.book.save_to_writer(&mut out)?;
        out.flush()?;
        let fonts =
            (!self.families.is_empty()).then(|| Notice::Fonts(Vec::from_iter(self.families)));
        Ok(has_print_area.then_some(Notice::PrintArea).into_iter().chain(fonts).collect())
    }
}
