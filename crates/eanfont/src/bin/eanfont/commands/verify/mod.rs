//! `eanfont verify`

mod json;
mod marked;
mod table;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;
use eanfont::verify::{CheckedPage, Document, Error, Note, Options, Product, Verdict, limits};

use self::marked::Marked;
use crate::advice::terms;
use crate::input::files;
use crate::input::list_file::{ListFile, ListOptions};
use crate::output::{Force, Outputs};
use crate::progress::Progress;
use crate::status::{Status, Usage};
use crate::terminal::{Data, say, tell};

/// Check the barcodes in a PDF or a scanned page before you print many
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// PDF, PNG or JPEG files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// A product list: name the products that are missing, and the labels that contradict it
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

It measures the geometry and the colour of the bars, and is no certified verifier.

Exit status: 1 if a symbol has a problem or could not be checked, a file has none, or the list does
not match.";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        if self.dpi.is_some_and(|dpi| !limits::RESOLUTIONS.contains(&dpi)) {
            return Err(Usage(format!("--dpi: {}", Error::Resolution)).into());
        }
        let list = self.against.as_ref().map(|path| self.products(path)).transpose()?;
        let outputs = Outputs::new(&self.force, self.files.iter().chain(&self.against));
        let marked = self.marked.as_ref().map(|folder| Marked::new(folder, &self.files, outputs));
        let mut marked = marked.transpose()?;

        let options = Options { dpi: self.dpi, list, with_pictures: marked.is_some() };
        let files = self.files.iter().map(|file| (file.display().to_string(), open(file)));
        let mut verification = eanfont::verify(files, options);
        let (progress, mut last_shown) = (Progress::new(false), None);
        progress.wait("checking");
        while let Some(page) = verification.next() {
            if !page.findings.is_empty() {
                let is_first = last_shown.replace(page.file) != Some(page.file);
                progress.aside(|| self.show_page(&page, is_first))?;
            }
            if let (Some(folder), Some(png)) = (&mut marked, page.marked_png) {
                folder.save(page.file, page.number, png)?;
            }
            let pages = verification.pages_in_file() as u64;
            progress.reach("checking", page.number as u64, pages, "pages");
        }
        drop(progress);

        let verdict = verification.verdict();
        self.show_verdict(&verdict)?;
        Ok(if verdict.passes() { Status::Done } else { Status::Refused })
    }

    fn products(&self, path: &Path) -> anyhow::Result<Vec<Product>> {
        let (options, progress) = (self.list.options()?, Progress::new(false));
        let mut file = ListFile::open(path, &options, &progress)?;
        let products = eanfont::products_to_verify(&mut file.list, &options, terms);
        let products = products.context(file.name.clone())?;
        drop(progress);
        tell(format_args!("Comparing with {}", file.title()));
        Ok(products)
    }

    fn show_page(&self, page: &CheckedPage, is_first: bool) -> anyhow::Result<()> {
        let (file, findings) = (&self.files[page.file], (1..).zip(&page.findings));
        if self.json {
            let lines = findings.map(|(index, it)| json::of(file, page.number, index, it));
            return Data::print(String::from_iter(lines));
        }
        let rows = findings.map(|(index, finding)| table::row(page.number, index, finding));
        say(String::from_iter(is_first.then(|| table::heading(file)).into_iter().chain(rows)))
    }

    fn show_verdict(&self, verdict: &Verdict) -> anyhow::Result<()> {
        verdict.failures.iter().for_each(|failure| tell(format_args!("error: {failure}")));
        if verdict.pages == 0 {
            return Ok(());
        }
        for note in &verdict.notes {
            let needs_dpi = matches!(note, Note::NoResolution { .. });
            let remedy = if needs_dpi { "; give --dpi to check sizes too" } else { "" };
            tell(format_args!("note: {note}{remedy}"));
        }
        let missing = verdict.comparison.iter().flat_map(|list| &list.missing);
        let missing = String::from_iter(missing.map(|product| format!("Missing: {product}\n")));
        if self.json {
            tell(format_args!("{missing}{verdict}"));
            return Ok(());
        }
        verdict.advice().iter().try_for_each(|advice| say(format_args!("\n{advice}\n")))?;
        say(format_args!("\n{missing}{verdict}\n"))?;
        say("This measures the bars' geometry and colour. It is no certified verifier.\n")
    }
}

fn open(file: &Path) -> Result<Document, String> {
    let most = limits::FILE_BYTES as u64;
    if fs::metadata(file).is_ok_and(|file| file.len() > most) {
        return Err(Error::FileTooLarge.to_string());
    }
    let bytes = files::read(file, "file", most);
    let bytes = bytes.map_err(|error| format!("cannot read it: {}", error.root_cause()))?;
    Document::open(bytes).map_err(|error| error.to_string())
}
