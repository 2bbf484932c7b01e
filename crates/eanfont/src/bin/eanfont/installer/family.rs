//! The files of one family.

use eanfont::build::{Design, Face};
use skrifa::string::StringId;

use super::installed::{Installed, same_in_menus};
use crate::input::font_file::{FontFile, name};

pub struct Family {
    pub design: Design,
    faces: Vec<(Face, Vec<u8>)>,
}

impl Family {
    /// With every face built.
    pub fn new(design: Design) -> Self {
        let faces = Face::ALL.iter().map(|&face| (face, design.ttf(face))).collect();
        Self { design, faces }
    }

    pub fn name(&self) -> &str {
        self.design.family()
    }

    /// Uses the user's own file for its face.
    pub fn take(&mut self, font: FontFile) {
        let style = name(&font.bytes, StringId::SUBFAMILY_NAME);
        if let Some(face) = self.faces.iter_mut().find(|f| Some(f.0.name()) == style.as_deref()) {
            face.1 = font.bytes;
        }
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

    /// Whether `font` is a face of this family, or of an earlier build that draws the same. Any
    /// other font of its name is a rival, since replacing it changes documents.
    pub(super) fn includes(&self, font: &Installed) -> bool {
        let is_alike = |spec| Design::new(spec).is_ok_and(|design| design.draws_as(&self.design));
        font.family == self.name() && font.spec.as_ref().is_some_and(is_alike)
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
