//! Rows that a quotation mark swallows, or a separator shifts.

use eanfont_list::{Error, TextOutput};

use crate::*;

fn filled(text: &str) -> String {
    text.replace('A', EANS[0]).replace('B', EANS[1]).replace('C', EANS[2]).replace('/', "\n")
}

fn of_ean(text: &str) -> Vec<&'static str> {
    let mut options = auto();
    options.column = Some("ean".into());
    flags_of(&filled(text), &options)
}

#[test]
fn two_stray_marks_swallow_no_product() {
    for separator in [",", ";", "\t"] {
        for text in [
            "ean,name/A,\"best mix/B,oats/C,pizza 12\"",
            "name,ean/\"best mix,A/pizza 12\",B/ink,C",
            "id,name,ean,qty/1,\"best,A,1/2,12\",B,2/3,ink,C,3",
            "ean/\"A/B\"/C",
        ] {
            let error = open(&filled(text).replace(',', separator), &auto()).err();
            assert!(
                matches!(error, Some(Error::SwallowedRows { row: 2, .. })),
                "{text}: {error:?}"
            );
        }
    }
}

#[test]
fn a_description_may_have_lines_and_numbers() {
    assert_eq!(of_ean("ean,text,qty/A,\"red, large/replaces:/B\",1/C,x,2"), ["", ""]);
    assert_eq!(of_ean("ean,name,qty/A,\"best,1/,12\",2/C,x,2"), ["spans-rows", ""]);
}

#[test]
fn a_row_that_is_wider_than_its_header_is_flagged() {
    assert_eq!(of_ean("name,old,ean/pen,A,B/pencil, red,B,C/ink,C,A"), ["", "shifted", ""]);
    assert_eq!(of_ean("name,old,ean,note/pen,A,B,/pencil, red,B,C,/ink,C,A,"), ["", "shifted", ""]);
    assert_eq!(of_ean("name,old,ean,/pen,A,B,/pencil, red,B,C"), ["", "shifted"]);
    assert_eq!(of_ean("name,ean/pen,A/pencil, red,B"), ["", "shifted"]);
    assert_eq!(of_ean("ean,name,price/A,pen,1/B,pencil, red,2"), ["", "extra-cells"]);
    assert_eq!(
        of_ean("ean,name,cost,price/A,pen,1,2/B,pencil, red,2,/C,ink,1,2"),
        ["", "extra-cells", ""]
    );
    // An earlier run has padded the header.
    let again = "name,old,ean,,eanfont_text,eanfont_note/pen,A,B,,,/pencil, red,B,C,,";
    assert_eq!(of_ean(again), ["", "shifted"]);
}

#[test]
fn a_row_that_lost_a_cell_does_not_take_the_next_columns_number() {
    assert_eq!(of_ean("name,ean,case/pen,A,B/B,C/ink,C,A"), ["", "missing-cells", ""]);
}

#[test]
fn a_row_that_lost_a_cell_does_not_take_the_next_column_as_its_add_on() {
    let mut options = auto();
    options.add_on_column = Some("issue".into());
    let text = filled("ean,name,issue,qty/A,x,01,20/B,02,30/C,z,03,40");
    assert_eq!(flags_of(&text, &options), ["", "missing-cells", ""]);
}

#[test]
fn later_runs_on_the_output_flag_the_row_until_its_note_is_deleted() {
    let mut options = auto();
    options.column = Some("ean".into());
    for text in [
        "name,old,ean,note/pen,A,B,/pencil, red,B,C,/ink,C,A,",
        "name,ean,case/pen,A,B/B,C/ink,C,A",
        "ean,name,cost,price/A,pen,1,2/B,pencil, red,2,/C,ink,1,2",
    ] {
        let mut text = filled(text);
        for _ in 0..2 {
            let mut output = Vec::new();
            let mut list = open(&text, &options).unwrap();
            list.write_text(&mut output, TextOutput::default(), |it| it.to_string()).unwrap();
            text = String::from_utf8(output).unwrap();
            assert_eq!(flags_of(&text, &options), ["", "noted-earlier", ""], "{text}");
        }
        let note = text.lines().nth(2).unwrap().rsplit_once(",\"").unwrap().1;
        assert_eq!(flags_of(&text.replace(&format!("\"{note}"), ""), &options), ["", "", ""]);
    }
}

#[test]
fn ragged_ends_are_no_shift() {
    assert_eq!(of_ean("name,ean/pen,A,/ink,B,/tea,C,").concat(), "");
    assert_eq!(of_ean("name,ean,note/pen,A/ink,B,x/tea,C,").concat(), "");
    let list = open(&filled("name,ean/pen,A,1/ink,B,2/tea,C,3"), &auto()).unwrap();
    assert_eq!(list.notices()[0].code(), "short-header");
}

#[test]
fn a_remark_beside_the_table_is_no_shift() {
    let saved = "ean,name,,,/A,jam,,,/B,tea,,,reorder/C,oil,,,/,,,,note";
    assert_eq!(of_ean(saved), ["", "", ""]);
}

#[test]
fn a_few_very_wide_rows_do_not_widen_the_others() {
    let (rows, many) = (filled("A,pen/").repeat(2000), ",x".repeat(16_000));
    for text in [format!("ean,name\n{rows}{}{many}\n", EANS[1]), format!("ean,name{many}\n{rows}")]
    {
        let run = |text: &str| {
            let (mut list, mut output) = (open(text, &auto()).unwrap(), Vec::new());
            list.write_text(&mut output, TextOutput::default(), |it| it.to_string()).unwrap();
            String::from_utf8(output).unwrap()
        };
        let output = run(&text);
        assert!(output.len() < 2 * text.len() && output.matches(",x").count() == 16_000);
        assert!(output.starts_with("ean,name,eanfont_text,eanfont_note"));
        assert_eq!(flags_of(&run(&output), &auto()).len(), flags_of(&text, &auto()).len());
    }
}
