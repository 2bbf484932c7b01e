//! The start of new in-store numbers. GS1 leaves the prefixes 20 to 29 to each shop (General
//! Specifications, 1.4.2).

use std::str::FromStr;

use crate::Error;

/// The digits of an EAN-13 before its check digit.
pub const BODY: usize = 12;

/// How new in-store numbers start: 20 to 29, and perhaps more digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prefix(pub(crate) String);

impl Prefix {
    /// What every in-store number starts with.
    pub(crate) fn any() -> Self {
        Self("2".into())
    }

    /// Whether `text` is the 13 digits of a number under it.
    pub(crate) fn starts(&self, text: &str) -> bool {
        let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
        is_digits && text.len() == BODY + 1 && text.starts_with(&self.0)
    }
}

impl FromStr for Prefix {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim();
        let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
        let is_valid = is_digits && text.starts_with('2') && (2..BODY).contains(&text.len());
        if is_valid { Ok(Self(text.to_owned())) } else { Err(Error::Prefix) }
    }
}
