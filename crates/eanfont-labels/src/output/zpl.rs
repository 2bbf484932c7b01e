//! ZPL II, the language of Zebra's label printers.
//!
//! A page goes as its bitmap. So it prints as it was previewed, in any script and with
//! no font in the printer, and no user's text can be taken for a command.

use std::io::{self, Write};

use super::seal::Sealer;
use crate::Bitmap;

/// Zebra's programming guide allows 99,999 bytes in a `^GF` field, but not every reader takes as many.
const MOST_FIELD_BYTES: usize = 24_000;

/// The most digits that one count stands for.
const MOST_REPEATS: usize = 400;

/// Undoes what an earlier job may have left set: other units or a scale (`^MU`), an upside-down,
/// mirrored or reversed picture (`^PO`, `^PM`, `^LR`), fields that hang from their right edge (`^FW`)
/// and a moved origin (`^LH`). Zebra's guide wants `^MU` first, and `^LH` before any field.
///
/// `^LS`, `^LT`, `^MN`, darkness and speed are left alone, since they are the user's calibration.
const STATE: &str = "^MUD,200,200^PON^PMN^LRN^FWN,0^LH0,0";

/// A ZPL file that is being written, with a format for each page.
pub(crate) struct Zpl<W> {
    out: Sealer<W>,
    /// The last format's closing commands. They wait, since the file's seal goes before its last.
    closing: String,
    format: Vec<u8>,
}

impl<W: Write> Zpl<W> {
    pub fn new(out: W) -> Self {
        Self { out: Sealer::new(out), closing: String::new(), format: Vec::new() }
    }

    /// Writes the format that prints `copies` of a page.
    pub fn page(&mut self, bitmap: &Bitmap, copies: u32) -> io::Result<()> {
        self.format.clear();
        self.format.extend(self.closing.as_bytes());
        push_opening(&mut self.format, bitmap)?;
        self.out.write_all(&self.format)?;
        self.closing = if copies > 1 { format!("^PQ{copies}\n^XZ\n") } else { "^XZ\n".into() };
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.out.write_all(b"^FX")?;
        self.out.seal(&format!("^FS\n{}", self.closing))
    }
}

/// Adds a format as far as the end of its picture.
fn push_opening(zpl: &mut Vec<u8>, bitmap: &Bitmap) -> io::Result<()> {
    writeln!(zpl, "^XA\n{STATE}\n^PW{}^LL{}", bitmap.width(), bitmap.height())?;
    let rows: Vec<_> = bitmap.rows().collect();
    let stride = bitmap.width().div_ceil(8);
    let band_height = (MOST_FIELD_BYTES / stride).max(1);
    for (band, rows) in rows.chunks(band_height).enumerate() {
        let (top, bytes) = (band * band_height, rows.len() * stride);
        write!(zpl, "^FO0,{top}^GFA,{bytes},{bytes},{stride},")?;
        for (at, row) in rows.iter().enumerate() {
            if at > 0 && rows[at - 1] == *row {
                zpl.push(b':');
            } else {
                push_row(zpl, row);
            }
        }
        zpl.extend(b"^FS\n");
    }
    Ok(())
}

/// Writes hexadecimal digits in the guide's "alternative data compression scheme": `G` to `Y`
/// repeat the next digit 1 to 19 times, `g` to `z` 20 to 400 times, and a comma ends a row in white.
///
/// Only runs of whole bytes are counted. Looking at each digit takes much longer, and saves little.
fn push_row(zpl: &mut Vec<u8>, row: &[u8]) {
    let digit = |value: u8| b"0123456789ABCDEF"[usize::from(value)];
    let inked = row.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let mut rest = &row[..inked];
    while let [byte, ref after @ ..] = *rest {
        let (high, low) = (digit(byte >> 4), digit(byte & 15));
        if after.first() != Some(&byte) || high != low {
            zpl.extend([high, low]);
            rest = after;
            continue;
        }
        let bytes = rest.iter().take(MOST_REPEATS / 2).take_while(|&&other| other == byte).count();
        let (twenties, ones) = ((2 * bytes / 20) as u8, (2 * bytes % 20) as u8);
        if twenties > 0 {
            zpl.push(b'f' + twenties);
        }
        if ones > 0 {
            zpl.push(b'F' + ones);
        }
        zpl.push(low);
        rest = &rest[bytes..];
    }
    if inked < row.len() {
        zpl.push(b',');
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_are_counted_in_letters() {
        let mut zpl = Vec::new();
        push_row(&mut zpl, &[[0x1f].as_slice(), &[0xff; 21], &[0x66; 10], &[0; 9]].concat());
        push_row(&mut zpl, &[[0; 203].as_slice(), &[0x12; 2]].concat());
        assert_eq!(zpl, b"1FhHFg6,z0L01212");
    }
}
