//! The sheets of an ODS workbook (OpenDocument 1.3, part 3, 9.1).
//!
//! calamine will not do here. It makes every copy of a repeated cell, so that a few kilobytes take
//! gigabytes, and it drops tabs, what is hidden, and the text that a number shows.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use calamine::Data;
use quick_xml::events::{BytesStart, Event};

use super::gather::Gatherer;
use super::package::Archive;
use super::xml::{attribute, each_event, number};
use super::{Details, values};
use crate::Error;
use crate::limits::{CELL, SHEET_CELLS, SHEET_ROWS, UNPACKED};
use crate::row::cell::{Cell, NumberFormat};

pub struct Sheet {
    pub title: super::Sheet,
    hidden_columns: Vec<Range<u32>>,
    merged: HashMap<(u32, u32), u32>,
    /// Those that have a value.
    rows: Vec<RepeatedRow>,
}

struct RepeatedRow {
    rows: Range<u32>,
    is_hidden: bool,
    cells: Vec<(Range<u32>, Cell)>,
}

impl Sheet {
    pub fn details(&self) -> Details {
        let hidden = self.rows.iter().filter(|row| row.is_hidden).flat_map(|row| row.rows.clone());
        let (hidden_rows, merged) = (hidden.collect(), self.merged.clone());
        let mut details = Details { hidden_rows, merged, ..Details::default() };
        self.hidden_columns.iter().cloned().for_each(|columns| details.hide_columns(columns));
        details
    }

    pub fn put_into(&self, gatherer: &mut Gatherer) -> Result<(), Error> {
        for RepeatedRow { rows, cells, .. } in &self.rows {
            for (row, (columns, cell)) in
                rows.clone().flat_map(|at| cells.iter().map(move |c| (at, c)))
            {
                if !gatherer.wants_more() {
                    return Ok(());
                }
                columns.clone().try_for_each(|column| gatherer.put((row, column), cell.clone()))?;
            }
        }
        Ok(())
    }
}

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>, Error> {
    each_event(archive, "META-INF/manifest.xml", |event| match event {
        Event::Start(tag) if tag.local_name().as_ref() == "encryption-data" => Err(Error::Password),
        _ => Ok(()),
    })?;
    let mut parser = Parser::default();
    each_event(archive, "content.xml", |event| parser.take(event))?;
    if parser.is_in_sheet { Err(Error::Damaged) } else { Ok(parser.sheets) }
}

#[derive(Default)]
struct Parser {
    sheets: Vec<Sheet>,
    is_spreadsheet: bool,
    is_in_sheet: bool,
    style: Option<String>,
    hiding_styles: HashSet<String>,
    /// Where the next row, column description and cell start.
    next_row: u32,
    next_column: u32,
    next_cell: u32,
    row: Option<RepeatedRow>,
    cell: Option<OpenCell>,
    /// How deep the parser is in a comment or a drawing, whose text is not the cell's.
    skipped: usize,
    /// The cells and the text of all sheets, with their repeats.
    cells: u64,
    bytes: u64,
}

struct OpenCell {
    tag: BytesStart<'static>,
    text: String,
    paragraphs: usize,
    is_in_paragraph: bool,
}

impl Parser {
    fn take(&mut self, event: Event) -> Result<(), Error> {
        match event {
            Event::Start(_) if self.skipped > 0 => self.skipped += 1,
            Event::End(_) if self.skipped > 0 => self.skipped -= 1,
            _ if self.skipped > 0 => {}
            Event::Start(tag) => self.start(tag),
            Event::Text(text) => self.push(&text.xml10_content()),
            Event::GeneralRef(name) => {
                let entity = format!("&{};", &*name);
                self.push(&quick_xml::escape::unescape(&entity).or(Err(Error::Damaged))?);
            }
            Event::End(tag) => match tag.local_name().as_ref() {
                "p" => self.cell.iter_mut().for_each(|cell| cell.is_in_paragraph = false),
                "table-cell" | "covered-table-cell" => self.end_cell()?,
                "table-row" => {
                    let row = self.row.take().filter(|row| !row.cells.is_empty());
                    if let Some(sheet) = self.sheets.last_mut() {
                        sheet.rows.extend(row);
                    }
                }
                "table" => self.is_in_sheet = false,
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, tag: BytesStart) {
        let is_hidden = || attribute(&tag, "visibility").is_some_and(|it| it != "visible");
        match (tag.local_name().as_ref(), &mut self.cell) {
            ("p", Some(cell)) => {
                cell.text.extend((cell.paragraphs > 0).then_some('\n'));
                (cell.paragraphs, cell.is_in_paragraph) = (cell.paragraphs + 1, true);
            }
            ("s", _) => {
                self.push(&" ".repeat((number(&tag, "c").unwrap_or(1) as usize).min(CELL + 1)))
            }
            ("tab", _) => self.push("\t"),
            ("line-break", _) => self.push("\n"),
            (_, Some(OpenCell { is_in_paragraph: false, .. })) | ("shapes", _) => self.skipped = 1,
            (_, Some(_)) => {}
            ("spreadsheet", _) => self.is_spreadsheet = true,
            ("style", _) => self.style = attribute(&tag, "name"),
            ("table-properties", _)
                if attribute(&tag, "display").is_some_and(|it| it == "false") =>
            {
                self.hiding_styles.extend(self.style.take());
            }
            ("table", _) if self.is_spreadsheet => {
                let style = attribute(&tag, "style-name");
                let is_hidden = style.is_some_and(|style| self.hiding_styles.contains(&style));
                let title =
                    super::Sheet { name: attribute(&tag, "name").unwrap_or_default(), is_hidden };
                let (hidden_columns, merged, rows) = Default::default();
                self.sheets.push(Sheet { title, hidden_columns, merged, rows });
                (self.is_in_sheet, self.next_row, self.next_column) = (true, 0, 0);
            }
            ("table-column", _) => {
                let columns = advance(&mut self.next_column, &tag, "number-columns-repeated");
                if let Some(sheet) = self.sheets.last_mut().filter(|_| is_hidden()) {
                    sheet.hidden_columns.push(columns);
                }
            }
            ("table-row", _) => {
                let rows = advance(&mut self.next_row, &tag, "number-rows-repeated");
                self.row = Some(RepeatedRow { rows, is_hidden: is_hidden(), cells: Vec::new() });
                self.next_cell = 0;
            }
            ("table-cell" | "covered-table-cell", _) => {
                let (tag, text) = (tag.clone().into_owned(), String::new());
                self.cell = Some(OpenCell { tag, text, paragraphs: 0, is_in_paragraph: false });
            }
            _ => {}
        }
    }

    /// A cell that is far too long is cut here, and refused when its row is read.
    fn push(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|it| it.is_in_paragraph) {
            cell.text.push_str(if cell.text.len() <= 4 * CELL { text } else { "" });
        }
    }

    fn end_cell(&mut self) -> Result<(), Error> {
        let (Some(open), Some(row)) = (self.cell.take(), &mut self.row) else { return Ok(()) };
        let columns = advance(&mut self.next_cell, &open.tag, "number-columns-repeated");
        let spanned = number(&open.tag, "number-rows-spanned").filter(|&rows| rows > 1);
        if let Some((sheet, rows)) = self.sheets.last_mut().zip(spanned) {
            let top = row.rows.start;
            sheet.merged.insert((top, columns.start), top.saturating_add(rows - 1));
        }
        let (len, cell) = (open.text.len() as u64, open.value());
        if cell != Cell::Empty {
            let copies = row.rows.len() as u64 * columns.len() as u64;
            self.cells = self.cells.saturating_add(copies);
            self.bytes = self.bytes.saturating_add(len.saturating_mul(copies));
            if self.cells > SHEET_CELLS || self.bytes > UNPACKED || row.rows.end > SHEET_ROWS as u32
            {
                return Err(Error::TooManyCells);
            }
            row.cells.push((columns, cell));
        }
        Ok(())
    }
}

/// The places that a tag takes from `next` on, with its repeats.
fn advance(next: &mut u32, tag: &BytesStart, repeats: &str) -> Range<u32> {
    let start = *next;
    *next = start.saturating_add(number(tag, repeats).unwrap_or(1));
    start..*next
}

impl OpenCell {
    fn value(self) -> Cell {
        let get = |name| attribute(&self.tag, name);
        let is_error = self.tag.contains("value-type=\"error\"");
        let general = |data| values::cell(data, NumberFormat::default());
        if let Some(value) = get("value").and_then(|it| it.parse().ok()).filter(|_| !is_error) {
            values::shown_number(value, self.text)
        } else if let Some(date) = get("date-value") {
            general(Data::DateTimeIso(date)).shown_as(self.text)
        } else if let Some(time) = get("time-value") {
            general(Data::DurationIso(time))
        } else if let Some(value) = get("boolean-value") {
            Cell::Bool(value.eq_ignore_ascii_case("true"))
        } else if self.paragraphs == 0 && get("value-type").is_none() && get("formula").is_some() {
            Cell::Uncomputed
        } else {
            let stored = get("string-value").filter(|text| !text.is_empty());
            general(Data::String(stored.unwrap_or(self.text)))
        }
    }
}
