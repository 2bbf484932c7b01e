//! Why a font or a drawing cannot be made.

use std::fmt::Display;

use eanfont_map::Kind;
use strum::IntoStaticStr;

use crate::length::{Length, NotALength, WholeDots};

/// Why a font or a drawing cannot be made. It displays as the cause and the remedy.
#[derive(Clone, Debug, PartialEq, IntoStaticStr, thiserror::Error)]
// A variant's name is its code, so none may be renamed.
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Error {
    // Text that was to be a value.
    #[error(transparent)]
    NotALength(#[from] NotALength),
    #[error("not a size: give points, as in 48 or 38.5, or a magnification, as in 80%")]
    NotASize,
    #[error("not a module: give a percentage such as 80%, or a length such as 0.33mm or 13mil")]
    NotAModule,
    #[error("no such preset; use one of {names}")]
    NoSuchPreset { names: String },
    #[error("a size with % and a module both set the narrowest bar; leave one out")]
    TwoModules,

    // A spec file, or the font that carries one.
    #[error("line {line}: {message}")]
    SpecFile { line: usize, message: String },
    #[error("the spec has no version; start it with the line: version = {newest}")]
    NoSpecVersion { newest: i64 },
    #[error(
        "the spec has version {found}, and this eanfont reads version {newest}; correct it, or \
         update eanfont"
    )]
    SpecVersion { found: i64, newest: i64 },
    #[error("it is not a whole TrueType font; give a .ttf file")]
    NotTrueType,
    #[error("eanfont did not make this font; give one that it built")]
    ForeignFont,

    // What no font can be.
    #[error("the {setting} must be from {least} to {most}")]
    OutOfRange { setting: &'static str, least: String, most: String },
    #[error(
        "a printer of {dpi} dpi cannot make that module of whole dots; the nearest two are {} and {}",
        nearest[0],
        nearest[1]
    )]
    NotWholeDots { dpi: u16, nearest: [WholeDots; 2] },
    #[error(
        "a font cannot hold so large a symbol at so small a point size; raise the size, or lower \
         the height"
    )]
    SizeTooSmall,
    #[error(
        "at so large a point size a font's units are too coarse for these lengths; lower the size"
    )]
    SizeTooLarge,
    #[error(
        "this font has no quiet zone mark: an ITF-14's bearer bars show the zone, and a 2D symbol has it all around"
    )]
    NoQuietMark,
    #[error(
        "a family name has 1 to {longest} characters, which is all that Windows keeps, none of \
         them a control character, and does not start with @"
    )]
    FamilyName { longest: usize },
    #[error(
        "the family name has an accent that is stored apart from its letter, and programs would \
         not find the font; type the name again, or leave the accent out"
    )]
    LooseAccent,
    #[error(
        "this font would take the place of the shipped {family} and change documents that use it; \
         give it another family name, or none"
    )]
    ShippedName { family: &'static str },

    // A symbol that the font lacks, or that would not scan.
    #[error("this font does not draw {kind} symbols; use one of the preset {preset}")]
    WrongFont { kind: Kind, preset: &'static str },
    #[error(
        "the narrowest bar would be {module}, which scanners do not read; choose a size at which \
         it is {advised} or more"
    )]
    ModuleUnreadable { module: Length, advised: Length },
    #[error("the narrowest bar would be one dot, which scanners do not read; give it two or more")]
    OneDotModule,
    #[error(
        "the bars would be {height} high, which scanners do not read; make the height {least} or \
         more"
    )]
    BarsUnreadable { height: Length, least: Length },
    #[error(
        "the narrowest bar would lose {reduction} of its {module}, and be too thin to scan; make \
         the reduction a third of it at most"
    )]
    ReductionUnreadable { reduction: Length, module: Length },
    #[error(
        "the add-on's numerals would leave its bars too short to scan; raise the height, or leave \
         out the numerals"
    )]
    AddOnUnreadable,
    #[error(
        "the symbol is {side} high, and its font has room for {height}; build the font with a \
         greater height, or shorten the data"
    )]
    SquareTooHigh { side: Length, height: Length },

    // A 2D symbol beside the bars.
    #[error(
        "only a GS1 Digital Link or a GS1 DataMatrix stands beside, and only beside an EAN or a UPC"
    )]
    NotBeside,
    #[error(
        "the 2D symbol would reach further than GS1's {reach} from the middle of the bars; make the \
         bars smaller, or its data shorter"
    )]
    OutOfReach { reach: Length },
}

impl Error {
    /// A name for programs, such as `bars-unreadable`. Unlike the wording, it never changes.
    pub fn code(&self) -> &'static str {
        self.into()
    }

    pub(crate) fn range(setting: &'static str, least: impl Display, most: impl Display) -> Self {
        Self::OutOfRange { setting, least: least.to_string(), most: most.to_string() }
    }
}
