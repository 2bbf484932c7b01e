//! `eanfont man-pages`, for packagers.

use std::path::PathBuf;

use anyhow::Context;

use crate::status::Status;

/// Write the man pages into a folder
#[derive(clap::Args)]
#[command(hide = true)]
pub struct Args {
    folder: PathBuf,
}

impl Args {
    pub fn run(self, program: clap::Command) -> anyhow::Result<Status> {
        clap_mangen::generate_to(program, &self.folder)
            .with_context(|| format!("cannot write into {}", self.folder.display()))?;
        Ok(Status::Done)
    }
}
