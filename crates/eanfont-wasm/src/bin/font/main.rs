//! The page's module for a font made to order.

#![forbid(unsafe_code)]

use std::io::{Cursor, Write};

use eanfont_build::{Design, Face, Preset, Spec, parse_points};
use eanfont_map::{Kind, Reader, Scheme};
use eanfont_wasm::{BuiltSize, Choice, Download, Problem, Reply, SizeForm, given, parsed, reply};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::wasm_bindgen;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

fn main() {}

/// The controls as they were typed.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FontRequest {
    preset: String,
    size: SizeForm,
    family: String,
    points: String,
    no_text: bool,
    quiet_mark: bool,
}

/// A font that was built, and what the page says of it.
#[derive(Serialize, Tsify)]
pub struct Font {
    /// The regular face.
    ttf: ByteBuf,
    family: String,
    points: f64,
    /// A text that it draws.
    sample: String,
    built: BuiltSize,
    warnings: Vec<String>,
    command: String,
}

/// What the page offers to choose from.
#[derive(Serialize, Tsify)]
pub struct Menus {
    presets: Vec<Choice>,
}

/// What the page offers to choose from.
#[wasm_bindgen]
pub fn menus() -> Reply<Menus> {
    let presets = Preset::ALL.iter().map(|it| Choice::new(it.name(), it.family())).collect();
    Ok(Menus { presets }.into_ts()?)
}

/// Builds the regular face.
#[wasm_bindgen]
pub fn build(request: Ts<FontRequest>) -> Reply<Font> {
    reply(request, |request| {
        let spec = request.spec()?;
        let design = Design::new(&spec)?;
        Ok(Font {
            ttf: design.ttf(Face::Regular).into(),
            family: design.family().into(),
            points: design.size(),
            sample: sample(spec.preset)?,
            built: request.size.built(&spec, &design)?,
            warnings: design.warnings().iter().map(ToString::to_string).collect(),
            command: spec.command().join(" ") + " --all-faces",
        })
    })
}

/// A zip of all four faces, as files with the ending `format`.
#[wasm_bindgen]
pub fn faces(request: Ts<FontRequest>, format: &str) -> Reply<Download> {
    let (ending, bytes): (_, fn(&Design, Face) -> Vec<u8>) =
        if format == "woff2" { ("woff2", Design::woff2) } else { ("ttf", Design::ttf) };
    reply(request, |request| {
        let design = Design::new(&request.spec()?)?;
        let stem = design.file_stem(Face::Regular);
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for &face in Face::ALL {
            zip.start_file(format!("{}.{ending}", design.file_stem(face)), stored)?;
            zip.write_all(&bytes(&design, face))?;
        }
        let name = format!("{}-{ending}.zip", stem.trim_end_matches("-Regular"));
        Ok(Download::new(name, zip.finish()?.into_inner()))
    })
}

impl FontRequest {
    fn spec(&self) -> Result<Spec, Problem> {
        let mut spec = self.size.spec(parsed("preset", &self.preset)?.unwrap_or(Preset::Ean))?;
        spec.family = given(&self.family).map(String::from);
        let points = given(&self.points).map(parse_points).transpose();
        spec.size = points.map_err(|error| Problem::at("points", error))?;
        spec.text = self.no_text.then_some(false);
        spec.quiet_mark = self.quiet_mark.then_some(true);
        Ok(spec)
    }
}

fn sample(preset: Preset) -> Result<String, Problem> {
    let (kind, text) = match preset {
        Preset::Code128Typed => return Ok("*AB-1234*".into()),
        Preset::Code128 => (Kind::Code128, "AB-1234"),
        Preset::Code39 => (Kind::Code39, "AB-1234"),
        Preset::Itf14 => (Kind::Itf14, "14006381333938"),
        Preset::Upc => (Kind::UpcA, "036000291452"),
        _ => (Kind::Ean13, "4006381333931"),
    };
    Ok(Reader::new(kind).read(text)?.symbol.text(Scheme::default())?.to_string())
}
