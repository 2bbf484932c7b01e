//! The classic font's contract: twelve digits are an EAN-13 without its check digit, and seven an
//! EAN-8. Everywhere else a number is complete unless its user says otherwise.
//!
//! The three functions behave as the classic's do. Each takes an exact count of ASCII digits, and
//! gives empty text for anything else.
//!
//! ```
//! use eanfont_map::classic;
//!
//! assert_eq!(classic::ean13("978020113447"), "9HSKCKB*bdeehg+");
//! assert_eq!(classic::ean13("9780201134476"), "");
//! ```

use std::collections::HashSet;

use crate::symbology::ean_upc::add_on_text;
use crate::{
    AddOn, CheckDigit, Digits, Entry, Kind, Number, Reader, Scheme, Symbol, Symbology, Text,
};

/// The EAN-13 of exactly 12 digits, with its check digit added.
#[inline]
pub fn ean13(body: &str) -> Text {
    symbol(Symbology::Ean13, body).unwrap_or_default()
}

/// The EAN-8 of exactly 7 digits, with its check digit added.
pub fn ean8(body: &str) -> Text {
    symbol(Symbology::Ean8, body).unwrap_or_default()
}

/// The add-on of exactly 2 or 5 digits.
pub fn add_on(digits: &str) -> Text {
    let add_on = Digits::from_ascii(digits).and_then(|digits| AddOn::new(&digits).ok());
    add_on.map(|add_on| add_on_text(add_on, Scheme::Classic)).unwrap_or_default()
}

#[inline(always)]
fn symbol(symbology: Symbology, body: &str) -> Option<Text> {
    if Some(body.len() + 1) != symbology.digits() {
        return None;
    }
    let number = Number::complete(symbology, Digits::from_ascii(body)?).ok()?;
    Symbol::from(number).text(Scheme::Classic).ok()
}

/// The contract for several numbers that are given together: the short ones get their check digit,
/// unless the others show that this would make other products.
///
/// ```
/// use eanfont_map::classic::Contract;
/// use eanfont_map::{Kind, Reader};
///
/// let mut contract = Contract::new(Reader::new(Kind::Ean13));
/// contract.count("376012452975");
/// assert!(contract.reader_for("376012452975").read("376012452975").is_ok());
/// // Among complete numbers, it has lost a digit.
/// contract.count("4006381333931");
/// assert!(contract.reader_for("376012452975").read("376012452975").is_err());
/// ```
#[derive(Clone, Debug)]
pub struct Contract {
    reader: Reader,
    has_complete: bool,
    short: u64,
    /// The short numbers that pass as they are, with zeros in front, and the first different ones.
    passing: u64,
    different: HashSet<Symbol>,
}

impl Contract {
    /// Three check digits are right by chance once in a thousand times.
    const ENOUGH: usize = 3;

    /// It binds only a reader of EAN-13, EAN-8 or UPC-E that was told nothing of the check digit.
    pub fn new(reader: Reader) -> Self {
        Self { reader, has_complete: false, short: 0, passing: 0, different: HashSet::new() }
    }

    /// Whether the numbers that follow may still change how this one is read.
    pub fn waits_for_others(&self, text: &str) -> bool {
        !self.has_complete && self.is_short(text)
    }

    /// Takes note of one of the numbers.
    pub fn count(&mut self, text: &str) {
        let Some(body) = self.body() else { return };
        if self.is_short(text) {
            self.short += 1;
            if let Ok(reading) = self.reader.check_digit(CheckDigit::Verify).read(text) {
                self.passing += 1;
                self.different
                    .extend((self.different.len() < Self::ENOUGH).then_some(reading.symbol));
            }
        } else {
            // A number of full length shows it even with a wrong digit, and so does any other kind.
            let is_longer = Entry::parse(text).is_ok_and(|entry| entry.count() > body);
            self.has_complete |= is_longer || Reader::default().read(text).is_ok();
        }
    }

    /// Whether some number has its check digit, so that no short one gets one.
    pub fn has_complete(&self) -> bool {
        self.has_complete
    }

    /// The reader for one of the numbers that were counted.
    pub fn reader_for(&self, text: &str) -> Reader {
        let are_complete = self.different.len() >= Self::ENOUGH && 2 * self.passing > self.short;
        if self.waits_for_others(text) && !are_complete {
            self.reader.check_digit(CheckDigit::Add)
        } else {
            self.reader
        }
    }

    /// A label such as `UPC-A` says that the number is complete.
    fn is_short(&self, text: &str) -> bool {
        let is_body =
            |body| Entry::parse(text).is_ok_and(|it| it.count() == body && it.label.is_none());
        self.body().is_some_and(is_body)
    }

    /// How many digits get a check digit.
    fn body(&self) -> Option<usize> {
        match (self.reader.kind(), self.reader.check_digit) {
            (Kind::Ean13, None) => Some(12),
            (Kind::Ean8, None) => Some(7),
            // The six digits that stand beneath its bars.
            (Kind::UpcE, None) => Some(6),
            _ => None,
        }
    }
}
