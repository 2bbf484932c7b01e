//! `eanfont convert`

use eanfont_map::{Barcode, Form, Kind, Symbol};

use crate::input::Input;
use crate::lines::{Answer, answer_each};
use crate::options::{NumberOptions, one_of};
use crate::status::{Status, Usage};

/// Write numbers in another form
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form to write
    #[arg(long, value_name = "FORM", ignore_case = true)]
    #[arg(value_parser = one_of(Form::ALL, Form::name))]
    to: Form,

    #[command(flatten)]
    number: NumberOptions,

    /// A carton's first digit: 1 to 8, or 9 for variable measure [default: 1]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=9))]
    indicator: Option<u8>,

    /// The numbers [default: the lines of standard input]
    #[arg(value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
}

const EXAMPLES: &str = "\
Examples:
  eanfont convert --to ean13 0-07-042585-X                 9780070425859
  eanfont convert --to upca --as upce 04252614             042100005264
  eanfont convert --to carton --indicator 1 50285549       10000050285546
  eanfont convert --to ean13 --as gs1-128 '(01)04006381333931(10)A7'";

const NO_PRODUCT: &str = "it holds no product number, which would stand in (01), (02) or (03)";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let kind = self.number.kind;
        if !kind.is_retail() && kind != Kind::Gs1_128 {
            let advice = format!("--as {} has no other form; use `eanfont encode`", kind.name());
            return Err(Usage(advice).into());
        }
        // Only the product's number is wanted, so what its fields need elsewhere does not matter.
        let input = Input::new(&self.number, kind == Kind::Gs1_128)?;
        let form = match (self.to, self.indicator) {
            (form, None) => form,
            (Form::Carton(_), Some(indicator)) => Form::Carton(indicator),
            _ => return Err(Usage("--indicator goes only with --to carton".into()).into()),
        };
        answer_each(&self.numbers, |text| {
            convert(input, text, form).unwrap_or_else(|reason| Err(reason).into())
        })
    }
}

fn convert(input: Input, text: &str, form: Form) -> Result<Answer, String> {
    let explain = |error| input.explain(error, text);
    let found = input.read(text).map_err(explain)?;
    let (symbol, remarks) = match found.barcode {
        Barcode::Retail(symbol) => (symbol, found.remarks()),
        Barcode::Message(message) => (Symbol::from(message.product().ok_or(NO_PRODUCT)?), vec![]),
    };
    Ok(Answer { line: symbol.convert(form).map_err(explain)?.to_string(), remarks })
}
