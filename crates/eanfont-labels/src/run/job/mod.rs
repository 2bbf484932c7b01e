//! Everything about a run of labels but its list.

mod file;
mod list_keys;
mod values;

use eanfont_build::{Design, Length, Preset, Size, Spec};
use eanfont_list::Options;
use eanfont_map::{Kind, Syntax};
pub use file::JobFileError;
use serde::{Deserialize, Serialize};
use values::texts;
pub use values::{ColumnChoice, NotAnOffset, Offset};

use crate::{ArtworkError, RunError, Stock, Turn};

/// Four A6 labels on an A4 sheet.
const LOGISTIC_STOCK: &str = "3483";

/// What a run can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelFormat {
    /// For any printer.
    Pdf,
    /// For Zebra's label printers, and others that take their language.
    Zpl,
}

/// What to print on which stock. It is kept as a small TOML file, whose keys are these fields with
/// hyphens.
///
/// ```
/// use eanfont_labels::Job;
///
/// let mut job = Job::from_toml("version = 1\nstock = '50x30'\ndpi = 203")?;
/// job.copies = Some(2);
/// assert_eq!(Job::from_toml(&job.to_toml())?, job);
/// # Ok::<(), eanfont_labels::JobFileError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Job {
    /// What the labels are printed on. See [`stock`](Self::stock()) for the default.
    pub stock: Option<Stock>,
    /// The printer's resolution, at which every bar is whole dots. A roll needs it.
    pub dpi: Option<u16>,
    /// The place of the first label on its sheet, from 1 along the rows.
    pub start: Option<u32>,
    /// Moves everything on the page.
    pub offset: Offset,
    /// Turns what is on each sticker. The stickers and the offset stay as they are.
    pub turn: Turn,
    /// Whether each sticker's edge is drawn, for a trial on plain paper.
    pub outline: bool,

    /// The product's name. A named one may be a pattern with columns in braces: `{Brand} {Name}`.
    pub name: ColumnChoice,
    /// The price, printed as it looks in the sheet.
    pub price: ColumnChoice,
    /// The column with the price to pay now. Where that is filled, the regular one is struck through.
    #[serde(deserialize_with = "values::text")]
    pub offer: Option<String>,
    /// A sign or a code for prices that are bare numbers.
    pub currency: Option<String>,
    /// Columns for further lines, each by its heading or its place from 1, or patterns of them.
    #[serde(deserialize_with = "texts")]
    pub text: Vec<String>,
    /// Fonts for letters that the built-in one lacks, each a family or a file. Whoever runs the job
    /// finds them, and adds them to the [`Fonts`](crate::Fonts).
    #[serde(deserialize_with = "texts")]
    pub font: Vec<String>,

    /// How many labels each row gets. With a column of copies, it multiplies them.
    pub copies: Option<u32>,
    /// The column with each row's copies. It is never chosen by its heading alone.
    #[serde(deserialize_with = "values::text")]
    pub copies_column: Option<String>,

    /// The width of the narrowest bar or a magnification, in place of the largest that fits.
    #[serde(with = "values::module")]
    pub module: Option<Size>,
    /// The height of the bars, in place of the greatest that fits.
    pub height: Option<Length>,
    /// What every bar loses, to make up for ink that spreads.
    pub reduction: Option<Length>,

    /// The 2D symbol that stands beside each EAN or UPC: one of [`Kind::BESIDE`].
    #[serde(with = "values::kind")]
    pub beside: Option<Kind>,

    /// Whether each product's number gets the fields below: in its 2D symbol if it has one, and else
    /// as a GS1-128. Naming a column for one of them says so too.
    pub gs1: bool,
    /// For a pallet, the number of the cartons or items on it: GS1's field 02.
    pub content: ColumnChoice,
    /// How many there are on a pallet (37) or in a carton of variable measure (30).
    pub count: ColumnChoice,
    /// The batch or lot (10).
    pub batch: ColumnChoice,
    /// The serial number (21).
    pub serial: ColumnChoice,
    /// The expiry or use-by date (17).
    pub expiry: ColumnChoice,
    /// The best-before date (15).
    pub best_before: ColumnChoice,
    /// A pallet's gross weight (330n, 340n), or the net weight of goods of variable measure (310n, 320n).
    pub weight: ColumnChoice,

    /// How to read the list. A file keeps those options that the command `labels` has, by its names.
    #[serde(flatten, with = "list_keys")]
    pub list: Options,
}

impl Job {
    /// The most labels in a run, copies included.
    pub const MOST_LABELS: u32 = 200_000;

    /// The greatest offset each way.
    pub const MOST_OFFSET: Length = Length::from_mm(20.0);

    /// The job's stock. Without one it is A4 paper: four A6 labels for GS1 data, and otherwise
    /// Avery L7160.
    pub fn stock(&self) -> Stock {
        let logistic = || LOGISTIC_STOCK.parse().ok().filter(|_| self.is_gs1());
        self.stock.clone().or_else(logistic).unwrap_or_default()
    }

    /// The job to save for other lists. A half-used sheet, and the word that the suspect rows were
    /// checked, are true of one run alone.
    #[must_use]
    pub fn for_later(&self) -> Self {
        let mut job = Self { start: None, ..self.clone() };
        job.list.with_suspects = false;
        job
    }

    /// How its list is to be opened.
    pub fn list_options(&self) -> Options {
        let mut options = self.list.clone();
        // Where the other fields come from columns, the first is a plain product number.
        if options.kind.syntax() == Syntax::Gs1 && self.builds_gs1() {
            options.kind = Kind::Auto;
        }
        options.repeats = self.is_for_pallets();
        options
    }

    /// Whether it prints GS1-128.
    pub fn is_gs1(&self) -> bool {
        self.kind_in_2d().is_none() && (self.list.kind.syntax() == Syntax::Gs1 || self.builds_gs1())
    }

    /// The kind of the 2D symbol that holds each product's fields, if one does.
    pub(crate) fn kind_in_2d(&self) -> Option<Kind> {
        self.beside.or(Some(self.list.kind).filter(|kind| Kind::BESIDE.contains(kind)))
    }

    pub(crate) fn is_for_pallets(&self) -> bool {
        self.list.kind.syntax() == Syntax::Sscc
    }

    /// Whether it takes GS1 fields from columns.
    pub(crate) fn builds_gs1(&self) -> bool {
        let fields = [
            &self.content,
            &self.count,
            &self.batch,
            &self.serial,
            &self.expiry,
            &self.best_before,
            &self.weight,
        ];
        let is_named = |choice: &&ColumnChoice| matches!(choice, ColumnChoice::Named(_));
        self.gs1 || self.is_for_pallets() || fields.iter().any(is_named)
    }

    /// Finds the faults that need no list, so that they can be told before one is read.
    pub fn check(&self, format: LabelFormat) -> Result<(), RunError> {
        let stock = self.stock();
        if format == LabelFormat::Zpl && !stock.is_roll() {
            return Err(RunError::ZplNeedsRoll);
        }
        let has_codes = self.list.kind.syntax() == Syntax::Text || self.list.else_code.is_some();
        if (self.is_gs1() || self.builds_gs1()) && has_codes {
            return Err(RunError::FieldsNeedNumbers);
        }
        if self
            .beside
            .is_some_and(|kind| !self.list.kind.takes_beside() || !Kind::BESIDE.contains(&kind))
        {
            return Err(ArtworkError::from(eanfont_build::Error::NotBeside).into());
        }
        if self.height.is_some() && self.list.kind.symbology().is_2d() {
            return Err(ArtworkError::NotIn2d.into());
        }
        if self.list.domain.is_some() && self.kind_in_2d() != Some(Kind::DigitalLink) {
            return Err(RunError::DomainNeedsLink);
        }
        stock.check_dpi(self.dpi)?;
        if self.start.is_some_and(|start| !(1..=stock.labels_per_page()).contains(&start)) {
            return Err(RunError::StartOffPage { last: stock.labels_per_page() });
        }
        if !self.offset_mm().iter().all(|mm| mm.abs() <= Self::MOST_OFFSET.mm()) {
            return Err(RunError::GreatOffset);
        }
        if self.copies.is_some_and(|copies| !(1..=Self::MOST_LABELS).contains(&copies)) {
            return Err(RunError::CopiesOutOfRange);
        }
        let mut spec =
            Spec::from(if self.list.kind.symbology().is_2d() { Preset::TwoD } else { Preset::Ean });
        spec.dpi = self.dpi;
        let sized = self.module.map_or(Ok(()), |module| spec.set_size(module));
        sized.and_then(|()| Design::new(&spec)).map_err(ArtworkError::from)?;
        Ok(())
    }

    pub(crate) fn offset_mm(&self) -> [f64; 2] {
        [self.offset.right.mm(), self.offset.down.mm()]
    }

    /// From 0.
    pub(crate) fn first_place(&self) -> u32 {
        self.start.map_or(0, |start| start.saturating_sub(1))
    }
}
