//! The vectors that every implementation shares.

use eanfont_map::{Form, Reader, Scheme, Symbol, classic};

fn rows(name: &str) -> Vec<Vec<String>> {
    let path = format!("{}/../../tests/vectors/{name}", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let rows = text.lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<_> = rows.map(|line| line.split('\t').map(String::from).collect()).collect();
    assert!(rows.len() > 20, "{name} is cut short");
    rows
}

#[test]
fn the_strict_functions_match_the_classic() {
    for row in rows("classic.tsv") {
        let function = match row[0].as_str() {
            "ean13" => classic::ean13,
            "ean8" => classic::ean8,
            _ => classic::add_on,
        };
        assert_eq!(function(&row[1]), row[2].as_str(), "{row:?}");
    }
}

#[test]
fn classic_text_decodes_to_its_number() {
    for row in rows("classic.tsv").iter().filter(|row| row[0] != "addon" && !row[2].is_empty()) {
        let symbol = Symbol::decode(&row[2]).unwrap();
        assert!(symbol.to_string().starts_with(&row[1]), "{row:?}");
        assert_eq!(symbol.text(Scheme::Classic).unwrap(), row[2].as_str());
    }
}

/// Undoes the escapes of `codes.tsv`.
fn unescaped(text: &str) -> String {
    let controls = |part: &str| {
        let mut pieces = part.split("\\x");
        let first = pieces.next().unwrap().to_owned();
        pieces.fold(first, |text, piece| {
            format!(
                "{text}{}{}",
                char::from(u8::from_str_radix(&piece[..2], 16).unwrap()),
                &piece[2..]
            )
        })
    };
    text.split("\\\\").map(controls).collect::<Vec<_>>().join("\\")
}

#[test]
fn codes_and_gs1_data() {
    for row in rows("codes.tsv") {
        let reader = Reader::new(row[0].parse().unwrap()).check_digit(row[1].parse().ok());
        match reader.read(&unescaped(&row[2])).map(|reading| reading.symbol) {
            Ok(symbol) => {
                assert_eq!(symbol.data(), unescaped(&row[5]), "{row:?}");
                for (scheme, text) in [(Scheme::Gs1, &row[3]), (Scheme::Classic, &row[4])] {
                    assert_eq!(*symbol.text(scheme).unwrap(), unescaped(text), "{row:?}");
                    assert_eq!(Symbol::decode(&unescaped(text)).unwrap(), symbol);
                }
            }
            Err(error) => assert_eq!(error.code(), row[6], "{row:?}"),
        }
    }
}

#[test]
fn bar_widths_are_zints() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/vectors/bars.tsv");
    let text = std::fs::read_to_string(path).unwrap();
    for line in text.lines().skip(1) {
        let row: Vec<_> = line.split('\t').collect();
        let symbol = Reader::new(row[0].parse().unwrap()).read(row[1]).unwrap().symbol;
        let runs = row[2].as_bytes().chunk_by(|a, b| a == b).map(|run| run.len() as u8);
        // zint's gap before an add-on is a module narrower than ours.
        let zints: Vec<_> = runs.map(|width| width + u8::from(width >= 7)).collect();
        assert_eq!(*symbol.bar_widths(), zints, "{line}");
    }
}

#[test]
fn conversions() {
    for row in rows("convert.tsv") {
        let form: Form = row[1].parse().unwrap();
        let reading = Reader::new(row[0].parse().unwrap()).read(&row[2]);
        let converted = reading.and_then(|reading| reading.symbol.convert(form));
        assert_eq!(converted.as_deref().unwrap_or(""), row[3], "{row:?}");
    }
}

fn assert_typed(name: &str, reader_for: fn(Reader, &str) -> Reader) {
    for row in rows(name) {
        let reader = Reader::new(row[0].parse().unwrap()).check_digit(row[1].parse().ok());
        let number = reader_for(reader, &row[2]).read(&row[2]).map(|it| it.symbol.to_string());
        assert_eq!(number.as_deref().unwrap_or(""), row[3], "{row:?}: {number:?}");
    }
}

#[test]
fn typed_numbers() {
    assert_typed("typed-more.tsv", |reader, _| reader);
}

#[test]
fn typed_numbers_under_the_classics_contract() {
    assert_typed("typed.tsv", |reader, text| {
        let mut contract = classic::Contract::new(reader);
        contract.count(text);
        contract.reader_for(text)
    });
}
