//! One line of output for each argument, or for each line of standard input.

use std::fmt::Display;
use std::io::{BufWriter, Write};
use std::time::Duration;

use anyhow::Context;
use eanfont::map::{Advice, Reading};

use crate::advice::explain;
use crate::input::arguments::{Input, Inputs, LONGEST_LINE};
use crate::status::{Status, quoted};
use crate::terminal::{CANNOT_WRITE, Data, tell};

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
    let (mut inputs, mut answers) = (Inputs::new(arguments), Answers::new());
    while let Some(input) = answers.next_of(&mut inputs)? {
        answers.give([input], |text| answer(text).into())?;
    }
    answers.finish()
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

    /// The next input. If it must be waited for, the program that feeds us may be waiting too.
    pub fn next_of(&mut self, inputs: &mut Inputs) -> anyhow::Result<Option<Input>> {
        if inputs.pauses_for(Duration::ZERO) {
            self.flush()?;
        }
        inputs.next().transpose().context("cannot read standard input")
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

    /// Tells of a fault in answers that were given already.
    pub fn fail(&mut self, words: impl Display) -> anyhow::Result<()> {
        self.status = Status::Refused;
        self.flush().map(|()| tell(format_args!("error: {words}")))
    }

    pub fn finish(mut self) -> anyhow::Result<Status> {
        self.flush().map(|()| self.status)
    }

    fn flush(&mut self) -> anyhow::Result<()> {
        self.out.flush().context(CANNOT_WRITE)
    }
}
