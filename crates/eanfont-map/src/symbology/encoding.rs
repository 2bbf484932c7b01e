//! What every symbology's module takes and gives.

use super::widths::BarWidths;
use crate::gs1::{self, Field};
use crate::{AddOn, Error, Number, Scheme, Symbology, Text};

/// The most characters of text in a linear symbol. Few scanners take in a longer one.
pub const LONGEST_CODE: usize = 80;

/// What a symbol says, however it is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Content<'a> {
    /// A product's number, and perhaps an add-on.
    Product(Number, Option<AddOn>),
    /// GS1 data.
    Gs1(&'a [Field]),
    /// Text that only its user's own systems give a meaning.
    Text(&'a str),
}

impl Content<'_> {
    pub(crate) fn data(self) -> String {
        match self {
            Self::Product(..) => self.readable().replace('+', ""),
            Self::Gs1(fields) => gs1::join(fields),
            Self::Text(text) => text.to_owned(),
        }
    }

    pub(crate) fn readable(self) -> String {
        match self {
            Self::Product(number, None) => number.to_string(),
            Self::Product(number, Some(add_on)) => format!("{number}+{add_on}"),
            Self::Gs1(fields) => gs1::bracketed(fields, ['(', ')']),
            Self::Text(text) => text.replace(char::is_control, " "),
        }
    }
}

/// What each module does for content that it has accepted.
pub(crate) trait Encoding {
    fn symbology(&self) -> Symbology;

    fn content(&self) -> Content<'_>;

    /// Not for a `dyn Encoding`, which would link the 2D encoders into every program.
    fn text(&self, scheme: Scheme) -> Result<Text, Error>
    where
        Self: Sized;

    fn bars(&self) -> BarWidths;

    /// The widest module that its standard allows this symbol, if its length sets one.
    fn widest_module_mm(&self) -> Option<f64> {
        None
    }
}

/// The text of a linear symbol, if it is short enough and `remedy` objects to no character.
pub(super) fn code(
    symbology: Symbology,
    text: &str,
    remedy: impl Fn(char) -> Option<&'static str>,
) -> Result<String, Error> {
    const FOREIGN: &str = "replace it with a plain letter, digit or sign, or remove it";
    for (place, found) in (1..).zip(text.chars()) {
        if let Some(remedy) = if found.is_ascii() { remedy(found) } else { Some(FOREIGN) } {
            return Err(Error::NotInSymbology { symbology, place, found, remedy });
        } else if place > LONGEST_CODE {
            return Err(Error::TooMuchData { symbology, most: LONGEST_CODE, remedy: "shorten it" });
        }
    }
    if text.is_empty() { Err(Error::Empty) } else { Ok(text.to_owned()) }
}
