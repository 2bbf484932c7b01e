//! A numeral, letter or sign at its place in a drawing.

use std::sync::OnceLock;

use write_fonts::read::tables::glyf::CurvePoint;

use crate::geometry::Units;
use crate::glyphs::Sign;

/// The height at which the marks were drawn, so that no point is rounded again.
const MASTER: Units = Units(1000);

/// A numeral, letter or sign of a [`Drawing`](super::Drawing).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    /// Its middle.
    pub x: f64,
    /// The line on which it stands.
    pub y: f64,
    /// The height of a numeral of its size.
    pub height: f64,
    sign: Sign,
}

/// A step along an outline. Each point is `[x, y]`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    /// Starts a contour.
    Move([f64; 2]),
    /// A straight line to a point.
    Line([f64; 2]),
    /// A quadratic curve: its control point, and its end.
    Quad([f64; 2], [f64; 2]),
    /// Ends a contour.
    Close,
}

struct Outline {
    segments: Vec<Segment>,
    sides: [f64; 2],
    bottom: f64,
    top: f64,
}

impl Mark {
    pub(super) fn new(sign: Sign, x: f64, y: f64, height: f64) -> Self {
        Self { x, y, height, sign }
    }

    /// What it shows: `»` for the mark of a quiet zone, and `¤` for the box that stands for a
    /// control character. Marks of one character have one outline.
    pub fn character(&self) -> char {
        match self.sign {
            Sign::Character(place) => (b'!' + place).into(),
            Sign::Cross => '×',
            Sign::Chevron => '»',
            Sign::Unknown => '¤',
        }
    }

    /// Its shape at a `height` of 1, about its own `x` and `y`, with y upwards. It is filled by the
    /// non-zero rule.
    pub fn outline(&self) -> &'static [Segment] {
        &self.traced().segments
    }

    pub(super) fn is_quiet_mark(&self) -> bool {
        self.sign == Sign::Chevron
    }

    /// Where its ink starts and ends, from the top of the drawing.
    pub(super) fn span(&self) -> (f64, f64) {
        let Outline { bottom, top, .. } = self.traced();
        (self.y - top * self.height, self.y - bottom * self.height)
    }

    /// Where its ink starts and ends across, at a height of 1 and about its middle.
    pub(super) fn sides(&self) -> [f64; 2] {
        self.traced().sides
    }

    fn traced(&self) -> &'static Outline {
        static OUTLINES: [OnceLock<Outline>; 256] = [const { OnceLock::new() }; 256];
        OUTLINES[self.character() as usize].get_or_init(|| {
            let glyph = self.sign.outline(MASTER);
            let contours = glyph.contours.iter().map(|contour| Vec::from_iter(contour.iter()));
            Outline {
                segments: contours.flat_map(|points| segments(&points)).collect(),
                sides: [glyph.bbox.x_min, glyph.bbox.x_max].map(share),
                bottom: share(glyph.bbox.y_min),
                top: share(glyph.bbox.y_max),
            }
        })
    }
}

fn share(units: i16) -> f64 {
    f64::from(units) / f64::from(MASTER.0)
}

/// TrueType leaves out a point of the curve that lies halfway between two control points.
fn segments(points: &[&CurvePoint]) -> Vec<Segment> {
    let at = |point: &CurvePoint| [share(point.x), share(point.y)];
    let end_of = |index: usize| {
        let (point, next) = (points[index], points[(index + 1) % points.len()]);
        match (point.on_curve, next.on_curve) {
            (true, _) => at(point),
            (false, true) => at(next),
            (false, false) => [0, 1].map(|axis| at(point)[axis].midpoint(at(next)[axis])),
        }
    };
    let mut pen = end_of(points.len() - 1);
    let mut segments = vec![Segment::Move(pen)];
    for (index, point) in points.iter().enumerate() {
        let end = end_of(index);
        if !point.on_curve {
            segments.push(Segment::Quad(at(point), end));
        } else if end != pen {
            segments.push(Segment::Line(end));
        }
        pen = end;
    }
    segments.push(Segment::Close);
    segments
}
