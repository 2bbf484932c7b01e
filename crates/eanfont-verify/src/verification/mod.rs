//! From files to a verdict, a page at a time.

mod pages;
mod tally;
mod verdict;
mod words;

use std::fmt::Display;
use std::sync::Arc;

use self::pages::Pages;
use self::tally::{FileTally, Tally};
pub use self::verdict::{CheckedPage, Comparison, Failure, Note, Verdict};
use crate::comparison::Rows;
use crate::{Document, Product};

/// How files are checked.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A printer's resolution for a PDF, or a picture's own, as in [`Document::page`].
    pub dpi: Option<u16>,
    /// The products that the files must hold between them, and no others.
    pub list: Option<Vec<Product>>,
    /// Whether each page comes with its marked picture. That needs the feature `png`.
    pub with_pictures: bool,
}

/// A name, and the document or why it did not open.
type File = (String, Result<Document, String>);

/// A check of files that is under way. As an iterator, it gives each page that could be checked.
pub struct Verification<'a> {
    files: Box<dyn Iterator<Item = (usize, File)> + 'a>,
    options: Options,
    rows: Option<Arc<Rows>>,
    current: Option<(FileTally, Pages)>,
    tally: Tally,
}

impl<'a> Verification<'a> {
    /// Each of `files` has a name for messages, and is taken when its turn comes. One that could not
    /// be opened fails the check, and the others go on.
    pub fn new<E: Display>(
        files: impl IntoIterator<Item = (String, Result<Document, E>), IntoIter: 'a>,
        mut options: Options,
    ) -> Self {
        let files = files.into_iter().map(|(name, file)| (name, file.map_err(|e| e.to_string())));
        let rows = options.list.as_deref().map(Rows::new).map(Arc::new);
        let tally = Tally::new(options.list.take(), rows.clone());
        Self { files: Box::new(files.enumerate()), options, rows, current: None, tally }
    }

    /// How many pages the file has that the last page came from.
    pub fn pages_in_file(&self) -> usize {
        self.current.as_ref().map_or(0, |(_, pages)| pages.total())
    }

    /// Checks the pages that are left, and judges them all.
    pub fn verdict(mut self) -> Verdict {
        self.by_ref().for_each(drop);
        self.tally.verdict()
    }
}

impl Iterator for Verification<'_> {
    type Item = CheckedPage;

    fn next(&mut self) -> Option<CheckedPage> {
        loop {
            while let Some((file, pages)) = &mut self.current
                && let Some((number, page)) = pages.next()
            {
                match page {
                    Ok(checked) => {
                        self.tally.add_page(file, &checked);
                        return Some(checked.page);
                    }
                    Err(reason) => self.tally.refuse_page(file, number, reason),
                }
            }
            if let Some((file, _)) = self.current.take() {
                self.tally.end_file(file);
            }
            match self.files.next()? {
                (place, (name, Ok(document))) => {
                    let pages = Pages::new(document, place, &self.options, self.rows.clone());
                    self.current = Some((FileTally::new(name), pages));
                }
                (_, (name, Err(reason))) => self.tally.refuse_file(name, reason),
            }
        }
    }
}
