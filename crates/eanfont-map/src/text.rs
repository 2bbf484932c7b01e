//! Text that needs no allocation while it is short, as a product number's is.

use std::fmt;
use std::ops::Deref;

/// The bytes that fit without an allocation.
const SHORT: usize = 30;

/// Mapped text or a number's spelling. It dereferences to `str`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Text(Store);

/// Text is `Long` only if it must be, and unused bytes are zero, so the derived comparisons hold.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Store {
    Short { bytes: [u8; SHORT], len: u8 },
    Long(String),
}

impl Text {
    /// The first `len` bytes of two words, which are ASCII and then zeros.
    #[inline(always)]
    pub(crate) fn from_words(words: [u64; 2], len: u8) -> Self {
        let mut bytes = [0; SHORT];
        bytes[..8].copy_from_slice(&words[0].to_le_bytes());
        bytes[8..16].copy_from_slice(&words[1].to_le_bytes());
        Self(Store::Short { bytes, len })
    }

    /// The text as a string.
    #[inline]
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(self.as_bytes()).expect("only whole characters are pushed")
    }

    /// The text in UTF-8.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Store::Short { bytes, len } => &bytes[..usize::from(*len)],
            Store::Long(text) => text.as_bytes(),
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, character: char) {
        match &mut self.0 {
            Store::Short { bytes, len } if usize::from(*len) + character.len_utf8() <= SHORT => {
                *len += character.encode_utf8(&mut bytes[usize::from(*len)..]).len() as u8;
            }
            Store::Short { .. } => self.0 = Store::Long(format!("{self}{character}")),
            Store::Long(text) => text.push(character),
        }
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
