//! What the web page's modules share. Each module is a program in `src/bin`, which the page loads
//! when it needs it:
//!
//! | Module | Gives |
//! |---|---|
//! | `symbol` | One number, explained and drawn |
//! | `font` | A font made to order |
//! | `list` | A list's rows, the checked list, labels and job files |
//! | `verify` | The symbols in a PDF or a scan |
//!
//! They turn the page's controls into the libraries' values, and the results into records. Each
//! record's TypeScript type is derived from its Rust type. A refusal is thrown as a [`Problem`].

#![forbid(unsafe_code)]

mod controls;
mod product;
mod reply;
mod size;

pub use controls::{Choice, given, kinds, parsed, scheme, takes_text};
pub use product::ListedProduct;
pub use reply::{Download, Problem, Reply, reply};
pub use size::{BuiltSize, SizeForm, size_problem};
