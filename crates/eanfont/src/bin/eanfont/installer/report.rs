//! What `install` and `uninstall` tell the user.

use std::fmt::Display;

use super::Event;
use super::backup::Backup;
use crate::status::Status;
use crate::terminal::tell;

/// Problems go to standard error at once. The rest waits, so that a closed pipe stops no work.
pub struct Report {
    pub lines: String,
    pub status: Status,
    /// How many files were deleted.
    pub removed: usize,
    /// How many files are out of use, but still locked.
    pub locked: usize,
}

impl Report {
    pub fn new() -> Self {
        Self { lines: String::new(), status: Status::Done, removed: 0, locked: 0 }
    }

    pub fn say(&mut self, line: impl Display) {
        self.lines += &format!("{line}\n");
    }

    pub fn refuse(&mut self, reason: impl Display) {
        tell(reason);
        self.status = Status::Refused;
    }

    pub fn add(&mut self, event: Event) {
        match event {
            Event::Removed => self.removed += 1,
            Event::Replaced(Backup { origin, copy }) => {
                self.say(format_args!(
                    "Replaced {}; a copy is {}",
                    origin.display(),
                    copy.display()
                ));
            }
            Event::Shared(font) => self.say(format_args!(
                "Left {}, which is installed for all users. If programs still use it, ask an \
                 administrator to remove it",
                font.display()
            )),
            Event::Locked(font) => {
                self.locked += 1;
                tell(format_args!(
                    "{} is no longer installed, but a program still has it open. To delete it, \
                     close your programs or sign out and in, and run this command again",
                    font.display()
                ));
            }
            Event::PutBack(font) => self.say(format_args!("Put back {}", font.display())),
            Event::PlaceTaken(Backup { origin, copy }) => {
                tell(format_args!("Kept {}: {} is taken", copy.display(), origin.display()));
            }
            Event::Failed(error) => self.refuse(format_args!("error: {error:#}")),
        }
    }
}
