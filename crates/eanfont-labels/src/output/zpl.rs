//! ZPL II, the language of Zebra's label printers.
//!
//! A page goes as its bitmap. So it prints dot for dot as it was previewed, in any script and with
//! no font in the printer, and no user's text can be taken for a command.

use std::fmt::Write as _;
use std::io::{self, Write};

use super::seal::Sealer;
use crate::Bitmap;

/// Zebra's programming guide allows 99,999 bytes in a `^GF` field, but not every reader takes as many.
const MOST_FIELD_BYTES: usize = 24_000;

/// Undoes what an earlier job may have left set: other units or a scale (`^MU`), half the
/// resolution (`^JM`), an upside-down, mirrored or reversed picture (`^PO`, `^PM`, `^LR`), fields
/// that hang from their right edge (`^FW`), a picture that stays for the next label (`^MC`) and a
/// moved origin (`^LH`). Zebra's guide wants `^MU` first, and `^JM` and `^LH` before any field.
///
/// `^LS`, `^LT`, `^MN`, darkness and speed are left alone, since they are the user's calibration.
const STATE: &str = "^MUD,200,200^JMA^PON^PMN^LRN^FWN,0^MCY^LH0,0";

/// A ZPL file that is being written, with a format for each page.
pub(crate) struct Zpl<W> {
    out: Sealer<W>,
    /// The last format's closing commands. They wait, since the file's seal goes before its last.
    closing: String,
}

impl<W: Write> Zpl<W> {
    pub fn new(out: W) -> Self {
        Self { out: Sealer::new(out), closing: String::new() }
    }

    /// Writes the format that prints `copies` of a page.
    pub fn page(&mut self, bitmap: &Bitmap, copies: u32) -> io::Result<()> {
        write!(self.out, "{}{}", self.closing, opening(bitmap))?;
        self.closing = if copies > 1 { format!("^PQ{copies}\n^XZ\n") } else { "^XZ\n".into() };
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.out.write_all(b"^FX")?;
        self.out.seal(&format!("^FS\n{}", self.closing))
    }
}

/// A format as far as the end of its picture.
fn opening(bitmap: &Bitmap) -> String {
    let mut zpl = format!("^XA\n{STATE}\n^PW{}^LL{}\n", bitmap.width(), bitmap.height());
    let rows: Vec<_> = bitmap.rows().collect();
    let stride = bitmap.width().div_ceil(8);
    let band_height = (MOST_FIELD_BYTES / stride).max(1);
    for (band, rows) in rows.chunks(band_height).enumerate() {
        let (top, bytes) = (band * band_height, rows.len() * stride);
        let _ = write!(zpl, "^FO0,{top}^GFA,{bytes},{bytes},{stride},");
        for (at, row) in rows.iter().enumerate() {
            if at > 0 && rows[at - 1] == *row {
                zpl.push(':');
            } else {
                push_row(&mut zpl, row);
            }
        }
        zpl.push_str("^FS\n");
    }
    zpl
}

/// Writes hexadecimal digits in the guide's "alternative data compression scheme": `G` to `Y`
/// repeat the next digit 1 to 19 times, `g` to `z` 20 to 400 times, and a comma ends a row in white.
fn push_row(zpl: &mut String, row: &[u8]) {
    let inked = row.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let digits: Vec<u8> = row[..inked].iter().flat_map(|byte| [byte >> 4, byte & 15]).collect();
    for run in digits.chunk_by(u8::eq).flat_map(|run| run.chunks(400)) {
        let (twenties, ones) = ((run.len() / 20) as u8, (run.len() % 20) as u8);
        if twenties > 0 {
            zpl.push(char::from(b'f' + twenties));
        }
        if ones > 0 && run.len() > 1 {
            zpl.push(char::from(b'F' + ones));
        }
        zpl.push(char::from(b"0123456789ABCDEF"[usize::from(run[0])]));
    }
    if inked < row.len() {
        zpl.push(',');
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_are_counted_in_letters() {
        let mut zpl = String::new();
        push_row(&mut zpl, &[[0x1f].as_slice(), &[0xff; 21], &[0x66; 10], &[0; 9]].concat());
        assert_eq!(zpl, "1hIFg6,");
    }
}
