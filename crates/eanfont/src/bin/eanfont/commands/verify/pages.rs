//! Checks a document's pages on several threads, and shows how far it is.

use std::num::NonZero;
use std::sync::mpsc::sync_channel;
use std::thread;

use eanfont_verify::{Document, Error, Finding};

use crate::progress::Progress;

/// Each thread holds a page's pixels.
const MOST_THREADS: usize = 4;
/// A PDF's objects may nest hundreds deep.
const STACK: usize = 16 << 20;

pub struct Checked {
    pub findings: Vec<Finding>,
    pub has_resolution: bool,
    /// A PNG, if one was asked for.
    pub marked: Option<Vec<u8>>,
}

/// Hands `take` each page's number and result, in order.
pub fn check_each(
    document: &Document,
    dpi: Option<u16>,
    is_marked: bool,
    mut take: impl FnMut(usize, Result<Checked, Error>) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let check = |index| {
        let page = document.page(index, dpi)?;
        let findings = page.verify();
        let marked = is_marked.then(|| page.marked_png(&findings));
        Ok(Checked { findings, has_resolution: page.dpi().is_some(), marked })
    };
    let pages = document.page_count();
    let threads =
        thread::available_parallelism().map_or(1, NonZero::get).min(MOST_THREADS).min(pages);
    let progress = Progress::new(false);
    let mut reach = progress.counting("checking", pages as u64, "pages");
    reach(0);
    thread::scope(|scope| {
        let mut results = Vec::new();
        for first in 0..threads {
            let (sender, receiver) = sync_channel(2);
            // A thread ends early if its results are no longer wanted.
            let work =
                move || (first..pages).step_by(threads).all(|at| sender.send(check(at)).is_ok());
            thread::Builder::new().stack_size(STACK).spawn_scoped(scope, work)?;
            results.push(receiver);
        }
        for (page, results) in (1..=pages).zip(results.iter().cycle()) {
            let checked = results.recv()?;
            progress.aside(|| take(page, checked))?;
            reach(page as u64);
        }
        Ok(())
    })
}
