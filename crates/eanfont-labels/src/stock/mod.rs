//! Sheets and rolls of labels: the makers' own, and any other grid.

mod catalogue;
mod error;
mod grid;
mod size;

use std::fmt;
use std::str::FromStr;

use eanfont_build::Length;

#[cfg(feature = "text")]
use catalogue::Feed;
use catalogue::{BROTHER, CUTS, Cut, DYMO, ZEBRA};
pub use error::{NeedsDpi, StockError};
pub use grid::Grid;
use size::{parse_size, shown_size};

const A4: [f64; 2] = [210.0, 297.0];
const LETTER: [f64; 2] = [215.9, 279.4];

/// Makers round their sizes, and convert them from inches. In millimetres.
const SIZE_TOLERANCE: f64 = 0.65;

/// What labels are printed on. It parses from a maker's code or from the size of a roll's label.
///
/// ```
/// use eanfont_labels::Stock;
///
/// let sheet: Stock = "avery l7160".parse()?;
/// assert_eq!(sheet.to_string(), "Avery L7160 (21 of 63.5 × 38.1 mm on A4)");
/// assert!("50x30".parse::<Stock>()?.is_roll());
/// # Ok::<(), eanfont_labels::StockError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Stock {
    /// The catalogue's cut, and which of its codes the user knows it by.
    listing: Option<(&'static Cut, &'static str)>,
    is_roll: bool,
    // Each pair is across and down, in millimetres.
    page: [f64; 2],
    label: [f64; 2],
    counts: [u16; 2],
    margins: [f64; 2],
    gaps: [f64; 2],
}

impl Stock {
    /// Every stock that is known by a code.
    pub fn all() -> impl Iterator<Item = Self> {
        CUTS.iter().filter_map(|cut| Some(Self::listed(cut, codes(cut).next()?)))
    }

    /// The known stocks that have a size such as `70x37`, or else every word of `words`: as their
    /// maker, part of a code, a side's length, their paper, or `roll`.
    pub fn search(words: &str) -> Vec<Self> {
        let is_near = |a: f64, b: f64| (a - b).abs() <= SIZE_TOLERANCE;
        let has_size = |stock: &Self, [a, b]: [f64; 2]| {
            let [width, height] = stock.label;
            is_near(width, a) && is_near(height, b) || is_near(width, b) && is_near(height, a)
        };
        let has_word = |stock: &Self, word: &str| {
            let side = word.parse::<Length>().ok().map(Length::mm);
            let is_part = |text: &str| key(text).contains(&key(word));
            parse_size(word).is_some_and(|size| has_size(stock, size))
                || side.is_some_and(|side| stock.label.iter().any(|&own| is_near(own, side)))
                || key(&stock.paper()) == key(word)
                || stock.maker().into_iter().any(is_part)
                || stock.codes().any(|code| is_part(code) && word.len() > 2)
        };
        let words = if parse_size(words).is_some() {
            vec![words]
        } else {
            words.split_whitespace().collect()
        };
        Self::all().filter(|stock| words.iter().all(|word| has_word(stock, word))).collect()
    }

    fn listed(cut: &'static Cut, code: &'static str) -> Self {
        let mut stock = Self::roll(cut.label);
        stock.listing = Some((cut, code));
        if let Some(sheet) = &cut.sheet {
            (stock.page, stock.counts, stock.gaps) =
                (sheet.page, sheet.columns_and_rows, sheet.gaps);
            stock.margins = [0, 1].map(|axis| (stock.page[axis] - stock.span(axis)) / 2.0);
            stock.is_roll = false;
        }
        stock
    }

    fn roll(label: [f64; 2]) -> Self {
        let (margins, gaps) = ([0.0; 2], [0.0; 2]);
        Self { listing: None, is_roll: true, page: label, label, counts: [1, 1], margins, gaps }
    }

    /// From the first label's near edge to the last one's far edge.
    fn span(&self, axis: usize) -> f64 {
        f64::from(self.counts[axis]) * (self.label[axis] + self.gaps[axis]) - self.gaps[axis]
    }

    /// Who makes it, if it is a known stock.
    pub fn maker(&self) -> Option<&'static str> {
        self.listing.map(|(cut, _)| cut.maker)
    }

    /// The code that parses as this stock, if it is a known one.
    pub fn code(&self) -> Option<&'static str> {
        self.listing.map(|(_, code)| code)
    }

    /// All the codes under which its maker sells this cut.
    pub fn codes(&self) -> impl Iterator<Item = &'static str> {
        self.listing.into_iter().flat_map(|(cut, _)| codes(cut))
    }

    /// Whether it feeds through a label printer, whose resolution must then be known.
    pub fn is_roll(&self) -> bool {
        self.is_roll
    }

    /// Refuses a roll without its printer's resolution.
    pub fn check_dpi(&self, dpi: Option<u16>) -> Result<(), NeedsDpi> {
        match self.maker() {
            _ if !self.is_roll || dpi.is_some() => Ok(()),
            Some(DYMO | BROTHER) => Err(NeedsDpi { usual: &[300] }),
            _ => Err(NeedsDpi { usual: &[203, 300] }),
        }
    }

    /// The known stocks that its printer would take. The same maker's come first, and among those
    /// the least that are no smaller each way.
    #[cfg(feature = "labels")]
    pub(crate) fn alternatives(&self) -> Vec<Self> {
        let is_known_paper = Self::all().any(|known| known.paper() == self.paper());
        let suits = |other: &Self| {
            if is_known_paper { other.paper() == self.paper() } else { !other.is_roll }
        };
        let mut stocks: Vec<_> = Self::all().filter(suits).collect();
        stocks.sort_by_key(|other| {
            let is_smaller =
                (0..2).any(|axis| other.label[axis] + SIZE_TOLERANCE < self.label[axis]);
            let is_foreign = other.maker() != self.maker().or(Some(ZEBRA));
            (is_foreign, is_smaller, (other.label[0] * other.label[1]) as u32)
        });
        stocks
    }

    /// How near its printer reaches to a page's sides, and to its top and foot, in millimetres.
    #[cfg(feature = "text")]
    pub(crate) fn unprintable(&self) -> [f64; 2] {
        match self.feed() {
            Some(&Feed { is_lengthwise: true, sides, ends }) => [ends, sides],
            Some(&Feed { sides, ends, .. }) => [sides, ends],
            None if self.is_roll => [0.0; 2],
            // Office printers keep a sixth of an inch.
            None => [4.25; 2],
        }
    }

    /// Whether it is a roll on which a page's width lies along the roll.
    #[cfg(feature = "labels")]
    pub(crate) fn feeds_lengthwise(&self) -> bool {
        self.feed().is_some_and(|feed| feed.is_lengthwise)
    }

    #[cfg(feature = "text")]
    fn feed(&self) -> Option<&'static Feed> {
        self.listing.and_then(|(cut, _)| cut.feed.as_ref())
    }

    /// `A4`, `Letter`, `roll`, or the size of another sheet.
    pub fn paper(&self) -> String {
        match self.page {
            _ if self.is_roll => "roll".into(),
            A4 => "A4".into(),
            LETTER => "Letter".into(),
            page => shown_size(page),
        }
    }

    /// A page's width and height in millimetres.
    pub fn page_size(&self) -> [f64; 2] {
        self.page
    }

    /// A label's width and height in millimetres.
    pub fn label_size(&self) -> [f64; 2] {
        self.label
    }

    /// How many labels stand across a page, and how many down.
    pub fn columns_and_rows(&self) -> [u16; 2] {
        self.counts
    }

    /// How many labels a page has.
    pub fn labels_per_page(&self) -> u32 {
        u32::from(self.counts[0]) * u32::from(self.counts[1])
    }

    /// Where a label's top left corner is on its page, in millimetres. Places count from 0, along
    /// the rows.
    pub fn corner(&self, place: u32) -> [f64; 2] {
        let [columns, rows] = self.counts.map(u32::from);
        let steps = [place % columns, place / columns % rows];
        [0, 1].map(|axis| {
            self.margins[axis] + f64::from(steps[axis]) * (self.label[axis] + self.gaps[axis])
        })
    }
}

/// Avery L7160, the commonest A4 sheet.
impl Default for Stock {
    fn default() -> Self {
        Self::all().next().expect("the catalogue is not empty")
    }
}

fn codes(cut: &Cut) -> impl Iterator<Item = &'static str> + use<> {
    cut.codes.split(' ')
}

/// A code without what people spell in different ways.
fn key(text: &str) -> String {
    text.to_lowercase().replace(|c: char| !c.is_alphanumeric() && c != '.', "")
}

impl FromStr for Stock {
    type Err = StockError;

    fn from_str(text: &str) -> Result<Self, StockError> {
        if let Some(label) = parse_size(text) {
            let stock = Self::roll(label).checked().map_err(|error| match error {
                StockError::LabelSize if label.iter().all(|&side| side < 9.0) => StockError::Inches,
                error => error,
            })?;
            let is_same = |known: &Self| known.code().and_then(parse_size) == Some(label);
            return Ok(Self::all().find(is_same).unwrap_or(stock));
        }
        // A pack's code may end in its count of sheets, as in L7160-100.
        let pack = text.rsplit_once('-').filter(|(_, count)| count.len() <= 3);
        let wanted = [key(text), key(pack.map_or(text, |(code, _)| code))];
        let names = |cut: &Cut, code: &str| {
            let mut makers = cut.maker.split(' ').chain([cut.maker, ""]);
            makers.any(|maker| wanted.contains(&(key(maker) + &key(code))))
        };
        let listed = |cut| Some(Self::listed(cut, codes(cut).find(|code| names(cut, code))?));
        CUTS.iter().find_map(listed).ok_or(StockError::Unknown)
    }
}

impl fmt::Display for Stock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (count, size) = (self.labels_per_page(), shown_size(self.label));
        let shape = match (self.is_roll, count) {
            (true, 1) => format!("a roll of {size}"),
            (true, _) => format!("a roll with rows of {count} of {size}"),
            (false, _) => format!("{count} of {size} on {}", self.paper()),
        };
        match self.listing {
            Some((cut, code)) if cut.maker != ZEBRA => {
                write!(f, "{} {code} ({shape})", cut.maker)
            }
            Some((_, code)) if !code.ends_with(char::is_numeric) || code.starts_with('A') => {
                write!(f, "{code} ({shape})")
            }
            _ => f.write_str(&shape),
        }
    }
}
