//! A number as people write it in a cell, with the signs and words around it.

use std::borrow::Cow;

use super::currency;
use crate::row::cell::DecimalSign::{self, Comma, Point};

/// No figure with its currency or unit has more bytes.
const LONGEST: usize = 64;

/// A spreadsheet keeps 15 digits of a number.
const MOST_WHOLE_DIGITS: usize = 15;

/// A text with one number in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure<'a> {
    pub before: &'a str,
    /// From its first digit to its last.
    pub digits: &'a str,
    pub after: &'a str,
    /// What it is with a decimal point, and with a decimal comma. It is at least one of them.
    readings: [Option<Amount>; 2],
}

/// A number that is not negative, and how exactly it was written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    /// The number.
    pub value: f64,
    /// How many digits follow its decimal sign.
    pub decimals: usize,
}

impl<'a> Figure<'a> {
    /// `text` has [plain digits](with_plain_digits).
    pub fn of(text: &'a str) -> Option<Self> {
        let is_digit = |c: char| c.is_ascii_digit();
        let text = Some(text).filter(|text| text.len() <= LONGEST)?;
        // In `2.50 €/100 g`, the second number is part of a unit.
        let own =
            text.split_once('/').filter(|_| text.ends_with(['g', 'l'])).map_or(text, |it| it.0);
        let (mut start, end) = (own.find(is_digit)?, own.rfind(is_digit)? + 1);
        // The point of `$.99` is the figure's, and that of `Fr.99` is not.
        if let Some(rest) = text[..start].strip_suffix(['.', ',']) {
            start -= usize::from(!rest.ends_with(char::is_alphabetic));
        }
        let (before, digits, after) = (&text[..start], &text[start..end], &text[end..]);
        let readings = [Point, Comma].map(|sign| read(digits, sign));
        (readings != [None; 2]).then_some(Self { before, digits, after, readings })
    }

    /// The decimal sign that it shows, as `3,20` and `1.299.000` do, and `1,299` does not.
    pub fn sign(&self) -> Option<DecimalSign> {
        match self.readings {
            [Some(_), None] => Some(Point),
            [None, Some(_)] => Some(Comma),
            _ => None,
        }
    }

    /// Its amount, unless that depends on a decimal `sign` that is not known.
    pub fn amount(&self, sign: Option<DecimalSign>) -> Option<Amount> {
        match self.sign().or(sign) {
            Some(sign) => self.readings[sign as usize],
            None => self.readings[0].filter(|_| self.readings[0] == self.readings[1]),
        }
    }

    /// Its amount, as the text of a cell that holds `value`.
    pub fn nearest(&self, value: f64) -> Option<Amount> {
        let distance = |amount: &Amount| (amount.value - value).abs();
        self.readings.into_iter().flatten().min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Every amount that it may be.
    pub fn amounts(&self) -> impl Iterator<Item = Amount> + use<> {
        self.readings.into_iter().flatten()
    }

    /// Its amount as money, which hardly ever has three decimals.
    pub fn likely_amount(&self) -> Amount {
        let readings = self.readings.into_iter().flatten();
        readings.min_by_key(|amount| amount.decimals).expect("a figure has a reading")
    }

    pub fn is_bare(&self) -> bool {
        self.before.is_empty() && self.after.is_empty()
    }

    pub fn is_negative(&self) -> bool {
        let dashes = ['-', '−', '–'];
        self.before.contains(dashes) || self.before.contains('(') || self.after.starts_with(dashes)
    }

    pub fn may_be_money(&self) -> bool {
        self.is_bare() || currency::may_surround_money(self.before, self.after)
    }

    pub fn has_currency_sign(&self) -> bool {
        self.before.contains(currency::is_sign) || self.after.contains(currency::is_sign)
    }
}

/// `digits` with this decimal sign, if any other marks stand between thousands.
fn read(digits: &str, sign: DecimalSign) -> Option<Amount> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, decimals) = digits.split_once(sign.character()).unwrap_or((digits, ""));
    if let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) {
        // India has groups of two before the last three.
        let (first, rest) = whole.split_once(mark)?;
        let mut groups = rest.rsplit(mark);
        let is_grouped = ".,'’ \u{a0}\u{202f}".contains(mark)
            && matches!(first.as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', _] | [b'1'..=b'9', _, _])
            && groups.clone().all(is_digits)
            && groups.next()?.len() == 3
            && groups.all(|group| matches!(group.len(), 2 | 3));
        if !is_grouped {
            return None;
        }
    }
    let whole = whole.bytes().filter(u8::is_ascii_digit);
    if !is_digits(decimals) || whole.clone().count() > MOST_WHOLE_DIGITS {
        return None;
    }
    let digits = whole.chain(decimals.bytes()).map(|digit| f64::from(digit - b'0'));
    let scaled = digits.fold(0.0, |sum, digit| 10.0 * sum + digit);
    Some(Amount { value: scaled / 10_f64.powi(decimals.len() as i32), decimals: decimals.len() })
}

/// With ASCII in place of the wide forms of East Asia, and of Arabic and Indian digits.
pub fn with_plain_digits(text: &str) -> Cow<'_, str> {
    let plain = |c: char| {
        let from =
            |zero: char, plain: char| char::from(plain as u8 + (c as u32 - zero as u32) as u8);
        match c {
            '！'..='～' => from('！', '!'),
            '٠'..='٩' => from('٠', '0'),
            '۰'..='۹' => from('۰', '0'),
            '०'..='९' => from('०', '0'),
            '٫' => '.',
            '٬' => ',',
            '￥' => '¥',
            _ => c,
        }
    };
    if text.is_ascii() || text.len() > LONGEST {
        text.into()
    } else {
        text.chars().map(plain).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_figure_has_a_value_only_where_it_has_one_meaning() {
        let value = |text| Some(Figure::of(text)?.amount(None)?.value);
        for text in ["1299", "1,299.00", "1.299,00 €", "CHF 1'299.–", "1 299", "1299.000"] {
            assert_eq!(value(text), Some(1299.0), "{text}");
        }
        assert_eq!(["$.99", "0,990", "Fr.99"].map(value), [Some(0.99), Some(0.99), Some(99.0)]);
        assert_eq!(value("1,29,900"), Some(129_900.0));
        for text in ["1,299", "1.299", "2026-05-01", "1.5.26", "2 for 5", "1万500", "1,2,3", "3 20"]
        {
            assert_eq!(value(text), None, "{text}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(21),
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_text_panics(text in "[-0-9.,' ’€３٣．kgİ/(]{0,14}") {
            if let Some(figure) = Figure::of(&with_plain_digits(&text)) {
                let _ = (figure.may_be_money(), figure.likely_amount());
            }
        }

        #[test]
        fn an_amount_comes_back_from_each_spelling(
            cents in 1..99_999_999_u32,
            (mark, sign) in prop::sample::select(&[("", "."), ("", ","), (",", "."), (".", ","), ("’", "."), ("\u{a0}", ",")][..]),
        ) {
            let (thousands, rest) = (cents / 100_000, cents / 100 % 1000);
            let whole = if thousands > 0 { format!("{thousands}{mark}{rest:03}") } else { rest.to_string() };
            let text = format!("{whole}{sign}{:02} kr", cents % 100);
            let amount = Figure::of(&text).unwrap().amount(None);
            prop_assert_eq!(amount, Some(Amount { value: f64::from(cents) / 100.0, decimals: 2 }));
        }
    }
}
