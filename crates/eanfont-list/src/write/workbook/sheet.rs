//! Writes the rows, each as high as what prints in it.

use rust_xlsxwriter::{
    DocProperties, IgnoreError, Image, ObjectMovement, Workbook, Worksheet, XlsxError,
};

use super::barcodes::{Barcodes, PIXELS_PER_MM, Png};
use super::cells::{Numbers, Value};
use super::failed;
use super::layout::Layout;
use super::lettering::{self, HIGHEST_ROW};
use super::page::{self, Paper};
use super::styles::{PADDING, Part, Style, Styles, Tone, default_format};
use crate::earlier::notes::{ASSIGNED_PROPERTY, FOLDED_PROPERTY, HEADINGS, LIST_PROPERTY};
use crate::find::heading::Heading;
use crate::limits::TOP_ROWS;
use crate::outcome::Origin;
use crate::row::cell::NumberFormat;
use crate::write::OwnColumns;
use crate::{Encoded, Error, List, Outcome, Refusal, Row};

/// The points that a row is higher than its text.
const AROUND_TEXT: f64 = 8.0;

pub struct Sheet<'a, 'f> {
    book: Workbook,
    sheet: Worksheet,
    styles: Styles,
    layout: Layout,
    barcodes: &'a mut Barcodes<'f>,
    /// The row at which the table starts, counted from 1.
    table: u64,
    title: Option<String>,
    /// How many rows have words above the table.
    remarks: usize,
    /// The lines of the print area. Private words above and below the table are outside it.
    first_printed_line: u32,
    first_private_line: Option<u32>,
    title_line: u32,
    has_assigned: bool,
}

impl<'a, 'f> Sheet<'a, 'f> {
    pub fn new(list: &List, layout: Layout, barcodes: &'a mut Barcodes<'f>) -> Result<Self, Error> {
        let mut book = Workbook::new();
        // Rows of 20 pixels and columns of 64, as ever.
        book.set_default_format(&default_format(), 20, 64).map_err(failed)?;
        #[cfg(feature = "temporary-files")]
        let mut sheet =
            book.new_worksheet_with_constant_memory().or(Err(Error::TemporaryFolder))?;
        #[cfg(not(feature = "temporary-files"))]
        let mut sheet = Worksheet::new();
        // ODS allows names that Excel does not, and Excel keeps this one for itself.
        let name = list.sheet().filter(|name| !name.trim().eq_ignore_ascii_case("History"));
        if name.is_none_or(|name| sheet.set_name(name).is_err()) {
            sheet.set_name("Products").map_err(failed)?;
        }
        Ok(Self {
            book,
            sheet,
            styles: Styles::default(),
            layout,
            barcodes,
            table: list.structure.header.unwrap_or(list.structure.first_product),
            title: None,
            remarks: 0,
            first_printed_line: 0,
            first_private_line: None,
            title_line: 0,
            has_assigned: false,
        })
    }

    pub fn write(&mut self, row: &Row, outcome: &Outcome, note: &str) -> Result<(), Error> {
        let line = (row.number() - 1) as u32;
        if row.is_hidden() {
            self.sheet.set_row_hidden(line).map_err(failed)?;
        }
        self.first_private_line = match outcome {
            Outcome::Other | Outcome::Blank => {
                self.first_private_line.or_else(|| has_private_words(row).then_some(line))
            }
            _ => None,
        };
        let (tone, note_tone) = match outcome {
            Outcome::Other => return self.words(row),
            Outcome::Header => (Tone::Header, Tone::Header),
            Outcome::Blank => (Tone::Plain, Tone::Suspect),
            Outcome::Refused(Refusal::Suspect { .. }) => (Tone::Suspect, Tone::Suspect),
            Outcome::Refused(_) => (Tone::Refused, Tone::Refused),
            Outcome::Encoded(it) if it.caution.is_some() || it.repeats.is_some() => {
                (Tone::Plain, Tone::Suspect)
            }
            Outcome::Encoded(_) => (Tone::Plain, Tone::Plain),
        };
        let [heading, note] = if tone == Tone::Header { HEADINGS } else { ["", note] };
        // Sorting leaves the rows' heights in place, so each must have room for any picture.
        let is_for_pictures = self.barcodes.are_pictures() && tone != Tone::Header;
        let mut height = if is_for_pictures { self.layout.barcode_height } else { 0.0 };
        let OwnColumns { first, rest } = self.layout.own;
        let end = (first + 2 + row.width().saturating_sub(rest)).max(self.layout.last + 1);
        for column in 0..end {
            height = height.max(match (column.checked_sub(first), outcome) {
                (Some(0), Outcome::Encoded(encoded)) => self.barcode(row, encoded)?,
                (Some(0), _) => self.cell(row, column, &Value::Text(heading.into()), tone)?,
                (Some(1), _) => self.cell(row, column, &Value::Text(note.into()), note_tone)?,
                (after, _) => {
                    let source = after.map_or(column, |after| rest + after - 2);
                    self.cell(row, column, &Value::of(row, source, self.layout.numbers), tone)?
                }
            });
        }
        self.sheet.set_row_height(line, height.min(HIGHEST_ROW)).map(drop).map_err(failed)
    }

    /// Writes a cell of the table, and gives the height that it needs.
    fn cell(&mut self, row: &Row, column: usize, value: &Value, tone: Tone) -> Result<f64, Error> {
        let style = Style { tone, part: self.layout.part(column) };
        if value.is_empty() && style == (Style { tone: Tone::Plain, part: Part::Unprinted }) {
            return Ok(0.0);
        }
        self.put(row, column, value, style)?;
        let is_note = column == self.layout.own.first + 1;
        Ok(match (value, style.part) {
            (_, Part::Barcode) => 0.0,
            (_, Part::Unprinted) if !is_note => 0.0,
            _ => text_height(value, style, self.layout.width(column)),
        })
    }

    fn put(&mut self, row: &Row, column: usize, value: &Value, style: Style) -> Result<(), Error> {
        let format = self.styles.format(style, value.format());
        let place = ((row.number() - 1) as u32, column);
        value.write(&mut self.sheet, place, format).map_err(|error| match error {
            XlsxError::MaxStringLengthExceeded => Error::LongCell { row: row.number(), column },
            error => failed(error),
        })
    }

    /// Writes a row's barcode, and gives the height that it needs.
    fn barcode(&mut self, row: &Row, encoded: &Encoded) -> Result<f64, Error> {
        let (symbol, place) =
            (encoded.barcode(), ((row.number() - 1) as u32, self.layout.own.first));
        let room = self.barcodes.room(symbol, row.number())?;
        self.has_assigned |= encoded.origin != Origin::List;
        let format = match self.barcodes.are_pictures() {
            // The text stays for later runs and other programs, in a format that shows nothing.
            true => {
                let style = Style { tone: Tone::Plain, part: Part::Barcode };
                self.styles.format(style, NumberFormat::custom(";;;"))
            }
            false => self.styles.barcode(room.preset, self.barcodes.family(room), room.points),
        };
        let text = Value::Text(self.barcodes.text(encoded, room));
        text.write(&mut self.sheet, place, format).map_err(failed)?;
        // A picture in a hidden row could come to lie over the next product's.
        if !row.is_hidden()
            && let Some(png) = self.barcodes.picture(symbol, room, row.number())?
        {
            self.insert(place, &png, &symbol.readable()).map_err(failed)?;
        }
        Ok(room.height)
    }

    /// Only a picture that lies wholly in its cell is sorted with it, and only one that is also sized
    /// with its cell is hidden by a filter.
    fn insert(&mut self, place: (u32, usize), png: &Png, number: &str) -> Result<(), XlsxError> {
        let [width, height] = png.size.map(|mm| mm * PIXELS_PER_MM);
        let image = Image::new_from_buffer(&png.bytes)?.set_scale_to_size(width, height, false);
        let image =
            image.set_alt_text(number).set_object_movement(ObjectMovement::MoveAndSizeWithCells);
        let left = (f64::from(self.layout.width(place.1)) - width) / 2.0;
        let top = (self.layout.barcode_height * 96.0 / 72.0 - height) / 2.0;
        let (row, column) = (place.0, place.1 as u16);
        self.sheet.insert_image_with_offset(row, column, &image, left as u32, top as u32).map(drop)
    }

    /// Writes a row that is no part of the table. Above the table, each cell spreads over the empty
    /// ones after it, so that a title shows whole even from a column that is folded away.
    fn words(&mut self, row: &Row) -> Result<(), Error> {
        let (line, numbers) = ((row.number() - 1) as u32, self.layout.numbers);
        let filled = Vec::from_iter((0..row.width()).filter(|&at| !row.text(at).is_empty()));
        let is_above = row.number() < self.table && !row.is_hidden() && !filled.is_empty();
        let is_above = is_above && self.remarks < TOP_ROWS;
        self.remarks += usize::from(is_above);
        // Such as `Markup | 1.8`, under any name.
        let is_setting = || filled.len() > 1 && filled.iter().any(|&at| is_figure(&row.text(at)));
        let is_private = is_above && (has_private_words(row) || is_setting());
        if is_private {
            self.first_printed_line = line + 1;
        }
        let mut height: f64 = 0.0;
        for (place, &column) in filled.iter().enumerate() {
            let value = Value::of(row, column, Numbers { column: usize::MAX, ..numbers });
            let end =
                filled.get(place + 1).map_or(usize::MAX, |next| next - 1).min(self.layout.last);
            let is_title = self.title.is_none() && matches!(value, Value::Text(_));
            // What stands over another column that does not print is about that column.
            let is_shown = self.layout.part(column) != Part::Unprinted
                || (column < self.layout.first || is_title && filled.len() == 1)
                    && !self.layout.is_hidden(column);
            let spreads = is_above && is_shown && !is_private && column <= end;
            let tone = if spreads && is_title { Tone::Title } else { Tone::Remark };
            let style = Style { tone, part: if spreads { Part::Detail } else { Part::Unprinted } };
            if tone == Tone::Title {
                (self.title, self.title_line) = (Some(row.text(column).into()), line);
            }
            if spreads && column < end {
                let format = self.styles.format(style, value.format());
                let merged =
                    self.sheet.merge_range(line, column as u16, line, end as u16, "", format);
                merged.map_err(failed)?;
            }
            self.put(row, column, &value, style)?;
            let width = self.layout.printed_width(column..=if spreads { end } else { column });
            if width > 0 {
                height = height.max(text_height(&value, style, width));
            }
        }
        match height > 0.0 {
            true => {
                self.sheet.set_row_height(line, height.min(HIGHEST_ROW)).map(drop).map_err(failed)
            }
            false => Ok(()),
        }
    }

    pub fn finish(mut self, list: &List, paper: Paper) -> Result<Workbook, XlsxError> {
        let width = self.layout.printed_width(0..=self.layout.last);
        let (sheet, last_line) = (&mut self.sheet, list.census.rows.saturating_sub(1) as u32);
        self.layout.apply(sheet)?;
        let title = self.title.as_deref().unwrap_or("");
        page::set_up(sheet, paper, width, title, self.title_line < self.first_printed_line);
        let last_printed = self.first_private_line.map_or(last_line, |line| line.saturating_sub(1));
        sheet.set_print_area(self.first_printed_line, 0, last_printed, self.layout.last as u16)?;
        if let Some(header) = list.structure.header {
            let line = (header - 1) as u32;
            sheet.set_repeat_rows(line, line)?;
            // Many frozen rows would fill the window.
            if header <= 5 {
                sheet.set_freeze_panes(line + 1, 0)?;
            }
        }
        // Excel would offer to turn each product number back into a quantity.
        let last_column = self.layout.len() as u16 - 1;
        sheet.ignore_error_range(0, 0, last_line, last_column, IgnoreError::NumberStoredAsText)?;
        let marks = [
            (LIST_PROPERTY, true),
            (ASSIGNED_PROPERTY, self.has_assigned),
            (FOLDED_PROPERTY, self.layout.folded().next().is_some()),
        ];
        let marks = marks.into_iter().filter(|&(_, applies)| applies);
        let marked = |all: DocProperties, (name, _)| all.set_custom_property(name, true);
        self.book.set_properties(&marks.fold(DocProperties::new(), marked));
        self.book.push_worksheet(self.sheet);
        Ok(self.book)
    }
}

/// Whether it has a digit, and no more letters than a currency or a unit has.
fn is_figure(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
        && text.chars().filter(|c| c.is_alphabetic()).nth(4).is_none()
}

/// Whether a row that is no product speaks of what the shop pays, with a figure.
fn has_private_words(row: &Row) -> bool {
    let cells = || (0..row.width()).map(|at| row.text(at));
    cells().any(|text| text.contains(|c: char| c.is_ascii_digit()))
        && cells().any(|text| Heading::new(&text).is_private())
}

/// The points that a row needs for `value` in so many pixels.
fn text_height(value: &Value, style: Style, width: u32) -> f64 {
    let text = if let Value::Text(text) = value { &**text } else { "" };
    let text = if text.is_empty() { "0" } else { text };
    lettering::height(text, style.spread(), f64::from(width) - PADDING) + AROUND_TEXT
}
