//! Telling a list that we wrote from one that was edited since. A CSV file has no place for a
//! checksum, so the mark is in the file's time, which every save sets anew.

use std::fs::File;
use std::io;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

/// The mark takes the place of what a time has below a hundredth of a second.
const STEP_NANOS: u32 = 10_000_000;
/// Windows keeps times to 100 ns.
const MARK_NANOS: u32 = 9_780_200;

/// Marks a file after its last byte is written. A disk that keeps coarser times loses the mark, and
/// the file then counts as edited.
pub fn stamp(file: &File) {
    let now = SystemTime::now();
    let step = now - Duration::from_nanos(below_step(now).into());
    let _ = file.set_modified(step + Duration::from_nanos(MARK_NANOS.into()));
}

pub fn is_stamped(file: &File) -> io::Result<bool> {
    Ok(below_step(file.metadata()?.modified()?) == MARK_NANOS)
}

fn below_step(time: SystemTime) -> u32 {
    time.duration_since(UNIX_EPOCH).unwrap_or_default().subsec_nanos() % STEP_NANOS
}
