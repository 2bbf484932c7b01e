//! Knows a font that this crate built and nobody has changed since.

use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider};

use crate::{Design, Face, Spec};

/// Whether `file` is a TrueType or WOFF2 font that the spec in it builds again, byte for byte. So
/// replacing it loses nobody's work. The spec alone would not show that, since editors keep it.
///
/// ```
/// use eanfont_build::{Design, Face, Preset, is_own_font};
///
/// let mut font = Design::from(Preset::Ean).ttf(Face::Bold);
/// assert!(is_own_font(&font));
/// font.extend([0; 4]);
/// assert!(!is_own_font(&font));
/// ```
pub fn is_own_font(file: &[u8]) -> bool {
    #[cfg(feature = "woff2")]
    if let Ok(font) = wuff::decompress_woff2(file) {
        return order_of(&font).is_some_and(|(design, face)| design.woff2(face) == file);
    }
    order_of(file).is_some_and(|(design, face)| design.ttf(face) == file)
}

/// What a TrueType font says that it was built from.
fn order_of(font: &[u8]) -> Option<(Design, Face)> {
    let design = Design::new(&Spec::from_font(font).ok()?).ok()?;
    let names = FontRef::new(font).ok()?.localized_strings(StringId::SUBFAMILY_NAME);
    let name = names.english_or_first()?.to_string();
    Some((design, *Face::ALL.iter().find(|face| face.name() == name)?))
}
