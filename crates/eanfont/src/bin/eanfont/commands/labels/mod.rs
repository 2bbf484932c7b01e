//! `eanfont labels`

mod options;

use std::path::PathBuf;

use anyhow::{Context, anyhow};
use eanfont_labels::{
    ColumnChoice, Job, LabelFormat, NeedsDpi, Part, Products, Report, RowEvent, Run, RunError,
};
use eanfont_list::{List, Role, Worded};
use options::JobOptions;

use crate::advice::terms;
use crate::list_file::ListFile;
use crate::outputs::{Force, Outputs};
use crate::progress::Progress;
use crate::status::{Status, Usage};
use crate::terminal::tell;
use crate::{caption_fonts, files};

/// Print a product list as labels, on a sheet or a roll
///
/// Each label has the name, the price and the barcode. Every row that is left out or shortened is
/// named. Print the PDF at its actual size.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// CSV, TSV, a bare list, XLSX, XLSB, XLS or ODS; - for standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,

    /// Where to write: .pdf for any printer, or .zpl for a Zebra
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    /// Keep the options in a job file, for --job
    #[arg(long, value_name = "FILE.toml")]
    save_job: Option<PathBuf>,

    #[command(flatten)]
    force: Force,

    #[command(flatten)]
    options: JobOptions,
}

const EXAMPLES: &str = "\
Examples:
  eanfont labels products.xlsx --stock L7160 -o labels.pdf
  eanfont labels products.csv --stock 50x30 --dpi 203 --copies-column Delivered -o labels.zpl
  eanfont labels pallets.xlsx --as sscc --stock 4x6in --dpi 203 -o pallets.pdf";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let is_zpl = files::ending(&self.output, &["pdf", "zpl"])? == "zpl";
        let format = if is_zpl { LabelFormat::Zpl } else { LabelFormat::Pdf };
        if let Some(path) = &self.save_job {
            files::ending(path, &["toml"])?;
        }
        let job_file = self.options.file();
        let job = self.options.into_job()?;
        job.check(format).map_err(explained)?;
        let inputs = job.font.iter().map(PathBuf::from).chain(job_file).chain([self.file.clone()]);
        let mut outputs = Outputs::new(&self.force, inputs);
        let output = outputs.claim(&self.output)?;
        let saved_job = self.save_job.map(|path| outputs.claim(&path)).transpose()?;

        let progress = Progress::new(false);
        let mut file = ListFile::open(&self.file, &job.list_options(), &progress)?;
        let products =
            Products::read(&mut file.list, &job).map_err(explained).context(file.name.clone())?;
        let (title, mut notes) = (file.title(), unused_copies(&file.list, &job));
        let width = file.list.width();
        drop(file);
        progress.wait("finding fonts");
        let (fonts, found) = caption_fonts::gather(&job.font, &products.letters())?;
        notes.extend(
            found.iter().map(|family| format!("some letters are set in the font {family}")),
        );
        let setting = progress.counting("setting", products.count() as u64, "rows");
        let run = Run::new(products, fonts, setting).map_err(explained)?;
        let writing = progress.counting("writing", run.report().pages.into(), "pages");
        let written = output.write_with(|out| run.write(format, out, writing).map_err(explained));
        drop(progress);

        // If there are no labels, the report says why. After any other failure it would mislead.
        if written.is_ok() || run.report().pages == 0 {
            notes.extend(columns_not_found(run.report(), &job, width));
            tell(lines(title, run.report(), notes).join("\n"));
        }
        written?;
        saved_job.map_or(Ok(()), |file| file.write(job.to_toml().as_bytes()))?;
        Ok(if run.report().left_out() == 0 { Status::Done } else { Status::Refused })
    }
}

/// The error in the command's own options, and with its exit status.
fn explained(error: RunError) -> anyhow::Error {
    let words = error.worded(terms).to_string();
    match error {
        RunError::NeedsDpi(NeedsDpi { usual }) => {
            Usage(format!("{words}, as in --dpi {}", usual[0])).into()
        }
        RunError::SeveralPrices { .. } => {
            Usage(format!("{words} with --price, or use --no-price")).into()
        }
        RunError::ZplNeedsRoll => {
            Usage(format!("{words}; a roll is named as in --stock 50x30")).into()
        }
        _ if error.is_in_job() => Usage(words).into(),
        _ => anyhow!(words),
    }
}

/// A column of copies is used only when it is named, since a stock count looks just like one.
fn unused_copies(list: &List, job: &Job) -> Vec<String> {
    let column = list
        .column_for(Role::Copies)
        .filter(|_| job.copies.is_none() && job.copies_column.is_none());
    Vec::from_iter(
        column.map(|at| format!("--copies-column {} takes copies from {}", at + 1, list.place(at))),
    )
}

/// A list of `width` columns may have a name or a price that its headings do not show.
fn columns_not_found(report: &Report, job: &Job, width: usize) -> impl Iterator<Item = String> {
    let may_have_price = width > 1 + report.columns.len()
        && report.symbols.iter().all(|it| it.kind.syntax() == eanfont_map::Syntax::Product);
    let parts = [(Part::Name, &job.name, true), (Part::Price, &job.price, may_have_price)];
    parts.into_iter().filter_map(|(part, choice, is_likely)| {
        let is_found = report.columns.iter().any(|column| column.part == part);
        (is_likely && !is_found && *choice == ColumnChoice::ByHeading)
            .then(|| format!("no heading says which column has the {part}s; give it with --{part}"))
    })
}

fn lines(title: String, report: &Report, mut notes: Vec<String>) -> Vec<String> {
    let columns = report.columns.iter().map(|column| format!(", {column}"));
    let mut lines = vec![title + &String::from_iter(columns), format!("stock: {}", report.stock)];
    lines.extend(report.symbol_lines());
    lines.extend(report.row_lines(terms));

    notes.extend(report.notices.iter().map(|notice| notice.worded(terms).to_string()));
    let has = |is_it: fn(&RowEvent) -> bool| report.rows.iter().any(|row| is_it(&row.event));
    if has(|event| matches!(event, RowEvent::Suspect { is_printed: false, .. })) {
        notes.push("once you have checked those numbers, --with-suspects prints them".into());
    }
    if has(|event| matches!(event, RowEvent::MissingLetters { .. })) {
        notes.push("name a font that has those letters with --font".into());
    }
    lines.extend(notes.iter().map(|note| format!("note: {note}")));
    let rest =
        report.next_start.map(|start| format!("; --start {start} goes on with the last sheet"));
    lines.push(format!("{report}{}", rest.unwrap_or_default()));
    lines
}
