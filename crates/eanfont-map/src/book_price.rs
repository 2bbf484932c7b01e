//! A book's price as people write it, and the add-on that states it.

use crate::{AddOn, Kind, PriceCode, Symbol};

/// The add-on of a book whose price is not stated.
const NO_PRICE: &str = "90000";

/// Why a price cannot be a book's add-on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PriceError {
    /// It is not a currency and an amount.
    #[error("write a price as its currency and amount, as in USD 24.95")]
    NotAPrice,
    /// The currency has no digit, or is a bare `$`.
    #[error(
        "a price starts with USD, CAD, GBP, AUD or NZD; for another, give {NO_PRICE}, which means no price"
    )]
    Currency,
    /// The amount is 0, or needs more than four digits.
    #[error(
        "an add-on holds 0.01 to 99.99; for another price, give {NO_PRICE}, which means no price"
    )]
    Amount,
    /// The symbol is no ISBN.
    #[error("only an ISBN's add-on holds a price")]
    NotABook,
    /// The symbol has this other add-on already.
    #[error("the number has the add-on {0} already; give that or the price")]
    OtherAddOn(AddOn),
}

/// A book's symbol with the add-on that states `price`, or with `90000`, which states none.
///
/// ```
/// let book = "9780201134476".parse()?;
/// assert_eq!(eanfont_map::with_price(book, "USD 24.95")?.to_string(), "9780201134476+52495");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn with_price(book: Symbol, price: &str) -> Result<Symbol, PriceError> {
    let stated = (price.trim() != NO_PRICE).then(|| parse_price(price)).transpose()?;
    let isbn = book.number().filter(|it| it.kind() == Kind::Isbn).ok_or(PriceError::NotABook)?;
    let with = |add_on: &str| Symbol::from(isbn).with_add_on(add_on.parse().ok()?).ok();
    let priced = stated.map_or(with(NO_PRICE), |(currency, hundredths)| {
        let states = |symbol: &Symbol| match symbol.price_code() {
            Some(PriceCode::Exact(own) | PriceCode::AtLeast(own)) => own.currency == currency,
            _ => false,
        };
        // `PriceCode` knows which digit is which currency, so each digit is tried.
        (0..10).filter_map(|digit| with(&format!("{digit}{hundredths:04}"))).find(states)
    });
    let priced = priced.ok_or(PriceError::Currency)?;
    match book.add_on() {
        None => Ok(priced),
        Some(_) if book.price_code() == priced.price_code() => Ok(book),
        Some(other) => Err(PriceError::OtherAddOn(other)),
    }
}

/// The currency may stand before or after the amount, which has a decimal point or comma.
fn parse_price(text: &str) -> Result<(String, u32), PriceError> {
    let in_amount = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let amount = text.trim_matches(|c| !in_amount(c));
    let (whole, fraction) = amount.split_once(['.', ',']).unwrap_or((amount, ""));
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if whole.is_empty() || !is_digits(whole) || !is_digits(fraction) || fraction.len() > 2 {
        return Err(PriceError::NotAPrice);
    }
    let name = text.replace(|c: char| in_amount(c) || c.is_whitespace(), "").to_uppercase();
    let currency = match name.as_str() {
        "£" => "GBP",
        "US$" => "USD",
        "C$" | "CA$" => "CAD",
        "A$" | "AU$" => "AUD",
        "NZ$" => "NZD",
        code => code.trim_end_matches(['$', '£']),
    };
    let hundredths = format!("{whole}{fraction:0<2}").parse().ok();
    let hundredths = hundredths.filter(|amount| (1..=9999).contains(amount));
    Ok((currency.into(), hundredths.ok_or(PriceError::Amount)?))
}
