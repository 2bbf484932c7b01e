//! What spreadsheets and programs do to a number that they take for a quantity.

use crate::Error;

/// The part of `text` that holds the digits of a whole number, without a zero fraction or an
/// exponent. The point of a full mantissa stays in it.
pub(crate) fn whole_part(text: &[char]) -> Result<&[char], Error> {
    if let Some(mantissa) = scientific(text) {
        return mantissa;
    }
    let Some(at) = text.iter().rposition(|c| matches!(c, '.' | ',')) else { return Ok(text) };
    let (whole, fraction) = (&text[..at], &text[at + 1..]);
    // A mark that stands twice, or among hyphens, only groups digits: `978.0.306.40615.0`.
    if whole.contains(&text[at]) || whole.contains(&'-') || !all_digits(fraction) {
        Ok(text)
    } else if whole.is_empty() {
        Err(Error::Fraction)
    } else if fraction.iter().all(|&c| c == '0') {
        Ok(whole)
    } else if text[at] == '.' || fraction.len() <= 2 {
        Err(Error::Fraction)
    } else {
        Ok(text)
    }
}

/// Whether `text` is a date such as `2024-01-31` or `31.01.2024`. One in ten passes as an EAN-8.
pub(crate) fn is_date(text: &[char]) -> bool {
    let mut parts = text.split(|c| matches!(c, '-' | '.'));
    let (Some(first), Some(second), Some(third), None) =
        (parts.next(), parts.next(), parts.next(), parts.next())
    else {
        return false;
    };
    let is_year = |part: &[char]| matches!(part, ['1', '9', _, _] | ['2', '0', _, _]);
    let is_day = |part: &[char]| matches!(part, [_] | ['0'..='2', _] | ['3', '0' | '1']);
    [first, second, third].into_iter().all(all_digits)
        && is_day(second)
        && (is_year(first) && is_day(third) || is_day(first) && is_year(third))
}

/// Whether commas or apostrophes in `text` set off thousands, as in `4,006,381,333,931`.
pub(crate) fn groups_thousands(text: &[char], mark: char) -> bool {
    let mut groups = text.split(|&c| c == mark);
    groups.next().is_some_and(|first| all_digits(first) && first.len() <= 3)
        && groups.all(|group| all_digits(group) && group.len() == 3)
}

/// Whether `text` is a number in scientific notation.
pub(crate) fn is_scientific(text: &[char]) -> bool {
    scientific(text).is_some()
}

/// For `4.006381333931E+12`, the mantissa up to the units digit.
fn scientific(text: &[char]) -> Option<Result<&[char], Error>> {
    let at = text.iter().position(|c| matches!(c, 'e' | 'E'))?;
    let (mantissa, exponent) = (&text[..at], &text[at + 1..]);
    let (is_negative, exponent) = match exponent {
        [sign @ ('+' | '-'), rest @ ..] => (*sign == '-', rest),
        _ => (false, exponent),
    };
    let point = mantissa.iter().position(|c| matches!(c, '.' | ',')).unwrap_or(mantissa.len());
    let fraction = mantissa.get(point + 1..).unwrap_or_default();
    let is_mantissa =
        all_digits(&mantissa[..point]) && (fraction.is_empty() || all_digits(fraction));
    // Without a point, only one digit before the E makes a number: `40063813339E1` is a typo.
    if !is_mantissa
        || !all_digits(exponent)
        || exponent.len() > 3
        || point > 1 && fraction.is_empty()
    {
        return None;
    }
    let shift = exponent.iter().fold(0, |value, &c| value * 10 + (c as usize - '0' as usize));
    Some(match fraction.split_at_checked(shift) {
        _ if is_negative => Err(Error::Fraction),
        None => Err(Error::Rounded { lost: shift - fraction.len() }),
        Some((_, rest)) if rest.iter().any(|&c| c != '0') => Err(Error::Fraction),
        Some((_, rest)) => Ok(&mantissa[..mantissa.len() - rest.len()]),
    })
}

fn all_digits(text: &[char]) -> bool {
    !text.is_empty() && text.iter().all(char::is_ascii_digit)
}
