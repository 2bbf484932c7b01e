//! Reading and writing users' files safely.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use anyhow::{Context, bail};
use encoding_rs_io::DecodeReaderBytes;
use same_file::Handle;

use crate::status::Usage;
use crate::unfinished::Unfinished;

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

/// The text of a TOML file. That is UTF-8, but Windows editors also save it with a byte order mark,
/// or as UTF-16.
pub fn read_text(path: &Path, what: &str, limit: u64) -> anyhow::Result<String> {
    let mut text = String::new();
    let decoded = DecodeReaderBytes::new(&read(path, what, limit)?[..]).read_to_string(&mut text);
    if decoded.is_err() || text.contains('\0') {
        bail!("{} is not UTF-8 text; save the {what} as UTF-8", path.display());
    }
    Ok(text)
}

/// Writes `bytes` as [`write_with`] does.
pub fn write(path: &Path, bytes: &[u8]) -> anyhow::Result<()> {
    write_with(path, |file| Ok(file.write_all(bytes)?))
}

/// Writes one of many small files. It does not wait for the disk, which would take many times as
/// long as making the file does.
pub fn write_quickly(path: &Path, bytes: &[u8]) -> anyhow::Result<()> {
    replace(path, |file| Ok(file.write_all(bytes)?), |_| Ok(()))
}

/// Writes a file whole or not at all: `fill` writes a temporary file, which then takes its place.
pub fn write_with<T>(
    path: &Path,
    fill: impl FnOnce(&mut File) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    replace(path, fill, File::sync_all)
}

fn replace<T>(
    path: &Path,
    fill: impl FnOnce(&mut File) -> anyhow::Result<T>,
    flush: fn(&File) -> io::Result<()>,
) -> anyhow::Result<T> {
    let failed = || format!("cannot write {}", path.display());
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A device or a pipe cannot be replaced, and a folder gives the right error here.
        return fill(&mut File::create(path).with_context(failed)?);
    }
    if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
        bail!("{}: it is read-only; give another name, or allow writing to it", failed());
    }
    // A link stays a link, to the new contents.
    let target = existing
        .as_ref()
        .and_then(|_| fs::canonicalize(path).ok())
        .unwrap_or_else(|| path.to_owned());
    let folder =
        target.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    if !folder.is_dir() {
        bail!("{}: there is no folder {}; create it first", failed(), folder.display());
    }
    let create = |path: &Path| Ok((Unfinished::new(path), File::create_new(path)?));
    let made = tempfile::Builder::new().prefix(".eanfont-").make_in(folder, create);
    let ((_unfinished, mut file), temporary) = made.with_context(failed)?.into_parts();
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions()).with_context(failed)?;
    }
    let value = fill(&mut file)?;
    flush(&file).with_context(failed)?;
    drop(file);
    temporary.persist(&target).map_err(|error| error.error).with_context(failed)?;
    Ok(value)
}

/// Refuses to write `output` over `input`, by any name. The input `-` is standard input.
pub fn keep_input(input: &Path, output: &Path) -> anyhow::Result<()> {
    // Opening a pipe would wait for its other end.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let input = if input == Path::new("-") { Handle::stdin().ok() } else { handle(input) };
    if input.is_some() && input == handle(output) {
        bail!("{} is the input; give -o another name", output.display());
    }
    Ok(())
}

/// Which of `endings` an output's name has, in any case.
pub fn ending<'a>(path: &Path, endings: &[&'a str]) -> Result<&'a str, Usage> {
    let has = |ending: &&str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
    let remedy = || Usage(format!("end {} in .{}", path.display(), endings.join(" or .")));
    endings.iter().copied().find(has).ok_or_else(remedy)
}
