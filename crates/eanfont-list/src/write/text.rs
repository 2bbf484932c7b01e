//! CSV in the input's own dialect. Its cells are copied byte for byte, so each means to a spreadsheet
//! what it did before. A workbook's cells are made to: hidden ones stay unseen, and text stays text.

use std::io::Write;
use std::ops::Range;

use encoding_rs::UTF_8;

use super::{Notes, OwnColumns};
use crate::earlier::notes::HEADINGS;
use crate::read::Dialect;
use crate::row::Cells;
use crate::row::cell::Cell;
use crate::row::look::is_formula;
use crate::{Error, List, Notice, Outcome, Row, Summary, Terms};

/// How to write text where the input does not show how. The default is commas, and UTF-8 with no mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextOutput {
    /// Whether tabs separate the cells of a workbook or a bare list.
    pub has_tabs: bool,
    /// Whether a workbook's text starts with a byte order mark, which Excel needs to see UTF-8.
    pub has_bom: bool,
}

impl List {
    /// Writes the list as text. Text keeps its separator, quoting, encoding and line ends.
    pub fn write_text(
        &mut self,
        out: &mut dyn Write,
        form: TextOutput,
        terms: Terms,
    ) -> Result<Summary, Error> {
        let dialect = self.table.dialect().cloned().unwrap_or_else(|| Dialect::utf8(form.has_bom));
        let is_unmarked = dialect.charset.encoding == UTF_8 && !dialect.charset.has_bom;
        let separator = if form.has_tabs { b'\t' } else { b',' };
        let mut writer = TextWriter::new(out, dialect, separator, self.own_columns());
        writer.is_left_out = self.columns_left_out();
        let mut notes = Notes::new(terms);
        let summary =
            self.each_row(|row, outcome| writer.write(row, outcome, notes.of(outcome)))?;
        writer.flush()?;
        writer.out.flush().map_err(Error::Write)?;
        let (rows, cells) = (writer.hidden_rows, writer.hidden_cells);
        let columns = writer.is_left_out.iter().filter(|&&it| it).count() as u64;
        let notices = [
            (is_unmarked && writer.has_accents).then_some(Notice::Accents),
            (rows + columns + cells > 0).then_some(Notice::HiddenLeftOut(rows, columns, cells)),
            (writer.guarded > 0).then_some(Notice::FormulasGuarded(writer.guarded)),
        ];
        Ok(self.with_notices(summary, notices.into_iter().flatten()))
    }

    /// The hidden columns, but for those that the barcodes show anyway, and those that are written anew.
    fn columns_left_out(&self) -> Vec<bool> {
        let (mut is_left_out, own) = (self.hidden_columns(), self.own_columns());
        let shown =
            (own.first..own.rest).chain([self.column()]).chain(self.structure.add_on_column);
        for column in shown.filter(|&column| column < self.width()) {
            is_left_out[column] = false;
        }
        is_left_out
    }
}

struct TextWriter<'a> {
    out: &'a mut dyn Write,
    dialect: Dialect,
    separator: u8,
    needs_quotes: [bool; 256],
    own: OwnColumns,
    is_left_out: Vec<bool>,
    hidden_rows: u64,
    hidden_cells: u64,
    /// The cells that got an apostrophe.
    guarded: u64,
    /// Whole rows that are yet to be written.
    buffer: Vec<u8>,
    /// Some barcode has a letter outside ASCII.
    has_accents: bool,
}

impl<'a> TextWriter<'a> {
    /// `separator` is for a dialect that has none.
    fn new(out: &'a mut dyn Write, dialect: Dialect, separator: u8, own: OwnColumns) -> Self {
        let bom = if dialect.charset.has_bom { "\u{feff}" } else { "" };
        let buffer = [bom.as_bytes(), &dialect.hint].concat();
        let separator = dialect.separator.unwrap_or(separator);
        let needs_quotes =
            std::array::from_fn(|byte| [separator, b'"', b'\n', b'\r'].contains(&(byte as u8)));
        Self {
            out,
            dialect,
            separator,
            needs_quotes,
            own,
            is_left_out: Vec::new(),
            hidden_rows: 0,
            hidden_cells: 0,
            guarded: 0,
            buffer,
            has_accents: false,
        }
    }

    #[inline]
    fn write(&mut self, row: &Row, outcome: &Outcome, note: &str) -> Result<(), Error> {
        if row.is_hidden() {
            self.hidden_rows += u64::from(!row.is_blank());
            return Ok(());
        }
        let (width, OwnColumns { first, rest }) = (row.width(), self.own);
        let own = match outcome {
            Outcome::Header => Some((HEADINGS[0].as_bytes(), HEADINGS[1])),
            Outcome::Encoded(encoded) => Some((encoded.text.as_bytes(), note)),
            Outcome::Refused(_) | Outcome::Blank => Some((&b""[..], note)),
            // Where a title or a blank row is as wide as the table, it stays so.
            Outcome::Other if width == first && width > 1 && !row.is_comment() => {
                Some((&b""[..], ""))
            }
            Outcome::Other => None,
        };
        match (own, row.cells) {
            (None, Cells::Text(record)) if row.is_comment() => self.buffer.extend(record.raw),
            (None, _) => self.copy(row, 0..width),
            (Some((text, note)), _) => {
                self.copy(row, 0..first);
                self.buffer.push(self.separator);
                self.has_accents |= !text.is_ascii();
                if !self.own_cell(text) {
                    return Err(self.unencodable(Some(row.number())));
                }
                self.buffer.push(self.separator);
                self.own_or_ascii(note);
                if width > rest {
                    self.buffer.push(self.separator);
                    self.copy(row, rest..width);
                }
            }
        }
        self.buffer.extend_from_slice(match row.cells {
            Cells::Text(record) if !record.end.is_empty() => record.end,
            _ => self.dialect.line_end,
        });
        if self.buffer.len() >= 1 << 16 { self.flush() } else { Ok(()) }
    }

    /// Copies these columns of `row`, with empty cells past its end.
    #[inline(always)]
    fn copy(&mut self, row: &Row, columns: Range<usize>) {
        let (Cells::Text(record), None) = (row.cells, row.replacement) else {
            return self.copy_each(row, columns);
        };
        let padding = record.len().max(1)..columns.end;
        if self.dialect.separator.is_some() || record.is_quoted(0) {
            self.buffer.extend_from_slice(record.raw_cells(columns));
        } else {
            // A line of a bare list may hold the separator that it now gets.
            self.cell(record.raw_cells(columns), false);
        }
        self.buffer.extend(padding.map(|_| self.separator));
    }

    fn copy_each(&mut self, row: &Row, columns: Range<usize>) {
        let mut separator = None;
        for column in columns {
            if self.is_left_out.get(column) == Some(&true) {
                continue;
            }
            self.buffer.extend(separator.replace(self.separator));
            match (row.cells, row.replacement, row.cell(column)) {
                (_, Some((replaced, text)), _) if replaced == column => self.own_or_ascii(text),
                (Cells::Text(record), ..) => {
                    self.buffer.extend(record.raw_cells(column..column + 1))
                }
                (.., Some(cell)) if cell.is_hidden() => self.hidden_cells += 1,
                (.., Some(Cell::Text(text))) if is_formula(text) => {
                    self.guarded += 1;
                    self.cell(format!("'{text}").as_bytes(), false);
                }
                (Cells::Sheet(_), ..) => self.cell(row.text(column).as_bytes(), false),
            }
        }
    }

    #[inline(always)]
    fn cell(&mut self, bytes: &[u8], is_quoted: bool) {
        if is_quoted || bytes.iter().any(|&byte| self.needs_quotes[usize::from(byte)]) {
            self.quoted(bytes);
        } else if !bytes.is_empty() {
            self.buffer.extend_from_slice(bytes);
        }
    }

    fn quoted(&mut self, bytes: &[u8]) {
        self.buffer.push(b'"');
        let start = self.buffer.len();
        self.buffer.resize(start + 2 * bytes.len(), 0);
        let (_, _, len) = csv_core::quote(bytes, &mut self.buffer[start..], b'"', b'"', true);
        self.buffer.truncate(start + len);
        self.buffer.push(b'"');
    }

    /// Writes a cell of our own, which is UTF-8. False if the output's encoding cannot hold it.
    #[inline(always)]
    fn own_cell(&mut self, utf8: &[u8]) -> bool {
        let is_held = utf8.is_ascii() || self.dialect.charset.encode(utf8).is_some();
        if is_held {
            self.cell(utf8, self.dialect.quotes_all);
        }
        is_held
    }

    #[inline(always)]
    fn own_or_ascii(&mut self, text: &str) {
        if !self.own_cell(text.as_bytes()) {
            self.own_cell(text.replace(|c: char| !c.is_ascii(), "?").as_bytes());
        }
    }

    fn flush(&mut self) -> Result<(), Error> {
        let bytes =
            self.dialect.charset.encode(&self.buffer).ok_or_else(|| self.unencodable(None))?;
        self.out.write_all(&bytes).map_err(Error::Write)?;
        self.buffer.clear();
        Ok(())
    }

    fn unencodable(&self, row: Option<u64>) -> Error {
        Error::Unencodable { encoding: self.dialect.charset.encoding.name(), row }
    }
}
