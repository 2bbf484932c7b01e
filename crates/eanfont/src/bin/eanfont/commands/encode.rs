//! `eanfont encode`

use eanfont_map::{AddOn, Barcode, CheckDigit, Error, Kind};

use crate::input::Input;
use crate::lines::{Answer, Remark, answer_each};
use crate::options::{NumberOptions, PartOption, SchemeOption};
use crate::status::{Status, Usage, quoted};

/// Map numbers, codes and GS1 data to the text that the fonts draw
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("kind", |kind| kind.default_value("ean13")))]
pub struct Args {
    #[command(flatten)]
    number: NumberOptions,

    /// A 2- or 5-digit add-on for every number
    #[arg(long, value_name = "DIGITS")]
    add_on: Option<String>,

    #[command(flatten)]
    label: PartOption,

    #[command(flatten)]
    spelling: SchemeOption,

    /// The numbers or codes [default: the lines of standard input]
    #[arg(value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
}

const EXAMPLES: &str = "\
Examples:
  eanfont encode 978020113447                     9HSKCKB*bdeehg+
  eanfont encode --as upca 036000291452           ÄDGAAA*cjbefâ
  eanfont encode --as isbn --add-on 52495 0-306-40615-2
  eanfont encode --as code128 AB-1234
  eanfont encode --as gs1-128 \"(01)14006381333938(17)271231\"
  eanfont encode --check-digit verify < numbers.txt";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let input = Input::new(&self.number, self.label.part)?;
        if self.add_on.is_some() && !self.number.kind.is_retail() {
            return Err(Usage("--add-on goes only with an EAN-13 or a UPC".into()).into());
        }
        let add_on = self.add_on.as_deref().map(|text| {
            text.parse::<AddOn>().map_err(|error| format!("--add-on {}: {error}", quoted(text)))
        });
        let add_on = add_on.transpose();
        answer_each(&self.numbers, |text| {
            let add_on = match &add_on {
                Ok(add_on) => *add_on,
                Err(reason) => return Answer::from(Err(reason.clone())),
            };
            let encoded = read(input, text).and_then(|(barcode, remarks)| {
                let barcode = match (barcode, add_on) {
                    (Barcode::Retail(symbol), Some(add_on)) => symbol.with_add_on(add_on)?.into(),
                    _ => barcode,
                };
                Ok(Answer {
                    line: barcode.text(self.spelling.scheme)?.as_str().to_owned(),
                    remarks,
                })
            });
            encoded.unwrap_or_else(|error| Err(input.explain(error, text)).into())
        })
    }
}

/// Reads by the classic's contract: 12 digits as an EAN-13, and 7 as an EAN-8, always get a check
/// digit. Where they could be a complete number, a warning comes with the symbol.
fn read(input: Input, text: &str) -> Result<(Barcode, Vec<Remark>), Error> {
    match input.read(text) {
        Err(Error::Ambiguous { kind: kind @ (Kind::Ean13 | Kind::Ean8) }) => {
            let barcode = input.with(CheckDigit::Add).read(text)?.barcode;
            let whole = if kind == Kind::Ean13 { "UPC-A" } else { "EAN-8 that lost its zero" };
            let warning = format!(
                "encoded as {barcode}, with a check digit added, but it is also a valid {whole}. \
                 If that is what it is, use --check-digit verify; if not, --check-digit add"
            );
            Ok((barcode, vec![Remark::Warning(warning)]))
        }
        other => other.map(|found| (found.barcode, found.remarks())),
    }
}
