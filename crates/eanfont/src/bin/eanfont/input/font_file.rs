//! Reads a font that eanfont built.

use std::path::Path;

use anyhow::Context;
use eanfont::build::{Design, Spec};
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider};

use crate::input::files;

/// Forty times the size of any font that eanfont builds.
pub const LIMIT: u64 = 1 << 20;

pub struct FontFile {
    pub bytes: Vec<u8>,
    pub spec: Spec,
    pub design: Design,
}

impl FontFile {
    pub fn read(path: &Path) -> anyhow::Result<Self> {
        let bytes = files::read(path, "font", LIMIT)?;
        let failed = || format!("cannot use {}", path.display());
        let spec = Spec::from_font(&bytes).with_context(failed)?;
        Ok(Self { design: Design::new(&spec).with_context(failed)?, spec, bytes })
    }
}

/// One of a font's names, if it is a font.
pub fn name(font: &[u8], id: StringId) -> Option<String> {
    Some(FontRef::new(font).ok()?.localized_strings(id).english_or_first()?.to_string())
}
