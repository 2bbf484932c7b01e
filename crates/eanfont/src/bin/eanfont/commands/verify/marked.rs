//! The folder of pictures that `--marked` names.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::output::{Outputs, make_folder};

pub struct Marked {
    folder: PathBuf,
    /// For each file that is checked, what its pictures' names start with.
    stems: Vec<String>,
    outputs: Outputs,
}

impl Marked {
    pub fn new(folder: &Path, files: &[PathBuf], outputs: Outputs) -> anyhow::Result<Self> {
        let stems = stems(files);
        // The pages are not counted yet, so every file that is named like a picture is checked.
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            let parts = name.strip_suffix(".png").and_then(|name| name.rsplit_once("-page-"));
            let is_ours = |(stem, page): (&str, &str)| {
                page.parse::<usize>().is_ok() && stems.iter().any(|own| own == stem)
            };
            if parts.is_some_and(is_ours) {
                outputs.check(&entry.path())?;
            }
        }
        make_folder(folder)?;
        Ok(Self { folder: folder.into(), stems, outputs })
    }

    /// Saves a page of the file that is at `at` among the arguments.
    pub fn save(&mut self, at: usize, page: usize, png: Vec<u8>) -> anyhow::Result<()> {
        let path = self.folder.join(format!("{}-page-{page}.png", self.stems[at]));
        self.outputs.claim(&path)?.write(&eanfont::labels::sealed_png(png))
    }
}

/// The files' names without their endings, numbered where they are alike in small letters.
fn stems(files: &[PathBuf]) -> Vec<String> {
    let mut taken = HashSet::new();
    let free_stem = |file: &PathBuf| {
        let own = file.file_stem().unwrap_or_default().to_string_lossy();
        let (mut stem, mut count) = (own.to_string(), 1);
        while !taken.insert(stem.to_lowercase()) {
            count += 1;
            stem = format!("{own} ({count})");
        }
        stem
    };
    files.iter().map(free_stem).collect()
}
