//! The job file: TOML with a version.

use serde::Deserialize;
use toml::de::{DeTable, Deserializer};
use toml::{Spanned, Table};

use super::Job;

/// The newest format. A change of meaning needs a new version, and the old ones must still open.
const VERSION: i64 = 1;

/// Read first, so that a newer file is named as such and not by its unknown keys.
#[derive(Deserialize)]
struct Header {
    version: Option<i64>,
}

/// Why a text is no job file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "the variants' fields are named in their descriptions")]
pub enum JobFileError {
    /// It has the fault `message` on `line`.
    #[error("line {line}: {message}")]
    Line { line: usize, message: String },
    /// It states no version.
    #[error("a job file starts with the line: version = {VERSION}")]
    NoVersion,
    /// It states the version `found`, which is not known.
    #[error(
        "this job file has version {found}, and this eanfont reads version {VERSION}; use a newer \
         eanfont"
    )]
    Version { found: i64 },
}

/// Reads all keys but the version.
fn job(mut table: Spanned<DeTable>) -> Result<Job, toml::de::Error> {
    table.get_mut().remove("version");
    // Serde keeps no place for a fault among flattened keys, so each key is first read alone.
    for (key, value) in table.get_ref() {
        let alone = DeTable::from_iter([(key.clone(), value.clone())]);
        Job::deserialize(Deserializer::from(Spanned::new(key.span(), alone)))?;
    }
    Job::deserialize(Deserializer::from(table))
}

fn on_its_line(error: &toml::de::Error, text: &str) -> JobFileError {
    let start = error.span().map_or(0, |span| span.start);
    let line = 1 + text.bytes().take(start).filter(|&byte| byte == b'\n').count();
    let written = text.lines().nth(line - 1).unwrap_or_default();
    JobFileError::Line { line, message: explained(error.message(), written) }
}

/// The parser's `message` about `line`, in a user's words.
fn explained(message: &str, line: &str) -> String {
    let mut message = message.trim().replace("unknown field", "unknown key");
    for rust_type in ["u8", "u16", "u32", "i64"] {
        message = message.replace(
            &format!("expected {rust_type}"),
            "expected a whole number within its range, without quotes",
        );
    }
    message = message.replace("expected a boolean", "expected true or false, without quotes");
    if line.contains(['\u{a0}', '“', '”', '„', '‘', '’']) {
        message += "; type the line again with straight quotes and plain spaces";
    } else if line.contains('\\') {
        message += "; put a path with backslashes in 'single quotes'";
    } else if message.starts_with("unknown key") && !message.contains("expected") {
        message += "; the keys are the names of the options of `eanfont labels`";
    }
    message
}

impl Job {
    /// Reads a job file.
    pub fn from_toml(text: &str) -> Result<Self, JobFileError> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let fault = |error| on_its_line(&error, &text);
        match toml::from_str::<Header>(&text).map_err(fault)?.version {
            Some(VERSION) => DeTable::parse(&text).and_then(job).map_err(fault),
            Some(found) => Err(JobFileError::Version { found }),
            None => Err(JobFileError::NoVersion),
        }
    }

    /// A job file with what differs from the default, and a seal that shows whether it was edited.
    pub fn to_toml(&self) -> String {
        let table = |job: &Self| Table::try_from(job).expect("TOML holds every value of a job");
        let (mut own, default) = (table(self), table(&Self::default()));
        own.retain(|key, value| default.get(key) != Some(value));
        crate::sealed(format!("version = {VERSION}\n{own}# "), "\n")
    }
}
