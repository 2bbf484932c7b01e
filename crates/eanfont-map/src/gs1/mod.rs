//! GS1 data: fields that each start with an application identifier, such as `(17)` for an expiry.
//!
//! ```
//! use eanfont_map::gs1::{self, Field};
//! use eanfont_map::{Content, Symbol, Symbology};
//!
//! let fields = [
//!     Field::gtin("01", "4006381333931".parse()?)?,
//!     Field::date("17", 2027, 12, 31)?,
//!     Field::decimal("310", "12.5")?,
//!     Field::new("10", "A7")?,
//! ];
//! gs1::check_together(&fields)?;
//! let carton = Symbol::new(Symbology::Gs1_128, Content::Gs1(&fields))?;
//! assert_eq!(carton.readable(), "(01)04006381333931(17)271231(3101)000125(10)A7");
//! # Ok::<(), eanfont_map::Error>(())
//! ```
//!
//! A [`Field`] is valid if it exists. The rules are those of the GS1 General Specifications, as
//! GS1's Barcode Syntax Dictionary lists them.

mod domain;
mod field;
mod link;
mod notation;
mod pairing;
mod rules;

pub use self::domain::Domain;
pub use self::field::Field;
pub use self::link::Link;
pub(crate) use self::link::{after_scheme, key};
pub(crate) use self::notation::{SEPARATOR, bracketed, join, split};
pub use self::notation::{is_bracketed, parse, starts_as_data};
pub(crate) use self::pairing::check_conflicts;
pub use self::pairing::check_together;
pub use crate::identifiers::Identifier;

/// The identifier of a pallet's or parcel's number.
pub(crate) const SSCC: &str = "00";
/// That of a product's own number.
pub(crate) const GTIN: &str = "01";
