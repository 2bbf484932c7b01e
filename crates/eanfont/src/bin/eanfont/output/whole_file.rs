//! Writes a file whole or not at all: a temporary file is filled, and then takes its place.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail};
use tempfile::TempPath;

use crate::output::stamp::stamp;
use crate::output::unfinished::Unfinished;

/// Where a file goes.
pub struct Destination {
    /// As the user gave it.
    name: PathBuf,
    /// Where that leads, so that a link stays a link, to the new contents.
    target: PathBuf,
    existing: Option<Metadata>,
}

impl Destination {
    pub fn of(name: &Path) -> anyhow::Result<Self> {
        let existing = fs::metadata(name).ok();
        let is_link = existing.is_some() && name.is_symlink();
        let target = is_link.then(|| fs::canonicalize(name).ok()).flatten();
        let own = Self { name: name.into(), target: target.unwrap_or(name.into()), existing };
        match &own.existing {
            Some(existing) if existing.is_dir() => {
                bail!("{}: it is a folder; name a file", own.failed())
            }
            Some(existing) if existing.is_file() && existing.permissions().readonly() => bail!(
                "{}: it is read-only; give another name, or allow writing to it",
                own.failed()
            ),
            _ => Ok(own),
        }
    }

    pub fn name(&self) -> &Path {
        &self.name
    }

    /// Lets `fill` write the file, which does not take its place yet.
    pub fn stage<T>(
        &self,
        fill: impl FnOnce(&mut Writer) -> anyhow::Result<T>,
    ) -> anyhow::Result<(T, Staged<'_>)> {
        let (file, temporary) = self.create().with_context(|| self.failed())?;
        let mut writer = Writer { file, failure: None };
        let filled = fill(&mut writer);
        let Writer { file, failure } = writer;
        let staged = Staged { destination: self, file, temporary };
        // A library has its own words for a full disk, and does not know the file's name.
        failure.map_or(Ok(()), Err).with_context(|| self.failed())?;
        Ok((filled?, staged))
    }

    fn create(&self) -> anyhow::Result<(File, Option<(TempPath, Unfinished)>)> {
        if self.existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            // A device or a pipe cannot be replaced.
            return Ok((File::create(&self.name)?, None));
        }
        let folder = self.target.parent().filter(|folder| *folder != Path::new(""));
        let folder = folder.unwrap_or(Path::new("."));
        if !folder.is_dir() {
            bail!("there is no folder {}; create it first", folder.display());
        }
        let made = tempfile::Builder::new().prefix(".eanfont-").make_in(folder, Unfinished::create);
        let ((file, unfinished), path) = made?.into_parts();
        if let Some(existing) = &self.existing {
            file.set_permissions(existing.permissions())?;
        }
        Ok((file, Some((path, unfinished))))
    }

    fn failed(&self) -> String {
        format!("cannot write {}", self.name.display())
    }
}

/// A file that is being filled. It keeps its first failure, and takes no notice of later bytes:
/// the zip library tries again as it is dropped, and would print a second failure itself.
pub struct Writer {
    file: File,
    failure: Option<io::Error>,
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.failure.is_none()
            && let Err(error) = self.file.write_all(bytes)
        {
            return Err(self.failure.insert(error).kind().into());
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A file that is written. If it is dropped, all stays as it was.
pub struct Staged<'a> {
    destination: &'a Destination,
    file: File,
    temporary: Option<(TempPath, Unfinished)>,
}

impl Staged<'_> {
    /// Stamps the file, and waits for the disk. Some file systems say only now that it is full.
    pub fn flush(self) -> anyhow::Result<Self> {
        if self.temporary.is_some() {
            stamp(&self.file);
            self.file.sync_all().with_context(|| self.destination.failed())?;
        }
        Ok(self)
    }

    /// Puts the file in its place.
    pub fn finish(self) -> anyhow::Result<()> {
        let Self { destination, file, temporary } = self;
        drop(file);
        let Some((path, _unfinished)) = temporary else { return Ok(()) };
        let placed = path.persist(&destination.target).map_err(|error| error.error);
        placed.with_context(|| destination.failed())
    }
}
