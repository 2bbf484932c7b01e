//! What users choose by name: a kind, a symbology, a scheme, a form, and what to do about the
//! check digit.

mod form;
mod kind;
mod symbology;

use std::str::FromStr;

use strum::VariantArray;

pub use self::form::Form;
pub use self::kind::{Detail, Kind, Syntax};
pub use self::symbology::Symbology;

/// What the user says of a number's check digit. Where they say nothing, the number is complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, VariantArray)]
pub enum CheckDigit {
    /// It is absent, and is computed. This needs a named [`Kind`].
    Add,
    /// It is there and must be right. Up to three zeros lost from the front come back.
    Verify,
}

impl CheckDigit {
    /// Both choices.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// `add` or `verify`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Verify => "verify",
        }
    }
}

/// A way to spell barcodes. All give the same text for an EAN-8.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, VariantArray)]
pub enum Scheme {
    /// Every symbol with its standard look. A plain EAN-13 is the classic text.
    #[default]
    Gs1,
    /// Text that the classic font draws too. A UPC-A is drawn as an EAN-13, and codes are spelled
    /// as other free fonts expect them.
    Classic,
    /// The classic text as the SAGE accounting software spells it.
    Sage,
    /// As `Gs1`, but a Code 128 or GS1-128 is for Eanfont 128 Text, which draws its line beneath.
    WithText,
}

impl Scheme {
    /// Every scheme.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// `gs1`, `classic`, `sage` or `with-text`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Gs1 => "gs1",
            Self::Classic => "classic",
            Self::Sage => "sage",
            Self::WithText => "with-text",
        }
    }
}

/// Text is not the name of any choice.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the name must be one of {}", names.join(", "))]
pub struct UnknownName {
    /// The names that there are.
    pub names: Vec<&'static str>,
}

macro_rules! by_name {
    ($($choice:ty),*) => {$(
        /// Takes the choice's `name` in any case. People write `EAN-13` and `GS1_128`, so spaces,
        /// hyphens and underscores do not count.
        impl FromStr for $choice {
            type Err = UnknownName;

            fn from_str(name: &str) -> Result<Self, UnknownName> {
                let all = || Self::ALL.iter().copied();
                let found = all().find(|choice| bare(choice.name()) == bare(name));
                found.ok_or_else(|| UnknownName { names: all().map(Self::name).collect() })
            }
        }
    )*};
}

by_name!(Kind, CheckDigit, Scheme, Form);

fn bare(name: &str) -> String {
    name.replace([' ', '-', '_'], "").to_ascii_lowercase()
}
