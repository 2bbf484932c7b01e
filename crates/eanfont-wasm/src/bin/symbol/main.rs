//! The page's first module: one number, explained and drawn. It must stay small.

#![forbid(unsafe_code)]

mod picture;
mod reading;

use eanfont::labels::PictureFormat;
use eanfont_wasm::{Choice, Download, Reply, kinds, reply};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::picture::{PictureRequest, Preview};
use crate::reading::{Answer, Typed};

fn main() {}

/// What the page offers to choose from.
#[derive(Serialize, Tsify)]
pub struct Menus {
    kinds: Vec<Choice>,
    formats: Vec<&'static str>,
}

/// What the page offers to choose from.
#[wasm_bindgen]
pub fn menus() -> Reply<Menus> {
    let formats = PictureFormat::ALL.iter().map(|format| format.name()).collect();
    Ok(Menus { kinds: kinds(), formats }.into_ts()?)
}

/// Says what a number is, or why it is refused.
#[wasm_bindgen]
pub fn read(entry: Ts<Typed>) -> Reply<Answer> {
    reply(entry, |entry| entry.answer())
}

/// The picture as SVG, with its size and warnings.
#[wasm_bindgen]
pub fn preview(request: Ts<PictureRequest>) -> Reply<Preview> {
    reply(request, |request| request.preview())
}

/// The picture as a file with the ending `format`.
#[wasm_bindgen]
pub fn picture(request: Ts<PictureRequest>, format: &str) -> Reply<Download> {
    let format = format.parse()?;
    reply(request, |request| request.file(format))
}
