//! New in-store numbers, and corrections.

use std::collections::HashSet;

use eanfont_list::{Options, Prefix, TextOutput};
use eanfont_map::{CheckDigit, Kind};

use crate::*;

fn assigning(prefix: &str) -> Options {
    let mut options = auto();
    options.assign = Some(prefix.parse().unwrap());
    options
}

fn written(text: &str, options: &Options) -> String {
    let mut out = Vec::new();
    let mut list = open(text, options).unwrap();
    list.write_text(&mut out, TextOutput::default(), |setting| setting.to_string()).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn empty_cells_get_free_numbers_and_a_second_run_changes_nothing() {
    let text = "name;ean;old\npen;;2000000000039\n\nink;200000000007;\n\"a;b\"\nupc;036000291452;\ntea;;\njam; ;\n";
    let first = written(text, &assigning("20"));
    let cells: Vec<_> = first
        .lines()
        .filter_map(|line| line.replace("a;b", "").split(';').nth(1).map(String::from))
        .collect();
    let new = ["200000000008", "200000000009", "200000000010", "200000000011"].map(complete);
    assert_eq!(cells, ["ean", &new[0], "200000000007", &new[1], "036000291452", &new[2], &new[3]]);
    assert_eq!(written(&first, &assigning("20")), first);
    assert_eq!(written(&first, &auto()), first);
}

#[test]
fn a_whole_empty_column_is_filled_without_a_repeat_or_a_flag() {
    let text = format!("Name,Price,EAN\n{}", "pen,1.50,\n".repeat(3000));
    let outcomes = outcomes_of(open(&text, &assigning("29")).unwrap());
    let numbers: HashSet<_> = outcomes.iter().map(number).collect();
    assert!(
        numbers.len() == 3000
            && numbers.iter().all(|it| *it == complete(&it[..12]) && it.starts_with("29"))
    );
    assert!(outcomes.iter().all(|outcome| flag(outcome).is_empty()));
}

fn key(text: &str, row: u64) -> String {
    open(text, &assigning("20")).unwrap().keys().unwrap()[&row].clone()
}

#[test]
fn a_number_that_was_given_out_stays_with_its_product_alone() {
    let new = |item: u32| complete(&format!("2000000000{item:02}"));
    let (mut options, first) = (assigning("20"), "name,price,ean\nink,1,\ncup,2,\n");
    options.known.assigned = [(key(first, 2), new(1)), (key(first, 3), new(7))].into();
    let text = format!("name,price,ean\npen,1,\nink,3,\ntea,1,{}\n", new(1));
    let outcomes = outcomes_of(open(&text, &options).unwrap());
    assert_eq!([number(&outcomes[0]), number(&outcomes[1])], [new(8), new(1)]);
    assert_eq!(outcomes[2], Outcome::Refused(eanfont_list::Refusal::GivenOut { row: 3 }));
}

#[test]
fn a_key_finds_its_product_and_no_other() {
    let head = "name,size,price,copies,ean\n";
    let keys = |rows: &str, row| key(&format!("{head}{rows}"), row);
    let own = keys("jam,S,1,5,wrong\n", 2);
    assert_eq!(keys("tea,S,1,5,wrong\n\n\" jam\",S,2.50,9,wrong", 4), own);
    for other in ["fig,S,1,5,wrong", "jam,L,1,5,wrong", "jam,S,1,5,", "jam,S,1,5,4006381333931"] {
        assert_ne!(keys(other, 2), own, "{other}");
    }
    // Only their prices tell these apart.
    let [cheap, dear] = ["jam,S,1,5,\n", "jam,S,9,5,\n"];
    assert_eq!(keys(&[cheap, dear].concat(), 2), keys(&[dear, cheap].concat(), 3));
    assert_ne!(keys(&[cheap, dear].concat(), 2), keys(dear, 2));
    assert_ne!(keys(&[cheap, dear].concat(), 3), keys(&[dear, "jam,S,12,5,"].concat(), 2));
    assert_ne!(keys(&cheap.repeat(3), 2), keys(&cheap.repeat(2), 2));
    for (one, other) in [("S,,1,5,", ",S,1,5,"), (",,1,5,", ",,2,5,")] {
        assert_ne!(keys(one, 2), keys(other, 2));
    }
    assert_ne!(key("name,qty,ean\neggs,6,", 2), key("name,qty,ean\neggs,12,", 2));
    assert_eq!(key("name,ean\neggs,", 2), key("price,ean,name\n2,,eggs", 2));
    assert_ne!(keys(&[cheap, cheap].concat(), 2), keys(&[cheap, cheap].concat(), 3));
}

#[test]
fn gaps_are_used_last_and_a_full_prefix_is_refused() {
    let text =
        |blanks| format!("name,ean\ntop,{}\n{}", complete("212345678908"), "pen,\n".repeat(blanks));
    let numbers: Vec<_> = outcomes_of(open(&text(2), &assigning("21234567890")).unwrap())
        .iter()
        .map(number)
        .collect();
    assert_eq!(numbers[1..], ["212345678909", "212345678901"].map(complete));
    assert_eq!(open(&text(9), &assigning("21234567890")).err().unwrap().code(), "prefix-used-up");
}

#[test]
fn only_in_store_prefixes_and_ean13s_are_assigned() {
    for prefix in ["2", "40", "02", "2x", "", "200000000000"] {
        assert!(prefix.parse::<Prefix>().is_err(), "{prefix}");
    }
    for mut options in [options(Kind::UpcA, None), options(Kind::Ean13, CheckDigit::Add)] {
        options.assign = assigning("20").assign;
        assert_eq!(open(EANS[0], &options).err().unwrap().code(), "assign-among-others");
    }
}

#[test]
fn a_correction_takes_the_cells_place() {
    let mut options = auto();
    options.corrections.insert(3, EANS[1].into());
    let text = written(&format!("ean,name\n{},pen\n5901234123450,\"ink\"\n", EANS[0]), &options);
    assert!(text.ends_with(&format!("{},\"ink\",5JKLCDO*bcdefh+,\n", EANS[1])), "{text}");
}

#[test]
fn a_number_among_words_or_in_a_title_is_in_use() {
    for text in
        ["Last: 2000000000053\nname,ean\npen,\n", "name,ean,note\npen,,was 2000000000053 (red)\n"]
    {
        let outcomes = outcomes_of(open(text, &assigning("20")).unwrap());
        assert_eq!(number(&outcomes[0]), complete("200000000006"));
    }
}

#[test]
fn an_output_is_replaced_only_if_its_new_numbers_are_not_lost() {
    let list = format!("name,ean\npen,{}\nink,\n", EANS[0]);
    let record = written(&list, &assigning("20"));
    let loses = |record: &str, list: &str, options: Options| {
        let checked = open(list, &options).unwrap().check_replacing(Cursor::new(record.to_owned()));
        checked.is_err_and(|error| error.code() == "loses-assigned")
    };
    let longer = list.replace("ink", "jam,\nink");
    assert!(loses(&record, &longer, assigning("20")));
    assert!(loses(&record, &list, assigning("21")) && loses(&record, &list, auto()));
    assert!(!loses(&record, &list, assigning("20")));
    assert!(!loses(&record, &longer.replace("ink,", "ink,2000000000015"), assigning("20")));
    // The last release wrote no note beside a new number.
    let unnoted = record.split_once("assigned:").unwrap().0;
    assert!(loses(unnoted, &longer, assigning("20")) && !loses(unnoted, &list, assigning("20")));
}
