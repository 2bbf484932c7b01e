//! Writing files. A run `claim`s each before it writes any, and then writes it whole or not at all.

mod claim;
pub mod file_set;
mod stamp;
mod unfinished;
pub mod whole_file;

pub use self::claim::*;
