//! `eanfont build`

use std::path::{Path, PathBuf};

use anyhow::Context;
use eanfont::build::{Design, Error, Face, Length, Order, Preset, Size, Spec};
use eanfont::{BuildOptions, Built};

use super::sizes;
use crate::input::files;
use crate::input::font_file::FontFile;
use crate::options::one_of;
use crate::output::{Force, Output, Outputs};
use crate::status::{Status, Usage, quoted};
use crate::terminal::{say, tell};

const SPEC_LIMIT: u64 = 64 * 1024;

/// Build a font: a shipped one, or one made to order
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// The font to start from [default: classic, or with --dpi ean]
    #[arg(long, value_name = "NAME", conflicts_with = "spec")]
    #[arg(ignore_case = true, value_parser = one_of(Preset::ALL, Preset::name))]
    preset: Option<Preset>,

    /// A TOML spec to start from; the options below override it
    #[arg(long, value_name = "FILE")]
    spec: Option<PathBuf>,

    /// The name in font menus [default: the preset's, with a code if the font is changed]
    #[arg(long, value_name = "NAME")]
    family: Option<String>,

    /// The point size at which you will set the font; or, with %, the magnification that it prints
    /// [default: a point size at which a spreadsheet's automatic rows fit]
    #[arg(long, value_name = "PT|N%")]
    size: Option<Size>,

    /// The width of the narrowest bar at that point size, or a magnification
    #[arg(long, value_name = "LEN|N%", allow_hyphen_values = true)]
    #[arg(value_parser = Size::parse_module)]
    module: Option<Size>,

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
  eanfont build --preset ean --size 80%           The smallest that GS1 allows
  eanfont build --preset upc --dpi 203            For a thermal label printer
  eanfont build --preset code128-text --height 15 Code 128 with shorter bars
  eanfont build --spec cover.toml --all-faces -o cover.woff2";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let named = self.output.as_deref().filter(|path| !path.is_dir());
        let ending = named.map_or(Ok("ttf"), |file| files::ending(file, &["ttf", "woff2"]))?;
        let any_size = self.spec.is_some() && !self.changes_size();
        let options =
            BuildOptions { woff2: ending == "woff2", all_faces: self.all_faces, any_size };
        let Built { design, faces } = eanfont::build(&self.spec()?, options)?;

        let (mut report, mut set) = (format!("{design}\n"), Vec::new());
        let mut outputs = Outputs::new(&self.force, &self.spec);
        for file in faces {
            let path = match named {
                Some(regular) => beside(regular, file.face, ending),
                None => self.output.clone().unwrap_or_default().join(&file.name),
            };
            set.push((outputs.claim(&path)?, file.bytes));
            if named.is_none() {
                keep_other_family(&path, &design)?;
            }
            report += &format!("Wrote:      {}\n", path.display());
        }
        Output::write_set(set)?;
        say(report + &self.advice(&design))?;
        if let Err(error) = design.check_readable(&design.preset().sample().symbol) {
            tell(format_args!("warning: at the size that this spec gives, {error}"));
        }
        design.warnings().iter().for_each(|warning| tell(format_args!("warning: {warning}")));
        Ok(Status::Done)
    }

    fn changes_size(&self) -> bool {
        let (size, length) = (self.size.or(self.module), self.height.or(self.reduction));
        size.is_some() || length.is_some() || self.dpi.is_some()
    }

    /// The report's last lines: a text to try, and other fonts that may be what was meant.
    fn advice(&self, design: &Design) -> String {
        let (sample, family, points) = (design.preset().sample(), design.family(), design.size());
        let mut lines = format!(
            "Try it:     {} becomes {}\n            \
             Install the font, and set that text in {family} at {points} pt\n",
            sample.given, sample.text
        );
        if let Some(Size::Points(points)) = self.size {
            lines += &format!(
                "Note:       --size {points} was taken as points; a magnification ends in %\n"
            );
        }
        if design.is_shipped() && design.preset() == Preset::Classic {
            lines += "Also:       --preset ean has GS1's full height, for new documents\n";
        }
        let shipped = design.preset().into();
        if let Some(advice) = design.printer().and_then(|it| sizes::advice(&shipped, it)) {
            lines += &format!("Also:       the shipped {advice}\n");
        }
        lines
    }

    fn spec(&self) -> anyhow::Result<Spec> {
        let order = Order {
            family: self.family.clone(),
            size: self.size,
            module: self.module,
            height: self.height,
            reduction: self.reduction,
            dpi: self.dpi,
            text: self.no_text.then_some(false),
            correction: self.no_correction.then_some(false),
            quiet_mark: self.quiet_mark.then_some(true),
        };
        let spec = match &self.spec {
            Some(path) => order.applied_to(read_spec(path)?),
            None => order.spec(self.preset),
        };
        if spec == Err(Error::TwoModules) {
            let remedy = "--size with % and --module both set the narrowest bar; leave one out";
            return Err(Usage(remedy.into()).into());
        }
        Ok(spec?)
    }
}

/// The file of `face`, where the user has named that of the regular face.
fn beside(regular: &Path, face: Face, ending: &str) -> PathBuf {
    if face == Face::Regular {
        return regular.to_owned();
    }
    let stem = regular.file_stem().unwrap_or_default().to_string_lossy();
    regular.with_file_name(format!("{}.{ending}", face.file_stem(&stem)))
}

/// "Shelf A" and "ShelfA" have one default name for their files.
fn keep_other_family(path: &Path, design: &Design) -> anyhow::Result<()> {
    let earlier = path.is_file().then(|| FontFile::read(path).ok()).flatten();
    if let Some(other) = earlier.filter(|font| font.design.family() != design.family()) {
        anyhow::bail!(
            "{} is there already, with the family {}; choose another --family, or name a file \
             with -o",
            path.display(),
            quoted(other.design.family())
        );
    }
    Ok(())
}

fn read_spec(path: &Path) -> anyhow::Result<Spec> {
    let text = files::read_text(path, "spec", SPEC_LIMIT)?;
    Spec::from_toml(&text).with_context(|| path.display().to_string())
}
