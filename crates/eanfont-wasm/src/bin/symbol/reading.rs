//! One typed number: its barcode, or why it has none and what else it could be.

use eanfont::build::{Design, Preset};
use eanfont::labels::with_price;
use eanfont::map::gs1::Domain;
use eanfont::map::symbology::code39::Spelling;
use eanfont::map::{self, Advice, CheckDigit, Kind, Reader, Setting};
use eanfont_wasm::{Problem, given, parsed, scheme, takes_text};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Typed {
    pub text: String,
    kind: String,
    check_digit: String,
    with_suspects: bool,
    full_ascii: String,
    check_character: bool,
    /// Whether the barcode text of a Code 128 draws its text too.
    with_text: bool,
    /// A book's price, which becomes its add-on.
    pub price: String,
    domain: String,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "state", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Answer {
    Refused { reason: String, remedies: Vec<Remedy> },
    Found(Found),
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Found {
    facts: Vec<Fact>,
    warnings: Vec<String>,
    is_publication: bool,
    /// The ISBN, if it is a book's and so takes a price.
    isbn: Option<String>,
    takes_text: bool,
    takes_beside: bool,
    is_square: bool,
    /// The text that draws it in `family`, which is of the standard size at `points`.
    text: String,
    family: &'static str,
    points: f64,
}

#[derive(Serialize, Tsify)]
pub struct Fact {
    term: String,
    value: String,
}

/// Settings that would read the refused number.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Remedy {
    label: String,
    kind: &'static str,
    check_digit: &'static str,
    with_suspects: bool,
    full_ascii: String,
}

impl Typed {
    pub fn reader(&self) -> Result<Reader, Problem> {
        let reader = Reader::new(parsed("kind", &self.kind)?.unwrap_or(Kind::Auto));
        let reader = reader.check_digit(parsed::<CheckDigit>("checkDigit", &self.check_digit)?);
        let domain = if reader.kind() == Kind::DigitalLink { self.domain()? } else { None };
        let full_ascii = parsed("fullAscii", &self.full_ascii)?;
        let code39 = Spelling { full_ascii, check_character: self.check_character };
        Ok(reader.with_suspects(self.with_suspects).domain(domain).code39(code39))
    }

    pub fn domain(&self) -> Result<Option<Domain>, Problem> {
        parsed("domain", &self.domain)
    }

    pub fn answer(&self) -> Result<Answer, Problem> {
        let reader = self.reader()?;
        let reading = match eanfont::read(&self.text, reader) {
            Ok(reading) => reading,
            Err(advice) => return Ok(refused(reader, &advice)),
        };
        let added = format!("a check digit was added, giving {}", reading.symbol);
        let added = reading.check_digit_added.then_some(added);
        let symbol = match given(&self.price) {
            Some(price) => {
                with_price(reading.symbol, price).map_err(|it| Problem::at("price", it))?
            }
            None => reading.symbol,
        };
        let scheme = scheme(self.with_text);
        let (kind, preset) = (symbol.kind(), Preset::for_text(symbol.kind(), scheme));
        let own = Fact { term: kind.to_string(), value: symbol.to_string() };
        let facts =
            symbol.facts().into_iter().map(|map::Fact { term, value }| Fact { term, value });
        Ok(Answer::Found(Found {
            facts: [own].into_iter().chain(facts).collect(),
            warnings: added.into_iter().chain(reading.warning.map(|it| it.to_string())).collect(),
            is_publication: kind.is_publication(),
            isbn: symbol.number().filter(|_| kind == Kind::Isbn).map(|it| it.to_string()),
            takes_text: takes_text(preset),
            takes_beside: kind.takes_beside(),
            is_square: kind.symbology().is_2d(),
            text: symbol.text(scheme)?.to_string(),
            family: preset.family(),
            points: Design::from(preset).size(),
        }))
    }
}

/// Each remedy is a button, so the reason names none.
fn refused(reader: Reader, advice: &Advice) -> Answer {
    let remedies = advice.remedies.iter().filter_map(|map::Remedy { setting, symbol }| {
        let (kind, choice, label) = match *setting {
            Setting::Read(kind, choice @ Some(CheckDigit::Add)) => {
                (kind, choice, format!("Read as {kind} {symbol}, adding the check digit"))
            }
            Setting::Read(kind, choice) => (kind, choice, format!("Read as {kind} {symbol}")),
            Setting::WithSuspects => {
                (reader.kind(), None, format!("I mean the {} {symbol}", symbol.kind()))
            }
            Setting::FullAscii(true) => {
                (reader.kind(), None, "My scanner is set for Full ASCII".into())
            }
            Setting::FullAscii(false) => (reader.kind(), None, "My scanner is a plain one".into()),
            Setting::Part => return None,
        };
        let full_ascii = if let Setting::FullAscii(is_set) = setting {
            is_set.to_string()
        } else {
            String::new()
        };
        Some(Remedy {
            label,
            kind: kind.name(),
            check_digit: choice.map_or("", CheckDigit::name),
            with_suspects: *setting == Setting::WithSuspects,
            full_ascii,
        })
    });
    Answer::Refused { reason: advice.worded(|_| None), remedies: remedies.collect() }
}
