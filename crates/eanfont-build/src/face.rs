//! The four faces of a family.

use std::fmt;
use std::str::FromStr;

use crate::Error;

/// A face of a family. All four draw the same upright bars: they exist so that a program finds a
/// real bold or italic, and does not smear or slant the regular one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Face {
    #[default]
    Regular,
    Bold,
    Italic,
    BoldItalic,
}

impl Face {
    /// Every face.
    pub const ALL: &[Self] = &[Self::Regular, Self::Bold, Self::Italic, Self::BoldItalic];

    /// The name in font menus, such as `Bold Italic`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Regular => "Regular",
            Self::Bold => "Bold",
            Self::Italic => "Italic",
            Self::BoldItalic => "Bold Italic",
        }
    }

    /// The name of this face's file, from that of the regular face, both less their ending.
    ///
    /// ```
    /// assert_eq!(eanfont_build::Face::BoldItalic.file_stem("Shop-Regular"), "Shop-BoldItalic");
    /// ```
    pub fn file_stem(self, regular: &str) -> String {
        if self == Self::Regular {
            return regular.to_owned();
        }
        let family = regular.strip_suffix("-Regular").unwrap_or(regular);
        format!("{family}-{}", self.name().replace(' ', ""))
    }

    pub(crate) const fn is_bold(self) -> bool {
        matches!(self, Self::Bold | Self::BoldItalic)
    }

    pub(crate) const fn is_italic(self) -> bool {
        matches!(self, Self::Italic | Self::BoldItalic)
    }
}

/// Writes the [`name`](Self::name).
impl fmt::Display for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Reads the [`name`](Self::name) in any case, and with a hyphen or nothing for its space.
///
/// ```
/// assert_eq!("bold-italic".parse(), Ok(eanfont_build::Face::BoldItalic));
/// ```
impl FromStr for Face {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let key = |name: &str| name.replace([' ', '-'], "").to_ascii_lowercase();
        let faces = || Self::ALL.iter().copied();
        let found = faces().find(|face| key(face.name()) == key(name));
        found.ok_or_else(|| Error::no_such("face", faces().map(Self::name)))
    }
}
