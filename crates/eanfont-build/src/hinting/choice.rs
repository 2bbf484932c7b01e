//! Choosing the widths of every character, for one advance.
//!
//! Below about 3.2 pixels a module, many a character can be grade A until it slips and D when it
//! does, or else a B or C either way. A symbol has the grade of its worst character, so a size
//! gains nothing by mixing the two. Each size takes the one that is better for a whole symbol,
//! which depends on how often its glyphs slip, and on what its guards can reach.

use super::cost::{GRADE_A, GRADE_C, Outcome, cheapest};
use super::slip::{Advance, exact};

/// How much the risk with a slip counts beside that without. From about 0.3, programs that never
/// slip start to lose symbols.
const SLIPPED_RISK: f64 = 0.2;
/// How much a loss of grade counts beside the risk.
const GRADE: f64 = 0.5;
/// How much the grade with a slip counts: little to keep an A, and much for the best worst case.
const SLIPPED_GRADES: [f64; 2] = [0.2, 0.7];
/// The characters in a typical symbol.
const CHARACTERS: usize = 12;

/// Widths for a character, and how they fare without a slip and with one.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<T> {
    widths: T,
    steady: Outcome,
    slipped: Outcome,
}

impl<T> Candidate<T> {
    /// `at` judges the character at a width in pixels.
    pub fn new(widths: T, advance: Advance, at: impl Fn(i32) -> Outcome) -> Self {
        Self { widths, steady: at(advance.pixels), slipped: at(advance.slipped()) }
    }
}

/// The chances of a part of a symbol: to be an A without slips, and to keep C through them.
#[derive(Clone, Copy)]
pub(crate) struct Chances {
    a: f64,
    c: f64,
}

impl Chances {
    /// Of a part that each of several slips may touch, each so often.
    pub fn new(steady: Outcome, slips: &[(f64, Outcome)]) -> Self {
        let reaches = |outcome: Outcome, grade| f64::from(outcome.decodability >= grade);
        let keeps_c = |&(often, slipped): &(f64, Outcome)| {
            (1.0 - often) * reaches(steady, GRADE_C) + often * reaches(slipped, GRADE_C)
        };
        Self { a: reaches(steady, GRADE_A), c: slips.iter().map(keeps_c).product() }
    }

    pub fn and(self, other: Self) -> Self {
        Self { a: self.a * other.a, c: self.c * other.c }
    }

    /// Where keeping C is worth so many times an A.
    pub fn worth(self, of_c: f64) -> f64 {
        self.a + of_c * self.c
    }
}

/// The choice for one size.
pub(crate) struct Choice<T> {
    /// In [`STEPS`](super::slip::STEPS).
    pub size: i16,
    pub widths: Vec<T>,
    /// How much the grade with a slip counted in them. The guards must be chosen alike.
    pub slipped_grade: f64,
    /// The eighths of a pixel to add to the advance of the glyph that opens a symbol, before it is
    /// rounded down to give the end of its bars.
    ///
    /// That glyph is no character wide, so it may slip the other way, which no widths allow for.
    /// Rounding its end as the characters are rounded prevents that. But the first character may
    /// then be as if slipped even where nothing slips, so it is done only where that costs no grade.
    pub opening_eighths: i32,
}

/// Takes one of the `candidates` for each character, at each size that has this advance. `worth`
/// judges a whole symbol by the size, a [`Choice::slipped_grade`] and its characters' chances.
pub(crate) fn choose<T: Copy, W: Fn(i16, f64, Chances) -> f64>(
    advance: Advance,
    candidates: &[Vec<Candidate<T>>],
    worth: W,
) -> impl Iterator<Item = Choice<T>> + use<T, W> {
    let grade = if advance.has_grade() { GRADE } else { 0.0 };
    let rows = SLIPPED_GRADES.map(|slipped_grade| {
        let cost = |Candidate { steady, slipped, .. }: &&Candidate<T>| {
            let loss = steady.grade_loss() + slipped_grade * slipped.grade_loss();
            steady.risk + SLIPPED_RISK * slipped.risk + grade * loss
        };
        (slipped_grade, candidates.iter().map(|all| *cheapest(all, cost)).collect::<Vec<_>>())
    });
    advance.sizes().map(move |size| {
        let slips = advance.slips(exact(size));
        let &(slipped_grade, ref row) = cheapest(&rows, |(slipped_grade, row)| {
            -worth(size, *slipped_grade, characters(row, slips))
        });
        let worst = |outcome: fn(&Candidate<T>) -> Outcome| {
            row.iter().map(|each| outcome(each).grade_loss()).fold(0.0, f64::max)
        };
        let is_free = advance.has_grade() && worst(|c| c.slipped) <= worst(|c| c.steady);
        let opening_eighths = if is_free { 4 - 3 * advance.slip } else { 4 };
        let widths = row.iter().map(|each| each.widths).collect();
        Choice { size, widths, slipped_grade, opening_eighths }
    })
}

/// The chances of all of a symbol's characters, where a share of the glyphs `slips`.
fn characters<T>(row: &[Candidate<T>], slips: f64) -> Chances {
    let each = || row.iter().map(|each| Chances::new(each.steady, &[(slips, each.slipped)]));
    let mean = |of: fn(Chances) -> f64| each().map(of).sum::<f64>() / row.len() as f64;
    let one = Chances { a: mean(|it| it.a), c: mean(|it| it.c) };
    [one; CHARACTERS].into_iter().fold(Chances { a: 1.0, c: 1.0 }, Chances::and)
}
