//! Seeded properties of the readers, with the csv crate and rust_xlsxwriter as the other side.

use std::io::{Cursor, Write};
use std::ops::ControlFlow;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use super::{Source, Table};
use crate::limits::LINE;
use crate::row::Cells;
use crate::{Error, Options, Row};

const NUMBER: &str = "4006381333931";

fn config() -> Config {
    let rng_seed = RngSeed::Fixed(13);
    Config { cases: 200, rng_seed, failure_persistence: None, ..Config::default() }
}

fn each_row(bytes: &[u8], mut visit: impl FnMut(Row)) -> Result<(), Error> {
    // Random letters are in no language that could be detected.
    let encoding = str::from_utf8(bytes).is_err().then(|| "windows-1252".into());
    let options = Options { encoding, ..Options::default() };
    let mut table = Table::open(Source::new(Cursor::new(bytes.to_vec()))?, &options)?;
    table.select(0)?;
    table.each_row(|row| {
        visit(row);
        ControlFlow::Continue(())
    })
}

fn cells(bytes: &[u8]) -> Result<Vec<Vec<String>>, Error> {
    let mut rows = Vec::new();
    each_row(bytes, |row| {
        rows.push(row.texts().map(String::from).collect());
        assert_eq!(row.number(), rows.len() as u64);
    })?;
    Ok(rows)
}

/// Ragged rows of awkward text, each with a product number in the same column.
fn table() -> impl Strategy<Value = Vec<Vec<String>>> {
    let rows = vec(vec("[a-c1é€ ,;|\t\"\\\\\n\r=]{0,8}", 2..6), 1..12);
    (rows, 0..2_usize).prop_map(|(mut rows, column)| {
        rows.iter_mut().for_each(|row| row[column] = NUMBER.into());
        rows
    })
}

fn encoded(text: &str, encoding: &str) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        "utf-8" => text.into(),
        "utf-8 with a BOM" => marked.into(),
        "windows-1252" => encoding_rs::WINDOWS_1252.encode(text).0.into(),
        "utf-16le" => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    }
}

fn workbook(rows: &[Vec<String>]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write_row_matrix(0, 0, rows).unwrap();
    book.save_to_buffer().unwrap()
}

type Record = (u16, Vec<u8>);

/// An XLSB workbook with one sheet. Its styles have these formats, and it has these rows and cells.
fn binary_workbook(formats: &[String], rows: &[Record]) -> Vec<u8> {
    let wide = |text: &str| {
        let units = text.encode_utf16().flat_map(u16::to_le_bytes);
        (text.len() as u32).to_le_bytes().into_iter().chain(units).collect::<Vec<_>>()
    };
    let part = |records: &[Record]| {
        let in_sevens = |it: usize| [it as u8 | 0x80, (it >> 7) as u8];
        let record = |(kind, data): &Record| {
            [&in_sevens((*kind).into())[..], &in_sevens(data.len()), data].concat()
        };
        records.iter().flat_map(record).collect::<Vec<_>>()
    };
    let count = (formats.len() as u32).to_le_bytes().to_vec();
    let mut styles = vec![(615, count.clone())];
    styles.extend(formats.iter().zip(164..).map(|(it, id)| (44, [vec![id, 0], wide(it)].concat())));
    styles.extend([(47, vec![0; 16]), (617, count)]);
    styles.extend((164..).take(formats.len()).map(|id| (47, vec![0, 0, id, 0])));
    let sheet = [vec![0; 8], wide("r1"), wide("A")].concat();
    let rels =
        br#"<Relationships><Relationship Id="r1" Target="worksheets/1.bin"/></Relationships>"#;
    let rows = [&[(148, vec![0; 16]), (145, vec![])], rows, &[(146, vec![])]].concat();

    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in [
        ("xl/workbook.bin", part(&[(156, sheet), (144, vec![]), (132, vec![])])),
        ("xl/_rels/workbook.bin.rels", rels.into()),
        ("xl/styles.bin", part(&styles)),
        ("xl/worksheets/1.bin", part(&rows)),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(&bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_binary_workbook_gives_its_zeros_and_hidden_rows(
        rows in vec((any::<bool>(), vec((0..4_u8, 0..999_u32), 1..5), 0..300_usize), 1..8),
    ) {
        let mut records = Vec::new();
        for ((is_hidden, cells, unknown), at) in rows.iter().zip(0..) {
            let mut header = vec![0; 17];
            (header[0], header[11]) = (at, u8::from(*is_hidden) << 4);
            records.extend([(0, header), (1000, vec![1; *unknown])]);
            for (&(style, value), column) in cells.iter().zip(0..) {
                let start = [column, 0, 0, 0, style, 0, 0, 0];
                records.push((5, [start, f64::from(value).to_le_bytes()].concat()));
            }
        }
        let formats: Vec<_> = (4..8).map(|zeros| "0".repeat(zeros)).collect();
        let mut read = Vec::new();
        each_row(&binary_workbook(&formats, &records), |row| {
            read.push((row.is_hidden(), row.texts().map(String::from).collect::<Vec<_>>()));
        }).unwrap();
        let shown = |&(style, value): &(u8, u32)| format!("{value:0width$}", width = 4 + usize::from(style));
        let expected = rows.iter().map(|row| (row.0, row.1.iter().map(shown).collect()));
        prop_assert_eq!(read, expected.collect::<Vec<_>>());
    }

    #[test]
    fn any_binary_records_give_rows_or_an_error(
        records in vec((prop_oneof![0..20_u16, Just(60)], vec(select(&[0, 0, 0, 0, 1, 16, 255][..]), 0..20)), 0..6),
    ) {
        let read = each_row(&binary_workbook(&["00".into()], &records), |_| {});
        prop_assert!(matches!(read, Ok(()) | Err(Error::Damaged | Error::WideRow { .. })), "{read:?}");
    }

    #[test]
    fn text_gives_the_cells_that_were_written(
        rows in table(),
        separator in select(&b",;\t|"[..]),
        end in select(&[csv::Terminator::CRLF, csv::Terminator::Any(b'\n'), csv::Terminator::Any(b'\r')][..]),
        style in select(&[csv::QuoteStyle::Necessary, csv::QuoteStyle::Always][..]),
        encoding in select(&["utf-8", "utf-8 with a BOM", "windows-1252", "utf-16le", "utf-16be"][..]),
    ) {
        let mut builder = csv::WriterBuilder::new();
        builder.delimiter(separator).terminator(end).quote_style(style).flexible(true);
        let mut writer = builder.from_writer(Vec::new());
        rows.iter().for_each(|row| writer.write_record(row).unwrap());
        let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        prop_assert_eq!(cells(&encoded(&text, encoding)).unwrap(), rows);
    }

    #[test]
    fn any_text_is_kept_byte_for_byte_or_refused_by_row(text in "a[a1 ,;\t\"\\\\\n\r]{0,60}") {
        let mut copy = Vec::new();
        let outcome = each_row(text.as_bytes(), |row| {
            let Cells::Text(record) = row.cells else { panic!("a workbook") };
            copy.extend([record.raw_cells(0..record.len()), record.end].concat());
        });
        match outcome {
            Ok(()) => prop_assert_eq!(copy, text.as_bytes()),
            Err(error) => prop_assert!(text.contains('"') && error.to_string().starts_with("row ")),
        }
    }

    #[test]
    fn any_bytes_give_rows_or_an_error(
        start in select(vec![&b""[..], b"\xff\xfe", b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"]),
        rest in vec(any::<u8>(), 0..700),
    ) {
        let rows = cells(&[start, &rest].concat());
        prop_assert!(rows.is_err() || start.len() <= 2);
    }
}

proptest! {
    #![proptest_config(Config { cases: 40, ..config() })]

    #[test]
    fn a_workbook_gives_the_cells_that_were_written(mut rows in table(), blank: Index) {
        rows.insert(blank.index(rows.len()), Vec::new());
        let read = cells(&workbook(&rows)).unwrap();
        for row in &mut rows {
            while row.pop_if(|cell| cell.is_empty()).is_some() {}
        }
        prop_assert_eq!(read, rows);
    }

    #[test]
    fn a_damaged_workbook_is_refused_or_read_as_it_was(rows in table(), place: Index, bits in 1..=255_u8) {
        let mut bytes = workbook(&rows);
        let whole = cells(&bytes).unwrap();
        let place = 4 + place.index(bytes.len() - 4);
        prop_assert!(cells(&bytes[..place.min(bytes.len() - 22)]).is_err());
        bytes[place] ^= bits;
        prop_assert!(cells(&bytes).ok().is_none_or(|read| read == whole));
    }
}

#[test]
fn rows_cross_the_ends_of_the_buffer_whole() {
    let row = [NUMBER.to_owned(), format!("é\r\n{}", "x".repeat(997))];
    let count = 6 * LINE / 1000;
    let text = format!("{},\"{}\"\r\n", row[0], row[1]).repeat(count);
    assert!(cells(text.as_bytes()).unwrap() == vec![row; count]);
}

#[test]
fn plain_rows_and_their_line_ends_cross_the_buffer_at_every_byte() {
    for end in ["\n", "\r", "\r\n", "\r\r\n"] {
        for shift in 0..NUMBER.len() + 2 + end.len() {
            let row = format!("{NUMBER},a{end}");
            let text = format!("{}{}{NUMBER},\"b{end}c\"", " ".repeat(shift), row.repeat(9000));
            let rows = cells(text.as_bytes()).unwrap();
            assert!(rows[1..9000] == vec![[NUMBER, "a"]; 8999], "{end:?} {shift}");
            assert_eq!(rows[9000..], [[NUMBER, &format!("b{end}c")]]);
        }
    }
}

#[test]
fn quotation_marks_as_programs_misuse_them() {
    for (cell, text) in [
        (r#"12" pizza"#, r#"12" pizza"#),
        (r#""Best" beans"#, r#""Best" beans"#),
        (r#" "beans, baked""#, "beans, baked"),
        (r#""12\" pizza, large""#, r#"12" pizza, large"#),
        (r#""pizza, 12\"""#, r#"pizza, 12""#),
        (r#""C:\""#, r"C:\"),
    ] {
        let rows = cells(format!("1,{cell},{NUMBER}\n2,\"tea\",{NUMBER}\n").as_bytes()).unwrap();
        assert_eq!(rows, [["1", text, NUMBER], ["2", "tea", NUMBER]]);
    }
}

#[test]
fn an_open_quotation_mark_swallows_no_rows() {
    for later in ["tea", "\"tea\"", "12\" pizza"] {
        let text = format!("salt,{NUMBER}\n\"beans,{NUMBER}\n{later},{NUMBER}\n");
        let error = cells(text.as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with("row 2, column 1: a quotation mark"), "{error}");
    }
}
