//! What a list's first bytes say that it is.

use std::collections::BTreeSet;

use crate::Error;

/// How many bytes are looked at.
pub const HEAD: usize = 4096;

pub enum Format {
    Text,
    /// XLSX, XLSB or ODS.
    Zip,
    /// XLS, or a newer workbook with a password.
    Compound,
}

impl Format {
    pub fn of(head: &[u8]) -> Result<Self, Error> {
        match head {
            [b'P', b'K', 3, 4, ..] => Ok(Self::Zip),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Ok(Self::Compound),
            [0x1f, 0x8b, ..] => Err(Error::Gzip),
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(Error::Utf32),
            _ => Ok(Self::Text),
        }
    }
}

/// Refuses what is no list, by the start of its decoded text.
pub fn check_text(text: &[u8]) -> Result<(), Error> {
    let head = &text[..text.len().min(HEAD)];
    let start = head.trim_ascii_start().to_ascii_lowercase();
    // Many programs export a web page, or a mail's copy of one, under the name of a workbook.
    let markup = ["<?xml", "<!doctype", "<!--", "<html", "<head", "<body", "<table", "<meta"];
    let mut markup = markup.into_iter().chain(["<style", "<div", "mime-version:"]);
    // An export may have a control character or two in every row. Only other files have many sorts.
    let controls = BTreeSet::from_iter(head.iter().filter(|byte| matches!(byte, 1..=8 | 14..=25)));
    let zeros = head.iter().filter(|&&byte| byte == 0).count();
    let lone_zeros = head.windows(3).filter(|bytes| matches!(bytes, [1..=255, 0, 1..=255])).count();
    if start.starts_with(b"%pdf-") {
        Err(Error::Pdf)
    } else if markup.any(|tag| start.starts_with(tag.as_bytes())) {
        Err(Error::Markup)
    } else if lone_zeros > head.len() / 5 {
        Err(Error::UnmarkedUtf16)
    } else if controls.len() > 8 || zeros > head.len() / 10 * 9 {
        Err(Error::Binary)
    } else {
        Ok(())
    }
}
