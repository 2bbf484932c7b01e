//! Why a whole list is refused.

use std::io;

use eanfont_map::Kind;

use crate::{Pick, Place, Setting};

/// Why a list gives no rows, or cannot be written. Rows count from 1, and columns from 0.
#[derive(Debug, thiserror::Error, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Error {
    /// The source could not be read.
    Read(#[source] io::Error),
    /// The output could not be written.
    Write(#[source] io::Error),
    /// The system's temporary folder is missing or full.
    TemporaryFolder,
    /// The options cannot read any number.
    Settings(eanfont_map::Error),
    /// A prefix for new numbers is not 2 to 11 digits that start with 20 to 29.
    Prefix,
    /// New EAN-13s were asked for among numbers that are read otherwise.
    AssignAmongOthers,
    /// The prefix has too few numbers left for the `needed` products.
    PrefixUsedUp { needed: u64, free: u64 },
    /// The output that would be replaced is the only record of the `number` in its `row`.
    LosesAssigned { row: u64, number: String },
    /// No text encoding has this name.
    UnknownEncoding,

    /// It is packed with gzip.
    Gzip,
    /// It is UTF-32 text.
    #[strum(serialize = "utf-32")]
    Utf32,
    /// It is UTF-16 text without a byte order mark.
    #[strum(serialize = "unmarked-utf-16")]
    UnmarkedUtf16,
    /// It is a PDF.
    Pdf,
    /// It is HTML or XML.
    Markup,
    /// It is neither text nor a workbook.
    Binary,
    /// It is a ZIP archive of something else.
    Archive,
    /// It is a workbook, and the crate was built without `read-workbooks`.
    NoWorkbookReader,
    /// The workbook is damaged.
    Damaged,
    /// The workbook has a password.
    Password,
    /// The workbook has no sheet of cells.
    NoSheets,
    /// A `row` of text is not valid in its `encoding`.
    Undecodable { row: u64, encoding: &'static str },

    /// It has more than [`MOST_BYTES`](crate::MOST_BYTES).
    TooLarge,
    /// A workbook unpacks to too many bytes or cells.
    TooManyCells,
    /// A row of text is too long.
    LongRow { row: u64 },
    /// A row has too many columns.
    WideRow { row: u64 },
    /// A cell is too long for a workbook.
    LongCell { row: u64, column: usize },
    /// There are more `rows` than an output workbook holds.
    TooManyRows { rows: u64 },
    /// There are more `rows` than a workbook with pictures may have.
    TooManyPictures { rows: u64 },
    /// A quotation mark opens a cell, and none closes it.
    OpenQuote { row: u64, column: usize },
    /// A quoted cell runs on over lines that are products of their own.
    SwallowedRows { row: u64, column: usize },

    /// It has no rows.
    #[strum(serialize = "empty-list")]
    Empty,
    /// A sheet was named, but the list is text.
    TextHasNoSheets,
    /// No sheet has this name or place.
    UnknownSheet { pick: Pick, sheets: Vec<Place> },
    /// None of the `sheets` shows product numbers.
    NoSheetFits { sheets: Vec<Place> },
    /// Each of the `sheets` may hold the numbers.
    SeveralSheets { sheets: Vec<Place> },
    /// No column has the name or place that a `setting` gives.
    UnknownColumn { setting: Setting, pick: Pick, columns: Vec<Place> },
    /// Several columns have the name that a `setting` gives.
    SharedHeading { setting: Setting, pick: Pick, columns: Vec<Place> },
    /// None of the `columns` shows product numbers. One may hold codes of a `likely` kind.
    NoColumnFits { columns: Vec<Place>, likely: Option<Kind> },
    /// Only these `columns` hold numbers that pass, and each is hidden, repeats one value, or is
    /// headed as something else.
    OnlyOtherNumbers { columns: Vec<Place> },
    /// Each of the `columns` may hold the numbers.
    SeveralColumns { columns: Vec<Place> },
    /// The `column` that is headed as the numbers is empty.
    EmptyColumn { column: Place },
    /// The add-ons' column is that of the numbers.
    AddOnsInNumbers,
    /// Part of an earlier run's two columns is left, at `column`.
    StaleColumn { column: usize },
    /// The output's `encoding` cannot hold the barcode of a `row`, or some cell.
    Unencodable { encoding: &'static str, row: Option<u64> },
    /// The workbook's font or size does not suit the barcode of a `row`.
    Undrawable {
        row: u64,
        #[source]
        cause: Box<dyn std::error::Error + Send + Sync>,
    },
    /// The barcode of a `row` is too large for a workbook's rows or type.
    TooHigh { row: u64 },
    /// A cell that is to print may stand under another column's heading in this `row`.
    Shifted { row: u64 },
    /// The barcodes and the columns that must print beside them are wider than a page.
    TooWide,
    /// The workbook's font is one for typing, which needs font features.
    TypedFont,
    /// The text was asked for beneath the bars, in a font that cannot draw it.
    FontWithoutText,
}

impl Error {
    /// A name for programs and translations, such as `several-columns`. It never changes.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Settings(error) => error.code(),
            own => own.into(),
        }
    }

    /// Whether the remedy is in the [`Options`](crate::Options) rather than in the list.
    pub const fn is_in_options(&self) -> bool {
        matches!(
            self,
            Self::Settings(_)
                | Self::Prefix
                | Self::AssignAmongOthers
                | Self::UnknownEncoding
                | Self::TextHasNoSheets
                | Self::UnknownSheet { .. }
                | Self::NoSheetFits { .. }
                | Self::SeveralSheets { .. }
                | Self::UnknownColumn { .. }
                | Self::SharedHeading { .. }
                | Self::SeveralColumns { .. }
                | Self::AddOnsInNumbers
                | Self::TypedFont
                | Self::FontWithoutText
        )
    }
}
