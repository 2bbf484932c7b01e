//! The `eanfont` command: a thin shell over the libraries.

// All output goes through `terminal`.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod advice;
mod caption_fonts;
mod cli;
mod commands;
mod file_set;
mod files;
mod font_file;
mod inputs;
mod installer;
mod lines;
mod list_file;
mod options;
mod outputs;
mod progress;
mod status;
mod terminal;
mod unfinished;
mod whole_file;

use std::process::ExitCode;

fn main() -> ExitCode {
    status::exit_code(status::without_panic(|| cli::Cli::from_arguments().run()))
}
