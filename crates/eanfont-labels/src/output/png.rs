//! PNG of one bit a dot, with its resolution.

use crc32fast::Hasher;
use png::{BitDepth, DeflateCompression, Encoder, Filter, PixelDimensions, Unit};

use super::seal;
use crate::Bitmap;
use crate::units::MM_PER_INCH;

/// The chunk that ends every PNG.
const END: &[u8] = b"\0\0\0\0IEND\xae\x42\x60\x82";

impl Bitmap {
    /// The bitmap as a PNG file.
    pub fn png(&self) -> Vec<u8> {
        let per_metre = (f64::from(self.dpi()) * 1000.0 / MM_PER_INCH).round() as u32;
        let resolution = PixelDimensions { xppu: per_metre, yppu: per_metre, unit: Unit::Meter };
        // In a PNG 1 is white.
        let mut dots = Vec::with_capacity(self.width().div_ceil(8) * self.height());
        self.rows().for_each(|row| dots.extend(row.iter().map(|byte| !byte)));

        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, self.width() as u32, self.height() as u32);
        encoder.set_depth(BitDepth::One);
        encoder.set_pixel_dims(Some(resolution));
        // Each byte is stored as its difference from the one above, so bars become zeros.
        encoder.set_filter(Filter::Up);
        encoder.set_deflate_compression(DeflateCompression::Level(2));
        let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&dots));
        written.expect("a bitmap has dots, and a vector takes any bytes");
        sealed_png(file)
    }
}

/// A PNG file with a last chunk of text, by which [`is_sealed`](crate::is_sealed) knows it.
pub fn sealed_png(mut file: Vec<u8>) -> Vec<u8> {
    // An encoder cannot write this chunk, since its text depends on the bytes before it.
    let mut chunk = format!("tEXtSoftware\0{}", seal::WORDS);
    let length = chunk.len() - "tEXt".len() + seal::DIGITS;
    file.truncate(file.len().saturating_sub(END.len()));
    file.extend((length as u32).to_be_bytes());
    let mut before = Hasher::new();
    before.update(&file);
    before.update(chunk.as_bytes());
    chunk += &seal::digits(before, END);
    [&file, chunk.as_bytes(), &crc32fast::hash(chunk.as_bytes()).to_be_bytes(), END].concat()
}

/// What a seal covers of the bytes `after` it: all but a PNG chunk's own checksum, which depends on
/// the seal.
pub(super) fn covered(after: &[u8]) -> &[u8] {
    after.get(size_of::<u32>()..).filter(|rest| *rest == END).unwrap_or(after)
}
