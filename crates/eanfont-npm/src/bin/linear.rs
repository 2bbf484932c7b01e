//! The module that only maps, and has no 2D encoders.

#![forbid(unsafe_code)]

use eanfont_npm::answer;
use eanfont_package::Failure;
use wasm_bindgen::prelude::*;

fn main() {}

const NO_2D: &str =
    "this encode is the small one, without 2D symbols; import it from \"eanfont/full\", or full.js";

/// The text that draws a number or a code.
#[wasm_bindgen]
pub fn encode(given: Vec<String>) -> Result<String, JsValue> {
    answer(&given, |call, number| match call.encode_linear(number)? {
        Some(text) => Ok(text.as_str().into()),
        None => Err(Failure { code: Failure::BAD_ARGUMENT, message: NO_2D.into() }),
    })
}
