//! What a cell looks like, before any check digit is looked at.

use eanfont_map::{Entry, Error};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// Nothing but space.
    Empty,
    /// A heading or a name.
    Words,
    /// A price, a date, a short code: some figure that is no product number.
    Figure,
    /// As many digits as a product number may have, with or without its zeros and check digit.
    Digits(usize),
    /// A long number in scientific notation that has lost its last digits.
    Rounded,
}

impl Look {
    pub fn of(text: &str) -> Self {
        let text = trimmed(text);
        let digits = text.bytes().filter(u8::is_ascii_digit).count();
        // Most cells are spared the parser, which is slow to refuse words.
        let may_be_long = digits >= 6 || text.contains('+') || !text.is_ascii();
        match may_be_long.then(|| Entry::parse(text)) {
            _ if text.is_empty() => Self::Empty,
            Some(Ok(entry)) if (6..=20).contains(&entry.count()) => Self::Digits(entry.count()),
            Some(Err(Error::Rounded { .. })) => Self::Rounded,
            // A heading such as `EAN13` reads as a label and a number.
            _ if digits > text.chars().filter(|c| c.is_alphabetic()).count() => Self::Figure,
            _ => Self::Words,
        }
    }

    /// Whether it is likelier a product number than a quantity.
    pub fn is_long(self) -> bool {
        matches!(self, Self::Digits(7..) | Self::Rounded)
    }

    /// Whether it is a figure of any sort.
    pub fn is_numeric(self) -> bool {
        !matches!(self, Self::Empty | Self::Words)
    }
}

/// Whether it is what people and programs write in place of a missing value.
pub fn is_placeholder(text: &str) -> bool {
    const WORDS: &[&str] = &[
        "-",
        "?",
        "n/a",
        "na",
        "nan",
        "none",
        "null",
        "tba",
        "tbc",
        "tbd",
        "unknown",
        "missing",
        "pending",
        "fehlt",
        "keine",
        "unbekannt",
        "manquant",
        "aucun",
        "inconnu",
        "falta",
        "mancante",
        "ontbreekt",
        "brak",
    ];
    is_formula_error(text) || WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether it is what spreadsheets show for a failed formula, in any language: `#N/A`, `#NV`,
/// `#REF!`, `#NAME?` or `Err:502`, but not `#1` or `#TAG`. A column that is too narrow shows `###`.
pub fn is_formula_error(text: &str) -> bool {
    if text.len() > 2 && text.bytes().all(|byte| byte == b'#') {
        return true;
    } else if let Some(number) = text.strip_prefix("Err:") {
        return number.len() == 3 && number.bytes().all(|byte| byte.is_ascii_digit());
    }
    let Some(name) = text.strip_prefix('#') else { return false };
    let is_not_available = matches!(name.chars().collect::<Vec<_>>()[..], [a, '/', b] if a.is_alphabetic() && b.is_alphabetic())
        || ["NV", "YOK", "HIÁNYZIK", "NEDOSTUPNÝ", "NENÍ_K_DISPOZICI"].contains(&name);
    (is_not_available || name.ends_with(['!', '?']))
        && name.contains(char::is_uppercase)
        && !name.contains(|c: char| c.is_lowercase() || c == ' ')
}

/// Without the space, padding NULs and end-of-file mark that exports leave around a value.
#[inline]
pub fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text
            .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\x1a' | '\u{feff}')),
    }
}

/// Without the marks that tell a spreadsheet to keep a value as text: `'0012` or `="0012"`.
pub fn without_text_mark(text: &str) -> &str {
    let formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    formula.or(text.strip_prefix('\'')).unwrap_or(text)
}

/// Whether a spreadsheet that opens a CSV file would compute this cell.
pub fn is_formula(text: &str) -> bool {
    let text = text.trim_start();
    text.len() > 1
        && text.starts_with(['=', '+', '-', '@'])
        && text.replace(',', ".").parse::<f64>().is_err()
}

/// Without the apostrophe that keeps text from being [a formula](is_formula).
pub fn without_formula_guard(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text)
}

/// A number to the 15 digits that a spreadsheet shows, which hides the error of binary fractions.
pub fn to_15_digits(value: f64) -> f64 {
    format!("{value:.14e}").parse().unwrap_or(value)
}
