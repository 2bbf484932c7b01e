//! Prices.

use eanfont_labels::{PriceError, with_price};
use eanfont_map::Symbol;
use proptest::prelude::*;

fn add_on(number: &str, price: &str) -> Result<String, PriceError> {
    let symbol: Symbol = number.parse().unwrap();
    Ok(with_price(symbol, price)?.add_on().unwrap().to_string())
}

const BOOK: &str = "9780201134476";

#[test]
fn a_price_is_read_as_people_write_it() {
    let cases = [
        ("USD 24.95", "52495"),
        (" 24,95 usd ", "52495"),
        ("US$24.9", "52490"),
        ("USD $7", "50700"),
        ("£9.99", "00999"),
        ("AUD 99.99", "39999"),
        ("NZD 0.5", "40050"),
        ("90000", "90000"),
        ("CAD\u{a0}12.00", "61200"),
    ];
    for (price, expected) in cases {
        assert_eq!(add_on(BOOK, price).as_deref(), Ok(expected), "{price}");
    }
}

#[test]
fn a_price_that_could_be_another_is_refused() {
    let cases = [
        ("24.95", PriceError::Currency),
        ("$24.95", PriceError::Currency),
        ("EUR 24.95", PriceError::Currency),
        ("USD -5", PriceError::Currency),
        ("USD 100", PriceError::Amount),
        ("USD 0.00", PriceError::Amount),
        ("USD 99999999999999999999", PriceError::Amount),
        ("USD 1,000", PriceError::NotAPrice),
        ("USD 24 95", PriceError::NotAPrice),
        ("USD", PriceError::NotAPrice),
    ];
    for (price, expected) in cases {
        assert_eq!(add_on(BOOK, price), Err(expected), "{price}");
    }
    assert_eq!(add_on("4006381333931", "USD 5"), Err(PriceError::NotABook));
    let other = PriceError::OtherAddOn("50600".parse().unwrap());
    assert_eq!(add_on("9780201134476+50600", "USD 5"), Err(other));
    assert_eq!(add_on("9780201134476+10500", "GBP 5").as_deref(), Ok("10500"));
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn a_price_comes_back_from_its_add_on(
        currency in "USD|CAD|GBP|AUD|NZD",
        hundredths in 1..9999,
    ) {
        let price = format!("{currency} {}.{:02}", hundredths / 100, hundredths % 100);
        let symbol = with_price(BOOK.parse().unwrap(), &price).unwrap();
        prop_assert_eq!(symbol.price_code().unwrap().to_string(), format!("price {price}"));
    }

    #[test]
    fn any_text_is_refused_or_keeps_its_digits(price in "(USD|£|\\PC)[0-9., \\-é]{0,7}") {
        if let Ok(add_on) = add_on(BOOK, &price) {
            let digits = price.replace(|c: char| !c.is_ascii_digit(), "");
            prop_assert_eq!(add_on[1..].trim_matches('0'), digits.trim_matches('0'));
        }
    }
}
