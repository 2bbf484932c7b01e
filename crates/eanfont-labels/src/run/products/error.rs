//! Why a cell leaves its row out.

use eanfont_list::ValueError;

/// Why a cell cannot be used. It displays as the cause and the remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CellError {
    /// It is no price, count or measure.
    #[error(transparent)]
    Unreadable(#[from] ValueError),
    /// It may be another column's.
    #[error(
        "the row has more or fewer cells than the others, or other headings above it, so this may \
         be another column's; open the list in a spreadsheet, correct the row and save it"
    )]
    Shifted,
    /// An offer that costs more than the regular price.
    #[error("it is above the regular price; correct it, or empty the cell")]
    AboveRegular,
    /// No date in a known form.
    #[error("write the date as 2027-12-31")]
    NotADate,
    /// A date such as `03/04/2027`, in a column that does not show its order.
    #[error(
        "either number may be the day; write the date as 2027-12-31, or add its order to the \
         heading, as in (DD/MM/YYYY) or (YYMMDD)"
    )]
    DayOrMonth,
    /// A use-by or best-before date before today.
    #[error("that date has passed; correct it, or this computer's clock")]
    Past,
    /// A weight whose unit is not stated, or is not one of GS1's.
    #[error(
        "its unit must be kg, g or lb; write that in the heading, or in the cell with nothing after it"
    )]
    Unit,
    /// A count or a net weight for goods whose measure is fixed.
    #[error(
        "GS1 allows it only for goods of variable measure, whose 14 digits start with 9; print it \
         as a further line instead"
    )]
    FixedMeasure,
    /// A formula's error, such as `#N/A`, or a formula that was saved without its result.
    #[error(
        "a formula has failed here or has no saved result, or the column was too narrow; correct the sheet and save it"
    )]
    Formula,
    /// A code that a spreadsheet has stored as a long number or a date.
    #[error(
        "a spreadsheet has stored it as a number or a date; format the column as text and enter \
         it again"
    )]
    LostDigits,
    /// What stands for a missing code, such as `n/a`.
    #[error("it would go into the bars; if there is none, empty the cell")]
    Placeholder,
    /// A product's number that the rest of its column casts doubt on.
    #[error(
        "it is unlike its column, or most of that fails, so it may pass by luck; write it in \
         full, with its check digit and its kind, as in ITF-14 14006381333938"
    )]
    Doubtful,
    /// A product's number that was refused, or a value that GS1 does not allow in its field.
    #[error(transparent)]
    Value(#[from] eanfont_map::Error),
}
