//! How a number looks under one of Excel's format codes.

use ssfmt::{FormatOptions, NumberFormat};

use crate::row::look::to_15_digits;
use crate::without_panic;

/// `value` as the format `code` shows it, unless that hides digits in scientific notation.
pub fn formatted(value: f64, code: &str) -> Option<String> {
    let mut options = FormatOptions::default();
    if has_decimal_comma(code) {
        options.locale.decimal_separator = ',';
        options.locale.thousands_separator = '.';
    }
    // A spreadsheet rounds the 15 digits that it shows, so 2.445 goes up though its binary is less.
    let decimal = to_15_digits(value);
    let value = if decimal.fract() == 0.0 { value } else { decimal * (1.0 + 2.0 * f64::EPSILON) };
    let shown =
        without_panic(|| NumberFormat::parse(code).ok()?.try_format(value, &options).ok())??;
    (!code.contains("E+")).then(|| shown.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// A workbook does not say which decimal mark its user sees, but its currency tells: by the language
/// that Excel records beside the sign, or by the sign's standing after the amount.
fn has_decimal_comma(code: &str) -> bool {
    // The low ten bits of a Windows locale's id, for the languages of Europe that write a comma.
    const COMMA: [u32; 24] = [
        0x02, 0x03, 0x05, 0x06, 0x07, 0x08, 0x0a, 0x0b, 0x0c, 0x0e, 0x10, 0x13, 0x14, 0x15, 0x16,
        0x18, 0x19, 0x1a, 0x1b, 0x1d, 0x1f, 0x22, 0x24, 0x27,
    ];
    let positive = code.split(';').next().unwrap_or(code);
    if ["CHF", "Fr.", "£", "[$$"].iter().any(|sign| positive.contains(sign)) {
        return false;
    }
    let locale = positive.split_once("[$").and_then(|(_, rest)| rest.split_once(']'));
    let language =
        locale.and_then(|(inside, _)| u32::from_str_radix(inside.rsplit_once('-')?.1, 16).ok());
    let after = positive.split_once('0').map_or("", |(_, after)| after);
    language.is_some_and(|language| COMMA.contains(&(language & 0x3ff)))
        || ["€", "EUR", "zł", "Kč", "kr", "Ft", "lei", "₽"].iter().any(|sign| after.contains(sign))
}

#[cfg(test)]
mod tests {
    #[test]
    fn prices_look_as_in_their_sheet() {
        for (code, shown) in [
            ("0.00", "1203.10"),
            ("\"$\"#,##0.00", "$1,203.10"),
            ("[$£-809]#,##0.00", "£1,203.10"),
            ("#,##0.00\\ \"€\"", "1.203,10 €"),
            ("#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]", "1.203,10 €"),
            ("[$€-413]\\ #,##0.00", "€ 1.203,10"),
            ("[$€-1809]#,##0.00", "€1,203.10"),
            ("_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\);_(\"$\"* \"-\"??_);_(@_)", "$1,203.10"),
        ] {
            assert_eq!(super::formatted(1203.1, code).as_deref(), Some(shown), "{code}");
        }
    }

    #[test]
    fn half_a_cent_is_rounded_up() {
        for cents in 0..3000 {
            let computed = f64::from(2 * cents + 1) * 0.005;
            let up = format!("{}.{:02}", (cents + 1) / 100, (cents + 1) % 100);
            assert_eq!(super::formatted(computed, "0.00"), Some(up));
        }
    }
}
