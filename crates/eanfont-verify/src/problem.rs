//! What can be wrong with a symbol, and why. `wording` has the words for each.

use eanfont_map::Number;

use crate::{Detail, Grade};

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
    /// The module is below GS1's range, or finer than ordinary scanners read.
    #[strum(serialize = "module-too-small")]
    TooSmall { module_mm: f64, least_mm: f64 },
    /// The module is above GS1's range, or makes a GS1-128 too long.
    #[strum(serialize = "module-too-large")]
    TooLarge { module_mm: f64, most_mm: f64 },
    /// The bars are too short to aim a scanner at.
    #[strum(serialize = "bars-too-short")]
    TooShort { height_mm: f64, least_mm: f64 },
    /// In red light the bars are too like their ground. Each is the share of light that it reflects.
    Contrast { bars: f64, ground: f64 },
    /// The wide elements of an ITF or a Code 39 are not so many times the narrow ones.
    WideRatio { ratio: f64, least: f64, most: f64 },
    /// A 2D symbol's modules are so many times as wide as they are high.
    NotSquare { ratio: f64 },
    /// An ITF-14 lacks the bars along its top and bottom, or they are too thin.
    BearerBars,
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
    /// A pack's 2D symbol holds GS1 data as plain text.
    #[strum(serialize = "data")]
    NotGs1,
    /// The bars are sound, and their last digit is not the right one.
    CheckDigit { found: char, right: char },
    /// The label or its bars say something else than the list's row does.
    WrongCaption { detail: Detail, printed: String, listed: String, row: u64 },
    /// The numerals beneath the bars are another number.
    #[strum(serialize = "wrong-caption")]
    WrongNumerals { printed: String },
    /// A 2D symbol names another product than the linear one beside it.
    SymbolsDiffer { own: Number, beside: Number },
    /// It may be good or bad.
    NotChecked(Unchecked),
}

/// What could not be checked. It displays as that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unchecked {
    /// The size, in a picture that has no resolution.
    Size,
    /// The margins and the grade of bars that are blurred, bent or seen at an angle.
    Shape,
    /// A barcode of the kind that is named.
    Kind(&'static str),
    /// A part of the page that could not be drawn.
    Part,
    /// Whether an ITF is whole. With no check digit, a part of a longer one can be as sound.
    Ends,
}

impl From<Unchecked> for Problem {
    fn from(unchecked: Unchecked) -> Self {
        let cause = match unchecked {
            Unchecked::Size => Cause::NoResolution,
            Unchecked::Shape => Cause::Photographed,
            Unchecked::Kind(_) => Cause::OtherKind,
            Unchecked::Part => Cause::NotDrawn,
            Unchecked::Ends => Cause::NoCheckDigit,
        };
        Self { fault: Fault::NotChecked(unchecked), cause }
    }
}

/// A side of a symbol as it is read, however it is turned on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Side {
    /// Before the first bar.
    Left,
    /// After the last bar.
    Right,
    /// Above a 2D symbol.
    Top,
    /// Beneath one.
    Bottom,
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
    /// The barcode font was not embedded or not installed, or is damaged.
    FontMissing,
    /// The text in the barcode font is not barcode text.
    WrongText,
    /// The module is not a whole number of dots, and has few.
    FewDots,
    /// The bars are all too wide or too thin.
    Ink,
    /// The bars are damaged or distorted.
    Damaged,
    /// The program that made the symbol was given wrong data.
    WrongData,
    /// The row or label is too low.
    TooLow,
    /// The bars or their ground have a colour that does not suit red light.
    Colour,
    /// The bars stand on a picture or a pattern.
    Background,
    /// The program or font that drew the symbol does not follow its standard.
    NotToStandard,
    /// The labels were made from other data than the list has.
    OtherRow,
    /// The barcode's formula failed.
    Formula,
    /// The picture states no resolution.
    NoResolution,
    /// The picture is a photograph, or a poor scan.
    Photographed,
    /// The barcode is of a kind that is not measured here.
    OtherKind,
    /// The PDF lacks a font, or the drawing of a note or a field.
    NotDrawn,
    /// The symbol has no check digit.
    NoCheckDigit,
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
    /// A code's module is finer than many scanners read.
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
