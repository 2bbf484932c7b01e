//! `eanfont proof`

use std::fmt::Write;
use std::path::PathBuf;

use eanfont::labels::{ProofError, SampleFont, Stock};

use super::sizes;
use crate::input::files;
use crate::input::font_file::FontFile;
use crate::output::{Force, Outputs};
use crate::status::{Status, Usage};
use crate::terminal::say;

/// Write a test page of sizes and reductions, to print and scan
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A font from eanfont build [default: Eanfont EAN]
    #[arg(long, value_name = "FILE")]
    font: Option<PathBuf>,

    /// The printer's resolution: try only whole dots [default: the one that the font is built for]
    #[arg(long, value_name = "N")]
    dpi: Option<u16>,

    /// Put one symbol on each label: a maker's code, or a roll's size such as 50x30 [default: a
    /// page of A4 or Letter]
    #[arg(long, value_name = "NAME|WxH")]
    stock: Option<Stock>,

    /// A .pdf file
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    #[command(flatten)]
    force: Force,
}

const EXAMPLES: &str = "\
Examples:
  eanfont proof -o proof.pdf
  eanfont proof --stock 50x30 --dpi 203 -o proof.pdf";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        files::ending(&self.output, &["pdf"])?;
        let output = Outputs::new(&self.force, &self.font).claim(&self.output)?;
        let font = self.font.as_deref().map(FontFile::read).transpose()?.map(|font| font.bytes);
        let printed = eanfont::proof(font, self.dpi, self.stock).map_err(|error| match error {
            ProofError::NeedsDpi(_) => Usage(format!("{error}; give it with --dpi")).into(),
            ProofError::Design(_) | ProofError::NothingFits => anyhow::Error::from(error),
        })?;
        output.write(&printed.pdf)?;

        let mut out = String::new();
        let path = self.output.display();
        writeln!(out, "Wrote {path}. Print it at actual size, and scan each symbol.")?;
        for sample in &printed.samples {
            write!(out, "  {}  ", sample.symbol)?;
            match &sample.font {
                SampleFont::SetAt(size) => writeln!(out, "this font at {size:.1} pt")?,
                SampleFont::Build(spec) => writeln!(out, "{}", spec.command().join(" "))?,
            }
        }
        if let Some(advice) = printed.printer.and_then(|it| sizes::advice(&printed.design, it)) {
            writeln!(out, "{advice}.")?;
        }
        say(out)?;
        Ok(Status::Done)
    }
}
