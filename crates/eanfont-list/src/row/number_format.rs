//! How a number looks under one of Excel's format codes.

use std::rc::Rc;

/// What stands before a number's decimals. The other sign may then stand between its thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DecimalSign {
    #[default]
    Point,
    Comma,
}

impl DecimalSign {
    pub fn character(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }
}

/// How a spreadsheet shows a cell's value. The default is its `General`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct NumberFormat {
    /// The index of a format that each spreadsheet shows in its user's own way, such as a short date.
    pub built_in: Option<u8>,
    pub code: Option<Rc<str>>,
}

impl NumberFormat {
    #[cfg(any(feature = "read-workbooks", feature = "write-workbooks"))]
    pub fn custom(code: &str) -> Self {
        Self { built_in: None, code: Some(code.into()) }
    }

    /// The least digits that it shows before and after the point.
    pub fn least_digits(&self) -> (usize, usize) {
        let code = self.code.as_deref().unwrap_or("");
        // A format such as 0000000000000 is how people keep zeros in front of a number.
        if code.bytes().all(|byte| b"0#- \\\"".contains(&byte)) {
            return (code.matches('0').count().min(32), 0);
        }
        let positive =
            code.split(';').next().filter(|it| !it.contains(['%']) && !it.contains("E+"));
        let decimals = positive.and_then(|it| it.split_once("0.").or(it.split_once("#.")));
        (0, decimals.map_or(0, |(_, it)| it.bytes().take(15).take_while(|&b| b == b'0').count()))
    }

    /// A workbook does not say which decimal sign its user sees, but a currency tells: by the
    /// language that Excel records beside it, or by its standing after the amount.
    pub fn decimal_sign(&self) -> Option<DecimalSign> {
        // The low ten bits of a Windows locale's id, for the languages of Europe that write a comma.
        const COMMA: [u32; 24] = [
            0x02, 0x03, 0x05, 0x06, 0x07, 0x08, 0x0a, 0x0b, 0x0c, 0x0e, 0x10, 0x13, 0x14, 0x15,
            0x16, 0x18, 0x19, 0x1a, 0x1b, 0x1d, 0x1f, 0x22, 0x24, 0x27,
        ];
        const AFTER_A_COMMA: [&str; 8] = ["€", "EUR", "zł", "Kč", "kr", "Ft", "lei", "₽"];
        let positive = self.code.as_deref()?.split(';').next()?;
        if ["CHF", "Fr.", "£", "[$$"].iter().any(|sign| positive.contains(sign)) {
            return Some(DecimalSign::Point);
        }
        let locale = positive.split_once("[$").and_then(|(_, rest)| rest.split_once(']'));
        let language =
            locale.and_then(|(inside, _)| u32::from_str_radix(inside.rsplit_once('-')?.1, 16).ok());
        let after = positive.split_once('0').map_or("", |(_, after)| after);
        (language.is_some_and(|language| COMMA.contains(&(language & 0x3ff)))
            || AFTER_A_COMMA.iter().any(|sign| after.contains(sign)))
        .then_some(DecimalSign::Comma)
    }

    /// `value` as the format shows it, unless that is `General`, hides digits in scientific notation,
    /// or is left to its user's system.
    #[cfg(feature = "read-workbooks")]
    pub fn applied(&self, value: f64, sign: DecimalSign) -> Option<String> {
        let is_own = |code: &&str| !code.contains("E+") && !code.starts_with("[$-F");
        let code = self.code.as_deref().filter(is_own)?;
        let mut options = ssfmt::FormatOptions::default();
        if sign == DecimalSign::Comma {
            options.locale.decimal_separator = ',';
            options.locale.thousands_separator = '.';
        }
        // ssfmt drops a decimal sign that no digit follows, as in 3.--, unless it is a literal.
        let code = ["-", "\\", "\"", "–"].iter().fold(code.to_owned(), |code, next| {
            code.replace(&format!("0.{next}"), &format!("0\\{}{next}", sign.character()))
        });
        // A spreadsheet rounds the 15 digits that it shows, so 2.445 goes up though its binary is less.
        let decimal = crate::row::look::to_15_digits(value);
        let value =
            if decimal.fract() == 0.0 { value } else { decimal * (1.0 + 2.0 * f64::EPSILON) };
        let apply = || ssfmt::NumberFormat::parse(&code).ok()?.try_format(value, &options).ok();
        Some(Vec::from_iter(crate::without_panic(apply)??.split_whitespace()).join(" "))
    }

    /// Only a workbook has formats.
    #[cfg(not(feature = "read-workbooks"))]
    pub fn applied(&self, _: f64, _: DecimalSign) -> Option<String> {
        None
    }
}

#[cfg(all(test, feature = "read-workbooks"))]
mod tests {
    use super::NumberFormat;

    fn formatted(value: f64, code: &str) -> Option<String> {
        NumberFormat::custom(code)
            .applied(value, NumberFormat::custom(code).decimal_sign().unwrap_or_default())
    }

    #[test]
    fn prices_look_as_in_their_sheet() {
        for (code, shown) in [
            ("0.00", "1203.10"),
            ("0.--", "1203.--"),
            ("\"Fr. \"#,##0.-", "Fr. 1,203.-"),
            ("#,##0.\\-\\ \"€\"", "1.203,- €"),
            ("\"$\"#,##0.00", "$1,203.10"),
            ("[$£-809]#,##0.00", "£1,203.10"),
            ("#,##0.00\\ \"€\"", "1.203,10 €"),
            ("#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]", "1.203,10 €"),
            ("[$€-413]\\ #,##0.00", "€ 1.203,10"),
            ("[$€-1809]#,##0.00", "€1,203.10"),
            ("_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\);_(\"$\"* \"-\"??_);_(@_)", "$1,203.10"),
        ] {
            assert_eq!(formatted(1203.1, code).as_deref(), Some(shown), "{code}");
        }
    }

    #[test]
    fn half_a_cent_is_rounded_up() {
        for cents in 0..3000 {
            let computed = f64::from(2 * cents + 1) * 0.005;
            let up = format!("{}.{:02}", (cents + 1) / 100, (cents + 1) % 100);
            assert_eq!(formatted(computed, "0.00"), Some(up));
        }
    }
}
