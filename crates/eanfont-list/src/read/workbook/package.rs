//! The ZIP archive around a workbook, looked at before anything is unpacked into memory.

use std::io::{self, BufReader, Read};

use zip::ZipArchive;

use super::{Input, Source};
use crate::Error;
use crate::limits::UNPACKED;

pub type Archive = ZipArchive<Input>;

/// The archive, if it is whole and within the limits.
pub fn open(source: Source) -> Result<Archive, Error> {
    let mut archive = ZipArchive::new(BufReader::new(source)).or(Err(Error::Damaged))?;
    if archive.decompressed_size().is_some_and(|size| size > u128::from(UNPACKED)) {
        return Err(Error::TooManyCells);
    }
    // The sizes that an archive states need not be true.
    let mut left = UNPACKED;
    for index in 0..archive.len() {
        let part = archive.by_index(index).or(Err(Error::Damaged))?;
        let stated = part.size();
        match io::copy(&mut part.take(stated.min(left) + 1), &mut io::sink()) {
            Ok(size) if size > left => return Err(Error::TooManyCells),
            Ok(size) if size <= stated => left -= size,
            _ => return Err(Error::Damaged),
        }
    }
    Ok(archive)
}
