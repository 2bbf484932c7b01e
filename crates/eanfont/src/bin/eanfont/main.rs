//! The `eanfont` command: a thin shell over the libraries.

// All output goes through `terminal`.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod advice;
mod cli;
mod commands;
mod input;
mod installer;
mod lines;
mod options;
mod output;
mod progress;
mod status;
mod terminal;

use std::process::ExitCode;

fn main() -> ExitCode {
    status::exit_code(status::without_panic(|| cli::Cli::from_arguments().run()))
}
