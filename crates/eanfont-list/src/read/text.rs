//! The rows of a CSV file, a TSV file or a bare list.

use std::io::Read;
use std::ops::ControlFlow;

use memchr::{memchr, memmem, memrchr2};

use super::Source;
use super::dialect::Dialect;
use super::encoding::Charset;
use super::format::check_text;
use crate::limits::{COLUMNS, LINE};
use crate::row::Cells;
use crate::row::record::{Fault, Splitter};
use crate::{Error, Options, Row};

/// With this much at hand, a row is whole or too long.
const AHEAD: usize = LINE + 3;

/// The least that is read at a time. It fits in a processor's cache.
const CHUNK: usize = 1 << 17;

pub struct TextFile {
    pub dialect: Dialect,
    source: Source,
}

impl TextFile {
    pub fn new(source: Source, options: &Options) -> Result<Self, Error> {
        let charset = Charset::of(&source, options)?;
        let mut start = Vec::new();
        append(&mut charset.decoded(source.clone()), &mut start, AHEAD)?;
        check_text(&start)?;
        Ok(Self { dialect: Dialect::of(&start, charset), source })
    }

    #[inline]
    pub fn each_row(&self, mut visit: impl FnMut(Row) -> ControlFlow<()>) -> Result<(), Error> {
        let charset = self.dialect.charset;
        let mut input = charset.decoded(self.source.clone());
        let wrong_bytes = (!charset.is_unicode()).then(|| memmem::Finder::new("\u{fffd}"));
        let mut splitter = Splitter::new(self.dialect.separator);
        let mut buffer = Vec::new();
        let mut has_more = append(&mut input, &mut buffer, self.dialect.hint.len())?;
        let (mut at, mut whole) = (self.dialect.hint.len().min(buffer.len()), 0);
        for row in 1.. {
            while at >= whole && has_more {
                buffer.drain(..at);
                let more = CHUNK.max(2 * buffer.len());
                has_more = append(&mut input, &mut buffer, more)?;
                (at, whole) = (0, whole_before(&buffer));
            }
            if at == buffer.len() {
                break;
            }
            let record = splitter.split(&buffer[at..]).map_err(|fault| match fault {
                Fault::OpenQuote { column } => Error::OpenQuote { row, column },
                Fault::SwallowedRows { column } => Error::SwallowedRows { row, column },
            })?;
            if record.raw.len() > LINE {
                return Err(Error::LongRow { row });
            } else if record.len() > COLUMNS {
                return Err(Error::WideRow { row });
            } else if wrong_bytes.as_ref().is_some_and(|it| it.find(record.raw).is_some()) {
                return Err(Error::Undecodable { row, encoding: charset.encoding.name() });
            }
            at += record.raw.len() + record.end.len();
            if visit(Row::new(row, Cells::Text(&record), false)).is_break() {
                break;
            }
        }
        Ok(())
    }
}

/// Adds `len` bytes to `text`, or the rest. False if that was all.
fn append(input: &mut impl Read, text: &mut Vec<u8>, len: usize) -> Result<bool, Error> {
    text.reserve(len);
    Ok(input.take(len as u64).read_to_end(text).map_err(Error::Read)? == len)
}

/// A row that starts before this place in `text` ends in it, or is too long.
fn whole_before(text: &[u8]) -> usize {
    // A line end has up to three bytes, and only between quotation marks does it end no row.
    let last_line_end = memrchr2(b'\n', b'\r', &text[..text.len().saturating_sub(2)]);
    let last_row_end = last_line_end.filter(|_| memchr(b'"', text).is_none());
    last_row_end.unwrap_or(0).max(text.len().saturating_sub(AHEAD))
}
