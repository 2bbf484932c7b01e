//! Puts a run's labels on pages, and writes those as a file.

use std::io::{self, Write};

use super::Run;
use crate::output::{Stamps, zpl};
use crate::{LabelFormat, Page, Pdf, RunError, Turn};

/// The trial outline's corner radius and thickness, in millimetres.
const OUTLINE: [f64; 2] = [1.5, 0.15];

impl Run {
    /// A page, counted from 0 up to the report's [`pages`](crate::Report::pages).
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

    /// One label as it lies on its sticker.
    fn sticker(&self, label: usize) -> Page {
        let size = self.job.turn.size(self.report.stock.label_size());
        self.labels[label].page(size, self.job.dpi, &self.fonts).turned(self.job.turn)
    }

    fn sheet(&self, labels: &[Option<usize>]) -> Page {
        let stock = &self.report.stock;
        let ([width, height], size) = (stock.page_size(), stock.label_size());
        let [right, down] = self.job.offset_mm();
        let mut sheet = Page::new(width, height, self.job.dpi);
        let mut places = (0..).map(|place| stock.corner(place)).map(|[x, y]| (x + right, y + down));
        for copies in labels.chunk_by(PartialEq::eq) {
            let label = copies[0].map(|label| self.sticker(label));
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
                    Ok((0..copies).try_for_each(|_| pdf.page(&page))?)
                })?;
                pdf.finish()?;
            }
            (LabelFormat::Zpl, dpi) => {
                // No driver turns the page, and the printer's rows run across the roll.
                let turn =
                    if self.report.stock.feeds_lengthwise() { Turn::Quarter } else { Turn::None };
                let (mut zpl, mut stamps) = (zpl::Zpl::new(&mut out), Stamps::default());
                self.each_page(&mut progress, |page, copies| {
                    Ok(zpl.page(
                        &stamps.bitmap(&page.turned(turn), dpi.unwrap_or_default())?,
                        copies,
                    )?)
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
        mut write: impl FnMut(Page, u32) -> Result<(), RunError>,
    ) -> Result<(), RunError> {
        let mut done = 0;
        while done < self.report.pages {
            let labels = self.labels_on(done);
            let like = (done..self.report.pages).take_while(|&page| self.labels_on(page) == labels);
            let copies = like.count() as u32;
            write(self.sheet(&labels), copies)?;
            done += copies;
            progress(done.into());
        }
        Ok(())
    }
}
