//! What one column holds.

use super::currency;
use super::figure::{Amount, Figure, with_plain_digits};
use crate::find::heading::Heading;
use crate::row::cell::{Cell, DecimalSign};
use crate::row::look::{trimmed, without_text_mark};
use crate::{Place, Role, Row};

/// So many different values are shown in a question.
const EXAMPLES: usize = 3;

/// A whole number from here on is an id.
const NO_PRICE: f64 = 1e8;

/// An offer, or a price with or without tax, is within these shares of the price.
const NEAR: std::ops::RangeInclusive<f64> = 0.5..=1.3;

/// What sort of thing a cell is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Empty,
    Words,
    /// A whole number.
    Whole,
    /// It has decimals or a currency.
    Money,
    /// Digits and signs that are no number.
    Date,
}

impl Sort {
    /// A cell's sort, and its amount if that may be money.
    pub fn of(row: &Row, column: usize) -> (Self, Option<Amount>) {
        let (sort, amount, _) = Self::with_sign(row, column);
        (sort, amount)
    }

    fn with_sign(row: &Row, column: usize) -> (Self, Option<Amount>, Option<DecimalSign>) {
        let text = row.text(column);
        let text = with_plain_digits(without_text_mark(trimmed(&text)));
        if let Some(Cell::Number { value, format, shown }) = row.cell(column) {
            let look = shown.as_deref().or(format.code.as_deref()).unwrap_or_default();
            let decimals = text.split_once('.').map_or(0, |(_, it)| it.len());
            let has_currency = look.contains(['€', '£', '$', '¥', '₹']);
            let sort = if decimals > 0 || has_currency { Self::Money } else { Self::Whole };
            let sign = shown.as_deref().and_then(Figure::of).and_then(|it| it.sign());
            let amount = (!look.contains('%')).then_some(Amount { value: *value, decimals });
            return (sort, amount, sign.or_else(|| format.decimal_sign()));
        }
        let Some(figure) = Figure::of(&text) else {
            let is_date = text.starts_with(char::is_numeric) && !text.contains(char::is_alphabetic);
            let sort = if is_date { Self::Date } else { Self::Words };
            return (if text.is_empty() { Self::Empty } else { sort }, None, None);
        };
        let amount = figure.may_be_money().then(|| figure.likely_amount());
        let sort = match amount {
            Some(amount) if amount.decimals > 0 || figure.has_currency_sign() => Self::Money,
            // `L26` is likelier a batch than a price, and `850 kr` is not.
            Some(_) if !figure.before.ends_with(char::is_alphabetic) => Self::Whole,
            _ => Self::Words,
        };
        (sort, amount, figure.sign())
    }
}

pub struct Column {
    pub place: Place,
    pub heading: Heading,
    /// The spellings of the one that its heading names.
    pub currency: Option<&'static str>,
    /// It is hidden, or has the products' numbers or an earlier run's output.
    pub is_apart: bool,
    /// Its heading says that its numbers are amounts, so their decimal sign is the list's.
    pub tells_sign: bool,
    /// How many cells it has of each [`Sort`].
    sorts: [u64; 5],
    /// How many of them may be the second half of a price that a comma has split.
    pub halves: u64,
    /// How many stand for a missing value, as `-` does.
    placeholders: u64,
    signs: [bool; 2],
    /// How many may be money and are above 0, and how many of those are above the row's price.
    pub amounts: u64,
    pub above_price: u64,
    /// How many of those are so near it that they may be a price too.
    pub near_price: u64,
    pub zeros: u64,
    /// It has something like `20 %` or `2 for 5`, or a formula without its result.
    pub has_other_figures: bool,
    pub has_decimals: bool,
    /// Some cell has one or two decimals.
    pub has_cents: bool,
    pub has_whole_numbers: bool,
}

impl Column {
    pub fn new(place: Place, heading: String, is_apart: bool) -> Self {
        let (currency, heading) = (currency::named_in(&heading), Heading::new(&heading));
        let is_weight = heading.is(Role::Weight) || heading.is(Role::GrossWeight);
        Self {
            place,
            tells_sign: heading.names_price() || heading.is_cost() || is_weight,
            heading,
            currency,
            is_apart,
            sorts: [0; 5],
            halves: 0,
            placeholders: 0,
            signs: [false; 2],
            amounts: 0,
            above_price: 0,
            near_price: 0,
            zeros: 0,
            has_other_figures: false,
            has_cents: false,
            has_decimals: false,
            has_whole_numbers: false,
        }
    }

    pub fn add(&mut self, row: &Row, price: Option<Amount>, is_half: bool) {
        let (sort, amount, sign) = Sort::with_sign(row, self.place.index);
        if amount.is_none() && sort != Sort::Date && !self.has_other_figures {
            let at = self.place.index;
            self.has_other_figures = row.cell(at) == Some(&Cell::Uncomputed)
                || row.text(at).contains(|c: char| ('1'..='9').contains(&c));
        }
        if sort == Sort::Empty {
            return;
        }
        self.sorts[sort as usize] += 1;
        self.halves += u64::from(is_half);
        self.placeholders +=
            u64::from(sort == Sort::Words && row.has_placeholder(self.place.index));
        sign.into_iter().for_each(|sign| self.signs[sign as usize] = true);
        if let Some(Amount { value, decimals }) = amount {
            let is_amount = value > 0.0 && value < NO_PRICE;
            self.amounts += u64::from(is_amount);
            self.zeros += u64::from(value == 0.0);
            self.above_price += u64::from(is_amount && price.is_some_and(|it| value > it.value));
            self.near_price +=
                u64::from(price.is_some_and(|it| NEAR.contains(&(value / it.value))));
            self.has_decimals |= decimals > 0;
            self.has_cents |= matches!(decimals, 1 | 2);
            self.has_whole_numbers |=
                sort == Sort::Whole && !row.text(self.place.index).contains(['.', ',']);
        }
        if self.place.examples.len() < EXAMPLES {
            let shown = trimmed(&row.shown(self.place.index)).to_owned();
            let is_new = !self.place.examples.contains(&shown);
            self.place.examples.extend(is_new.then_some(shown));
        }
    }

    /// How many cells have a value.
    pub fn filled(&self) -> u64 {
        self.sorts.iter().sum::<u64>() - self.placeholders
    }

    pub fn has(&self, sort: Sort) -> bool {
        self.sorts[sort as usize] > 0
    }

    /// Whether more than half of its values are of this sort. All numbers are alike here.
    pub fn is_mostly(&self, sort: Sort) -> bool {
        let numbers = self.sorts[Sort::Whole as usize] + self.sorts[Sort::Money as usize];
        let alike = match sort {
            Sort::Empty => return true,
            Sort::Whole | Sort::Money => numbers,
            Sort::Words | Sort::Date => self.sorts[sort as usize],
        };
        2 * alike > self.filled()
    }

    pub fn has_both_signs(&self) -> bool {
        self.signs == [true; 2]
    }

    /// Its one decimal sign.
    pub fn sign(&self) -> Option<DecimalSign> {
        match self.signs {
            [true, false] => Some(DecimalSign::Point),
            [false, true] => Some(DecimalSign::Comma),
            _ => None,
        }
    }
}
