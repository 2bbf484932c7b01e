//! A caption that has been set: glyphs at their places, for any size.

use std::ops::Range;
use std::sync::Arc;

use harfrust::{Buffer, BufferFlags, Direction, Script};
use kurbo::{Affine, BezPath, Point};

use super::Face;
use crate::units::POINTS_PER_MM;

/// One line of text, from [`Fonts::shape`](super::Fonts::shape). It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Line(Arc<Contents>);

#[derive(Debug)]
struct Contents {
    text: String,
    /// From left to right.
    stretches: Vec<Stretch>,
    is_right_to_left: bool,
}

/// Glyphs of one font, from left to right.
#[derive(Debug)]
pub(crate) struct Stretch {
    pub face: Arc<Face>,
    pub glyphs: Vec<Glyph>,
    /// In ems.
    pub width: f64,
    /// Whether it is read from the right.
    pub is_backward: bool,
}

#[derive(Debug)]
pub(crate) struct Glyph {
    pub id: u16,
    /// In font units from the start of its stretch, with y upwards.
    pub at: Point,
    /// The bytes of the line's text that it shows, alone or with the glyphs beside it.
    pub cluster: Range<usize>,
}

impl Line {
    pub(crate) fn new(text: String, stretches: Vec<Stretch>, is_right_to_left: bool) -> Self {
        Self(Arc::new(Contents { text, stretches, is_right_to_left }))
    }

    /// `text` from left to right in one font, whatever that font draws for it.
    pub(crate) fn in_face(face: &Arc<Face>, text: &str) -> Self {
        let stretch = Stretch::new(face, text, 0..text.len(), Script::LATIN, false);
        Self::new(text.into(), vec![stretch], false)
    }

    /// What it shows.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// Its width in millimetres, at `size` points.
    pub fn width(&self, size: f64) -> f64 {
        self.stretches().iter().map(|stretch| stretch.width).sum::<f64>() * size / POINTS_PER_MM
    }

    /// Whether it starts at the right, as Hebrew and Arabic do.
    pub fn is_right_to_left(&self) -> bool {
        self.0.is_right_to_left
    }

    pub(crate) fn stretches(&self) -> &[Stretch] {
        &self.0.stretches
    }

    /// Its outlines at `size` points, in millimetres from the start of the baseline, y downwards.
    pub(crate) fn outline(&self, size: f64) -> BezPath {
        let mut path = BezPath::new();
        for (stretch, to_line) in self.placed(size) {
            let mut glyphs = BezPath::new();
            stretch
                .face
                .trace(stretch.glyphs.iter().map(|glyph| (glyph.id, glyph.at)), &mut glyphs);
            path.extend(to_line * glyphs);
        }
        path
    }

    /// Each glyph's font and number, and what takes it to its place in the [`outline`](Self::outline).
    #[cfg(feature = "labels")]
    pub(crate) fn glyphs(&self, size: f64) -> impl Iterator<Item = (&Arc<Face>, u16, Affine)> {
        self.placed(size).flat_map(|(Stretch { face, glyphs, .. }, to_line)| {
            glyphs.iter().map(move |it| (face, it.id, to_line.pre_translate(it.at.to_vec2())))
        })
    }

    /// Each stretch, with what takes its font's units to the line's millimetres.
    fn placed(&self, size: f64) -> impl Iterator<Item = (&Stretch, Affine)> {
        let (mut left, em) = (0.0, size / POINTS_PER_MM);
        self.stretches().iter().map(move |stretch| {
            let unit = em / stretch.face.em;
            let to_line = Affine::new([unit, 0.0, 0.0, -unit, left, 0.0]);
            left += stretch.width * em;
            (stretch, to_line)
        })
    }
}

impl Stretch {
    /// Shapes `part` of `text`.
    pub fn new(
        face: &Arc<Face>,
        text: &str,
        part: Range<usize>,
        script: Script,
        is_backward: bool,
    ) -> Self {
        let mut buffer = Buffer::new();
        buffer.push_str(&text[part.clone()]);
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);
        let direction = if is_backward { Direction::RightToLeft } else { Direction::LeftToRight };
        face.shape(&mut buffer, script, direction);

        let infos = buffer.glyph_infos();
        let mut starts =
            Vec::from_iter(infos.iter().map(|info| part.start + info.cluster as usize));
        starts.sort_unstable();
        let mut pen = 0.0;
        let mut glyphs = Vec::with_capacity(infos.len());
        for (info, position) in infos.iter().zip(buffer.glyph_positions()) {
            let start = part.start + info.cluster as usize;
            let next = starts.get(starts.partition_point(|&other| other <= start));
            // Glyph 0 is the box that stands for a missing letter.
            if info.glyph_id != 0 {
                glyphs.push(Glyph {
                    id: info.glyph_id as u16,
                    at: Point::new(pen + f64::from(position.x_offset), position.y_offset.into()),
                    cluster: start..*next.unwrap_or(&part.end),
                });
            }
            pen += f64::from(position.x_advance);
        }
        Self { face: Arc::clone(face), glyphs, width: pen / face.em, is_backward }
    }
}
