//! The four faces of a family.

use strum::{IntoStaticStr, VariantArray};

/// A face of a family. All four draw the same upright bars: they exist so that a program finds a
/// real bold or italic, and does not smear or slant the regular one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "title_case")]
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
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The name in font menus, such as `Bold Italic`.
    pub fn name(self) -> &'static str {
        self.into()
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
