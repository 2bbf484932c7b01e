//! Puts fonts where this user's programs find them, and takes them away again.
//!
//! No installed file is written over. Windows locks a font that is in use, so a new face gets a
//! free file name, and the old one is taken out of use first and deleted if it can be. A later run
//! deletes what was locked.

mod backup;
mod family;
mod installed;
mod places;
mod report;
#[cfg_attr(windows, path = "system/windows.rs")]
#[cfg_attr(not(windows), path = "system/unix.rs")]
mod system;

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;

use crate::output::file_set;
use backup::Backup;
pub use family::Family;
pub use installed::Installed;
use places::Places;
pub use report::Report;
pub use system::RESTART;

/// What happened to a file that was there before.
pub enum Event {
    Removed,
    Replaced(Backup),
    /// Installed for all users, so it stays.
    Shared(PathBuf),
    /// Out of use, but it could not be deleted yet.
    Locked(PathBuf),
    PutBack(PathBuf),
    /// Not put back, because another file is at its origin.
    PlaceTaken(Backup),
    Failed(anyhow::Error),
}

/// How the folder must change to hold a family.
#[derive(Default)]
struct Changes {
    /// The faces that are there already, with the right bytes.
    faces: Vec<PathBuf>,
    /// The others, under names that are free now.
    new_files: Vec<(PathBuf, Vec<u8>)>,
    /// For each of those, the name that it takes once that is free.
    proper_names: Vec<PathBuf>,
    outdated: Vec<Installed>,
}

pub struct Installer {
    places: Places,
    /// Every font that was installed when the first family was looked for.
    everywhere: OnceCell<Vec<Installed>>,
}

impl Installer {
    pub fn new() -> anyhow::Result<Self> {
        let places = Places::find().context("cannot find your home folder; set HOME")?;
        Ok(Self { places, everywhere: OnceCell::new() })
    }

    pub fn folder(&self) -> &Path {
        &self.places.ours
    }

    /// The files of the other families that programs could take for `family`. A file may be listed
    /// again, through a link.
    pub fn rivals(&self, family: &Family) -> Vec<&Installed> {
        let everywhere = self.everywhere.get_or_init(|| {
            let folders = self.places.user.iter().chain(&self.places.shared);
            folders.flat_map(|folder| Installed::anywhere_under(folder)).collect()
        });
        let others = || everywhere.iter().filter(|font| !family.includes(font));
        let clashing = others()
            .filter(|font| family.answers_to(&font.family) || family.answers_to(&font.full_name));
        let names = BTreeSet::from_iter(clashing.map(|font| &font.family));
        let rivals = others().filter(|font| names.contains(&font.family));
        rivals.filter(|font| font.path.exists() && !self.is_left_over(font)).collect()
    }

    /// Whether `font` is out of use, and here only because it was locked when it was to be deleted.
    fn is_left_over(&self, font: &Installed) -> bool {
        let is_backed_up = || {
            let backups = Backup::all_in(&self.places.replaced);
            backups.iter().any(|backup| backup.origin == font.path && backup.is_at_origin())
        };
        !system::is_in_use(&font.path) && is_backed_up()
    }

    /// Installs `family` in place of its earlier builds and of `rivals`. If a file cannot be
    /// written, nothing changes.
    pub fn add(&self, family: &Family, rivals: &[&Installed]) -> anyhow::Result<Vec<Event>> {
        create(self.folder())?;
        let Changes { mut faces, new_files, proper_names, outdated } = self.changes(family)?;
        let (own, shared): (Vec<&Installed>, _) =
            rivals.iter().partition(|font| self.is_users(font));
        let backups = self.back_up(&own)?;
        file_set::write(&new_files).inspect_err(|_| backups.iter().for_each(Backup::discard))?;

        // Everything is written, so from here on a failure stops nothing else.
        let mut events = Vec::from_iter(outdated.iter().map(|font| withdraw(&font.path)));
        for backup in backups {
            match withdraw(&backup.origin) {
                failure @ Event::Failed(_) => {
                    backup.discard();
                    events.push(failure);
                }
                outcome => events.extend([Event::Replaced(backup), outcome]),
            }
        }
        events.extend(shared.iter().map(|font| Event::Shared(font.path.clone())));
        for ((path, _), name) in new_files.into_iter().zip(proper_names) {
            let is_renamed = is_free(&name) && fs::rename(&path, &name).is_ok();
            faces.push(if is_renamed { name } else { path });
        }
        events.extend(faces.iter().filter_map(|path| put_into_use(path).err()).map(Event::Failed));
        Ok(events)
    }

    fn changes(&self, family: &Family) -> anyhow::Result<Changes> {
        let present = Installed::directly_in(self.folder()).flatten();
        let earlier = present.filter(|font| family.includes(font) || self.is_left_over(font));
        let mut changes = Changes { outdated: earlier.collect(), ..Changes::default() };
        for (file, bytes) in family.files() {
            let name = self.folder().join(file);
            // An unreadable file of this name could be the classic, or an earlier build.
            Installed::read(&name)?;
            if let Some(index) = changes.outdated.iter().position(|font| font.has_bytes(bytes)) {
                changes.faces.push(changes.outdated.remove(index).path);
            } else {
                changes.new_files.push((free_name(&name), bytes.to_vec()));
                changes.proper_names.push(name);
            }
        }
        Ok(changes)
    }

    fn is_users(&self, font: &Installed) -> bool {
        self.places.user.iter().any(|folder| font.path.starts_with(folder))
    }

    /// One copy of each file, or none at all.
    fn back_up(&self, fonts: &[&Installed]) -> anyhow::Result<Vec<Backup>> {
        let (mut backups, mut seen) = (Vec::new(), BTreeSet::new());
        for Installed { path, .. } in fonts {
            let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
            if seen.insert((folder, path.file_name())) {
                let backup = Backup::make(path, &self.places.replaced);
                backups.push(backup.inspect_err(|_| backups.iter().for_each(Backup::discard))?);
            }
        }
        Ok(backups)
    }

    /// Removes the fonts that eanfont made from its folder, and puts back what they replaced.
    pub fn remove_all(&self) -> anyhow::Result<Vec<Event>> {
        if let Ok(target) = fs::read_link(self.folder()) {
            anyhow::bail!(
                "nothing was removed, because {} is a link to {}; delete the link, or the fonts \
                 there that you no longer want",
                self.folder().display(),
                target.display()
            );
        }
        let present = Installed::directly_in(self.folder());
        let mut events = Vec::from_iter(present.filter_map(|font| match font {
            Ok(font) => font.is_ours().then(|| withdraw(&font.path)),
            Err(error) => Some(Event::Failed(error)),
        }));
        for backup in Backup::all_in(&self.places.replaced) {
            if is_ours(&backup.copy) && backup.origin.parent() == Some(self.folder()) {
                backup.discard();
            } else {
                events.push(put_back(backup).unwrap_or_else(Event::Failed));
            }
        }
        Ok(events)
    }

    /// Lets every kind of program read the folder.
    pub fn open_folder_to_programs(&self) -> anyhow::Result<()> {
        system::open_to_programs(self.folder())
    }

    /// Tells the system that the fonts have changed.
    pub fn announce(&self) {
        system::announce(&self.places.user);
    }
}

fn put_into_use(path: &Path) -> anyhow::Result<()> {
    let font = Installed::read(path)?.with_context(|| format!("{} is no font", path.display()))?;
    system::put_into_use(path, &font.full_name)
}

/// Takes a font out of use, and deletes it.
fn withdraw(path: &Path) -> Event {
    if let Err(error) = system::take_out_of_use(path) {
        return Event::Failed(error);
    }
    match fs::remove_file(path) {
        Ok(()) => Event::Removed,
        Err(_) if !system::is_in_use(path) => Event::Locked(path.to_owned()),
        Err(error) => Event::Failed(
            anyhow::Error::new(error).context(format!("cannot remove {}", path.display())),
        ),
    }
}

fn put_back(backup: Backup) -> anyhow::Result<Event> {
    let Backup { origin, copy } = &backup;
    let mut place = origin.clone();
    if !backup.is_at_origin() {
        // A font of ours is still there only if it is locked.
        if !is_free(origin) && !is_ours(origin) {
            return Ok(Event::PlaceTaken(backup));
        }
        place = free_name(origin);
        create(origin.parent().unwrap_or(origin))?;
        let bytes = fs::read(copy).with_context(|| format!("cannot read {}", copy.display()))?;
        file_set::write(&[(place.clone(), bytes)])?;
    }
    put_into_use(&place)?;
    backup.discard();
    Ok(Event::PutBack(place))
}

fn is_ours(path: &Path) -> bool {
    matches!(Installed::read(path), Ok(Some(font)) if font.is_ours())
}

fn is_free(path: &Path) -> bool {
    path.symlink_metadata().is_err()
}

/// `path`, or else the first free one of `NAME_1.ttf`, `NAME_2.ttf` and so on.
fn free_name(path: &Path) -> PathBuf {
    let [stem, ending] = [path.file_stem(), path.extension()].map(Option::unwrap_or_default);
    let numbered =
        (1..).map(|n| path.with_file_name(format!("{}_{n}.{}", stem.display(), ending.display())));
    let mut names = [path.to_owned()].into_iter().chain(numbered);
    names.find(|name| is_free(name)).expect("numbers do not end")
}

fn create(folder: &Path) -> anyhow::Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))
}
