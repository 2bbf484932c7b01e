//! From typed text to a symbol. `docs/numbers.md` and `docs/codes.md` state these rules for users.
//!
//! `entry` finds the digits in what was typed. `rule` is the one rule for their check digit, which
//! `auto`, `gtin`, `publication` and `sscc` apply to their kinds. `code` reads everything else.

mod auto;
mod code;
mod entry;
mod gtin;
mod label;
mod notation;
mod parts;
mod product;
mod publication;
mod reading;
mod rule;
mod split;
mod sscc;

use std::str::FromStr;

pub use self::entry::Entry;
pub use self::parts::check_digit;
pub use self::reading::Reading;
use crate::gs1::{self, Domain};
use crate::symbology::code39;
use crate::{CheckDigit, Digit, Digits, Error, Kind, Number, Symbol, Symbology, Syntax, Warning};

/// Reads numbers and codes as people type and export them.
///
/// ```
/// use eanfont_map::{CheckDigit, Kind, Reader};
///
/// // Eleven digits: was one dropped, was a zero lost, or is the check digit missing?
/// let reader = Reader::new(Kind::UpcA);
/// assert!(reader.read("15839000060").is_err());
///
/// let reading = reader.check_digit(CheckDigit::Verify).read("15839000060")?;
/// assert_eq!(reading.symbol.to_string(), "015839000060");
/// assert_eq!(reading.zeros_restored, 1);
/// # Ok::<(), eanfont_map::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reader {
    kind: Kind,
    pub(crate) check_digit: Option<CheckDigit>,
    variant: Option<[Digit; 2]>,
    with_suspects: bool,
    is_part: bool,
    pub(crate) code39: code39::Spelling,
    domain: Option<Domain>,
}

impl Reader {
    /// A reader of one kind. It takes complete numbers only, and no [suspects](Self::with_suspects).
    pub const fn new(kind: Kind) -> Self {
        let code39 = code39::Spelling { full_ascii: None, check_character: false };
        Self {
            kind,
            check_digit: None,
            variant: None,
            with_suspects: false,
            is_part: false,
            code39,
            domain: None,
        }
    }

    /// Says that the numbers lack their check digit, or that they may have lost zeros in front.
    #[must_use]
    pub fn check_digit(self, check_digit: impl Into<Option<CheckDigit>>) -> Self {
        Self { check_digit: check_digit.into(), ..self }
    }

    /// Says that valid text is meant even where a [`Warning`] doubts it.
    #[must_use]
    pub const fn with_suspects(self, with_suspects: bool) -> Self {
        Self { with_suspects, ..self }
    }

    /// Says that GS1 data is one of several symbols on a label, so a field may need one that is in
    /// another.
    #[must_use]
    pub const fn part(self, is_part: bool) -> Self {
        Self { is_part, ..self }
    }

    /// Says what the scanner of a Code 39 expects.
    #[must_use]
    pub const fn code39(self, spelling: code39::Spelling) -> Self {
        Self { code39: spelling, ..self }
    }

    /// Says where a Digital Link leads. Without one, a link that is read keeps its own, and a new one
    /// has GS1's.
    #[must_use]
    pub fn domain(self, domain: impl Into<Option<Domain>>) -> Self {
        Self { domain: domain.into(), ..self }
    }

    /// Reads a number or GS1 data, and gives its Digital Link. [`Kind::Auto`] takes either.
    pub fn read_link(&self, text: &str) -> Result<Reading, Error> {
        let kind = if self.kind == Kind::Auto { Kind::DigitalLink } else { self.kind };
        self.to_kind(Self { kind, ..*self }.read(text)?, Kind::DigitalLink)
    }

    /// Reads text that is written as GS1 data or as a link, for a kind that takes a product's
    /// number too. Any other text gives nothing.
    pub fn read_fields(&self, text: &str) -> Option<Result<Symbol, Error>> {
        code::fields_or_link(self.kind, text, self.domain.as_ref(), self.is_part)
    }

    /// The symbol of this reader's kind for a product's `symbol`, which was read from `text`. Where
    /// that has further fields or a domain, they are kept.
    pub fn read_beside(&self, symbol: &Symbol, text: &str) -> Result<Symbol, Error> {
        let own = symbol.to_kind(self.kind, self.domain.as_ref())?;
        match self.read_fields(text) {
            // Catalogues put a number in square brackets, or leave zeros off one after (01).
            Some(Err(_)) if gs1::is_bracketed(text) && Entry::parse(text).is_ok() => Ok(own),
            written => Ok(written.transpose()?.filter(|it| it.key() == own.key()).unwrap_or(own)),
        }
    }

    fn to_kind(self, reading: Reading, kind: Kind) -> Result<Reading, Error> {
        let symbol = reading.symbol.without_add_on()?.to_kind(kind, self.domain.as_ref())?;
        Ok(Reading { symbol, warning: reading.warning.filter(Warning::is_suspect), ..reading })
    }

    /// Sets the two digits that follow an ISSN in its EAN-13, from 0, the default, to 99.
    pub fn issn_variant(self, variant: u8) -> Result<Self, Error> {
        let digits = [variant / 10, variant].map(|value| Digit::last_of(value.into()));
        (variant < 100).then_some(Self { variant: Some(digits), ..self }).ok_or(Error::Variant)
    }

    /// What the text is taken to be.
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// Reads one number with any add-on, or one code.
    #[inline(always)]
    pub fn read(&self, text: &str) -> Result<Reading, Error> {
        // With its length known, the commonest number takes no shifts by a variable.
        if text.len() == 13
            && let Some(number) = self.read_fast(text.as_bytes())
        {
            return Ok(Reading::new(number.into()));
        }
        // Taken apart, so that the two paths meet in registers: in memory, the fast one takes twice
        // as long.
        let Reading { symbol, check_digit_added, zeros_restored, tidied, warning } =
            self.read_slowly(text)?;
        Ok(Reading { symbol, check_digit_added, zeros_restored, tidied, warning })
    }

    /// [`read`](Self::read) for a caller that prints nothing, and so may take 18 digits as an SSCC
    /// unasked.
    pub fn identify(&self, text: &str) -> Result<Reading, Error> {
        let found = self.read(text);
        let digits = text.chars().filter(|character| character.is_numeric()).count();
        if found.is_ok() || self.kind != Kind::Auto || digits != sscc::FULL {
            return found;
        }
        let is_joined = matches!(found, Err(Error::JoinedAddOn { .. }));
        match (Self { kind: Kind::Sscc, ..*self }).read(text) {
            Ok(sscc) => Ok(sscc),
            Err(error @ (Error::CheckDigit { .. } | Error::Suspect(_))) if !is_joined => Err(error),
            Err(_) => found,
        }
    }

    /// A fast path for long lists: the number in `bytes`, if they are the digits of a valid EAN-13
    /// or UPC-A and nothing else. Where it gives none, [`read`](Self::read) the text.
    #[inline(always)]
    pub fn read_fast(&self, bytes: &[u8]) -> Option<Number> {
        self.fast_path(Digits::from_two_words(bytes)?)
    }

    /// [`read`](Self::read) for a product's number that is parsed already.
    #[inline(always)]
    pub fn read_entry(&self, entry: &Entry) -> Result<Reading, Error> {
        match self.fast_path(entry.digits).filter(|_| !entry.is_tidied && entry.add_on.is_none()) {
            Some(number) => Ok(Reading::new(number.into())),
            None => self.by_rules(entry),
        }
    }

    /// The fast path for most of every list: a bare, whole and valid EAN-13 or UPC-A that is no
    /// suspect. It gives what [`by_rules`](Self::by_rules) does, or nothing.
    #[inline(always)]
    fn fast_path(&self, digits: Digits) -> Option<Number> {
        const FIRST_FIVE: u64 = 0xff_ffff_ffff;
        const NINE_SEVEN: u16 = 0x0709;
        let symbology = match (digits.len(), self.kind) {
            _ if self.check_digit == Some(CheckDigit::Add) || self.variant.is_some() => {
                return None;
            }
            (13, Kind::Ean13) => Symbology::Ean13,
            (13, Kind::Auto) if digits.word(0) & FIRST_FIVE != 0 => Symbology::Ean13,
            (12, Kind::Auto) if digits.word(0) == 0 => return None,
            (12, Kind::Auto | Kind::UpcA) if digits.word(0) as u16 != NINE_SEVEN => Symbology::UpcA,
            _ => return None,
        };
        Number::if_valid(symbology, digits)
    }

    #[inline(never)]
    fn read_slowly(&self, text: &str) -> Result<Reading, Error> {
        let symbology = self.kind.symbology();
        self.unless_suspect(match self.kind.syntax() {
            Syntax::Product => return self.read_entry(&Entry::parse(text)?),
            Syntax::Sscc => sscc::read(text, self.check_digit),
            Syntax::Gs1 => code::gs1(symbology, text, self.is_part),
            Syntax::Gs1OrProduct => match self.read_fields(text) {
                Some(symbol) => symbol.map(Reading::new),
                None => self.to_kind(Self { kind: Kind::Auto, ..*self }.read(text)?, self.kind),
            },
            Syntax::Text => code::text(symbology, text, self.code39),
        }?)
    }

    fn by_rules(&self, entry: &Entry) -> Result<Reading, Error> {
        self.unless_suspect(product::read(entry, self.kind, self.check_digit, self.variant)?)
    }

    #[inline]
    fn unless_suspect(&self, reading: Reading) -> Result<Reading, Error> {
        match reading.warning {
            Some(warning) if warning.is_suspect() && !self.with_suspects => {
                Err(Error::Suspect(warning))
            }
            _ => Ok(reading),
        }
    }
}

/// Reads a complete product number as [`Kind::Auto`] does. Where the kind is known, use a [`Reader`]:
/// some numbers of eight digits are valid as two kinds, and zeros in front mean a shorter number.
impl FromStr for Symbol {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Reader::default().read(text)?.symbol)
    }
}

/// Reads as [`Symbol`] does, and refuses an add-on.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let symbol: Symbol = text.parse()?;
        symbol.number().filter(|_| symbol.add_on().is_none()).ok_or(Error::UnexpectedAddOn)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fast_path_gives_what_the_rules_give() {
        let mut taken = 0;
        for n in 1..20_000_u64 {
            let scattered = n.wrapping_mul(0x9e37_79b9_7f4a_7c15) % 10_u64.pow(5 + n as u32 % 10);
            let text = format!("{scattered:00$}", 11 + n as usize % 3);
            let entry = Entry::parse(&text).unwrap();
            for &kind in Kind::ALL.iter().filter(|kind| kind.syntax() == Syntax::Product) {
                for check_digit in [None, Some(CheckDigit::Add), Some(CheckDigit::Verify)] {
                    let reader = Reader::new(kind).check_digit(check_digit);
                    assert_eq!(reader.read(&text), reader.by_rules(&entry), "{text}");
                    taken += usize::from(reader.fast_path(entry.digits).is_some());
                }
            }
        }
        assert!(taken > 2000);
    }
}
