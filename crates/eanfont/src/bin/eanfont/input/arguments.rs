//! A command's arguments, or without any, the lines of standard input.

use std::io::{self, BufRead, BufReader, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::time::Duration;

use eanfont::list::decoded;

use crate::terminal::tell;

/// A longer line is refused without being kept in memory.
pub const LONGEST_LINE: usize = 4096;

/// How many lines are read before they are asked for.
const AHEAD: usize = 1024;

pub struct Input {
    pub text: String,
    /// Its number, if it is a line.
    pub line: Option<u64>,
}

/// A thread reads them, so that a pause in the input can be told from its end.
pub struct Inputs {
    receiver: Receiver<io::Result<Input>>,
    received: Option<io::Result<Input>>,
}

impl Inputs {
    pub fn new(arguments: &[String]) -> Self {
        let (sender, receiver) = mpsc::sync_channel(AHEAD.max(arguments.len()));
        for text in arguments {
            sender.send(Ok(Input { text: text.clone(), line: None })).expect("there is room");
        }
        if arguments.is_empty() {
            if io::stdin().is_terminal() {
                tell(
                    "Type or paste one on each line. End with Ctrl+D, or on Windows Ctrl+Z and Enter.",
                );
            }
            std::thread::spawn(move || {
                send_lines(&sender).or_else(|error| sender.send(Err(error)))
            });
        }
        Self { receiver, received: None }
    }

    /// Whether neither the next input nor the end comes within this time.
    pub fn pauses_for(&mut self, time: Duration) -> bool {
        if self.received.is_none() {
            match self.receiver.recv_timeout(time) {
                Ok(input) => self.received = Some(input),
                Err(error) => return error == RecvTimeoutError::Timeout,
            }
        }
        false
    }
}

impl Iterator for Inputs {
    type Item = io::Result<Input>;

    fn next(&mut self) -> Option<Self::Item> {
        self.received.take().or_else(|| self.receiver.recv().ok())
    }
}

/// Sends lines that end in LF, CRLF or CR, each cut off just past the limit.
fn send_lines(sender: &SyncSender<io::Result<Input>>) -> io::Result<()> {
    let mut input = BufReader::new(decoded(io::stdin().lock(), "")?);
    let (mut line, mut count, mut previous) = (Vec::new(), 0, 0);
    let mut send = |line: &mut Vec<u8>| {
        count += 1;
        let text = String::from_utf8_lossy(&std::mem::take(line)).into();
        sender.send(Ok(Input { text, line: Some(count) })).map_err(|_| io::ErrorKind::BrokenPipe)
    };
    while let bytes @ [_, ..] = input.fill_buf()? {
        for &byte in bytes {
            match (std::mem::replace(&mut previous, byte), byte) {
                (b'\r', b'\n') => {}
                (_, b'\r' | b'\n') => send(&mut line)?,
                _ if line.len() <= LONGEST_LINE => line.push(byte),
                _ => {}
            }
        }
        let len = bytes.len();
        input.consume(len);
    }
    if !line.is_empty() {
        send(&mut line)?;
    }
    Ok(())
}
