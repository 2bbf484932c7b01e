//! The zlib compression of a PDF's streams.

use miniz_oxide::DataFormat;
use miniz_oxide::deflate::CompressionLevel;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};

/// Keeps its tables from one use to the next: making them costs more than a small page does.
pub(crate) struct Deflater {
    compressor: Box<CompressorOxide>,
    packed: Vec<u8>,
}

impl Deflater {
    pub fn new() -> Self {
        let level = CompressionLevel::BestSpeed;
        let compressor = CompressorOxide::with_format_and_level(DataFormat::Zlib, level);
        Self { compressor: Box::new(compressor), packed: Vec::new() }
    }

    pub fn pack(&mut self, bytes: &[u8]) -> &[u8] {
        self.packed.clear();
        self.compressor.reset();
        compress_to_output(&mut self.compressor, bytes, TDEFLFlush::Finish, |piece| {
            self.packed.extend_from_slice(piece);
            true
        });
        &self.packed
    }
}
