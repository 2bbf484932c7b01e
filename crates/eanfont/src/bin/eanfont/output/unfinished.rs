//! Temporary files that Ctrl+C, `kill` or a closed terminal must not leave behind.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// While it lives, a signal that ends the program removes its file.
pub struct Unfinished(PathBuf);

impl Unfinished {
    pub fn create(path: &Path) -> io::Result<(File, Self)> {
        static WATCH: Once = Once::new();
        // If signals cannot be watched, they still end the program.
        WATCH.call_once(|| drop(watch_signals()));
        // The lock is taken first, so that no file is made after the others were removed.
        let mut paths = paths();
        let file = File::create_new(path)?;
        paths.push(path.to_owned());
        Ok((file, Self(path.to_owned())))
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        paths().retain(|path| *path != self.0);
    }
}

fn paths() -> MutexGuard<'static, Vec<PathBuf>> {
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends with the status that a shell gives a program that `signal` ended.
fn end(signal: i32) -> ! {
    let paths = paths();
    paths.iter().for_each(|path| drop(fs::remove_file(path)));
    std::process::exit(128 + signal)
}

#[cfg(unix)]
fn watch_signals() -> anyhow::Result<()> {
    let endings = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT];
    // `nohup` has the program ignore a closed terminal, and so it must go on.
    let endings = endings.into_iter().filter(|&signal| !is_ignored(signal));
    let mut signals = signal_hook::iterator::Signals::new(endings)?;
    std::thread::Builder::new().spawn(move || signals.forever().next().map(end))?;
    Ok(())
}

#[cfg(unix)]
#[expect(unsafe_code, reason = "no safe call reads what a signal does")]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: zeros are a valid `sigaction`, and without a new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(windows)]
fn watch_signals() -> anyhow::Result<()> {
    const SIGINT: i32 = 2;
    Ok(ctrlc::set_handler(|| end(SIGINT))?)
}
