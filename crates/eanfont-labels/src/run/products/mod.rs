//! From a list's rows to what their labels say.

mod cells;
mod columns;
mod evidence;
mod product;
mod weight;

use std::collections::BTreeSet;

pub use cells::CellError;
use eanfont_list::{List, Outcome, Refusal, Row};
use evidence::Evidence;
use product::Cells;
pub use product::Part;
pub(crate) use product::{Data, Product, gs1_symbol};

use crate::{Job, LabelFormat, Report, RowEvent, RunError, Skip};

/// The rows of a list that get labels, and the reasons of those that do not. A [`Run`](crate::Run) is made from
/// them and from fonts that have their [`letters`](Self::letters).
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
        let (columns, notices) = (columns::choose(list, job)?, list.notices().to_vec());
        let report = Report { stock: job.stock(), columns, notices, ..Report::default() };
        let mut products = Self { job: job.clone(), items: Vec::new(), report };
        let (column, mut labels) = (list.column(), 0);
        let evidence = Evidence::gather(list, &products.report.columns)?;
        list.each_row(|row, outcome| products.add(row, outcome, column, &evidence, &mut labels))?;
        Ok(products)
    }

    /// `labels` counts those of all rows so far.
    fn add(
        &mut self,
        row: &Row,
        outcome: &Outcome,
        column: usize,
        evidence: &Evidence,
        labels: &mut u64,
    ) -> Result<(), RunError> {
        let Self { job, items, report } = self;
        let (number, cell) = (row.number(), row.text(column));
        let (cell, cells) = (cell.trim(), Cells { row, columns: &report.columns, evidence });
        let copies = cells.copies(job);
        let skip = match (outcome, &copies) {
            (Outcome::Other | Outcome::Header, _) => return Ok(()),
            _ if row.is_hidden() => Some(Skip::Hidden),
            (_, Ok(0)) => Some(Skip::NoCopies),
            (Outcome::Blank, _) if job.skip_blank => Some(Skip::NoNumber),
            _ => None,
        };
        if let Some(skip) = skip {
            report.skipped.push((number, skip));
            return Ok(());
        }
        let encoded = match outcome {
            Outcome::Encoded(encoded) => match encoded.repeats() {
                Some(first) => Err(RowEvent::RepeatedSscc { first }),
                None => Ok(encoded),
            },
            Outcome::Refused(Refusal::Suspect { caution, .. }) => {
                Err(RowEvent::Suspect { caution: caution.clone(), is_printed: false })
            }
            Outcome::Refused(refusal) => Err(RowEvent::Refused(refusal.clone())),
            _ => Err(RowEvent::NoNumber),
        };
        let suspect = |caution: &_| RowEvent::Suspect {
            caution: Clone::clone(caution),
            is_printed: job.with_suspects,
        };
        let read = encoded.and_then(|encoded| match encoded.caution().map(suspect) {
            Some(event) if event.is_left_out() => Err(event),
            event => {
                Ok((cells.product(job, cell, encoded.barcode())?, copies?, event, encoded.repair()))
            }
        });
        match read {
            Ok((product, copies, event, repair)) => {
                *labels = labels.saturating_add(copies);
                if *labels > Job::MOST_LABELS.into() {
                    return Err(RunError::TooManyLabels { row: number, copies });
                }
                let empty = if job.is_gs1() { Vec::new() } else { cells.empty_parts(&product) };
                let empty = empty.into_iter().map(|part| RowEvent::Empty { part });
                items.push(Product { copies: copies as u32, ..product });
                report.repaired += u32::from(repair.is_some());
                event.into_iter().chain(empty).for_each(|event| report.add(number, cell, event));
            }
            Err(event) => report.add(number, cell, event),
        }
        Ok(())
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
