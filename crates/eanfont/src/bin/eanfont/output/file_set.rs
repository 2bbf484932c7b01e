//! Files that are written together or not at all, such as the four faces of a family.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::input::{files, font_file};
use crate::output::whole_file::{Destination, Staged};

/// Writes every file, or leaves every one as it was.
pub fn write(set: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<()> {
    let is_new = Vec::from_iter(set.iter().map(|(path, _)| path.symlink_metadata().is_err()));
    let before = Vec::from_iter(set.iter().map(|(path, _)| contents(path)));
    stage_and_finish(set).inspect_err(|_| {
        // Every file was written, but one could not take its place: Windows may have it locked.
        for (((path, _), is_new), before) in set.iter().zip(is_new).zip(before) {
            if is_new {
                let _ = fs::remove_file(path);
            } else if let Some(before) = before.filter(|b| contents(path).as_ref() != Some(b)) {
                let _ = stage_and_finish(&[(path.clone(), before)]);
            }
        }
    })
}

fn contents(path: &Path) -> Option<Vec<u8>> {
    path.is_file().then(|| files::read(path, "file", font_file::LIMIT).ok()).flatten()
}

/// No file takes its place before all are on the disk.
fn stage_and_finish(set: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<()> {
    let destinations = set.iter().map(|(path, _)| Destination::of(path));
    let destinations: Vec<_> = destinations.collect::<Result<_, _>>()?;
    let mut staged = Vec::new();
    for (destination, (_, bytes)) in destinations.iter().zip(set) {
        staged.push(destination.stage(|file| Ok(file.write_all(bytes)?))?.1.flush()?);
    }
    staged.into_iter().try_for_each(Staged::finish)
}
