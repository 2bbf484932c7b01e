//! Why a whole run cannot be made.

use std::{fmt, io};

use eanfont_list::{Notice, Place, Setting, Terms, Worded};

use crate::{ArtworkError, Job, NeedsDpi, Part, TooManyDots};

/// Why there is no run, or no file of it. It displays as the cause and the remedy.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "the variants' fields are named in their descriptions")]
pub enum RunError {
    /// The stock is a roll, and the job has no resolution.
    #[error(transparent)]
    NeedsDpi(#[from] NeedsDpi),
    /// ZPL was asked for with a sheet.
    #[error("ZPL is for a roll of labels; choose one, or write a PDF")]
    ZplNeedsRoll,
    /// The start is not between 1 and the `last` place of a page.
    #[error("the first label's place on this stock is from 1 to {last}")]
    StartOffPage { last: u32 },
    /// The offset is more than [`Job::MOST_OFFSET`].
    #[error(
        "an offset is at most {} each way; if more is needed, check the stock and print at actual \
         size",
        Job::MOST_OFFSET
    )]
    GreatOffset,
    /// The copies of each row are none, or more than [`Job::MOST_LABELS`].
    #[error("copies are from 1 to {}", Job::MOST_LABELS)]
    CopiesOutOfRange,
    /// GS1 fields were asked for beside a shop's own codes.
    #[error(
        "a batch, a date, a count or a weight goes into the bars only beside a product's number or \
         an SSCC; print it as a further line instead"
    )]
    FieldsNeedNumbers,
    /// A domain was given, and no symbol has a use for it.
    #[error(
        "a domain is for Digital Links; print those in place of the bars or beside them, or leave it out"
    )]
    DomainNeedsLink,
    /// The list cannot be read.
    #[error(transparent)]
    List(#[from] eanfont_list::Error),
    /// The column that is named for `part` has an `error`.
    #[error("for the {part}, {error}")]
    Column { part: Part, error: eanfont_list::Error },
    /// Any of the `columns`, or none, may be the one for `part`.
    #[error("{}", question(*part, columns, |setting| setting.to_string()))]
    Unsure { part: Part, columns: Vec<Place> },
    /// The labels may be for the pallets that the notice names, or for what is on them.
    #[error("{}", .0.worded(|setting| setting.to_string()))]
    Pallets(Notice),
    /// One `row` asks for more `copies` than [`Job::MOST_LABELS`].
    #[error(
        "row {row} asks for {copies} copies, and a run has at most {} labels; check that the \
         column holds copies, and not barcodes",
        Job::MOST_LABELS
    )]
    TooManyCopies { row: u64, copies: u64 },
    /// At `row`, the run has more than [`Job::MOST_LABELS`].
    #[error("at row {row} the run passes its limit of {} labels; split the list", Job::MOST_LABELS)]
    TooManyLabels { row: u64 },
    /// Every row was left out.
    #[error("no row has a label, so nothing was written")]
    NoLabels,
    /// The resolution, module, height or reduction cannot be drawn, or would not scan.
    #[error(transparent)]
    Size(#[from] ArtworkError),
    /// A font for the captions cannot be had, for this reason.
    #[error("{0}")]
    Font(String),
    /// A label is too large to be sent as dots.
    #[error(transparent)]
    TooManyDots(#[from] TooManyDots),
    /// The file could not be written.
    #[error(transparent)]
    Write(#[from] io::Error),
}

impl RunError {
    /// Whether the job must change, and not the list or the output.
    pub fn is_in_job(&self) -> bool {
        use RunError::{Font, NoLabels, TooManyCopies, TooManyLabels, Write};
        match self {
            Self::List(error) => error.is_in_options(),
            own => !matches!(
                own,
                TooManyCopies { .. } | TooManyLabels { .. } | NoLabels | Font(_) | Write(_)
            ),
        }
    }
}

impl Worded for RunError {
    fn write(&self, f: &mut fmt::Formatter<'_>, terms: Terms) -> fmt::Result {
        match self {
            Self::List(error) => error.write(f, terms),
            Self::Pallets(notice) => notice.write(f, terms),
            Self::Column { part, error } => write!(f, "for the {part}, {}", error.worded(terms)),
            Self::Unsure { part, columns } => f.write_str(&question(*part, columns, terms)),
            own => write!(f, "{own}"),
        }
    }
}

fn question(part: Part, columns: &[Place], terms: Terms) -> String {
    let [setting, offer] = [part, Part::Offer].map(|part| terms(Setting::Job(part.key())));
    let (what, more) = match part {
        Part::Price if columns.len() == 1 => ("price that customers pay".into(), String::new()),
        Part::Price => ("price that customers pay".into(), format!(", and any offer with {offer}")),
        _ => (format!("{part} for the bars"), String::new()),
    };
    let columns = Place::listed(columns);
    format!("it is not sure which column has the {what}; choose it with {setting}{more}:{columns}")
}
