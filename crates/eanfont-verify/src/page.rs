//! One page, ready to be checked.

use crate::bitmap::Bitmap;
use crate::geometry::{Point, Region};
use crate::light::Light;
use crate::text::TextRun;
use crate::{Error, Place, Rectangle, limits};

/// A page as pixels.
#[derive(Clone)]
pub struct Page {
    pub(crate) light: Light,
    /// Dots an inch, across and down.
    pub(crate) dpi: Option<[f64; 2]>,
    /// Whether its shapes are as a program drew them. A picture, even in a PDF, may be a camera's.
    pub(crate) is_exact: bool,
    /// The text of a PDF.
    pub(crate) text: Vec<TextRun>,
    /// The parts of a PDF that could not be drawn.
    pub(crate) undrawn: Vec<Region>,
}

impl Page {
    pub(crate) fn new(light: Light) -> Self {
        Self { light, dpi: None, is_exact: false, text: Vec::new(), undrawn: Vec::new() }
    }

    /// A picture of rows of `width` pixels from the top, where 0 is black and 255 white. Without a
    /// resolution in dots an inch, sizes cannot be checked.
    pub fn from_grey(width: usize, pixels: Vec<u8>, dpi: Option<f64>) -> Result<Self, Error> {
        let (least, most) = limits::RESOLUTIONS.into_inner();
        if pixels.is_empty() || !pixels.len().is_multiple_of(width) {
            Err(Error::NotRectangular)
        } else if pixels.len() > limits::PIXELS {
            Err(Error::TooManyPixels)
        } else if dpi.is_some_and(|dpi| !(least.into()..=most.into()).contains(&dpi)) {
            Err(Error::Resolution)
        } else {
            let red = Bitmap { width, height: pixels.len() / width, pixels };
            Ok(Self {
                dpi: dpi.map(|dpi| [dpi; 2]),
                ..Self::new(Light { red, other: None, tints: None })
            })
        }
    }

    /// Its width in pixels.
    pub fn width(&self) -> usize {
        self.light.red.width
    }

    /// Its height in pixels.
    pub fn height(&self) -> usize {
        self.light.red.height
    }

    /// Its dots an inch along a row, if they are known.
    pub fn dpi(&self) -> Option<f64> {
        self.dpi.map(|[across, _]| across)
    }

    /// The millimetres of a step from one point to another.
    pub(crate) fn mm(&self, step: Point) -> Option<f64> {
        self.dpi.map(|[across, down]| 25.4 * (step.x / across).hypot(step.y / down))
    }

    pub(crate) fn place(&self, region: &Region) -> Place {
        let pixels = region.rectangle();
        let scaled = |[across, down]: [f64; 2]| Rectangle {
            left: pixels.left * across,
            top: pixels.top * down,
            width: pixels.width * across,
            height: pixels.height * down,
        };
        Place {
            pixels,
            mm: self.dpi.map(|dpi| scaled(dpi.map(|dots| 25.4 / dots))),
            angle: (region.frame.angle().to_degrees() + 360.0) % 360.0,
        }
    }
}
