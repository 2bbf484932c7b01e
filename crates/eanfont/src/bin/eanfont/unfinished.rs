//! Temporary files that Ctrl+C must not leave behind.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// The status that a shell gives a program that Ctrl+C ended.
const INTERRUPTED: i32 = 130;

/// While it lives, Ctrl+C removes its file.
pub struct Unfinished(PathBuf);

impl Unfinished {
    pub fn new(path: &Path) -> Self {
        static HANDLER: Once = Once::new();
        HANDLER.call_once(|| {
            // Without the handler, Ctrl+C still ends the program.
            let _ = ctrlc::set_handler(|| {
                let paths = paths();
                paths.iter().for_each(|path| drop(std::fs::remove_file(path)));
                std::process::exit(INTERRUPTED);
            });
        });
        paths().push(path.to_owned());
        Self(path.to_owned())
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
