//! Where an earlier run left its two columns.

use std::ops::Range;

use eanfont_map::Symbol;

use super::notes::{HEADINGS, is_note};
use crate::Error;

pub fn by_headings(header: &[String]) -> Result<Option<usize>, Error> {
    match HEADINGS.map(|heading| header.iter().position(|cell| cell == heading)) {
        [None, None] => Ok(None),
        [Some(text), Some(note)] if note == text + 1 => Ok(Some(text)),
        [Some(column), _] | [_, Some(column)] => Err(Error::StaleColumn { column }),
    }
}

/// Without a header they show by their cells: barcode text, with notes beside it.
pub fn by_contents(rows: &[&[String]], mut among: Range<usize>) -> Result<Option<usize>, Error> {
    let filled = |column: usize| {
        rows.iter().filter_map(move |row| row.get(column)).filter(|cell| !cell.is_empty())
    };
    let holds_notes = |column| filled(column).all(|cell| is_note(cell));
    let is_ours = |&column: &usize| {
        let has_any = |column| filled(column).next().is_some();
        filled(column).all(|cell| Symbol::decode(cell).is_ok())
            && (has_any(column) || has_any(column + 1) && holds_notes(column + 1))
    };
    match among.find(is_ours) {
        Some(column) if !holds_notes(column + 1) => Err(Error::StaleColumn { column }),
        found => Ok(found),
    }
}
