//! `eanfont proof`

use std::fmt::Write;
use std::path::PathBuf;

use eanfont_build::{Design, Preset, Printer};
use eanfont_labels::{Proof, ProofError, SampleFont, Stock};

use super::sizes;
use crate::files;
use crate::font_file::FontFile;
use crate::outputs::{Force, Outputs};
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
        let mut proof = Proof::default();
        (proof.font, proof.dpi, proof.stock) = (Preset::Ean.into(), self.dpi, self.stock);
        if let Some(path) = &self.font {
            let font = FontFile::read(path)?;
            (proof.font, proof.file) = (font.spec, Some(font.bytes));
        }
        let printed = proof.print().map_err(|error| match error {
            ProofError::NeedsDpi { .. } => Usage(format!("{error}; give it with --dpi")).into(),
            _ => anyhow::Error::from(error),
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
        let printer = self.dpi.or(proof.font.dpi).map(Printer::new).transpose()?;
        let design = Design::new(&proof.font)?;
        if let Some(advice) = printer.and_then(|printer| sizes::advice(&design, printer)) {
            writeln!(out, "{advice}.")?;
        }
        say(out)?;
        Ok(Status::Done)
    }
}
