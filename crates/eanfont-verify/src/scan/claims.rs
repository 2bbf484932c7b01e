//! Which parts of a picture have been dealt with.

use crate::bitmap::Bitmap;
use crate::geometry::{Point, Region};

/// So many weak claims make a whole one.
const WHOLE: u8 = 3;

/// A coarse grid, so that asking costs the same however many symbols a page has.
pub(super) struct Claims {
    /// Of a cell, in pixels.
    side: usize,
    columns: usize,
    cells: Vec<u8>,
}

impl Claims {
    pub fn new(bitmap: &Bitmap) -> Self {
        let side = (bitmap.width.min(bitmap.height) / 400).clamp(4, 10);
        let columns = bitmap.width.div_ceil(side);
        Self { side, columns, cells: vec![0; columns * bitmap.height.div_ceil(side)] }
    }

    pub fn has(&self, point: Point) -> bool {
        let (column, row) = self.cell(point);
        self.cells[row * self.columns + column] >= WHOLE
    }

    pub fn add(&mut self, region: &Region) {
        self.claim(region, WHOLE);
    }

    pub fn add_weakly(&mut self, region: &Region) {
        self.claim(region, 1);
    }

    fn claim(&mut self, region: &Region, weight: u8) {
        let half = self.side as f64 / 2.0;
        let region = region.grown(half, half);
        let [(left, top), (right, bottom)] = region.bounds().map(|corner| self.cell(corner));
        for row in top..=bottom {
            for column in left..=right {
                let centre =
                    Point::new((column * self.side) as f64 + half, (row * self.side) as f64 + half);
                let cell = &mut self.cells[row * self.columns + column];
                *cell = cell.saturating_add(weight * u8::from(region.contains(centre)));
            }
        }
    }

    fn cell(&self, point: Point) -> (usize, usize) {
        let rows = self.cells.len() / self.columns;
        (
            (point.x as usize / self.side).min(self.columns - 1),
            (point.y as usize / self.side).min(rows - 1),
        )
    }
}
