//! Why a whole run cannot be made.

use std::{fmt, io};

use eanfont_build::Error::{SizeTooLarge, SizeTooSmall};
use eanfont_list::{Place, Terms, Worded};

use crate::{Job, NeedsDpi, Part, TooManyDots};

/// Why there is no run, or no file of it. It displays as the cause and the remedy.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.worded(|setting| setting.to_string()))]
#[allow(missing_docs, reason = "the variants' fields are named in their descriptions")]
pub enum RunError {
    /// The stock is a roll, and the job has no resolution.
    NeedsDpi(NeedsDpi),
    /// ZPL was asked for with a sheet.
    ZplNeedsRoll,
    /// The start is not between 1 and the `last` place of a page.
    StartOffPage { last: u32 },
    /// The offset is more than [`Job::MOST_OFFSET`].
    GreatOffset,
    /// The copies of each row are none, or more than [`Job::MOST_LABELS`].
    CopiesOutOfRange,
    /// GS1 fields were asked for beside a shop's own codes.
    FieldsNeedNumbers,
    /// The list cannot be read.
    List(eanfont_list::Error),
    /// The column that is named for `part` has an `error`.
    Column { part: Part, error: eanfont_list::Error },
    /// Each of the `columns` is headed as a price, and none as the one that customers pay.
    SeveralPrices { columns: Vec<Place> },
    /// At `row`, which asks for `copies`, the run has more than [`Job::MOST_LABELS`].
    TooManyLabels { row: u64, copies: u64 },
    /// Every row was left out.
    NoLabels,
    /// The resolution, module, height or reduction cannot be drawn.
    Size(eanfont_build::Error),
    /// A font for the captions cannot be had, for this reason.
    Font(String),
    /// A label is too large to be sent as dots.
    TooManyDots(TooManyDots),
    /// The file could not be written.
    Write(io::Error),
}

impl RunError {
    /// Whether the job must change, and not the list or the output.
    pub fn is_in_job(&self) -> bool {
        match self {
            Self::List(error) => error.is_in_options(),
            Self::TooManyLabels { .. } | Self::NoLabels | Self::Font(_) | Self::Write(_) => false,
            Self::NeedsDpi(_)
            | Self::ZplNeedsRoll
            | Self::StartOffPage { .. }
            | Self::GreatOffset
            | Self::CopiesOutOfRange
            | Self::FieldsNeedNumbers
            | Self::Column { .. }
            | Self::SeveralPrices { .. }
            | Self::Size(_)
            | Self::TooManyDots(_) => true,
        }
    }
}

impl Worded for RunError {
    fn write(&self, f: &mut fmt::Formatter<'_>, terms: Terms) -> fmt::Result {
        use fmt::Display;

        let most = Job::MOST_LABELS;
        match self {
            Self::NeedsDpi(error) => error.fmt(f),
            Self::ZplNeedsRoll => f.write_str("ZPL is for a roll of labels; choose one, or write a PDF"),
            Self::StartOffPage { last } => write!(f, "the first label's place on this stock is from 1 to {last}"),
            Self::GreatOffset => write!(f, "an offset is at most {} each way; if more is needed, check the stock and print at actual size", Job::MOST_OFFSET),
            Self::CopiesOutOfRange => write!(f, "copies are from 1 to {most}"),
            Self::TooManyLabels { row, copies } if *copies > u64::from(most) => write!(
                f,
                "row {row} asks for {copies} copies, and a run has at most {most} labels; check that the column holds copies, and not barcodes"
            ),
            Self::TooManyLabels { row, .. } => write!(f, "at row {row} the run passes its limit of {most} labels; split the list"),
            Self::FieldsNeedNumbers => f.write_str("a batch, a date, a count or a weight goes into the bars only beside a product's number or an SSCC; print it as a further line instead"),
            Self::List(error) => error.write(f, terms),
            Self::Column { part, error } => write!(f, "for the {part}, {}", error.worded(terms)),
            Self::SeveralPrices { columns } => {
                let columns = Vec::from_iter(columns.iter().map(ToString::to_string)).join(" or ");
                write!(f, "the price may be in {columns}; choose the one that customers pay")
            }
            Self::NoLabels => f.write_str("no row has a label, so nothing was written"),
            // The builder's remedy is another point size, which labels do not have.
            Self::Size(SizeTooSmall | SizeTooLarge) => f.write_str("the bars are too high to be drawn so finely; lower the height or the resolution"),
            Self::Size(error) => error.fmt(f),
            Self::Font(reason) => f.write_str(reason),
            Self::TooManyDots(error) => error.fmt(f),
            Self::Write(error) => error.fmt(f),
        }
    }
}

// `#[from]` would make each of these a source too, and its words would be told twice.
impl From<eanfont_build::Error> for RunError {
    fn from(error: eanfont_build::Error) -> Self {
        Self::Size(error)
    }
}

impl From<eanfont_list::Error> for RunError {
    fn from(error: eanfont_list::Error) -> Self {
        Self::List(error)
    }
}

impl From<io::Error> for RunError {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}
