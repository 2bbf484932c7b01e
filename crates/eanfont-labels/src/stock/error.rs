//! Why a stock cannot be used.

use thiserror::Error;

use super::grid::SIDES;

/// Why a text or a grid is no stock.
#[derive(Clone, Debug, PartialEq, Error)]
#[allow(missing_docs, reason = "the variants' fields are named in their descriptions")]
pub enum StockError {
    /// Neither a known code nor a size.
    #[error(
        "no such stock; give a maker's code such as L7160 or 5160, or the size of a roll's label \
         such as 50x30"
    )]
    Unknown,
    /// A size so small that it must be in inches.
    #[error("sizes are in millimetres; for inches write it as 4x6in")]
    Inches,
    /// A label that is too small or too large.
    #[error("a label's size is written as 63.5x38.1, each side {} to {} mm", SIDES.start(), SIDES.end())]
    LabelSize,
    /// A page that is neither a known paper nor a size within the limits.
    #[error("a page is A4, A5, A6, Letter or a size such as 210x297, up to {} mm", SIDES.end())]
    PageSize,
    /// No columns or rows, or a margin or gap below zero.
    #[error("a grid needs at least one column and one row, and no margin or gap below 0")]
    BelowZero,
    /// The labels `reach` past the side of the `page`, both in millimetres. They are too wide if it
    /// `is_across`, and otherwise too high.
    #[error(
        "the {} take {reach:.1} mm, but the page is {page:.1} mm {}; check their number, the \
         margin and the gap",
        if *is_across { "columns" } else { "rows" },
        if *is_across { "wide" } else { "high" }
    )]
    PastPage { is_across: bool, reach: f64, page: f64 },
}

/// The stock is a roll, and its printer's resolution is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
#[error(
    "a roll needs its printer's resolution, so that every bar is whole dots; it is usually {} dpi",
    Vec::from_iter(usual.iter().map(u16::to_string)).join(" or ")
)]
pub struct NeedsDpi {
    /// The resolutions of the printers that usually take this roll.
    pub usual: &'static [u16],
}
