//! Mapped text: its frozen spellings, its way back, and seeded properties.

use eanfont_map::symbology::{ean_upc, itf};
use eanfont_map::{CheckDigit, Error, Kind, Reader, Scheme, Symbol};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn the_character_map_is_frozen() {
    assert_eq!(
        ean_upc::Piece::all().map(ean_upc::Piece::char).collect::<String>(),
        "0123456789ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrstÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØ\
         àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþ:*+[\\]UVWX"
    );
    assert_eq!(
        itf::Piece::all().map(itf::Piece::char).collect::<String>(),
        "ABCDEFGHIJKLMNOPQRSTUVWXÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ\
         abcdefghijklmnopqrstuvwxäåæçèéêëìíîïðñòóôõöøùúûüýþZy"
    );
}

#[test]
fn spellings_are_frozen() {
    for (number, scheme, text) in [
        ("9780201134476+12345", Scheme::Gs1, "9HSKCKB*bdeehg+VõWìWøWîWïX"),
        ("9780201134476+35", Scheme::Classic, "9HSKCKB*bdeehg+[N\\P"),
        ("9780201134476", Scheme::Sage, "t:HSKCKB*bdeehg+"),
        ("036000291452", Scheme::Gs1, "ÄDGAAA*cjbefâ"),
        ("036000291452", Scheme::Classic, "0ADGAAA*cjbefc+"),
        ("04252614", Scheme::Gs1, "UOCPMGBÒ"),
        ("96385074", Scheme::Sage, ":JGDI*fahe+"),
        ("10000050285546", Scheme::Gs1, "ZKAAaÈfÛy"),
    ] {
        let symbol = Reader::new(Kind::Auto).read(number).unwrap().symbol;
        assert_eq!(symbol.text(scheme).unwrap(), text);
    }
}

#[test]
fn old_documents_decode() {
    let private: String =
        "9HSKCKB*bdeehg+".chars().map(|c| char::from_u32(0xF000 + c as u32).unwrap()).collect();
    assert_eq!(Symbol::decode(&private).unwrap().to_string(), "9780201134476");
    for text in [" 9HSKCKB*bdeehg+ [N\\P\r", "t:HSKCKB*bdeehg+[N\\P]"] {
        assert_eq!(Symbol::decode(text).unwrap().to_string(), "9780201134476+35");
    }
}

#[test]
fn spoiled_text_is_refused_at_its_place() {
    let misplaced = |place, found, expected| Err(Error::Misplaced { place, found, expected });
    assert_eq!(Symbol::decode("9HSKCKB*BDEEHG+"), misplaced(9, 'B', Some('b')));
    assert_eq!(Symbol::decode(" 9HSKCKB*bdeehg++"), misplaced(17, '+', None));
    assert_eq!(Symbol::decode("9HSKCKB*bdeehg+[D\\P"), misplaced(17, 'D', Some('N')));
    assert_eq!(Symbol::decode("9HSKCKB*bdeehg"), Err(Error::CutShort { expected: '+' }));
    for number in ["9780201134476", "9780201134476+12", "978-0-201-13447-6"] {
        assert_eq!(Symbol::decode(number), Err(Error::AlreadyDigits));
    }
    assert!(matches!(
        Symbol::decode("9HSKCKB*bdeeha+"),
        Err(Error::CheckDigit { expected: '6', .. })
    ));
}

fn symbols() -> impl Strategy<Value = Symbol> {
    let add_on = "(\\+[0-9]{2}|\\+[0-9]{5})?";
    let of = |kind, body: String| {
        proptest::string::string_regex(&body).unwrap().prop_filter_map("invalid", move |text| {
            Some(Reader::new(kind).check_digit(CheckDigit::Add).read(&text).ok()?.symbol)
        })
    };
    prop_oneof![
        of(Kind::Ean13, format!("[0-9]{{12}}{add_on}")),
        of(Kind::UpcA, format!("[0-9]{{11}}{add_on}")),
        of(Kind::UpcE, format!("[0-9]{{6}}{add_on}")),
        of(Kind::Ean8, "[0-9]{7}".into()),
        of(Kind::Itf14, "[0-9]{13}".into()),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn text_comes_back_as_its_number(symbol in symbols()) {
        for text in Scheme::ALL.iter().filter_map(|&scheme| symbol.text(scheme).ok()) {
            let back = Symbol::decode(&text).unwrap();
            prop_assert_eq!(back.number().unwrap().gtin(), symbol.number().unwrap().gtin());
            prop_assert_eq!(back.add_on(), symbol.add_on());
        }
    }

    #[test]
    fn gs1_text_is_safe_in_a_cell(symbol in symbols()) {
        let text = symbol.text(Scheme::Gs1).unwrap();
        prop_assert!(!text.starts_with(|c: char| "=+-@'".contains(c) || c.is_lowercase()));
        prop_assert!(text.chars().all(|c| c <= 'ÿ' && (c.is_alphanumeric() || ":*+".contains(c))));
    }

    #[test]
    fn no_text_causes_a_panic(text in "(ISBN|M|=\"|UPC)?[-0-9 .,+EX'\"０９\u{200b}é]{0,40}|\\PC{0,120}") {
        for &kind in Kind::ALL {
            for check_digit in [None, Some(CheckDigit::Add), Some(CheckDigit::Verify)] {
                let reader = Reader::new(kind).check_digit(check_digit);
                if let Err(error) = reader.read(&text) {
                    prop_assert!(!reader.advise(error, &text).to_string().is_empty());
                }
            }
        }
        prop_assert!(Symbol::decode(&text).is_err());
    }

    #[test]
    fn remedies_work_when_followed(text in "0{0,6}[0-9]{1,19}X?") {
        for &kind in Kind::ALL {
            let reader = Reader::new(kind);
            let Err(error) = reader.read(&text) else { continue };
            for remedy in reader.advise(error, &text).remedies {
                prop_assert_eq!(reader.with(remedy.setting).read(&text).unwrap().symbol, remedy.symbol);
            }
        }
    }
}
