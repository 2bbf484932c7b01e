//! Standard output and standard error. Nothing else writes to them, so no file's name, key or cell
//! can act on a terminal.

#![expect(clippy::disallowed_methods, reason = "this is the one place")]

use std::fmt::Display;
use std::io::{self, IsTerminal, Stdout, Write};

use anyhow::Context;

/// Writes a line for people to standard error.
pub fn tell(words: impl Display) {
    // A failure here has nowhere to be told.
    let _ = io::stderr().write_all(harmless(&format!("{words}\n")).as_bytes());
}

/// Writes words for people to standard output. If the reader has gone, as `head` does, the work
/// goes on without it, and so ends with its true status.
pub fn say(words: impl Display) -> anyhow::Result<()> {
    match io::stdout().write_all(harmless(&words.to_string()).as_bytes()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context(CANNOT_WRITE),
    }
}

pub const CANNOT_WRITE: &str = "cannot write to standard output";

pub fn shows_output() -> bool {
    io::stdout().is_terminal()
}

/// Standard output for a command's result: exact for a program or a file, harmless on a terminal.
pub struct Data {
    out: Stdout,
    /// On a terminal, the bytes since the last line's end. They may stop within a letter.
    held: Option<Vec<u8>>,
}

impl Data {
    pub fn new() -> Self {
        Self { out: io::stdout(), held: shows_output().then(Vec::new) }
    }

    /// Writes the whole of a result.
    pub fn print(bytes: impl AsRef<[u8]>) -> anyhow::Result<()> {
        let mut out = Self::new();
        out.write_all(bytes.as_ref()).and_then(|()| out.flush()).context(CANNOT_WRITE)
    }

    /// Shows as many of the held bytes as `count` says.
    fn show(&mut self, count: fn(&[u8]) -> usize) -> io::Result<()> {
        let Some(held) = &mut self.held else { return Ok(()) };
        let bytes = Vec::from_iter(held.drain(..count(held)));
        let text = String::from_utf8_lossy(&bytes).replace("\r\n", "\n");
        self.out.write_all(harmless(&text).as_bytes())
    }
}

impl Write for Data {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(held) = &mut self.held else { return self.out.write(bytes) };
        held.extend(bytes);
        self.show(|held| held.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1))?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.show(<[u8]>::len)?;
        self.out.flush()
    }
}

/// `text` with each character that would command a terminal, or turn its line around, spelt out as
/// in `\u{1b}`.
fn harmless(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let is_command = character.is_control() && !matches!(character, '\n' | '\t');
        if is_command || is_bidi_control(character) {
            shown.extend(character.escape_unicode());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// Unicode's property Bidi_Control.
fn is_bidi_control(character: char) -> bool {
    matches!(
        character,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    )
}
