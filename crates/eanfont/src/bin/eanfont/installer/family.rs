//! The files of one family.

use eanfont_build::{Design, Face};
use skrifa::string::StringId;
use skrifa::{FontRef, Tag};

use super::installed::{Installed, same_in_menus};
use crate::font_file::{FontFile, name};

pub struct Family {
    pub design: Design,
    faces: Vec<(Face, Vec<u8>)>,
    /// The outlines of the first file that the user gave.
    given: Option<Vec<u8>>,
}

impl Family {
    /// With every face built.
    pub fn new(design: Design) -> Self {
        let faces = Face::ALL.iter().map(|&face| (face, design.ttf(face))).collect();
        Self { design, faces, given: None }
    }

    pub fn name(&self) -> &str {
        self.design.family()
    }

    /// Uses the user's own file for its face, unless its bars differ from an earlier file's.
    pub fn take(&mut self, font: FontFile) -> bool {
        let table = FontRef::new(&font.bytes).ok().and_then(|f| f.table_data(Tag::new(b"glyf")));
        let outlines = table.map(|table| table.as_bytes()).unwrap_or_default();
        let is_alike = self.given.get_or_insert_with(|| outlines.to_vec()) == outlines;
        let style = name(&font.bytes, StringId::SUBFAMILY_NAME);
        if let Some(face) = self.faces.iter_mut().find(|f| Some(f.0.name()) == style.as_deref()) {
            face.1 = font.bytes;
        }
        is_alike
    }

    /// Each face's file name and bytes.
    pub fn files(&self) -> impl Iterator<Item = (String, &[u8])> {
        let file = |face: Face| format!("{}.ttf", self.design.file_stem(face));
        self.faces.iter().map(move |(face, bytes)| (file(*face), &bytes[..]))
    }

    /// Whether programs could take a font of another family for this one.
    pub fn clashes_with(&self, other: &Self) -> bool {
        other.full_names().any(|name| self.answers_to(&name))
    }

    /// Whether `font` is a face of this family, or of an earlier build of it.
    pub(super) fn includes(&self, font: &Installed) -> bool {
        font.is_ours && font.family == self.name()
    }

    /// Whether a program that asks for `name` could get one of the faces. Programs ask by the name
    /// of a family or of a face, so "Shelf Bold" is both a family and a face of "Shelf".
    pub(super) fn answers_to(&self, name: &str) -> bool {
        self.full_names().any(|own| same_in_menus(&own, name))
    }

    /// The regular face's is the family's name.
    fn full_names(&self) -> impl Iterator<Item = String> {
        self.faces.iter().filter_map(|(_, bytes)| name(bytes, StringId::FULL_NAME))
    }
}
