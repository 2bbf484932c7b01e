//! From a list's rows to what their labels say.
//!
//! The job and the headings choose the `columns`, and a first pass gathers `evidence` from all rows.
//! Then each row's `cells` give a `product`, with its GS1 `fields`.

mod cells;
mod columns;
mod date;
mod error;
mod evidence;
mod fields;
mod pattern;
mod product;
#[cfg(test)]
mod tests;
mod weight;

use std::collections::{BTreeSet, HashMap};

use cells::Cells;
use columns::Columns;
use eanfont_list::{Encoded, List, Notice, Printing};
pub use error::CellError;
use evidence::Evidence;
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
    /// Reads a list that was opened with the job's [`list_options`](Job::list_options). The system's
    /// clock tells which dates have passed.
    pub fn read(list: &mut List, job: &Job) -> Result<Self, RunError> {
        job.check(LabelFormat::Pdf)?;
        let pallets = list.notices().iter().find(|it| matches!(it, Notice::Pallets(_)));
        if let Some(notice) = pallets.filter(|_| !job.builds_gs1()) {
            return Err(RunError::Pallets(notice.clone()));
        }
        let values = &list.values()?;
        let columns = &Columns::choose(list, values, job)?;
        let evidence = &Evidence::gather(list, columns, job)?;
        let report = Report {
            source: list.source(),
            stock: job.stock(),
            columns: columns.report(list),
            hints: columns.hints.clone(),
            notices: list.notices().to_vec(),
            ..Report::default()
        };
        let mut products = Self { job: job.clone(), items: Vec::new(), report };
        let (numbers, mut pallets, mut labels) = (list.columns_of_numbers(), HashMap::new(), 0_u64);
        list.each_row(|row, outcome| {
            let cells = Cells { row, job, columns, values, evidence };
            let cell = numbers.iter().map(|&at| row.text(at)).find(|cell| !cell.trim().is_empty());
            let (number, cell) = (row.number(), cell.unwrap_or_default());
            let copies =
                products.take(job.list.printing(row, outcome), &cells, cell.trim(), &mut pallets);
            labels = labels.saturating_add(copies);
            match [copies, labels].map(|count| count > Job::MOST_LABELS.into()) {
                [true, _] => Err(RunError::TooManyCopies { row: number, copies }),
                [_, true] => Err(RunError::TooManyLabels { row: number }),
                _ => Ok(()),
            }
        })?;
        products.hold_back_two_prices();
        Ok(products)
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

    /// Takes a row's product if it gets labels, and returns how many. The rest goes into the report.
    fn take(
        &mut self,
        printing: Printing,
        cells: &Cells,
        cell: &str,
        pallets: &mut Pallets,
    ) -> u64 {
        let (row, copies) = (cells.row.number(), cells.copies());
        let taken = match printing {
            Printing::NoProduct => Ok(0),
            Printing::Skipped(skip) => {
                self.report.skipped.push((row, skip));
                Ok(0)
            }
            _ if copies == Ok(0) => {
                self.report.without_copies.push(row);
                Ok(0)
            }
            Printing::Blank => Err(RowEvent::NoNumber),
            Printing::Refused(refusal) => Err(RowEvent::Refused(refusal.clone())),
            Printing::Barcode(encoded) => {
                copies.and_then(|copies| self.add(encoded, cells, cell, copies, pallets))
            }
        };
        taken.map_err(|event| self.report.add(row, cell, event)).unwrap_or(0)
    }

    fn add(
        &mut self,
        encoded: &Encoded,
        cells: &Cells,
        cell: &str,
        copies: u64,
        pallets: &mut Pallets,
    ) -> Result<u64, RowEvent> {
        let mut notes = Vec::from_iter(encoded.caution().cloned().map(RowEvent::Suspect));
        let shared = cells.evidence.shared_pallet(cells.row, encoded);
        let product = cells.product(cell, encoded.barcode(), shared.is_some(), &mut notes)?;
        if let Some((pallet, is_mixed)) = shared {
            let place = *pallets.entry(pallet).or_insert(self.items.len());
            if let Some(first) = self.items.get_mut(place) {
                let others = first.lines.iter_mut().zip(product.lines);
                others
                    .filter(|(own, other)| **own != *other)
                    .for_each(|(own, _)| *own = Default::default());
                let first = first.row;
                return Err(if is_mixed {
                    RowEvent::SamePallet { first }
                } else {
                    RowEvent::RepeatedSscc { first }
                });
            }
            notes.push(RowEvent::SsccAlone);
        }
        notes.into_iter().for_each(|note| self.report.add(product.row, cell, note));
        self.report.repaired += u32::from(encoded.repair().is_some());
        self.items.push(Product { copies: copies as u32, ..product });
        Ok(copies)
    }

    /// A till has one price for a number, so of two the one would be wrong.
    fn hold_back_two_prices(&mut self) {
        // The first product with each symbol, and the first with another price than that.
        let mut found: HashMap<&Data, (&Product, Option<u64>)> = HashMap::new();
        let priced = || self.items.iter().filter(|product| product.amount.is_some());
        for product in priced() {
            let (first, other) = found.entry(&product.data).or_insert((product, None));
            *other = other.or((first.amount != product.amount).then_some(product.row));
        }
        let mut held_back = BTreeSet::new();
        for product in priced() {
            if let (first, Some(other)) = found[&product.data] {
                let other = if product.amount == first.amount { other } else { first.row };
                let is_printed = self.job.list.with_suspects;
                self.report.add(
                    product.row,
                    &product.cell,
                    RowEvent::TwoPrices { other, is_printed },
                );
                held_back.extend((!is_printed).then_some(product.row));
            }
        }
        self.items.retain(|product| !held_back.contains(&product.row));
    }
}

/// Where the product of each SSCC that stands in several rows is, by the first of those rows.
type Pallets = HashMap<u64, usize>;
