//! `eanfont man-pages`, for packagers.

use std::path::{Path, PathBuf};

use clap_mangen::Man;

use crate::output::{Force, Output, Outputs};
use crate::status::Status;

/// Write the man pages into a folder
#[derive(clap::Args)]
#[command(hide = true)]
pub struct Args {
    folder: PathBuf,

    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, program: clap::Command) -> anyhow::Result<Status> {
        let mut program = program.disable_help_subcommand(true);
        program.build();
        let (mut outputs, mut set) = (Outputs::new(&self.force, None::<&Path>), Vec::new());
        let commands = program.get_subcommands().filter(|command| !command.is_hide_set());
        for command in commands.chain([&program]) {
            let (page, mut roff) = (Man::new(command.clone()), Vec::new());
            page.render(&mut roff)?;
            let roff = eanfont::labels::sealed(String::from_utf8(roff)? + ".\\\" ", "\n");
            set.push((outputs.claim(&self.folder.join(page.get_filename()))?, roff.into_bytes()));
        }
        Output::write_set(set)?;
        Ok(Status::Done)
    }
}
