//! The bytes of a list, which several readers go through, each from its own place.

use std::cell::RefCell;
use std::io::{self, Read, Seek, SeekFrom};
use std::rc::Rc;

use crate::{Error, MOST_BYTES};

trait Bytes: Read + Seek {}

impl<T: Read + Seek> Bytes for T {}

#[derive(Clone)]
pub struct Source {
    bytes: Rc<RefCell<dyn Bytes>>,
    at: u64,
    /// The length at the start. Output that is appended meanwhile is not read.
    pub len: u64,
}

impl Source {
    pub fn new(mut bytes: impl Read + Seek + 'static) -> Result<Self, Error> {
        match bytes.seek(SeekFrom::End(0)).map_err(Error::Read)? {
            len @ ..=MOST_BYTES => Ok(Self { bytes: Rc::new(RefCell::new(bytes)), at: 0, len }),
            _ => Err(Error::TooLarge),
        }
    }

    /// The next `len` bytes, or as many as there are. They stay to be read.
    pub fn head(&self, len: usize) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::new();
        self.clone().take(len as u64).read_to_end(&mut bytes).map_err(Error::Read)?;
        Ok(bytes)
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut inner = self.bytes.borrow_mut();
        inner.seek(SeekFrom::Start(self.at))?;
        let read = (&mut *inner).take(self.len.saturating_sub(self.at)).read(buffer)?;
        self.at += read as u64;
        Ok(read)
    }
}

impl Seek for Source {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let at = match to {
            SeekFrom::Start(at) => Some(at),
            SeekFrom::End(by) => self.len.checked_add_signed(by),
            SeekFrom::Current(by) => self.at.checked_add_signed(by),
        };
        self.at = at.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.at)
    }
}
