//! Compares a valid number with the rest of its column. A number that has lost or gained a digit
//! still passes its check one time in ten, but it then has another length than its neighbours.

use eanfont_map::{Entry, Kind, Number, Reader, Reading, Symbol};

use super::interpretation::{Interpretation, is_same_product, verified};
use super::ruling::Ruling;
use super::tally::Tally;
use super::{ENOUGH, Verdict};
use crate::row::group::{Group, LONGEST};
use crate::{Caution, Refusal};

/// What the column as a whole is like.
#[derive(Clone, Debug)]
pub(super) struct Likeness {
    /// How many good rows each length has.
    lengths: [u64; LONGEST + 1],
    /// The good rows whose length is rare.
    odd_rows: u64,
    /// The digits that the rows of each length start with, a bit for each.
    first_digits: [u16; LONGEST + 1],
    /// How many different numbers pass with zeros in front, up to a few of each length.
    restored: u64,
    /// Most rows are refused a check digit, since they have one.
    is_complete: bool,
    /// The kind of publication that the heading or most rows name.
    publication: Option<Kind>,
    pub may_lack_checks: bool,
    /// The column has a single number.
    pub is_alone: bool,
}

impl Likeness {
    pub fn new(tally: &Tally, rulings: &[Ruling]) -> Self {
        let mut lengths = std::array::from_fn(|length| {
            let counts = tally.of(Group::Length(length));
            // Rows of another kind than the one asked for still show what the column is like.
            let checked = if 2 * counts.checked > counts.rows { counts.checked } else { 0 };
            rulings[length].trusted(counts).max(checked)
        });
        // A heading's length counts even where no row has it, unless the user has named the kind.
        let is_open = tally.reader.kind() == Kind::Auto;
        if let Some(length) = tally.expected.digits.filter(|&it| is_open || lengths[it] > 0) {
            lengths[length] = lengths[length].max(ENOUGH);
        }
        let odd_rows = lengths.iter().filter(|&&rows| rows < ENOUGH).sum();
        let rows = tally.sum(|counts| counts.rows);
        let books = tally.sum(|counts| counts.books.max(counts.isbn10.rows));
        let restored = |length: usize| {
            let Ruling::Interpreted(allowed) = &rulings[length] else { return 0 };
            let counts = tally.of(Group::Length(length));
            let passing = allowed.iter().map(|how| match how {
                Interpretation::LostZeros => counts.lost_zeros.different(),
                Interpretation::Isbn10 if length < 10 => counts.isbn10.different(),
                Interpretation::Isbn10 | Interpretation::AsWritten => 0,
            });
            passing.max().unwrap_or(0)
        };
        Self {
            lengths,
            odd_rows,
            first_digits: std::array::from_fn(|at| tally.of(Group::Length(at)).first_digits),
            restored: (0..=LONGEST).map(restored).sum(),
            is_complete: 2 * tally.sum(|counts| counts.checked_otherwise) > rows,
            publication: tally.expected.publication.or((2 * books > rows).then_some(Kind::Isbn)),
            may_lack_checks: tally.may_lack_checks(),
            is_alone: rows <= 1,
        }
    }

    pub fn is_rare(&self, group: Group) -> bool {
        matches!(group, Group::Length(length) if self.lengths[length] < ENOUGH)
    }

    /// Whether damage to a row of `length` digits may explain the odd row `own`. Odd rows in a list
    /// that is mostly odd rows are no accident. Neither are three that all pass, but they do not
    /// vouch for a lone row that is one digit off, and starts as the common rows do.
    fn is_common(&self, length: usize, own: &str) -> bool {
        let is_lone_neighbour = own.len().abs_diff(length) == 1
            && self.lengths[own.len().min(LONGEST)] <= 1
            && self.some_start_as(length, own);
        (self.odd_rows < ENOUGH || is_lone_neighbour)
            && self.lengths[length] >= ENOUGH * self.odd_rows.max(1)
    }

    /// Whether some row of `length` digits has the same first digit.
    fn some_start_as(&self, length: usize, digits: &str) -> bool {
        self.first_digits[length] & 1 << (digits.as_bytes()[0] & 0xf) != 0
    }

    /// The length that a rare, shorter number may have been cut from.
    fn longer_than(&self, own: &str) -> Option<usize> {
        let length = own.len();
        let commonest = (length + 1..=LONGEST).max_by_key(|&at| self.lengths[at])?;
        // One digit is easily lost anywhere. Several are suspected only in a list of one length.
        let is_uniform = 4 * self.lengths[commonest] >= 3 * self.lengths.iter().sum::<u64>();
        (self.is_common(commonest, own) && (commonest == length + 1 || is_uniform))
            .then_some(commonest)
    }

    /// Whether a number starts as neither GS1's prefixes nor this column's rows do. Without this,
    /// a fifth of all cartons would be taken for an EAN-13 with a doubled digit.
    fn is_foreign(&self, digits: &str, number: Number) -> bool {
        let starts = self.first_digits[digits.len()];
        // Rows that start with many different digits show nothing by the one that they lack.
        let are_alike = u64::from(starts.count_ones()) <= (self.lengths[digits.len()] / 3).min(6);
        are_alike && !self.some_start_as(digits.len(), digits) && number.issuer().is_none()
    }
}

impl Verdict {
    /// What sets a valid row apart from its column.
    pub(super) fn compare(
        &self,
        entry: &Entry,
        group: Group,
        reading: &Reading,
    ) -> Result<Option<Caution>, Refusal> {
        let column = &self.likeness;
        if reading.check_digit_added && column.is_complete {
            return Ok(Some(Caution::OthersComplete));
        } else if let Some(second) = self.as_publication(entry, reading) {
            return Err(Refusal::TwoReadings { first: reading.symbol.clone(), second });
        }
        let is_inferred = matches!(self.rulings[group.index()], Ruling::Interpreted(_));
        let is_weak = is_inferred && reading.zeros_restored > 0 && column.restored < ENOUGH;
        let few_lost_zeros = is_weak.then_some(Caution::FewLostZeros);
        if !column.is_rare(group) {
            return Ok(few_lost_zeros);
        }
        let kind = reading.symbol.kind();
        let longer =
            self.without_extra_digits(entry, reading).map(|other| Caution::Longer { other, kind });
        let shorter =
            column.longer_than(&entry.digits()).map(|digits| Caution::Shorter { digits, kind });
        Ok(longer.or(shorter).or(few_lost_zeros))
    }

    /// The book or serial that a short number among books or serials may be instead.
    fn as_publication(&self, entry: &Entry, reading: &Reading) -> Option<Symbol> {
        let own = reading.symbol.kind();
        let is_open = self.reader.kind() == Kind::Auto && entry.count() <= 10;
        let kind = self.likeness.publication.filter(|&kind| is_open && kind != own)?;
        verified(kind, entry).ok().map(|second| second.symbol)
    }

    /// The number of a common length that is left without a suffix, or without a doubled digit.
    fn without_extra_digits(&self, entry: &Entry, reading: &Reading) -> Option<Symbol> {
        let (digits, column) = (entry.digits(), &self.likeness);
        let cut = (1..digits.len()).filter(|&length| column.is_common(length, &digits));
        let doubled = (1..digits.len()).filter(|&at| {
            column.is_common(digits.len() - 1, &digits)
                && digits.as_bytes()[at - 1] == digits.as_bytes()[at]
        });
        let undoubled = doubled.map(|at| [&digits[..at], &digits[at + 1..]].concat());
        let mut others = cut.map(|length| digits[..length].to_owned()).chain(undoubled);
        others.find_map(|text| {
            let other = Entry::parse(&text).ok()?;
            // The column's own reading refuses a number that is valid in two ways.
            let readings = [
                self.interpret(&other, Group::Length(text.len())),
                verified(self.reader.kind(), &other),
                Reader::default().read_entry(&other),
                verified(Kind::Ean8, &other),
            ];
            let other = readings.into_iter().flatten().next()?.symbol;
            let is_other = !is_same_product(&other, &reading.symbol);
            (is_other && !column.is_foreign(&text, other.number()?)).then_some(other)
        })
    }
}
