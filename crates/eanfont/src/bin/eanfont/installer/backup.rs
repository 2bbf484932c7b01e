//! Copies of the fonts that were replaced, each in a numbered folder with a note of its origin.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::create;
use crate::output::file_set;

/// Beside a copy, the file that says where it came from.
const ORIGIN: &str = "origin.txt";

pub struct Backup {
    pub origin: PathBuf,
    pub copy: PathBuf,
}

impl Backup {
    /// Copies `font` into a new folder under `store`.
    pub fn make(font: &Path, store: &Path) -> anyhow::Result<Self> {
        let bytes = fs::read(font).with_context(|| format!("cannot read {}", font.display()))?;
        let mut folders = (1..).map(|number| store.join(format!("{number}")));
        let folder = folders.find(|folder| !folder.exists()).expect("numbers do not end");
        create(&folder)?;
        let backup = Self::at(&folder, font.to_owned());
        let origin = font.to_string_lossy().into_owned().into_bytes();
        file_set::write(&[(backup.copy.clone(), bytes), (folder.join(ORIGIN), origin)])
            .inspect_err(|_| backup.discard())?;
        Ok(backup)
    }

    pub fn all_in(store: &Path) -> Vec<Self> {
        let folders = fs::read_dir(store).into_iter().flatten().flatten().map(|entry| entry.path());
        let backups = folders.filter_map(|folder| {
            Some(Self::at(&folder, fs::read_to_string(folder.join(ORIGIN)).ok()?.into()))
        });
        backups.filter(|backup| backup.copy.exists()).collect()
    }

    fn at(folder: &Path, origin: PathBuf) -> Self {
        Self { copy: folder.join(origin.file_name().unwrap_or_default()), origin }
    }

    /// Whether the same file is still at the origin, or there again.
    pub fn is_at_origin(&self) -> bool {
        fs::read(&self.origin).is_ok_and(|a| fs::read(&self.copy).is_ok_and(|b| a == b))
    }

    /// Deletes the copy. Whatever else the user keeps in its folder stays.
    pub fn discard(&self) {
        let _ = fs::remove_file(&self.copy);
        let _ = fs::remove_file(self.copy.with_file_name(ORIGIN));
        let _ = self.copy.parent().map(fs::remove_dir);
    }
}
