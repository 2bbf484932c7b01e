//! The fonts that are in a folder already.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;
use eanfont::build::Spec;
use skrifa::string::StringId;
use walkdir::WalkDir;

use crate::input::font_file::{self, name};

/// What is known of a font file. Its bytes are not kept, since a system can have thousands.
#[derive(Clone)]
pub struct Installed {
    pub path: PathBuf,
    pub family: String,
    /// The name of the face, such as "Eanfont EAN Bold".
    pub full_name: String,
    /// What it was built from, if eanfont made it.
    pub spec: Option<Spec>,
}

impl Installed {
    /// `None` if the file is no font, or too large to be a barcode font.
    pub fn read(path: &Path) -> anyhow::Result<Option<Self>> {
        let has_ending = |ending| path.extension().is_some_and(|e| e.eq_ignore_ascii_case(ending));
        let is_small = || path.metadata().is_ok_and(|m| m.is_file() && m.len() <= font_file::LIMIT);
        if !((has_ending("ttf") || has_ending("otf")) && is_small()) {
            return Ok(None);
        }
        let bytes = fs::read(path).with_context(|| {
            format!("cannot read {}; close the programs that use it and try again", path.display())
        })?;
        Ok(name(&bytes, StringId::FAMILY_NAME).map(|family| Self {
            path: path.to_owned(),
            full_name: name(&bytes, StringId::FULL_NAME).unwrap_or_else(|| family.clone()),
            family,
            spec: Spec::from_font(&bytes).ok(),
        }))
    }

    /// The fonts in `folder` itself. Nothing is installed deeper, so nothing deeper is removed.
    pub fn directly_in(folder: &Path) -> impl Iterator<Item = anyhow::Result<Self>> {
        Self::walk(WalkDir::new(folder).max_depth(1))
    }

    /// The fonts that programs find under `folder`, through links too.
    pub fn anywhere_under(folder: &Path) -> impl Iterator<Item = Self> {
        Self::walk(WalkDir::new(folder).follow_links(true)).flatten()
    }

    fn walk(folder: WalkDir) -> impl Iterator<Item = anyhow::Result<Self>> {
        let entries = folder.sort_by_file_name().into_iter().flatten();
        entries.filter_map(|entry| Self::read(entry.path()).transpose())
    }

    pub fn is_ours(&self) -> bool {
        self.spec.is_some()
    }

    pub fn has_bytes(&self, bytes: &[u8]) -> bool {
        fs::read(&self.path).is_ok_and(|own| own == bytes)
    }
}

/// Whether font menus take two names for one. Fontconfig ignores case and spaces.
pub fn same_in_menus(a: &str, b: &str) -> bool {
    let letters = |name: &str| name.replace(' ', "").to_lowercase();
    letters(a) == letters(b)
}
