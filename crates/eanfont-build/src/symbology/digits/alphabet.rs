//! The classes of glyphs that the rules speak of.

use std::collections::BTreeSet;

use eanfont_map::Digit;

use crate::shaping::class;
use crate::symbology::glyph::{Figure, Glyph};
use crate::symbology::{Class, Map};

pub(super) struct Alphabet {
    /// Each digit and `?`, with the glyph that the keyboard gives.
    pub figures: Vec<(Figure, Glyph)>,
    pub plus: Glyph,
    /// Every glyph that a character reaches, but the space.
    pub keyed: Vec<Glyph>,
}

impl Alphabet {
    pub fn new(map: Map) -> Self {
        let figures = Digit::all().map(Some).chain([None]);
        let glyph = |figure: Figure| map.glyph(figure.map_or('?', Digit::char));
        let keyed = map.characters().map(|(_, glyph)| glyph).chain([Glyph::Missing]);
        let keyed: BTreeSet<_> = keyed.filter(|&glyph| glyph != Glyph::Space).collect();
        Self {
            figures: figures.map(|figure| (figure, glyph(figure))).collect(),
            plus: map.glyph('+'),
            keyed: keyed.into_iter().collect(),
        }
    }

    /// Each figure as it was typed, and as it stands after a hyphen.
    pub fn spellings(&self) -> impl Iterator<Item = (Figure, Glyph)> {
        let dashed = self.figures.iter().map(|&(figure, _)| (figure, Glyph::Dashed(figure)));
        self.figures.iter().copied().chain(dashed)
    }

    /// The same without `?`.
    pub fn digit_spellings(&self) -> impl Iterator<Item = (Digit, Glyph)> {
        self.spellings().filter_map(|(figure, glyph)| Some((figure?, glyph)))
    }

    /// The typed digits whose value `fits`.
    pub fn digits_where(&self, fits: impl Fn(u8) -> bool) -> Class {
        let fitting =
            self.figures.iter().filter(|(figure, _)| figure.is_some_and(|d| fits(d.get())));
        class(fitting.map(|&(_, glyph)| glyph))
    }

    pub fn digits(&self) -> Class {
        self.digits_where(|_| true)
    }

    pub fn digits_and_query(&self) -> Class {
        class(self.figures.iter().map(|&(_, glyph)| glyph))
    }

    /// What a typed symbol is made of.
    pub fn typed(&self) -> Class {
        class(self.digits_and_query().iter().copied().chain([Glyph::Hyphen, self.plus]))
    }

    /// What spoils a typed symbol by touching it.
    pub fn strays(&self) -> Class {
        let typed = self.typed();
        class(self.keyed.iter().copied().filter(|glyph| !typed.contains(glyph)))
    }

    /// Whatever is part of a word, as typed or once hyphens are joined to their figures.
    pub fn word(&self) -> impl Iterator<Item = Glyph> {
        let dashed = self.figures.iter().map(|&(figure, _)| Glyph::Dashed(figure));
        self.keyed.iter().copied().chain(dashed)
    }
}

/// The glyphs of one kind for the digits whose value `fits`.
pub(crate) fn each_where(glyph: impl Fn(Digit) -> Glyph, fits: impl Fn(u8) -> bool) -> Class {
    class(Digit::all().filter(|digit| fits(digit.get())).map(glyph))
}

pub(crate) fn each(glyph: impl Fn(Digit) -> Glyph) -> Class {
    each_where(glyph, |_| true)
}
