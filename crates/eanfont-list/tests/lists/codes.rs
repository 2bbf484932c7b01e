//! Lists of Code 128, GS1-128, SSCC and Code 39.

use eanfont_map::Kind;

use crate::*;

fn read(text: &str, kind: Kind) -> Vec<String> {
    let outcomes = outcomes_of(open(text, &options(kind, None)).unwrap());
    outcomes
        .iter()
        .map(|it| if flag(it).is_empty() { number(it) } else { flag(it).into() })
        .collect()
}

#[test]
fn a_codes_zeros_and_spelling_are_kept() {
    let text = "Name,SKU,Price\nPen,00012,1\nInk,ab-7 x,2\nTea,4.00638E+12,3\nJam,#N/A,4\nOat,=\"007\",5\n";
    assert_eq!(read(text, Kind::Code128), ["00012", "ab-7 x", "lost-precision", "words", "007"]);
    assert_ne!(read(text, Kind::Code39)[1], "AB-7 X");
}

#[test]
fn the_first_code_of_a_bare_list_is_no_heading() {
    for first in ["AB-X", "SKU-001", "12", "ITEM 7"] {
        assert_eq!(read(&format!("{first}\nAB-2\n0003\n"), Kind::Code128), [first, "AB-2", "0003"]);
    }
    assert_eq!(read("SKU\nAB-2\n", Kind::Code39), ["AB-2"]);
}

#[test]
fn any_text_is_valid_so_only_a_heading_chooses_the_column() {
    let error = |text| open(text, &options(Kind::Code128, None)).err().unwrap().code();
    assert_eq!(error("AB-1,Pen\nAB-2,Ink\n"), "no-column-fits");
    assert_eq!(error("SKU,Barcode\nAB-1,X1\n"), "several-columns");
}

#[test]
fn gs1_data_and_ssccs_are_found_by_their_contents() {
    let data = "(01)14006381333938(17)271231";
    assert_eq!(read(&format!("Code,Label\nA1,{data}\n"), Kind::Gs1_128), [data]);
    let [a, b] = ["34012345000000001", "34012345000000002"].map(complete);
    let text = format!(
        "Number,EAN\n{a},{}\n{b},{}\n3401234500000003,\n34012345000000049,\n",
        EANS[0], EANS[1]
    );
    assert_eq!(
        read(&text, Kind::Sscc),
        [&format!("(00){a}"), &format!("(00){b}"), "length", "length"]
    );
}

#[test]
fn a_shifted_row_prints_no_other_columns_text() {
    for kind in [Kind::Code128, Kind::Code39] {
        for (row, flag) in [
            ("JAM, RED,AB-2,", "shifted"),
            ("JAM, RED,AB-2,S2", "shifted"),
            ("AB-2,S2", "missing-cells"),
        ] {
            let text = format!("NAME,SKU,SHELF\nPEN,AB-1,S1\n{row}\nINK,AB-3,\n");
            assert_eq!(read(&text, kind), ["AB-1", flag, "AB-3"], "{row}");
        }
        let ragged = "NAME,SKU,SHELF\nPEN,A\nINK,B\nJAM,C\nTEA,D,S1\nOAT,E,S2\nRYE,F,S3\n";
        assert_eq!(read(ragged, kind).concat(), "ABCDEF");
    }
}

#[test]
fn two_stray_marks_swallow_no_code_in_silence() {
    for rows in [
        "\"Best mix,AB-1,S1\nOats,AB-2,S2\nPizza 12\",AB-3,S3",
        "\"Best mix,AB-1,S1\nOats,AB-2\nPizza 12\",AB-3,S3",
        "\"Best mix,AB-1\nPizza 12\",AB-3,S3",
        "\"Best mix,AB-1,S1\nPizza 12\",AB-3",
        "Mix,AB-1,\"top\nOats,AB-2\nPizza,AB-3,12\"",
    ] {
        let flags =
            read(&format!("Name,SKU,Shelf\nPen,AB-0,S0\n{rows}\nInk,AB-4,S4\n"), Kind::Code128);
        assert!(flags[1] == "spans-rows" || flags[1] == "missing-cells", "{rows}: {flags:?}");
    }
    let described = "Name,SKU,Text\nPen,AB-1,\"Red, fine\nin a box\"\n\"Ink\nblue\",AB-2,x\n";
    assert_eq!(read(described, Kind::Code128), ["AB-1", "AB-2"]);
}

#[test]
fn a_product_whose_name_starts_as_a_comment_is_not_lost() {
    let rows = "# 2 pencil,AB-1\n# Saved on Monday\n\"# 3 pencil\",AB-2\nInk,AB-3\n";
    let mut by_place = options(Kind::Code128, None);
    by_place.column = Some("2".into());
    assert_eq!(flags_of(rows, &by_place), ["may-be-comment", "", ""]);
    let text = format!("# Made by a till, on Monday\nName,SKU\n{rows}");
    assert_eq!(read(&text, Kind::Code128), ["may-be-comment", "AB-2", "AB-3"]);
    assert_eq!(read("SKU\nAB-1\n# Saved on Monday\nAB-2\n", Kind::Code128), ["AB-1", "AB-2"]);
}

#[test]
fn what_stands_for_no_code_gets_no_barcode() {
    for cell in ["n/a", "NULL", "TBD", "-", "?", "#REF!", "SKU"] {
        let text = format!("Name,SKU\nPen,AB-1\nInk,{cell}\n");
        assert_eq!(read(&text, Kind::Code128), ["AB-1", "words"], "{cell}");
    }
    assert_eq!(read("Name,SKU\nPen,=\"NA\"\nInk,NA-1\n", Kind::Code128), ["NA", "NA-1"]);
}

#[test]
fn a_suspect_code_prints_once_it_is_written_as_meant() {
    let data = "(01)14006381333938";
    let text = format!("Name,SKU\nPen,{data}\nInk,=\"{data}\"\nTea,=\"4.00638E+12\"\n");
    assert_eq!(read(&text, Kind::Code128), ["not-gs1", data, "4.00638E+12"]);
}
