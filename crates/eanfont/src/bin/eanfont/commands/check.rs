//! `eanfont check`

use eanfont_map::{Barcode, Error, Kind, Message, Symbol};
use serde_json::{Map, Value, json};

use crate::input::{Found, Input};
use crate::lines::{Answer, Remark, answer_each, on_one_line};
use crate::options::{NumberOptions, PartOption};
use crate::status::Status;

/// Explain numbers, codes and GS1 data: kind, validity, issuer, fields and other spellings
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    number: NumberOptions,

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

const SSCC_DIGITS: usize = 18;

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let input = Input::new(&self.number, self.label.part)?;
        answer_each(&self.numbers, |text| match self.find(input, text) {
            Ok(found) => Answer {
                line: if self.json {
                    found_json(&found, text).to_string()
                } else {
                    sentence(&found)
                },
                remarks: found.remarks(),
            },
            Err(error) => Answer {
                line: if self.json {
                    refusal_json(error, input, text).to_string()
                } else {
                    String::new()
                },
                remarks: vec![Remark::Refusal(input.explain(error, text))],
            },
        })
    }

    /// Nothing is printed from here, so 18 digits may be taken as an SSCC unasked.
    fn find(&self, input: Input, text: &str) -> Result<Found, Error> {
        let found = input.read(text);
        let digits = text.chars().filter(|character| character.is_numeric()).count();
        if found.is_ok() || self.number.kind != Kind::Auto || digits != SSCC_DIGITS {
            return found;
        }
        let is_joined = matches!(found, Err(Error::JoinedAddOn { .. }));
        match Input::of(Kind::Sscc).read(text) {
            Ok(sscc) => Ok(sscc),
            Err(error @ Error::CheckDigit { .. }) if !is_joined => Err(error),
            Err(_) => found,
        }
    }
}

/// The digits of an SSCC that stands alone, or else the barcode as it is typed.
fn spelling(barcode: Barcode) -> String {
    match barcode {
        Barcode::Message(message) if message.kind() == Kind::Sscc => {
            message.fields().take(1).map(|field| field.value().to_owned()).collect()
        }
        _ => barcode.to_string(),
    }
}

fn sentence(found: &Found) -> String {
    let barcode = found.barcode;
    let added = if found.check_digit_added { ", with its check digit added" } else { "" };
    let verdict = format!("{}: valid {}{added}", on_one_line(spelling(barcode)), barcode.kind());
    let facts = match barcode {
        Barcode::Retail(symbol) => symbol_facts(symbol),
        Barcode::Message(message) => message_facts(message),
    };
    [vec![verdict], facts].concat().join("; ")
}

fn symbol_facts(symbol: Symbol) -> Vec<String> {
    let number = symbol.number();
    let mut facts = Vec::new();
    if number.kind().is_publication() {
        facts.push(format!("drawn as {}", number.symbology()));
    }
    facts.push(format!("prefix: {}", number.issuer().unwrap_or("not in our GS1 list")));
    facts.extend(symbol.price_code().map(|code| code.to_string()));
    let others = number.spellings().filter(|(_, text)| **text != number.to_string());
    let others: Vec<_> = others.map(|(form, text)| format!("{form} {text}")).collect();
    if !others.is_empty() {
        facts.push(format!("also {}", others.join(", ")));
    }
    facts
}

fn message_facts(message: Message) -> Vec<String> {
    let mut facts = Vec::new();
    if message.kind() == Kind::Sscc {
        facts.extend(message.as_joined_add_on().map(|symbol| {
            format!("or else the {} and add-on {symbol}, without the +", symbol.number().kind())
        }));
        facts.push(format!("drawn as {}, with --as sscc", message.symbology()));
    } else if message.kind() == Kind::Gs1_128 {
        facts.extend(message.fields().map(|field| {
            let identifier = field.identifier();
            format!("({identifier}) {}: {}", identifier.title(), field.meaning())
        }));
    } else {
        let count = message.data().len();
        facts.push(format!("{count} character{}", if count == 1 { "" } else { "s" }));
    }
    let modules = message.bar_widths().modules_with_quiet_zones();
    facts.push(format!("{modules} modules wide with its quiet zones"));
    facts
}

fn found_json(found: &Found, text: &str) -> Value {
    let mut object = json!({
        "input": text,
        "valid": true,
        "kind": found.barcode.kind().name(),
        "check_digit_added": found.check_digit_added,
    });
    let facts = match found.barcode {
        Barcode::Retail(symbol) => symbol_json(symbol),
        Barcode::Message(message) => message_json(message),
    };
    for (name, fact) in facts {
        object[name] = fact;
    }
    let warnings = found.warnings.iter();
    object["warnings"] = warnings.map(|w| json!({ "code": w.code, "text": w.text })).collect();
    object
}

fn symbol_json(symbol: Symbol) -> Vec<(&'static str, Value)> {
    let number = symbol.number();
    let spellings: Map<_, _> =
        number.spellings().map(|(form, text)| (form.name().into(), json!(*text))).collect();
    vec![
        ("number", json!(number.to_string())),
        ("symbology", json!(number.symbology().to_string())),
        ("issuer", json!(number.issuer())),
        ("spellings", json!(spellings)),
        ("add_on", json!(symbol.add_on().map(|add_on| add_on.to_string()))),
        ("price", json!(symbol.price().map(|price| price.to_string()))),
        ("add_on_meaning", json!(symbol.price_code().map(|code| code.to_string()))),
    ]
}

fn message_json(message: Message) -> Vec<(&'static str, Value)> {
    let fields = message.fields().map(|field| {
        json!({
            "identifier": field.identifier().as_str(),
            "title": field.identifier().title(),
            "value": field.value(),
            "meaning": field.meaning().to_string(),
        })
    });
    vec![
        ("number", json!(spelling(message.into()))),
        ("symbology", json!(message.symbology().to_string())),
        ("data", json!(message.data())),
        ("fields", fields.collect()),
        ("modules", json!(message.bar_widths().modules_with_quiet_zones())),
        ("other_reading", json!(message.as_joined_add_on().map(|symbol| symbol.to_string()))),
    ]
}

fn refusal_json(error: Error, input: Input, text: &str) -> Value {
    let readings = input.suggestions(text).map(|suggestion| {
        json!({
            "as": suggestion.kind.name(),
            "check_digit": suggestion.check_digit.name(),
            "number": suggestion.symbol.to_string(),
        })
    });
    let readings: Vec<_> = readings.collect();
    json!({
        "input": text,
        "valid": false,
        "code": error.code(),
        "problem": error.to_string(),
        "readings": readings,
    })
}
