//! `eanfont build`

use std::path::{Path, PathBuf};

use anyhow::Context;
use eanfont_build::{Design, Face, Length, Preset, Printer, Spec};

use super::sizes;
use crate::files;
use crate::font_file::{FontFile, shipped};
use crate::options::one_of;
use crate::outputs::{Force, Output, Outputs};
use crate::status::{Status, quoted};
use crate::terminal::{say, tell};

const SPEC_LIMIT: u64 = 64 * 1024;

/// Build a font: a shipped one, or one made to order
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// The font to start from [default: classic]
    #[arg(long, value_name = "NAME", conflicts_with = "spec")]
    #[arg(ignore_case = true, value_parser = one_of(Preset::ALL, Preset::name))]
    preset: Option<Preset>,

    /// A TOML spec to start from; the options below override it
    #[arg(long, value_name = "FILE")]
    spec: Option<PathBuf>,

    /// The name in font menus [default: the preset's, with a code if the font is changed]
    #[arg(long, value_name = "NAME")]
    family: Option<String>,

    /// The point size at which you will set the font
    #[arg(long, value_name = "PT", value_parser = crate::options::points)]
    size: Option<f64>,

    /// The width of the narrowest bar at that size
    #[arg(long, value_name = "LEN", allow_hyphen_values = true)]
    module: Option<Length>,

    /// The height of the bars at that size [default: the standard's for the module]
    #[arg(long, value_name = "LEN", allow_hyphen_values = true)]
    height: Option<Length>,

    /// What each bar loses at that size, to make up for ink spread
    #[arg(long, value_name = "LEN", allow_hyphen_values = true)]
    reduction: Option<Length>,

    /// The printer's resolution: make the module and the reduction whole dots
    #[arg(long, value_name = "N")]
    dpi: Option<u16>,

    /// Leave out the text beneath the bars
    #[arg(long)]
    no_text: bool,

    /// Leave out the standard's X/13 correction of the digits 1, 2, 7 and 8
    #[arg(long)]
    no_correction: bool,

    /// Mark the right quiet zone with >
    #[arg(long)]
    quiet_mark: bool,

    /// Also write the Bold, Italic and Bold Italic faces
    #[arg(long)]
    all_faces: bool,

    /// A .ttf or .woff2 file, or a folder [default: the font's own name, in this folder]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    force: Force,
}

const EXAMPLES: &str = "\
LEN is millimetres, or has its unit: 0.33mm, 13mil, 0.9in.

Examples:
  eanfont build                                   Write the classic EAN13.ttf
  eanfont build --preset ean --height 12 --family 'Shelf Label'
  eanfont build --preset upc --dpi 203            For a thermal label printer
  eanfont build --preset code128 --height 15      Code 128 with shorter bars
  eanfont build --spec cover.toml --all-faces -o cover.woff2";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let spec = self.spec()?;
        let design = Design::new(&spec)?;
        let default_name = format!("{}.ttf", design.file_stem(Face::Regular));
        let regular = match &self.output {
            Some(folder) if folder.is_dir() => folder.join(default_name),
            Some(file) => file.clone(),
            None => default_name.into(),
        };
        let ending = files::ending(&regular, &["ttf", "woff2"])?;
        let bytes = if ending == "ttf" { Design::ttf } else { Design::woff2 };

        let stem = regular.file_stem().unwrap_or_default().to_string_lossy();
        let faces = if self.all_faces { Face::ALL } else { &[Face::Regular] };
        let is_named = self.output.as_ref() == Some(&regular);
        let (mut report, mut set) = (format!("{design}\n"), Vec::new());
        let mut outputs = Outputs::new(&self.force, &self.spec);
        for &face in faces {
            let path = match face {
                Face::Regular => regular.clone(),
                _ => regular.with_file_name(format!("{}.{ending}", face.file_stem(&stem))),
            };
            let output = outputs.claim(&path)?;
            // "Shelf A" and "ShelfA" have one default name.
            let earlier = path.is_file().then(|| FontFile::read(&path).ok()).flatten();
            if let Some(font) =
                earlier.filter(|f| !is_named && f.design.family() != design.family())
            {
                anyhow::bail!(
                    "{} is there already, with the family {}; choose another --family, or name a \
                     file with -o",
                    path.display(),
                    quoted(font.design.family())
                );
            }
            report += &format!("Wrote:      {}\n", path.display());
            set.push((output, bytes(&design, face)));
        }
        Output::write_set(set)?;
        let printer = spec.dpi.map(Printer::new).transpose()?;
        if let Some(advice) = printer.and_then(|p| sizes::advice(&shipped(spec.preset), p)) {
            report += &format!("Also:       the shipped {advice}\n");
        }
        say(report)?;
        design.warnings().iter().for_each(|warning| tell(format_args!("warning: {warning}")));
        Ok(Status::Done)
    }

    fn spec(&self) -> anyhow::Result<Spec> {
        let mut spec = match &self.spec {
            Some(path) => read_spec(path)?,
            None => self.preset.unwrap_or_default().into(),
        };
        spec.family = self.family.clone().or(spec.family);
        spec.size = self.size.or(spec.size);
        spec.module = self.module.or(spec.module);
        spec.height = self.height.or(spec.height);
        spec.reduction = self.reduction.or(spec.reduction);
        spec.dpi = self.dpi.or(spec.dpi);
        spec.text = self.no_text.then_some(false).or(spec.text);
        spec.correction = self.no_correction.then_some(false).or(spec.correction);
        spec.quiet_mark = self.quiet_mark.then_some(true).or(spec.quiet_mark);
        Ok(spec)
    }
}

fn read_spec(path: &Path) -> anyhow::Result<Spec> {
    let text = files::read_text(path, "spec", SPEC_LIMIT)?;
    Spec::from_toml(&text).with_context(|| path.display().to_string())
}
