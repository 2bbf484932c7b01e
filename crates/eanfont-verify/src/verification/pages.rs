//! Checks a document's pages on several threads, and gives them in order.

use std::num::NonZero;
use std::ops::Range;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, sync_channel};
use std::thread;

use super::Options;
use super::verdict::CheckedPage;
use crate::comparison::{Label, Rows};
use crate::{Document, Error};

/// Each thread holds a page's pixels.
const MOST_THREADS: usize = 4;
/// A PDF's objects may nest hundreds deep.
const STACK: usize = 16 << 20;

pub(super) struct Pages {
    checker: Checker,
    left: Range<usize>,
    /// The threads take the pages in turn. A browser has none.
    threads: Vec<Option<Receiver<Result<Checked, Error>>>>,
}

#[derive(Clone)]
struct Checker {
    document: Document,
    file: usize,
    options: Options,
    rows: Option<Arc<Rows>>,
}

/// A page, and what else the verdict needs of it.
pub(super) struct Checked {
    pub page: CheckedPage,
    /// If there is a list.
    pub labels: Vec<Label>,
}

impl Checker {
    fn check(&self, index: usize) -> Result<Checked, Error> {
        let page = self.document.page(index, self.options.dpi)?;
        let (mut findings, has_resolution) = (page.verify(), page.dpi().is_some());
        let labels = self.rows.as_ref().map(|rows| rows.compare(&page, &mut findings));
        #[cfg(feature = "png")]
        let marked_png = self.options.with_pictures.then(|| page.marked_png(&findings));
        #[cfg(not(feature = "png"))]
        let marked_png = None;
        let page = CheckedPage {
            file: self.file,
            number: index + 1,
            findings,
            has_resolution,
            marked_png,
        };
        Ok(Checked { page, labels: labels.unwrap_or_default() })
    }
}

impl Pages {
    pub fn new(
        document: Document,
        file: usize,
        options: &Options,
        rows: Option<Arc<Rows>>,
    ) -> Self {
        let total = document.page_count();
        let checker = Checker { document, file, options: options.clone(), rows };
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        let count = cores.min(MOST_THREADS).min(total);
        let start = |first: usize| {
            let ((sender, receiver), checker) = (sync_channel(2), checker.clone());
            // A thread ends early if its results are no longer wanted.
            let work = move || {
                (first..total).step_by(count).all(|at| sender.send(checker.check(at)).is_ok())
            };
            thread::Builder::new().stack_size(STACK).spawn(work).ok().map(|_| receiver)
        };
        let threads = (0..count).map(start).collect();
        Self { checker, left: 0..total, threads }
    }

    pub fn total(&self) -> usize {
        self.left.end
    }
}

impl Iterator for Pages {
    /// A page's number, and what it holds.
    type Item = (usize, Result<Checked, Error>);

    fn next(&mut self) -> Option<Self::Item> {
        let index = self.left.next()?;
        let thread = self.threads[index % self.threads.len()].as_ref();
        // If its thread did not start, or has died, the page is checked here.
        let received = thread.and_then(|pages| pages.recv().ok());
        Some((index + 1, received.unwrap_or_else(|| self.checker.check(index))))
    }
}
