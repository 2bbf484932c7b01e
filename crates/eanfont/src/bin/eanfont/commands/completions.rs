//! `eanfont completions`

use crate::status::Status;
use crate::terminal::Data;

/// Print a script that completes eanfont's options in your shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(eanfont completions bash)")]
pub struct Args {
    shell: clap_complete::Shell,
}

impl Args {
    pub fn run(self, mut program: clap::Command) -> anyhow::Result<Status> {
        // The generator panics if it cannot write, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "eanfont", &mut script);
        Data::print(script)?;
        Ok(Status::Done)
    }
}
