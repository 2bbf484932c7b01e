//! A [`Page`](crate::Page) as a file: one module for each format.
//!
//! SVG, EPS and PDF keep the page's outlines. PNG and ZPL hold the dots of a [`Bitmap`].

mod bitmap;
pub(crate) mod decimal;
#[cfg(feature = "pdf")]
mod deflate;
mod eps;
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
#[cfg(feature = "pdf")]
pub use pdf::Pdf;
pub use seal::{is_sealed, sealed};
