//! The `eanfont` command: a thin shell over the libraries.

// On Windows, the installer makes three Win32 calls.
#![cfg_attr(not(windows), forbid(unsafe_code))]

mod advice;
mod caption_fonts;
mod cli;
mod commands;
mod file_set;
mod files;
mod font_file;
mod input;
mod installer;
mod lines;
mod list_file;
mod options;
mod progress;
mod status;
mod unfinished;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    status::exit_code(status::without_panic(|| cli::Cli::parse().run()))
}
