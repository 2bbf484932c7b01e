//! `eanfont batch`

use std::path::{Path, PathBuf};

use anyhow::Context;
use eanfont_list::{Paper, Prefix, Summary, TextOutput};

use crate::advice::terms;
use crate::list_file::{ListFile, ListOptions};
use crate::options::{SchemeOption, one_of};
use crate::outputs::{Force, Output, Outputs};
use crate::progress::Progress;
use crate::status::{Status, Usage};
use crate::terminal::{Data, tell};

/// Add a barcode to each row of a product list
///
/// Every row and column is kept, and two columns are appended: eanfont_text, the barcode, and
/// eanfont_note, which says what was repaired or why the row was refused.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// CSV, TSV, a bare list, XLSX, XLSB, XLS or ODS; - for standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,

    #[command(flatten)]
    list: ListOptions,

    #[command(flatten)]
    spelling: SchemeOption,

    /// Give each product without a number a free in-store EAN-13 that starts so: 20 to 29, and perhaps more digits
    #[arg(long, value_name = "PREFIX")]
    assign: Option<Prefix>,

    /// Also report rows that repeat an earlier row's number
    #[arg(long)]
    repeats: bool,

    /// The paper that a workbook is set to print on [default: the usual one in your region]
    #[arg(long, ignore_case = true, value_parser = one_of(&[Paper::A4, Paper::Letter], paper_name))]
    paper: Option<Paper>,

    /// Where to write: .xlsx is ready to print, .csv keeps the input's form [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    force: Force,
}

const EXAMPLES: &str = "\
Examples:
  eanfont batch products.xlsx -o labels.xlsx
  eanfont batch books.csv --column isbn --add-on-column price_code -o labels.csv
  eanfont batch till.csv --as upca --check-digit add -o labels.xlsx
  eanfont batch products.xlsx --assign 20 -o numbered.xlsx";

fn paper_name(paper: Paper) -> &'static str {
    if paper == Paper::Letter { "letter" } else { "a4" }
}

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let output = self.output.as_deref().filter(|path| *path != Path::new("-"));
        let mut options = self.list.options()?;
        options.scheme = self.spelling.scheme;
        options.assign = self.assign.clone();
        options.repeats = self.repeats;
        let format = Format::of(output, &self.file)?;
        let mut outputs = Outputs::new(&self.force, [&self.file]);
        let output = output.map(|path| outputs.claim(path)).transpose()?;

        let progress = Progress::new(output.is_none());
        let mut file = ListFile::open(&self.file, &options, &progress)?;
        let summary = self.write(&mut file, format, output)?;
        drop(progress);
        tell(file.title());
        summary.report(terms).iter().for_each(tell);
        Ok(if summary.is_complete() { Status::Done } else { Status::Refused })
    }

    fn write(
        &self,
        ListFile { list, name }: &mut ListFile,
        format: Format,
        output: Option<Output>,
    ) -> anyhow::Result<Summary> {
        let mut form = TextOutput::default();
        // Excel takes UTF-8 for what it is only after a byte order mark, and a pipe wants none.
        (form.has_tabs, form.has_bom) = (format == Format::Tabs, output.is_some());
        let local = || Paper::for_locale(&sys_locale::get_locale().unwrap_or_default());
        let Some(output) = output else {
            return list.write_text(&mut Data::new(), form, terms).context(name.clone());
        };
        output.write_with(|file| {
            match format {
                Format::Workbook => {
                    list.write_workbook(file, self.paper.unwrap_or_else(local), terms)
                }
                Format::Commas | Format::Tabs => list.write_text(file, form, terms),
            }
            .context(name.clone())
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Commas,
    Tabs,
    Workbook,
}

impl Format {
    fn of(output: Option<&Path>, input: &Path) -> Result<Self, Usage> {
        let ending = output.unwrap_or(input).extension().unwrap_or_default();
        match &*ending.to_string_lossy().to_lowercase() {
            "tsv" | "tab" => Ok(Self::Tabs),
            "" | "csv" | "txt" | "text" | "dat" | "psv" => Ok(Self::Commas),
            _ if output.is_none() => Ok(Self::Commas),
            "xlsx" => Ok(Self::Workbook),
            other => Err(Usage(format!(
                "cannot write .{other}; end the name after -o in .xlsx, .csv, .tsv or .txt. \
                 For stickers use `eanfont labels`, and for pictures `eanfont draw --list`"
            ))),
        }
    }
}
