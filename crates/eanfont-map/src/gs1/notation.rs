//! The two ways to write fields: in brackets for people, and run together in a symbol.

use super::field::Field;
use crate::Error;
use crate::identifiers::Identifier;

/// What a scanner sends for the FNC1 that ends a field.
pub(crate) const SEPARATOR: u8 = 0x1d;

fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// Whether text starts with a bracket, as GS1 data does and a product's number does not.
pub fn is_bracketed(text: &str) -> bool {
    text.trim_start_matches(is_blank).starts_with(['(', '['])
}

/// Whether an identifier in brackets and a value come first. A wrong value is no plainer text.
pub fn starts_as_data(text: &str) -> bool {
    let inside = |open, close| text.strip_prefix(open)?.split_once(close);
    let first = inside('(', ')').or_else(|| inside('[', ']'));
    first.is_some_and(|(digits, value)| Identifier::new(digits).is_some() && !value.is_empty())
}

/// The fields of `(01)14006381333938(10)A7`.
///
/// A value may hold round brackets only if every identifier stands in square ones, as in
/// `[10]A(7)`. Space around a value is ignored, since no value has any.
pub fn parse(text: &str) -> Result<Vec<Field>, Error> {
    let is_digits = |text: &str| text.len() >= 2 && text.bytes().all(|byte| byte.is_ascii_digit());
    let text = text.trim_end_matches(is_blank);
    // How many characters come before a tail of the text. Only an error needs the count.
    let before = |tail: &str| text[..text.len() - tail.len()].chars().count();
    let (mut fields, mut rest) = (Vec::new(), text.trim_start_matches(is_blank));
    let [open, close] = if rest.starts_with('[') { ['[', ']'] } else { ['(', ')'] };
    while !rest.is_empty() {
        let bracketed = rest.strip_prefix(open).and_then(|rest| rest.split_once(close));
        let Some((digits, tail)) = bracketed.filter(|(digits, _)| is_digits(digits)) else {
            let place = before(rest) + 1;
            return Err(if fields.is_empty() || open == '[' {
                Error::NoIdentifier { place }
            } else {
                Error::Bracket { place }
            });
        };
        let identifier = digits.parse().map_err(|error: Error| error.after(before(rest)))?;
        let tail = tail.trim_start_matches(is_blank);
        let value;
        (value, rest) = tail.split_at(tail.find([open, close]).unwrap_or(tail.len()));
        let field = Field::checked(identifier, value.trim_end_matches(is_blank));
        fields.push(field.map_err(|error| error.after(before(tail)))?);
    }
    Ok(fields)
}

/// The fields with each identifier in these brackets.
pub(crate) fn bracketed(fields: &[Field], [open, close]: [char; 2]) -> String {
    fields.iter().map(|it| format!("{open}{}{close}{}", it.identifier(), it.value())).collect()
}

/// The fields of the `data` that a scanner sends. As GS1 asks of scanners, a separator that
/// is not needed is ignored.
pub(crate) fn split(data: &str) -> Result<Vec<Field>, Error> {
    let separator = char::from(SEPARATOR);
    let (mut fields, mut rest) = (Vec::new(), data);
    while !rest.is_empty() {
        let place = data.len() - rest.len() + 1;
        let identifier = Identifier::at_start_of(rest).ok_or(Error::UnknownIdentifier { place })?;
        let tail = &rest[identifier.as_str().len()..];
        let mut end = tail.find(separator).unwrap_or(tail.len());
        if identifier.has_predefined_length() {
            end = end.min(tail.ceil_char_boundary(identifier.definition().lengths().1));
        }
        let field = Field::checked(identifier, &tail[..end]);
        fields.push(field.map_err(|error| error.after(data.len() - tail.len()))?);
        rest = tail[end..].strip_prefix(separator).unwrap_or(&tail[end..]);
    }
    Ok(fields)
}

/// The data of a symbol. A separator follows each field of no predefined length but the last.
pub(crate) fn join(fields: &[Field]) -> String {
    let (mut data, mut separator) = (String::new(), None);
    for field in fields {
        data.extend(separator);
        data.extend([field.identifier().as_str(), field.value()]);
        separator = (!field.identifier().has_predefined_length()).then_some(char::from(SEPARATOR));
    }
    data
}
