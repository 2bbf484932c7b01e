//! What a row prints where its own column has no product number: the number in a second column, as
//! where a list has one for UPCs and one for EANs, or else a Code 128 of the shop's own.

use eanfont_map::{Entry, Error, Kind, Reader};

use super::codes::Codes;
use crate::find::structure::Structure;
use crate::row::look::{trimmed, without_text_mark};
use crate::verdict::{Accepted, Tally, Verdict, is_same_product};
use crate::{Refusal, Row};

pub struct StandIns {
    /// The second column, which is judged apart from the first.
    second: Option<(usize, Box<Tally>)>,
    verdict: Option<Verdict>,
    codes: Option<(usize, Codes)>,
}

impl StandIns {
    /// There are none for most lists.
    pub fn new(structure: &Structure, reader: Reader) -> Option<Self> {
        let tally = |at| (at, Box::new(Tally::new(reader, structure.expected(at))));
        let own_codes = Reader::new(Kind::Code128).with_suspects(true);
        let codes = |at| (at, Codes::new(own_codes, structure.place(at)));
        let (second, codes) =
            (structure.second_column.map(tally), structure.else_column.map(codes));
        (second.is_some() || codes.is_some()).then_some(Self { second, verdict: None, codes })
    }

    pub fn count(&mut self, row: &Row) {
        if let Some((column, tally)) = &mut self.second {
            tally.add(trimmed(&row.text(*column)));
        }
        if let Some((column, codes)) = &mut self.codes
            && is_no_product_number(&row.text(*column))
        {
            codes.count(row);
        }
    }

    pub fn judged(self) -> Self {
        Self { verdict: self.second.as_ref().map(|(_, tally)| Verdict::new(tally)), ..self }
    }

    /// The row's symbol, given what its own `column` was `read` as.
    pub fn read(
        &self,
        row: &Row,
        mut column: usize,
        mut read: Result<Accepted, Refusal>,
    ) -> Result<Accepted, Refusal> {
        if let (Some((at, _)), Some(verdict)) = (&self.second, &self.verdict)
            && !row.is_empty(*at)
        {
            match (&read, verdict.read(without_text_mark(trimmed(&row.text(*at))))) {
                (Ok(own), Ok(other)) if !is_same_product(&own.symbol, &other.symbol) => {
                    let (first, second) = (own.symbol.clone(), other.symbol);
                    return Err(Refusal::TwoReadings { first, second });
                }
                (_, other) if row.is_empty(column) || row.has_placeholder(column) => {
                    (column, read) = (*at, other);
                }
                _ => {}
            }
        }
        let cell = row.text(column);
        let lacks_number =
            is_no_product_number(&cell) && (read.is_err() || cell.contains(char::is_alphabetic));
        match &self.codes {
            Some((at, codes)) if lacks_number && !row.is_empty(*at) => codes.read(row),
            _ => read,
        }
    }
}

/// A number with a wrong or a lost digit is still a product's number, and must be refused as one.
fn is_no_product_number(cell: &str) -> bool {
    let cell = without_text_mark(trimmed(cell));
    match Entry::parse(cell) {
        Ok(entry) if entry.stated_kind() == Some(Kind::Ismn) => entry.is_one_word(),
        Ok(entry) => entry.count() <= 6 || entry.digits().bytes().all(|digit| digit == b'0'),
        Err(Error::Rounded { .. }) => false,
        Err(_) => cell.matches(char::is_numeric).count() < 11,
    }
}
