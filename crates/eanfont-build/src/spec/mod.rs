//! What a user asks for.

mod command;
mod file;
mod order;
mod preset;
#[cfg(feature = "toml")]
mod read;

pub(crate) use file::SPEC_ID;
pub use order::Order;
pub(crate) use preset::PresetValues;
pub use preset::{Preset, Sample};

use crate::Length;

/// A preset and the changes to it. The module, height and reduction are what the font prints when
/// it is set at `size`.
#[derive(Clone, Debug, Default, PartialEq)]
// Users fill it in, and a new option must not break their code.
#[non_exhaustive]
pub struct Spec {
    /// Gives every value that the other fields leave open.
    pub preset: Preset,
    /// The name in font menus. A changed font without one gets a name of its own.
    pub family: Option<String>,
    /// The point size at which the font is to be set.
    pub size: Option<f64>,
    /// The width of the narrowest bar.
    pub module: Option<Length>,
    /// The height of the bars, without the guards' extension and the numerals. For 2D symbols it is the
    /// most that one may have.
    pub height: Option<Length>,
    /// What every bar loses, to make up for ink that spreads.
    pub reduction: Option<Length>,
    /// The printer's resolution. The module and the reduction become whole dots.
    pub dpi: Option<u16>,
    /// Whether the numerals are drawn.
    pub text: Option<bool>,
    /// Whether the bars of 1, 2, 7 and 8 get the standard's correction of a thirteenth of a module.
    pub correction: Option<bool>,
    /// Whether a `>` marks the right quiet zone.
    pub quiet_mark: Option<bool>,
}

impl From<Preset> for Spec {
    fn from(preset: Preset) -> Self {
        Self { preset, ..Self::default() }
    }
}
