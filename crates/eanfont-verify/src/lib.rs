//! Finds the barcodes on a page, and says whether they are fit to print.
//!
//! ```
//! use eanfont_map::Symbol;
//! use eanfont_verify::{Fault, Grade, Page};
//!
//! // A picture of four pixels to the module, with too little room after the bars.
//! let mut row = vec![255; 4 * 7];
//! for (at, &width) in "96385074".parse::<Symbol>()?.bar_widths().iter().enumerate() {
//!     row.resize(row.len() + 4 * usize::from(width), if at % 2 == 0 { 0 } else { 255 });
//! }
//! row.extend([255; 4 * 3]);
//! let page = Page::from_grey(row.len(), row.repeat(220), Some(300.0))?;
//!
//! let [finding] = &page.verify()[..] else { panic!() };
//! assert_eq!(finding.barcode.as_ref().unwrap().to_string(), "96385074");
//! assert_eq!(finding.grade(), Grade::A);
//! assert!(matches!(finding.problems[0].fault, Fault::QuietZone { .. }));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! 1. A [`Document`] opens the bytes of a PDF, a PNG or a JPEG, each behind the feature of that
//!    name, and gives one [`Page`] at a time. Threads may share it.
//! 2. [`Page::verify`] gives a [`Finding`] for each symbol: its [`Place`], what it holds, its
//!    [`Measurements`], and any [`Problem`] or [`Warning`].
//! 3. A [`Verification`] does that for every page of some files, compares the findings with any
//!    list of products by a [`Checklist`], and ends in a [`Verdict`]. Ask that whether a file
//!    passes: a blank page has no finding, and so no problem either.
//!
//! A number comes from the bars alone. A PDF's text serves to name a [`Cause`], to find barcode text
//! that drew no bars, and to compare captions with a list. The crate does no I/O.

#![forbid(unsafe_code)]
#![cfg_attr(not(feature = "pdf"), allow(dead_code, reason = "a list is compared with files' text"))]

mod bitmap;
mod comparison;
mod error;
mod finding;
#[cfg(any(feature = "jpeg", feature = "pdf", feature = "png"))]
mod formats;
mod geometry;
mod grade;
mod judge;
mod light;
pub mod limits;
#[cfg(feature = "png")]
mod marked_picture;
mod page;
mod problem;
mod scan;
mod symbology;
mod text;
#[cfg(any(feature = "jpeg", feature = "pdf", feature = "png"))]
mod verification;
mod wording;

pub use comparison::{Checklist, Product};
pub use eanfont_list::Detail;
pub use error::Error;
pub use finding::{Finding, Measurements, Place, Rectangle};
#[cfg(any(feature = "jpeg", feature = "pdf", feature = "png"))]
pub use formats::Document;
pub use grade::Grade;
pub use page::Page;
pub use problem::{Cause, Fault, Problem, Side, Unchecked, Warning};
#[cfg(any(feature = "jpeg", feature = "pdf", feature = "png"))]
pub use verification::{CheckedPage, Comparison, Failure, Note, Options, Verdict, Verification};
