//! Text that needs no allocation while it is short, as a product number's is.

use std::fmt;
use std::ops::Deref;

/// The bytes that fit without an allocation.
const SHORT: usize = 32;

/// Mapped text or a number's spelling. It dereferences to `str`.
// It is in `long` only if it must be, and unused bytes are zero, so the derived comparisons hold.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Text {
    short: [u8; SHORT],
    len: usize,
    long: String,
}

impl Text {
    /// The first `len` bytes of two words, which are ASCII and then zeros.
    #[inline(always)]
    pub(crate) fn from_words(words: [u64; 2], len: usize) -> Self {
        let mut short = [0; SHORT];
        short[..8].copy_from_slice(&words[0].to_le_bytes());
        short[8..16].copy_from_slice(&words[1].to_le_bytes());
        Self { short, len, long: String::new() }
    }

    /// ASCII bytes that fit without an allocation, as a number's digits do.
    #[inline]
    pub(crate) fn from_ascii(bytes: impl ExactSizeIterator<Item = u8>) -> Self {
        let mut text = Self { len: bytes.len(), ..Self::default() };
        text.short[..text.len].iter_mut().zip(bytes).for_each(|(place, byte)| *place = byte);
        text
    }

    /// The text as a string.
    #[inline]
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(self.as_bytes()).expect("only whole characters are pushed")
    }

    /// The text in UTF-8.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.short.get(..self.len).unwrap_or(self.long.as_bytes())
    }

    #[inline]
    pub(crate) fn push(&mut self, character: char) {
        let end = self.len + character.len_utf8();
        match self.short.get_mut(self.len..end) {
            Some(room) => _ = character.encode_utf8(room),
            None => self.push_long(character),
        }
        self.len = end;
    }

    #[cold]
    fn push_long(&mut self, character: char) {
        if self.long.is_empty() {
            self.long = self.as_str().to_owned();
        }
        self.long.push(character);
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::from_words([0; 2], 0)
    }
}

impl FromIterator<char> for Text {
    #[inline]
    fn from_iter<I: IntoIterator<Item = char>>(characters: I) -> Self {
        let mut text = Self::default();
        characters.into_iter().for_each(|character| text.push(character));
        text
    }
}

impl Deref for Text {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Text {
    fn as_ref(&self) -> &str {
        self
    }
}

impl PartialEq<&str> for Text {
    fn eq(&self, other: &&str) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
