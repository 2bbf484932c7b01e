//! Judging a whole column of numbers.
//!
//! One wrong number in ten passes its check digit by luck, so a row alone proves little. Every row
//! is counted in a [`Tally`], and then read under the [`Verdict`] that it gives. There are four rules,
//! which `docs/lists.md` states for users:
//!
//! 1. Numbers of one length stand or fall together. If most of them fail, none is trusted (`ruling`).
//! 2. They are read otherwise than as written, with zeros in front or as ISBN-10s, only if most of
//!    them pass that way and three rows agree (`ruling`).
//! 3. A check digit is added only if the user asks, and that is doubted in a column that has them
//!    (`ruling`, `likeness`).
//! 4. A row of a rare length is flagged if damage to a row of a common length explains it
//!    (`likeness`).

mod interpretation;
mod likeness;
mod ruling;
mod tally;

use eanfont_map::{CheckDigit, Entry, Error, Kind, Number, Reader, Reading, Setting, Symbol, gs1};

pub use self::interpretation::is_same_product;
use self::interpretation::{Interpretation, either, may_be_upce};
use self::likeness::Likeness;
use self::ruling::Ruling;
pub use self::tally::{Expected, Tally};
use crate::row::group::Group;
use crate::row::look::Look;
use crate::{Caution, Distrust, Refusal, Repair};

/// Fewer rows than this can agree by chance. Three check digits do so once in a thousand times.
const ENOUGH: u64 = 3;

/// How to read the rows of one column.
#[derive(Clone, Debug)]
pub struct Verdict {
    reader: Reader,
    rulings: [Ruling; Group::COUNT],
    likeness: Likeness,
    /// What 8-digit numbers that start with 0 are.
    eight: Option<Kind>,
    /// The groups in which a valid number needs no repair and no remark.
    is_quiet: [bool; Group::COUNT],
    trusted: u64,
}

/// A row that gets a symbol.
pub struct Accepted {
    pub symbol: Symbol,
    pub repair: Option<Repair>,
    pub caution: Option<Caution>,
}

impl Accepted {
    /// `is_settled` if the row alone would have been refused or read otherwise.
    pub fn new(reading: Reading, is_settled: bool, caution: Option<Caution>) -> Self {
        let repair = match reading.zeros_restored {
            _ if reading.check_digit_added => Some(Repair::CheckDigitAdded),
            zeros @ 1.. => Some(Repair::ZerosRestored(zeros)),
            _ if is_settled => Some(Repair::ReadLikeOthers),
            _ => reading.tidied.then_some(Repair::Tidied),
        };
        Self { symbol: reading.symbol, repair, caution }
    }
}

impl Verdict {
    pub fn new(tally: &Tally) -> Self {
        let rulings = Group::table(|group| tally.ruling(group));
        let likeness = Likeness::new(tally, &rulings);
        let is_quiet = Group::table(|group| {
            matches!(rulings[group.index()], Ruling::AsWritten(None)) && !likeness.is_rare(group)
        });
        let trusted = Group::table(|group| rulings[group.index()].trusted(tally.of(group)));
        let trusted = trusted.iter().sum();
        Self { reader: tally.reader, rulings, likeness, eight: tally.eight(), is_quiet, trusted }
    }

    /// About how many rows hold a valid number: the measure of whether this is the right column.
    pub fn trusted(&self) -> u64 {
        self.trusted
    }

    /// The groups of which no row is accepted.
    pub fn distrusted(&self) -> impl Iterator<Item = Distrust> {
        self.rulings.iter().filter_map(|ruling| match ruling {
            Ruling::Distrusted(distrust) => Some(*distrust),
            _ => None,
        })
    }

    /// The fast path, for a cell's undecoded bytes: its number, if that needs no repair and no
    /// remark. Where it gives none, [`read`](Self::read) the cell.
    #[inline(always)]
    pub fn read_fast(&self, cell: &[u8]) -> Option<Number> {
        Group::read_fast(self.reader, cell).filter(|_| self.is_quiet[cell.len()])
    }

    /// Reads one of the cells that were counted.
    pub fn read(&self, text: &str) -> Result<Accepted, Refusal> {
        let entry = &Entry::parse(text).map_err(|error| match error {
            Error::Character { .. } if Look::of(text) == Look::Words => Refusal::Words,
            Error::Character { .. } if gs1::starts_as_data(text) => self.with_advice(error, text),
            _ => error.into(),
        })?;
        if entry.is_link() {
            let reading = self.reader.read_entry(entry)?;
            let caution = reading.warning.map(Caution::Warning);
            return Ok(Accepted::new(reading, false, caution));
        }
        let group = Group::of(entry).ok_or(Refusal::Placeholder)?;
        let ruling = &self.rulings[group.index()];
        let reading = self.interpret(entry, group).map_err(|error| match ruling {
            Ruling::Distrusted(distrust) if !self.likeness.is_alone => {
                Refusal::Distrusted(*distrust)
            }
            _ => self.with_advice(error, text),
        })?;
        let of_column = match ruling {
            _ if is_as_stated(entry, &reading) => None,
            Ruling::Distrusted(distrust) => return Err(Refusal::Distrusted(*distrust)),
            Ruling::AsWritten(caution) => self.compare(entry, group, &reading)?.or(caution.clone()),
            Ruling::Interpreted(_) => self.compare(entry, group, &reading)?,
        };
        let caution = reading.warning.map(Caution::Warning).or(of_column);
        let may_differ = !matches!(ruling, Ruling::AsWritten(_)) || may_be_upce(entry);
        let is_settled = may_differ
            && reading.zeros_restored == 0
            && self.reader.read_entry(entry).as_ref() != Ok(&reading);
        Ok(Accepted::new(reading, is_settled, caution))
    }

    /// Reads an entry as its group is to be read.
    fn interpret(&self, entry: &Entry, group: Group) -> Result<Reading, Error> {
        let eight = self.eight.filter(|_| matches!(group, Group::Length(_)));
        let read = |how: Interpretation| how.read(self.reader, entry, eight);
        match &self.rulings[group.index()] {
            Ruling::AsWritten(_) | Ruling::Distrusted(_) => read(Interpretation::AsWritten),
            Ruling::Interpreted(allowed) => {
                let as_stated =
                    entry.stated_kind().and_then(|_| read(Interpretation::AsWritten).ok());
                match as_stated.filter(|reading| is_as_stated(entry, reading)) {
                    Some(reading) => Ok(reading),
                    None => allowed
                        .iter()
                        .copied()
                        .map(read)
                        .reduce(either)
                        .unwrap_or(Err(Error::Empty)),
                }
            }
        }
    }

    /// Settings apply to every row. So they are named only where no row is read without them, and
    /// never to add check digits to a column that has them.
    fn with_advice(&self, error: Error, text: &str) -> Refusal {
        let mut advice = self.reader.advise(error, text);
        let says = |setting, choice| matches!(setting, Setting::Read(_, it) if it == Some(choice));
        advice
            .remedies
            .retain(|it| !says(it.setting, CheckDigit::Add) || self.likeness.may_lack_checks);
        if self.trusted == 0 || self.likeness.is_alone {
            return Refusal::Number(advice);
        }
        let mut remedies = std::mem::take(&mut advice.remedies).into_iter();
        match remedies.find(|it| says(it.setting, CheckDigit::Verify)) {
            Some(remedy) => Refusal::Misspelled { error, likely: remedy.symbol },
            None => Refusal::Number(advice),
        }
    }
}

/// Whether the cell itself says which kind it is, and is a whole number of that kind.
fn is_as_stated(entry: &Entry, reading: &Reading) -> bool {
    let Some(stated) = entry.stated_kind() else { return false };
    // An ISBN-13 that is cut off after a hyphen looks like an ISBN-10.
    let may_be_cut = stated == Kind::Isbn && entry.count() < 13 && entry.digits().starts_with("97");
    // Shops' own codes look like an old ISMN that has neither its hyphens nor its label.
    let may_be_own_code = stated == Kind::Ismn && entry.is_one_word();
    [reading.symbol.kind(), reading.symbol.symbology().into()].contains(&stated)
        && !reading.check_digit_added
        && reading.zeros_restored == 0
        && !may_be_cut
        && !may_be_own_code
}
