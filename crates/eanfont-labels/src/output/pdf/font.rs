//! Text in a PDF: composite fonts that hold only the glyphs in use, with the letters that each
//! glyph stands for, so that the text can be searched (ISO 32000-1, 9.7 and 9.10).

use std::io::{self, Write};
use std::sync::Arc;

use kurbo::Point;
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Name, Rect, Ref, Str};
use skrifa::MetadataProvider;
use skrifa::instance::{LocationRef, Size};
use skrifa::string::StringId;
use subsetter::GlyphRemapper;

use super::file::File;
use crate::Line;
use crate::output::decimal::Script;
use crate::text::{Face, Stretch};

/// PDF measures glyphs in thousandths of an em.
const EM: f64 = 1000.0;
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

#[derive(Default)]
pub(super) struct Embedder {
    fonts: Vec<Font>,
}

struct Font {
    face: Arc<Face>,
    /// Numbers the glyphs in the order of their first use.
    subset: GlyphRemapper,
    /// By those numbers.
    glyphs: Vec<Used>,
}

#[derive(Default)]
struct Used {
    width: f64,
    /// What it stood for when it first stood alone.
    text: Option<String>,
}

impl Embedder {
    /// Writes `line` at `size` points, from the left end of its baseline.
    pub fn show(&mut self, line: &Line, size: f64, mut start: Point, content: &mut Script) {
        for stretch in line.stretches() {
            let known = self.fonts.iter().position(|font| Arc::ptr_eq(&font.face, &stretch.face));
            let index = known.unwrap_or_else(|| {
                let (face, subset) = (Arc::clone(&stretch.face), GlyphRemapper::new());
                self.fonts.push(Font { face, subset, glyphs: vec![Used::default()] });
                self.fonts.len() - 1
            });
            content.word("BT/F").number(index as f64, 0).word(" ").number(size, 5).word(" Tf ");
            content.numbers([start.x, start.y]).word("Td");
            self.fonts[index].show(stretch, line.text(), size, content);
            content.word(" ET\n");
            start.x += stretch.width * size;
        }
    }

    /// Writes the fonts, and gives their names in the pages' contents.
    pub fn write(&self, file: &mut File<impl Write>) -> io::Result<Vec<(String, Ref)>> {
        let fonts = self.fonts.iter().enumerate();
        fonts.map(|(index, font)| Ok((format!("F{index}"), font.write(file)?))).collect()
    }
}

impl Font {
    fn show(&mut self, stretch: &Stretch, text: &str, size: f64, content: &mut Script) {
        let (mut pen, mut rise) = (0.0, 0.0);
        content.word("[<");
        for cluster in stretch.glyphs.chunk_by(|a, b| a.cluster == b.cluster) {
            let mut text = &text[cluster[0].cluster.clone()];
            // Poppler and PDFium turn right-to-left text round letter by letter, even in a ligature.
            let reversed;
            if stretch.is_backward {
                reversed = String::from_iter(text.chars().rev());
                text = &reversed;
            }
            // Where the font's own table cannot give a reader the letters, they are spelled out.
            let is_spelled = match cluster {
                [glyph] => self.used(glyph.id).1.text.get_or_insert_with(|| text.into()) != text,
                _ => true,
            };
            if is_spelled {
                content.word(">]TJ/Span<</ActualText<FEFF");
                text.encode_utf16().for_each(|unit| hexadecimal(unit, content));
                content.word(">>>BDC[<");
            }
            for glyph in cluster {
                let at = glyph.at.to_vec2() * (EM / self.face.em);
                if at.y != rise {
                    rise = at.y;
                    content.word(">]TJ ").numbers([rise * size / EM]).word("Ts[<");
                }
                if (at.x - pen).abs() > 0.01 {
                    content.word(">").number(pen - at.x, 2).word("<");
                }
                let (number, used) = self.used(glyph.id);
                hexadecimal(number, content);
                pen = at.x + used.width;
            }
            if is_spelled {
                content.word(">]TJ EMC[<");
            }
        }
        content.word(if rise == 0.0 { ">]TJ" } else { ">]TJ 0 Ts" });
    }

    fn used(&mut self, id: u16) -> (u16, &mut Used) {
        let number = self.subset.remap(id);
        if usize::from(number) == self.glyphs.len() {
            let metrics =
                self.face.tables().glyph_metrics(Size::unscaled(), LocationRef::default());
            let width = f64::from(metrics.advance_width(id.into()).unwrap_or_default());
            self.glyphs.push(Used { width: width * (EM / self.face.em), text: None });
        }
        (number, &mut self.glyphs[usize::from(number)])
    }

    fn write(&self, file: &mut File<impl Write>) -> io::Result<Ref> {
        let tables = self.face.tables();
        let name = self.name();
        let subset = subsetter::subset(&self.face.bytes, self.face.index, &self.subset);
        let subset = subset.map_err(|_| {
            let message = format!("the font {} is damaged; choose another", &name[7..]);
            io::Error::new(io::ErrorKind::InvalidData, message)
        })?;
        let name = Name(name.as_bytes());
        let is_truetype = tables.table_data(skrifa::Tag::new(b"glyf")).is_some();
        let [id, descendant, descriptor, program, letters] = [(); 5].map(|()| file.reserve());

        file.object(id, |chunk| {
            let mut font = chunk.type0_font(id);
            font.base_font(name).encoding_predefined(Name(b"Identity-H"));
            font.descendant_font(descendant).to_unicode(letters);
        })?;
        file.object(descendant, |chunk| {
            let mut font = chunk.cid_font(descendant);
            font.subtype(if is_truetype { CidFontType::Type2 } else { CidFontType::Type0 });
            font.base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
            font.widths().consecutive(0, self.glyphs.iter().map(|used| used.width as f32));
            if is_truetype {
                font.cid_to_gid_map_predefined(Name(b"Identity"));
            }
        })?;
        file.object(descriptor, |chunk| {
            let metrics = tables.metrics(Size::new(EM as f32), LocationRef::default());
            let bounds = metrics.bounds.unwrap_or_default();
            let mut font = chunk.font_descriptor(descriptor);
            font.name(name).flags(FontFlags::SYMBOLIC).italic_angle(metrics.italic_angle);
            font.bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max));
            font.ascent(metrics.ascent).descent(metrics.descent).stem_v(0.0);
            font.cap_height(metrics.cap_height.unwrap_or(metrics.ascent));
            font.pair(Name(if is_truetype { b"FontFile2" } else { b"FontFile3" }), program);
        })?;
        file.stream(program, &subset, |stream| {
            if is_truetype {
                stream.pair(Name(b"Length1"), subset.len() as i32);
            } else {
                stream.pair(Name(b"Subtype"), Name(b"OpenType"));
            }
        })?;
        let mut table = UnicodeCmap::<u16>::new(Name(b"Custom"), IDENTITY);
        for (number, used) in self.glyphs.iter().enumerate() {
            if let Some(text) = &used.text {
                table.pair_with_multiple(number as u16, text.chars());
            }
        }
        file.stream(letters, &table.finish(), |_| {})?;
        Ok(id)
    }

    /// The PostScript name, after six capitals that tell this subset from others (9.6.4).
    fn name(&self) -> String {
        let names = self.face.tables().localized_strings(StringId::POSTSCRIPT_NAME);
        let own = names.english_or_first().map_or("Font".into(), |name| name.to_string());
        let step = |hash: u32, glyph: u16| (hash ^ u32::from(glyph)).wrapping_mul(0x0100_0193);
        let hash = self.subset.remapped_gids().fold(0x811c_9dc5, step);
        let tag = (0..6).map(|place| char::from(b'A' + (hash / 26_u32.pow(place) % 26) as u8));
        let own = own.chars().filter(char::is_ascii_graphic).take(63);
        tag.chain(['+']).chain(own).collect()
    }
}

fn hexadecimal(value: u16, content: &mut Script) {
    let digit = |shift: u32| char::from(b"0123456789ABCDEF"[usize::from(value >> shift & 0xf)]);
    content.0.extend([12, 8, 4, 0].map(digit));
}
