//! The shipped fonts, as data. Users' documents depend on every value here.

use std::str::FromStr;

use eanfont_map::symbology::two_d::MOST_ROWS;
use eanfont_map::{CheckDigit, Kind, Reader, Scheme, Symbol, Symbology};
use strum::{Display, IntoStaticStr, VariantArray};

use crate::symbology::{GUARD_QUIET_ZONE, Limits, Map};
use crate::{Error, Length};

/// A shipped font, from which a [`Spec`](super::Spec) starts. It displays as its
/// [`name`](Self::name).
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Display, IntoStaticStr, VariantArray,
)]
// Spec files and fonts hold these names, so no variant may be renamed.
#[strum(serialize_all = "kebab-case")]
pub enum Preset {
    /// `Code EAN13`: the classic font's name, metrics and short bars.
    #[default]
    Classic,
    /// `Eanfont EAN`: the standard's dimensions. Typed digits are an EAN-13 or an EAN-8.
    Ean,
    /// `Eanfont UPC`: the same, but typed digits are an EAN-13, a UPC-A or a UPC-E.
    Upc,
    /// `Eanfont ITF14`: for cartons.
    Itf14,
    /// `Eanfont 128`: mapped Code 128 and GS1-128, at the size for cartons.
    Code128,
    /// `Eanfont 128 Text`: the same with the text beneath, from [`Scheme::WithText`].
    Code128Text,
    /// `Eanfont 128 Typed`: `*text*` becomes a Code 128, with the text beneath.
    Code128Typed,
    /// `Eanfont 39`: `*TEXT*` is a Code 39, with the text beneath.
    Code39,
    /// `Eanfont 2D`: mapped QR Code and Data Matrix, at the size for tills.
    #[strum(serialize = "2d")]
    TwoD,
}

/// A number or a code to try in a font.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sample {
    /// What a user would have.
    pub given: &'static str,
    /// The text to set in the font.
    pub text: String,
    /// What that text draws.
    pub symbol: Symbol,
}

impl Preset {
    /// Every preset.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The name in options and spec files, such as `ean` or `code128-text`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The shipped font's name in font menus.
    pub const fn family(self) -> &'static str {
        self.values().family
    }

    /// The preset that new documents use for the mapped text of a kind.
    pub fn for_kind(kind: Kind) -> Self {
        match kind.symbology() {
            Symbology::Ean13 | Symbology::Ean8 => Self::Ean,
            Symbology::UpcA | Symbology::UpcE => Self::Upc,
            Symbology::Itf14 | Symbology::Itf => Self::Itf14,
            Symbology::Code128 | Symbology::Gs1_128 => Self::Code128,
            Symbology::Code39 => Self::Code39,
            Symbology::QrCode | Symbology::DataMatrix | Symbology::Gs1DataMatrix => Self::TwoD,
        }
    }

    /// The same for text that is spelled in `scheme`.
    pub fn for_text(kind: Kind, scheme: Scheme) -> Self {
        match (Self::for_kind(kind), scheme) {
            (Self::Code128, Scheme::WithText) => Self::Code128Text,
            (preset, _) => preset,
        }
    }

    /// The text that draws `symbol` in this font, if the font has its symbology.
    pub fn text(self, symbol: &Symbol) -> String {
        let scheme = match self.values().map {
            Map::Code128Typed => return format!("*{symbol}*"),
            Map::Code128Text => Scheme::WithText,
            _ => Scheme::Gs1,
        };
        symbol.text(scheme).expect("our own schemes have every symbol").to_string()
    }

    /// Something to try in the font.
    ///
    /// ```
    /// let sample = eanfont_build::Preset::Classic.sample();
    /// assert_eq!((sample.given, &*sample.text), ("978020113447", "9HSKCKB*bdeehg+"));
    /// ```
    pub fn sample(self) -> Sample {
        let (kind, given) = self.values().sample;
        // Twelve digits without their check digit are what the classic's users have.
        let check_digit = (self == Self::Classic).then_some(CheckDigit::Add);
        let reading = Reader::new(kind).check_digit(check_digit).read(given);
        let symbol = reading.expect("a preset's sample is valid").symbol;
        Sample { given, text: self.text(&symbol), symbol }
    }

    /// The module at a magnification, to the micrometre. The shipped font has 100 %.
    pub fn module_at(self, percent: f64) -> Length {
        Length::from_mm(self.values().module.mm() * percent / 100.0).rounded()
    }

    /// What the standards ask of the font's symbols.
    pub fn limits(self) -> &'static Limits {
        self.values().map.limits()
    }

    pub(crate) const fn values(self) -> &'static PresetValues {
        match self {
            Self::Classic => &CLASSIC,
            Self::Ean => &EAN,
            Self::Upc => &UPC,
            Self::Itf14 => &ITF14,
            Self::Code128 => &CODE128,
            Self::Code128Text => &CODE128_TEXT,
            Self::Code128Typed => &CODE128_TYPED,
            Self::Code39 => &CODE39,
            Self::TwoD => &TWO_D,
        }
    }
}

/// Reads the [`name`](Self::name), in any case.
impl FromStr for Preset {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let presets = || Self::ALL.iter().copied();
        let found = presets().find(|preset| preset.name().eq_ignore_ascii_case(name));
        let names = || Vec::from_iter(presets().map(Self::name)).join(", ");
        found.ok_or_else(|| Error::NoSuchPreset { names: names() })
    }
}

/// The values that a preset stands for.
#[derive(Debug, PartialEq)]
pub(crate) struct PresetValues {
    pub family: &'static str,
    /// The name of the shipped regular face's file, less its ending, if it is not the family's.
    pub file: Option<&'static str>,
    pub map: Map,
    /// What digits that are typed in the font may be.
    pub symbologies: &'static [Symbology],
    sample: (Kind, &'static str),
    pub size: f64,
    pub module: Length,
    pub bars: Bars,
    /// The numerals' height in modules.
    pub numerals: f64,
    pub correction: bool,
    /// How many modules of the left quiet zone a bare start guard carries.
    pub guard_quiet_zone: i32,
    /// Whether programs may ask for the font by the symbol character set.
    pub symbol_font: bool,
}

/// How high the bars are, unless a spec says.
#[derive(Debug, PartialEq)]
pub(crate) enum Bars {
    /// The least that the standard allows at the module.
    Least,
    Modules(f64),
    /// As on a carton, and in proportion where the module is too narrow for one.
    Carton,
}

impl PresetValues {
    pub fn height(&self, module: Length) -> Length {
        match self.bars {
            Bars::Least => self.map.limits().least_height(module),
            Bars::Modules(modules) => module.times(modules),
            Bars::Carton => {
                let share = module.mm() / Limits::CARTON.least_module().mm();
                Limits::CARTON.least_height(module).times(share.min(1.0))
            }
        }
    }
}

const EAN: PresetValues = PresetValues {
    family: "Eanfont EAN",
    file: None,
    map: Map::EanUpc,
    symbologies: &[Symbology::Ean13, Symbology::Ean8],
    sample: (Kind::Ean13, "4006381333931"),
    size: 100.0,
    module: Length::from_mm(0.33),
    bars: Bars::Least,
    numerals: 2.75 / 0.33,
    correction: true,
    guard_quiet_zone: GUARD_QUIET_ZONE,
    symbol_font: false,
};

const UPC: PresetValues = PresetValues {
    family: "Eanfont UPC",
    symbologies: &[Symbology::Ean13, Symbology::UpcA, Symbology::UpcE],
    sample: (Kind::UpcA, "036000291452"),
    ..EAN
};

const ITF14: PresetValues = PresetValues {
    family: "Eanfont ITF14",
    map: Map::Itf,
    symbologies: &[Symbology::Itf14],
    sample: (Kind::Itf14, "14006381333938"),
    module: Length::from_mm(0.5),
    correction: false,
    ..EAN
};

/// In this and the next three, as in [`ITF14`], the module is 0.005 mm for each point of size.
const CODE128: PresetValues = PresetValues {
    family: "Eanfont 128",
    map: Map::Code128,
    symbologies: &[],
    sample: (Kind::Code128, "AB-1234"),
    bars: Bars::Carton,
    ..ITF14
};

/// Its characters are as large as half a symbol character allows.
const CODE128_TEXT: PresetValues =
    PresetValues { family: "Eanfont 128 Text", map: Map::Code128Text, numerals: 7.5, ..CODE128 };

const CODE128_TYPED: PresetValues = PresetValues {
    family: "Eanfont 128 Typed",
    map: Map::Code128Typed,
    size: 60.0,
    module: Length::from_mm(0.3),
    bars: Bars::Modules(40.0),
    numerals: 10.0,
    ..CODE128
};

const CODE39: PresetValues = PresetValues {
    family: "Eanfont 39",
    map: Map::Code39,
    sample: (Kind::Code39, "AB-1234"),
    ..CODE128_TYPED
};

/// Its line is as high as the largest symbol.
const TWO_D: PresetValues = PresetValues {
    family: "Eanfont 2D",
    map: Map::TwoD,
    sample: (Kind::DigitalLink, "4006381333931"),
    module: Length::from_mm(0.495),
    bars: Bars::Modules(MOST_ROWS as f64),
    ..CODE128
};

const CLASSIC: PresetValues = PresetValues {
    family: "Code EAN13",
    file: Some("EAN13"),
    sample: (Kind::Ean13, "978020113447"),
    size: 38.3,
    module: Length::from_points(38.3 * 50.0 / 2048.0),
    bars: Bars::Modules(36.0),
    numerals: 8.0,
    correction: false,
    guard_quiet_zone: 0,
    symbol_font: true,
    ..EAN
};
