//! `eanfont check`

use eanfont::map::{Advice, Reading, Setting};
use serde_json::{Map, Value, json};

use crate::lines::{Answer, answer_each, on_one_line};
use crate::options::{LineOptions, PartOption};
use crate::status::Status;

/// Explain numbers, codes and GS1 data: kind, validity, issuer, fields and other spellings
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    reading: LineOptions,

    #[command(flatten)]
    label: PartOption,

    /// Print a JSON object on each line, for refused numbers too
    #[arg(long)]
    json: bool,

    /// The numbers or codes [default: the lines of standard input]
    #[arg(value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
}

const EXAMPLES: &str = "\
Examples:
  eanfont check 4901234567894 '978-1-873671-00-9 54499'
  eanfont check --json --as upce 01234565
  eanfont check --as gs1-128 \"(01)14006381333938(17)271231(10)A7\"";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let reader = self.label.applied(self.reading.reader()?)?;
        answer_each(&self.numbers, |text| match (eanfont::check(text, reader), self.json) {
            (Ok(reading), true) => Answer::about(&reading, reading_json(&reading, text)),
            (Ok(reading), false) => Answer::about(&reading, sentence(&reading)),
            (Err(advice), true) => {
                Answer { line: refusal_json(&advice, text).to_string(), ..Answer::refused(&advice) }
            }
            (Err(advice), false) => Answer::refused(&advice),
        })
    }
}

fn sentence(Reading { symbol, check_digit_added, .. }: &Reading) -> String {
    let added = if *check_digit_added { ", with its check digit added" } else { "" };
    let verdict =
        format!("{}: valid {}{added}", on_one_line(symbol.number_or_code()), symbol.kind());
    let facts = symbol.facts().into_iter().map(|fact| format!("; {}: {}", fact.term, fact.value));
    verdict + &facts.collect::<String>()
}

fn reading_json(reading: &Reading, text: &str) -> Value {
    let head = [("input".into(), json!(text)), ("valid".into(), json!(true))];
    Map::from_iter(head.into_iter().chain(eanfont::record(reading))).into()
}

fn refusal_json(advice: &Advice, text: &str) -> Value {
    let readings = advice.remedies.iter().filter_map(|remedy| {
        let Setting::Read(kind, Some(check_digit)) = remedy.setting else { return None };
        let number = remedy.symbol.number_or_code();
        Some(json!({ "as": kind.name(), "check_digit": check_digit.name(), "number": number }))
    });
    json!({
        "input": text,
        "valid": false,
        "code": advice.error.code(),
        "problem": advice.error.to_string(),
        "readings": readings.collect::<Value>(),
    })
}
