//! The parts of an error's sentence that take some working out.

use std::fmt;

use crate::Kind;
use crate::identifiers::Identifier;

pub(super) const AGAIN: &str = "map it again";

/// What a refusal says first of a short number, since every other remedy may give another product.
pub(super) const MAY_BE_MISSING: &str = "a digit may be missing";

/// The lengths of a complete number; the same in words; and in words without the check digit.
fn lengths(kind: Kind) -> (&'static [usize], &'static str, &'static str) {
    match kind {
        Kind::Auto => (&[8, 12, 13, 14], "8, 12, 13 or 14", "7, 11, 12 or 13"),
        Kind::Ean13 => (&[13], "13", "12"),
        Kind::Ean8 => (&[8], "8", "7"),
        Kind::UpcA => (&[12], "12", "11"),
        Kind::UpcE => (&[8, 12], "8", "6 or 7"),
        Kind::Isbn => (&[10, 13], "10 or 13", "9 or 12"),
        Kind::Issn => (&[8, 13], "8, or 13 with its prefix and variant", "7 or 12"),
        Kind::Ismn => (&[9, 13], "13, or 9 after M", "12, or 8 after M,"),
        Kind::Itf14 => (&[14], "14", "13"),
        Kind::Sscc => (&[18], "18", "17"),
        _ => (&[], "no fixed length", "no fixed length"),
    }
}

pub(super) fn count(kind: Kind, found: usize) -> String {
    format!("it has {}, but {} has {}", Count(found), kind.with_article(), lengths(kind).1)
}

pub(super) fn length(kind: Kind, found: usize, is_body: bool) -> String {
    let (whole, _, body) = lengths(kind);
    if is_body {
        format!(
            "it has {}, but {} has {body} before its check digit",
            Count(found),
            kind.with_article()
        )
    } else if whole.contains(&(found + 1)) {
        format!("{MAY_BE_MISSING}: {}", count(kind, found))
    } else {
        count(kind, found)
    }
}

pub(super) fn check_digit(
    kind: Kind,
    found: char,
    expected: char,
    short: Option<impl fmt::Display>,
) -> String {
    let first = short.map(|short| format!("{short}. If none is missing, ")).unwrap_or_default();
    format!("{first}the check digit should be {expected}, not {found}, for {}", kind.with_article())
}

pub(super) fn range(kind: Kind) -> String {
    let (what, start) = match kind {
        Kind::Issn => ("serial", "977"),
        Kind::Ismn => ("music", "9790"),
        _ => ("book", "978, or 9791 to 9799"),
    };
    format!("it is no {what} number: {} of 13 digits starts with {start}", kind.with_article())
}

pub(super) fn retype(letter: char) -> String {
    let digit = match letter {
        'O' | 'o' | 'О' | 'о' | 'Ο' => 0,
        'I' | 'l' | '|' => 1,
        'Z' => 2,
        'S' => 5,
        'B' => 8,
        _ => return "correct or remove it".into(),
    };
    format!("retype it if {digit} was meant")
}

pub(super) fn amount(whole: usize, decimals: usize) -> String {
    let whole = Count(whole);
    match decimals {
        0 => format!(
            "the layout takes a whole amount of at most {whole}; for decimals, put a point in the \
             layout, as in PP.PP"
        ),
        _ => format!(
            "the layout takes an amount with at most {whole} before the point and {decimals} after it"
        ),
    }
}

/// The fields that an identifier needs, as in `(01), (02) with (37) or (8006)`.
pub(super) fn needs(identifier: Identifier) -> String {
    let choices = identifier.definition().needs();
    let mut choices: Vec<_> =
        choices.map(|all| format!("({})", Vec::from_iter(all).join(") with ("))).collect();
    let last = choices.pop().unwrap_or_default();
    if choices.is_empty() { last } else { format!("{} or {last}", choices.join(", ")) }
}

pub(super) fn instead(expected: Option<char>) -> String {
    expected.map_or("cannot stand there".into(), |expected| format!("should be '{expected}'"))
}

/// A count of digits.
pub(super) struct Count(pub usize);

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} digit{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

/// A user's character, named so that it can be seen and cannot act on a terminal.
pub(super) struct Shown(pub char);

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            '\t' => write!(f, "the tab"),
            ' ' => write!(f, "the space"),
            c if c.is_alphabetic() => write!(f, "the letter '{c}'"),
            c if c.is_ascii_graphic() => write!(f, "'{c}'"),
            c => write!(f, "the character U+{:04X}", u32::from(c)),
        }
    }
}

/// An identifier in brackets, with its title.
pub(super) struct Titled(pub Identifier);

impl fmt::Display for Titled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}) {}", self.0, self.0.title())
    }
}
