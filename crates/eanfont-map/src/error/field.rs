//! What is wrong with a field's value.

use super::words::{MAY_BE_MISSING, Shown};
use crate::identifiers::{Characters, Identifier, Part};

/// What is wrong with a value. [`Error::Field`](crate::Error::Field) holds it with its identifier
/// and place, and puts it into words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum FieldError {
    /// No value of this identifier has `found` characters.
    Length { found: u16 },
    /// The character is not allowed at its place.
    Character { found: char },
    /// The check digit, in ASCII, is wrong.
    CheckDigit { found: u8, expected: u8 },
    /// A pair of check characters or a bank account's check digits are wrong.
    CheckCharacters,
    /// There is no such date.
    Date,
    /// There is no such time of day.
    Time,
    /// ISO 3166 has no such country.
    Country,
    /// ISO 4217 has no such currency.
    Currency,
    /// It does not start with a company prefix.
    CompanyPrefix,
    /// A measure or an amount is no number, or has too many digits.
    Amount,
    /// The identifier does not allow this value.
    Value,
}

impl FieldError {
    pub(crate) const fn code(self) -> &'static str {
        match self {
            Self::Length { .. } => "gs1-length",
            Self::Character { .. } => "gs1-character",
            Self::CheckDigit { .. } | Self::CheckCharacters => "gs1-check-digit",
            Self::Date => "gs1-date",
            Self::Time => "gs1-time",
            Self::Country => "gs1-country",
            Self::Currency => "gs1-currency",
            Self::CompanyPrefix => "gs1-company-prefix",
            Self::Amount => "gs1-amount",
            Self::Value => "gs1-value",
        }
    }

    pub(super) fn explain(self, identifier: Identifier, place: usize) -> String {
        const COMPARE: &str = "compare it with the source";
        let parts = identifier.definition().parts;
        let is_numeric = parts.iter().all(|part| part.characters == Characters::Digits);
        match self {
            Self::Length { found } => {
                let unit = if is_numeric { "digit" } else { "character" };
                let plural = if found == 1 { "" } else { "s" };
                let count = format!("it has {found} {unit}{plural}, but takes {}", lengths(parts));
                if identifier.is_gtin() && matches!(found, 8 | 12 | 13) {
                    format!(
                        "{MAY_BE_MISSING}: {count}; put zeros in front of a complete shorter number"
                    )
                } else {
                    count
                }
            }
            Self::Character { found } => {
                let why = if is_numeric { "is not a digit" } else { "is not allowed by GS1" };
                format!("{} at position {place} {why}; correct or remove it", Shown(found))
            }
            Self::CheckDigit { found, expected } => format!(
                "the check digit should be {}, not {}; compare every digit with the source",
                char::from(expected),
                char::from(found)
            ),
            Self::CheckCharacters => format!("its check characters are wrong; {COMPARE}"),
            Self::Date => format!(
                "there is no such date at position {place}; write year, month and day, as in {}271231",
                if parts[0].most == 8 { "20" } else { "" }
            ),
            Self::Time => format!("there is no such time at position {place}; use 0000 to 2359"),
            Self::Country => format!("no country has the ISO 3166 code at position {place}"),
            Self::Currency => format!("no currency has the ISO 4217 code at position {place}"),
            Self::CompanyPrefix => "it must start with the digits of a company prefix".into(),
            Self::Amount => {
                format!("it must be a number such as 12.5, of at most {} digits", parts[0].most)
            }
            Self::Value => format!("GS1 does not allow the value at position {place}; {COMPARE}"),
        }
    }
}

/// The lengths that a value may have, such as `1 to 20` or `6 or 12`.
fn lengths(parts: &[Part]) -> String {
    let (mut words, mut before) = (String::new(), 0);
    for part in parts {
        if part.is_optional {
            words += &format!("{before} or ");
        }
        if part.least < part.most {
            words += &format!("{} to ", before + part.least);
        }
        before += part.most;
    }
    format!("{words}{before}")
}
