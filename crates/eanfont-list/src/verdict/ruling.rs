//! From a group's counts to how its rows are read, or whether they are read at all.

use eanfont_map::{CheckDigit, Kind};

use super::ENOUGH;
use super::interpretation::Interpretation;
use super::tally::{Counts, Eights, Passing, REMEDIES, Tally};
use crate::row::group::Group;
use crate::{Caution, Distrust, Suspicion};

#[derive(Clone, Debug)]
pub(super) enum Ruling {
    /// Each row stands for itself.
    AsWritten(Option<Caution>),
    /// Each row is read in all these ways, which must not name two products.
    Interpreted(Vec<Interpretation>),
    Distrusted(Distrust),
}

impl Ruling {
    /// How many of a group's rows get a symbol.
    pub fn trusted(&self, counts: &Counts) -> u64 {
        match self {
            Self::AsWritten(_) => counts.as_written,
            Self::Interpreted(_) => counts.lost_zeros.rows.max(counts.isbn10.rows),
            Self::Distrusted(_) => 0,
        }
    }
}

impl Tally {
    pub(super) fn ruling(&self, group: Group) -> Ruling {
        let counts = self.of(group);
        let (passed, faults) = (counts.as_written, counts.failures.distinct);
        let distrusted = |suspicion| {
            let (rows, failed) = (counts.rows, counts.failures.rows);
            Ruling::Distrusted(Distrust { group, rows, failed, suspicion })
        };
        // Padded and round numbers are suspect to begin with, so less counts against them.
        let is_contradicted = faults > 0 && faults >= passed;
        match group {
            _ if counts.rows == 0 => Ruling::AsWritten(None),
            Group::Padded if is_contradicted || self.mostly_fails() => {
                distrusted(Suspicion::ShortCodes)
            }
            Group::Padded => Ruling::AsWritten(Some(Caution::Padded)),
            Group::Round if is_contradicted || self.is_rounded() => distrusted(Suspicion::Rounded),
            Group::Round if self.mostly_fails() => distrusted(Suspicion::Unknown),
            Group::Round => Ruling::AsWritten(Some(Caution::Round)),
            Group::Length(count) => match self.reinterpreted(count) {
                Some(ruling) => ruling,
                None if faults <= passed => Ruling::AsWritten(self.likelier_kind(count)),
                None if faults < ENOUGH => Ruling::AsWritten(Some(Caution::AmongFailures)),
                None => distrusted(self.suspicion(counts)),
            },
        }
    }

    /// A better way to read the numbers of one length than row by row, if the column shows one.
    fn reinterpreted(&self, count: usize) -> Option<Ruling> {
        use Interpretation::{AsWritten, Isbn10, LostZeros};
        let counts = self.of(Group::Length(count));
        let (has_lost_zeros, are_books) = (self.shows_lost_zeros(count), self.shows_books(count));
        let is_adding = self.reader == self.reader.check_digit(CheckDigit::Add);
        if self.reader.kind() == Kind::Auto {
            let are_whole = 2 * counts.as_written > counts.rows;
            let allowed =
                [(are_books, Isbn10), (has_lost_zeros, LostZeros), (are_whole, AsWritten)];
            let allowed = allowed.into_iter().filter_map(|(holds, how)| holds.then_some(how));
            (has_lost_zeros || are_books).then(|| Ruling::Interpreted(allowed.collect()))
        } else if is_adding {
            let are_complete = self.witnesses(|counts| counts.checked_twice, count) >= ENOUGH;
            are_complete.then_some(Ruling::AsWritten(Some(Caution::SeemsComplete)))
        } else {
            has_lost_zeros.then(|| Ruling::Interpreted(vec![LostZeros]))
        }
    }

    /// How many numbers of `count` digits pass in some way, if most of them do.
    fn majority(&self, passed: fn(&Counts) -> u64, count: usize) -> u64 {
        let counts = self.of(Group::Length(count));
        if 2 * passed(counts) > counts.rows { passed(counts) } else { 0 }
    }

    /// How many different numbers speak for reading those of `count` digits in some way. Copies of
    /// one row pass by the same luck, so they count once.
    fn witnesses(&self, passing: fn(&Counts) -> Passing, count: usize) -> u64 {
        let counts = self.of(Group::Length(count));
        if 2 * passing(counts).rows > counts.rows { passing(counts).different() } else { 0 }
    }

    fn shows_lost_zeros(&self, count: usize) -> bool {
        let restored = |count| self.witnesses(|counts| counts.lost_zeros, count);
        let alike = match count {
            _ if self.reader.kind() != Kind::Auto => 5..=13,
            7 => 7..=7,
            _ => 9..=11,
        };
        let mut support: u64 = alike.map(restored).sum();
        // If no number starts with 0, a spreadsheet may have stripped them, so valid UPC-As and
        // EAN-13s speak for the 11-digit rows too.
        if count == 11 && !self.has_leading_zeros {
            support +=
                [12, 13].map(|count| self.majority(|it| it.checked, count)).iter().sum::<u64>();
        }
        restored(count) > 0 && support >= ENOUGH
    }

    fn shows_books(&self, count: usize) -> bool {
        let books = |count| self.majority(|counts| counts.isbn10.rows, count);
        let (short, nine, ten) = (books(7) + books(8), books(9), books(10));
        let mut support: u64 = (7..=10).map(|count| self.witnesses(|it| it.isbn10, count)).sum();
        if count == 10 || count == 9 && !self.has_leading_zeros {
            support += self.of(Group::Length(13)).books;
            support += ENOUGH * u64::from(self.expected.publication == Some(Kind::Isbn));
        }
        // Every ISSN passes as an ISBN-10 that lost two zeros, so these cannot vouch for themselves.
        let is_stripped = !self.has_leading_zeros && nine > 0 && short <= nine + ten;
        let may_be_serials = count <= 8 && (self.has_serials || !is_stripped);
        books(count) > 0 && support >= ENOUGH && !may_be_serials
    }

    /// More than half of all UPC-Es are valid EAN-8s too, so the rest must speak for them.
    pub(super) fn eight(&self) -> Option<Kind> {
        let lengths = [(7, self.shows_lost_zeros(7)), (8, !self.shows_books(8))];
        let sum = |count: fn(&Eights) -> u64| -> u64 {
            let counted = lengths.iter().filter(|(_, is_counted)| *is_counted);
            counted.map(|&(length, _)| count(&self.of(Group::Length(length)).eights)).sum()
        };
        let (ean8, upce, both) =
            (sum(|it| it.ean8_only), sum(|it| it.upce_only), sum(|it| it.both));
        let has_upca = self.majority(|it| it.checked, 12) + self.majority(|it| it.checked, 11) > 0;
        if upce >= 2 && upce >= 10 * ean8 {
            Some(Kind::UpcE)
        } else if ean8 >= 2 && upce == 0 && ean8 > both && !has_upca {
            Some(Kind::Ean8)
        } else {
            None
        }
    }

    fn likelier_kind(&self, count: usize) -> Option<Caution> {
        let is_misnamed =
            count == 8 && self.reader.kind() == Kind::Ean8 && self.eight() == Some(Kind::UpcE);
        is_misnamed.then_some(Caution::LikelierKind(Kind::UpcE))
    }

    fn mostly_fails(&self) -> bool {
        let failed = self.sum(|counts| counts.failures.distinct);
        failed >= ENOUGH && 2 * failed > self.sum(|counts| counts.rows)
    }

    /// Whether a spreadsheet has rounded the column. Where check digits are added no number fails,
    /// so this goes by how many are round.
    fn is_rounded(&self) -> bool {
        let round = self.of(Group::Round).rows;
        self.rounded > 0 || round >= ENOUGH && 2 * round > self.sum(|counts| counts.rows)
    }

    /// Whether so few rows have a right check digit that the column may be without them.
    pub(super) fn may_lack_checks(&self) -> bool {
        2 * self.sum(|counts| counts.checked) <= self.sum(|counts| counts.rows)
    }

    /// A check that most rows pass is evidence. Any digits take a new check digit, so that is
    /// suspected last, and only in a column that does not have them elsewhere.
    fn suspicion(&self, counts: &Counts) -> Suspicion {
        let failures = &counts.failures;
        let nearly_all = |count: u64| 10 * count >= 9 * failures.sampled;
        let fitting = |wanted, is_enough: &dyn Fn(u64) -> bool| -> Vec<Kind> {
            let remedies = REMEDIES.into_iter().zip(failures.remedied);
            let fitting = remedies.filter(|&((_, choice), n)| choice == wanted && is_enough(n));
            fitting.map(|((kind, _), _)| kind).collect()
        };
        let verifying = fitting(CheckDigit::Verify, &|count| 2 * count > failures.sampled);
        let adding = fitting(CheckDigit::Add, &nearly_all);
        let own = nearly_all(failures.own_bodies).then_some(self.reader.kind());
        match (verifying.first(), own.or(adding.first().copied())) {
            (Some(&kind), _) => Suspicion::Settings(kind, CheckDigit::Verify),
            _ if nearly_all(failures.zero_ended) => Suspicion::Rounded,
            (_, Some(kind)) if self.may_lack_checks() => Suspicion::Settings(kind, CheckDigit::Add),
            _ => Suspicion::Unknown,
        }
    }
}
