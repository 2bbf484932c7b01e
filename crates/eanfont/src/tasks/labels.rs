//! A product list as labels.

use std::io::{Read, Seek};

use crate::labels::{Fonts, Job, LabelFormat, Products, Run, RunError};
use crate::list::{List, Progress};

/// Gives fonts that have as many of these letters as it can find, or says why it cannot.
pub type FontFinder<'a> = Box<dyn FnOnce(&str) -> Result<Fonts, String> + 'a>;

/// A list to make [`labels`](fn@labels) of, and how. `R` gives the bytes of a file.
pub struct Labels<'a, R> {
    /// Text with any usual separator and encoding, or a workbook.
    pub list: R,
    /// How to read it, and what to print on which stock.
    pub job: &'a Job,
    /// Finds the fonts that the job names, and any others. The library opens no file itself.
    pub fonts: FontFinder<'a>,
    /// Hears now and then how far the list is read.
    pub reading: Box<dyn FnMut(Progress)>,
    /// Hears how many labels are set, and of how many.
    pub setting: Box<dyn FnMut(u64, u64) + 'a>,
}

impl<'a, R> Labels<'a, R> {
    /// Uses the built-in fonts alone.
    pub fn new(list: R, job: &'a Job) -> Self {
        let fonts = Box::new(|_: &str| Ok(Fonts::new()));
        Self { list, job, fonts, reading: Box::new(|_| {}), setting: Box::new(|_, _| {}) }
    }
}

/// Sets a label for each product of a list. The run has the pages, and a report of every row that
/// is left out or shortened.
///
/// ```
/// use eanfont::labels::{Job, LabelFormat};
///
/// let list = std::io::Cursor::new("Name;EAN\nPen;4006381333931\nInk;4006381333932\n");
/// let job = Job { stock: Some("L7160".parse()?), copies: Some(2), ..Job::default() };
/// let run = eanfont::labels(eanfont::Labels::new(list, &job))?;
/// assert_eq!((run.report().labels, run.report().left_out()), (2, 1));
///
/// let mut pdf = Vec::new();
/// run.write(LabelFormat::Pdf, &mut pdf, |_| {})?;
/// assert!(pdf.starts_with(b"%PDF"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn labels<R: Read + Seek + 'static>(labels: Labels<R>) -> Result<Run, RunError> {
    let Labels { list, job, fonts, reading, mut setting } = labels;
    job.check(LabelFormat::Pdf)?;
    let mut list = List::open_with_progress(list, &job.list_options(), reading)?;
    let products = Products::read(&mut list, job)?;
    // A workbook may take much memory, and the labels need it next.
    drop(list);
    let fonts = fonts(&products.letters()).map_err(RunError::Font)?;
    let count = products.count() as u64;
    Run::new(products, fonts, |done| setting(done, count))
}
