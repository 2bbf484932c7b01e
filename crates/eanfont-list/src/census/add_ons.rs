//! A column of add-ons, or of books' prices that become add-ons.

use eanfont_map::{AddOn, Error, with_price};

use crate::find::heading::Heading;
use crate::row::cell::Cell;
use crate::row::look::trimmed;
use crate::verdict::Accepted;
use crate::{Caution, Options, Refusal, Repair, Row};

pub struct AddOns {
    column: usize,
    is_headed_as_prices: bool,
    /// The user has said that each cell is a price.
    are_prices: bool,
    /// That of a heading such as `Price (USD)`.
    currency: Option<&'static str>,
    /// Some add-on starts with 0, so no spreadsheet has stripped the others.
    has_leading_zeros: bool,
    /// Some cell has decimals or a currency.
    has_amounts: bool,
}

impl AddOns {
    pub fn new(column: usize, heading: &Heading, options: &Options) -> Self {
        Self {
            column,
            is_headed_as_prices: heading.names_price(),
            are_prices: options.add_ons_are_prices,
            currency: heading.book_currency(),
            has_leading_zeros: false,
            has_amounts: false,
        }
    }

    pub fn count(&mut self, row: &Row) {
        let shown = row.shown(self.column);
        let text = trimmed(&shown);
        self.has_leading_zeros |= matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..]);
        self.has_amounts |=
            text.contains(['$', '€', '£']) || text.parse::<AddOn>() == Err(Error::AddOnText);
    }

    pub fn attach(&self, accepted: Accepted, row: &Row) -> Result<Accepted, Refusal> {
        match self.price(row) {
            Some(price) => {
                let symbol = with_price(accepted.symbol, &price).map_err(Refusal::Price)?;
                Ok(Accepted { symbol, ..accepted })
            }
            None => self.attach_digits(accepted, row).map_err(Refusal::AddOn),
        }
    }

    /// The cell with its currency, if it is a price.
    fn price(&self, row: &Row) -> Option<String> {
        let (shown, value) = (row.shown(self.column), row.text(self.column));
        let (shown, value) = (trimmed(&shown), trimmed(&value));
        // A format may round the amount.
        let own = shown.replace(|c: char| c.is_ascii_digit() || ".,".contains(c), "");
        let price = if shown == value { shown.to_owned() } else { format!("{own} {value}") };
        let has_own = own.contains(|c: char| c.is_alphabetic() || c == '£');
        let is_add_on = value.len() == 5 && value.parse::<AddOn>().is_ok();
        match self.currency {
            _ if !value.contains(|c: char| c.is_ascii_digit()) && !self.are_prices => None,
            _ if value.is_empty() || is_add_on && !self.are_prices => None,
            Some(currency) if !has_own => Some(format!("{currency} {price}")),
            _ => (has_own || self.are_prices).then_some(price),
        }
    }

    fn attach_digits(&self, accepted: Accepted, row: &Row) -> Result<Accepted, Error> {
        let text = row.text(self.column);
        let text = trimmed(&text);
        let may_have_lost_zeros = match row.cell(self.column) {
            Some(cell) => matches!(cell, Cell::Number { .. }),
            None => !self.has_leading_zeros,
        };
        let (add_on, repair) = match text.parse() {
            // Exports write 0 for none, and the add-on 00 is rare enough to be written out.
            _ if text.is_empty() || text == "0" => return Ok(accepted),
            Err(Error::AddOnLength { .. }) if may_have_lost_zeros => {
                (AddOn::from_number_cell(text)?, Some(Repair::AddOnZerosRestored))
            }
            add_on => (add_on?, None),
        };
        // Five whole digits are how a book's price is written as an add-on.
        let may_be_price = (self.has_amounts || self.is_headed_as_prices) && text.len() < 5;
        Ok(Accepted {
            symbol: accepted.symbol.with_add_on(add_on)?,
            repair: accepted.repair.into_iter().chain(repair).min(),
            caution: accepted.caution.or(may_be_price.then_some(Caution::PriceAsAddOn)),
        })
    }
}
