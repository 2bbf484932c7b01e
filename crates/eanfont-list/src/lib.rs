//! From a product list, as people save or paste it, to an outcome for each row.
//!
//! ```
//! use std::io::Cursor;
//! use eanfont_list::{Error, List, Options, Outcome};
//!
//! let csv = "Name;EAN\nPen;4006381333931\nInk;4006381333932\n";
//! let mut list = List::open(Cursor::new(csv), &Options::default())?;
//! let mut seen = Vec::new();
//! list.each_row(|row, outcome| {
//!     match outcome {
//!         Outcome::Encoded(encoded) => seen.push(format!("{} {}", row.text(0), encoded.text())),
//!         Outcome::Refused(refusal) => seen.push(format!("{} {}", row.text(0), refusal.code())),
//!         _ => {}
//!     }
//!     Ok::<_, Error>(())
//! })?;
//! assert_eq!(seen, ["Pen 4AKGDSL*dddjdb+", "Ink check-digit"]);
//! # Ok::<(), Error>(())
//! ```
//!
//! The rows are read several times rather than kept, so text of any length takes the same memory.
//! Each step is a module:
//!
//! 1. `read` turns bytes into [`Row`]s, whatever their format.
//! 2. `find` looks at the first rows for the sheet, the column of numbers and the header.
//! 3. A `census` counts all rows, and that gives the column's `verdict`: one wrong number in ten
//!    passes its check digit, so a row alone proves little.
//! 4. The `judge` gives each row its [`Outcome`], and adds it to the [`Summary`].
//! 5. For what prints beside a barcode, `values` reads the other columns, each as a whole.
//! 6. `write` gives the list back with its barcodes, and `earlier` knows such a list again.
//!
//! Everything that the crate has to say is a value with a stable code. `wording` alone puts those
//! into English, and asks the caller's [`Terms`] for the names of settings. The crate opens no file.
//! `docs/lists.md` states its rules for users.

#![forbid(unsafe_code)]

mod census;
mod earlier;
mod error;
mod find;
mod judge;
mod limits;
mod list;
mod naming;
mod options;
mod outcome;
mod read;
mod row;
mod values;
mod verdict;
mod wording;
mod write;

pub use earlier::is_checked_list;
pub use error::Error;
pub use find::heading::Role;
pub use judge::{Printing, Skip, Summary};
pub use limits::MOST_BYTES;
pub use list::{List, Progress};
pub use naming::{Pick, Place, Setting, quoted};
pub use options::{Known, Options, Prefix};
pub use outcome::{
    Caution, Distrust, Encoded, Notice, Outcome, Refusal, Repair, Suspicion, Typeface,
};
pub use read::{decode, decoded};
pub use row::Row;
pub use row::look::is_formula_error;
pub use values::{
    Amount, Detail, Likelihood, Price, Prices, Statement, StatingColumns, ValueError, Values, date,
};
pub use wording::{Terms, Worded};
pub use write::TextOutput;
#[cfg(feature = "write-workbooks")]
pub use write::{Painter, Paper, Png, WorkbookOutput};

/// Runs a workbook library, which panics on some damaged files and on a full disk.
#[cfg(any(feature = "read-workbooks", feature = "write-workbooks"))]
fn without_panic<T>(work: impl FnOnce() -> T) -> Option<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).ok()
}
