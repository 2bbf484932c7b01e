//! From mapped text back to the symbol: the digits are collected from the characters, and then
//! mapped again to compare.

use super::piece::Piece;
use super::spell;
use super::symbol::EanUpc;
use crate::symbology::mapped::{Mapped, compare};
use crate::{AddOn, Digit, Error, Number, Scheme, Symbology, Text};

pub(in crate::symbology) fn decode(text: &Mapped) -> Result<EanUpc, Error> {
    // Classic documents may have a space before the add-on, and SAGE ends it with `]`.
    let mut placed = text.placed().to_vec();
    placed.pop_if(|(_, last)| *last == Piece::ClassicAddOnEnd.char());
    let is_gap =
        |pair: &[(usize, char)]| [pair[0].1, pair[1].1] == [' ', Piece::ClassicAddOnStart.char()];
    if let Some(gap) = placed.windows(2).position(is_gap) {
        placed.remove(gap);
    }

    let (symbology, scheme) = start(&placed)?;
    let (mut main, mut add_on) = (Vec::new(), None::<(Scheme, Vec<Digit>)>);
    for &(place, found) in &placed {
        let piece = piece_of(place, found)?;
        match (piece, &mut add_on) {
            (Piece::AddOnStart, None) => add_on = Some((Scheme::Gs1, Vec::new())),
            (Piece::ClassicAddOnStart, None) => add_on = Some((Scheme::Classic, Vec::new())),
            (_, Some((_, digits))) => digits.extend(digit_of(piece)),
            (_, None) => main.extend(digit_of(piece)),
        }
    }

    // The symbol and its add-on are spelled apart, since documents may mix schemes.
    let mut symbol = EanUpc { number: Number::drawn(symbology, &main)?, add_on: None };
    let mut after = Text::default();
    if let Some((scheme, digits)) = add_on {
        let add_on = AddOn::new(&digits)?;
        (symbol, after) = (symbol.with_add_on(add_on)?, spell::add_on_text(add_on, scheme));
    }
    let expected = spell::text(symbol.number, None, scheme)?;
    compare(&placed, expected.chars().chain(after.chars())).map(|()| symbol)
}

/// What the first character says of the rest.
fn start(placed: &[(usize, char)]) -> Result<(Symbology, Scheme), Error> {
    let &(place, found) = placed.first().ok_or(Error::Empty)?;
    let is_number = || placed.iter().all(|(_, c)| matches!(c, '0'..='9' | '+' | '-' | ' '));
    match piece_of(place, found)? {
        Piece::Lead(_) if is_number() => Err(Error::AlreadyDigits),
        Piece::Lead(_) => Ok((Symbology::Ean13, Scheme::Gs1)),
        Piece::LeadNumeral(_) => Ok((Symbology::Ean13, Scheme::Sage)),
        Piece::StartGuard => Ok((Symbology::Ean8, Scheme::Gs1)),
        Piece::UpcAFirst(_) => Ok((Symbology::UpcA, Scheme::Gs1)),
        Piece::UpcEStart => Ok((Symbology::UpcE, Scheme::Gs1)),
        _ => Err(Error::NoStart { found }),
    }
}

fn piece_of(place: usize, found: char) -> Result<Piece, Error> {
    Piece::all().find(|piece| piece.char() == found).ok_or(Error::NotMapped { place, found })
}

fn digit_of(piece: Piece) -> Option<Digit> {
    match piece {
        Piece::UpcEStart => Some(Digit::ZERO),
        Piece::Character(_, digit)
        | Piece::AddOnCharacter(_, digit)
        | Piece::Lead(digit)
        | Piece::LeadNumeral(digit)
        | Piece::UpcAFirst(digit)
        | Piece::UpcALast(digit)
        | Piece::UpcEEnd(digit) => Some(digit),
        _ => None,
    }
}
