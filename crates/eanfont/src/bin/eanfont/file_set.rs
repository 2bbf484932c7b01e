//! Files that are written together or not at all, such as the four faces of a family.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Context;

use crate::files;

/// Writes every file, or leaves every one as it was.
pub fn write(set: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<()> {
    let is_new = Vec::from_iter(set.iter().map(|(path, _)| path.symlink_metadata().is_err()));
    let before = Vec::from_iter(set.iter().map(|(path, _)| contents(path)));
    stage_and_replace(set).inspect_err(|_| {
        // Every file was written, but one could not take its place: Windows may have it locked.
        for (((path, _), is_new), before) in set.iter().zip(is_new).zip(before) {
            if is_new {
                let _ = fs::remove_file(path);
            } else if let Some(before) = before.filter(|b| contents(path).as_ref() != Some(b)) {
                let _ = files::write(path, &before);
            }
        }
    })
}

fn contents(path: &Path) -> Option<Vec<u8>> {
    path.is_file().then(|| files::read(path, "file", crate::font_file::LIMIT).ok()).flatten()
}

/// Each file takes its place when its `write_with` ends. They are nested, so none ends before all
/// are on the disk.
fn stage_and_replace(set: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<()> {
    let Some(((path, bytes), rest)) = set.split_first() else { return Ok(()) };
    files::write_with(path, |file| {
        // Some file systems report a full disk only when the bytes are flushed.
        let flush = |file: &File| if file.metadata()?.is_file() { file.sync_all() } else { Ok(()) };
        let written = file.write_all(bytes).and_then(|()| flush(file));
        written.with_context(|| format!("cannot write {}", path.display()))?;
        stage_and_replace(rest)
    })
}
