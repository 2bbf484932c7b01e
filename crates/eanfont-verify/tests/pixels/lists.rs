//! Which symbols match which entries of a list.

use eanfont_map::{Kind, Reader};
use eanfont_verify::Checklist;

use crate::support::read;

#[test]
fn a_symbol_matches_what_a_scanner_would_take_it_for() {
    let book = (Kind::Isbn, "9780201134476");
    let priced = (Kind::Isbn, "9780201134476+52495");
    let carton = (Kind::Gs1_128, "(01)14006381333938(17)271231");
    let cases = [
        ((Kind::UpcA, "042100005264"), (Kind::UpcE, "04252614"), true),
        ((Kind::Ean13, "4006381333931"), (Kind::Itf14, "04006381333931"), true),
        ((Kind::Ean13, "4006381333931"), (Kind::Itf14, "14006381333938"), false),
        ((Kind::Ean13, "4006381333931"), (Kind::Code128, "4006381333931"), false),
        (book, priced, true),
        (priced, priced, true),
        (priced, book, false),
        (priced, (Kind::Isbn, "9780201134476+51995"), false),
        ((Kind::Itf14, "14006381333938"), carton, true),
        (carton, carton, true),
        (carton, (Kind::Gs1_128, "(01)14006381333938(17)271230"), false),
        (
            (Kind::Sscc, "106141411234567897"),
            (Kind::Gs1_128, "(00)106141411234567897(400)A1"),
            true,
        ),
        ((Kind::Code128, "AB-1"), (Kind::Code39, "AB-1"), true),
        ((Kind::Code128, "AB-1"), (Kind::Code128, "ab-1"), false),
    ];
    for (entry, symbol, is_match) in cases {
        let [entry, symbol] = [entry, symbol].map(|(kind, text)| read(kind, text));
        let mut list = Checklist::from_iter([(1, entry.clone()), (2, entry.clone())]);
        assert_eq!(list.tick(&symbol), Some(is_match), "{entry} and {symbol}");
        assert_eq!(list.missing().count(), if is_match { 0 } else { 2 });
    }
}

#[test]
fn a_labels_data_may_be_in_several_symbols() {
    let part = |data: &str| Reader::new(Kind::Gs1_128).part(true).read(data).unwrap().symbol;
    let carton = "(01)14006381333938(17)271231";
    let mut list =
        Checklist::from_iter([1, 2].map(|lot| (lot, part(&format!("{carton}(10)A{lot}")))));
    let answers = [carton, "(10)A1", "(10)A3"].map(|data| list.tick(&part(data)));
    assert_eq!(answers, [Some(true), Some(true), Some(false)]);
    assert_eq!(Vec::from_iter(list.missing().map(|it| it.0)), [2]);
    assert!(!list.has_uncompared_fields());

    let pallet = part("(00)106141411234567897");
    let mut list = Checklist::from_iter([(1, pallet.clone())]);
    let symbols = [part("(02)14006381333938(17)271231"), part("(37)96(10)A1"), pallet];
    assert_eq!(symbols.map(|symbol| list.tick(&symbol)), [None, None, Some(true)]);
    assert!(list.missing().next().is_none() && list.has_uncompared_fields());
}
