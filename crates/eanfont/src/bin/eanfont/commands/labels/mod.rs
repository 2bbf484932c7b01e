//! `eanfont labels`

mod options;

use std::path::PathBuf;

use anyhow::anyhow;
use eanfont::Labels;
use eanfont::labels::{LabelFormat, NeedsDpi, Part, Report, RunError};
use eanfont::list::Worded;
use options::JobOptions;

use crate::advice::terms;
use crate::input::{caption_fonts, files, list_file};
use crate::output::{Force, Outputs};
use crate::progress::Progress;
use crate::status::{Status, Usage};
use crate::terminal::tell;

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

    /// Keep the options in a job file, for --job; --start and --with-suspects are for this run alone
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
        let job_file = self.options.job.clone();
        let job = self.options.into_job()?;
        job.check(format).map_err(explained)?;
        let inputs = job.font.iter().map(PathBuf::from).chain(job_file).chain([self.file.clone()]);
        let mut outputs = Outputs::new(&self.force, inputs);
        let output = outputs.claim(&self.output)?;
        let saved_job = self.save_job.map(|path| outputs.claim(&path)).transpose()?;

        let progress = Progress::new(false);
        let (list, name) = list_file::bytes(&self.file, &progress)?;
        let (mut families, mut counter) = (Vec::new(), None);
        let fonts = Box::new(|letters: &str| {
            progress.wait("finding fonts");
            caption_fonts::gather(&job.font, letters, &mut families).map_err(|it| format!("{it:#}"))
        });
        let shown = &progress;
        let setting = Box::new(move |done, count| {
            counter.get_or_insert_with(|| shown.counting("setting", count, "rows"))(done);
        });
        let reading = Box::new(progress.of_list());
        let run = eanfont::labels(Labels { list, job: &job, fonts, reading, setting });
        let run = run.map_err(|error| match error {
            RunError::Font(_) | RunError::Size(_) => explained(error),
            _ => explained(error).context(name.clone()),
        })?;
        let writing = progress.counting("writing", run.report().pages.into(), "pages");
        let written = output.write_with(|out| run.write(format, out, writing).map_err(explained));
        drop(progress);

        // If there are no labels, the report says why. After any other failure it would mislead.
        if written.is_ok() || run.report().pages == 0 {
            tell(lines(&name, run.report(), &families).join("\n"));
        }
        written?;
        saved_job.map_or(Ok(()), |file| file.write(job.for_later().to_toml().as_bytes()))?;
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
        RunError::Unsure { part, .. } => {
            let none = if part == Part::Price {
                "--no-price".into()
            } else {
                format!("--{} 0", part.key())
            };
            Usage(format!(
                "{words}\nFor none, use {none}. --save-job keeps the answer in a job file."
            ))
            .into()
        }
        RunError::ZplNeedsRoll => {
            Usage(format!("{words}; a roll is named as in --stock 50x30")).into()
        }
        RunError::List(error) => error.into(),
        _ if error.is_in_job() => Usage(words).into(),
        _ => anyhow!(words),
    }
}

/// The report on the list `name`. The `families` of installed fonts were taken unasked.
fn lines(name: &str, report: &Report, families: &[String]) -> Vec<String> {
    let columns = String::from_iter(report.columns.iter().map(|column| format!(", {column}")));
    let mut lines =
        vec![format!("{name}: {}{columns}", report.source), format!("stock: {}", report.stock)];
    lines.extend(report.symbol_lines());
    lines.extend(report.row_lines(terms));

    let mut notes = Vec::from_iter(report.hints.iter().map(|hint| hint.worded(terms).to_string()));
    notes
        .extend(families.iter().map(|family| format!("some letters are set in the font {family}")));
    notes.extend(report.notices.iter().map(|notice| notice.worded(terms).to_string()));
    if report.lacks_letters() {
        notes.push("name a font that has those letters with --font".into());
    }
    lines.extend(notes.iter().map(|note| format!("note: {note}")));
    let rest =
        report.next_start.map(|start| format!("; --start {start} goes on with the last sheet"));
    lines.push(format!("{report}{}", rest.unwrap_or_default()));
    lines
}
