//! What a book's add-on of five digits says, by the book trade's custom (BISG's Bookland EAN).

use std::fmt;

use super::add_on::AddOn;
use crate::digits::value;

/// A book's price. It displays as `USD 24.95`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Price {
    /// The ISO 4217 code.
    pub currency: &'static str,
    /// The amount in cents or pence.
    pub hundredths: u32,
}

impl fmt::Display for Price {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}.{:02}", self.currency, self.hundredths / 100, self.hundredths % 100)
    }
}

/// What a book's add-on says. It displays as a phrase, such as `price USD 99.99 or more`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PriceCode {
    /// The price.
    Exact(Price),
    /// The highest amount, as in 59999, stands for every price that does not fit.
    AtLeast(Price),
    /// 90000, or a currency with an amount of zero, as in 50000.
    NoPrice,
    /// 90001 to 98999 are the publisher's own, and 99000 and up the trade's.
    Reserved,
}

impl PriceCode {
    /// The price, if the add-on states one exactly.
    pub fn exact(self) -> Option<Price> {
        if let Self::Exact(price) = self { Some(price) } else { None }
    }

    pub(crate) fn of(add_on: AddOn) -> Option<Self> {
        let [first, amount @ ..] = <[_; 5]>::try_from(add_on.digits()).ok()?;
        let hundredths = value(&amount);
        let currency = match first.get() {
            0 | 1 => "GBP",
            3 => "AUD",
            4 => "NZD",
            5 => "USD",
            6 => "CAD",
            9 => return Some(if hundredths == 0 { Self::NoPrice } else { Self::Reserved }),
            _ => return None,
        };
        let price = Price { currency, hundredths };
        Some(match hundredths {
            0 => Self::NoPrice,
            9999 => Self::AtLeast(price),
            _ => Self::Exact(price),
        })
    }
}

impl fmt::Display for PriceCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(price) => write!(f, "price {price}"),
            Self::AtLeast(price) => write!(f, "price {price} or more"),
            Self::NoPrice => write!(f, "no price stated"),
            Self::Reserved => write!(f, "no price, but a code of the publisher or the book trade"),
        }
    }
}
