//! From a list's rows to what their labels say.

mod cells;
mod columns;
mod evidence;
mod product;
mod weight;

use std::collections::BTreeSet;

pub use cells::CellError;
use eanfont_list::{List, Printing};
use evidence::Evidence;
use product::Cells;
pub use product::Part;
pub(crate) use product::{Data, Product, gs1_symbol};

use crate::{Job, LabelFormat, Report, RowEvent, RunError};

/// The rows of a list that get labels, and the reasons of those that do not. A
/// [`Run`](crate::Run) is made from them and from fonts that have their [`letters`](Self::letters).
#[derive(Debug)]
pub struct Products {
    pub(crate) job: Job,
    pub(crate) items: Vec<Product>,
    pub(crate) report: Report,
}

impl Products {
    /// Reads a list that was opened with the job's [`list_options`](Job::list_options).
    pub fn read(list: &mut List, job: &Job) -> Result<Self, RunError> {
        job.check(LabelFormat::Pdf)?;
        let columns = columns::choose(list, job)?;
        let evidence = Evidence::gather(list, &columns)?;
        let mut report = Report {
            source: list.source(),
            stock: job.stock(),
            hints: columns::hints(list, job, &columns),
            notices: list.notices().to_vec(),
            ..Report::default()
        };
        let (column, mut items, mut labels) = (list.column(), Vec::new(), 0_u64);
        list.each_row(|row, outcome| {
            let (number, cell) = (row.number(), row.text(column));
            let (cell, cells) =
                (cell.trim(), Cells { row, columns: &columns, evidence: &evidence });
            let printing = job.list.printing(row, outcome);
            let Some((product, copies)) = take(printing, &cells, cell, job, &mut report) else {
                return Ok(());
            };
            if copies > Job::MOST_LABELS.into() {
                return Err(RunError::TooManyCopies { row: number, copies });
            }
            labels += copies;
            if labels > Job::MOST_LABELS.into() {
                return Err(RunError::TooManyLabels { row: number });
            }
            items.push(Product { copies: copies as u32, ..product });
            Ok(())
        })?;
        Ok(Self { job: job.clone(), items, report: Report { columns, ..report } })
    }

    /// How many rows are to get labels.
    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// The characters outside ASCII that the labels' texts have, each once.
    pub fn letters(&self) -> String {
        let letters = self.items.iter().flat_map(Product::texts).flat_map(str::chars);
        BTreeSet::from_iter(letters.filter(|letter| !letter.is_ascii())).into_iter().collect()
    }
}

/// A row's product and its copies, if it gets labels. All that there is to say goes into `report`.
fn take(
    printing: Printing,
    cells: &Cells,
    cell: &str,
    job: &Job,
    report: &mut Report,
) -> Option<(Product, u64)> {
    let (row, copies) = (cells.row.number(), cells.copies(job));
    let read = match printing {
        Printing::NoProduct => return None,
        Printing::Skipped(skip) => {
            report.skipped.push((row, skip));
            return None;
        }
        _ if copies == Ok(0) => {
            report.without_copies.push(row);
            return None;
        }
        Printing::Blank => Err(RowEvent::NoNumber),
        Printing::Refused(refusal) => Err(RowEvent::Refused(refusal.clone())),
        Printing::Barcode(encoded) => match encoded.repeats() {
            Some(first) => Err(RowEvent::RepeatedSscc { first }),
            None => cells
                .product(job, cell, encoded.barcode())
                .and_then(|it| Ok((it, copies?, encoded))),
        },
    };
    let (product, copies, encoded) = read.map_err(|event| report.add(row, cell, event)).ok()?;
    report.repaired += u32::from(encoded.repair().is_some());
    if let Some(caution) = encoded.caution() {
        report.add(row, cell, RowEvent::Suspect(caution.clone()));
    }
    if !job.is_gs1() {
        for part in cells.empty_parts(&product) {
            report.add(row, cell, RowEvent::Empty { part });
        }
    }
    Some((product, copies))
}
