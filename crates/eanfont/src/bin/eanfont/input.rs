//! One number or text from the user, as `encode`, `check` and `convert` read it.

use eanfont_map::{Barcode, CheckDigit, Error, Kind, Message, MessageError, Reader, Suggestion};

use crate::advice::{explain, options};
use crate::lines::Remark;
use crate::options::NumberOptions;
use crate::status::Usage;

/// Reads what the options describe, and words the refusals.
#[derive(Clone, Copy)]
pub struct Input {
    reader: Reader,
    is_part: bool,
}

/// A barcode, and what its user should know about it.
pub struct Found {
    pub barcode: Barcode,
    pub check_digit_added: bool,
    pub warnings: Vec<Warning>,
}

impl Found {
    pub fn remarks(&self) -> Vec<Remark> {
        self.warnings.iter().map(|warning| Remark::Warning(warning.text.clone())).collect()
    }
}

/// A warning from the library: its stable code, and its words.
pub struct Warning {
    pub code: &'static str,
    pub text: String,
}

impl Warning {
    fn new(code: &'static str, words: impl ToString) -> Self {
        Self { code, text: words.to_string() }
    }
}

impl Input {
    /// `is_part` reads GS1 data as one of several symbols on a label.
    pub fn new(number: &NumberOptions, is_part: bool) -> anyhow::Result<Self> {
        if is_part && number.kind != Kind::Gs1_128 {
            return Err(Usage("--part goes only with --as gs1-128".into()).into());
        }
        Ok(Self { reader: number.reader()?, is_part })
    }

    /// Reads one kind, with no other option.
    pub fn of(kind: Kind) -> Self {
        Self { reader: Reader::new(kind), is_part: false }
    }

    pub fn with(self, check_digit: CheckDigit) -> Self {
        Self { reader: self.reader.check_digit(check_digit), ..self }
    }

    pub fn read(&self, text: &str) -> Result<Found, Error> {
        if self.reader.kind().is_retail() {
            let reading = self.reader.read(text)?;
            let warning = reading.warning().map(|warning| Warning::new(warning.code(), warning));
            return Ok(Found {
                barcode: reading.symbol.into(),
                check_digit_added: reading.check_digit_added,
                warnings: Vec::from_iter(warning),
            });
        }
        let barcode = if self.is_part {
            Message::gs1_part(text)?.into()
        } else {
            self.reader.read_barcode(text)?
        };
        let warnings = match barcode {
            Barcode::Message(message) => {
                message.warnings().map(|warning| Warning::new(warning.code(), warning)).collect()
            }
            Barcode::Retail(_) => Vec::new(),
        };
        let check_digit_added = self.reader.adds_check_digit(text);
        Ok(Found { barcode, check_digit_added, warnings })
    }

    /// The product numbers that other options would read in refused `text`.
    pub fn suggestions(&self, text: &str) -> impl Iterator<Item = Suggestion> {
        self.reader.suggest(text).filter(|_| self.reader.kind().is_retail())
    }

    /// Why `text` was refused, and which options would read it.
    pub fn explain(&self, error: Error, text: &str) -> String {
        let sscc = |check_digit| Self::of(Kind::Sscc).with(check_digit).reader.read_barcode(text);
        match error {
            Error::Message(MessageError::Needs { .. }) => {
                format!("{error}, or use --part if another symbol on the label has it")
            }
            Error::Ambiguous { kind: Kind::Sscc } => {
                let readings = CheckDigit::ALL.iter().filter_map(|&choice| {
                    Some(format!("{} for {}", options(Kind::Sscc, choice), sscc(choice).ok()?))
                });
                format!("{error}. Use {}", readings.collect::<Vec<_>>().join(", or "))
            }
            _ if !self.reader.kind().is_retail() => error.to_string(),
            _ => match self.reader.suggest_code(error, text) {
                Some(Kind::Gs1_128) => format!("{error}. For GS1 data, use --as gs1-128"),
                Some(Kind::Sscc) => format!("{error}. For a pallet's number, use --as sscc"),
                Some(kind) => format!(
                    "{}. For a code of your own, use --as {}",
                    explain(error, &self.reader, text),
                    kind.name()
                ),
                None => explain(error, &self.reader, text),
            },
        }
    }
}
