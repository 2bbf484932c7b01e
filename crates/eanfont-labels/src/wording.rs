//! Phrases that the reports share.

use std::fmt::Display;

/// As in `1 row` or `2 rows`.
pub(crate) fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// As in `row 2`, or `rows 2 to 9, 12`. The rows are in rising order.
pub(crate) fn named_rows(rows: &[u64]) -> String {
    let range = |rows: &[u64]| match rows {
        [first, .., last] if first != last => format!("{first} to {last}"),
        _ => rows[0].to_string(),
    };
    let ranges = Vec::from_iter(rows.chunk_by(|a, b| b - a <= 1).map(range)).join(", ");
    format!("{} {ranges}", if rows.len() == 1 { "row" } else { "rows" })
}
