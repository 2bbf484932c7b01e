//! A column or a sheet that the user names.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

/// A column's heading or a sheet's name, or its place counted from 1. It displays as it was given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pick(pub(crate) String);

impl Pick {
    /// The place, counted from 0, if this is a number from 1.
    pub(crate) fn place(&self) -> Option<usize> {
        self.0.parse::<usize>().ok()?.checked_sub(1)
    }

    /// The places of the names that fit best: exactly, or else but for case and punctuation.
    pub(crate) fn among(&self, names: &[impl AsRef<str>]) -> Vec<usize> {
        let matching = |form: fn(&str) -> String| -> Vec<usize> {
            let wanted = form(&self.0);
            let fits = |&at: &usize| !wanted.is_empty() && form(names[at].as_ref()) == wanted;
            (0..names.len()).filter(fits).collect()
        };
        let exact = matching(|name| name.trim().to_owned());
        let loose = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        if exact.is_empty() { matching(loose) } else { exact }
    }
}

impl From<&str> for Pick {
    fn from(text: &str) -> Self {
        Self(text.trim().to_owned())
    }
}

impl FromStr for Pick {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text.into())
    }
}

impl fmt::Display for Pick {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
