//! Which column has the price that customers pay. A wrong one, or a cost, must never print, so one is
//! taken unasked only where all of this holds. `docs/lists.md` states it for users.
//!
//! 1. Its heading says that it is the price, and says no more.
//! 2. No other column could be a price, by its heading or by its values, except those of rule 3.
//! 3. A cost, an offer, or a price without tax beside one with tax, is plainly headed so and is not
//!    mostly above the price. A former price is plainly headed so.

use super::Values;
use super::column::{Column, Sort};
use crate::Place;

/// The columns of a list's prices, from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prices {
    /// The regular price, if the list has one.
    pub regular: Option<usize>,
    /// The offers that stand beside it.
    pub offers: Vec<usize>,
}

impl Values {
    /// The columns of prices, or else those that the user must choose from. The user has said what
    /// the `known` columns are, so they leave no doubt.
    pub fn prices(&self, known: &[usize]) -> Result<Prices, Vec<Place>> {
        let is_filled = |&&at: &&usize| !self.is_empty(at);
        let regular = self.plain_prices.iter().find(is_filled).copied();
        let price = regular.map(|at| &self.columns[at]);
        // Yen and forints have no decimals, so beside them any number could be money.
        let has_whole_money = price.is_some_and(|price| !price.has(Sort::Money));
        let is_rival = |&at: &usize| {
            Some(at) != regular && !known.contains(&at) && self.could_be_price(at, has_whole_money)
        };
        let (mut offers, mut doubts) = (Vec::new(), Vec::new());
        for at in (0..self.columns.len()).filter(is_rival) {
            let Column { heading, amounts, above_price, .. } = &self.columns[at];
            let is_below = 2 * above_price <= *amounts;
            match price.map(|price| &price.heading) {
                _ if heading.is_cost() && is_below => {}
                Some(price)
                    if price.includes_tax() && heading.is_price_without_tax() && is_below => {}
                Some(_) if heading.is_former_price() => {}
                Some(price)
                    if heading.is_offer()
                        && !heading.is_private()
                        && !price.is_offer()
                        && is_below =>
                {
                    offers.push(at)
                }
                _ => doubts.push(at),
            }
        }
        if doubts.is_empty() {
            return Ok(Prices { regular, offers });
        }
        let mut all = Vec::from_iter(regular.into_iter().chain(offers).chain(doubts));
        all.sort_unstable();
        Err(all.into_iter().map(|at| self.place(at)).collect())
    }

    /// Whether a column may hold money of any sort, a cost too.
    pub(crate) fn may_be_money(&self, column: usize) -> bool {
        column < self.columns.len() && self.could_be_price(column, false)
    }

    fn could_be_price(&self, at: usize, may_be_whole: bool) -> bool {
        let column = &self.columns[at];
        let heading = &column.heading;
        if column.is_apart || self.is_spill(at) {
            return false;
        } else if heading.is_offer() && column.has_other_figures && !heading.rules_out_price() {
            return true;
        }
        let has_amounts = 2 * (column.amounts + column.zeros) >= column.filled();
        // A count is hardly near the price in every row.
        let looks_so = column.has(Sort::Money)
            || column.has(Sort::Whole) && (may_be_whole || column.near_price == column.amounts);
        let is_headed = heading.names_price() || heading.is_offer() || heading.includes_tax();
        column.amounts > 0 && (is_headed || has_amounts && looks_so) && !heading.rules_out_price()
    }
}
