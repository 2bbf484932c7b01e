//! One module for each subcommand: its options, its help and its work.

pub mod batch;
pub mod build;
pub mod check;
pub mod check_digit;
pub mod completions;
pub mod convert;
pub mod decode;
pub mod draw;
pub mod encode;
pub mod in_store;
pub mod install;
pub mod labels;
pub mod man_pages;
pub mod proof;
pub mod sizes;
pub mod stocks;
pub mod uninstall;
pub mod verify;
