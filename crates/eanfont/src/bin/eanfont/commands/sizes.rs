//! `eanfont sizes`

use std::fmt::Write as _;
use std::path::PathBuf;

use eanfont::build::{Design, Preset, Printer};

use crate::input::font_file::FontFile;
use crate::options::one_of;
use crate::status::Status;
use crate::terminal::{say, tell};

/// List the point sizes at which a font prints best on your printer
#[derive(clap::Args)]
#[command(after_help = "Example:\n  eanfont sizes --dpi 203 --preset ean")]
pub struct Args {
    /// The printer's resolution
    #[arg(long, value_name = "N")]
    dpi: u16,

    /// One of the shipped fonts [default: all of them]
    #[arg(long, value_name = "NAME", conflicts_with = "font")]
    #[arg(ignore_case = true, value_parser = one_of(Preset::ALL, Preset::name))]
    preset: Option<Preset>,

    /// A font from eanfont build
    #[arg(long, value_name = "FILE")]
    font: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let designs: Vec<Design> = match (&self.font, self.preset) {
            (Some(path), _) => vec![FontFile::read(path)?.design],
            (None, Some(preset)) => vec![preset.into()],
            (None, None) => Preset::ALL.iter().map(|&preset| preset.into()).collect(),
        };
        let mut report = String::new();
        for design in &designs {
            writeln!(report, "{} at {} dpi", design.family(), self.dpi)?;
            let sizes = eanfont::sizes(design, self.dpi)?;
            if sizes.is_empty() {
                writeln!(report, "  no size in the allowed range has enough whole dots")?;
            }
            for size in sizes {
                write!(report, "{:>7} pt   module {}", size.points, size.whole_dots)?;
                size.magnification.iter().try_for_each(|share| write!(report, ", {share:.0} %"))?;
                writeln!(report, "{}", if size.suits_access() { "" } else { "   not in Access" })?;
            }
        }
        say(report)?;
        tell("For other sizes, build a font for this printer: eanfont build --help");
        Ok(Status::Done)
    }
}

/// The same in one sentence, if any size suits.
pub fn advice(design: &Design, printer: Printer) -> Option<String> {
    let sizes: Vec<_> = design.sizes_for(printer).iter().map(|s| s.points.to_string()).collect();
    (!sizes.is_empty())
        .then(|| format!("{} suits this printer at {} pt", design.family(), sizes.join(", ")))
}
