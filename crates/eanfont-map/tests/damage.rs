//! A number with one digit dropped, doubled or changed never becomes another product. What is valid
//! is judged here by plain arithmetic that shares no code with the crate.

use eanfont_map::{Kind, Reader, Symbol};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn mod10(body: &str) -> char {
    let terms = body.bytes().rev().zip([3, 1].into_iter().cycle());
    let sum: u32 = terms.map(|(digit, weight)| u32::from(digit - b'0') * weight).sum();
    char::from_digit((10 - sum % 10) % 10, 10).unwrap()
}

fn mod11(body: &str) -> char {
    let sum: u32 =
        body.bytes().rev().zip(2..).map(|(d, weight)| u32::from(d - b'0') * weight).sum();
    char::from_digit((11 - sum % 11) % 11, 10).unwrap_or('X')
}

/// A UPC-E has the check digit of the UPC-A that it stands for.
fn upce(body: &str) -> char {
    mod10(&match &body[6..] {
        f @ ("0" | "1" | "2") => format!("{}{f}0000{}", &body[..3], &body[3..6]),
        "3" => format!("{}00000{}", &body[..4], &body[4..6]),
        "4" => format!("{}00000{}", &body[..5], &body[5..6]),
        f => format!("{}0000{f}", &body[..6]),
    })
}

type Check = fn(&str) -> char;

/// Each kind with a pattern for its bodies, and its check. Many start with 0, as real ones do.
const KINDS: [(Kind, &str, Check); 11] = [
    (Kind::Ean13, "(0|[0-9])[0-9]{11}", mod10),
    (Kind::Ean8, "(0|[0-9])[0-9]{6}", mod10),
    (Kind::UpcA, "(0|[0-8])[0-9]{10}", mod10),
    (Kind::UpcE, "0[0-9]{2}[3-9][1-9]{2}[0-9]", upce),
    (Kind::Isbn, "978[0-9]{9}", mod10),
    (Kind::Isbn, "(0|[0-9])[0-9]{8}", mod11),
    (Kind::Issn, "977[0-9]{9}", mod10),
    (Kind::Issn, "(0|[0-9])[0-9]{6}", mod11),
    (Kind::Ismn, "9790[0-9]{8}", mod10),
    (Kind::Itf14, "(0|[0-9])[0-9]{12}", mod10),
    (Kind::Sscc, "(0|[0-8])[0-9]{15}[1-9]", mod10),
];

fn damaged(number: &str) -> impl Iterator<Item = String> {
    (0..number.len()).flat_map(move |at| {
        let own = &number[at..=at];
        let others = ('0'..='9').map(String::from).chain([String::new(), own.repeat(2)]);
        others.map(move |new| format!("{}{new}{}", &number[..at], &number[at + 1..]))
    })
}

/// Catalogues pad a number with zeros to 13 or 14 digits, and that is a complete number too.
fn is_complete(text: &str, len: usize, check: Check) -> bool {
    let is_padded = matches!(text.len(), 13 | 14) && text.len() == len + 1 && text.starts_with('0');
    let (body, last) = text.split_at(text.len() - 1);
    (text.len() == len || is_padded) && !body.contains('X') && last.starts_with(check(body))
}

fn product(symbol: &Symbol) -> String {
    symbol.number().map_or(symbol.data(), |number| number.gtin().to_string())
}

fn numbers() -> impl Strategy<Value = (Kind, String, Check)> {
    prop::sample::select(&KINDS[..]).prop_flat_map(|(kind, bodies, check)| {
        let bodies = prop::string::string_regex(bodies).unwrap();
        bodies.prop_map(move |body| (kind, format!("{body}{}", check(&body)), check))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(19),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damage_gives_no_other_product((kind, number, check) in numbers()) {
        let reader = Reader::new(kind);
        let meant = product(&reader.read(&number).unwrap().symbol);
        for text in damaged(&number) {
            if let Ok(reading) = reader.read(&text) {
                let is_same = product(&reading.symbol) == meant;
                prop_assert!(is_same || is_complete(&text, number.len(), check), "{text} as {kind}");
            }
        }
    }
}
