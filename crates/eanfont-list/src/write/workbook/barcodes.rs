//! Each barcode's font, its size, and the room that it needs.

use std::borrow::Cow;
use std::collections::HashMap;
use std::error::Error as Cause;

use eanfont_build::{Design, Length, Preset, Size, Spec, Warning};
use eanfont_map::symbology::code128::with_text::Piece;
use eanfont_map::symbology::two_d;
use eanfont_map::{Kind, Scheme, Symbol};

use super::WorkbookOutput;
use super::lettering::HIGHEST_ROW;
use crate::{Encoded, Error, Notice, Typeface};

/// Excel measures in pixels of 96 to the inch.
pub const PIXELS_PER_MM: f64 = 96.0 / 25.4;

/// A shop's own Code 128 needs no carton's size, which the shipped font has.
const OWN_CODE: Size = Size::Module(Length::from_mm(0.3));
/// A longer code is set smaller, unless a size or a font was asked for. This is GS1's limit too.
const WIDEST_MM: f64 = 165.0;
/// The points that a row is higher than its symbol.
const GAP: f64 = 4.0;

/// Draws a symbol as a font does at a point size, with its number or text beneath it.
pub type Painter = fn(&Symbol, &Spec, f64) -> Result<Png, Box<dyn Cause + Send + Sync>>;

/// What a [`Painter`] gives.
#[derive(Clone, Debug)]
pub struct Png {
    /// The file.
    pub bytes: Vec<u8>,
    /// Its width and height in millimetres.
    pub size: [f64; 2],
}

/// How one barcode is set.
#[derive(Clone, Copy)]
pub struct Room {
    pub preset: Preset,
    pub points: f64,
    /// Of its column, in pixels.
    pub width: u32,
    /// Of its row, in points.
    pub height: f64,
}

/// What a [`Room`] is remembered by.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    /// Retail symbols of one kind, with as many digits in their add-ons, take the same room.
    Retail(Kind, usize),
    /// Any other picture has to be painted to be measured, which one pass is enough for.
    Picture { row: u64 },
}

pub struct Barcodes<'a> {
    form: &'a WorkbookOutput,
    scheme: Scheme,
    designs: HashMap<Preset, Design>,
    rooms: HashMap<Key, Room>,
    typefaces: Vec<Typeface>,
    warnings: Vec<Warning>,
}

impl<'a> Barcodes<'a> {
    pub fn new(form: &'a WorkbookOutput, scheme: Scheme) -> Result<Self, Error> {
        match form.font.as_ref().filter(|_| form.pictures.is_none()).map(|font| font.preset) {
            Some(Preset::Code128Typed) => return Err(Error::TypedFont),
            Some(Preset::Code128) if scheme == Scheme::WithText => {
                return Err(Error::FontWithoutText);
            }
            _ => {}
        }
        let (designs, rooms) = Default::default();
        let (typefaces, warnings) = Default::default();
        Ok(Self { form, scheme, designs, rooms, typefaces, warnings })
    }

    pub fn are_pictures(&self) -> bool {
        self.form.pictures.is_some()
    }

    pub fn room(&mut self, symbol: &Symbol, row: u64) -> Result<Room, Error> {
        let add_on = symbol.add_on().map_or(0, |it| it.to_string().len());
        let key = match symbol.number() {
            Some(_) => Some(Key::Retail(symbol.kind(), add_on)),
            None => self.are_pictures().then_some(Key::Picture { row }),
        };
        if let Some(&room) = key.and_then(|key| self.rooms.get(&key)) {
            return Ok(room);
        }
        let room = self.measure(symbol).map_err(|cause| Error::Undrawable { row, cause })?;
        if room.height.max(room.points) > HIGHEST_ROW {
            return Err(Error::TooHigh { row });
        }
        self.rooms.extend(key.map(|key| (key, room)));
        Ok(room)
    }

    fn measure(&mut self, symbol: &Symbol) -> Result<Room, Box<dyn Cause + Send + Sync>> {
        let shipped = Preset::for_text(symbol.kind(), self.scheme);
        let preset = self.form.font.as_ref().map_or(shipped, |font| font.preset);
        if !self.designs.contains_key(&preset) {
            self.designs.insert(preset, Design::new(&self.spec(preset))?);
        }
        let own = &self.designs[&preset];
        let points = self.points(own, symbol)?;
        // A font for a printer's dots is that only at its own size.
        let design = match points == own.size() {
            true => Cow::Borrowed(own),
            false => Cow::Owned(own.clone().at_size(points)?),
        };
        let drawing = design.draw(symbol)?;
        design.check_readable(symbol)?;
        symbol.check_width(drawing.module().mm())?;

        for warning in design.warnings_for(symbol.kind()) {
            // A symbol whose own add-on is too short was refused above.
            if warning != Warning::AddOnTooShort && !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        match self.typefaces.iter_mut().find(|it| it.family == own.family()) {
            Some(Typeface { points: [least, most], .. }) => {
                (*least, *most) = (least.min(points), most.max(points));
            }
            None => {
                self.typefaces.push(Typeface { family: own.family().into(), points: [points; 2] })
            }
        }
        let [width, height] = match self.form.pictures {
            Some(paint) => paint(symbol, &self.spec(preset), points)?.size,
            None => {
                let margins = wider_margins(preset, symbol) * drawing.module().mm();
                let line = Length::from_points(design.line()).mm();
                [
                    drawing.width() + margins,
                    if preset == Preset::TwoD { line } else { drawing.height() },
                ]
            }
        };
        // A cell that is too narrow cuts off bars, and programs differ in how wide a column is.
        let width = ((width + (width * 0.15).min(6.0)) * PIXELS_PER_MM) as u32;
        Ok(Room { preset, points, width, height: Length::from_mm(height).points() + GAP })
    }

    fn points(&self, font: &Design, symbol: &Symbol) -> Result<f64, eanfont_build::Error> {
        // Excel sets half points. A size that is worked out must not fall below what was asked for.
        let at_least = |size: Size| (size.points(font) * 2.0 - 0.01).ceil() / 2.0;
        let usual = match (self.form.size, &self.form.font) {
            (Some(Size::Points(points)), _) => return Ok(points),
            (Some(size), _) => return Ok(at_least(size)),
            (None, Some(_)) => return Ok(font.size()),
            (None, None) if symbol.kind() == Kind::Code128 => at_least(OWN_CODE),
            (None, None) => font.size(),
        };
        let fitting = (font.size() * WIDEST_MM / font.draw(symbol)?.width()).floor();
        let least = at_least(Size::Module(Preset::Code128.limits().least_module()));
        Ok(usual.min(fitting.max(least)))
    }

    fn spec(&self, preset: Preset) -> Cow<'a, Spec> {
        self.form.font.as_ref().map_or(Cow::Owned(preset.into()), Cow::Borrowed)
    }

    pub fn family(&self, room: Room) -> &str {
        self.designs[&room.preset].family()
    }

    /// A font that draws the text beneath the bars has a spelling of its own.
    pub fn text<'e>(&self, encoded: &'e Encoded, room: Room) -> Cow<'e, str> {
        match room.preset == Preset::Code128Text && self.scheme != Scheme::WithText {
            true => room.preset.text(encoded.barcode()).into(),
            false => encoded.text().into(),
        }
    }

    /// None if the barcodes are set in fonts.
    pub fn picture(&self, symbol: &Symbol, room: Room, row: u64) -> Result<Option<Png>, Error> {
        let painted = self.form.pictures.map(|it| it(symbol, &self.spec(room.preset), room.points));
        painted.transpose().map_err(|cause| Error::Undrawable { row, cause })
    }

    pub fn notices(self) -> impl Iterator<Item = Notice> {
        let are_pictures = self.are_pictures();
        let typefaces = Some(self.typefaces).filter(|it| !it.is_empty());
        let how = typefaces.map(match (are_pictures, &self.form.font) {
            (true, _) => Notice::Pictures,
            (false, Some(_)) => Notice::OrderedFont,
            (false, None) => Notice::Fonts,
        });
        // A picture always has its number.
        let applies = move |warning: &Warning| !(are_pictures && *warning == Warning::NoText);
        how.into_iter().chain(self.warnings.into_iter().filter(applies).map(Notice::Size))
    }
}

/// The modules that a font adds to a symbol's quiet zones: for a long line beneath it, or because
/// another symbology in the font needs them.
fn wider_margins(preset: Preset, symbol: &Symbol) -> f64 {
    match preset {
        Preset::Code128Text => {
            11.0 * preset.text(symbol).matches(Piece::Margin.char()).count() as f64 - 10.0
        }
        Preset::TwoD => 2.0 * f64::from(two_d::MARGIN - symbol.bar_widths().quiet_zones()[0]),
        _ => 0.0,
    }
}
