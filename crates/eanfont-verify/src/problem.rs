//! What can be wrong with a symbol, and why. `wording` has the words for each.

use crate::Grade;

/// Something that keeps a symbol from scanning, or from being accepted. It displays as its fault,
/// cause and remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// What was measured.
    pub fault: Fault,
    /// What most likely led to it.
    pub cause: Cause,
}

/// What was measured to be wrong. Lengths are in millimetres or modules, as their names say.
#[derive(Clone, Debug, PartialEq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Fault {
    /// The module is below GS1's range.
    #[strum(serialize = "module-too-small")]
    TooSmall { module_mm: f64, least_mm: f64 },
    /// The module is above GS1's range, or makes a GS1-128 too long.
    #[strum(serialize = "module-too-large")]
    TooLarge { module_mm: f64, most_mm: f64 },
    /// Ink or the page's rim is too near the bars.
    QuietZone { side: Side, modules: f64, least: u8 },
    /// An add-on stands too near its symbol or too far from it.
    AddOnGap { modules: f64, least: u8, most: u8 },
    /// Its add-on is cut off, by its cell or by the page.
    AddOnMissing,
    /// The grade is below C.
    LowGrade { grade: Grade },
    /// There are bars, and they hold no symbol.
    Unreadable,
    /// This text should draw a symbol, and draws none.
    NoBars { text: String },
    /// The bars are sound, and their data is not.
    Data(eanfont_map::Error),
}

/// A side of a symbol as it is read, however it is turned on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Side {
    /// Before the first bar.
    Left,
    /// After the last bar.
    Right,
}

/// The likely reason for a [`Fault`]. It displays as that reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Cause {
    /// The page or the text was scaled.
    Scaled,
    /// The cell or label is too narrow, so the symbol is crowded, cut or wrapped.
    TooNarrow,
    /// Letters of the barcode text changed case.
    Capitals,
    /// The barcode text has letter spacing, or a space that does not belong.
    Spacing,
    /// The barcode font was not embedded, or not installed.
    FontMissing,
    /// The text in the barcode font is not barcode text.
    WrongText,
    /// The module is not a whole number of dots, and has few.
    FewDots,
    /// The bars are all too wide or too thin.
    Ink,
    /// The bars are damaged or distorted, or of a kind that is not read here.
    Damaged,
    /// The program that made the symbol was given wrong data.
    WrongData,
}

/// Something that some who scan a symbol accept, and others do not.
#[derive(Clone, Copy, Debug, PartialEq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Warning {
    /// The bars are shorter than the standard's.
    ShortBars { height_mm: f64, least_mm: f64 },
    /// GS1 allows so small a module only on labels that are printed on demand.
    OnDemandOnly { module_mm: f64, least_mm: f64 },
    /// A Code 128's or a Code 39's module is finer than many scanners read.
    FineModule { module_mm: f64, least_mm: f64 },
}

impl Fault {
    /// A name for programs, such as `quiet-zone`. It stays the same in every release.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}

impl Cause {
    /// A name for programs, such as `too-narrow`. It stays the same in every release.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}

impl Warning {
    /// A name for programs, such as `short-bars`. It stays the same in every release.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}
