//! How a text file spells its table.

use std::collections::HashMap;

use encoding_rs::UTF_8;

use super::encoding::Charset;
use crate::Row;
use crate::row::Cells;
use crate::row::look::Look;
use crate::row::record::Splitter;

/// The rarer a character is in ordinary text, the more it counts in a tie.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];

const SAMPLE_ROWS: usize = 300;

#[derive(Clone, Debug, PartialEq)]
pub struct Dialect {
    pub charset: Charset,
    /// None in a bare list.
    pub separator: Option<u8>,
    /// A first line such as `sep=;`, with its line end. Excel obeys it and shows no row for it.
    pub hint: Vec<u8>,
    /// Every cell is in quotation marks.
    pub quotes_all: bool,
    pub line_end: &'static [u8],
}

impl Dialect {
    /// For text that is written from a workbook.
    pub fn utf8(has_bom: bool) -> Self {
        let charset = Charset { encoding: UTF_8, has_bom, is_guessed: false };
        Self { charset, separator: None, hint: Vec::new(), quotes_all: false, line_end: b"\n" }
    }

    /// The dialect of a file that starts with `text`.
    pub fn of(text: &[u8], charset: Charset) -> Self {
        let mut lines = Splitter::new(None);
        let first = lines.split(text).ok();
        let hinted = first.and_then(|line| match line.text(0).as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, rest @ ..]
                if *separator != b'"'
                    && rest.iter().all(|byte| byte == separator || *byte == b' ') =>
            {
                Some((*separator, [line.raw, line.end].concat()))
            }
            _ => None,
        });
        let line_end: &[u8] = match memchr::memchr2(b'\n', b'\r', text).map(|at| &text[at..]) {
            Some([b'\r', b'\n', ..]) => b"\r\n",
            Some([b'\r', ..]) => b"\r",
            _ => b"\n",
        };
        let (trial, hint) = match hinted {
            Some((separator, hint)) => (Trial::new(&text[hint.len()..], Some(separator)), hint),
            None => (Trial::best(text), Vec::new()),
        };
        Self { charset, separator: trial.separator, hint, quotes_all: trial.quotes_all, line_end }
    }
}

/// What one separator makes of the first rows.
struct Trial {
    separator: Option<u8>,
    /// Rows in which some cell looks like a product number.
    with_number: usize,
    /// Those of them that it splits.
    split_with_number: usize,
    /// The most rows that it splits into one number of cells.
    alike: usize,
    quotes_all: bool,
}

impl Trial {
    /// Counting cells is not enough: a decimal comma splits every row alike, and so do the commas
    /// in a bare list of `4,006,381,333,931`. The right separator also sets the numbers free.
    fn best(text: &[u8]) -> Self {
        let bare = Self::new(text, None);
        let trials = SEPARATORS.map(|separator| Self::new(text, Some(separator)));
        let most = trials.iter().fold(bare.with_number, |most, trial| most.max(trial.with_number));
        let fits = |trial: &Self| match most {
            0 => trial.alike > 0,
            _ => trial.split_with_number > 0 && 2 * trial.with_number >= most,
        };
        trials
            .into_iter()
            .filter(fits)
            .max_by_key(|trial| trial.split_with_number + trial.alike)
            .unwrap_or(bare)
    }

    fn new(mut text: &[u8], separator: Option<u8>) -> Self {
        let mut trial =
            Self { separator, with_number: 0, split_with_number: 0, alike: 0, quotes_all: false };
        let mut splitter = Splitter::new(separator);
        let mut widths = HashMap::<usize, usize>::new();
        let (mut rows, mut quoted) = (0, 0);
        while !text.is_empty() && rows < SAMPLE_ROWS {
            let Ok(record) = splitter.split(text) else {
                // The row's fault is reported once the separator is known.
                let line = memchr::memchr2(b'\n', b'\r', text).map_or(text.len(), |at| at + 1);
                (text, rows) = (&text[line..], rows + 1);
                continue;
            };
            text = &text[record.raw.len() + record.end.len()..];
            let row = Row::new(0, Cells::Text(&record), false);
            if row.is_blank() || row.is_comment() {
                continue;
            }
            let has_number =
                row.texts().any(|cell| !cell.contains('\t') && Look::of(&cell).is_long());
            rows += 1;
            quoted += usize::from((0..row.width()).all(|column| record.is_quoted(column)));
            trial.with_number += usize::from(has_number);
            if row.width() > 1 {
                trial.split_with_number += usize::from(has_number);
                *widths.entry(row.width()).or_default() += 1;
            }
        }
        trial.alike = widths.into_values().max().unwrap_or(0);
        trial.quotes_all = 4 * quoted > 3 * rows;
        trial
    }
}
