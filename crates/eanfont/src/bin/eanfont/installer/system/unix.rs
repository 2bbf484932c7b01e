//! Linux and macOS, where a font is in use for as long as its file is in a font folder.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const RESTART: &str = "Restart your programs to see them.";

pub fn is_in_use(_font: &Path) -> bool {
    true
}

pub fn put_into_use(_font: &Path, _full_name: &str) -> anyhow::Result<()> {
    Ok(())
}

pub fn take_out_of_use(_font: &Path) -> anyhow::Result<()> {
    Ok(())
}

pub fn open_to_programs(_folder: &Path) -> anyhow::Result<()> {
    Ok(())
}

/// Fontconfig finds new files by itself, but its cache can miss a change within the same second.
pub fn announce(folders: &[PathBuf]) {
    if cfg!(not(target_os = "macos")) {
        let mut command = Command::new("fc-cache");
        command.arg("-f").args(folders).stdout(Stdio::null()).stderr(Stdio::null());
        let _ = command.status();
    }
}
