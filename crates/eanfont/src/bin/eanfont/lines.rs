//! One line of output for each argument, or for each line of standard input.

use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Write};

use anyhow::Context;
use eanfont_list::decode;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::status::{Status, quoted};
use crate::terminal::{CANNOT_WRITE, Data, tell};

/// A longer line is refused without being kept in memory.
const LONGEST_LINE: usize = 4096;

/// What a command makes of one input.
pub struct Answer {
    pub line: String,
    pub remarks: Vec<Remark>,
}

/// What goes to standard error beside an answer.
pub enum Remark {
    Warning(String),
    Refusal(String),
}

/// A refused input gives an empty line, so that rows stay aligned.
impl From<Result<String, String>> for Answer {
    fn from(result: Result<String, String>) -> Self {
        match result {
            Ok(line) => Self { line, remarks: Vec::new() },
            Err(reason) => Self { line: String::new(), remarks: vec![Remark::Refusal(reason)] },
        }
    }
}

/// A barcode's data for one line of output. A control character would break the line or act on a
/// terminal, so each but the tab shows as its picture, such as `␊`. No barcode holds those pictures.
pub fn on_one_line(data: impl ToString) -> String {
    let picture = |character: char| match character {
        '\x7f' => Some('␡'),
        '\0'..' ' if character != '\t' => char::from_u32(u32::from('␀') + u32::from(character)),
        _ => None,
    };
    data.to_string().chars().map(|character| picture(character).unwrap_or(character)).collect()
}

/// Answers each of `arguments`, or without any, each line of standard input.
pub fn answer_each<A: Into<Answer>>(
    arguments: &[String],
    answer: impl Fn(&str) -> A,
) -> anyhow::Result<Status> {
    let mut rows = Rows { out: BufWriter::new(Data::new()), status: Status::Done };
    let outcome = if arguments.is_empty() {
        answer_lines(&mut rows, |text| answer(text).into())
    } else {
        arguments.iter().try_for_each(|text| rows.write(|| quoted(text), answer(text).into()))
    };
    outcome.and_then(|()| rows.flush()).map(|()| rows.status)
}

struct Rows<W> {
    out: W,
    status: Status,
}

impl<W: Write> Rows<W> {
    fn write(&mut self, place: impl Fn() -> String, answer: Answer) -> anyhow::Result<()> {
        for remark in answer.remarks {
            // On a terminal the remark then stands beside its own row.
            self.flush()?;
            match remark {
                Remark::Warning(warning) => tell(format_args!("warning: {}: {warning}", place())),
                Remark::Refusal(reason) => {
                    tell(format_args!("error: {}: {reason}", place()));
                    self.status = Status::Refused;
                }
            }
        }
        writeln!(self.out, "{}", answer.line).context(CANNOT_WRITE)
    }

    fn flush(&mut self) -> anyhow::Result<()> {
        self.out.flush().context(CANNOT_WRITE)
    }
}

fn answer_lines(
    rows: &mut Rows<impl Write>,
    answer: impl Fn(&str) -> Answer,
) -> anyhow::Result<()> {
    if io::stdin().is_terminal() {
        tell("Type or paste one on each line. End with Ctrl+D, or on Windows Ctrl+Z and Enter.");
    }
    // A byte order mark picks UTF-16, which is what Windows PowerShell saves.
    let input =
        DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(io::stdin());
    let mut lines = Lines { input: BufReader::new(input), after_return: false };
    let mut bytes = Vec::new();
    for number in 1_u64.. {
        if lines.input.buffer().len() <= usize::from(lines.after_return) {
            // The next read may wait, and so may the program that feeds us.
            rows.flush()?;
        }
        if !lines.next_into(&mut bytes).context("cannot read standard input")? {
            break;
        }
        let text = decode(&bytes, "");
        let answer = if bytes.len() > LONGEST_LINE {
            Err(format!("a line may have {LONGEST_LINE} bytes; give one number on each")).into()
        } else if bytes.contains(&0) {
            Err("it has NUL bytes; save the list as UTF-8, or use `eanfont batch`".into()).into()
        } else if text.trim().is_empty() {
            Ok(String::new()).into()
        } else {
            answer(&text)
        };
        rows.write(|| format!("line {number}, {}", quoted(&text)), answer)?;
    }
    Ok(())
}

/// Lines that end in LF, CRLF or CR.
struct Lines<R> {
    input: R,
    after_return: bool,
}

impl<R: BufRead> Lines<R> {
    /// Reads a line, of which one byte more than the limit is kept. False at the end of input.
    fn next_into(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
        line.clear();
        loop {
            let buffer = self.input.fill_buf()?;
            if buffer.is_empty() {
                return Ok(!line.is_empty());
            }
            if std::mem::take(&mut self.after_return) && buffer[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let len = end.unwrap_or(buffer.len());
            line.extend_from_slice(&buffer[..len.min(LONGEST_LINE + 1 - line.len())]);
            self.after_return = buffer.get(len) == Some(&b'\r');
            self.input.consume(len + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}
