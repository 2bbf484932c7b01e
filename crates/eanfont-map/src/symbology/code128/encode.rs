//! From data to the fewest symbol characters.
//!
//! A pass from the end finds, for each place and code set, the fewest characters that encode the
//! rest. A pass from the start then follows them. Where two ways are as short, it keeps the set
//! that it is in, and otherwise prefers C to B to A.

use super::characters::{CodeSet, FNC1, SHIFT, STOP, check_value};
use crate::gs1::SEPARATOR;

const PREFERENCE: [CodeSet; 3] = [CodeSet::C, CodeSet::B, CodeSet::A];
/// More characters than any data needs.
const IMPOSSIBLE: u16 = 1000;

/// The values for ASCII `data`. GS1 data starts with FNC1, and has one for each separator.
pub(super) fn values(data: &[u8], is_gs1: bool) -> Vec<u8> {
    let costs = Costs::new(data, is_gs1);
    let mut set = costs.best_set(0);
    let mut values = vec![set.start()];
    if is_gs1 {
        values.push(FNC1);
    }
    let mut at = 0;
    while at < data.len() {
        let best = costs.best_set(at);
        if costs.cost(at, best) + 1 < costs.cost(at, set) {
            set = best;
            values.push(set.code());
        }
        let step = costs.step(at, set).expect("a set without a step is never the cheapest");
        if step.is_shifted {
            values.push(SHIFT);
        }
        values.push(step.value);
        at += step.bytes;
    }
    values.push(check_value(&values));
    values.push(STOP);
    values
}

/// One symbol character, and how many bytes of the data it takes.
struct Step {
    value: u8,
    bytes: usize,
    is_shifted: bool,
}

struct Costs<'a> {
    data: &'a [u8],
    is_gs1: bool,
    /// For each place and set, the fewest characters for the rest if the next step is in that set.
    fewest: Vec<[u16; 3]>,
}

impl<'a> Costs<'a> {
    fn new(data: &'a [u8], is_gs1: bool) -> Self {
        let mut costs = Self { data, is_gs1, fewest: vec![[0; 3]; data.len() + 1] };
        for at in (0..data.len()).rev() {
            for set in PREFERENCE {
                costs.fewest[at][set as usize] = costs.step(at, set).map_or(IMPOSSIBLE, |step| {
                    let next = at + step.bytes;
                    let after_change = 1 + costs.cost(next, costs.best_set(next));
                    1 + u16::from(step.is_shifted) + costs.cost(next, set).min(after_change)
                });
            }
        }
        costs
    }

    fn cost(&self, at: usize, set: CodeSet) -> u16 {
        self.fewest[at][set as usize]
    }

    fn best_set(&self, at: usize) -> CodeSet {
        let cheaper = |best, set| if self.cost(at, set) < self.cost(at, best) { set } else { best };
        PREFERENCE.into_iter().fold(PREFERENCE[0], cheaper)
    }

    fn step(&self, at: usize, set: CodeSet) -> Option<Step> {
        let (value, bytes, is_shifted) = match (set, &self.data[at..]) {
            (_, [SEPARATOR, ..]) if self.is_gs1 => (FNC1, 1, false),
            (CodeSet::C, [tens @ b'0'..=b'9', units @ b'0'..=b'9', ..]) => {
                ((tens - b'0') * 10 + (units - b'0'), 2, false)
            }
            (CodeSet::C, _) | (_, []) => return None,
            (_, [control @ ..b' ', ..]) => (control + 64, 1, set == CodeSet::B),
            (_, [byte, ..]) => (byte - b' ', 1, set == CodeSet::A && *byte >= b'`'),
        };
        Some(Step { value, bytes, is_shifted })
    }
}
