//! Which files a run may write. Every command claims all its files here before it writes one.

use std::collections::HashSet;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail};
use same_file::Handle;

use crate::input::font_file;
use crate::output::file_set;
use crate::output::stamp::is_stamped;
use crate::output::whole_file::{self, Destination};

/// The option of every command that writes files.
#[derive(clap::Args)]
pub struct Force {
    /// Replace files that eanfont did not make, or that were changed since
    #[arg(long)]
    pub force: bool,
}

/// The files that one run reads, and those that it has claimed to write.
pub struct Outputs {
    is_forced: bool,
    hasher: RandomState,
    inputs: HashSet<u64>,
    claimed: HashSet<u64>,
}

impl Outputs {
    /// `inputs` are never replaced. `-` is standard input.
    pub fn new(force: &Force, inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let hasher = RandomState::new();
        // A handle knows its file under any name. Only its hash is kept, since a system limits how
        // many files are open.
        let handles = inputs.into_iter().filter_map(|input| match input.as_ref() {
            path if path == Path::new("-") => Handle::stdin().ok(),
            // Opening a pipe would wait for its other end.
            path => path.is_file().then(|| Handle::from_path(path).ok()).flatten(),
        });
        let inputs = handles.map(|handle| hasher.hash_one(handle)).collect();
        Self { is_forced: force.force, hasher, inputs, claimed: HashSet::new() }
    }

    /// Leave to write `path`, or the reason why that would lose something.
    pub fn claim(&mut self, path: &Path) -> anyhow::Result<Output> {
        let destination = Destination::of(path)?;
        let identity = self.check(path)?.unwrap_or_else(|| self.hasher.hash_one(path));
        if !self.claimed.insert(identity) {
            bail!("{} is also another output of this run; give each its own file", path.display());
        }
        Ok(Output(destination))
    }

    /// Refuses a file at `path` that must stay. Of one that may go, it gives the identity.
    pub fn check(&self, path: &Path) -> anyhow::Result<Option<u64>> {
        if !path.is_file() {
            return Ok(None);
        }
        let name = path.display();
        let failed = || format!("cannot tell what {name} holds; give another name");
        let handle = Handle::from_path(path).with_context(failed)?;
        let identity = self.hasher.hash_one(&handle);
        if self.inputs.contains(&identity) {
            bail!("{name} is the input, which is never replaced; give the output another name");
        }
        if !self.is_forced && !is_replaceable(handle.as_file()).with_context(failed)? {
            bail!(
                "{name} is there already, and eanfont did not make it, or it was changed since; \
                 give another name, or replace it with --force"
            );
        }
        Ok(Some(identity))
    }
}

/// Whether a file is empty, or as one of our writers left it.
fn is_replaceable(mut file: &File) -> io::Result<bool> {
    if file.metadata()?.len() == 0 || eanfont::labels::is_sealed(file)? {
        return Ok(true);
    }
    file.rewind()?;
    if is_stamped(file)? && eanfont::list::is_checked_list(file.try_clone()?) {
        return Ok(true);
    }
    file.rewind()?;
    let mut start = Vec::new();
    file.take(font_file::LIMIT).read_to_end(&mut start)?;
    Ok(eanfont::build::is_own_font(&start))
}

/// Makes the folder for a run's files, if it is not there.
pub fn make_folder(folder: &Path) -> anyhow::Result<()> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))
}

/// A file that may be written. It is written whole or not at all.
pub struct Output(Destination);

impl Output {
    pub fn write(&self, bytes: &[u8]) -> anyhow::Result<()> {
        self.write_with(|file| Ok(file.write_all(bytes)?))
    }

    pub fn write_with<T>(
        &self,
        fill: impl FnOnce(&mut whole_file::Writer) -> anyhow::Result<T>,
    ) -> anyhow::Result<T> {
        let (value, written) = self.0.stage(fill)?;
        written.flush()?.finish()?;
        Ok(value)
    }

    /// Writes one of many small files. It does not wait for the disk, which would take many times
    /// as long as making the file does.
    pub fn write_quickly(&self, bytes: &[u8]) -> anyhow::Result<()> {
        self.0.stage(|file| Ok(file.write_all(bytes)?))?.1.finish()
    }

    /// Writes every file, or leaves every one as it was.
    pub fn write_set(set: Vec<(Self, Vec<u8>)>) -> anyhow::Result<()> {
        let path = |output: Self| -> PathBuf { output.0.name().to_owned() };
        file_set::write(&Vec::from_iter(set.into_iter().map(|(own, bytes)| (path(own), bytes))))
    }
}
