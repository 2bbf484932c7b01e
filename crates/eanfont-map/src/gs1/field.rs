//! An identifier with its checked value.

use std::fmt;
use std::str::FromStr;

use super::rules;
use crate::identifiers::{Characters, Identifier, Part, Rule};
use crate::{Digits, Error, FieldError, Number};

/// An identifier and a value that is valid for it. It displays as `(17)271231`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Field {
    identifier: Identifier,
    value: String,
}

impl Field {
    /// The field with this identifier, given without brackets, and exactly this value.
    pub fn new(identifier: &str, value: &str) -> Result<Self, Error> {
        Self::checked(identifier.parse()?, value)
    }

    /// A product's number in 14 digits, for the identifiers 01, 02 and 03.
    pub fn gtin(identifier: &str, number: Number) -> Result<Self, Error> {
        Self::new(identifier, &number.stored().to_string())
    }

    /// A date, for an identifier such as 11, 15 or 17. Where the identifier allows it, the day 0
    /// names the month alone. Only the year's last two digits are carried, and a scanner takes the
    /// century that is nearest to today, so the year must be from 2000 to 2075.
    pub fn date(identifier: &str, year: u16, month: u8, day: u8) -> Result<Self, Error> {
        let identifier: Identifier = identifier.parse()?;
        let is_date = |part: &Part| matches!(part.rules, [Rule::Date | Rule::DateOrMonth]);
        let value = format!("{:02}{month:02}{day:02}", year % 100);
        if !is_date(&identifier.definition().parts[0])
            || !(2000..2076).contains(&year)
            || value.len() != 6
        {
            return Err(Error::Field { identifier, place: 1, error: FieldError::Date });
        }
        Self::checked(identifier, &value)
    }

    /// A measure or an amount such as `12.5` or `12,5`, for the first three digits of an identifier
    /// such as 310 (net weight in kilograms). The fourth digit becomes the count of decimals.
    /// Nothing is rounded: an amount with too many digits is refused.
    pub fn decimal(family: &str, amount: &str) -> Result<Self, Error> {
        let unknown = Error::UnknownIdentifier { place: 1 };
        let with_decimals = |decimals: usize| {
            Identifier::new(&format!("{family}{decimals}")).filter(|it| it.decimals().is_some())
        };
        let first = with_decimals(0).ok_or(unknown)?;
        let [part] = first.definition().parts else { return Err(unknown) };
        let wrong = Error::Field { identifier: first, place: 1, error: FieldError::Amount };

        let (whole, fraction) = amount.split_once(['.', ',']).unwrap_or((amount, ""));
        if whole.is_empty() || !whole.bytes().chain(fraction.bytes()).all(|b| b.is_ascii_digit()) {
            return Err(wrong);
        }
        let whole = whole.trim_start_matches('0');
        let fraction = match with_decimals(fraction.len()) {
            Some(_) if whole.len() + fraction.len() <= part.most => fraction,
            _ => fraction.trim_end_matches('0'),
        };
        let width = part.least.saturating_sub(fraction.len());
        let value = format!("{whole:0>width$}{fraction}");
        if value.len() > part.most {
            return Err(wrong);
        }
        Self::checked(with_decimals(fraction.len()).ok_or(wrong)?, &value)
    }

    pub(super) fn checked(identifier: Identifier, value: &str) -> Result<Self, Error> {
        let wrong = |at: usize, error| Error::Field { identifier, place: at + 1, error };
        // Whatever is found here comes after ASCII alone, so its byte offset is its place.
        if let Some((at, found)) = value.char_indices().find(|(_, c)| !c.is_ascii_graphic()) {
            return Err(wrong(at, FieldError::Character { found }));
        }
        let length = wrong(0, FieldError::Length { found: value.len().min(9999) as u16 });
        let (least, most) = identifier.definition().lengths();
        if !(least..=most).contains(&value.len()) {
            return Err(length);
        }
        let mut start = 0;
        for part in identifier.definition().parts {
            let text = &value[start..value.len().min(start + part.most)];
            if text.is_empty() && part.is_optional {
                break;
            } else if text.len() < part.least {
                return Err(length);
            }
            let mut characters = unpadded(part.characters, text).char_indices();
            if let Some((at, found)) = characters.find(|&(_, c)| !part.characters.has(c)) {
                return Err(wrong(start + at, FieldError::Character { found }));
            }
            for &rule in part.rules {
                rules::check(rule, text).map_err(|error| wrong(start, error))?;
            }
            start += text.len();
        }
        Ok(Self { identifier, value: value.to_owned() })
    }

    /// The identifier.
    pub fn identifier(&self) -> Identifier {
        self.identifier
    }

    /// The value, as the symbol carries it.
    pub fn value(&self) -> &str {
        &self.value
    }

    /// The value as people write it: a date as `2027-12-31`, a time as `14:30`, and a measure or an
    /// amount with its decimal point. Years from 76 on are shown in the 1900s.
    pub fn meaning(&self) -> impl fmt::Display {
        Meaning(self)
    }

    /// The product that it names, if it is (01), (02) or (03).
    pub fn product(&self) -> Option<Number> {
        let digits = Digits::from_ascii(&self.value).filter(|_| self.identifier.is_gtin())?;
        Number::from_stored(&digits).ok()
    }
}

/// Takes the digits alone, without brackets.
impl FromStr for Identifier {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::new(text).ok_or(Error::UnknownIdentifier { place: 1 })
    }
}

/// Base 64 may fill its last group of four with one or two `=`.
fn unpadded(characters: Characters, text: &str) -> &str {
    let bare = text.trim_end_matches('=');
    let is_padding = text.len().is_multiple_of(4) && text.len() - bare.len() <= 2;
    if characters == Characters::Base64 && is_padding { bare } else { text }
}

struct Meaning<'a>(&'a Field);

impl fmt::Display for Meaning<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let identifier = self.0.identifier;
        let mut rest = self.0.value();
        let mut joint = "";
        for part in identifier.definition().parts {
            let text;
            (text, rest) = rest.split_at(rest.len().min(part.most));
            match (part.rules, identifier.decimals()) {
                _ if text.is_empty() => {}
                ([Rule::Date | Rule::DateOrMonth], _) => write_date(f, joint, text)?,
                ([Rule::Time], _) if text.len() == 4 => {
                    write!(f, " {}:{}", &text[..2], &text[2..])?
                }
                ([Rule::Sixtieths], _) => write!(f, ":{text}")?,
                ([], Some(decimals)) => write_decimal(f, joint, text, decimals)?,
                _ => write!(f, "{joint}{text}")?,
            }
            joint = " ";
        }
        Ok(())
    }
}

fn write_date(f: &mut fmt::Formatter<'_>, joint: &str, date: &str) -> fmt::Result {
    let (year, rest) = date.split_at(date.len() - 4);
    let (month, day) = rest.split_at(2);
    let century = match year.len() {
        4 => "",
        _ if year < "76" => "20",
        _ => "19",
    };
    write!(f, "{joint}{century}{year}-{month}")?;
    if day == "00" { Ok(()) } else { write!(f, "-{day}") }
}

fn write_decimal(
    f: &mut fmt::Formatter<'_>,
    joint: &str,
    digits: &str,
    decimals: usize,
) -> fmt::Result {
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(decimals));
    write!(f, "{joint}{:0>1}", whole.trim_start_matches('0'))?;
    if decimals == 0 { Ok(()) } else { write!(f, ".{fraction:0>decimals$}") }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}){}", self.identifier, self.value())
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
