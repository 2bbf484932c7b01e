//! EAN-13, EAN-8, UPC-A, UPC-E and their add-ons (ISO/IEC 15420), which share one character map.

mod bars;
mod decode;
mod piece;
mod sets;
mod spell;
mod symbol;

pub(super) use self::decode::decode;
pub use self::piece::Piece;
pub use self::sets::{ADD_ON_WEIGHTS, Set, add_on_sets, ean13_sets, five_sets, upce_sets};
pub(crate) use self::spell::add_on_text;
pub(crate) use self::symbol::EanUpc;
