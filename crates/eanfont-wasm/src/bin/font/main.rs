//! The page's module for a font made to order.

#![forbid(unsafe_code)]

use std::io::{Cursor, Write};

use eanfont::build::{Order, Preset, Spec};
use eanfont::{BuildOptions, Built};
use eanfont_wasm::{
    BuiltSize, Choice, Download, Problem, Reply, SizeForm, given, parsed, reply, size_problem,
};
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
        let Built { design, mut faces } =
            eanfont::build(&spec, BuildOptions::default()).map_err(|error| size_problem(&error))?;
        Ok(Font {
            ttf: faces.remove(0).bytes.into(),
            family: design.family().into(),
            points: design.size(),
            sample: spec.preset.sample().text,
            built: request.size.built(&spec, &design)?,
            warnings: design.warnings().iter().map(ToString::to_string).collect(),
            command: spec.command().join(" ") + " --all-faces",
        })
    })
}

/// A zip of all four faces, as files with the ending `format`.
#[wasm_bindgen]
pub fn faces(request: Ts<FontRequest>, format: &str) -> Reply<Download> {
    let options = BuildOptions { woff2: format == "woff2", all_faces: true, any_size: false };
    reply(request, |request| {
        let Built { faces, .. } = eanfont::build(&request.spec()?, options)?;
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for face in &faces {
            zip.start_file(&face.name, stored)?;
            zip.write_all(&face.bytes)?;
        }
        let name = faces[0].name.replace("-Regular", "").replace('.', "-") + ".zip";
        Ok(Download::new(name, zip.finish()?.into_inner()))
    })
}

impl FontRequest {
    fn spec(&self) -> Result<Spec, Problem> {
        let sized = self.size.spec(parsed("preset", &self.preset)?.unwrap_or(Preset::Ean))?;
        let order = Order {
            family: given(&self.family).map(String::from),
            size: parsed("points", &self.points)?,
            text: self.no_text.then_some(false),
            quiet_mark: self.quiet_mark.then_some(true),
            ..Order::default()
        };
        let mut spec = order.applied_to(sized)?;
        spec.fit_rows();
        Ok(spec)
    }
}
