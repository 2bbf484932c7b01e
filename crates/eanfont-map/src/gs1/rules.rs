//! The rules for the content of a value's parts.

use crate::FieldError;
use crate::identifiers::{
    COUNTRIES, COUNTRY_LETTERS, CURRENCIES, Characters, Rule, SET_32, SET_82,
};
use crate::number::check::{completing, weight};

/// Checks a part that has the right length and characters.
pub(super) fn check(rule: Rule, text: &str) -> Result<(), FieldError> {
    let bytes = text.as_bytes();
    let is_digits = |bytes: &[u8]| bytes.iter().all(u8::is_ascii_digit);
    let is_in = |list: &str| list.split_ascii_whitespace().any(|code| code == text);
    let (holds, error) = match rule {
        Rule::CheckDigit => return check_digit(bytes),
        Rule::CheckPair => (has_check_pair(text), FieldError::CheckCharacters),
        Rule::Iban => (is_iban(text), FieldError::CheckCharacters),
        Rule::CompanyPrefix => (bytes.get(..4).is_some_and(is_digits), FieldError::CompanyPrefix),
        Rule::Date => (is_date(bytes, 1), FieldError::Date),
        Rule::DateOrMonth => (is_date(bytes, 0), FieldError::Date),
        Rule::Time => (number(&bytes[..2]) < 24 && number(&bytes[2..]) < 60, FieldError::Time),
        Rule::Sixtieths => (number(bytes) < 60, FieldError::Time),
        Rule::Country => (is_in(COUNTRIES), FieldError::Country),
        Rule::CountryOr999 => (text == "999" || is_in(COUNTRIES), FieldError::Country),
        Rule::CountryLetters => (is_in(COUNTRY_LETTERS), FieldError::Country),
        Rule::Currency => (is_in(CURRENCIES), FieldError::Currency),
        Rule::PercentEncoded => (text.split('%').skip(1).all(starts_in_hex), FieldError::Value),
        Rule::AtMost(most) => (number(bytes) <= most.into(), FieldError::Value),
        Rule::OneOf(characters) => (characters.contains(text), FieldError::Value),
        Rule::ImporterIndex => (text.chars().all(|c| Characters::Base64.has(c)), FieldError::Value),
        Rule::MediaType => (matches!(number(bytes), 1..=10 | 80..), FieldError::Value),
        Rule::PlaceInSequence => (
            matches!(bytes, [place @ b'1'..=b'9', b'/', total @ b'1'..=b'9'] if place <= total),
            FieldError::Value,
        ),
        Rule::PieceOfTotal => {
            ((1..=number(&bytes[2..])).contains(&number(&bytes[..2])), FieldError::Value)
        }
        Rule::NotZero => (number(bytes) != 0, FieldError::Value),
        Rule::NoLeadingZero => (!matches!(bytes, [b'0', _, ..]), FieldError::Value),
        Rule::NotOnlyDigits => (!is_digits(bytes), FieldError::Value),
        Rule::OnlyDigits => (is_digits(bytes), FieldError::Value),
    };
    if holds { Ok(()) } else { Err(error) }
}

fn number(digits: &[u8]) -> u64 {
    digits.iter().fold(0, |value, digit| value * 10 + u64::from(digit - b'0'))
}

fn starts_in_hex(text: &str) -> bool {
    text.as_bytes().get(..2).is_some_and(|pair| pair.iter().all(u8::is_ascii_hexdigit))
}

/// GS1 General Specifications, 7.9.1.
fn check_digit(digits: &[u8]) -> Result<(), FieldError> {
    let (body, found) = (&digits[..digits.len() - 1], digits[digits.len() - 1]);
    let terms = body.iter().enumerate().map(|(at, d)| weight(at, body.len()) * u32::from(d - b'0'));
    let expected = completing(terms.sum()).char() as u8;
    if found == expected { Ok(()) } else { Err(FieldError::CheckDigit { found, expected }) }
}

/// GS1 General Specifications, 7.9.5: the primes weigh the characters from the right.
fn has_check_pair(text: &str) -> bool {
    let Some((body, pair)) = text.len().checked_sub(2).map(|at| text.split_at(at)) else {
        return false;
    };
    let primes = (2_usize..).filter(|&n| (2..n).all(|divisor| n % divisor != 0));
    let values = body.chars().rev().filter_map(|character| SET_82.find(character));
    let sum = values.zip(primes).map(|(value, prime)| value * prime).sum::<usize>() % 1021;
    pair.as_bytes() == [sum / 32, sum % 32].map(|at| SET_32.as_bytes()[at])
}

/// ISO 13616: with its country and check digits moved to the end, it leaves 1 when divided by 97.
fn is_iban(text: &str) -> bool {
    let Some((start, account)) = text.split_at_checked(4) else { return false };
    let remainder = account.chars().chain(start.chars()).try_fold(0, |remainder, character| {
        let value = character.to_digit(36).filter(|_| !character.is_ascii_lowercase())?;
        Some((remainder * if value < 10 { 10 } else { 100 } + value) % 97)
    });
    !account.is_empty() && check(Rule::CountryLetters, &start[..2]).is_ok() && remainder == Some(1)
}

fn is_date(digits: &[u8], first_day: u64) -> bool {
    let (year, rest) = digits.split_at(digits.len() - 4);
    // A year of two digits that is 00 counts as 2000, which was a leap year.
    let (year, month, day) = (number(year), number(&rest[..2]), number(&rest[2..]));
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = match month {
        1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
        4 | 6 | 9 | 11 => 30,
        2 => 28 + u64::from(is_leap),
        _ => return false,
    };
    (first_day..=days).contains(&day)
}
