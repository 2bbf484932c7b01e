//! How large a symbol is to be, as its user says it, and the sizes that suit a printer.

mod advised;

use std::fmt;
use std::str::FromStr;

pub use advised::AdvisedSize;

use crate::{Design, Error, Length, Printer, Spec};

/// How large a symbol is to be. It displays with its unit, so that a program can say how it took a
/// bare number.
///
/// ```
/// use eanfont_build::{Design, Preset, Size};
///
/// let classic = Design::from(Preset::Classic);
/// let size: Size = "80%".parse()?;
/// assert_eq!(size.module(&classic, None).to_string(), "0.264 mm");
/// assert_eq!(format!("{:.1}", size.points(&classic)), "30.7");
/// assert_eq!("80".parse::<Size>()?.to_string(), "80 pt");
/// # Ok::<(), eanfont_build::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    /// The point size of a font.
    Points(f64),
    /// A magnification: a share of the module of the preset's shipped font.
    Percent(f64),
    /// The width of the narrowest bar.
    Module(Length),
}

impl Size {
    /// Reads a magnification such as `80%`, or a [`Length`]. A bare number is millimetres.
    pub fn parse_module(text: &str) -> Result<Self, Error> {
        let length = || text.parse().ok().map(Self::Module);
        percent(text).or_else(length).ok_or(Error::NotAModule)
    }

    /// The narrowest bar that `font` has at this size. For a `printer`, points and a magnification
    /// move to the nearest whole dots. A module that was named stays, for [`Design::new`] to refuse.
    pub fn module(self, font: &Design, printer: Option<Printer>) -> Length {
        let exact = match self {
            Self::Module(module) => return module,
            Self::Points(points) => font.module().times(points / font.size()),
            Self::Percent(percent) => font.preset().module_at(percent),
        };
        match printer {
            Some(printer) if exact.mm() > 0.0 => printer.nearest(exact).module.rounded(),
            _ => exact,
        }
    }

    /// The point size at which `font` has this size.
    pub fn points(self, font: &Design) -> f64 {
        match self {
            Self::Points(points) => points,
            Self::Percent(_) | Self::Module(_) => {
                font.size() * self.module(font, None).mm() / font.module().mm()
            }
        }
    }
}

/// Reads a magnification such as `80%`, or points such as `38,5 pt`. A bare number is points.
impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let points = || number(text.trim().trim_end_matches("pt")).map(Self::Points);
        percent(text).or_else(points).ok_or(Error::NotASize)
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Points(points) => write!(f, "{points} pt"),
            Self::Percent(percent) => write!(f, "{percent} %"),
            Self::Module(module) => module.fmt(f),
        }
    }
}

impl Spec {
    /// Points become the [`size`](Self::size) at which the font is to be set, and any other size
    /// the [`module`](Self::module) that it prints there. Set [`dpi`](Self::dpi) first.
    pub fn set_size(&mut self, size: Size) -> Result<(), Error> {
        match size {
            Size::Points(points) => self.size = Some(points),
            Size::Percent(_) | Size::Module(_) => {
                let printer = self.dpi.map(Printer::new).transpose()?;
                self.module = Some(size.module(&self.preset.into(), printer));
            }
        }
        Ok(())
    }
}

fn percent(text: &str) -> Option<Size> {
    number(text.trim().strip_suffix(['%', '％'])?).map(Size::Percent)
}

fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}
