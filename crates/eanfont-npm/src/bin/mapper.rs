//! The module that maps every kind, reads mapped text back, and checks.

#![forbid(unsafe_code)]

use eanfont_npm::answer;
use eanfont_package::Call;
use wasm_bindgen::prelude::*;

fn main() {}

/// The text that draws a number or a code.
#[wasm_bindgen]
pub fn encode(given: Vec<String>) -> Result<String, JsValue> {
    answer(&given, |call, number| Ok(call.encode(number)?.as_str().into()))
}

/// The number or the code that mapped text draws.
#[wasm_bindgen]
pub fn decode(given: Vec<String>) -> Result<String, JsValue> {
    answer(&given, Call::decode)
}

/// What a number or a code is, as JSON.
#[wasm_bindgen]
pub fn check(given: Vec<String>) -> Result<String, JsValue> {
    answer(&given, Call::check)
}
