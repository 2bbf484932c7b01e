//! One symbol as a picture.

use eanfont_build::{Design, Preset};
use eanfont_labels::{Artist, Artwork, FileNames, Ink, Picture, PictureFormat};
use eanfont_wasm::{BuiltSize, Download, Problem, SizeForm};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use tsify::Tsify;

use crate::reading::Entry;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PictureRequest {
    entry: Entry,
    size: SizeForm,
    /// Whether a publication gets its number above the bars.
    book: bool,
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
        let (Picture { bytes, title, size: [width, height], warnings, .. }, built) =
            self.draw(PictureFormat::Svg)?;
        let warnings = warnings.iter().map(ToString::to_string).collect();
        Ok(Preview { svg: bytes.into(), title, width, height, built, warnings })
    }

    pub fn file(&self, format: PictureFormat) -> Result<Download, Problem> {
        let name = FileNames::new(format).name_for(&self.entry.barcode()?).unwrap_or_default();
        Ok(Download::new(name, self.draw(format)?.0.bytes))
    }

    fn draw(&self, format: PictureFormat) -> Result<(Picture, BuiltSize), Problem> {
        let barcode = self.entry.barcode()?;
        let spec = self.size.spec(Preset::for_kind(barcode.kind()))?;
        let design = Design::new(&spec)?;
        let artwork = Artwork {
            module: spec.module.or(spec.dpi.map(|_| design.module())),
            height: spec.height,
            reduction: spec.reduction,
            dpi: spec.dpi,
            quiet_mark: self.quiet_mark,
            no_text: self.no_text,
            book: self.book && barcode.kind().is_publication(),
            ink: if self.cmyk && format.has_plates() { Ink::Cmyk } else { Ink::Grey },
            ..Artwork::default()
        };
        let picture = Artist::new(artwork, format).draw(&barcode, &self.entry.text)?;
        Ok((picture, self.size.built(&spec, &design)?))
    }
}
