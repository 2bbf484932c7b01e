//! Grey pixels.

use crate::geometry::Point;

/// Rows of pixels from the top, where 0 is black. A pixel's centre has whole coordinates.
#[derive(Clone, Debug)]
pub(crate) struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<u8>,
}

impl Bitmap {
    pub fn row(&self, y: usize) -> &[u8] {
        &self.pixels[y * self.width..][..self.width]
    }

    pub fn contains(&self, Point { x, y }: Point) -> bool {
        x >= -0.5 && y >= -0.5 && x <= self.width as f64 - 0.5 && y <= self.height as f64 - 0.5
    }

    /// The grey at any point, between the four nearest pixels. Beyond the picture it is white.
    #[inline(always)]
    pub fn grey(&self, point: Point) -> f32 {
        // Counted from one pixel outside, so that a cast rounds down.
        let (x, y) = ((point.x + 1.0).max(0.0), (point.y + 1.0).max(0.0));
        let (right, below) = (x as u32, y as u32);
        let (dx, dy) = ((x - f64::from(right)) as f32, (y - f64::from(below)) as f32);
        let (right, below) = (right as usize, below as usize);
        let [a, b, c, d] = if (1..self.width).contains(&right) && (1..self.height).contains(&below)
        {
            let square = &self.pixels[(below - 1) * self.width + right - 1..][..self.width + 2];
            [square[0], square[1], square[self.width], square[self.width + 1]]
        } else {
            self.at_rim(right, below)
        };
        let (a, b, c, d) = (f32::from(a), f32::from(b), f32::from(c), f32::from(d));
        let (upper, lower) = (a + dx * (b - a), c + dx * (d - c));
        upper + dy * (lower - upper)
    }

    /// Adds to `sums` the pixels from one at `start` on, along a row or a column.
    pub fn add_line(&self, start: Point, step: Point, sums: &mut [u16]) {
        let ([mut x, mut y], [dx, dy]) =
            [start, step].map(|it| [it.x, it.y].map(|n| n.round() as isize)).into();
        for sum in sums {
            let is_inside = (x as usize) < self.width && (y as usize) < self.height;
            *sum += if is_inside {
                self.pixels[y as usize * self.width + x as usize].into()
            } else {
                255
            };
            (x, y) = (x + dx, y + dy);
        }
    }

    /// The square of four pixels that ends at this one.
    #[cold]
    fn at_rim(&self, right: usize, below: usize) -> [u8; 4] {
        [(1, 1), (0, 1), (1, 0), (0, 0)].map(|(back, up)| {
            let (x, y) = (right.wrapping_sub(back), below.wrapping_sub(up));
            if x < self.width && y < self.height { self.row(y)[x] } else { 255 }
        })
    }
}
