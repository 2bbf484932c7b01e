//! The seal by which a file is known to be as this crate wrote it, so that replacing it loses
//! nobody's work.
//!
//! It is a comment near the file's end with a checksum of all else. A name alone would not do:
//! editors keep a file's comments, and a cover may hold a whole EPS.

use std::io::{self, Read, Seek, SeekFrom, Write};

use crc32fast::Hasher;

/// The checksum follows these words, in hexadecimal digits.
pub(crate) const WORDS: &str = "eanfont seal ";
pub(crate) const DIGITS: usize = 8;
/// No format has its seal further from the end.
const NEAR_END: u64 = 128;

/// The digits of a file that has `before` ahead of them and `after` behind.
pub(crate) fn digits(mut before: Hasher, after: &[u8]) -> String {
    before.update(after);
    format!("{:0DIGITS$x}", before.finalize())
}

/// A file that is being written, and can end with a seal.
pub(crate) struct Sealer<W> {
    out: W,
    checksum: Hasher,
}

impl<W: Write> Sealer<W> {
    pub fn new(out: W) -> Self {
        Self { out, checksum: Hasher::new() }
    }

    /// Writes the seal, and then the file's last bytes.
    pub fn seal(mut self, end: &str) -> io::Result<W> {
        self.write_all(WORDS.as_bytes())?;
        write!(self.out, "{}{end}", digits(self.checksum, end.as_bytes()))?;
        Ok(self.out)
    }
}

impl<W: Write> Write for Sealer<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.out.write(bytes)?;
        self.checksum.update(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// A text file with a seal between `start`, which opens a comment, and a short `end`.
///
/// ```
/// use std::io::Cursor;
///
/// use eanfont_labels::{is_sealed, sealed};
///
/// let file = sealed("copies = 2\n# ".into(), "\n");
/// assert!(is_sealed(Cursor::new(&file))?);
/// assert!(!is_sealed(Cursor::new(file.replace("= 2", "= 3")))?);
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn sealed(start: String, end: &str) -> String {
    let start = start + WORDS;
    let mut checksum = Hasher::new();
    checksum.update(start.as_bytes());
    start + &digits(checksum, end.as_bytes()) + end
}

/// Whether `file` is a PDF, SVG, EPS, PNG, ZPL or job file of this crate's, with no byte changed.
pub fn is_sealed(mut file: impl Read + Seek) -> io::Result<bool> {
    let start = file.seek(SeekFrom::End(0))?.saturating_sub(NEAR_END);
    file.seek(SeekFrom::Start(start))?;
    let mut end = Vec::with_capacity(NEAR_END as usize);
    file.by_ref().take(NEAR_END).read_to_end(&mut end)?;
    let is_seal = |bytes: &[u8]| bytes.starts_with(WORDS.as_bytes());
    let Some(at) = end.windows(WORDS.len() + DIGITS).rposition(is_seal) else { return Ok(false) };
    let (stated, after) = end[at + WORDS.len()..].split_at(DIGITS);
    let after = super::png::covered(after);

    file.rewind()?;
    let mut before = Sealer::new(io::sink());
    io::copy(&mut file.take(start + (at + WORDS.len()) as u64), &mut before)?;
    Ok(digits(before.checksum, after).as_bytes() == stated)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::Index;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(19), ..Default::default() })]

        #[test]
        fn any_change_breaks_the_seal(text in "(.|eanfont seal ){0,99}", at: Index, byte: u8) {
            let holds = |file: &[u8]| is_sealed(io::Cursor::new(file)).unwrap();
            let file = sealed(text, " -->\n").into_bytes();
            prop_assert!(holds(&file));
            let (start, rest) = file.split_at(at.index(file.len()));
            prop_assert!(!holds(start));
            prop_assert!(!holds(&[start, &[byte], rest].concat()));
            prop_assert_eq!(holds(&[start, &[byte], &rest[1..]].concat()), byte == rest[0]);
        }
    }
}
