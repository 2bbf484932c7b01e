//! A quick look over the whole picture for places that may have bars.

use super::edges::{crossings, pitches};
use crate::bitmap::Bitmap;
use crate::geometry::{Frame, Point, Region};

/// The edges of six bars. The smallest add-on has seven.
const EDGES: usize = 12;
/// Paper and a scanner's noise swing by less than this many greys.
const LEAST_SWING: f32 = 19.0;

/// Six bars on a row or a column.
pub(super) struct Seed {
    pub centre: Point,
    /// The direction of the row or column.
    direction: Point,
    length: f64,
    module: f64,
}

/// Every few rows of a picture, or every few columns.
pub(super) struct Lines {
    pixels: Vec<u8>,
    length: usize,
    stride: usize,
    are_columns: bool,
}

impl Lines {
    /// A symbol at any angle lies within 45° of one of the two.
    pub fn both(bitmap: &Bitmap) -> [Self; 2] {
        let stride = (bitmap.width.max(bitmap.height) / 400).clamp(4, 12);
        let all = || bitmap.pixels.chunks(bitmap.width);
        let rows = Vec::from_iter(all().skip(stride / 2).step_by(stride)).concat();
        // Going down one column at a time would fetch every row from memory again.
        let mut columns = vec![0; (stride / 2..bitmap.width).step_by(stride).len() * bitmap.height];
        for (y, row) in all().enumerate() {
            let places = columns.iter_mut().skip(y).step_by(bitmap.height);
            places.zip(row.iter().skip(stride / 2).step_by(stride)).for_each(|(to, &it)| *to = it);
        }
        [(rows, bitmap.width, false), (columns, bitmap.height, true)]
            .map(|(pixels, length, are_columns)| Self { pixels, length, stride, are_columns })
    }

    pub fn count(&self) -> usize {
        self.pixels.len() / self.length
    }

    pub fn pixels(&self, line: usize) -> &[u8] {
        &self.pixels[line * self.length..][..self.length]
    }

    /// Its `u` runs along the line.
    pub fn frame(&self, line: usize) -> Frame {
        let at = (self.stride / 2 + line * self.stride) as f64;
        match self.are_columns {
            false => Frame::new(Point::new(0.0, at), 0.0),
            true => Frame::new(Point::new(at, 0.0), std::f64::consts::FRAC_PI_2),
        }
    }

    pub fn seeds(&self) -> impl Iterator<Item = Seed> {
        (0..self.count()).flat_map(|line| on_line(self.pixels(line), self.frame(line), line))
    }
}

/// Most lines ignore what is faint beside their darkest ink. Every third does not, so that a pale
/// symbol is found beside a black one.
fn on_line(pixels: &[u8], line: Frame, number: usize) -> Vec<Seed> {
    let (dark, light) = pixels.iter().fold((255, 0), |(a, b), &grey| (grey.min(a), grey.max(b)));
    let contrast = f32::from(light - dark);
    if contrast <= LEAST_SWING {
        return Vec::new();
    }
    let swing = if number % 3 == 1 { LEAST_SWING } else { (contrast / 5.0).max(1.5 * LEAST_SWING) };
    let edges = crossings(pixels, swing);
    let edges = Vec::from_iter(edges.iter().map(|edge| edge.at));
    let (mut seeds, mut first) = (Vec::new(), 0);
    while let Some(bars) = edges.get(first..first + EDGES) {
        let (least, most) = pitches(bars);
        // Hatching is more even than a barcode, and the gaps around a symbol less so.
        if (1.2..6.0).contains(&(most / least)) {
            let (start, end) = (bars[0], bars[EDGES - 1]);
            let centre = line.point(start.midpoint(end).round(), 0.0);
            let (length, module) = (end - start, least / 2.0);
            seeds.push(Seed { centre, direction: line.across, length, module });
            first += EDGES;
        } else {
            first += 2;
        }
    }
    seeds
}

impl Seed {
    /// Its direction, and its module to within a factor of two.
    pub fn scale(&self) -> (bool, i32) {
        (self.direction.x == 0.0, self.module.log2().floor() as i32)
    }

    /// A first estimate of the line straight across its bars, and of their module.
    ///
    /// `None` unless the edges around the seed all run one way, as those of letters do not. The
    /// measure is the coherence of the structure tensor.
    pub fn estimate(&self, bitmap: &Bitmap) -> Option<(Region, f64)> {
        let line = Frame { origin: self.centre, across: self.direction };
        let (mut xx, mut xy, mut yy) = (0.0, 0.0, 0.0);
        let half = (self.length / 2.0) as i32;
        for v in [-2.0, 0.0, 2.0].map(|modules| (modules * self.module).round()) {
            for u in -half..=half {
                let Point { x, y } = gradient(bitmap, line.point(u.into(), v));
                (xx, xy, yy) = (xx + x * x, xy + x * y, yy + y * y);
            }
        }
        let frame = Frame::new(self.centre, (2.0 * xy).atan2(xx - yy) / 2.0);
        let slant = frame.across.dot(self.direction).abs();
        let is_coherent = (xx - yy).hypot(2.0 * xy) > 0.7 * (xx + yy);
        let (width, module) = (self.length * slant, self.module * slant);
        let region = Region { frame, u: -width / 2.0..width / 2.0, v: 0.0..0.0 };
        (is_coherent && slant > 0.6).then_some((region, module))
    }
}

/// Scharr's gradient at a pixel, or none at the picture's rim.
fn gradient(bitmap: &Bitmap, at: Point) -> Point {
    let (x, y) = (at.x as usize, at.y as usize);
    if x == 0 || y == 0 || x + 1 >= bitmap.width || y + 1 >= bitmap.height {
        return Point::new(0.0, 0.0);
    }
    let rows = [y - 1, y, y + 1].map(|y| &bitmap.row(y)[x - 1..=x + 1]);
    let grey = |column: usize, row: usize| i32::from(rows[row][column]);
    let weigh = |[a, b, c]: [i32; 3]| f64::from(3 * a + 10 * b + 3 * c);
    let across = weigh([0, 1, 2].map(|row| grey(2, row) - grey(0, row)));
    let down = weigh([0, 1, 2].map(|column| grey(column, 2) - grey(column, 0)));
    Point::new(across, down)
}
