//! Reading users' files, and what a file's name says.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, bail};

use crate::status::Usage;

/// The whole of a file that has at most `limit` bytes. `what` names it in messages.
pub fn read(path: &Path, what: &str, limit: u64) -> anyhow::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read the {what} {}", path.display()))?;
    if bytes.len() as u64 > limit {
        bail!("{} is too large for a {what}: the limit is {} KiB", path.display(), limit / 1024);
    }
    Ok(bytes)
}

/// The text of a small file, in whichever encoding its editor saved it.
pub fn read_text(path: &Path, what: &str, limit: u64) -> anyhow::Result<String> {
    let locale = sys_locale::get_locale().unwrap_or_default();
    Ok(eanfont::list::decode(&read(path, what, limit)?, &locale))
}

/// Which of `endings` an output's name has, in any case.
pub fn ending<'a>(path: &Path, endings: &[&'a str]) -> Result<&'a str, Usage> {
    let has = |ending: &&str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
    let remedy = || Usage(format!("end {} in .{}", path.display(), endings.join(" or .")));
    endings.iter().copied().find(has).ok_or_else(remedy)
}
