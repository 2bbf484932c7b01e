//! A price as it prints: as its cell shows it, with the decimals that money has.

use super::figure::{Amount, Figure};
use super::{ValueError, Values, currency, plain_text};
use crate::Row;
use crate::row::cell::Cell;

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
    /// A cell's price. An empty cell has none. The currency `sign` is for one that is a bare number.
    pub fn price(
        &self,
        row: &Row,
        column: usize,
        sign: Option<&str>,
    ) -> Result<Option<Price>, ValueError> {
        let (text, cell) = (plain_text(&self.shown(row, column)), row.cell(column));
        let stored = if let Some(&Cell::Number { value, .. }) = cell { Some(value) } else { None };
        if text.is_empty() {
            return Ok(None);
        } else if let Some(value @ ..=0.0) = stored {
            return Err(if value == 0.0 { ValueError::Zero } else { ValueError::Negative });
        }
        let is_money = |it: &Figure| it.may_be_money() && !matches!(cell, Some(Cell::Time { .. }));
        let mut figure = Figure::of(&text).filter(is_money).ok_or(ValueError::NotAPrice)?;
        // The format `#.##` leaves a point after a whole number.
        figure.after = if matches!(figure.after, "." | ",") { "" } else { figure.after };
        let own = [figure.before, figure.after].concat();
        let is_bare = !own.contains(|c: char| !".,-–— ".contains(c));
        let (sign, stated) = (sign.filter(|_| is_bare), self.stated_currency(row, column));
        if sign.zip(stated).is_some_and(|(sign, stated)| currency::is_other(sign, stated)) {
            return Err(ValueError::OtherCurrency);
        }
        let usual = currency::decimals(stated.or(sign).filter(|_| is_bare).unwrap_or(&own));

        let amount = self.amount(&figure, column, stored, usual)?;
        if amount.value == 0.0 {
            return Err(ValueError::Zero);
        } else if figure.is_negative() {
            return Err(ValueError::Negative);
        }
        let decimals = self.decimals(&figure, amount, column, usual)?;
        let mark = match figure.digits.chars().rev().nth(amount.decimals) {
            Some(mark @ ('.' | ',')) if amount.decimals > 0 => mark,
            _ => {
                self.columns[column].sign().or(self.sign_of_list()).unwrap_or_default().character()
            }
        };
        let text =
            [figure.before, &respelled(&figure, amount, decimals, mark), figure.after].concat();
        let has_comma = decimals > 0 && mark == ',' || figure.after.starts_with(',');
        let text = sign.map(|sign| currency::added(&text, sign, has_comma)).unwrap_or(text);
        let scale = 10_f64.powi(decimals as i32);
        let per_unit = if currency::is_minor(figure.after) { 100.0 } else { 1.0 };
        let value = (amount.value * scale).round() / (scale * per_unit);
        Ok(Some(Price { value, text }))
    }

    /// The spellings of the currency that the column's heading or the row names.
    fn stated_currency(&self, row: &Row, column: usize) -> Option<&'static str> {
        self.columns[column].currency.or_else(|| currency::named_in(&row.text(self.currencies?)))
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
        if let Some(stored) = stored {
            // A format may round to the currency's smallest coin, and no further.
            let slack = 0.5001 / 10_f64.powi(usual_decimals.min(2) as i32);
            let shown = figure.nearest(stored).filter(|it| (it.value - stored).abs() <= slack);
            return shown.ok_or(ValueError::Unrounded);
        }
        match (figure.amount(None), figure.amount(own.sign())) {
            // Beside `2.50`, whoever wrote `1.200` may still have meant twelve hundred.
            (None, Some(Amount { decimals: 3, .. })) if own.has_cents && usual_decimals != 3 => {
                Err(ValueError::DecimalsOrThousands)
            }
            (_, Some(amount)) => Ok(amount),
            _ if own.has_both_signs() => Err(ValueError::DecimalsOrThousands),
            // It prints as it is written, so it means to a customer what it means to the shop.
            _ => Ok(figure.likely_amount()),
        }
    }

    /// How many decimals print, in a currency that has the `usual` number.
    fn decimals(
        &self,
        figure: &Figure,
        amount: Amount,
        column: usize,
        usual: usize,
    ) -> Result<usize, ValueError> {
        let fits = |decimals: usize| {
            let scaled = amount.value * 10_f64.powi(decimals as i32);
            (scaled - scaled.round()).abs() <= scaled * NOISE
        };
        let own = &self.columns[column];
        Ok(match amount.decimals {
            0 | 1 | 4.. if usual == 0 && fits(0) => 0,
            // A whole price may be in pence, or have dashes for its decimals.
            0 if figure.is_bare() && own.has_decimals => usual.max(2),
            0 => 0,
            // Dinars and fuel have three decimals, in a whole column or beside their currency.
            3 if !own.has_cents || !figure.is_bare() && !fits(2) => 3,
            _ if fits(usual.max(2)) => usual.max(2),
            _ => return Err(ValueError::Unrounded),
        })
    }
}

/// The figure's digits with so many `decimals`. The marks between its thousands stay.
fn respelled(figure: &Figure, amount: Amount, decimals: usize, sign: char) -> String {
    if decimals == amount.decimals && figure.digits.starts_with(char::is_numeric) {
        return figure.digits.into();
    }
    let plain = format!("{:.decimals$}", amount.value).replace('.', &sign.to_string());
    let written = figure.digits.len() - amount.decimals - usize::from(amount.decimals > 0);
    let whole = &figure.digits[..written];
    match plain.strip_prefix(&whole.replace(|c: char| !c.is_ascii_digit(), "")) {
        Some(rest) if !rest.starts_with(char::is_numeric) => format!("{whole}{rest}"),
        _ => plain,
    }
}
