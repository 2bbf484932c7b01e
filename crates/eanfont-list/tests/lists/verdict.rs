//! What a whole column settles, and what it puts in doubt.

use eanfont_list::{Options, Outcome, Refusal, Suspicion};
use eanfont_map::CheckDigit::{Add, Verify};
use eanfont_map::{Kind, Reader};

use crate::*;

fn suspicions(options: &Options, cells: &[impl AsRef<str>]) -> Vec<Suspicion> {
    let suspicion = |outcome| match outcome {
        Outcome::Refused(Refusal::Distrusted(distrust)) => Some(distrust.suspicion),
        _ => None,
    };
    let mut all: Vec<_> = outcomes(options, cells).into_iter().filter_map(suspicion).collect();
    all.dedup();
    all
}

fn stripped(numbers: &[String]) -> Vec<&str> {
    numbers.iter().map(|number| number.trim_start_matches('0')).collect()
}

fn named(kind: Kind) -> Options {
    options(kind, None)
}

#[test]
fn numbers_without_check_digits_are_all_refused_with_the_settings_that_fit() {
    let shapes = [
        ("003", 10, Kind::UpcA),
        ("4", 11, Kind::Ean13),
        ("7", 10, Kind::UpcA),
        ("9", 6, Kind::Ean8),
    ];
    for (prefix, digits, kind) in shapes {
        let cells = bodies(prefix, digits);
        for options in [auto(), options(Kind::Auto, Verify)] {
            assert_eq!(numbers(&options, &cells).concat(), "", "{prefix}");
            assert_eq!(suspicions(&options, &cells), [Suspicion::Settings(kind, Add)]);
        }
        assert!(
            numbers(&with_suspects(options(kind, Add)), &cells)
                .iter()
                .all(|number| !number.is_empty())
        );
    }
}

#[test]
fn a_failing_length_leaves_the_others_alone() {
    let mut cells = bodies("4", 11);
    cells.extend(EANS.map(String::from));
    assert_eq!(numbers(&auto(), &cells).concat(), EANS.concat());
}

#[test]
fn two_failures_earn_a_caution_and_three_a_refusal() {
    let cells = [EANS[0], "5901234123450", "4901234567891", "4006381333932"];
    let first = |rows| flags(&auto(), &cells[..rows])[0];
    assert_eq!([2, 3, 4].map(first), ["", "among-failures", "distrusted"]);
}

#[test]
fn placeholders_are_refused_without_harm_to_the_rest() {
    let cells = [&EANS[..], &["9999999999999"; 9], &["0000000000000"; 9]].concat();
    assert_eq!(numbers(&auto(), &cells).concat(), EANS.concat());
}

#[test]
fn lost_zeros_come_back_where_the_column_shows_them() {
    let upcs = completed(&bodies("0", 10));
    let upcs: Vec<_> = upcs.into_iter().filter(|upc| !upc.starts_with("0000")).collect();
    for options in [auto(), named(Kind::UpcA)] {
        assert_eq!(numbers(&with_suspects(options), &stripped(&upcs)), upcs);
    }

    assert_eq!(numbers(&auto(), &["36000291452"]), [""]);
    let lone = ["36000291452", EANS[0], EANS[1]];
    assert_eq!((&*numbers(&auto(), &lone)[0], flags(&auto(), &lone)[0]), ("", "few-lost-zeros"));
    // This column has kept its zeros, so the short number lost some other digit.
    assert_eq!(numbers(&auto(), &["36000291452", EANS[0], EANS[1], "015839000060"])[0], "");
}

#[test]
fn a_typo_among_complete_numbers_gets_no_second_check_digit() {
    let cells = ["36000291452", "15839000060", "97923550040", "97923550041"];
    assert_eq!(numbers(&named(Kind::UpcA), &cells)[2..], ["097923550040", ""]);
    assert_eq!(numbers(&named(Kind::UpcA), &cells[1..]).concat(), "");
}

#[test]
fn no_length_and_no_heading_adds_a_check_digit() {
    for (kind, heading, prefix, digits) in [
        (Kind::Ean13, "EAN-13", "4", 11),
        (Kind::Ean8, "EAN-8", "9", 6),
        (Kind::UpcA, "UPC", "7", 10),
        (Kind::UpcE, "UPC", "0425261", 0),
        (Kind::Itf14, "GTIN-14", "1", 12),
        (Kind::Isbn, "ISBN", "978", 9),
        (Kind::Isbn, "ISBN", "1", 8),
        (Kind::Issn, "ISSN", "2", 6),
        (Kind::Sscc, "SSCC", "34", 15),
    ] {
        let mut cells = bodies(prefix, digits);
        cells.iter_mut().for_each(|cell| cell.truncate(prefix.len() + digits as usize));
        for list in cells.chunks(1).chain(cells.chunks(2)).chain([&cells[..]]) {
            let text = format!("{heading}\n{}\n", list.join("\n"));
            let read = |options| outcomes_of(open(&text, &options).unwrap());
            for outcome in read(named(kind)) {
                assert_eq!(number(&outcome), "", "{text}");
            }
            assert!(read(options(kind, Add)).iter().all(|it| !number(it).is_empty()), "{text}");
        }
    }
}

#[test]
fn a_short_numbers_note_says_first_that_a_digit_may_be_missing() {
    let cells = bodies("4", 11);
    for options in [auto(), named(Kind::Ean13)] {
        for list in [&["376012452975".into()], &cells[..]] {
            let note = outcomes(&options, list)[0].to_string();
            assert!(note.starts_with("refused: a digit may be missing"), "{note}");
            assert!(note.contains("Kind::Ean13 with CheckDigit::Add"), "{note}");
        }
    }
}

#[test]
fn a_lone_number_gets_no_zero_back_however_often_it_is_copied() {
    for (heading, cell, kind) in [
        ("UPC", "36000291452", Kind::UpcA),
        ("EAN-13", "036000291452", Kind::Ean13),
        ("ISBN", "306406152", Kind::Isbn),
    ] {
        for copies in [1, 5] {
            let text = format!("{heading}\n{}", format!("{cell}\n").repeat(copies));
            let read = |options| number(&outcomes_of(open(&text, &options).unwrap())[0]);
            assert_eq!(read(named(kind)), "", "{text}");
            assert!(kind == Kind::Ean13 || read(auto()).is_empty(), "{text}");
            assert_ne!(read(options(kind, Verify)), "", "{text}");
        }
    }
    let copied = [EANS[0], EANS[1], "36000291452", "36000291452", "36000291452"];
    assert_eq!(flags(&auto(), &copied)[2..], ["few-lost-zeros"; 3]);
}

#[test]
fn adding_a_check_digit_among_complete_numbers_earns_a_caution() {
    let cells = [EANS[0], EANS[1], EANS[2], "376012452975"];
    assert_eq!(flags(&options(Kind::Ean13, Add), &cells)[3], "others-complete");
}

#[test]
fn a_suspect_has_a_barcode_only_if_asked_or_with_its_kind_in_the_cell() {
    let good = completed(&bodies("4", 11));
    let among_failures = ["5901234123450".into(), "4901234567891".into()];
    for (others, cell) in [
        (&good[..], "96385074".into()),
        (&good[..], "978020113447".into()),
        (&good[..], complete("000000004011")),
        (&good[..], "4006350000000".into()),
        (&among_failures[..], EANS[0].into()),
    ] {
        let first = |options, cell: &String| {
            outcomes(&options, &[std::slice::from_ref(cell), others].concat()).remove(0)
        };
        let (held, printed) = (first(auto(), &cell), first(with_suspects(auto()), &cell));
        assert!(number(&held).is_empty() && held.to_string().starts_with("check: "), "{held}");
        assert_eq!(held.to_string(), printed.to_string());
        let confirmed = first(auto(), &held.corrections()[0]);
        assert_eq!((number(&confirmed), flag(&confirmed)), (number(&printed), ""), "{cell}");
    }
}

#[test]
fn adding_check_digits_to_complete_numbers_earns_a_caution() {
    let first = |cells: &[String]| flags(&options(Kind::Ean13, Add), cells)[0];
    assert_eq!(first(&completed(&bodies("7", 10))), "seems-complete");
    assert_eq!(first(&bodies("7", 11)), "");
}

#[test]
fn advice_never_adds_check_digits_to_a_column_that_has_them() {
    let (good, lost_a_digit) = (completed(&bodies("4", 11)), bodies("5", 11));
    for damaged in [1, 2, 5, 30] {
        for outcome in outcomes(&auto(), &[&good[..], &lost_a_digit[..damaged]].concat()) {
            assert!(!outcome.to_string().contains("CheckDigit::Add"), "{outcome}");
        }
    }
    assert!(outcomes(&auto(), &lost_a_digit[..1])[0].to_string().contains("CheckDigit::Add"));
    let zeros = ["36000291452", "12345678905", "36000291453", "015839000060"];
    assert_eq!(suspicions(&auto(), &zeros), [Suspicion::Settings(Kind::UpcA, Verify)]);
}

#[test]
fn isbn10s_are_books_with_or_without_their_zeros() {
    let books = [bodies("1", 8), bodies("03", 7), bodies("006", 6), bodies("0007", 5)].concat();
    let cells: Vec<_> = books.iter().map(|body| isbn10(body)).collect();
    let expected = completed(&books.iter().map(|body| format!("978{body}")).collect::<Vec<_>>());
    for options in [auto(), named(Kind::Isbn)] {
        assert_eq!(numbers(&options, &cells), expected);
        assert_eq!(numbers(&options, &stripped(&cells)), expected);
        assert_eq!(flags(&options, &stripped(&cells)).concat(), "");
        // To a spreadsheet those that end in X are text, and keep their zeros.
        let saved =
            cells.iter().map(|cell| cell.parse().map_or(cell.clone(), |n: u64| n.to_string()));
        assert_eq!(numbers(&options, &saved.collect::<Vec<_>>()), expected);
    }
}

#[test]
fn the_other_rows_choose_between_ean8_and_upce() {
    let kind = |cells: &[&str]| match &outcomes(&auto(), cells)[0] {
        Outcome::Encoded(encoded) => Ok(encoded.barcode().kind()),
        other => Err(flag(other)),
    };
    assert_eq!(kind(&["01234565", "04252614", "01234531"]), Ok(Kind::UpcE));
    assert_eq!(kind(&["1234565", "4252614", "1234531"]), Ok(Kind::UpcE));
    assert_eq!(kind(&["01234565", "96385074", "55123457"]), Ok(Kind::Ean8));
    assert_eq!(kind(&["01234565"]), Err("two-kinds"));
    assert_eq!(
        kind(&["01234565", "96385074", "55123457", "04252614", "01234531"]),
        Err("two-kinds")
    );
    assert_eq!(kind(&["01234565", "96385074", "55123457", "036000291452"]), Err("two-kinds"));
    // A mistyped UPC-E that happens to be a valid EAN-8.
    let cells = [&["04252610"][..], &["04252614"; 10]].concat();
    assert!(Reader::default().read(cells[0]).is_ok() && kind(&cells).is_err());

    let misnamed = ["01234565", "01234565", "04252614", "01234531"];
    assert_eq!(flags(&named(Kind::Ean8), &misnamed)[0], "likelier-kind");
}

#[test]
fn rounded_numbers_are_refused_even_among_good_ones() {
    let good = completed(&bodies("4", 11));
    let rounded: Vec<_> = good.iter().map(|number| format!("{}0000000", &number[..6])).collect();
    let cells = [&good[..], &rounded[..50]].concat();
    assert!(rounded[..50].iter().any(|cell| Reader::default().read(cell).is_ok()));
    assert_eq!(numbers(&auto(), &cells).concat(), good.concat());

    let last_lost: Vec<_> = good.iter().map(|number| format!("{}0", &number[..12])).collect();
    assert_eq!(suspicions(&auto(), &last_lost), [Suspicion::Rounded]);

    let short: Vec<_> = rounded.iter().map(|number| &number[..12]).collect();
    assert_eq!(suspicions(&options(Kind::Ean13, Add), &short), [Suspicion::Rounded]);
}

#[test]
fn padded_short_codes_are_refused_or_come_with_a_caution() {
    let (good, codes) = (completed(&bodies("4", 11)), bodies("000000000", 4));
    assert_eq!(numbers(&auto(), &[&good[..], &codes[..50]].concat()).concat(), good.concat());
    assert_eq!(flags(&options(Kind::UpcA, Add), &codes)[0], "padded");
}

#[test]
fn weighed_goods_end_in_zeros_without_being_rounded() {
    let cells: Vec<_> = bodies("2", 5).iter().map(|item| format!("{item}00000")).collect();
    assert_eq!(numbers(&options(Kind::UpcA, Add), &cells), completed(&cells));
}

/// Only text takes the fast path; rows that are already split never do.
#[test]
fn the_fast_path_changes_nothing() {
    let shapes = [
        ("4", 11),
        ("978", 9),
        ("978", 8),
        ("0", 10),
        ("00000", 7),
        ("0000", 7),
        ("400638000000", 0),
    ];
    let good = shapes.map(|(prefix, digits)| bodies(prefix, digits));
    let good: Vec<_> = good.concat().iter().map(|body| body[..body.len().min(12)].into()).collect();
    let one_odd = [completed(&good[..50]), completed(&good[600..601])].concat();
    for cells in
        [completed(&good), one_odd, [completed(&good[..400]), bodies("4", 12), good].concat()]
    {
        for options in [auto(), named(Kind::Ean13), named(Kind::UpcA)] {
            let text = format!("code\n{}\n", cells.join("\n"));
            assert!(outcomes_of(open(&text, &options).unwrap()) == outcomes(&options, &cells));
        }
    }
}

#[test]
fn serials_are_never_taken_for_books_that_lost_zeros() {
    let (books, stripped) =
        (["1612130585", "0306406152", "1594480001"], ["439023483", "316015849"]);
    let hyphenated = ["0317-8471", "2049-3630", "1476-4687", "1095-9203"];
    let bare = hyphenated.map(|issn| issn.replace('-', ""));
    let bare = bare.each_ref().map(String::as_str);
    assert_eq!(suspicions(&auto(), &bare), [Suspicion::Settings(Kind::Issn, Verify)]);
    for cells in [
        hyphenated.to_vec(),
        bare.to_vec(),
        bare[1..].to_vec(),
        [&bare[1..], &books].concat(),
        [&bare[1..], &stripped].concat(),
        [&hyphenated[1..2], &stripped, &books[..1]].concat(),
    ] {
        let mut serials = cells.iter().zip(numbers(&auto(), &cells));
        let is_serial = |cell: &str| cell.replace('-', "").len() == 8;
        assert!(serials.all(|(cell, number)| !is_serial(cell) || number.is_empty()), "{cells:?}");
    }
}

#[test]
fn a_date_is_no_ean8_though_its_digits_pass() {
    let cells = [EANS[0], "2024-01-10", "10.01.2024", "20240110", "10012024", "9638-50-74"];
    assert_eq!(numbers(&auto(), &cells), [EANS[0], "", "", "20240110", "10012024", "96385074"]);
    assert_eq!(flags(&auto(), &cells)[1], "date");
}

#[test]
fn real_mixed_lists_stay_quiet() {
    let eans = completed(&bodies("94", 10));
    let [upcs, eights] =
        [("0", 10), ("94", 5)].map(|(start, digits)| completed(&bodies(start, digits)));
    let cartons = completed(&bodies("15", 11));
    let one_of_each =
        ["036000291452", "96385074", "9780201134476", "15400141288763"].map(String::from);
    for cells in [
        [&eans[..], &upcs[..23], &eights[..29]].concat(),
        [&eans[..42], &cartons[..8]].concat(),
        [&one_of_each[3..], &eans[..50]].concat(),
        [&eans[..1], &one_of_each].concat(),
        [&eans[..30], &one_of_each].concat(),
        [&eans[..1], &upcs[..100]].concat(),
    ] {
        assert_eq!(flags(&auto(), &cells).concat(), "", "{cells:?}");
    }
}

#[test]
fn a_label_confirms_a_rare_number() {
    let last = |cell| flags(&auto(), &[EANS[0], EANS[1], EANS[2], cell])[3];
    assert_eq!([last("96385074"), last("EAN 96385074")], ["shorter"; 2]);
    assert_eq!(
        [last("EAN-8 96385074"), last("UPC-A 036000291452"), last("0-306-40615-2")],
        [""; 3]
    );
}

#[test]
fn the_heading_is_evidence_too() {
    let last = |heading, cells: &[&str]| {
        *flags_of(&format!("{heading}\n{}", cells.join("\n")), &auto()).last().unwrap()
    };
    assert_eq!(last("code", &[EANS[0], "400224469629"]), "");
    assert_eq!(last("EAN-13", &[EANS[0], "400224469629"]), "shorter");
    assert_eq!(last("code", &["0306406152"]), "length");
    assert_eq!(last("ISBN", &["0306406152"]), "");
    assert_eq!(last("ISBN", &["61148512"]), "two-readings");
}

#[test]
fn a_few_small_packs_do_not_vouch_for_a_number_that_lost_a_digit() {
    let mut cells = completed(&bodies("400", 9));
    cells.extend(["96385074", "73513537", "400638008063"].map(String::from));
    assert_eq!(flags(&auto(), &cells)[200..], ["", "", "shorter"]);
}
