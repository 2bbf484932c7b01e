//! Colours as a scanner sees them.

use crate::bitmap::Bitmap;

/// A pixel has colour if it is so much lighter or darker in red light than in other light.
const LEAST_COLOUR: u8 = 24;

/// A page in two lights.
#[derive(Clone)]
pub(crate) struct Light {
    /// As a till sees it, at about 660 nm: red, orange and yellow are paper, and cyan is ink.
    pub red: Bitmap,
    /// Green and blue together, if the page has colour. Bars that no till sees show here.
    pub other: Option<Bitmap>,
    /// What `red` was before it became a printer's dots, if it had tints that they do not show.
    pub tints: Option<Bitmap>,
}

impl Light {
    /// The first is what a scanner gets. The others show the symbols that vanish on the way to it.
    pub fn views(&self) -> Vec<&Bitmap> {
        [&self.red].into_iter().chain(&self.tints).chain(&self.other).collect()
    }

    /// A dot is black if more than half of it is covered.
    pub fn make_dots(&mut self) {
        // The grey along the edge of a black shape is not the same both beside it and above.
        let has_tints = |y: usize| {
            let (row, above) = (self.red.row(y), self.red.row(y - 1));
            let corners = row.iter().zip(&row[1..]).zip(above);
            corners
                .fold(false, |has, ((a, b), c)| has | (a == b) & (a == c) & (48..240).contains(a))
        };
        self.tints = (1..self.red.height).step_by(8).any(has_tints).then(|| self.red.clone());
        self.red.pixels.iter_mut().for_each(|grey| *grey = if *grey < 128 { 0 } else { 255 });
    }

    /// One that is yet to be filled.
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            red: Bitmap { width, height, pixels: Vec::with_capacity(width * height) },
            other: None,
            tints: None,
        }
    }

    /// Adds the next pixels. Each has its red, green and blue first.
    pub fn extend(&mut self, pixels: impl Iterator<Item = [u8; 4]> + Clone) {
        // As whole words, so that the compiler takes many at once.
        let words = pixels.map(u32::from_le_bytes);
        let other = |word: u32| ((word >> 8 & 0xff) + (word >> 16 & 0xff)).div_ceil(2) as u8;
        let is_grey = || words.clone().fold(0, |all, word| all | (word ^ word >> 8)) as u16 == 0;
        let has_colour =
            || words.clone().any(|word| other(word).abs_diff(word as u8) >= LEAST_COLOUR);
        // Bars that have a colour have it in many rows.
        let is_looked_at = self.red.pixels.len().is_multiple_of(8 * self.red.width);
        if self.other.is_none() && is_looked_at && !is_grey() && has_colour() {
            self.other = Some(self.red.clone());
        }
        if let Some(bitmap) = &mut self.other {
            bitmap.pixels.extend(words.clone().map(other));
        }
        self.red.pixels.extend(words.map(|word| word as u8));
    }
}
