//! Barcode fonts, and the text that they draw: one function for each task.
//!
//! ```
//! use eanfont::map::Reader;
//!
//! // Set this text in the font Eanfont EAN.
//! let text = eanfont::encode("978-0-201-13447-6", Reader::default())?.text;
//! assert_eq!(text, "9HSKCKB*bdeehg+");
//!
//! // A number is complete unless you say otherwise, as the classic font's function does.
//! let refused = eanfont::encode("400638133393", Reader::default()).unwrap_err();
//! assert!(refused.to_string().starts_with("a digit may be missing"));
//! assert_eq!(eanfont::classic::ean13("400638133393"), "4AKGDSL*dddjdb+");
//! # Ok::<(), eanfont::map::Advice>(())
//! ```
//!
//! | Task | Function | Its types | Feature |
//! |---|---|---|---|
//! | Map a number or a code, and back | [`encode`], [`decode`] | [`map`] | |
//! | Check, explain or convert one | [`read`], [`check`], [`convert`] | [`map`] | |
//! | Give a checked one's facts as JSON | [`record`] | [`map`] | `json` |
//! | Answer a spreadsheet's cell | [`cells::call`] | [`cells`] | |
//! | Build a font | [`build()`], [`sizes`] | [`mod@build`] | `build` |
//! | Draw a symbol, or a test print | [`draw`], [`proof`] | [`mod@labels`] | `draw` |
//! | Give each row of a list its barcode | [`batch`] | [`list`] | `lists` |
//! | Make labels or pictures of a list | [`labels()`], [`draw_list`] | [`mod@labels`] | `labels` |
//! | Check a PDF or a scan | [`verify()`] | [`mod@verify`] | `verify` |
//!
//! The default feature, `command`, has them all and the `eanfont` command. The functions take and give
//! bytes and text, and open no file. Each only puts stages in order: the rules are in the crates
//! that the third column names.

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
