//! From symbol characters back to the data, whichever encoder chose them.

use super::characters::{
    CODE_A, CODE_B, CODE_C, CodeSet, FNC1, SHIFT, START_A, START_B, START_C, STOP, check_value,
    letter,
};
use crate::Error;
use crate::gs1::SEPARATOR;

/// The data of a whole symbol, and whether it is GS1's. The start has the place `first_place`.
pub(super) fn data(values: &[u8], first_place: usize) -> Result<(String, bool), Error> {
    let shown = |at: usize| letter(values[at].min(STOP));
    let misplaced = |place: usize| Error::Misplaced {
        place,
        found: shown(place - first_place),
        expected: None,
    };
    let mut set = match values.first() {
        Some(&START_A) => CodeSet::A,
        Some(&START_B) => CodeSet::B,
        Some(&START_C) => CodeSet::C,
        Some(_) => return Err(Error::NoStart { found: shown(0) }),
        None => return Err(Error::Empty),
    };
    let [checked @ .., check, STOP] = values else {
        return Err(Error::NoStop { expected: letter(STOP) });
    };
    let [_, characters @ ..] = checked else { return Err(Error::Empty) };
    if let Some(at) = characters.iter().position(|&value| value > FNC1) {
        return Err(misplaced(first_place + 1 + at));
    }
    let expected = check_value(checked);
    if *check != expected {
        return Err(Error::CheckCharacter { found: *check, expected });
    }

    let is_gs1 = characters.first() == Some(&FNC1);
    let mut data = String::new();
    let mut shift_place = None;
    for (place, &value) in (first_place + 1..).zip(characters).skip(usize::from(is_gs1)) {
        let is_shifted = shift_place.take().is_some();
        match (if is_shifted { set.shifted() } else { set }, value) {
            (CodeSet::C, ..100) => data += &format!("{value:02}"),
            (CodeSet::A, 64..96) => data.push(char::from(value - 64)),
            (_, ..96) => data.push(char::from(value + b' ')),
            _ if is_shifted => return Err(misplaced(place)),
            (_, FNC1) if is_gs1 => data.push(char::from(SEPARATOR)),
            (_, SHIFT) => shift_place = Some(place),
            (CodeSet::B | CodeSet::C, CODE_A) => set = CodeSet::A,
            (CodeSet::A | CodeSet::C, CODE_B) => set = CodeSet::B,
            (_, CODE_C) => set = CodeSet::C,
            _ => return Err(Error::Function { place }),
        }
    }
    shift_place.map_or(Ok((data, is_gs1)), |place| Err(misplaced(place)))
}
