//! A [`Page`](crate::Page) as a file: one module for each format.
//!
//! SVG, EPS and PDF keep the page's outlines. PNG and ZPL hold the dots of a [`Bitmap`].

mod bitmap;
mod decimal;
mod deflate;
mod eps;
mod path;
mod pdf;
mod png;
mod seal;
mod spans;
#[cfg(feature = "labels")]
mod stamps;
mod svg;
#[cfg(feature = "labels")]
pub(crate) mod zpl;

pub use self::png::sealed_png;
pub use bitmap::{Bitmap, TooManyDots};
pub use path::Ink;
pub use pdf::Pdf;
pub use seal::{is_sealed, sealed};
#[cfg(feature = "labels")]
pub(crate) use stamps::Stamps;
