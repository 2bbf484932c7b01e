//! What becomes of a row, and what else a run has to say.

use eanfont_map::{Advice, CheckDigit, Kind, Symbol, Text, Warning};

use crate::Place;
use crate::row::group::Group;

/// What becomes of a row.
#[derive(Clone, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "one value serves all rows")]
pub enum Outcome {
    /// An empty row, a title or a comment.
    Other,
    /// The row of headings.
    Header,
    /// A product without a number.
    Blank,
    /// A product with a barcode.
    Encoded(Encoded),
    /// A product whose number gives no barcode.
    Refused(Refusal),
}

impl Outcome {
    /// What a doubtful number may be, each as the text that settles it when it is put in the row's
    /// cell. With its kind before it, a number is not judged by the rest of its column.
    pub fn corrections(&self) -> Vec<String> {
        let readings = match self {
            Self::Refused(Refusal::Number(advice)) => {
                advice.remedies.iter().map(|remedy| &remedy.symbol).collect()
            }
            Self::Refused(Refusal::Misspelled { likely, .. }) => vec![likely],
            Self::Refused(Refusal::TwoReadings { first, second }) => vec![first, second],
            Self::Refused(Refusal::Suspect { caution, barcode }) => caution.readings(barcode),
            Self::Encoded(Encoded { caution: Some(caution), barcode, .. }) => {
                caution.readings(barcode)
            }
            Self::Refused(_) | Self::Encoded(_) | Self::Other | Self::Header | Self::Blank => {
                Vec::new()
            }
        };
        let numbers = readings.into_iter().filter(|symbol| symbol.number().is_some());
        numbers.map(|symbol| format!("{} {symbol}", symbol.kind())).collect()
    }
}

/// A row's barcode, and what it took to get it.
#[derive(Clone, Debug, PartialEq)]
pub struct Encoded {
    pub(crate) barcode: Symbol,
    pub(crate) text: Text,
    pub(crate) caution: Option<Caution>,
    pub(crate) repair: Option<Repair>,
    pub(crate) repeats: Option<u64>,
    pub(crate) origin: Origin,
}

/// Where a row's number comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    List,
    ThisRun,
    EarlierRun,
}

impl Encoded {
    /// What is to be printed.
    pub fn barcode(&self) -> &Symbol {
        &self.barcode
    }

    /// The text that draws it, in the scheme that was asked for.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Why it is suspect. Such a row has a barcode only [if that is asked for](crate::Options::with_suspects).
    pub fn caution(&self) -> Option<&Caution> {
        self.caution.as_ref()
    }

    /// What was done to the cell's text. Of several repairs, this is the first in [`Repair`]'s order.
    pub fn repair(&self) -> Option<Repair> {
        self.repair
    }

    /// Whether its number is an in-store one that this run gave it.
    pub fn is_assigned(&self) -> bool {
        self.origin == Origin::ThisRun
    }

    /// The first row with the same product, if repeats were looked for.
    pub fn repeats(&self) -> Option<u64> {
        self.repeats
    }

    #[inline]
    pub(crate) fn has_note(&self) -> bool {
        self.caution.is_some()
            || self.repair.is_some()
            || self.repeats.is_some()
            || self.origin != Origin::List
    }
}

/// What was done to a cell's text to read it. The greater changes come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Repair {
    /// It got its check digit.
    CheckDigitAdded,
    /// This many zeros were put back in front.
    ZerosRestored(usize),
    /// Its add-on got zeros back in front.
    AddOnZerosRestored,
    /// Alone it would have been refused or read otherwise.
    ReadLikeOthers,
    /// Spaces, hyphens or a label were dropped.
    Tidied,
}

/// Why a barcode may be another product's.
#[derive(Clone, Debug, PartialEq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Caution {
    /// The cell by itself may not be what was meant.
    Warning(Warning),
    /// Its length is rare, and most rows have more `digits`. It was read as a `kind`.
    Shorter { digits: usize, kind: Kind },
    /// Its length is rare, and with a digit less, or without its end, it is this `other` number of
    /// a commoner length.
    Longer { other: Symbol, kind: Kind },
    /// Zeros were put back in front, but too few other rows lost theirs to rule out luck.
    FewLostZeros,
    /// It got a check digit as asked, though most rows have theirs.
    OthersComplete,
    /// It got a check digit as asked, though most numbers of its length seem to have one.
    SeemsComplete,
    /// It is read as asked, though the column fits this other kind better.
    LikelierKind(Kind),
    /// Most numbers of its length fail, but they are too few to prove anything.
    AmongFailures,
    /// It is a few digits behind many zeros, as a till stores its own short codes.
    Padded,
    /// It ends in zeros, as a number does that a spreadsheet has rounded.
    Round,
    /// The row has more cells than the table, so they may have shifted.
    #[strum(serialize = "extra-cells")]
    WideRow,
    /// The row has fewer cells than the table, so they may have shifted.
    #[strum(serialize = "missing-cells")]
    NarrowRow,
    /// An earlier run's note says that the row's cells may have shifted.
    NotedEarlier,
    /// A quoted cell runs on over lines that look like rows.
    SpansRows,
    /// Its line starts as a comment does, and any text passes as a code.
    MayBeComment,
    /// Its add-on is in a column that holds prices.
    PriceAsAddOn,
}

/// Why a row gets no barcode.
#[derive(Clone, Debug, PartialEq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Refusal {
    /// It is valid as `barcode`, but the `caution` says why that may not be what was meant.
    Suspect { caution: Caution, barcode: Box<Symbol> },
    /// The number's own error. Any of its remedies would read it, and spoil no other row.
    Number(Advice),
    /// The number's own `error`. It is `likely` under other settings, which would spoil other rows.
    Misspelled { error: eanfont_map::Error, likely: Symbol },
    /// It is valid as both of these.
    TwoReadings { first: Symbol, second: Symbol },
    /// No number like it is trusted in this column.
    Distrusted(Distrust),
    /// It is all zeros.
    Placeholder,
    /// It is the in-store number that another `row` [was given](crate::Known::assigned).
    GivenOut { row: u64 },
    /// It is words.
    Words,
    /// It is a formula that was saved without a result.
    Uncomputed,
    /// A spreadsheet has kept a code as a number or a date, and lost some of it.
    LostPrecision,
    /// The row has more cells than the table, so its number may be another column's.
    Shifted,
    /// An earlier run refused it for that, and its note is still there.
    NotedEarlier,
    /// The fault is in the add-on column.
    AddOn(eanfont_map::Error),
    /// That column has a price that no add-on states.
    Price(eanfont_map::PriceError),
}

/// Why none of some numbers in a column is trusted, not even those that pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Distrust {
    pub(crate) group: Group,
    pub(crate) rows: u64,
    pub(crate) failed: u64,
    /// The likely reason.
    pub suspicion: Suspicion,
}

/// The likely reason why most numbers of one length fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suspicion {
    /// They need these settings.
    Settings(Kind, CheckDigit),
    /// A spreadsheet has rounded them.
    Rounded,
    /// They are a shop's own short codes.
    ShortCodes,
    /// Nothing explains it.
    Unknown,
}

/// Something about the whole list or its output that its user should know.
#[derive(Clone, Debug, PartialEq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Notice {
    /// The workbook has more sheets than the one that was read.
    OtherSheets,
    /// The text does not state its encoding, and was taken for this one.
    GuessedEncoding(&'static str),
    /// A spreadsheet has rounded this column's numbers, so another was read.
    PassedOverRounded(Place),
    /// This column is headed as product numbers but is empty, so another that is headed so was read.
    PassedOverEmpty(Place),
    /// This column holds pallets' numbers, and the products' own were read.
    Pallets(Place),
    /// This column has the same number beside different products.
    OneNumber(Place),
    /// The number of formulas that were saved without a result, and read as empty.
    #[strum(serialize = "uncomputed-formulas")]
    Uncomputed(u64),
    /// Most rows have more cells than the header.
    ShortHeader,
    /// The two columns of an earlier run were written anew.
    Rewritten,
    /// Text cannot hide cells, so this many rows, columns and single values that the sheet hides are left out.
    HiddenLeftOut(u64, u64, u64),
    /// This many cells of text would be formulas to a spreadsheet, and got an apostrophe in front.
    FormulasGuarded(u64),
    /// The output is UTF-8 without a mark that says so, and some barcodes have accented letters.
    Accents,
    /// Which of the list's columns a workbook prints.
    PrintArea {
        /// These print beside the barcodes.
        printed: Vec<Place>,
        /// These are in closed groups.
        folded: Vec<Place>,
    },
    /// No price prints, since it is not sure which of these columns the customers pay.
    NoPrice(Vec<Place>),
    /// No price prints, since that of this row may stand in another column.
    Shifted(u64),
    /// The numbers' heading stands twice, so it is not sure which table the other columns are of.
    TwoTables,
    /// The output needs these shipped fonts.
    Fonts(Vec<Typeface>),
    /// The output needs this font, which was made to order.
    OrderedFont(Vec<Typeface>),
    /// The barcodes are pictures of what these fonts draw.
    Pictures(Vec<Typeface>),
    /// The barcodes' size leaves their standard.
    #[cfg(feature = "write-workbooks")]
    Size(eanfont_build::Warning),
}

/// A font that barcodes are set in.
#[derive(Clone, Debug, PartialEq)]
pub struct Typeface {
    /// Its name in font menus.
    pub family: String,
    /// Its least and its greatest size.
    pub points: [f64; 2],
}

impl Repair {
    /// A name for programs and translations. It never changes.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}

impl Caution {
    /// The numbers that a row which was read as `own` may be, where the doubt is about its number.
    fn readings<'a>(&'a self, own: &'a Symbol) -> Vec<&'a Symbol> {
        match self {
            Self::Longer { other, .. } => vec![own, other],
            Self::Warning(_)
            | Self::Shorter { .. }
            | Self::FewLostZeros
            | Self::AmongFailures
            | Self::Padded
            | Self::Round
            | Self::LikelierKind(_) => vec![own],
            Self::OthersComplete
            | Self::SeemsComplete
            | Self::WideRow
            | Self::NarrowRow
            | Self::NotedEarlier
            | Self::SpansRows
            | Self::MayBeComment
            | Self::PriceAsAddOn => Vec::new(),
        }
    }

    /// A name for programs and translations. It never changes.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Warning(warning) => warning.code(),
            own => own.into(),
        }
    }
}

impl Refusal {
    /// A name for programs and translations. It never changes.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Suspect { caution, .. } => caution.code(),
            Self::Number(Advice { error, .. }) | Self::Misspelled { error, .. } => error.code(),
            own => own.into(),
        }
    }
}

impl From<eanfont_map::Error> for Refusal {
    fn from(error: eanfont_map::Error) -> Self {
        Self::Number(error.into())
    }
}

impl Notice {
    /// A name for programs and translations. It never changes.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}
