//! All that the crate says in English. A sentence starts in lower case and has no final full stop.

mod error;
mod outcome;
mod summary;

use std::fmt::{self, Display, Formatter};

use crate::{Caution, Distrust, Error, Notice, Outcome, Place, Refusal, Setting};

/// A program's own words for each [`Setting`], such as its options or the labels of its controls.
pub type Terms = fn(Setting) -> String;

/// A value that is said in a sentence which may name settings. Its `Display` names them in general
/// words.
pub trait Worded {
    /// Writes the sentence.
    fn write(&self, f: &mut Formatter<'_>, terms: Terms) -> fmt::Result;

    /// The sentence, with settings in a program's own `terms`.
    fn worded(&self, terms: Terms) -> impl Display {
        InTerms(self, terms)
    }
}

struct InTerms<'a, T: ?Sized>(&'a T, Terms);

impl<T: Worded + ?Sized> Display for InTerms<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.write(f, self.1)
    }
}

macro_rules! display_in_general_words {
    ($($type:ty),*) => {$(
        impl Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.write(f, |setting| setting.to_string())
            }
        }
    )*};
}

display_in_general_words!(Caution, Distrust, Error, Notice, Outcome, Refusal);

impl Display for Setting {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Sheet => "the sheet setting",
            Self::Column => "the column setting",
            Self::AddOnColumn => "the add-on column setting",
            Self::OtherColumn => "it",
            Self::Encoding => "the encoding setting",
            Self::Assign => "a prefix for new numbers",
            Self::SkipBlank => "the setting that skips blank rows",
            Self::Reader(setting) => return setting.fmt(f),
            Self::Workbook => "write a workbook",
            Self::Install => "install them",
        })
    }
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
