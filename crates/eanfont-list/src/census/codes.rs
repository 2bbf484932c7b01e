//! A column of Code 128, GS1-128 or Code 39 data. A cell is taken as it is spelled, so what counts
//! is whether a spreadsheet has changed it.

use eanfont_map::{Barcode, Error, Kind, MessageWarning, Reader};

use crate::row::cell::Cell;
use crate::row::content::{trimmed, without_text_mark};
use crate::{Caution, Place, Refusal, Repair, Row};

pub struct Messages {
    reader: Reader,
    column: usize,
    heading: Option<String>,
    /// The length of the longest code of digits that starts with 0.
    padded_len: usize,
    /// The SSCCs whose check digit is right, wrong and absent.
    checked: u64,
    failed: u64,
    completed: u64,
}

impl Messages {
    pub fn new(reader: Reader, place: Place) -> Self {
        let (column, heading) = (place.index, place.name);
        Self { reader, column, heading, padded_len: 0, checked: 0, failed: 0, completed: 0 }
    }

    pub fn count(&mut self, row: &Row) {
        let text = row.text(self.column);
        let text = without_text_mark(trimmed(&text));
        if text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit()) {
            self.padded_len = self.padded_len.max(text.len());
        }
        match (self.reader.kind() == Kind::Sscc).then(|| self.reader.read_barcode(text)) {
            Some(Ok(_)) if self.reader.adds_check_digit(text) => self.completed += 1,
            Some(Ok(_)) => self.checked += 1,
            Some(Err(Error::CheckDigit { .. })) => self.failed += 1,
            _ => {}
        }
    }

    pub fn read(&self, row: &Row) -> Result<(Barcode, Option<Repair>, Option<Caution>), Refusal> {
        let (cell, code) = (row.text(self.column), row.code(self.column));
        let text = code.as_deref().ok_or(Refusal::LostPrecision)?;
        // Beside codes such as 00123, the number 456 has lost its zeros.
        if matches!(row.cell(self.column), Some(Cell::Number { .. }))
            && text.len() < self.padded_len
        {
            return Err(Refusal::LostPrecision);
        } else if row.has_placeholder(self.column) || self.is_heading(trimmed(&cell)) {
            return Err(Refusal::Words);
        }
        let barcode = self.reader.read_barcode(text)?;
        let is_completed = self.reader.adds_check_digit(text);
        if is_completed && self.checked > self.completed {
            return Err(Refusal::LostDigit);
        }
        let mut warnings = match barcode {
            Barcode::Message(message) => Vec::from_iter(message.warnings()),
            Barcode::Retail(_) => Vec::new(),
        };
        // How wide a symbol may be is for its label to say.
        warnings.retain(|&warning| warning != MessageWarning::TooWideForCartons);
        if warnings.contains(&MessageWarning::Scientific) {
            return Err(Refusal::LostPrecision);
        }
        let among_failures =
            (self.failed > self.checked + self.completed).then_some(Caution::AmongFailures);
        let may_be_comment =
            row.is_comment_without_number(self.column).then_some(Caution::MayBeComment);
        let warning = warnings.first().copied().map(Caution::Message);
        let caution = may_be_comment.or(warning).or(among_failures);
        let repair = match is_completed {
            true => Some(Repair::CheckDigitAdded),
            false => (trimmed(&cell) != cell).then_some(Repair::Tidied),
        };
        Ok((barcode, repair, caution))
    }

    /// Whether a cell is the heading again, as in two joined exports.
    fn is_heading(&self, cell: &str) -> bool {
        self.heading.as_deref() == Some(cell)
    }
}
