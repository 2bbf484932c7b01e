//! One symbol as a picture.

use eanfont::build::{Design, Preset, Size};
use eanfont::labels::{Artwork, ArtworkError, FileNames, Ink, Picture, PictureFormat};
use eanfont::map::Kind;
use eanfont::{DrawError, DrawOptions, Drawn};
use eanfont_wasm::{BuiltSize, Download, Problem, SizeForm, given, parsed, size_problem};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use tsify::Tsify;

use crate::reading::Typed;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PictureRequest {
    entry: Typed,
    size: SizeForm,
    /// Whether a publication gets its number above the bars.
    book: bool,
    /// The kind of the 2D symbol that an EAN or a UPC gets.
    beside: String,
    quiet_mark: bool,
    no_text: bool,
    cmyk: bool,
}

/// Lengths are millimetres.
#[derive(Serialize, Tsify)]
pub struct Preview {
    svg: ByteBuf,
    title: String,
    width: f64,
    height: f64,
    built: BuiltSize,
    warnings: Vec<String>,
}

impl PictureRequest {
    pub fn preview(&self) -> Result<Preview, Problem> {
        let (drawn, built) = self.draw(PictureFormat::Svg)?;
        let Picture { bytes, title, size: [width, height], warnings, .. } = drawn.picture;
        let warnings = warnings.iter().map(ToString::to_string).collect();
        Ok(Preview { svg: bytes.into(), title, width, height, built, warnings })
    }

    pub fn file(&self, format: PictureFormat) -> Result<Download, Problem> {
        let (Drawn { picture, reading }, _) = self.draw(format)?;
        let name = FileNames::new(format).name_for(&reading.symbol).unwrap_or_default();
        Ok(Download::new(name, picture.bytes))
    }

    fn draw(&self, format: PictureFormat) -> Result<(Drawn, BuiltSize), Problem> {
        // The controls keep their values from one kind of symbol to the next.
        let reader = self.entry.reader()?;
        let kind = reader.read(&self.entry.text)?.symbol.kind();
        let mut spec = self.size.spec(Preset::for_kind(kind))?;
        spec.height.take_if(|_| kind.symbology().is_2d());
        let beside = parsed("beside", &self.beside)?.filter(|_| kind.takes_beside());
        let artwork = Artwork {
            module: spec.module.map(Size::Module),
            height: spec.height,
            reduction: spec.reduction,
            dpi: spec.dpi,
            quiet_mark: self.quiet_mark,
            no_text: self.no_text,
            book: self.book && kind.is_publication(),
            beside,
            domain: if beside == Some(Kind::DigitalLink) { self.entry.domain()? } else { None },
            ink: if self.cmyk { Ink::Cmyk } else { Ink::Grey },
            ..Artwork::default()
        };
        let price = given(&self.entry.price).map(String::from);
        let options = DrawOptions { reader, add_on: None, price, artwork, format };
        let drawn = eanfont::draw(&self.entry.text, &options).map_err(|error| match error {
            DrawError::Price(error) => Problem::at("price", error),
            DrawError::Artwork(ArtworkError::Design(error)) => size_problem(&error),
            DrawError::Text(_) | DrawError::Artwork(_) => error.into(),
        })?;
        Ok((drawn, self.size.built(&spec, &Design::new(&spec)?)?))
    }
}
