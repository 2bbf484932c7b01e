//! `eanfont decode`

use crate::lines::{answer_each, on_one_line};
use crate::status::Status;

/// Read mapped text back as its number or data
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The texts, in any scheme [default: the lines of standard input]
    #[arg(value_name = "TEXT")]
    texts: Vec<String>,
}

const EXAMPLES: &str = "\
Examples:
  eanfont decode '9HSKCKB*bdeehg+'         9780201134476
  eanfont decode '9HSKCKB*bdeehg+[N\\P'     9780201134476+35
  eanfont decode 'ÌAB-Ç,BpÎ'               AB-1234";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        answer_each(&self.texts, |text| {
            eanfont::decode(text).map(on_one_line).map_err(|error| error.to_string())
        })
    }
}
