//! A price as it prints: as its cell shows it, with the decimals that money has.

use super::figure::{Amount, Figure};
use super::{ValueError, Values, plain_text};
use crate::Row;
use crate::row::cell::{Cell, DecimalSign};

/// The currencies that have no decimals, and those that have three (ISO 4217). Forints have none in
/// shops.
const WITHOUT_DECIMALS: &str = "JPY 円 ¥ KRW ₩ 원 VND ₫ ISK CLP PYG XAF XOF HUF Ft";
const WITH_THOUSANDTHS: &str = "BHD BD IQD JOD JD KWD KD LYD OMR TND DT";

/// Binary fractions are this far from the price that they stand for, at the most: `35.400002`.
const NOISE: f64 = 2e-7;

/// What a customer pays.
#[derive(Clone, Debug, PartialEq)]
pub struct Price {
    /// The amount.
    pub value: f64,
    /// As it is to be printed.
    pub text: String,
}

impl Values {
    /// A cell's price. An empty cell has none. `currency` is for one that is a bare number.
    pub fn price(
        &self,
        row: &Row,
        column: usize,
        currency: Option<&str>,
    ) -> Result<Option<Price>, ValueError> {
        let (text, cell) = (plain_text(&self.shown(row, column)), row.cell(column));
        let stored = if let Some(&Cell::Number { value, .. }) = cell { Some(value) } else { None };
        if text.is_empty() {
            return Ok(None);
        } else if let Some(value @ ..=0.0) = stored {
            return Err(if value == 0.0 { ValueError::Zero } else { ValueError::Negative });
        }
        let is_money = |it: &Figure| it.may_be_money() && !matches!(cell, Some(Cell::Time { .. }));
        let figure = Figure::of(&text).filter(is_money).ok_or(ValueError::NotAPrice)?;
        let own = [figure.before, figure.after].concat();
        let is_bare = !own.contains(|c: char| !".,-–— ".contains(c));
        let currency = currency.filter(|_| is_bare);
        let usual = decimals_of(currency.unwrap_or(&own));

        let amount = self.amount(&figure, column, stored, usual)?;
        if amount.value == 0.0 {
            return Err(ValueError::Zero);
        } else if figure.is_negative() {
            return Err(ValueError::Negative);
        }
        let fits = |decimals: i32| {
            let scaled = amount.value * 10_f64.powi(decimals);
            (scaled - scaled.round()).abs() <= scaled * NOISE
        };
        let decimals = match amount.decimals {
            _ if usual == 0 && currency.is_some() && fits(0) && amount.decimals != 2 => 0,
            // A whole price may be in pence, or have dashes for its decimals.
            0 if figure.is_bare() && self.columns[column].has_decimals => usual.max(2),
            0 => 0,
            _ if fits(usual.max(2) as i32) => usual.max(2),
            // Whoever writes three decimals beside a currency means them, as for fuel.
            3 if !is_bare => 3,
            _ => return Err(ValueError::Unrounded),
        };
        let sign = match figure.digits.chars().rev().nth(amount.decimals) {
            Some(sign @ ('.' | ',')) if amount.decimals > 0 => sign,
            _ => {
                self.columns[column].sign().or(self.sign_of_list()).unwrap_or_default().character()
            }
        };
        let text =
            [figure.before, &respelled(&figure, amount, decimals, sign), figure.after].concat();
        let has_comma = decimals > 0 && sign == ',' || figure.after.starts_with(',');
        let value = format!("{:.decimals$}", amount.value).parse().unwrap_or(amount.value);
        Ok(Some(Price { value, text: with_currency(text, currency, has_comma) }))
    }

    /// What a figure stands for, if it is the number that its cell has `stored`.
    fn amount(
        &self,
        figure: &Figure,
        column: usize,
        stored: Option<f64>,
        usual_decimals: usize,
    ) -> Result<Amount, ValueError> {
        let own = &self.columns[column];
        let readings = [DecimalSign::Point, DecimalSign::Comma].map(|it| figure.amount(Some(it)));
        let mut readings = readings.into_iter().flatten();
        match (stored, figure.amount(own.sign())) {
            // A format may round to the currency's smallest coin, and no further.
            (Some(stored), _) => {
                let slack = 0.5001 / 10_f64.powi(usual_decimals.min(2) as i32);
                readings.find(|it| (it.value - stored).abs() <= slack).ok_or(ValueError::Unrounded)
            }
            (None, Some(amount)) => Ok(amount),
            (None, None) if own.has_both_signs() => Err(ValueError::DecimalsOrThousands),
            // It prints as it is written, so it means to a customer what it means to the shop.
            (None, None) => Ok(figure.likely_amount()),
        }
    }
}

fn decimals_of(currency: &str) -> usize {
    let is_among = |list: &str| list.split(' ').any(|it| it == currency.trim());
    if is_among(WITHOUT_DECIMALS) { 0 } else { 2 + usize::from(is_among(WITH_THOUSANDTHS)) }
}

/// The figure's digits with so many `decimals`. The marks between its thousands stay.
fn respelled(figure: &Figure, amount: Amount, decimals: usize, sign: char) -> String {
    let plain = format!("{:.decimals$}", amount.value).replace('.', &sign.to_string());
    let written = figure.digits.len() - amount.decimals - usize::from(amount.decimals > 0);
    let whole = &figure.digits[..written];
    match plain.strip_prefix(&whole.replace(|c: char| !c.is_ascii_digit(), "")) {
        Some(rest) if !rest.starts_with(char::is_numeric) => format!("{whole}{rest}"),
        _ => plain,
    }
}

/// A currency goes after a price with a decimal comma, as in the countries that use one, and
/// otherwise before it.
fn with_currency(price: String, currency: Option<&str>, has_comma: bool) -> String {
    match currency {
        None => price,
        Some(currency) if has_comma => format!("{price} {currency}"),
        Some(currency) if currency.ends_with(char::is_alphabetic) => format!("{currency} {price}"),
        Some(currency) => format!("{currency}{price}"),
    }
}
