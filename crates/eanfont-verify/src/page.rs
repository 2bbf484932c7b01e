//! One page, ready to be checked.

use crate::bitmap::Bitmap;
use crate::geometry::{Point, Region};
use crate::text::TextRun;
use crate::{Error, Place, Rectangle, limits};

/// A page as grey pixels.
#[derive(Clone)]
pub struct Page {
    pub(crate) bitmap: Bitmap,
    /// Dots an inch, across and down.
    pub(crate) dpi: Option<[f64; 2]>,
    /// The text of a PDF.
    pub(crate) text: Vec<TextRun>,
}

impl Page {
    /// A picture of rows of `width` pixels from the top, where 0 is black and 255 white. Without a
    /// resolution in dots an inch, sizes are not judged.
    pub fn from_grey(width: usize, pixels: Vec<u8>, dpi: Option<f64>) -> Result<Self, Error> {
        let (least, most) = limits::RESOLUTIONS.into_inner();
        if pixels.is_empty() || !pixels.len().is_multiple_of(width) {
            Err(Error::NotRectangular)
        } else if pixels.len() > limits::PIXELS {
            Err(Error::TooManyPixels)
        } else if dpi.is_some_and(|dpi| !(least.into()..=most.into()).contains(&dpi)) {
            Err(Error::Resolution)
        } else {
            let bitmap = Bitmap { width, height: pixels.len() / width, pixels };
            Ok(Self { bitmap, dpi: dpi.map(|dpi| [dpi; 2]), text: Vec::new() })
        }
    }

    /// Its width in pixels.
    pub fn width(&self) -> usize {
        self.bitmap.width
    }

    /// Its height in pixels.
    pub fn height(&self) -> usize {
        self.bitmap.height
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
        // Users count from the corner of the first pixel, not from its centre.
        let [from, to] = region.bounds().map(|corner| corner + Point::new(0.5, 0.5));
        let scaled = |[across, down]: [f64; 2]| Rectangle {
            left: from.x * across,
            top: from.y * down,
            width: (to.x - from.x) * across,
            height: (to.y - from.y) * down,
        };
        Place {
            pixels: scaled([1.0; 2]),
            mm: self.dpi.map(|dpi| scaled(dpi.map(|dots| 25.4 / dots))),
            angle: (region.frame.angle().to_degrees() + 360.0) % 360.0,
        }
    }
}
