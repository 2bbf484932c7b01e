//! How a run ends.

use std::io;
use std::process::ExitCode;
use std::sync::Mutex;

pub use eanfont::list::quoted;
use eanfont::list::{Error as ListError, Worded};

use crate::advice::terms;
use crate::terminal::tell;

/// What a shell gives a program that a closed pipe ended.
const CUT_SHORT: u8 = 141;

/// The end of a run that did its work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Done,
    /// At least one input was refused, and the reason has been given.
    Refused,
}

/// Options that cannot work together.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Usage(pub String);

/// 0 if all went well, 1 if an input was refused, 2 for wrong usage.
pub fn exit_code(outcome: anyhow::Result<Status>) -> ExitCode {
    let is_closed_pipe = |error: &anyhow::Error| {
        let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
        causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
    };
    ExitCode::from(match outcome {
        Ok(Status::Done) => 0,
        Ok(Status::Refused) => 1,
        // The reader, such as `head`, has gone. That needs no words, but the rest was not done.
        Err(error) if is_closed_pipe(&error) => CUT_SHORT,
        Err(error) => {
            let causes: Vec<_> = error.chain().map(in_own_terms).collect();
            tell(format_args!("error: {}", causes.join(": ")));
            let mut of_lists = error.chain().filter_map(|cause| cause.downcast_ref());
            if error.is::<Usage>() || of_lists.any(ListError::is_in_options) { 2 } else { 1 }
        }
    })
}

/// The list library knows neither our options nor the system's folders.
fn in_own_terms(cause: &(dyn std::error::Error + 'static)) -> String {
    match cause.downcast_ref::<ListError>() {
        Some(ListError::TemporaryFolder) => format!(
            "{cause}; make room in {}, or name another in the variable {}",
            std::env::temp_dir().display(),
            if cfg!(windows) { "TMP" } else { "TMPDIR" }
        ),
        Some(error) => error.worded(terms).to_string(),
        None => cause.to_string(),
    }
}

/// Libraries that we use panic on some damaged files, and ours turn that into an error. So a panic
/// is told only if nothing catches it.
pub fn without_panic(run: fn() -> anyhow::Result<Status>) -> anyhow::Result<Status> {
    static LAST: Mutex<String> = Mutex::new(String::new());
    std::panic::set_hook(Box::new(|panic| {
        LAST.lock().iter_mut().for_each(|last| **last = panic.to_string());
    }));
    std::panic::catch_unwind(run).unwrap_or_else(|_| {
        let last = LAST.lock().map(|last| last.clone()).unwrap_or_default();
        anyhow::bail!("there is a fault in eanfont; please report it: {last}")
    })
}
