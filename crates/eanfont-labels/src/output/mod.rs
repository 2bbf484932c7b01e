//! A [`Page`](crate::Page) as a file: one module for each format.
//!
//! SVG, EPS and PDF keep the page's outlines. PNG and ZPL hold the dots of a [`Bitmap`].

mod bitmap;
pub(crate) mod decimal;
#[cfg(any(feature = "pdf", feature = "png"))]
mod deflate;
mod eps;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "png")]
mod png;
mod svg;
#[cfg(feature = "labels")]
pub(crate) mod zpl;

pub use bitmap::{Bitmap, TooManyDots};
#[cfg(feature = "pdf")]
pub use pdf::Pdf;
