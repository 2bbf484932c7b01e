//! What users and messages name: sheets, columns and settings.

mod pick;
mod place;
mod setting;

pub use self::pick::Pick;
pub use self::place::{Place, listed, quoted};
pub use self::setting::Setting;
