//! From a product number or a code to the text that a barcode font draws, and back.
//!
//! ```
//! use eanfont_map::{Kind, Reader, Scheme, Symbol};
//!
//! let symbol = Reader::new(Kind::Isbn).read("ISBN 0-201-13447-0")?.symbol;
//! assert_eq!(symbol.to_string(), "9780201134476");
//!
//! let text = symbol.text(Scheme::Gs1)?;
//! assert_eq!(text, "9HSKCKB*bdeehg+");
//! assert_eq!(Symbol::decode(&text)?, symbol);
//! # Ok::<(), eanfont_map::Error>(())
//! ```
//!
//! Data goes one way:
//!
//! 1. A [`Reader`] takes text of any [`Kind`] as people type and export it. It undoes what can be
//!    undone with certainty and refuses the rest with an [`Error`]. [`Reader::advise`] names the
//!    settings under which refused text would be read.
//! 2. The result is a [`Symbol`], which is valid if it exists. Its [`Content`] is a product's
//!    [`Number`], [`gs1`] data or plain text, and its [`Symbology`] is how that is drawn.
//! 3. [`Symbol::text`] spells it in a [`Scheme`], as a [`Text`]. Each module of [`symbology`] has
//!    one symbology's character map, and its bars or [`Modules`].
//!
//! Beside that, [`Symbol::convert`] gives a number's other spellings, [`Symbol::facts`] says what
//! it is, [`in_store`] makes price and weight numbers, and [`classic`] keeps the classic font's
//! contract: twelve digits get their check digit.
//!
//! The crate does no I/O.

#![forbid(unsafe_code)]

// Each group of modules uses only itself and the groups above it.
mod digits;
pub mod identifiers;
mod names;
mod text;

mod error;
mod warning;

pub mod gs1;
pub mod number;

mod convert;
mod facts;
mod symbol;
pub mod symbology;

mod advice;
mod book_price;
pub mod classic;
mod read;

pub use advice::{Advice, Remedy, Setting};
pub use book_price::{PriceError, with_price};
pub use digits::{Digit, Digits};
pub use error::{Error, FieldError, Shortfall};
pub use facts::Fact;
pub use names::{CheckDigit, Detail, Form, Kind, Scheme, Symbology, Syntax, UnknownName};
pub use number::{AddOn, Number, Price, PriceCode, in_store};
pub use read::{Entry, Reader, Reading, check_digit};
pub use symbol::Symbol;
pub use symbology::two_d::Modules;
pub use symbology::{BarWidths, Content};
pub use text::Text;
pub use warning::Warning;
