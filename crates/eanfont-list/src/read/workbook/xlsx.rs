//! What an XLSX sheet hides or merges, and which of its formulas have no result (ECMA-376, part 1,
//! 18.3.1).

use std::io::BufReader;

use quick_xml::events::{BytesStart, Event};

use super::package::Archive;
use super::xml::{attribute, each_event, look_up, number, related_part};
use super::{Details, Source};
use crate::Error;
use crate::earlier::notes::FOLDED_PROPERTY;
use crate::limits::SHEET_CELLS;

pub fn details(archive: &mut Archive, sheet: &str) -> Result<Details, Error> {
    let mut details = Details::default();
    let Some(part) = part_of(archive, sheet)? else { return Ok(details) };
    let has_folds = look_up(archive, "docProps/custom.xml", ("name", FOLDED_PROPERTY), "name");
    let has_folds = matches!(has_folds, Ok(Some(_)));
    let is_folded = |tag: &BytesStart| has_folds && number(tag, "outlineLevel") > Some(0);
    let (mut next_row, mut next_column, mut row) = (0, 0, 0);
    // The cell's start tag is kept unread, since few cells turn out to matter.
    let (mut cell, mut has_formula, mut in_value, mut has_value) = (None, false, false, false);
    each_event(archive, &part, |event| {
        match event {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "col" if is_hidden(&tag, "width") && !is_folded(&tag) => {
                    let [min, max] = ["min", "max"].map(|end| number(&tag, end).unwrap_or(1));
                    details.hide_columns(min.saturating_sub(1)..max);
                }
                "row" => {
                    row = number(&tag, "r").map_or(next_row, |number| number.saturating_sub(1));
                    (next_row, next_column) = (row.saturating_add(1), 0);
                    details.hidden_rows.extend(is_hidden(&tag, "ht").then_some(row));
                }
                "c" => {
                    (cell, has_formula, has_value) = (Some(tag.into_owned()), false, false);
                    next_column += 1;
                }
                "mergeCell" => {
                    let range = attribute(&tag, "ref").unwrap_or_default();
                    let mut corners = range.split(':').map(place_of);
                    if let Some((first, last)) =
                        corners.next().flatten().zip(corners.next().flatten())
                    {
                        details.merge(first, last.0);
                    }
                }
                "f" => has_formula = true,
                "v" | "is" => in_value = true,
                _ => {}
            },
            Event::Text(_) | Event::GeneralRef(_) => has_value |= in_value,
            Event::End(tag) => match (tag.local_name().as_ref(), &cell) {
                ("v" | "is", _) => in_value = false,
                // A formula whose result is empty text says that it is text.
                ("c", Some(cell)) if has_formula && !has_value && !is_text(cell) => {
                    let column = attribute(cell, "r").map_or(next_column, |it| column_of(&it));
                    details.uncomputed.insert((row, column.saturating_sub(1)));
                    if details.uncomputed.len() as u64 > SHEET_CELLS {
                        return Err(Error::TooManyCells);
                    }
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    })?;
    Ok(details)
}

/// A spreadsheet keeps document properties when it saves a file, so two more things are looked at:
/// rust_xlsxwriter poses as one build of Excel 2007, and asks for formulas to be computed on opening.
/// A program that saves the file puts its own name there, and has computed them.
pub fn has_property(source: Source, name: &str) -> bool {
    let Ok(mut archive) = Archive::new(BufReader::new(source)) else { return false };
    let attributes = [
        ("docProps/custom.xml", "name", name),
        ("xl/workbook.xml", "rupBuild", "4505"),
        ("xl/workbook.xml", "fullCalcOnLoad", "1"),
    ];
    attributes.into_iter().all(|(part, key, value)| {
        matches!(look_up(&mut archive, part, (key, value), key), Ok(Some(_)))
    })
}

fn is_text(cell: &BytesStart) -> bool {
    attribute(cell, "t").is_some_and(|kind| kind == "str")
}

fn is_hidden(tag: &BytesStart, size: &str) -> bool {
    matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true"))
        || attribute(tag, size).is_some_and(|size| size.parse() == Ok(0.0))
}

/// The column of a reference such as `AB12`, from 1.
fn column_of(reference: &str) -> u32 {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(3);
    letters.fold(0, |column, letter| 26 * column + u32::from(letter - b'A') + 1)
}

/// The row and the column of such a reference, from 0.
fn place_of(reference: &str) -> Option<(u32, u32)> {
    let row: u32 = reference.trim_start_matches(char::is_alphabetic).parse().ok()?;
    row.checked_sub(1).zip(column_of(reference).checked_sub(1))
}

/// The name of a sheet's part in the archive.
fn part_of(archive: &mut Archive, sheet: &str) -> Result<Option<String>, Error> {
    let id = look_up(archive, "xl/workbook.xml", ("name", sheet), "id")?;
    id.map_or(Ok(None), |id| related_part(archive, "xl/_rels/workbook.xml.rels", &id))
}
