//! The cells beside the numbers, as typed values. A cell alone may have two meanings, as `1,250` has,
//! so each is read by what its whole column shows.
//!
//! | File | Job |
//! |---|---|
//! | `figure.rs`, `currency.rs` | A number in a cell's text, and the words around it |
//! | `column.rs` | What one column holds |
//! | `choice.rs` | Which column has the price that customers pay |
//! | `price.rs` | A price as it prints |
//! | `shifts.rs` | Whether a cell may stand under another's heading |
//! | `date.rs` | A date's meanings |
//! | `statement.rs`, `label_line.rs` | What a row and a line of a label say, so that the two can be compared |

mod choice;
mod column;
mod currency;
pub mod date;
mod figure;
mod label_line;
mod price;
mod shifts;
mod statement;

use std::borrow::Cow;

pub use self::choice::Prices;
use self::column::{Column, Sort};
pub use self::figure::Amount;
use self::figure::{Figure, with_plain_digits};
pub use self::label_line::Likelihood;
pub use self::price::Price;
use self::shifts::Shape;
pub use self::statement::{Detail, Statement, StatingColumns};
use crate::row::cell::{Cell, DecimalSign};
use crate::row::look::{to_15_digits, trimmed, without_text_mark};
use crate::{Error, List, Outcome, Place, Role, Row};

/// What a list's columns hold, from [`List::values`]. It reads their cells.
pub struct Values {
    columns: Vec<Column>,
    /// Those that are headed as the price and no more, with any offer last.
    plain_prices: Vec<usize>,
    /// The one that names each row's currency.
    currencies: Option<usize>,
    shape: Shape,
}

/// Why a cell has no value. It displays as the cause and the remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ValueError {
    /// It is words, a date, a measure or several numbers.
    #[error("write one amount, such as 2.50, or empty the cell")]
    NotAPrice,
    /// A price is 0.
    #[error("a price is more than 0; for a label without one, empty the cell")]
    Zero,
    /// A price is below 0.
    #[error("a price is not negative; correct it")]
    Negative,
    /// A price has more decimals than its currency, or than its cell shows.
    #[error("it has more decimals than would print; round it to what customers pay")]
    Unrounded,
    /// The list names another currency than the one that was given.
    #[error("the list has it in another currency than the one that you gave")]
    OtherCurrency,
    /// A count is no whole number.
    #[error("write a whole number, in digits alone")]
    NotWhole,
    /// A measure is no number, or is not above 0.
    #[error("write one amount above 0, such as 12.5")]
    NotAnAmount,
    /// A number such as `1,250`, in a list that does not show its decimal sign.
    #[error("the mark may separate thousands or decimals; write 1250, or else 1.25 or 1.2500")]
    DecimalsOrThousands,
}

impl List {
    /// Looks at every product's cells.
    pub fn values(&mut self) -> Result<Values, Error> {
        let mut values = Values::new(self);
        self.each_row(|row, outcome| {
            values.add(row, outcome);
            Ok::<_, Error>(())
        })?;
        Ok(values)
    }
}

impl Values {
    pub(crate) fn new(list: &List) -> Self {
        let (numbers, is_hidden) = (list.columns_of_numbers(), list.hidden_columns());
        let earlier = list.structure.earlier_output.map_or(0..0, |at| at..at + 2);
        let column = |at| {
            let is_apart = numbers.contains(&at) || is_hidden[at] || earlier.contains(&at);
            Column::new(list.place(at), list.structure.whole_heading(at), is_apart)
        };
        let columns = Vec::from_iter((0..list.width()).map(column));
        let is_plain = |&at: &usize| !columns[at].is_apart && columns[at].heading.is(Role::Price);
        let mut plain_prices = Vec::from_iter((0..columns.len()).filter(is_plain));
        plain_prices.sort_by_key(|&at| columns[at].heading.is_offer());
        let currencies = columns.iter().position(|column| column.heading.names_currencies());
        Self { columns, plain_prices, currencies, shape: Shape::new(list) }
    }

    pub(crate) fn add(&mut self, row: &Row, outcome: &Outcome) {
        let is_product = !matches!(outcome, Outcome::Other | Outcome::Header) && !row.is_hidden();
        if !is_product || !self.shape.add(row, outcome, &self.columns) {
            return;
        }
        let mut prices = self.plain_prices.iter().map(|&at| Sort::of(row, at).1);
        let price = prices.find_map(|money| money.filter(|it| it.value > 0.0));
        for (at, column) in self.columns.iter_mut().enumerate().take(row.width()) {
            let follows_price = self.plain_prices.iter().any(|&price| price + 1 == at);
            column.add(row, price, follows_price && self.shape.may_be_second_half(row, at));
        }
    }

    /// A column with its first values, for a question.
    pub fn place(&self, column: usize) -> Place {
        self.columns[column].place.clone()
    }

    /// Whether no product has anything in a column.
    pub fn is_empty(&self, column: usize) -> bool {
        self.columns[column].filled() == 0 || self.is_spill(column)
    }

    /// The decimal sign of the columns of money and of weights, if they show one and the same.
    fn sign_of_list(&self) -> Option<DecimalSign> {
        let mut signs = self.columns.iter().filter(|it| it.tells_sign).filter_map(Column::sign);
        signs.next().filter(|first| signs.all(|sign| sign == *first))
    }

    /// A cell as its sheet shows it. A workbook's numbers all get the same decimal sign.
    pub fn shown<'a>(&self, row: &Row<'a>, column: usize) -> Cow<'a, str> {
        let sign = || self.columns[column].sign().or_else(|| self.sign_of_list());
        let is_number = matches!(row.cell(column), Some(Cell::Number { .. }));
        row.shown_with(column, is_number.then(sign).flatten().unwrap_or_default())
    }

    /// Whether a cell is a number or a date, of which a part would be another.
    pub fn is_value(&self, row: &Row, column: usize) -> bool {
        let is_figure =
            || Figure::of(&plain_text(&row.shown(column))).is_some_and(|it| it.before.is_empty());
        !matches!(Sort::of(row, column).0, Sort::Empty | Sort::Words) || is_figure()
    }

    /// A whole number, such as a count. An empty cell has none.
    pub fn count(&self, row: &Row, column: usize) -> Result<Option<u64>, ValueError> {
        let is_whole = |amount: &Amount| amount.value.fract() == 0.0;
        match self.measure(row, column, false) {
            Ok(amount)
                if amount.iter().all(is_whole)
                    && !row.text(column).contains(char::is_alphabetic) =>
            {
                Ok(amount.map(|it| it.value as u64))
            }
            Err(ValueError::DecimalsOrThousands) => Err(ValueError::DecimalsOrThousands),
            _ => Err(ValueError::NotWhole),
        }
    }

    /// An amount, which a unit may follow. Kilograms are often `in_thousandths`, and counts and grams
    /// never are.
    pub fn measure(
        &self,
        row: &Row,
        column: usize,
        in_thousandths: bool,
    ) -> Result<Option<Amount>, ValueError> {
        if let Some(&Cell::Number { value, .. }) = row.cell(column) {
            // A format with decimals rounds the value, and one without would hide too much.
            let shown = Figure::of(&row.shown(column)).and_then(|it| it.nearest(value));
            let decimals = row.text(column).split_once('.').map_or(0, |(_, it)| it.len());
            let exact = Amount { value: to_15_digits(value), decimals };
            let amount = shown
                .filter(|it| it.decimals > 0 && (it.value - value).abs() < 0.06)
                .unwrap_or(exact);
            return if value < 0.0 { Err(ValueError::NotAnAmount) } else { Ok(Some(amount)) };
        }
        let text = plain_text(&row.text(column));
        if text.is_empty() {
            return Ok(None);
        }
        let figure = Figure::of(&text)
            .filter(|it| it.before.is_empty() && !it.is_negative() && !it.after.contains('/'));
        let (figure, own) = (figure.ok_or(ValueError::NotAnAmount)?, &self.columns[column]);
        // Programs that write a decimal comma put another separator between cells.
        let is_point = in_thousandths && self.shape.has_commas && !own.has_whole_numbers;
        let of_dialect = (is_point && !figure.digits.contains(',')).then_some(DecimalSign::Point);
        let sign = own
            .sign()
            .or_else(|| self.sign_of_list().or(of_dialect).filter(|_| !own.has_both_signs()));
        figure.amount(sign).map(Some).ok_or(ValueError::DecimalsOrThousands)
    }
}

/// A cell's text, ready to be read as a [`Figure`].
fn plain_text(cell: &str) -> String {
    with_plain_digits(without_text_mark(trimmed(cell))).into()
}
