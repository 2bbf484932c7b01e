//! What a printer can make of whole dots.

use std::ops::RangeInclusive;

use crate::{Error, Length, WholeDots};

/// At this point size an em is an inch, so it is a whole number of dots on every printer.
pub(crate) const SIZE: f64 = 72.0;
const RESOLUTIONS: RangeInclusive<u16> = 72..=4800;

/// A printer's resolution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Printer {
    dpi: u16,
}

impl Printer {
    /// A printer of so many dots an inch.
    pub fn new(dpi: u16) -> Result<Self, Error> {
        let error = || {
            Error::range("resolution", RESOLUTIONS.start(), format!("{} dpi", RESOLUTIONS.end()))
        };
        RESOLUTIONS.contains(&dpi).then_some(Self { dpi }).ok_or_else(error)
    }

    /// Its dots an inch.
    pub fn dpi(self) -> u16 {
        self.dpi
    }

    /// The module of so many dots.
    pub fn whole_dots(self, dots: u32) -> WholeDots {
        WholeDots { dots, module: Length::from_dots(dots.into(), self.dpi.into()) }
    }

    /// How many dots `length` is.
    pub(crate) fn dots(self, length: Length) -> f64 {
        length.mm() / self.whole_dots(1).module.mm()
    }

    /// The module of whole dots that is nearest to `module`.
    pub fn nearest(self, module: Length) -> WholeDots {
        self.whole_dots((self.dots(module).round() as u32).max(1))
    }
}
