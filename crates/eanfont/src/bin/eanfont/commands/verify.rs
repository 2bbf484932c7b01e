//! `eanfont verify`

mod against;
mod json;
mod marked;
mod pages;
mod summary;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;
use eanfont_verify::{Document, Error, Finding, limits};

use self::against::Against;
use self::marked::Marked;
use self::pages::Checked;
use self::summary::Summary;
use crate::files;
use crate::list_file::ListOptions;
use crate::outputs::{Force, Outputs};
use crate::status::{Status, Usage};
use crate::terminal::{Data, say, tell};

/// Check the barcodes in a PDF or a scanned page before you print many
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// PDF, PNG or JPEG files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// A product list: name the products that are missing, and the barcodes that are not in it
    #[arg(long, value_name = "LIST")]
    against: Option<PathBuf>,

    /// Judge a PDF as the dots of a printer of this resolution; for a picture, its resolution
    #[arg(long, value_name = "N")]
    dpi: Option<u16>,

    /// Print a JSON object on each line, one for each symbol
    #[arg(long)]
    json: bool,

    /// Save a PNG of each page in this folder, with the symbols marked
    #[arg(long, value_name = "FOLDER")]
    marked: Option<PathBuf>,

    #[command(flatten)]
    force: Force,

    #[command(flatten, next_help_heading = "Reading the list")]
    list: ListOptions,
}

const EXAMPLES: &str = "\
Examples:
  eanfont verify labels.pdf
  eanfont verify labels.pdf --against products.xlsx --dpi 203
  eanfont verify scan.jpg --marked checked

It measures the geometry of the bars, and is no certified verifier.

Exit status: 1 if a symbol has a problem, a file has none, or the list does not match.";

/// A note names at most this many pages.
const NAMED_PAGES: usize = 20;

/// A finding, and where it was made.
struct Line<'a> {
    file: &'a Path,
    /// From 1, as is the index on the page.
    page: usize,
    index: usize,
    finding: &'a Finding,
    /// Known if there is a list, and the symbol was read.
    is_listed: Option<bool>,
}

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        if self.dpi.is_some_and(|dpi| !limits::RESOLUTIONS.contains(&dpi)) {
            return Err(Usage(format!("--dpi: {}", Error::Resolution)).into());
        }
        let against = self.against.as_ref().map(|path| Against::read(path, &self.list));
        let mut against = against.transpose()?;
        let outputs = Outputs::new(&self.force, self.files.iter().chain(&self.against));
        let marked = self.marked.as_ref().map(|folder| Marked::new(folder, &self.files, outputs));
        let mut marked = marked.transpose()?;
        let mut summary = Summary::default();
        for (at, file) in self.files.iter().enumerate() {
            match open(file) {
                Ok(document) => {
                    self.check(at, &document, &mut against, &mut marked, &mut summary)?
                }
                Err(error) => summary.refuse(format_args!("{error:#}")),
            }
        }
        if let Some(notice) = against.as_ref().and_then(Against::notice) {
            tell(format_args!("note: {notice}"));
        }
        summary.missing = against.map(|against| against.missing());
        if self.json {
            summary.totals().into_iter().for_each(tell);
        } else {
            say(&summary)?;
        }
        Ok(if summary.is_good() { Status::Done } else { Status::Refused })
    }

    /// Checks the file that is at `at` among the arguments.
    fn check(
        &self,
        at: usize,
        document: &Document,
        against: &mut Option<Against>,
        pictures: &mut Option<Marked>,
        summary: &mut Summary,
    ) -> anyhow::Result<()> {
        let file = &self.files[at];
        let (mut has_symbols, mut has_refusal, mut lacks_resolution) = (false, false, false);
        let mut empty_pages = Vec::new();
        pages::check_each(document, self.dpi, self.marked.is_some(), |page, checked| {
            let Checked { findings, has_resolution, marked } = match checked {
                Ok(checked) => checked,
                Err(error) => {
                    let file = file.display();
                    summary.refuse(format_args!("cannot check page {page} of {file}: {error}"));
                    has_refusal = true;
                    return Ok(());
                }
            };
            let mut text = String::new();
            if !self.json && !findings.is_empty() && !has_symbols {
                text = summary::heading(file);
            }
            for (index, finding) in (1..).zip(&findings) {
                let ticked = against.as_mut().zip(finding.barcode.as_ref());
                let is_listed = ticked.and_then(|(against, barcode)| against.tick(barcode));
                let line = Line { file, page, index, finding, is_listed };
                summary.count(&line);
                text += &if self.json { json::of(&line) } else { summary::row(&line) };
            }
            if self.json { Data::print(text) } else { say(text) }?;
            summary.pages += 1;
            empty_pages.extend(findings.is_empty().then(|| page.to_string()));
            has_symbols |= !findings.is_empty();
            lacks_resolution |= !has_resolution && !findings.is_empty();
            pictures.as_mut().zip(marked).map_or(Ok(()), |(all, png)| all.save(at, page, png))
        })?;
        let file = file.display();
        if !has_symbols && !has_refusal {
            summary.refuse(format_args!("found no barcode in {file}"));
        } else if lacks_resolution {
            tell(format_args!("note: {file} states no resolution; give --dpi to check sizes too"));
        }
        if has_symbols && !empty_pages.is_empty() {
            let more = if empty_pages.len() > NAMED_PAGES { " and more" } else { "" };
            empty_pages.truncate(NAMED_PAGES);
            tell(format_args!(
                "note: {file} has no barcode on page {}{more}",
                empty_pages.join(", ")
            ));
        }
        Ok(())
    }
}

fn open(file: &Path) -> anyhow::Result<Document> {
    let refused = || format!("cannot check {}", file.display());
    let most = limits::FILE_BYTES as u64;
    if fs::metadata(file).is_ok_and(|file| file.len() > most) {
        return Err(Error::FileTooLarge).with_context(refused);
    }
    Document::open(files::read(file, "file", most)?).with_context(refused)
}
