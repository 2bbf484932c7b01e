//! `eanfont draw`

mod folder;

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use eanfont_build::Length;
use eanfont_labels::{Artist, Artwork, Ink, PictureFormat, with_price};
use eanfont_map::{AddOn, Symbol};

use crate::advice::explain;
use crate::files;
use crate::font_file::FontFile;
use crate::list_file::ListOptions;
use crate::options::{self, one_of};
use crate::outputs::{Force, Outputs};
use crate::status::{Status, Usage, quoted};
use crate::terminal::{Data, say, shows_output, tell};

/// Draw a symbol at true size, as an SVG, PDF, EPS or PNG that needs no font
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The number, with any add-on after +; or the text of a Code 128 or a Code 39
    #[arg(value_name = "NUMBER", required_unless_present = "list")]
    text: Option<String>,

    /// Draw every barcode of a product list, each as a file in the folder -o
    #[arg(long, value_name = "FILE", requires = "format")]
    #[arg(conflicts_with_all = ["text", "part", "add_on", "price"])]
    list: Option<PathBuf>,

    #[command(flatten)]
    reading: ListOptions,

    /// GS1 data is one of several symbols on a label, and may need a field of another
    #[arg(long)]
    part: bool,

    /// A 2- or 5-digit add-on
    #[arg(long, value_name = "DIGITS")]
    add_on: Option<String>,

    /// A book's price, such as "USD 24.95", for its add-on
    #[arg(long, value_name = "PRICE")]
    price: Option<String>,

    /// An .svg, .pdf, .eps or .png file, or - for standard output; with --list, a folder
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    /// The kind of file [default: by the ending of -o]
    #[arg(long, value_name = "NAME")]
    #[arg(ignore_case = true, value_parser = one_of(PictureFormat::ALL, PictureFormat::name))]
    format: Option<PictureFormat>,

    #[command(flatten)]
    force: Force,

    #[command(flatten)]
    artwork: ArtworkOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Size and look")]
struct ArtworkOptions {
    /// A font from eanfont build [default: the shipped one for the symbol]
    #[arg(long, value_name = "FILE")]
    font: Option<PathBuf>,

    /// The point size [default: the font's own; for EAN and UPC, 100 is 100 %]
    #[arg(long, value_name = "PT", value_parser = options::points)]
    size: Option<f64>,

    /// The width of the narrowest bar, whatever the size
    #[arg(long, value_name = "LEN", allow_hyphen_values = true)]
    module: Option<Length>,

    /// The height of the bars [default: the standard's for the module]
    #[arg(long, value_name = "LEN", allow_hyphen_values = true)]
    height: Option<Length>,

    /// What each bar loses, to make up for ink spread
    #[arg(long, value_name = "LEN", allow_hyphen_values = true)]
    reduction: Option<Length>,

    /// The printer's resolution: make every bar whole dots [default for a PNG: about 600]
    #[arg(long, value_name = "N")]
    dpi: Option<u16>,

    /// Mark the right quiet zone with >; a UPC has a numeral there, and an ITF-14 its frame
    #[arg(long)]
    quiet_mark: bool,

    /// Leave out the numerals
    #[arg(long)]
    no_text: bool,

    /// Set the hyphenated ISBN, ISSN or ISMN above the bars
    #[arg(long)]
    book: bool,

    /// For a press: black on the K plate alone, in a PDF or an EPS
    #[arg(long)]
    cmyk: bool,
}

const EXAMPLES: &str = "\
LEN is millimetres, or has its unit: 0.33mm, 13mil, 0.9in.

Examples:
  eanfont draw 9780201134476 --book --price \"USD 24.95\" --quiet-mark --cmyk -o cover.pdf
  eanfont draw 036000291452 --size 80 -o label.svg
  eanfont draw AB-1234 --as code128 --dpi 203 -o shelf.png
  eanfont draw --list products.xlsx --format png -o pictures";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        match (&self.text, &self.list, self.format) {
            (Some(text), ..) => self.draw_one(text),
            (None, Some(list), Some(format)) => self.draw_list(list, format),
            _ => unreachable!("clap asks for a number, or for a list and a format"),
        }
    }

    fn draw_list(&self, list: &Path, format: PictureFormat) -> anyhow::Result<Status> {
        if self.output == Path::new("-") {
            return Err(Usage("--list writes many files; give -o a folder".into()).into());
        }
        let artist = Artist::new(self.artwork.artwork(format)?, format);
        let options = self.reading.options()?;
        let inputs = self.artwork.font.as_deref().into_iter().chain([list]);
        let outputs = Outputs::new(&self.force, inputs);
        let job = folder::Job { list, options, format, folder: &self.output };
        job.run(artist, outputs)
    }

    fn draw_one(&self, text: &str) -> anyhow::Result<Status> {
        let ListOptions { column, add_on_column, sheet, encoding, skip_blank, .. } = &self.reading;
        let picks_cells = [column, add_on_column, sheet].iter().any(|pick| pick.is_some());
        if picks_cells || encoding.is_some() || *skip_blank || self.reading.with_suspects {
            let remedy = "the options that read a list go with --list FILE, in place of the number";
            return Err(Usage(remedy.into()).into());
        }
        let is_piped = self.output == Path::new("-");
        let format = if is_piped { self.piped_format()? } else { self.file_format()? };
        let mut artist = Artist::new(self.artwork.artwork(format)?, format);
        let barcode = self.barcode(text)?;
        let picture = artist.draw(&barcode, text)?;

        if is_piped {
            Data::print(&picture.bytes)?;
        } else {
            let output = Outputs::new(&self.force, &self.artwork.font).claim(&self.output)?;
            output.write(&picture.bytes)?;
            let (path, [width, height]) = (self.output.display(), picture.size);
            let dpi = picture.dpi.filter(|_| format == PictureFormat::Png);
            let dpi = dpi.map(|dpi| format!(" at {dpi} dpi")).unwrap_or_default();
            let title = &picture.title;
            say(format_args!("Wrote {path}: {title}, {width:.2} × {height:.2} mm{dpi}\n"))?;
        }
        picture.warnings.iter().for_each(|warning| tell(format_args!("warning: {warning}")));
        Ok(Status::Done)
    }

    fn piped_format(&self) -> Result<PictureFormat, Usage> {
        let format = self.format.ok_or(Usage("-o - needs --format svg, pdf, eps or png".into()))?;
        if matches!(format, PictureFormat::Pdf | PictureFormat::Png) && shows_output() {
            let name = format.name();
            return Err(Usage(format!("a {name} file is not for a terminal; give -o FILE.{name}")));
        }
        Ok(format)
    }

    fn file_format(&self) -> Result<PictureFormat, Usage> {
        let names = Vec::from_iter(PictureFormat::ALL.iter().map(|format| format.name()));
        let by_ending = files::ending(&self.output, &names).map(|ending| {
            PictureFormat::ALL[names.iter().position(|name| *name == ending).unwrap_or_default()]
        });
        match (self.format, by_ending) {
            (Some(asked), Ok(ending)) if asked != ending => Err(Usage(format!(
                "--format is {}, but {} ends in .{}; change one of them",
                asked.name(),
                self.output.display(),
                ending.name()
            ))),
            (Some(asked), _) => Ok(asked),
            (None, by_ending) => by_ending,
        }
    }

    fn barcode(&self, text: &str) -> anyhow::Result<Symbol> {
        let reader = self.reading.number.reader()?.part(self.part);
        let refused = |advice| anyhow!("{}: {}", quoted(text), explain(&advice));
        let reader = reader.with_suspects(self.reading.with_suspects);
        let reading = eanfont::read(text, reader).map_err(refused)?;
        reading.warning.iter().for_each(|warning| tell(format_args!("warning: {warning}")));
        let mut symbol = reading.symbol;
        if let Some(add_on) = &self.add_on {
            let joined = add_on.parse::<AddOn>().and_then(|add_on| symbol.with_add_on(add_on));
            symbol = joined.map_err(|error| anyhow!("--add-on {}: {error}", quoted(add_on)))?;
        }
        if let Some(price) = &self.price {
            symbol =
                with_price(symbol, price).map_err(|error| anyhow!("{}: {error}", quoted(price)))?;
        }
        Ok(symbol)
    }
}

impl ArtworkOptions {
    fn artwork(&self, format: PictureFormat) -> anyhow::Result<Artwork> {
        if self.cmyk && !format.has_plates() {
            let name = format.name();
            return Err(
                Usage(format!("{name} files have no plates; --cmyk needs .pdf or .eps")).into()
            );
        }
        Ok(Artwork {
            font: self.font.as_deref().map(FontFile::read).transpose()?.map(|font| font.spec),
            size: self.size,
            module: self.module,
            height: self.height,
            reduction: self.reduction,
            dpi: self.dpi,
            quiet_mark: self.quiet_mark,
            no_text: self.no_text,
            book: self.book,
            ink: if self.cmyk { Ink::Cmyk } else { Ink::Grey },
        })
    }
}
