//! Barcode fonts, and the text that they draw: one function for each task.

#![forbid(unsafe_code)]

pub mod cells;
mod tasks;

#[cfg(feature = "build")]
pub use eanfont_build as build;
#[cfg(feature = "draw")]
pub use eanfont_labels as labels;
#[cfg(feature = "lists")]
pub use eanfont_list as list;
pub use eanfont_map as map;
#[cfg(feature = "verify")]
pub use eanfont_verify as verify;
pub use map::classic;
pub use tasks::*;
