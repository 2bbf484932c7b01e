//! A sheet, a column or a cell's text in a message.

use std::fmt::{self, Display, Formatter};

/// A sheet or a column, as a message offers it to the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// Counted from 0.
    pub index: usize,
    /// The sheet's name or the column's heading, if it has one.
    pub name: Option<String>,
    /// Some of the column's first values.
    pub examples: Vec<String>,
}

impl Place {
    /// The first few of `columns`, each on a line of its own with its examples.
    pub fn listed(columns: &[Self]) -> String {
        listed(columns.iter().map(|column| {
            let examples = Vec::from_iter(column.examples.iter().map(|example| quoted(example)));
            let such_as = if examples.is_empty() { "" } else { ", such as " };
            format!("{column}{such_as}{}", examples.join(", "))
        }))
    }
}

/// The first few of `items`, each on a line of its own.
pub fn listed(items: impl Iterator<Item = String>) -> String {
    const MOST: usize = 30;
    let mut items = items.map(|item| format!("\n  {item}"));
    let lines: String = items.by_ref().take(MOST).collect();
    if items.next().is_some() { lines + "\n  and more" } else { lines }
}

/// It displays as a column: `column 3 "EAN"`.
impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "column {}", self.index + 1)?;
        self.name.iter().try_for_each(|name| write!(f, " {}", quoted(name)))
    }
}

/// A user's text for a message: in quotes, cut short, and unable to act on a terminal.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 48;
    // These break the line, or turn the rest of it round (Unicode's UAX 9, section 2).
    let acts = |c: char| {
        c.is_control()
            || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let shown = text.chars().take(LONGEST).map(|c| if acts(c) { '\u{fffd}' } else { c });
    let more = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("\"{}{more}\"", shown.collect::<String>())
}
