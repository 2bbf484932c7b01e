//! What the packages for Python and JavaScript share: their functions, the names and types of their
//! options, and the wording of a refusal.
//!
//! A package turns its language's arguments into a [`Call`], and a [`Failure`] into an exception.
//! Nothing is coerced: a number has lost its zeros in front, and the text `"no"` is true.

#![forbid(unsafe_code)]

mod call;
mod failure;
#[cfg(feature = "build")]
mod font;
mod language;
mod numbers;

pub use call::{Call, Value};
pub use failure::Failure;
#[cfg(feature = "build")]
pub use font::Font;
pub use language::Language;
