//! The list again, with two columns appended: each row's barcode text and its note.

mod replacing;
mod text;
#[cfg(feature = "write-workbooks")]
mod workbook;

use std::fmt::Write;

pub use self::text::TextOutput;
#[cfg(feature = "write-workbooks")]
pub use self::workbook::{Painter, Paper, Png, WorkbookOutput};
use crate::{Distrust, List, Notice, Outcome, Refusal, Summary, Terms, Worded};

/// Where the two columns go.
#[derive(Clone, Copy)]
struct OwnColumns {
    first: usize,
    /// The first of the list's columns that comes after them. An earlier run's two are passed over.
    rest: usize,
}

impl List {
    fn own_columns(&self) -> OwnColumns {
        match self.structure.earlier_output {
            Some(first) => OwnColumns { first, rest: first + 2 },
            None => {
                let first = self.census.padded_width().max(self.column() + 1);
                OwnColumns { first, rest: first }
            }
        }
    }

    fn with_notices(
        &self,
        mut summary: Summary,
        notices: impl IntoIterator<Item = Notice>,
    ) -> Summary {
        summary.notices.extend(self.structure.earlier_output.map(|_| Notice::Rewritten));
        summary.notices.extend(notices);
        summary
    }
}

/// Words each row's note in one buffer.
struct Notes {
    terms: Terms,
    text: String,
    /// The reason that `text` holds, which a million rows may share.
    distrust: Option<Distrust>,
}

impl Notes {
    fn new(terms: Terms) -> Self {
        Self { terms, text: String::new(), distrust: None }
    }

    #[inline]
    fn of(&mut self, outcome: &Outcome) -> &str {
        let distrust = match outcome {
            Outcome::Encoded(encoded) if !encoded.has_note() => return "",
            Outcome::Refused(Refusal::Distrusted(distrust)) => Some(*distrust),
            _ => None,
        };
        if distrust.is_none() || distrust != self.distrust {
            self.text.clear();
            let _ = write!(self.text, "{}", outcome.worded(self.terms));
        }
        self.distrust = distrust;
        &self.text
    }
}
