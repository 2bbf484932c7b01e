//! A stock that its user measured.

use std::ops::RangeInclusive;

use eanfont_build::Length;
use serde::{Deserialize, Serialize};

use super::{A4, LETTER, Stock, StockError, parse_size};

/// What a label's or a page's side may be, in millimetres.
pub(super) const SIDES: RangeInclusive<f64> = 8.0..=1000.0;

/// Measurements that were rounded may add up to a little more than the page. In millimetres.
const OVERHANG: f64 = 0.5;

/// The measurements of any sheet or roll, from which a [`Stock`] is made.
///
/// ```
/// use eanfont_labels::{Grid, Stock};
///
/// let mut grid = Grid::default();
/// (grid.page, grid.label) = (Some("A4".into()), "60x40".into());
/// (grid.columns, grid.rows) = (Some(3), Some(7));
/// assert_eq!(Stock::try_from(grid)?.corner(0), [15.0, 8.5]);
/// # Ok::<(), eanfont_labels::StockError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Grid {
    /// A sheet's paper: `A4`, `A5`, `A6`, `Letter` or a size. A roll has none.
    pub page: Option<String>,
    /// A label's size, such as `63.5x38.1` or `4x2in`.
    pub label: String,
    /// How many labels stand across; one unless it is given.
    pub columns: Option<u16>,
    /// How many labels stand down; one unless it is given.
    pub rows: Option<u16>,
    /// From the page's left edge to the first label. Without it the columns are centred.
    pub left: Option<Length>,
    /// From the page's top edge to the first label. Without it the rows are centred.
    pub top: Option<Length>,
    /// The space between two columns.
    pub column_gap: Option<Length>,
    /// The space between two rows.
    pub row_gap: Option<Length>,
}

fn paper(name: &str) -> Option<[f64; 2]> {
    match name.trim().to_lowercase().as_str() {
        "a4" => Some(A4),
        "a5" => Some([148.0, 210.0]),
        "a6" => Some([105.0, 148.0]),
        "letter" => Some(LETTER),
        size => parse_size(size),
    }
}

impl TryFrom<Grid> for Stock {
    type Error = StockError;

    fn try_from(grid: Grid) -> Result<Self, StockError> {
        let mut stock = Self::roll(parse_size(&grid.label).ok_or(StockError::LabelSize)?);
        stock.counts = [grid.columns, grid.rows].map(|count| count.unwrap_or(1));
        stock.gaps = [grid.column_gap, grid.row_gap].map(|gap| gap.map_or(0.0, Length::mm));
        stock.is_roll = grid.page.is_none();
        let page = grid.page.map(|name| paper(&name).ok_or(StockError::PageSize)).transpose()?;
        for (axis, margin) in [grid.left, grid.top].into_iter().enumerate() {
            let (span, margin) = (stock.span(axis), margin.map(Length::mm));
            let side = page.map_or(span + 2.0 * margin.unwrap_or(0.0), |page| page[axis]);
            stock.page[axis] = side;
            stock.margins[axis] = margin.unwrap_or((side - span).max(0.0) / 2.0);
        }
        stock.checked()
    }
}

impl From<&Stock> for Grid {
    fn from(stock: &Stock) -> Self {
        let size = |[width, height]: [f64; 2]| format!("{width}x{height}");
        let page =
            if [A4, LETTER].contains(&stock.page) { stock.paper() } else { size(stock.page) };
        let [columns, rows] = stock.counts.map(Some);
        let [left, top] = stock.margins.map(|mm| Some(Length::from_mm(mm)));
        let [column_gap, row_gap] = stock.gaps.map(|mm| Some(Length::from_mm(mm)));
        let (page, label) = ((!stock.is_roll).then_some(page), size(stock.label));
        Self { page, label, columns, rows, left, top, column_gap, row_gap }
    }
}

impl Stock {
    pub(super) fn checked(self) -> Result<Self, StockError> {
        if !self.label.iter().all(|side| SIDES.contains(side)) {
            return Err(StockError::LabelSize);
        }
        if self.counts.contains(&0) || !self.margins.iter().chain(&self.gaps).all(|&mm| mm >= 0.0) {
            return Err(StockError::BelowZero);
        }
        if !self.page.iter().all(|side| SIDES.contains(side)) {
            return Err(StockError::PageSize);
        }
        for axis in [0, 1] {
            let (reach, page) = (self.margins[axis] + self.span(axis), self.page[axis]);
            if reach > page + OVERHANG {
                return Err(StockError::PastPage { is_across: axis == 0, reach, page });
            }
        }
        Ok(self)
    }

    /// The text that parses as this stock, unless only a [`Grid`] can describe it.
    pub fn name(&self) -> Option<String> {
        let size = || format!("{}x{}", self.label[0], self.label[1]);
        self.code().map(String::from).or_else(|| (*self == Self::roll(self.label)).then(size))
    }
}
