//! The remedy for refused text: the settings under which it would be read.

use std::fmt;

use crate::CheckDigit::{Add, Verify};
use crate::symbology::code39::{self, Spelling};
use crate::{CheckDigit, Digit, Entry, Error, Kind, Reader, Symbol, Syntax, Warning, gs1};

/// Why text was refused, and how else it could be read. It displays in Rust's terms, and
/// [`worded`](Self::worded) takes any others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Advice {
    /// The reason.
    pub error: Error,
    /// The likelier come first. Each was tried, so following one always works.
    pub remedies: Vec<Remedy>,
    /// What is wrong with ten digits as an ISBN-10, which was not asked for.
    as_isbn10: Option<(char, char)>,
    /// For GS1 data in a number's place, what else is wrong with it.
    as_gs1: Option<Result<(), Box<Error>>>,
}

/// A setting that would read refused text, and what it would read it as.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remedy {
    /// What to change.
    pub setting: Setting,
    /// The result.
    pub symbol: Symbol,
}

/// What a user can say to a [`Reader`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The kind, and whether a number has its check digit.
    Read(Kind, Option<CheckDigit>),
    /// [`Reader::with_suspects`]
    WithSuspects,
    /// [`Reader::part`]
    Part,
    /// Whether the scanner of a [Code 39](Reader::code39) is set for Full ASCII.
    FullAscii(bool),
}

/// More readings of a number than this would be a list of guesses.
const MOST_NUMBERS: usize = 3;

/// Likelier readings come first, since each product is named once.
const KINDS: [Kind; 7] =
    [Kind::Issn, Kind::Isbn, Kind::Ismn, Kind::UpcA, Kind::Ean13, Kind::Ean8, Kind::UpcE];

impl Reader {
    /// What to tell someone whose `text` this reader refused with `error`.
    ///
    /// ```
    /// use eanfont_map::{CheckDigit, Kind, Reader, Setting};
    ///
    /// let reader = Reader::new(Kind::Ean13);
    /// let advice = reader.advise(reader.read("400638133393").unwrap_err(), "400638133393");
    /// assert!(advice.to_string().starts_with("a digit may be missing"));
    /// assert_eq!(advice.remedies[0].setting, Setting::Read(Kind::Ean13, Some(CheckDigit::Add)));
    /// ```
    pub fn advise(&self, error: Error, text: &str) -> Advice {
        let mut advice = Advice::from(error);
        if self.read(text) != Err(error) {
            return advice;
        }
        if let Ok(entry) = Entry::parse(text) {
            advice.remedies = self.other_numbers(error, &entry, text);
        }
        let others = self.other_settings(error, text).into_iter();
        advice.remedies.extend(others.filter_map(|setting| {
            Some(Remedy { setting, symbol: self.with(setting).read(text).ok()?.symbol })
        }));
        if let Error::Length { kind: Kind::Auto | Kind::Ean13, found: 10, .. } = error
            && let Err(Error::CheckDigit { found, expected, .. }) = Self::new(Kind::Isbn).read(text)
        {
            advice.as_isbn10 = Some((found, expected));
        }
        if matches!(error, Error::Character { found: '(' | '[', .. }) && gs1::starts_as_data(text) {
            advice.as_gs1 =
                Some(Self::new(Kind::Gs1_128).part(true).read(text).map(drop).map_err(Box::new));
        }
        advice
    }

    /// This reader, with a remedy followed.
    #[must_use]
    pub fn with(self, setting: Setting) -> Self {
        match setting {
            Setting::Read(kind, check_digit) => Self::new(kind).check_digit(check_digit),
            Setting::WithSuspects => self.with_suspects(true),
            Setting::Part => self.part(true),
            Setting::FullAscii(is_set) => {
                self.code39(Spelling { full_ascii: Some(is_set), ..self.code39 })
            }
        }
    }

    /// Any digits take a check digit, but only one wrong number in ten passes a check. So adding one
    /// is not offered beside a reading that passes, unless the number could as well be either.
    fn other_numbers(&self, error: Error, entry: &Entry, text: &str) -> Vec<Remedy> {
        let mut found = Vec::<Remedy>::new();
        let mut has_passed = false;
        for (kind, check_digit) in self.candidates(error, entry) {
            let setting = Setting::Read(kind, Some(check_digit));
            let Ok(reading) = self.with(setting).read(text) else { continue };
            // Another kind with several zeros lost is chance more often than not.
            let is_likely =
                kind == self.kind() || kind == Kind::Isbn || reading.zeros_restored <= 2;
            let is_needless = check_digit == Add && has_passed && !is_either(error);
            let gtin = |symbol: &Symbol| Some(symbol.number()?.gtin());
            let is_known = |old: &Remedy| {
                gtin(&old.symbol).is_some() && gtin(&old.symbol) == gtin(&reading.symbol)
            };
            if is_likely && !is_needless && !found.iter().any(is_known) {
                has_passed |= check_digit == Verify;
                found.push(Remedy { setting, symbol: reading.symbol });
            }
        }
        found.truncate(MOST_NUMBERS);
        found
    }

    /// The settings worth trying: those that verify a check digit, then those that add one.
    fn candidates(&self, error: Error, entry: &Entry) -> Vec<(Kind, CheckDigit)> {
        let (own, count) = (self.kind(), entry.count());
        match (own.syntax(), error) {
            (_, Error::Suspect(Warning::Zeros)) => return Vec::new(),
            (Syntax::Product, Error::Suspect(_)) => return vec![(Kind::Ean13, Add)],
            (Syntax::Product, _) => {}
            (Syntax::Sscc, _) => return vec![(own, Verify), (own, Add)],
            (Syntax::Gs1 | Syntax::Gs1OrProduct | Syntax::Text, _) => return Vec::new(),
        }
        let own_kind = (own != Kind::Auto).then_some(own);
        let is_serial = entry.looks_like_issn();
        let others = KINDS.into_iter().chain((count == 14).then_some(Kind::Itf14));
        let others = others.filter(|&kind| !(is_either(error) || is_serial && kind == Kind::Isbn));

        // A wrong check digit is most often just that: offering to add another invites a misprint.
        // Twelve digits may be an EAN-13's body, though, and a till pads its bodies with zeros.
        let is_short = matches!(error, Error::Length { .. }) || own == Kind::Auto && count == 12;
        let is_padded = matches!(error, Error::CheckDigit { .. })
            && entry.digits.starts_with(&[Digit::ZERO; 2]);
        let own_body = own_kind.filter(|_| is_either(error) || is_short || is_padded);
        let other_bodies = [Kind::Ean13, Kind::UpcA, Kind::Ean8].into_iter();
        let bodies = own_body.into_iter().chain(other_bodies.filter(|_| is_short));
        let verified = own_kind.into_iter().chain(others).map(|kind| (kind, Verify));
        verified.chain(bodies.map(|kind| (kind, Add))).collect()
    }

    /// The settings that read it as no product's number, or that vouch for it.
    fn other_settings(&self, error: Error, text: &str) -> Vec<Setting> {
        let read_as = |kind| Setting::Read(kind, None);
        let is_only_sscc = || {
            Self::new(Kind::Sscc).read(text).is_ok_and(|it| it.symbol.as_joined_add_on().is_none())
        };
        // One letter among digits is likelier a slip than a code.
        let starts_in_letters = || text.chars().take(2).all(|c| c.is_ascii_alphabetic());
        match error {
            Error::Suspect(Warning::NotGs1) => {
                let kind = match self.kind() {
                    Kind::Qr => Kind::DigitalLink,
                    Kind::DataMatrix => Kind::Gs1DataMatrix,
                    _ => Kind::Gs1_128,
                };
                vec![read_as(kind), Setting::WithSuspects]
            }
            Error::Suspect(_) => vec![Setting::WithSuspects],
            Error::Needs { .. } => vec![Setting::Part],
            Error::FullAsciiPair { .. } => {
                vec![Setting::FullAscii(true), Setting::FullAscii(false), read_as(Kind::Code128)]
            }
            Error::NotInSymbology { found, .. } if found != code39::STAR => {
                vec![Setting::FullAscii(true)]
            }
            _ if self.kind().syntax() != Syntax::Product => Vec::new(),
            _ if gs1::after_scheme(text.trim()).is_some() => vec![read_as(Kind::Qr)],
            Error::Length { .. } if is_only_sscc() => vec![read_as(Kind::Sscc)],
            Error::Character { place: 1, .. } if starts_in_letters() => {
                vec![read_as(Kind::Code128)]
            }
            _ => vec![read_as(Kind::Gs1_128)],
        }
    }
}

/// Whether a number could lack its check digit, or be whole but for a leading zero.
fn is_either(error: Error) -> bool {
    matches!(error, Error::Ambiguous(_))
}

impl Advice {
    /// The reason and then the remedies, as sentences without the final full stop. `terms` spells a
    /// setting as its user would give it, such as an option, or leaves out one that they cannot give.
    pub fn worded(&self, terms: impl Fn(Setting) -> Option<String>) -> String {
        let mut words = match &self.as_gs1 {
            None => self.error.to_string(),
            Some(Ok(())) => "it is GS1 data, which holds more than a product's number".into(),
            Some(Err(error)) => format!("it is GS1 data with a fault: {error}"),
        };
        if let Some((found, expected)) = self.as_isbn10 {
            words += &format!(
                ". If it is an ISBN-10, its check digit should be {expected}, not {found}"
            );
        }
        let mut last = "";
        for Remedy { setting, symbol } in &self.remedies {
            let Some(terms) = terms(*setting) else { continue };
            let condition = setting.condition();
            words += &match std::mem::replace(&mut last, condition) == condition {
                true => format!(", or {terms}"),
                false => format!(". {condition}, use {terms}"),
            };
            if let Setting::Read(kind, Some(_)) = setting {
                words += &format!(" for the {kind} {symbol}");
            }
        }
        words
    }
}

impl Setting {
    /// When this setting is the right one.
    pub const fn condition(self) -> &'static str {
        match self {
            Self::Read(_, Some(Add)) => "If it only lacks its check digit",
            Self::Read(_, Some(Verify)) => "If it is complete",
            Self::Read(kind, None) => match kind.syntax() {
                Syntax::Product => "For a product's number",
                Syntax::Sscc => "For a pallet's number",
                Syntax::Gs1 | Syntax::Gs1OrProduct => "For GS1 data",
                Syntax::Text => "For a code of your own",
            },
            Self::WithSuspects => "If it is meant",
            Self::Part => "If another symbol on the label has it",
            Self::FullAscii(true) => "If the scanner is set for Full ASCII",
            Self::FullAscii(false) => "If the scanner is a plain one",
        }
    }
}

/// The setting as a Rust program gives it.
impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(kind, None) => write!(f, "Kind::{kind:?}"),
            Self::Read(kind, Some(choice)) => {
                write!(f, "Kind::{kind:?} with CheckDigit::{choice:?}")
            }
            Self::WithSuspects => write!(f, "Reader::with_suspects"),
            Self::Part => write!(f, "Reader::part"),
            Self::FullAscii(is_set) => write!(f, "Reader::code39 with full_ascii: Some({is_set})"),
        }
    }
}

/// A reason that has no remedy but its own words.
impl From<Error> for Advice {
    fn from(error: Error) -> Self {
        Self { error, remedies: Vec::new(), as_isbn10: None, as_gs1: None }
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(|setting| Some(setting.to_string())))
    }
}

impl std::error::Error for Advice {}
