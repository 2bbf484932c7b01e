//! The names of a font. Documents refer to it by them, so they may never change for a given spec.

use crate::geometry::Geometry;
use crate::spec::PresetValues;
use crate::{Error, Face, Preset};

/// Windows keeps 32 UTF-16 units of a family name, and the last is a zero.
const LONGEST_FAMILY: usize = 31;
const COMBINING_ACCENTS: std::ops::RangeInclusive<char> = '\u{300}'..='\u{36f}';

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Names {
    pub family: String,
    /// ASCII letters and digits, distinct for families that differ in more than spaces.
    pub postscript: String,
    pub file: String,
}

impl Names {
    /// `changed` says whether the font differs from its preset's.
    pub fn new(
        asked: Option<&str>,
        preset: &PresetValues,
        geometry: &Geometry,
        changed: bool,
    ) -> Result<Self, Error> {
        let is_shipped = !changed && asked.is_none_or(|name| name == preset.family);
        let name = match asked {
            _ if is_shipped => preset.family.to_owned(),
            None => format!("{} {}", preset.family, fingerprint(&describe(geometry))),
            Some(name) => checked(name)?.to_owned(),
        };
        let mut postscript = String::from_iter(name.chars().filter(char::is_ascii_alphanumeric));
        if postscript != name.replace(' ', "") {
            postscript = format!("{postscript}F{}", fingerprint(&name));
        }
        let own_file = preset.file.filter(|_| is_shipped);
        let file = own_file.map_or(format!("{postscript}-Regular"), String::from);
        Ok(Self { family: name, postscript, file })
    }
}

/// A family name with plain single spaces, so that names that look alike are alike.
pub(super) fn tidied(name: &str) -> String {
    Vec::from_iter(name.split_whitespace()).join(" ")
}

fn checked(name: &str) -> Result<&str, Error> {
    // Windows puts `@` before the vertical form of a font.
    let is_allowed = !name.contains(char::is_control) && !name.starts_with('@');
    if !is_allowed || !(1..=LONGEST_FAMILY).contains(&name.encode_utf16().count()) {
        return Err(Error::FamilyName { longest: LONGEST_FAMILY });
    }
    // The name would not match the same one as keyboards type it.
    if name.contains(|character| COMBINING_ACCENTS.contains(&character)) {
        return Err(Error::LooseAccent);
    }
    // Font menus ignore case and spaces, and find a face by its full name too.
    let key = |name: &str| name.replace([' ', '-'], "").to_lowercase();
    for family in Preset::ALL.iter().map(|preset| preset.values().family) {
        let faces = Face::ALL.iter().map(|face| face.name()).chain([""]);
        if faces.map(|face| key(&format!("{family}{face}"))).any(|shipped| shipped == key(name)) {
            return Err(Error::ShippedName { family });
        }
    }
    Ok(name)
}

/// All that tells one font of a preset from another.
fn describe(geometry: &Geometry) -> String {
    let Geometry { grid, text, quiet_mark, .. } = geometry;
    let [left, right] = grid.reduction;
    let distances = [grid.em, grid.module, grid.wide, grid.height, left, right, grid.correction];
    format!("{:?} {text} {quiet_mark}", distances.map(|units| units.0))
}

/// Six hexadecimal digits of the 32-bit FNV-1a hash.
fn fingerprint(text: &str) -> String {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    format!("{:06X}", text.bytes().fold(0x811c_9dc5, step) >> 8)
}
