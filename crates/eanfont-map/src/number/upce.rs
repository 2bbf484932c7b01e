//! UPC-E: a UPC-A with a run of zeros left out.

use std::ops::RangeInclusive;

use crate::Error;
use crate::digits::{Digit, Digits};

/// One way to spread the body `0abcdef` over the eleven digits of a UPC-A's body.
pub struct Rule {
    /// The values of `f` that choose this rule.
    pub last: RangeInclusive<u8>,
    /// Where each of the seven digits stands in the long body. `f` may only name the rule.
    pub places: [Option<usize>; 7],
    /// A place in the short body, and the least digit there for which no earlier rule fits.
    pub least: (usize, u8),
}

const fn places(a_to_e: [usize; 5], f: Option<usize>) -> [Option<usize>; 7] {
    let [a, b, c, d, e] = a_to_e;
    [Some(0), Some(a), Some(b), Some(c), Some(d), Some(e), f]
}

/// The rules, in the order in which compression tries them.
pub const RULES: [Rule; 4] = [
    Rule { last: 0..=2, places: places([1, 2, 8, 9, 10], Some(3)), least: (0, 0) },
    Rule { last: 3..=3, places: places([1, 2, 3, 9, 10], None), least: (3, 3) },
    Rule { last: 4..=4, places: places([1, 2, 3, 4, 10], None), least: (4, 1) },
    Rule { last: 5..=9, places: places([1, 2, 3, 4, 5], Some(10)), least: (5, 1) },
];

fn rule_of(short: &[Digit]) -> &'static Rule {
    let f = short[6].get();
    &RULES[RULES.partition_point(|rule| *rule.last.end() < f)]
}

/// The long body for the first seven digits of `short`, valid or not.
pub(crate) fn spread(short: &[Digit]) -> [Digit; 11] {
    let mut long = [Digit::ZERO; 11];
    for (place, &digit) in rule_of(short).places.iter().zip(short) {
        if let Some(place) = *place {
            long[place] = digit;
        }
    }
    long
}

/// The long body of a short one that comes back from its own expansion.
pub(crate) fn expand(short: &[Digit]) -> Result<[Digit; 11], Error> {
    let (place, least) = rule_of(short).least;
    if short[0] != Digit::ZERO {
        Err(Error::UpcENumberSystem { found: short[0].char() })
    } else if short[place].get() < least {
        Err(Error::UpcENotShortest { place: place + 1, least })
    } else {
        Ok(spread(short))
    }
}

/// The short body of a long one, by the first rule that fits.
pub(crate) fn compress(long: &[Digit]) -> Option<Digits> {
    RULES.iter().find_map(|rule| {
        let named = Digit::last_of(u32::from(*rule.last.start()));
        let short = rule.places.map(|place| place.map_or(named, |place| long[place]));
        expand(&short).is_ok_and(|back| back == long).then(|| Digits::join(&[&short]))
    })
}
