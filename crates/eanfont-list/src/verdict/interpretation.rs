//! The ways to read a row, among which the column chooses.

use eanfont_map::{CheckDigit, Entry, Error, Kind, Reader, Reading, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Interpretation {
    /// As the user's reader takes a single number.
    AsWritten,
    /// As a complete number that lost the zeros in front.
    LostZeros,
    /// As an ISBN-10 without hyphens, which may have lost zeros too.
    Isbn10,
}

impl Interpretation {
    /// Whether a number of `count` digits is worth trying so.
    #[inline]
    pub fn suits(self, kind: Kind, count: usize) -> bool {
        match (self, kind) {
            (Self::AsWritten, _) => true,
            (Self::Isbn10, _) => kind == Kind::Auto && matches!(count, 7..=10),
            (Self::LostZeros, Kind::Auto) => matches!(count, 7 | 9..=11),
            (Self::LostZeros, Kind::UpcE) => matches!(count, 5..=7 | 9..=11),
            (Self::LostZeros, Kind::Ean8 | Kind::Issn) => matches!(count, 5..=7),
            (Self::LostZeros, Kind::Isbn) => matches!(count, 7..=9),
            (Self::LostZeros, Kind::UpcA) => matches!(count, 9..=11),
            (Self::LostZeros, Kind::Ean13) => matches!(count, 10..=12),
            (Self::LostZeros, Kind::Itf14) => matches!(count, 11..=13),
            (Self::LostZeros, _) => false,
        }
    }

    /// `eight` is what the column's 8-digit numbers that start with 0 are, if that is known.
    #[inline]
    pub fn read(
        self,
        reader: Reader,
        entry: &Entry,
        eight: Option<Kind>,
    ) -> Result<Reading, Error> {
        let verified = |kind| verified(kind, entry);
        match (self, reader.kind(), eight) {
            (Self::AsWritten, Kind::Auto, Some(kind)) if may_be_upce(entry) => verified(kind),
            (Self::AsWritten, ..) => reader.read_entry(entry),
            (Self::Isbn10, ..) => verified(Kind::Isbn),
            (Self::LostZeros, Kind::Auto, _) if entry.count() > 8 => verified(Kind::UpcA),
            (Self::LostZeros, Kind::Auto, Some(kind)) => verified(kind),
            (Self::LostZeros, Kind::Auto, None) => {
                either(verified(Kind::Ean8), verified(Kind::UpcE))
            }
            (Self::LostZeros, ..) => reader.check_digit(CheckDigit::Verify).read_entry(entry),
        }
    }
}

pub(super) fn verified(kind: Kind, entry: &Entry) -> Result<Reading, Error> {
    Reader::new(kind).check_digit(CheckDigit::Verify).with_suspects(true).read_entry(entry)
}

#[inline]
pub(super) fn may_be_upce(entry: &Entry) -> bool {
    entry.count() == 8 && entry.digits().starts_with('0') && entry.stated_kind().is_none()
}

/// The one product that two attempts name.
pub(super) fn either(
    first: Result<Reading, Error>,
    second: Result<Reading, Error>,
) -> Result<Reading, Error> {
    match (first, second) {
        (Ok(a), Ok(b)) if !is_same_product(&a.symbol, &b.symbol) => {
            Err(Error::TwoKinds { first: a.symbol.kind(), second: b.symbol.kind() })
        }
        (Ok(reading), _) | (_, Ok(reading)) => Ok(reading),
        (Err(error), _) => Err(error),
    }
}

pub fn is_same_product(first: &Symbol, second: &Symbol) -> bool {
    let gtin = |symbol: &Symbol| symbol.number().map(|number| number.gtin());
    gtin(first) == gtin(second)
}
