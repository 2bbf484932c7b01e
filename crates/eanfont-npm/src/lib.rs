//! What the modules of the npm package share. Each is a program in `src/bin`, and the JavaScript
//! around them is in `js/`.
//!
//! | Module | Gives |
//! |---|---|
//! | `linear` | `encode` without the 2D symbols, which is small enough for any page |
//! | `mapper` | `encode`, `decode` and `check` |
//! | `builder` | `buildFont` |
//!
//! `js/call.js` hands over each argument as three strings: its name, its type and its value. The
//! first is the function's own, and the rest are its options.

#![forbid(unsafe_code)]

use eanfont_package::{Call, Failure, Language, Value};
use wasm_bindgen::JsValue;

/// Does a call's `work`. A failure is thrown as its code and its message.
pub fn answer<T>(
    arguments: &[String],
    work: impl FnOnce(&Call, &Value) -> Result<T, Failure>,
) -> Result<T, JsValue> {
    let named = arguments.as_chunks().0.iter();
    let mut named = named.map(|[name, kind, text]| (name.clone(), value(kind, text)));
    let first = named.next().map_or(Value::Nothing, |(_, value)| value);
    let call = Call { language: Language::JavaScript, options: named.collect() };
    work(&call, &first).map_err(|Failure { code, message }| vec![code.into(), message].into())
}

fn value(kind: &str, text: &str) -> Value {
    match kind {
        "undefined" => Value::Nothing,
        "string" => Value::Text(text.into()),
        "broken" => Value::BrokenText,
        "number" | "bigint" => Value::Number(text.into()),
        "boolean" => Value::Switch(text == "true"),
        _ => Value::Other,
    }
}
