//! Fonts for the letters of captions that the built-in one lacks: those that the user names, and
//! then those that are installed.

use std::cell::LazyCell;
use std::path::Path;

use anyhow::{Context, bail};
use eanfont::labels::Fonts;
use fontdb::{Database, FaceInfo, Style, Weight};
use skrifa::{FontRef, MetadataProvider};

use crate::input::files;
use crate::status::quoted;

/// The largest collections of Chinese, Japanese and Korean fonts are half as large.
const LARGEST_FILE: u64 = 256 << 20;

/// Fonts with as many of `letters` as can be had. Each of `names` is a file or an installed family.
/// The families that are used unasked are added to `taken`.
pub fn gather(names: &[String], letters: &str, taken: &mut Vec<String>) -> anyhow::Result<Fonts> {
    let installed = LazyCell::new(|| {
        let mut installed = Database::new();
        installed.load_system_fonts();
        installed
    });
    let mut fonts = Fonts::new();
    for name in names {
        let path = Path::new(name);
        let (bytes, index) = if path.is_file() {
            (files::read(path, "font", LARGEST_FILE)?, 0)
        } else {
            let is_named = |face: &&FaceInfo| {
                face.families.iter().any(|(own, _)| own.eq_ignore_ascii_case(name))
            };
            let face = installed.faces().filter(is_named).min_by_key(|face| oddness(face));
            match face.and_then(|face| load(&installed, face)) {
                Some(font) => font,
                None => bail!("{} is neither a font file nor an installed family", quoted(name)),
            }
        };
        fonts.add(bytes, index).with_context(|| format!("cannot use the font {}", quoted(name)))?;
    }

    let missing = fonts.missing(letters);
    if missing.is_empty() {
        return Ok(fonts);
    }
    for (face, own) in candidates(&installed, &missing) {
        let is_useful = !fonts.missing(&own).is_empty();
        // A font that forbids embedding, or has only pictures, is passed over.
        if is_useful
            && load(&installed, face).is_some_and(|(bytes, index)| fonts.add(bytes, index).is_ok())
        {
            taken.extend(face.families.first().map(|(family, _)| family.clone()));
        }
    }
    Ok(fonts)
}

/// The installed faces that have any of `letters`, each with those letters, the best first.
fn candidates<'a>(installed: &'a Database, letters: &[char]) -> Vec<(&'a FaceInfo, String)> {
    let own_letters = |bytes: &[u8], index| {
        let map = FontRef::from_index(bytes, index).ok()?.charmap();
        // A symbol font has pictures in place of letters, and a private character means nothing.
        let has = |letter: &&char| {
            !('\u{e000}'..='\u{f8ff}').contains(*letter) && map.map(**letter).is_some()
        };
        Some(String::from_iter(letters.iter().filter(has)))
            .filter(|own| !own.is_empty() && !map.is_symbol())
    };
    // The "last resort" font draws a box for every character.
    let faces = installed.faces().filter(|face| !face.post_script_name.contains("LastResort"));
    let with_letters =
        |face: &'a FaceInfo| Some((face, installed.with_face_data(face.id, own_letters)??));
    let mut found: Vec<_> = faces.filter_map(with_letters).collect();
    found.sort_by_key(|(face, own)| {
        (letters.len() - own.chars().count(), oddness(face), &face.post_script_name)
    });
    found
}

/// How far a face is from the upright sans-serif of the other captions.
fn oddness(face: &FaceInfo) -> impl Ord + use<> {
    let is_sans =
        ["Sans", "Gothic", "Hei", "UI"].iter().any(|word| face.post_script_name.contains(word));
    (
        face.style != Style::Normal,
        face.weight.0.abs_diff(Weight::NORMAL.0),
        !is_sans,
        face.monospaced,
    )
}

fn load(installed: &Database, face: &FaceInfo) -> Option<(Vec<u8>, u32)> {
    installed.with_face_data(face.id, |bytes, index| (bytes.to_vec(), index))
}
