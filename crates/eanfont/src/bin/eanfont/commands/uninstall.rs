//! `eanfont uninstall`

use crate::installer::{Installer, Report};
use crate::status::Status;
use crate::terminal::say;

/// Remove this user's eanfont fonts, and put back any font that they replaced
#[derive(clap::Args)]
#[command(after_help = "Example:\n  eanfont uninstall")]
pub struct Args {}

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let installer = Installer::new()?;
        let mut report = Report::new();
        installer.remove_all()?.into_iter().for_each(|event| report.add(event));
        installer.announce();
        let Report { lines, status, removed, locked } = report;
        let noun = if removed == 1 { "file" } else { "files" };
        let folder = installer.folder().display();
        say(format_args!("Removed {removed} font {noun} from {folder}\n{lines}"))?;
        Ok(if locked > 0 { Status::Refused } else { status })
    }
}
