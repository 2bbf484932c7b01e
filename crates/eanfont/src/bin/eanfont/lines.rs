//! One line of output for each argument, or for each line of standard input.

use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Read, Write};

use anyhow::Context;
use eanfont::list::decoded;
use eanfont::map::{Advice, Reading};

use crate::advice::explain;
use crate::status::{Status, quoted};
use crate::terminal::{CANNOT_WRITE, Data, tell};

/// A longer line is refused without being kept in memory.
const LONGEST_LINE: usize = 4096;

const CANNOT_READ: &str = "cannot read standard input";

/// What a command makes of one input.
pub struct Answer {
    pub line: String,
    pub remarks: Vec<Remark>,
}

/// What goes to standard error beside an answer.
pub enum Remark {
    Note(String),
    Warning(String),
    Refusal(String),
}

impl Answer {
    /// `line`, with any warning of the reading that it came from.
    pub fn about(reading: &Reading, line: impl ToString) -> Self {
        let remarks = reading.warning.iter().map(|warning| Remark::Warning(warning.to_string()));
        Self { line: line.to_string(), remarks: remarks.collect() }
    }

    pub fn refused(advice: &Advice) -> Self {
        Err(explain(advice)).into()
    }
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
    let (mut inputs, mut answers) = (Inputs::new(arguments)?, Answers::new());
    while let Some(input) = inputs.next(&mut answers)? {
        answers.give([input], |text| answer(text).into())?;
    }
    answers.finish()
}

/// An argument, or a line of standard input.
pub struct Input {
    pub text: String,
    line: Option<u64>,
}

/// The output so far.
pub struct Answers {
    out: BufWriter<Data>,
    status: Status,
}

impl Answers {
    pub fn new() -> Self {
        Self { out: BufWriter::new(Data::new()), status: Status::Done }
    }

    pub fn give(
        &mut self,
        inputs: impl IntoIterator<Item = Input>,
        answer: impl Fn(&str) -> Answer,
    ) -> anyhow::Result<()> {
        for Input { text, line } in inputs {
            let Answer { line: result, remarks } = match line {
                Some(_) if text.len() > LONGEST_LINE => {
                    Err(format!("a line may have {LONGEST_LINE} bytes; give one number on each"))
                        .into()
                }
                Some(_) if text.contains('\0') => {
                    Err("it has NUL bytes; save the list as UTF-8, or use `eanfont batch`".into())
                        .into()
                }
                Some(_) if text.trim().is_empty() => Ok(String::new()).into(),
                _ => answer(&text),
            };
            for remark in remarks {
                // On a terminal the remark then stands beside its own row.
                self.flush()?;
                let (sort, words) = match remark {
                    Remark::Note(words) => ("note", words),
                    Remark::Warning(words) => ("warning", words),
                    Remark::Refusal(words) => {
                        self.status = Status::Refused;
                        ("error", words)
                    }
                };
                let line = line.map(|number| format!("line {number}, ")).unwrap_or_default();
                tell(format_args!("{sort}: {line}{}: {words}", quoted(&text)));
            }
            writeln!(self.out, "{result}").context(CANNOT_WRITE)?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> anyhow::Result<Status> {
        self.flush().map(|()| self.status)
    }

    fn flush(&mut self) -> anyhow::Result<()> {
        self.out.flush().context(CANNOT_WRITE)
    }
}

/// The arguments, or without any, the lines of standard input.
pub enum Inputs<'a> {
    Arguments(std::slice::Iter<'a, String>),
    Lines { lines: Lines, count: u64, is_typed: bool },
}

impl<'a> Inputs<'a> {
    pub fn new(arguments: &'a [String]) -> anyhow::Result<Self> {
        if !arguments.is_empty() {
            return Ok(Self::Arguments(arguments.iter()));
        }
        let is_typed = io::stdin().is_terminal();
        if is_typed {
            tell(
                "Type or paste one on each line. End with Ctrl+D, or on Windows Ctrl+Z and Enter.",
            );
        }
        let text = Box::new(decoded(io::stdin().lock(), "").context(CANNOT_READ)?);
        let lines = Lines { input: BufReader::new(text), after_return: false };
        Ok(Self::Lines { lines, count: 0, is_typed })
    }

    /// Whether someone waits at a terminal for each answer.
    pub fn is_typed(&self) -> bool {
        matches!(self, Self::Lines { is_typed: true, .. })
    }

    pub fn next(&mut self, answers: &mut Answers) -> anyhow::Result<Option<Input>> {
        let (lines, count) = match self {
            Self::Arguments(rest) => {
                return Ok(rest.next().map(|text| Input { text: text.clone(), line: None }));
            }
            Self::Lines { lines, count, .. } => (lines, count),
        };
        if lines.input.buffer().len() <= usize::from(lines.after_return) {
            // The next read may wait, and so may the program that feeds us.
            answers.flush()?;
        }
        *count += 1;
        let line = lines.next().context(CANNOT_READ)?;
        Ok(line.map(|bytes| Input {
            text: String::from_utf8_lossy(&bytes).into(),
            line: Some(*count),
        }))
    }
}

/// Lines that end in LF, CRLF or CR.
pub struct Lines {
    input: BufReader<Box<dyn Read>>,
    after_return: bool,
}

impl Lines {
    /// The next line, of which one byte more than the limit is kept.
    fn next(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.input.fill_buf()?;
            if buffer.is_empty() {
                return Ok(Some(line).filter(|line| !line.is_empty()));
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
                return Ok(Some(line));
            }
        }
    }
}
