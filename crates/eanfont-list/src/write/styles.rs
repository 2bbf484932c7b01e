//! How the cells of an output workbook look.

use std::collections::HashMap;

use eanfont_build::{Design, Length, Preset, Spec};
use eanfont_map::{Kind, Symbol};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use crate::row::cell::NumberFormat;

/// Columns are measured in the workbook's default font. Every system has Arial or a font of its
/// widths, whereas the stand-ins for Calibri are wider and push columns off the page.
pub fn default_format() -> Format {
    Format::new().set_font_name("Arial").set_font_size(10)
}

/// The font for a barcode, at the size at which it draws a standard symbol, and the room it needs.
#[derive(Clone, Copy)]
pub struct Room {
    pub style: Style,
    pub family: &'static str,
    /// With its quiet zones, in millimetres.
    pub width: f64,
    /// The font's line and a gap to the next row's bars, in points.
    pub height: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Style {
    /// It runs on over the empty cells beside it.
    Title,
    Header,
    Plain,
    Refused,
    Suspect,
    Barcode {
        family: &'static str,
        points: u16,
    },
}

#[derive(Default)]
pub struct Styles {
    formats: HashMap<(Style, NumberFormat), Format>,
    designs: HashMap<&'static str, Option<Design>>,
    /// Retail symbols of one kind, with as many digits in their add-ons, take the same room.
    retail_rooms: HashMap<(Kind, usize), Room>,
}

impl Styles {
    pub fn room(&mut self, barcode: &Symbol) -> Option<Room> {
        if barcode.number().is_none() {
            return self.measure(barcode);
        }
        let key = (barcode.kind(), barcode.add_on().map_or(0, |it| it.to_string().len()));
        if let Some(&room) = self.retail_rooms.get(&key) {
            return Some(room);
        }
        let room = self.measure(barcode)?;
        self.retail_rooms.insert(key, room);
        Some(room)
    }

    fn measure(&mut self, barcode: &Symbol) -> Option<Room> {
        const GAP: f64 = 11.5;
        let preset = Preset::for_kind(barcode.kind());
        let family = preset.family();
        let design =
            self.designs.entry(family).or_insert_with(|| Design::new(&Spec::from(preset)).ok());
        let (design, drawing) =
            design.as_ref().and_then(|it| Some((it, it.draw(barcode).ok()?)))?;
        let height = (Length::from_mm(drawing.height()).points() + GAP).round();
        let style = Style::Barcode { family, points: design.size() as u16 };
        Some(Room { style, family, width: drawing.width(), height })
    }

    pub fn format(&mut self, style: Style, shown: NumberFormat) -> &Format {
        self.formats.entry((style, shown)).or_insert_with_key(|(style, shown)| {
            let format = match (shown.built_in, &shown.code) {
                (Some(index), _) => default_format().set_num_format_index(index),
                (None, Some(code)) => default_format().set_num_format(&**code),
                (None, None) => default_format(),
            };
            let format = format.set_align(FormatAlign::VerticalCenter);
            match *style {
                Style::Title => format,
                Style::Header => {
                    format.set_bold().set_text_wrap().set_border_bottom(FormatBorder::Thin)
                }
                Style::Plain => format.set_text_wrap(),
                Style::Refused => {
                    format.set_text_wrap().set_background_color(0xffc7ce).set_font_color(0x9c0006)
                }
                Style::Suspect => format.set_text_wrap().set_background_color(0xffeb9c),
                Style::Barcode { family, points } => format
                    .set_font_name(family)
                    .set_font_size(points)
                    .set_align(FormatAlign::Center),
            }
        })
    }
}
