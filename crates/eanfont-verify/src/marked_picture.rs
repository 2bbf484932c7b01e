//! A picture of a page, with its symbols marked.

use crate::{Finding, Page, Rectangle};

/// The most pixels along the picture's longer side.
const LONGEST: usize = 1800;
/// Three columns and five rows for each digit, the top left in the highest bit.
const NUMERALS: [u16; 10] =
    [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717];
/// The side of a numeral's square, and the thickness of a frame.
const STROKE: usize = 4;

type Colour = [u8; 3];

impl Page {
    /// A small PNG of the page with a frame around each finding, numbered from 1: green if all is
    /// well, amber for a warning, and red with a cross if it does not pass. The page is as a scanner
    /// sees it.
    pub fn marked_png(&self, findings: &[Finding]) -> Vec<u8> {
        let shrink = self.width().max(self.height()).div_ceil(LONGEST);
        let mut picture = Picture::of(self, shrink);
        for (number, finding) in (1..).zip(findings) {
            picture.frame(number, finding, shrink);
        }
        let mut bytes = Vec::new();
        let mut encoder =
            png::Encoder::new(&mut bytes, picture.width as u32, picture.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let written = encoder.write_header().and_then(|mut writer| {
            writer.write_image_data(picture.pixels.as_flattened())?;
            writer.finish()
        });
        written.expect("a page has pixels, and a vector takes any bytes");
        bytes
    }
}

struct Picture {
    width: usize,
    height: usize,
    pixels: Vec<Colour>,
}

impl Picture {
    fn of(page: &Page, shrink: usize) -> Self {
        let (width, height) = (page.width().div_ceil(shrink), page.height().div_ceil(shrink));
        let mut pixels = Vec::with_capacity(width * height);
        for rows in page.light.red.pixels.chunks(shrink * page.width()) {
            let mut sums = vec![(0, 0); width];
            for row in rows.chunks(page.width()) {
                for ((sum, count), greys) in sums.iter_mut().zip(row.chunks(shrink)) {
                    *sum += greys.iter().map(|&grey| usize::from(grey)).sum::<usize>();
                    *count += greys.len();
                }
            }
            pixels.extend(sums.into_iter().map(|(sum, count)| [(sum / count) as u8; 3]));
        }
        Self { width, height, pixels }
    }

    fn frame(&mut self, number: usize, finding: &Finding, shrink: usize) {
        let colour = match (finding.is_good(), finding.warnings.is_empty()) {
            (false, _) => [220, 0, 0],
            (true, false) => [215, 130, 0],
            (true, true) => [0, 140, 70],
        };
        // The numerals beneath the bars stay readable through the frame.
        let tint =
            |under: Colour| std::array::from_fn(|channel| under[channel].min(colour[channel]));
        let Rectangle { left, top, width, height } = finding.place.pixels;
        let [left, top, width, height] = [left, top, width, height].map(|n| n as usize / shrink);
        let [right, bottom] = [left + width, top + height].map(|end| end + STROKE);
        let [left, top] = [left, top].map(|start| start.saturating_sub(2 * STROKE));
        for y in [top, bottom] {
            self.fill(left, y, right - left + STROKE, STROKE, tint);
        }
        for x in [left, right] {
            self.fill(x, top, STROKE, bottom - top, tint);
        }
        // Red and green look alike to many people.
        if !finding.is_good() {
            let steps = (right - left).max(bottom - top);
            for step in 0..steps {
                let (x, y) = (left + step * (right - left) / steps, step * (bottom - top) / steps);
                self.fill(x, top + y, STROKE, STROKE, tint);
                self.fill(x, bottom - y, STROKE, STROKE, tint);
            }
        }
        let digits = number.to_string();
        self.fill(left, top, (4 * digits.len() + 1) * STROKE, 7 * STROKE, |_| colour);
        for (place, digit) in digits.bytes().enumerate() {
            let numeral = NUMERALS[usize::from(digit - b'0')];
            for square in (0..15).filter(|square| numeral >> (14 - square) & 1 == 1) {
                let (column, row) = (4 * place + 1 + square % 3, 1 + square / 3);
                self.fill(left + column * STROKE, top + row * STROKE, STROKE, STROKE, |_| [255; 3]);
            }
        }
    }

    fn fill(
        &mut self,
        left: usize,
        top: usize,
        width: usize,
        height: usize,
        paint: impl Fn(Colour) -> Colour,
    ) {
        let columns = left.min(self.width)..(left + width).min(self.width);
        for row in self.pixels.chunks_mut(self.width).skip(top).take(height) {
            row[columns.clone()].iter_mut().for_each(|pixel| *pixel = paint(*pixel));
        }
    }
}
