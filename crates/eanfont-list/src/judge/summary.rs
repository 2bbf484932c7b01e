//! What a pass over a list has to say at its end.

use std::ops::RangeInclusive;

use crate::census::Census;
use crate::find::structure::Structure;
use crate::outcome::Origin;
use crate::row::look::trimmed;
use crate::{Distrust, Notice, Options, Outcome, Refusal, Row};

/// How many rows of each sort are shown with their reason.
const SHOWN: usize = 5;

/// How many runs of rows of each sort are named by number.
const NAMED: usize = 100;

/// The counts of a list's outcomes, and its flagged rows. [`report`](Self::report) words it.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    source: String,
    pub(crate) notices: Vec<Notice>,
    pub(crate) distrusted: Vec<Distrust>,
    pub(crate) encoded: u64,
    pub(crate) repaired: u64,
    /// Refused for a fault of their own.
    pub(crate) refused: Rows,
    /// Refused with the numbers like them.
    pub(crate) refused_together: Rows,
    pub(crate) suspect: Rows,
    pub(crate) repeated: Option<Rows>,
    pub(crate) assigned: Rows,
    pub(crate) blank: Rows,
    pub(crate) hidden: u64,
    pub(crate) skips_blank: bool,
    pub(crate) prints_suspects: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Rows {
    pub count: u64,
    /// Each one's number, the text of its cell, and its outcome.
    pub first: Vec<(u64, String, Outcome)>,
    pub runs: Vec<RangeInclusive<u64>>,
    /// There are more than `runs` names.
    pub has_more: bool,
}

impl Rows {
    #[inline(never)]
    fn add(&mut self, row: &Row, column: usize, outcome: &Outcome) {
        let number = row.number();
        self.count += 1;
        if self.first.len() < SHOWN {
            self.first.push((number, trimmed(&row.text(column)).to_owned(), outcome.clone()));
        }
        let has_room = self.runs.len() < NAMED;
        match self.runs.last_mut() {
            Some(run) if run.end() + 1 == number => *run = *run.start()..=number,
            _ if has_room => self.runs.push(number..=number),
            _ => self.has_more = true,
        }
    }
}

impl Summary {
    pub(crate) fn new(structure: &Structure, census: &Census, options: &Options) -> Self {
        Self {
            source: structure.source(),
            notices: structure.notices.clone(),
            distrusted: census.verdict.distrusted().collect(),
            repeated: options.repeats.then(Rows::default),
            skips_blank: options.skip_blank,
            prints_suspects: options.with_suspects,
            ..Self::default()
        }
    }

    #[inline]
    pub(crate) fn add(&mut self, row: &Row, column: usize, outcome: &Outcome) {
        let add_to = |rows: &mut Rows| rows.add(row, column, outcome);
        match outcome {
            Outcome::Other | Outcome::Header => {}
            _ if row.is_hidden() => self.hidden += 1,
            Outcome::Refused(Refusal::Suspect { .. }) => add_to(&mut self.suspect),
            Outcome::Blank => add_to(&mut self.blank),
            Outcome::Refused(Refusal::Distrusted(_)) => add_to(&mut self.refused_together),
            Outcome::Refused(_) => add_to(&mut self.refused),
            Outcome::Encoded(encoded) => {
                self.encoded += 1;
                self.repaired += u64::from(encoded.repair.is_some());
                if encoded.caution.is_some() {
                    add_to(&mut self.suspect);
                }
                if encoded.origin == Origin::ThisRun {
                    add_to(&mut self.assigned);
                }
                self.repeated.iter_mut().filter(|_| encoded.repeats.is_some()).for_each(add_to);
            }
        }
    }

    /// What was read, as in `sheet "Stock", column 3 "EAN"`.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The rows that have a barcode. Like the other counts, this leaves out hidden rows.
    pub fn encoded(&self) -> u64 {
        self.encoded
    }

    /// The rows whose number is wrong.
    pub fn refused(&self) -> u64 {
        self.refused.count + self.refused_together.count
    }

    /// Whether every product has a barcode, apart from those that are [skipped](crate::Skip).
    pub fn is_complete(&self) -> bool {
        self.refused() + self.held_back() == 0 && (self.skips_blank || self.blank.count == 0)
    }

    /// The suspect rows that have no barcode.
    pub(crate) fn held_back(&self) -> u64 {
        if self.prints_suspects { 0 } else { self.suspect.count }
    }

    /// What the user should know about the whole list, and about the output if one was written.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }
}
