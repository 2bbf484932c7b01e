//! Fonts are built, and read back from their bytes with skrifa and harfrust.

mod codes;
mod drawings;
mod grid;
mod names;
mod orders;
mod reading;
mod refusals;
mod sizes;
mod spec_files;
mod tables;
mod typed;
