//! A run of labels: every product set, copied and put in its place on a page.
//!
//! `job/` is what the user asks for. `products/` reads the list's rows, `label/` sets a label for
//! each, and this file puts them on pages. `report/` says what became of every row.

pub(crate) mod error;
pub(crate) mod job;
mod label;
pub(crate) mod products;
pub(crate) mod report;

use std::io::{self, Write};

use self::label::{Label, Typeset, Typesetter};
use crate::output::zpl;
use crate::{Bitmap, Fonts, Job, LabelFormat, Page, Pdf, Products, Report, RowEvent, RunError};

/// The trial outline's corner radius and thickness, in millimetres.
const OUTLINE: [f64; 2] = [1.5, 0.15];

/// The labels of one list and one job. Its pages are made when they are asked for.
#[derive(Debug)]
pub struct Run {
    job: Job,
    fonts: Fonts,
    labels: Vec<Label>,
    /// For each label, the place after its last copy. Places count on from page to page.
    ends: Vec<u32>,
    report: Report,
}

impl Run {
    /// Sets every product's label. `progress` is told how many products are done.
    pub fn new(
        products: Products,
        fonts: Fonts,
        mut progress: impl FnMut(u64),
    ) -> Result<Self, RunError> {
        let Products { job, items, mut report } = products;
        let stock = job.stock();
        let mut typesetter = Typesetter::new(&items, &job, &stock, &fonts)?;
        let (mut labels, mut ends, mut end) = (Vec::new(), Vec::new(), job.first_place());
        for (done, product) in (1..).zip(&items) {
            let Some(Typeset { label, mut events }) = typesetter.label(product)? else {
                report.add(product.row, &product.cell, typesetter.too_large(product)?);
                continue;
            };
            let letters = product.missing_letters(&fonts);
            if !letters.is_empty() {
                events.push(RowEvent::MissingLetters { letters });
            }
            events.into_iter().for_each(|event| report.add(product.row, &product.cell, event));
            for placed in &label.symbols {
                report.add_symbol(placed.symbol.kind(), &placed.design, job.dpi);
            }
            end += product.copies;
            labels.push(label);
            ends.push(end);
            progress(done);
        }
        report.finish(labels.len() as u32, job.first_place()..end);
        drop(typesetter);
        Ok(Self { job, fonts, labels, ends, report })
    }

    /// What was printed, and every row that was left out or lost something.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// A page, counted from 0 up to the report's [`pages`](Report::pages).
    pub fn page(&self, index: u32) -> Option<Page> {
        (index < self.report.pages).then(|| self.sheet(&self.labels_on(index)))
    }

    /// Which label is at each place of a page.
    fn labels_on(&self, page: u32) -> Vec<Option<usize>> {
        let count = self.report.stock.labels_per_page();
        let at = |place| {
            let label = self.ends.partition_point(|&end| end <= place);
            (place >= self.job.first_place() && label < self.labels.len()).then_some(label)
        };
        (page * count..(page + 1) * count).map(at).collect()
    }

    fn sheet(&self, labels: &[Option<usize>]) -> Page {
        let stock = &self.report.stock;
        let ([width, height], size) = (stock.page_size(), stock.label_size());
        let [right, down] = self.job.offset_mm();
        let mut sheet = Page::new(width, height, self.job.dpi);
        let mut places = (0..).map(|place| stock.corner(place)).map(|[x, y]| (x + right, y + down));
        for copies in labels.chunk_by(PartialEq::eq) {
            let label =
                copies[0].map(|label| self.labels[label].page(size, self.job.dpi, &self.fonts));
            for (x, y) in places.by_ref().take(copies.len()) {
                if let Some(label) = &label {
                    sheet.place(label, x, y);
                }
                if self.job.outline {
                    sheet.outline(x, y, size[0], size[1], OUTLINE[0], OUTLINE[1]);
                }
            }
        }
        sheet
    }

    /// Writes the file. `progress` is told how many pages are done.
    pub fn write(
        &self,
        format: LabelFormat,
        out: impl Write,
        mut progress: impl FnMut(u64),
    ) -> Result<(), RunError> {
        self.job.check(format)?;
        if self.labels.is_empty() {
            return Err(RunError::NoLabels);
        }
        let mut out = io::BufWriter::new(out);
        match (format, self.job.dpi) {
            (LabelFormat::Pdf, _) => {
                let mut pdf = Pdf::new(&mut out, &format!("Labels for {}", self.report.stock))?;
                self.each_page(&mut progress, |page, copies| {
                    Ok((0..copies).try_for_each(|_| pdf.page(page))?)
                })?;
                pdf.finish()?;
            }
            (LabelFormat::Zpl, dpi) => {
                let mut zpl = zpl::Zpl::new(&mut out);
                self.each_page(&mut progress, |page, copies| {
                    Ok(zpl.page(&Bitmap::new(page, dpi.unwrap_or_default())?, copies)?)
                })?;
                zpl.finish()?;
            }
        }
        Ok(out.flush()?)
    }

    /// Gives each page once, with the number of like pages that it stands for.
    fn each_page(
        &self,
        progress: &mut dyn FnMut(u64),
        mut write: impl FnMut(&Page, u32) -> Result<(), RunError>,
    ) -> Result<(), RunError> {
        let mut done = 0;
        while done < self.report.pages {
            let labels = self.labels_on(done);
            let like = (done..self.report.pages).take_while(|&page| self.labels_on(page) == labels);
            let copies = like.count() as u32;
            write(&self.sheet(&labels), copies)?;
            done += copies;
            progress(done.into());
        }
        Ok(())
    }
}
