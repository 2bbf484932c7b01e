//! All that the crate says in English. A sentence starts in lower case and has no final full stop.

mod error;
mod outcome;
mod summary;

use std::fmt::{self, Display, Formatter};

use crate::{Caution, Distrust, Error, Notice, Outcome, Refusal, Setting, quoted};

const SHIFTED: &str = "has more or fewer cells than the others, or other headings above it, so a \
    price may stand in another column; open the list in a spreadsheet, correct it and save it";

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
            Self::ElseCode => "the setting for other codes",
            Self::Job(key) => return write!(f, "the job's {key}"),
            Self::OtherColumn => "it",
            Self::Encoding => "the encoding setting",
            Self::Assign => "a prefix for new numbers",
            Self::SkipBlank => "the setting that skips blank rows",
            Self::Reader(setting) => return setting.fmt(f),
            Self::Workbook => "write a workbook",
            Self::Print => "the setting for the printed columns",
            Self::Size => "the size setting",
            Self::Pictures => "the setting for pictures",
            Self::Install => "install them",
        })
    }
}
