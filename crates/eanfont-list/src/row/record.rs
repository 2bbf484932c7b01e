//! Splitting text into rows and cells.
//!
//! The csv crate's parser reads each quoted cell. Its row reader will not do: it drops blank lines
//! and the bytes as they were, and lets one stray quotation mark swallow the rows after it.

use std::borrow::Cow;
use std::ops::Range;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use memchr::memchr2;

use crate::limits::LINE;
use crate::row::look::Look;

/// One row of text.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    /// The row as it stands in the file, without its line end.
    pub raw: &'a [u8],
    /// Its line end, which the last row may lack.
    pub end: &'a [u8],
    pub span: Span,
    fields: &'a [Field],
    unquoted: &'a [u8],
}

/// How far the lines that a quoted cell runs on over look like rows of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span {
    /// There is one line, or some line is no row.
    None,
    /// Each has a separator, and the first or the last has as many cells as the whole row.
    Ragged,
    /// Each has as many cells as the whole row.
    Even,
}

struct Field {
    raw: Range<usize>,
    /// Where a quoted cell's text is among the unquoted bytes.
    unquoted: Option<Range<usize>>,
}

impl<'a> Record<'a> {
    #[inline]
    pub fn len(&self) -> usize {
        self.fields.len()
    }

    #[inline]
    pub fn text(&self, column: usize) -> Cow<'a, str> {
        as_text(self.bytes(column))
    }

    #[inline]
    pub fn bytes(&self, column: usize) -> &'a [u8] {
        match self.fields.get(column) {
            None => b"",
            Some(Field { unquoted: Some(range), .. }) => &self.unquoted[range.clone()],
            Some(Field { raw, .. }) => &self.raw[raw.clone()],
        }
    }

    /// The cells in `columns` as they stand in the file, with the separators between them.
    #[inline]
    pub fn raw_cells(&self, columns: Range<usize>) -> &'a [u8] {
        match self.fields.get(columns.start..columns.end.min(self.len())) {
            Some([only]) => &self.raw[only.raw.clone()],
            Some([first, .., last]) => &self.raw[first.raw.start..last.raw.end],
            _ => b"",
        }
    }

    pub fn is_quoted(&self, column: usize) -> bool {
        self.fields.get(column).is_some_and(|field| field.unquoted.is_some())
    }
}

/// Checking first is much faster, and nearly every cell passes.
#[inline]
fn as_text(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed)
}

#[derive(Debug)]
pub enum Fault {
    /// A cell opens a quotation mark that nothing closes.
    OpenQuote { column: usize },
    /// A second stray mark closes it, past other products' numbers.
    SwallowedRows { column: usize },
}

pub struct Splitter {
    separator: u8,
    /// For the standard's `""`, and for the `\"` of database exports. Most lists need neither.
    parsers: Option<[Reader; 2]>,
    fields: Vec<Field>,
    unquoted: Vec<u8>,
}

impl Splitter {
    /// Without a separator, each line is one cell.
    pub fn new(separator: Option<u8>) -> Self {
        // ASCII's unit separator, which no list of numbers holds.
        let separator = separator.unwrap_or(0x1f);
        Self { separator, parsers: None, fields: Vec::new(), unquoted: Vec::new() }
    }

    /// The row at the start of `text`. No more is looked at than the longest row and its line end.
    #[inline]
    pub fn split<'a>(&'a mut self, text: &'a [u8]) -> Result<Record<'a>, Fault> {
        let text = &text[..text.len().min(LINE + 2)];
        self.fields.clear();
        let (mut start, mut filled, mut count) = (0, 0, 0);
        let len = loop {
            let rest = &text[start..];
            let (len, unquoted) = match rest.iter().position(|&byte| byte != b' ') {
                Some(spaces) if rest[spaces] == b'"' => {
                    let (len, unquoted) = self.quoted(&rest[spaces..], filled)?;
                    filled = unquoted.as_ref().map_or(filled, |range| range.end);
                    (spaces + len, unquoted)
                }
                _ => (cell_len(rest, self.separator), None),
            };
            self.fields.push(Field { raw: start..start + len, unquoted });
            count += 1;
            if rest.get(len) != Some(&self.separator) {
                break start + len;
            }
            start += len + 1;
        };
        let (raw, rest) = text.split_at(len);
        let end = match rest {
            // A program that writes CRLF in Windows's text mode doubles the CR.
            [b'\r', b'\r', b'\n', ..] => &rest[..3],
            [b'\r', b'\n', ..] => &rest[..2],
            _ => &rest[..rest.len().min(1)],
        };
        let has_breaks = filled > 0 && memchr2(b'\n', b'\r', raw).is_some();
        let span = if has_breaks { self.check_lines(raw)? } else { Span::None };
        // Reading back the length that was just stored would stall the processor.
        let fields = &self.fields[..count];
        Ok(Record { raw, end, span, fields, unquoted: &self.unquoted })
    }

    /// Looks into a row that runs over several lines, since `"Best` on one and `12"` on a later one
    /// read as one quoted cell.
    #[cold]
    fn check_lines(&self, raw: &[u8]) -> Result<Span, Fault> {
        let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let cells = |line: &[u8]| line.split(|&byte| byte == self.separator).count();
        let is_product = |line: &[u8]| {
            let mut cells = line.split(|&byte| byte == self.separator);
            cells.any(|cell| matches!(Look::of(&as_text(cell)), Look::Digits(8..)))
        };
        for (column, field) in self.fields.iter().enumerate() {
            let text = &self.unquoted[field.unquoted.clone().unwrap_or_default()];
            // In a table, a number alone on a line of a description is no row.
            let mut lines =
                text.split(is_break).filter(|it| cells(it) > 1 || self.fields.len() == 1);
            if text.iter().any(is_break) && lines.any(is_product) {
                return Err(Fault::SwallowedRows { column });
            }
        }
        let widths = || raw.split(is_break).filter(|line| !line.is_empty()).map(cells);
        let ends = [widths().next(), widths().next_back()];
        Ok(if widths().all(|width| width == self.fields.len()) {
            Span::Even
        } else if widths().all(|width| width > 1) && ends.contains(&Some(self.fields.len())) {
            Span::Ragged
        } else {
            Span::None
        })
    }

    /// The length of the cell at the start of `text`, and where its text went. A cell such as
    /// `"Best" beans` was never quoted, and stays as it is.
    fn quoted(&mut self, text: &[u8], at: usize) -> Result<(usize, Option<Range<usize>>), Fault> {
        let quotes = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte == b'"').count();
        let mut plain = None;
        let parsers = self.parsers.get_or_insert_with(|| {
            self.unquoted = vec![0; LINE + 2];
            [None, Some(b'\\')]
                .map(|it| ReaderBuilder::new().delimiter(self.separator).escape(it).build())
        });
        for (parser, has_escapes) in parsers.iter_mut().zip([false, true]) {
            parser.reset();
            let (result, read, written) = parser.read_field(text, &mut self.unquoted[at..]);
            let has_ended = matches!(result, ReadFieldResult::Field { .. });
            let raw = &text[..read - usize::from(has_ended)];
            let is_one_line = memchr2(b'\n', b'\r', raw).is_none();
            let inner = quotes(&self.unquoted[at..at + written]);
            let is_whole = if has_escapes {
                let escaped = raw.windows(2).filter(|pair| pair == b"\\\"").count();
                escaped > 0 && quotes(raw) == escaped + 2
            } else {
                quotes(raw) == 2 * inner + 2
            };
            if is_whole && raw.trim_ascii_end().ends_with(b"\"") {
                return Ok((raw.len(), Some(at..at + written)));
            } else if !has_escapes && is_one_line && (has_ended || quotes(raw) % 2 == 0) {
                plain = Some((raw.len(), None));
            }
        }
        plain.ok_or(Fault::OpenQuote { column: self.fields.len() })
    }
}

/// The bytes before a separator or a line end. Cells are too short to repay a call to memchr, so
/// this looks at eight bytes at a time: subtracting 1 from each sets the top bit of the first zero.
#[inline(always)]
fn cell_len(text: &[u8], separator: u8) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let ends = [separator, b'\n', b'\r'];
    let (words, rest) = text.as_chunks();
    for (index, &word) in words.iter().enumerate() {
        let found = ends.iter().fold(0, |found, &end| {
            let zeroed = u64::from_le_bytes(word) ^ (ONES * u64::from(end));
            found | zeroed.wrapping_sub(ONES) & !zeroed & ONES << 7
        });
        if found != 0 {
            return 8 * index + found.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + rest.iter().take_while(|byte| !ends.contains(byte)).count()
}
