//! Lists through the public interface.

mod assign;
mod codes;
mod columns;
mod damage;
mod encodings;
mod shape;
mod statements;
mod verdict;

use std::io::Cursor;

use eanfont_list::{Error, List, Options, Outcome};
use eanfont_map::{CheckDigit, Kind, check_digit};

const EANS: [&str; 3] = ["4006381333931", "5901234123457", "4901234567894"];

fn options(kind: Kind, check_digit: impl Into<Option<CheckDigit>>) -> Options {
    let mut options = Options::default();
    (options.kind, options.check_digit) = (kind, check_digit.into());
    options
}

fn auto() -> Options {
    Options::default()
}

fn with_suspects(mut options: Options) -> Options {
    options.with_suspects = true;
    options
}

fn open(text: &str, options: &Options) -> Result<List, Error> {
    List::open(Cursor::new(text.to_owned()), options)
}

/// The outcome of each product.
fn outcomes_of(mut list: List) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    let read = list.each_row(|_, outcome| {
        outcomes.extend(
            (!matches!(outcome, Outcome::Header | Outcome::Other)).then(|| outcome.clone()),
        );
        Ok::<_, Error>(())
    });
    read.unwrap();
    outcomes
}

/// The outcome of each cell of a column whose heading says nothing.
fn outcomes(options: &Options, cells: &[impl AsRef<str>]) -> Vec<Outcome> {
    let rows = ["code"].into_iter().chain(cells.iter().map(AsRef::as_ref)).map(|cell| [cell]);
    let mut options = options.clone();
    options.column = Some("code".into());
    outcomes_of(List::from_rows(rows, &options).unwrap())
}

/// The number that a row prints, or nothing.
fn number(outcome: &Outcome) -> String {
    if let Outcome::Encoded(encoded) = outcome {
        encoded.barcode().to_string()
    } else {
        String::new()
    }
}

/// The code of a row's refusal or caution, or nothing.
fn flag(outcome: &Outcome) -> &'static str {
    match outcome {
        Outcome::Refused(refusal) => refusal.code(),
        Outcome::Encoded(encoded) => encoded.caution().map_or("", |caution| caution.code()),
        _ => "blank",
    }
}

fn numbers(options: &Options, cells: &[impl AsRef<str>]) -> Vec<String> {
    outcomes(options, cells).iter().map(number).collect()
}

fn flags(options: &Options, cells: &[impl AsRef<str>]) -> Vec<&'static str> {
    outcomes(options, cells).iter().map(flag).collect()
}

fn flags_of(text: &str, options: &Options) -> Vec<&'static str> {
    outcomes_of(open(text, options).unwrap()).iter().map(flag).collect()
}

/// 200 scattered numbers: `prefix`, then `digits` more.
fn bodies(prefix: &str, digits: u32) -> Vec<String> {
    let scattered = |n: u64| n.wrapping_mul(0x9e37_79b9_7f4a_7c15) % 10_u64.pow(digits);
    (1..=200).map(|n| format!("{prefix}{:01$}", scattered(n), digits as usize)).collect()
}

fn complete(body: &str) -> String {
    format!("{body}{}", check_digit(body).unwrap())
}

fn completed(bodies: &[String]) -> Vec<String> {
    bodies.iter().map(|body| complete(body)).collect()
}

fn isbn10(body: &str) -> String {
    let sum: u32 = body.bytes().zip(1..).map(|(d, weight)| u32::from(d - b'0') * weight).sum();
    format!("{body}{}", char::from(b"0123456789X"[sum as usize % 11]))
}
