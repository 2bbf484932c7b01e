//! PNG of one bit a dot, with its resolution (ISO/IEC 15948).

use crate::Bitmap;
use crate::output::deflate::Deflater;
use crate::units::MM_PER_INCH;

/// The filter that stores each byte as its difference from the one above. Bars become zeros.
const UP: u8 = 2;
const METRE: u8 = 1;

impl Bitmap {
    /// The bitmap as a PNG file.
    pub fn png(&self) -> Vec<u8> {
        // In a PNG 1 is white, so the bits are inverted, and above the first row all is black.
        let black = vec![u8::MAX; self.width().div_ceil(8)];
        let mut filtered = Vec::with_capacity((black.len() + 1) * self.height());
        let mut above = &black[..];
        for row in self.rows() {
            filtered.push(UP);
            filtered.extend(row.iter().zip(above).map(|(byte, above)| above.wrapping_sub(*byte)));
            above = row;
        }

        let [width, height] = [self.width(), self.height()].map(|side| (side as u32).to_be_bytes());
        let per_metre =
            ((f64::from(self.dpi()) * 1000.0 / MM_PER_INCH).round() as u32).to_be_bytes();
        let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
        // One bit of grey; the only methods of compression and filtering; no interlacing.
        chunk(&mut file, b"IHDR", &[&width, &height, &[1, 0, 0, 0, 0]]);
        chunk(&mut file, b"pHYs", &[&per_metre, &per_metre, &[METRE]]);
        chunk(&mut file, b"IDAT", &[Deflater::new().pack(&filtered)]);
        chunk(&mut file, b"IEND", &[]);
        file
    }
}

fn chunk(file: &mut Vec<u8>, kind: &[u8; 4], parts: &[&[u8]]) {
    let length: usize = parts.iter().map(|part| part.len()).sum();
    file.extend((length as u32).to_be_bytes());
    let start = file.len();
    file.extend(kind);
    parts.iter().for_each(|part| file.extend_from_slice(part));
    file.extend(crc32fast::hash(&file[start..]).to_be_bytes());
}
