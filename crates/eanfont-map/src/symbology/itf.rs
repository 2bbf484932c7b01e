//! ITF-14 (ISO/IEC 16390): seven pairs of digits, with one digit in the bars and the next in the
//! spaces. `docs/character-map.md` gives the reasons for its characters.

use super::encoding::{Content, Encoding};
use super::mapped::{Mapped, compare};
use super::widths::BarWidths;
use crate::{Digit, Error, Number, Scheme, Symbology, Text};

/// The modules that stay blank on each side.
pub const QUIET_ZONE: u8 = 10;

/// The pairs 00 to 49. Their small letters are 50 to 99, so that a change of one letter's case
/// always breaks the check digit.
const CAPITALS: [char; 50] = [
    'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O', 'P', 'Q', 'R', 'S',
    'T', 'U', 'V', 'W', 'X', 'Ä', 'Å', 'Æ', 'Ç', 'È', 'É', 'Ê', 'Ë', 'Ì', 'Í', 'Î', 'Ï', 'Ð', 'Ñ',
    'Ò', 'Ó', 'Ô', 'Õ', 'Ö', 'Ø', 'Ù', 'Ú', 'Û', 'Ü', 'Ý', 'Þ',
];

/// Each digit's five elements, narrow or wide.
const ELEMENTS: [&[u8; 5]; 10] = [
    b"nnwwn", b"wnnnw", b"nwnnw", b"wwnnn", b"nnwnw", b"wnwnn", b"nwwnn", b"nnnww", b"wnnwn",
    b"nwnwn",
];

/// What one character of mapped text draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Piece {
    /// The quiet zone and the start pattern.
    Start,
    /// Two digits: the first in the bars, the second in the spaces.
    Pair(Digit, Digit),
    /// The stop pattern and the quiet zone.
    Stop,
}

impl Piece {
    /// Every piece of the map.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let pairs = Digit::all().flat_map(|a| Digit::all().map(move |b| Self::Pair(a, b)));
        pairs.chain([Self::Start, Self::Stop])
    }

    /// The character that draws this piece.
    pub const fn char(self) -> char {
        match self {
            // One capital and one small letter whose other cases draw no bars: text forced to
            // either case loses an end, and does not scan.
            Self::Start => 'Z',
            Self::Stop => 'y',
            Self::Pair(bars, spaces) => {
                let pair = bars.index() * 10 + spaces.index();
                let to_small = if pair < 50 { 0 } else { b'a' - b'A' };
                (CAPITALS[pair % 50] as u8 + to_small) as char
            }
        }
    }

    /// Which of its elements are wide, starting with a bar.
    pub fn wide_elements(self) -> Vec<bool> {
        match self {
            Self::Start => vec![false; 4],
            Self::Pair(bars, spaces) => {
                let both = ELEMENTS[bars.index()].iter().zip(ELEMENTS[spaces.index()]);
                both.flat_map(|(&bar, &space)| [bar == b'w', space == b'w']).collect()
            }
            Self::Stop => vec![true, false, false],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Itf14(pub(super) Number);

impl Itf14 {
    fn pieces(&self) -> impl Iterator<Item = Piece> {
        let pairs = self.0.digits().chunks_exact(2).map(|pair| Piece::Pair(pair[0], pair[1]));
        [Piece::Start].into_iter().chain(pairs).chain([Piece::Stop])
    }
}

impl Encoding for Itf14 {
    fn symbology(&self) -> Symbology {
        Symbology::Itf14
    }

    fn content(&self) -> Content<'_> {
        Content::Product(self.0, None)
    }

    fn text(&self, scheme: Scheme) -> Result<Text, Error> {
        match scheme {
            Scheme::Gs1 => Ok(self.pieces().map(Piece::char).collect()),
            Scheme::Classic | Scheme::Sage => {
                Err(Error::NotInScheme { symbology: Symbology::Itf14, scheme })
            }
        }
    }

    fn bars(&self) -> BarWidths {
        let mut bars = BarWidths::new([QUIET_ZONE; 2]);
        self.pieces().for_each(|piece| bars.push_wide(&piece.wide_elements()));
        bars
    }
}

pub(super) fn is_in(text: &Mapped) -> bool {
    text.first() == Piece::Start.char()
}

pub(super) fn decode(text: &Mapped) -> Result<Itf14, Error> {
    let mut digits = Vec::new();
    for &(place, found) in text.placed() {
        let piece = Piece::all().find(|piece| piece.char() == found);
        if let Piece::Pair(bars, spaces) = piece.ok_or(Error::NotMapped { place, found })? {
            digits.extend([bars, spaces]);
        }
    }
    let symbol = Itf14(Number::drawn(Symbology::Itf14, &digits)?);
    compare(text.placed(), symbol.pieces().map(Piece::char)).map(|()| symbol)
}
