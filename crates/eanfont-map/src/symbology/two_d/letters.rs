//! The map of Eanfont 2D. `docs/character-map.md` gives the reasons for its letters.
//!
//! A symbol is written column by column. A column is cut into *bands*, counted from its foot, and
//! each band that has ink is one letter. Only the lowest has a width, so it comes last, and is
//! written even if it is blank.
//!
//! So text in capitals has no width, and text in small letters has two lowest bands to a column. A
//! piece that is cut off keeps its modules in their places: it decodes as the whole, or not at all.

use super::Modules;
use crate::symbology::mapped::{Mapped, compare};
use crate::{Error, Text};

/// The most modules in a column: those of a QR Code of version 10.
pub const MOST_ROWS: u8 = 57;

/// The blank modules that the start and the stop have, which are a QR Code's quiet zone.
pub const MARGIN: u8 = 4;

/// For each band in turn, a letter for each of its patterns. Above these, the letters go on from
/// [`FIRST_EXTENDED`].
const LATIN_1: &str = "abcdefghijklmnop\
    ABCDEFGHIJKLMNO\
    PQRSTUVWXYZqrstuvwxyz\
    ÀÁÂÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÝÞ\
    âäåæçëîïðñôõöøûýþÿ0123456789";
const FIRST_EXTENDED: char = '\u{1e00}';

/// The letters of [`LATIN_1`] by their places, and those that follow.
static LETTERS: std::sync::LazyLock<Vec<char>> =
    std::sync::LazyLock::new(|| LATIN_1.chars().chain((FIRST_EXTENDED..).take(36)).collect());

/// A stretch of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Band(u8);

impl Band {
    /// The one that has the column's width.
    pub const LOWEST: Self = Self(0);

    /// Those of a column of `side` modules, from its foot.
    pub fn all(side: u8) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..MOST_ROWS.div_ceil(3)).map(Self).filter(move |band| band.foot() < side)
    }

    /// How many modules lie below it.
    pub const fn foot(self) -> u8 {
        if self.0 < 2 { 4 * self.0 } else { 3 * self.0 + 2 }
    }

    /// How many modules it has. With four in the first two, the commonest Digital Link fits in a
    /// field of 255 letters.
    pub const fn rows(self) -> u8 {
        if self.0 < 2 { 4 } else { 3 }
    }

    /// Where its letter for the pattern 0 stands, or would stand.
    const fn first_place(self) -> usize {
        if self.0 < 2 { 15 * self.0 as usize } else { 7 * self.0 as usize + 16 }
    }
}

/// What one letter draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Piece {
    /// The left quiet zone.
    Start,
    /// The modules of a band: a bit for each, with the bottom one lowest.
    Pattern(Band, u8),
    /// The right quiet zone.
    Stop,
}

impl Piece {
    /// Every piece of the map.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let patterns = Band::all(MOST_ROWS).flat_map(|band| {
            let patterns =
                u8::from(band != Band::LOWEST)..1 << band.rows().min(MOST_ROWS - band.foot());
            patterns.map(move |pattern| Self::Pattern(band, pattern))
        });
        patterns.chain([Self::Start, Self::Stop])
    }

    /// The piece that a letter draws.
    pub fn of(letter: char) -> Option<Self> {
        Self::all().find(|piece| piece.char() == letter)
    }

    /// The letter that draws this piece.
    pub fn char(self) -> char {
        match self {
            // The other case of each draws a cross.
            Self::Start => 'Ü',
            Self::Stop => 'ã',
            Self::Pattern(band, pattern) => LETTERS[band.first_place() + usize::from(pattern)],
        }
    }
}

fn letters(modules: &Modules) -> impl Iterator<Item = char> {
    let bands = Vec::from_iter(Band::all(modules.side() as u8).rev());
    let mut pieces = vec![Piece::Start];
    for column in &modules.columns {
        for &band in &bands {
            let pattern = (column >> band.foot()) as u8 & ((1 << band.rows()) - 1);
            if pattern != 0 || band == Band::LOWEST {
                pieces.push(Piece::Pattern(band, pattern));
            }
        }
    }
    pieces.into_iter().chain([Piece::Stop]).map(Piece::char)
}

pub(super) fn spelled(modules: &Modules) -> Text {
    letters(modules).collect()
}

/// The square that text draws.
pub(super) fn drawn(text: &Mapped) -> Result<Modules, Error> {
    let (mut columns, mut column) = (Vec::new(), 0_u64);
    for &(place, found) in text.placed() {
        if let Piece::Pattern(band, pattern) =
            Piece::of(found).ok_or(Error::NotMapped { place, found })?
        {
            column |= u64::from(pattern) << band.foot();
            if band == Band::LOWEST {
                columns.push(std::mem::take(&mut column));
            }
        }
    }
    let side = columns.len();
    if text.last() != Piece::Stop.char() {
        return Err(Error::NoStop { expected: Piece::Stop.char() });
    } else if side > MOST_ROWS.into() || columns.iter().any(|column| column >> side != 0) {
        return Err(Error::NotASymbol);
    }
    let modules = Modules { columns };
    compare(text.placed(), letters(&modules)).map(|()| modules)
}
