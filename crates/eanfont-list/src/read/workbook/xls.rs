//! What an XLS sheet hides, and its cells' number formats. Records are named as in [MS-XLS] 2.4.
//!
//! [MS-XLS]: https://learn.microsoft.com/en-us/openspecs/office_file_formats/ms-xls/

use std::collections::HashMap;
use std::io::Read;

use super::{Details, Source, values};
use crate::row::cell::NumberFormat;

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000a;
const COL_INFO: u16 = 0x007d;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const XF: u16 = 0x00e0;
const MERGE_CELLS: u16 = 0x00e5;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;

/// `place` counts every sheet, charts too. Files from before Excel 97 give no details.
pub fn details(source: Source, place: usize) -> Option<Details> {
    let mut stream = Vec::new();
    match cfb::CompoundFile::open(source).ok()?.open_stream("Workbook") {
        Ok(mut workbook) => workbook.read_to_end(&mut stream).ok()?,
        Err(_) => return Some(Details::default()),
    };
    let (mut codes, mut styles, mut starts) = (HashMap::new(), Vec::new(), Vec::new());
    for (kind, data) in records(&stream) {
        match kind {
            FORMAT => codes.extend(word(data, 0).zip(data.get(2..).and_then(string))),
            XF => styles.push(word(data, 2)?),
            BOUND_SHEET => starts.push(u32::from_le_bytes(*data.first_chunk()?) as usize),
            _ => {}
        }
    }
    let format = |&id: &u16| values::format_of(Some(id.into()), codes.get(&id).map(String::as_str));
    let formats: Vec<_> = styles.iter().map(format).collect();

    let mut details = Details::default();
    for (kind, data) in records(stream.get(*starts.get(place)?..)?) {
        let (Some(first), Some(second)) = (word(data, 0), word(data, 2)) else { continue };
        let cells = match kind {
            NUMBER | RK | FORMULA => 1,
            MUL_RK => data.len().saturating_sub(6) / 6,
            _ => 0,
        };
        for at in 0..cells {
            let format = formats.get(usize::from(word(data, 4 + 6 * at)?));
            let format = format.filter(|format| **format != NumberFormat::default());
            let place = (first.into(), u32::from(second) + at as u32);
            details.formats.extend(format.map(|format| (place, format.clone())));
        }
        match kind {
            ROW if word(data, 12)? & 0x20 != 0 => drop(details.hidden_rows.insert(first.into())),
            MERGE_CELLS => {
                for range in data[2..].chunks_exact(8) {
                    let [top, foot, left] = [0, 2, 4].map(|at| word(range, at).map(u32::from));
                    details.merge((top?, left?), foot?);
                }
            }
            COL_INFO if word(data, 8)? & 1 != 0 => {
                details.hide_columns(first.into()..u32::from(second.min(255)) + 1);
            }
            _ => {}
        }
    }
    Some(details)
}

/// Each record's kind and data, up to the end of its part of the stream.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, len) = (word(stream, 0)?, usize::from(word(stream, 2)?));
        let (data, rest) = stream[4..].split_at_checked(len)?;
        stream = rest;
        (kind != EOF).then_some((kind, data))
    })
}

fn word(data: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*data.get(at..)?.first_chunk()?))
}

/// An `XLUnicodeString`: a count, a flag, then characters of one byte or of two.
fn string(data: &[u8]) -> Option<String> {
    let (count, is_wide, text) = (usize::from(word(data, 0)?), data.get(2)? & 1 != 0, &data[3..]);
    let unit = |at| if is_wide { word(text, 2 * at) } else { text.get(at).copied().map(u16::from) };
    String::from_utf16(&(0..count).map(unit).collect::<Option<Vec<_>>>()?).ok()
}
