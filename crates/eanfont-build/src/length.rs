//! A length on paper.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, de};

const MM_PER_INCH: f64 = 25.4;
const POINTS_PER_INCH: f64 = 72.0;

/// A length on paper. It parses from millimetres or from a number with its unit, and displays in
/// millimetres.
///
/// ```
/// use eanfont_build::Length;
///
/// assert_eq!("13mil".parse::<Length>()?.to_string(), "0.33 mm");
/// assert_eq!("0,5".parse::<Length>()?, Length::from_mm(0.5));
/// # Ok::<(), eanfont_build::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize)]
#[serde(transparent)]
pub struct Length(f64);

/// Text is neither millimetres nor a number with a known unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "not a length: give millimetres, or a number with mm, cm, in, mil or pt, as in 0.33mm or 13mil"
)]
pub struct NotALength;

impl Length {
    /// So many millimetres.
    pub const fn from_mm(mm: f64) -> Self {
        Self(mm)
    }

    /// So many points, of which an inch has 72.
    pub const fn from_points(points: f64) -> Self {
        Self::from_dots(points, POINTS_PER_INCH)
    }

    pub(crate) const fn from_dots(dots: f64, dpi: f64) -> Self {
        Self(dots * MM_PER_INCH / dpi)
    }

    /// The length in millimetres.
    pub const fn mm(self) -> f64 {
        self.0
    }

    /// The length in points.
    pub const fn points(self) -> f64 {
        self.0 * POINTS_PER_INCH / MM_PER_INCH
    }

    /// To the micrometre, as a person would write it.
    #[must_use]
    pub fn rounded(self) -> Self {
        Self((self.0 * 1000.0).round() / 1000.0)
    }

    pub(crate) const fn times(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }

    /// How far a printed length may be from this one: 0.2 % or 0.002 mm, whichever is more.
    pub(crate) fn tolerance(self) -> f64 {
        (self.0 * 0.002).max(0.002)
    }

    pub(crate) fn is_met_by(self, printed: Self) -> bool {
        (printed.0 - self.0).abs() <= self.tolerance()
    }

    /// Whether it falls short of `least` by more than the tolerance.
    pub(crate) fn is_below(self, least: Self) -> bool {
        self < least && !least.is_met_by(self)
    }
}

impl FromStr for Length {
    type Err = NotALength;

    fn from_str(text: &str) -> Result<Self, NotALength> {
        let lower = text.trim().to_lowercase();
        let (number, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
        let unit = match unit {
            "" | "mm" => Some(1.0),
            "cm" => Some(10.0),
            "um" | "µm" | "μm" => Some(0.001),
            "in" | "inch" => Some(MM_PER_INCH),
            "mil" | "mils" => Some(MM_PER_INCH / 1000.0),
            "pt" => Some(MM_PER_INCH / POINTS_PER_INCH),
            _ => None,
        };
        let number = number.trim().replace(',', ".").parse::<f64>().ok();
        let mm = number.zip(unit).map(|(number, unit)| number * unit);
        mm.filter(|mm| mm.is_finite()).map(Self).ok_or(NotALength)
    }
}

/// In a file, a length is a number of millimetres, or a text with its unit.
impl<'de> Deserialize<'de> for Length {
    fn deserialize<D: Deserializer<'de>>(value: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Written {
            Millimetres(f64),
            WithUnit(String),
        }
        match Written::deserialize(value) {
            Ok(Written::Millimetres(mm)) if mm.is_finite() => Ok(Self(mm)),
            Ok(Written::WithUnit(text)) => text.parse().map_err(de::Error::custom),
            _ => Err(de::Error::custom(NotALength)),
        }
    }
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = if self.0.abs() < 2.0 { 1000.0 } else { 100.0 };
        f.pad(&format!("{} mm", (self.0 * steps).round() / steps))
    }
}

/// A module of whole dots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WholeDots {
    /// How many dots it has.
    pub dots: u32,
    /// How wide they are together.
    pub module: Length,
}

impl fmt::Display for WholeDots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = if self.dots == 1 { "" } else { "s" };
        f.pad(&format!("{} ({} dot{plural})", self.module, self.dots))
    }
}
