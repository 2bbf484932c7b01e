//! The frame of a PDF file: objects as they come, and their index at the end (ISO 32000-1, 7.5).
//!
//! pdf-writer makes each object. Its own file keeps all of them in memory, so this one stands in.

use std::io::{self, Write};

use pdf_writer::{Chunk, Filter, Ref, Settings};

use crate::output::deflate::Deflater;
use crate::output::seal::Sealer;

/// A stream this short would only grow.
const SHORTEST_PACKED: usize = 100;

pub(super) struct File<W> {
    out: Sealer<W>,
    written: u64,
    /// Where each object starts, from number 1.
    offsets: Vec<u64>,
    deflater: Deflater,
}

impl<W: Write> File<W> {
    pub fn new(out: W) -> io::Result<Self> {
        let out = Sealer::new(out);
        let mut file = Self { out, written: 0, offsets: Vec::new(), deflater: Deflater::new() };
        file.write(b"%PDF-1.6\n%\x80\x80\x80\x80\n")?;
        Ok(file)
    }

    /// The number of an object that is yet to be written.
    pub fn reserve(&mut self) -> Ref {
        self.offsets.push(0);
        Ref::new(self.offsets.len() as i32)
    }

    /// Writes the one object that `fill` puts in the chunk.
    pub fn object(&mut self, id: Ref, fill: impl FnOnce(&mut Chunk)) -> io::Result<()> {
        let mut chunk = compact();
        fill(&mut chunk);
        self.chunk(id, &chunk)
    }

    /// Writes a compressed stream. `describe` adds to its dictionary.
    pub fn stream(
        &mut self,
        id: Ref,
        bytes: &[u8],
        describe: impl FnOnce(&mut pdf_writer::Stream),
    ) -> io::Result<()> {
        let mut chunk = compact();
        if bytes.len() < SHORTEST_PACKED {
            describe(&mut chunk.stream(id, bytes));
        } else {
            describe(chunk.stream(id, self.deflater.pack(bytes)).filter(Filter::FlateDecode));
        }
        self.chunk(id, &chunk)
    }

    pub fn finish(mut self, catalog: Ref, info: Ref) -> io::Result<W> {
        let size = self.offsets.len() + 1;
        let mut out = io::BufWriter::new(&mut self.out);
        write!(out, "xref\n0 {size}\n0000000000 65535 f\r\n")?;
        for offset in &self.offsets {
            write!(out, "{offset:010} 00000 n\r\n")?;
        }
        let (catalog, info) = (catalog.get(), info.get());
        writeln!(out, "trailer\n<</Size {size}/Root {catalog} 0 R/Info {info} 0 R>>")?;
        write!(out, "%")?;
        out.flush()?;
        drop(out);
        self.out.seal(&format!("\nstartxref\n{}\n%%EOF\n", self.written))
    }

    fn chunk(&mut self, id: Ref, chunk: &Chunk) -> io::Result<()> {
        self.offsets[id.get() as usize - 1] = self.written;
        self.write(chunk.as_bytes())
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.written += bytes.len() as u64;
        self.out.write_all(bytes)
    }
}

fn compact() -> Chunk {
    Chunk::with_settings(Settings { pretty: false })
}
