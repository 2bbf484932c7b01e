//! `eanfont install`

use std::path::PathBuf;

use eanfont::build::Preset;

use crate::input::font_file::FontFile;
use crate::installer::{Family, Installed, Installer, RESTART, Report};
use crate::status::{Status, quoted};
use crate::terminal::{say, tell};

/// Install fonts for this user, with all four faces
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Take the place of another font of the same name, such as the classic EAN13.ttf or an earlier
    /// font made to order, and keep a copy of it
    #[arg(long)]
    replace: bool,

    /// Fonts from eanfont build [default: the shipped fonts]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
}

const EXAMPLES: &str = "\
Examples:
  eanfont install
  eanfont install --replace
  eanfont install ShelfLabel-Regular.ttf";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let installer = Installer::new()?;
        let (mut report, mut is_any_installed) = (Report::new(), false);
        for family in self.families()? {
            let (name, rivals) = (family.name(), installer.rivals(&family));
            if let Some(rival) = rivals.first().filter(|_| !self.replace) {
                report.refuse(question(&family, rival));
                continue;
            }
            match installer.add(&family, &rivals) {
                Ok(events) => {
                    events.into_iter().for_each(|event| report.add(event));
                    let size = family.design.size();
                    report.say(format_args!("Installed {name}; set it at {size} pt"));
                    is_any_installed = true;
                }
                Err(error) => report.refuse(format_args!("{name} was not installed: {error:#}")),
            }
        }
        if is_any_installed {
            if let Err(error) = installer.open_folder_to_programs() {
                tell(format_args!("warning: {error:#}"));
            }
            report
                .say(format_args!("The fonts are in {}. {RESTART}", installer.folder().display()));
        }
        installer.announce();
        say(&report.lines)?;
        Ok(report.status)
    }

    /// Every file is read before anything is installed.
    fn families(&self) -> anyhow::Result<Vec<Family>> {
        if self.files.is_empty() {
            return Ok(Preset::ALL.iter().map(|&preset| Family::new(preset.into())).collect());
        }
        let mut families: Vec<Family> = Vec::new();
        for path in &self.files {
            let font = FontFile::read(path)?;
            let known = families.iter().position(|f| f.name() == font.design.family());
            let index = known.unwrap_or(families.len());
            if known.is_none() {
                let family = Family::new(font.design.clone());
                if let Some(other) = families.iter().find(|other| other.clashes_with(&family)) {
                    anyhow::bail!(
                        "programs cannot tell {} from {}; build {} with another --family",
                        quoted(family.name()),
                        quoted(other.name()),
                        path.display()
                    );
                }
                families.push(family);
            }
            anyhow::ensure!(
                families[index].design.draws_as(&font.design),
                "{} has the family name of another of these fonts, but other bars; build it with \
                 a --family of its own",
                path.display()
            );
            families[index].take(font);
        }
        Ok(families)
    }
}

/// Why `family` was not installed, and what the user can choose.
fn question(family: &Family, rival: &Installed) -> String {
    let name = family.name();
    let other = if rival.family != name {
        format!("{}, which programs cannot tell from it,", quoted(&rival.family))
    } else if rival.is_ours() {
        "a font of that name with other bars".into()
    } else if name == Preset::Classic.family() {
        "the classic font".into()
    } else {
        "another font of that name".into()
    };
    let keep_both = match family.design.is_shipped() {
        true => "",
        false => " To keep both, build this one with another --family.",
    };
    format!(
        "{name} was not installed: {other} is already there, as {}.{keep_both} Use --replace to \
         take its place in every document that uses it; a copy is kept",
        rival.path.display()
    )
}
