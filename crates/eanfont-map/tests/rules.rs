//! Number rules, checked against plain statements of them that share no code with the crate.

use eanfont_map::{AddOn, CheckDigit, Form, Kind, Reader, Symbol, check_digit, in_store};

fn read(kind: Kind, text: &str) -> Symbol {
    Reader::new(kind).read(text).unwrap().symbol
}

fn expand(six: &str) -> String {
    match &six[5..] {
        f @ ("0" | "1" | "2") => format!("0{}{f}0000{}", &six[..2], &six[2..5]),
        "3" => format!("0{}00000{}", &six[..3], &six[3..5]),
        "4" => format!("0{}00000{}", &six[..4], &six[4..5]),
        f => format!("0{}0000{f}", &six[..5]),
    }
}

fn compress(long: &str) -> String {
    if &long[4..8] == "0000" && &long[3..4] <= "2" {
        format!("{}{}{}", &long[1..3], &long[8..], &long[3..4])
    } else if &long[4..9] == "00000" {
        format!("{}{}3", &long[1..4], &long[9..])
    } else if &long[5..10] == "00000" {
        format!("{}{}4", &long[1..5], &long[10..])
    } else {
        format!("{}{}", &long[1..6], &long[10..])
    }
}

#[test]
fn all_million_upce_bodies() {
    let mut valid = 0;
    for body in 0..1_000_000 {
        let six = format!("{body:06}");
        let long = expand(&six);
        let Ok(reading) = Reader::new(Kind::UpcE).check_digit(CheckDigit::Add).read(&six) else {
            assert_ne!(compress(&long), six);
            continue;
        };
        valid += 1;
        assert_eq!(compress(&long), six);
        let upca = Reader::new(Kind::UpcA).check_digit(CheckDigit::Add).read(&long).unwrap().symbol;
        assert_eq!(reading.symbol.convert(Form::UpcA), upca.convert(Form::UpcA));
        assert_eq!(&upca.convert(Form::UpcE).unwrap()[1..7], six);
    }
    assert_eq!(valid, 910_000);
}

#[test]
fn check_digits_up_to_the_sscc() {
    assert_eq!(check_digit("9638507"), Ok(4));
    assert_eq!(check_digit("0000009638507"), Ok(4));
    assert_eq!(check_digit("10614141123456789"), Ok(7));
    assert!(check_digit("106141411234567897").is_err());
    assert!(check_digit("").is_err());
}

#[test]
fn in_store_numbers_carry_their_verifier() {
    for (layout, item, amount, body) in [
        ("02IIIIIVPPPP", "12345", "2875", "021234592875"),
        ("21 IIIII V PP.PP C", "7", "43,21", "210000754321"),
        ("22iiiivppppp", "1", "14685", "220001614685"),
        ("22IIIIVPPP.PP", "1", "123.45", "220001812345"),
        ("28IIIIIWW.WWW", "54321", "1.5", "285432101500"),
        ("2IIIIIIPPP.PP", "912345", "3", "291234500300"),
    ] {
        assert_eq!(&in_store(layout, item, amount).unwrap().to_string()[..12], body);
    }
    for (layout, item, amount) in [
        ("40IIIIIPPPPP", "1", "1"),
        ("2IIIIIVPPPP", "1", "1"),
        ("20IIIIIIVPPP", "1", "1"),
        ("20PPPPPIIIII", "1", "1"),
        ("20IIIIIPPPPP", "123456", "1"),
        ("20IIIIIPPPPP", "1", "123456"),
        ("20IIIIIPPPPP", "1", "28.00"),
        ("20IIIIIPPP.PP", "1", "1.234"),
        ("20IIIIIPPP.PP", "", "1"),
        ("20IIIIIPPP.PP", "1", "."),
    ] {
        assert!(in_store(layout, item, amount).is_err(), "{layout} {item} {amount}");
    }
}

#[test]
fn issuers() {
    for (kind, number, issuer) in [
        (Kind::Ean13, "4901234567894", Some("GS1 Japan (JAN)")),
        (Kind::Ean13, "3810000000019", Some("GS1 Kosovo")),
        (Kind::Ean13, "1400000000014", None),
        (Kind::Ean8, "50285549", Some("GS1 UK")),
        (Kind::UpcE, "04252614", Some("GS1 US")),
        (Kind::Itf14, "18888247134110", Some("GS1 Singapore")),
        (Kind::Ismn, "M-2306-7118-7", Some("printed music (ISMN)")),
    ] {
        assert_eq!(read(kind, number).number().unwrap().issuer(), issuer, "{number}");
    }
}

#[test]
fn add_ons_from_cells_and_their_prices() {
    let cell = |text| AddOn::from_number_cell(text).map(|add_on| add_on.to_string()).ok();
    assert_eq!(cell("7").unwrap(), "07");
    assert_eq!(cell("52495").unwrap(), "52495");
    assert_eq!(cell("123456"), None);
    let book = |add_on: &str| read(Kind::Isbn, &format!("9780306406157+{add_on}"));
    let price = |add_on| Some(book(add_on).price_code()?.exact()?.to_string());
    assert_eq!(price("52495").unwrap(), "USD 24.95");
    assert_eq!(price("00799").unwrap(), "GBP 7.99");
    assert_eq!([price("90000"), price("52")], [None, None]);
    for (add_on, meaning) in [
        ("59998", "price USD 99.98"),
        ("59999", "price USD 99.99 or more"),
        ("69999", "price CAD 99.99 or more"),
        ("50000", "no price stated"),
        ("00000", "no price stated"),
        ("90000", "no price stated"),
        ("99990", "no price, but a code of the publisher or the book trade"),
    ] {
        assert_eq!(book(add_on).price_code().unwrap().to_string(), meaning);
        assert_eq!(price(add_on).is_some(), add_on == "59998");
    }
    assert_eq!([book("21995").price_code(), book("52").price_code()], [None, None]);
}

#[test]
fn an_issn_takes_its_variant() {
    let reader = Reader::new(Kind::Issn).issn_variant(1).unwrap();
    assert_eq!(reader.read("0317-8471").unwrap().symbol.to_string(), "9770317847018");
    assert!(reader.read("9770317847001").is_err());
    assert!(Reader::new(Kind::Issn).issn_variant(100).is_err());
}

#[test]
fn a_refusal_counts_the_digits_that_were_rounded_away() {
    let said = |text| Reader::default().read(text).unwrap_err().to_string();
    assert!(said("4.00638133393E+12").contains("has rounded 1 digit away"));
    assert!(said("4.00638E+12").contains("has rounded 7 digits away"));
}
