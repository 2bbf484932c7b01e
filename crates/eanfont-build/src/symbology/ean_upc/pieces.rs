//! The layout of each piece of the map of EAN and UPC.

use eanfont_map::Digit;
use eanfont_map::symbology::ean_upc::{Piece, Set};

use crate::glyphs::{Pen, Reach, Row};
use crate::symbology::Glyph;

const GUARD: &str = "101";
const ADD_ON_START: &str = "1011";
const ADD_ON_SEPARATOR: &str = "01";

// Quiet zones, in modules.
const EAN13_LEFT: i32 = 11;
const RIGHT: i32 = 7;
const UPC: i32 = 9;
const ADD_ON_RIGHT: i32 = 5;
/// With the quiet zone before it, this puts an add-on 8 modules after an EAN-13 or a UPC-E, and 10
/// after a UPC-A: inside the standard's 7 to 12 and 9 to 12, and zxing-cpp's limit of 10.5.
const ADD_ON_GAP: i32 = 1;

/// The glyph that a character reaches.
pub(crate) fn glyph(character: char) -> Glyph {
    let piece = Piece::all().find(|piece| piece.char() == character);
    piece.map_or_else(|| Glyph::without_piece(character), Glyph::EanUpc)
}

pub(crate) fn draw(pen: &mut Pen, piece: Piece) {
    let guard_quiet_zone = pen.geometry.guard_quiet_zone;
    match piece {
        Piece::Character(set, digit) => {
            pen.numeral(digit, 3.5, Row::Below);
            pen.character(set, digit, Reach::Data);
        }
        Piece::Lead(digit) => {
            draw(pen, Piece::LeadNumeral(digit));
            draw(pen, Piece::StartGuard);
        }
        Piece::LeadNumeral(digit) => {
            pen.numeral(digit, 5.5, Row::Below);
            pen.space(EAN13_LEFT - guard_quiet_zone);
        }
        Piece::StartGuard => {
            pen.space(guard_quiet_zone);
            pen.pattern(GUARD, Reach::Guard);
        }
        Piece::CentreGuard => pen.pattern("01010", Reach::Guard),
        Piece::EndGuard => {
            pen.pattern(GUARD, Reach::Guard);
            pen.quiet_zone(RIGHT, Row::Below);
        }

        Piece::ClassicAddOnStart => pen.pattern(ADD_ON_START, Reach::Data),
        Piece::ClassicAddOnSeparator => pen.pattern(ADD_ON_SEPARATOR, Reach::Data),
        Piece::ClassicAddOnEnd => pen.space(ADD_ON_RIGHT),

        // The small numerals stand five modules from the guards, and three after a UPC-E.
        Piece::UpcAFirst(digit) => {
            upc_start(pen, digit);
            pen.character(Set::A, digit, Reach::Guard);
        }
        Piece::UpcALast(digit) => {
            pen.character(Set::C, digit, Reach::Guard);
            pen.pattern(GUARD, Reach::Guard);
            pen.small_numeral(digit, 7.0);
            pen.space(UPC);
        }
        Piece::UpcEStart => upc_start(pen, Digit::ZERO),
        Piece::UpcEEnd(digit) => {
            pen.pattern("010101", Reach::Guard);
            pen.small_numeral(digit, 5.0);
            pen.space(RIGHT);
        }

        Piece::AddOnStart => {
            pen.space(ADD_ON_GAP);
            pen.pattern(ADD_ON_START, Reach::AddOn);
        }
        Piece::AddOnCharacter(set, digit) => {
            pen.numeral(digit, 3.5, Row::Above);
            pen.character(set, digit, Reach::AddOn);
        }
        Piece::AddOnSeparator => pen.pattern(ADD_ON_SEPARATOR, Reach::AddOn),
        Piece::AddOnEnd => pen.quiet_zone(ADD_ON_RIGHT, Row::Above),
    }
}

fn upc_start(pen: &mut Pen, digit: Digit) {
    pen.small_numeral(digit, 2.0);
    pen.space(UPC);
    pen.pattern(GUARD, Reach::Guard);
}
