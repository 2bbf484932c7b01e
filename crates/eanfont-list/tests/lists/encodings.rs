//! Text that does not state its encoding.

use std::io::Read;

use eanfont_list::{TextOutput, decode, decoded, is_checked_list};
use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use crate::*;

fn list_of(names: &[&str], price: &str) -> String {
    let rows = names.iter().map(|name| format!("036000291452;{name};{price}\n"));
    format!("EAN;Name;Price\n{}", String::from_iter(rows))
}

fn is_read_right(text: &str, encoding: &'static Encoding, locale: &str) -> bool {
    let mut options = auto();
    options.locale = locale.into();
    let mut list = List::open(Cursor::new(encoding.encode(text).0.into_owned()), &options).unwrap();
    let mut read = String::new();
    let pass = list.each_row(|row, _| {
        read += &format!("{};{};{}\n", row.text(0), row.text(1), row.text(2));
        Ok::<_, Error>(())
    });
    pass.is_ok() && read == text
}

/// The lists of one and of two of these names that are misread.
fn misread(names: &str, prices: &[&str], locale: &str) -> Vec<String> {
    let names = Vec::from_iter(names.split(", "));
    let pairs = names.iter().flat_map(|&a| names.iter().map(move |&b| [a, b]));
    let lists = pairs.flat_map(|mut pair| {
        let names = if pair[0] == pair[1] { &mut pair[..1] } else { &mut pair[..] };
        Vec::from_iter(prices.iter().map(|price| list_of(names, price)))
    });
    lists.filter(|text| !is_read_right(text, WINDOWS_1252, locale)).collect()
}

#[test]
fn short_western_lists_keep_their_letters() {
    let none = [""; 0];
    let english =
        "Tea, Café latte, Jalapeño, Rosé, Baker’s yeast, Pâté, Nescafé®, ½ pint, Tea – green";
    let german = "Müsli, Käse, Brötchen, Weißbier, Öl, Äpfel, Tee, Gemüsebrühe, Nüsse";
    let euros = ["3,20 €", "3,20€", "€3.20", "3,20\u{a0}€", "3,20"];
    for locale in ["", "C", "en-US", "en-GB", "de-DE"] {
        assert_eq!(misread(english, &["£3.20", "£ 3.20", "€3.20", "3.20"], locale), none);
        assert_eq!(misread(german, &euros, locale), none);
    }
    // A word or two of these could be Polish or Romanian, so the user's country decides.
    let latin =
        "Thé vert, Crème, Pâtes, Bière, Œufs, Pêche, Éclair, Piña, Caffè, Ragù, Pão, Maçã, Nº 5";
    for locale in ["fr-FR", "pt_BR.UTF-8", "it-CH"] {
        assert_eq!(misread(latin, &euros, locale), none);
    }
}

#[test]
fn other_alphabets_are_detected() {
    for (encoding, locale, names, price) in [
        (WINDOWS_1250, "", &["Masło", "Żurek"][..], "7,99 zł"),
        (WINDOWS_1250, "pl-PL", &["Masło", "Żurek"], "7,99 €"),
        (WINDOWS_1250, "cs-CZ", &["Máslo"], "7,99 Kč"),
        (WINDOWS_1251, "", &["Молоко", "Хлеб", "Чай"], "7,99"),
        (GBK, "en-US", &["绿茶", "酱油", "茅台"], "1,50元"),
        (SHIFT_JIS, "ja-JP", &["緑茶"], "150円"),
    ] {
        assert!(is_read_right(&list_of(names, price), encoding, locale), "{names:?}");
    }
}

#[test]
fn the_accents_of_barcode_text_do_not_mislead_a_second_run() {
    for (kind, code) in
        [(Kind::Auto, "036000291452"), (Kind::Auto, "04252614"), (Kind::Code128, "AB-123456")]
    {
        for (name, rows) in [("Café", 1), ("Müsli", 3), ("£1 bag", 3), ("Café", 40)] {
            let text = format!("Barcode;Name\n{}", format!("{code};{name}\n").repeat(rows));
            let run = |bytes: &[u8]| {
                let mut list =
                    List::open(Cursor::new(bytes.to_vec()), &options(kind, None)).unwrap();
                let mut out = Vec::new();
                list.write_text(&mut out, TextOutput::default(), |it| it.to_string()).map(|_| out)
            };
            let first = run(&WINDOWS_1252.encode(&text).0).unwrap();
            assert_eq!(run(&first).ok().as_ref(), Some(&first), "{text}");
            assert_eq!(decode(&first, ""), WINDOWS_1252.decode(&first).0);
            assert!(is_checked_list(Cursor::new(first)));
        }
    }
}

#[test]
fn a_stream_and_a_small_file_take_the_same_route() {
    let utf16 = Vec::from_iter("\u{feff}Thé, £3".encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [&b"Th\xe9, \xa33"[..], "Thé, £3".as_bytes(), "\u{feff}Thé, £3".as_bytes(), &utf16]
    {
        let mut streamed = String::new();
        decoded(bytes, "").unwrap().read_to_string(&mut streamed).unwrap();
        assert_eq!([decode(bytes, ""), streamed], ["Thé, £3"; 2]);
    }
    assert_eq!(decode(b"Caf\xe9", ""), "Café");
}

#[test]
fn every_name_that_the_refusal_offers_works() {
    let named = |name: &str| {
        let mut options = auto();
        options.encoding = Some(name.into());
        open(EANS[0], &options).err().filter(|error| error.code() == "unknown-encoding")
    };
    let refusal = named("cp932").unwrap().to_string();
    assert!(refusal.contains("shift_jis (for cp932)"));
    let offers = refusal.split_once(": ").unwrap().1.split(", ");
    for name in offers.map(|offer| offer.split(' ').next().unwrap()) {
        assert!(named(name).is_none(), "{name}");
    }
}
