//! The values of the page's controls.

use std::fmt::Display;
use std::str::FromStr;

use eanfont::build::Preset;
use eanfont::map::{Kind, Scheme};
use serde::Serialize;
use tsify::Tsify;

use crate::Problem;

/// An entry of a menu.
#[derive(Serialize, Tsify)]
pub struct Choice {
    value: String,
    label: String,
}

impl Choice {
    /// The page sends `value` back, and shows `label`.
    pub fn new(value: impl ToString, label: impl ToString) -> Self {
        Self { value: value.to_string(), label: label.to_string() }
    }
}

/// Every kind that a user can name.
pub fn kinds() -> Vec<Choice> {
    let named = Kind::ALL.iter().filter(|&&kind| kind != Kind::Auto);
    named.map(|kind| Choice::new(kind.name(), kind)).collect()
}

/// The spelling that the tick for a Code 128's text asks for.
pub fn scheme(with_text: bool) -> Scheme {
    if with_text { Scheme::WithText } else { Scheme::default() }
}

/// Whether that tick applies to the symbols of a font.
pub fn takes_text(preset: Preset) -> bool {
    matches!(preset, Preset::Code128 | Preset::Code128Text)
}

/// A control's text, unless it is empty.
pub fn given(text: &str) -> Option<&str> {
    Some(text.trim()).filter(|text| !text.is_empty())
}

/// The value in `control`, unless it is empty.
pub fn parsed<T: FromStr<Err: Display>>(
    control: &'static str,
    text: &str,
) -> Result<Option<T>, Problem> {
    given(text).map(str::parse).transpose().map_err(|error| Problem::at(control, error))
}
