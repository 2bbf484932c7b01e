//! From symbols and captions to pages, and from pages to files.
//!
//! ```
//! use eanfont_build::{Design, Preset};
//! use eanfont_labels::Page;
//! use eanfont_map::Reader;
//!
//! let symbol = Reader::default().read("4006381333931")?.symbol;
//! let drawing = Design::new(&Preset::Ean.into())?.draw(symbol)?;
//! let mut page = Page::new(50.0, 30.0, None);
//! page.drawing(&drawing, 6.0, 1.0);
//! assert!(page.svg("A label").contains("width=\"50mm\""));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An [`Artist`] makes one symbol into a file of its own, and a [`Proof`] is a test print.
//!
//! A [`Page`] is a list of drawings, lines of text and rules. What needs a large dependency is a
//! feature, and both are on by default:
//!
//! | Feature | Gives |
//! |---|---|
//! | none | [`Artist`], [`Page::svg`], [`Page::eps`], [`Bitmap::png`], and [`Pdf`], which writes any number of pages in little memory |
//! | `text` | [`Fonts`], which sets a [`Line`] of text, and [`Proof`]; 1.3 MB of built-in fonts |
//! | `labels` | [`Job`], [`Products`] and [`Run`]: from a list to labels; and [`Album`], to pictures |
//! | `pdf`, `png`, `book` | Nothing more: [`Pdf`], [`Bitmap::png`], [`Artwork::book`] and [`with_price`] are always there |
//!
//! Labels go from a list and a [`Job`] through [`Products`] to a [`Run`], which has the pages and a
//! [`Report`].
//!
//! ```
//! # #[cfg(feature = "labels")] {
//! use eanfont_labels::{Fonts, Job, LabelFormat, Products, Run};
//! use eanfont_list::List;
//!
//! let job = Job::from_toml("version = 1\nstock = '50x30'\ndpi = 203\ncopies = 2")?;
//! let rows = [["EAN", "Name", "Price"], ["4006381333931", "Pen", "€1.20"]];
//! let products = Products::read(&mut List::from_rows(rows, &job.list_options())?, &job)?;
//! let run = Run::new(products, Fonts::new(), |_| {})?;
//! assert_eq!(run.report().to_string(), "2 labels for 1 row; 0 left out, 0 shortened");
//!
//! let mut zpl = Vec::new();
//! run.write(LabelFormat::Zpl, &mut zpl, |_| {})?;
//! assert!(zpl.ends_with(b"^PQ2\n^XZ\n"));
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The crate does no I/O. `artwork/`, `run/` and `proof/` are its three jobs. Each fills a `page`,
//! with captions from `text/` and on paper from `stock/`, and `output/` writes that as a file.

#![forbid(unsafe_code)]

mod artwork;
mod output;
mod page;
#[cfg(feature = "text")]
mod proof;
#[cfg(feature = "labels")]
mod run;
mod stock;
#[cfg(feature = "text")]
mod symbology;
#[cfg(feature = "text")]
mod text;
mod turn;
mod units;
#[cfg(feature = "labels")]
mod wording;

#[cfg(feature = "labels")]
pub use artwork::album::{Album, AlbumReport};
pub use artwork::{
    Artist, Artwork, ArtworkError, ArtworkWarning, FileNames, Picture, PictureFormat,
};
pub use eanfont_map::{PriceError, with_price};
pub use output::{Bitmap, Ink, Pdf, TooManyDots, is_sealed, sealed, sealed_png};
pub use page::Page;
#[cfg(feature = "text")]
pub use proof::{PrintedProof, Proof, ProofError, ProofSample, SampleFont};
#[cfg(feature = "labels")]
pub use run::{
    Run,
    error::RunError,
    job::{ColumnChoice, Job, JobFileError, LabelFormat, NotAnOffset, Offset},
    products::{CellError, Part, Products},
    report::{ColumnReport, Hint, Report, RowEvent, RowReport, SymbolReport},
};
pub use stock::{Grid, NeedsDpi, Stock, StockError};
#[cfg(feature = "text")]
pub use text::{FontError, Fonts, Line, Weight};
pub use turn::{NotATurn, Turn};
