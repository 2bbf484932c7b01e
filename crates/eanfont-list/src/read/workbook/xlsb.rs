//! What an XLSB sheet hides, and its cells' number formats. Records are named as in [MS-XLSB] 2.4.
//!
//! [MS-XLSB]: https://learn.microsoft.com/en-us/openspecs/office_file_formats/ms-xlsb/

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read};

use super::package::Archive;
use super::xml::related_part;
use super::{Details, values};
use crate::Error;
use crate::limits::SHEET_ROWS;
use crate::row::cell::NumberFormat;

const ROW_HDR: u32 = 0;
const CELL_BLANK: u32 = 1;
const FMLA_ERROR: u32 = 11;
const SHORT_BLANK: u32 = 12;
const SHORT_ISST: u32 = 18;
const FMT: u32 = 44;
const XF: u32 = 47;
const COL_INFO: u32 = 60;
const BUNDLE_SH: u32 = 156;
const MERGE_CELL: u32 = 176;
const BEGIN_CELL_XFS: u32 = 617;

pub fn details(archive: &mut Archive, sheet: &str) -> Result<Details, Error> {
    let mut details = Details::default();
    let mut records = Records::of_sheet(archive, sheet)?;
    while let Some((kind, data)) = records.next()? {
        match kind {
            ROW_HDR if number(data, 10, 2)? & 0x1000 != 0 => {
                let row = Some(number(data, 0, 4)?).filter(|&row| u64::from(row) < SHEET_ROWS);
                details.hidden_rows.insert(row.ok_or(Error::Damaged)?);
            }
            MERGE_CELL => {
                details.merge((number(data, 0, 4)?, number(data, 8, 4)?), number(data, 4, 4)?);
            }
            COL_INFO if number(data, 16, 2)? & 1 != 0 || number(data, 8, 4)? == 0 => {
                details.hide_columns(number(data, 0, 4)?..number(data, 4, 4)?.saturating_add(1));
            }
            _ => {}
        }
    }
    Ok(details)
}

/// The formats of a sheet's cells. They are read in step with the values, so none is kept.
pub struct Formats<'a> {
    of_styles: Vec<NumberFormat>,
    records: Records<'a>,
    row: u32,
    next_column: u32,
}

impl<'a> Formats<'a> {
    pub fn of(archive: &'a mut Archive, sheet: &str) -> Result<Self, Error> {
        let of_styles = formats_of_styles(Records::of(archive, "xl/styles.bin"))?;
        Ok(Self { of_styles, records: Records::of_sheet(archive, sheet)?, row: 0, next_column: 0 })
    }

    /// The format of a cell that comes after the last one asked for.
    pub fn at(&mut self, place: (u32, u32)) -> Result<NumberFormat, Error> {
        while let Some((kind, data)) = self.records.next()? {
            let (column, style) = match kind {
                CELL_BLANK..=FMLA_ERROR => (number(data, 0, 4)?, number(data, 4, 3)?),
                // SheetJS writes these, which [MS-XLSB] leaves out. Each follows the last cell.
                SHORT_BLANK..=SHORT_ISST => (self.next_column, number(data, 0, 3)?),
                ROW_HDR => {
                    (self.row, self.next_column) = (number(data, 0, 4)?, 0);
                    continue;
                }
                _ => continue,
            };
            self.next_column = column.saturating_add(1);
            if (self.row, column) == place {
                return Ok(self.of_styles.get(style as usize).cloned().unwrap_or_default());
            }
        }
        Err(Error::Damaged)
    }
}

fn formats_of_styles(mut records: Records) -> Result<Vec<NumberFormat>, Error> {
    let (mut custom, mut formats) = (HashMap::new(), Vec::new());
    while let Some((kind, data)) = records.next()? {
        match kind {
            FMT => {
                let id = number(data, 0, 2)?;
                custom.insert(id, values::format_of(Some(id), Some(&string(data, 2)?.0)));
            }
            // Those so far were the named styles', which a cell does not count.
            BEGIN_CELL_XFS => formats.clear(),
            XF => {
                let id = number(data, 2, 2)?;
                let format = custom.entry(id).or_insert_with(|| values::format_of(Some(id), None));
                formats.push(format.clone());
            }
            _ => {}
        }
    }
    Ok(formats)
}

/// The records of one part of the archive. A missing part has none.
struct Records<'a> {
    part: Box<dyn BufRead + 'a>,
    data: Vec<u8>,
}

impl<'a> Records<'a> {
    fn of(archive: &'a mut Archive, part: &str) -> Self {
        let part: Box<dyn BufRead> = match archive.by_name(part) {
            Ok(part) => Box::new(BufReader::new(part)),
            Err(_) => Box::new(std::io::empty()),
        };
        Self { part, data: Vec::new() }
    }

    fn of_sheet(archive: &'a mut Archive, sheet: &str) -> Result<Self, Error> {
        let id = id_of(Records::of(archive, "xl/workbook.bin"), sheet)?;
        let part = related_part(archive, "xl/_rels/workbook.bin.rels", &id)?;
        Ok(Self::of(archive, &part.ok_or(Error::Damaged)?))
    }

    /// The next record's kind and data ([MS-XLSB] 2.1.4).
    fn next(&mut self) -> Result<Option<(u32, &[u8])>, Error> {
        if self.part.fill_buf().or(Err(Error::Damaged))?.is_empty() {
            return Ok(None);
        }
        let (kind, len) = (self.seven_bit_number(2)?, self.seven_bit_number(4)?);
        self.data.clear();
        match self.part.by_ref().take(len.into()).read_to_end(&mut self.data) {
            Ok(read) if read == len as usize => Ok(Some((kind, &self.data))),
            _ => Err(Error::Damaged),
        }
    }

    /// A byte's high bit says that another follows.
    fn seven_bit_number(&mut self, most_bytes: u32) -> Result<u32, Error> {
        let (mut number, mut byte) = (0, [0]);
        for at in 0..most_bytes {
            self.part.read_exact(&mut byte).or(Err(Error::Damaged))?;
            number |= u32::from(byte[0] & 0x7f) << (7 * at);
            if byte[0] < 0x80 {
                break;
            }
        }
        Ok(number)
    }
}

/// The id of a sheet among the workbook's relationships.
fn id_of(mut workbook: Records, sheet: &str) -> Result<String, Error> {
    while let Some((kind, data)) = workbook.next()? {
        // A sheet without a part has -1 for its id's length.
        if kind == BUNDLE_SH && number(data, 8, 4)? != u32::MAX {
            let (id, end) = string(data, 8)?;
            if string(data, end)?.0 == sheet {
                return Ok(id);
            }
        }
    }
    Err(Error::Damaged)
}

fn number(data: &[u8], at: usize, len: usize) -> Result<u32, Error> {
    let bytes = data.get(at..at + len).ok_or(Error::Damaged)?;
    Ok(bytes.iter().rfold(0, |number, &byte| number << 8 | u32::from(byte)))
}

/// An `XLWideString`, which is a count and then UTF-16, and the place where it ends.
fn string(data: &[u8], at: usize) -> Result<(String, usize), Error> {
    let count = number(data, at, 4)? as usize;
    let units = data[at + 4..].as_chunks().0.get(..count).ok_or(Error::Damaged)?;
    let units: Vec<_> = units.iter().copied().map(u16::from_le_bytes).collect();
    Ok((String::from_utf16_lossy(&units), at + 4 + 2 * count))
}
