//! The map of Eanfont 128 Text: Code 128 with the line beneath it, and no font feature.
//!
//! All its characters are Latin letters, so no line breaks among them and no program changes its
//! font. None is on an English, French or German keyboard, so plain text draws no bars. The starts
//! are capitals and the stop is a small letter, so text that is forced to one case does not scan.
//!
//! A *step* is a symbol character or a blank margin, and advances by 11 modules. Between two steps
//! stand up to two *captions*, which do not advance: each draws one character of the line, on one
//! [`Side`] of the joint. So the line has two characters to a step, whatever the bars hold.

use super::characters::{FNC1, START_A, START_C, STOP};

/// What one letter draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Piece {
    /// A blank step. The first is the left quiet zone.
    Margin,
    /// The bars of a symbol character. The stop's last two modules lie in the next step.
    Value(u8),
    /// The last blank step, which is a module wider to complete the right quiet zone.
    End,
    /// A printable ASCII character other than the space, beneath the bars.
    Caption(Side, u8),
}

/// Where a caption stands, from the joint between two steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// Beneath the second half of the step before it.
    Left,
    /// Beneath the first half of the step after it.
    Right,
}

impl Piece {
    /// Every piece of the map.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let captions = |side| (b'!'..=b'~').map(move |byte| Self::Caption(side, byte));
        let steps = (0..=STOP).map(Self::Value).chain([Self::Margin, Self::End]);
        steps.chain(captions(Side::Left)).chain(captions(Side::Right))
    }

    /// The piece that a letter draws.
    pub fn of(letter: char) -> Option<Self> {
        Self::all().find(|piece| piece.char() == letter)
    }

    /// The letter that draws this piece.
    pub const fn char(self) -> char {
        let code = match self {
            Self::Value(value @ ..=FNC1) => 0x1e00 + value as u32,
            // The starts are capitals and the stop is a small letter, and their other cases draw no
            // bars: text forced to either case loses an end, and does not scan.
            Self::Value(start @ START_A..=START_C) => 0x1e68 + 2 * (start - START_A) as u32,
            Self::Value(_) => 0x1e6f,
            Self::Margin => 0x1e70,
            Self::End => 0x1e73,
            Self::Caption(Side::Left, byte) => 0x016c + (byte - b'!') as u32,
            Self::Caption(Side::Right, byte) => 0x1ea0 + (byte - b'!') as u32,
        };
        char::from_u32(code).expect("a Latin letter")
    }
}

/// The symbol characters `values`, from the start to the stop, with the ASCII `line` centred beneath.
pub fn pieces(values: &[u8], line: &str) -> Vec<Piece> {
    // GS1's brackets have no bars, so a line of many short fields needs wider margins.
    let margins = (line.len() + 2).saturating_sub(2 * values.len()).div_ceil(4).max(1);
    let blanks = |count| std::iter::repeat_n(Piece::Margin, count);
    let steps = blanks(margins).chain(values.iter().copied().map(Piece::Value));
    let steps = steps.chain(blanks(margins - 1));

    let places = 2 * (values.len() + 2 * margins - 1);
    let mut line = std::iter::repeat_n(b' ', (places - line.len()) / 2).chain(line.bytes());
    let mut pieces = Vec::new();
    for step in steps {
        pieces.push(step);
        let captions = [Side::Left, Side::Right].into_iter().zip(&mut line);
        let visible = captions.filter(|&(_, byte)| byte != b' ');
        pieces.extend(visible.map(|(side, byte)| Piece::Caption(side, byte)));
    }
    pieces.push(Piece::End);
    pieces
}
