//! A [`Page`](crate::Page) as a file: one module for each format.
//!
//! SVG, EPS and PDF keep the page's outlines. PNG and ZPL hold the dots of a [`Bitmap`].

mod bitmap;
mod decimal;
#[cfg(feature = "pdf")]
mod deflate;
mod eps;
mod path;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "png")]
mod png;
mod seal;
mod svg;
#[cfg(feature = "labels")]
pub(crate) mod zpl;

#[cfg(feature = "png")]
pub use self::png::sealed_png;
pub use bitmap::{Bitmap, TooManyDots};
pub use path::Ink;
#[cfg(feature = "pdf")]
pub use pdf::Pdf;
pub use seal::{is_sealed, sealed};
