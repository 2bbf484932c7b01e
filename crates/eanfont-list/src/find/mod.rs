//! Finding the table in a file, from its first rows alone.
//!
//! The `survey` counts what each column holds, and reads its `heading`. From that comes the `choice`
//! of sheet and column, and then the table's `structure`, with the `widths` that its rows should have.

mod choice;
pub mod heading;
pub mod structure;
pub mod survey;
pub mod widths;
