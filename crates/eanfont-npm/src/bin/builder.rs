//! The module that builds fonts.

#![forbid(unsafe_code)]

use eanfont_npm::answer;
use wasm_bindgen::prelude::*;

fn main() {}

/// A font's record as JSON, and then each of its files as a pair of name and bytes.
#[wasm_bindgen]
pub fn build(given: Vec<String>) -> Result<Vec<JsValue>, JsValue> {
    let font = answer(&given, |call, _| call.build_font())?;
    let files = font.files.into_iter().map(|it| vec![JsValue::from(it.name), it.bytes.into()]);
    Ok([font.record.into()].into_iter().chain(files.map(JsValue::from)).collect())
}
