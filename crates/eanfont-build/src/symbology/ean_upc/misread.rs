//! How scanners fare with an EAN or UPC character, or a guard, of given widths.

use eanfont_map::Digit;
use eanfont_map::symbology::ean_upc::Set;

use crate::hinting::cost::{Outcome, decodability, least, risk, seen};

pub(super) const CHARACTER_MODULES: i32 = 7;

/// Decoders that match whole patterns let one element be a little more than this many modules off.
const ELEMENT_TOLERANCE: f64 = 0.65;
/// In modules, how far the corrected bars of a 1, 2, 7 or 8 are from being taken for their twin's
/// (ISO/IEC 15420).
const TWIN_MARGIN: f64 = 15.0 / 13.0;

/// A character's elements, from the bar at its edge inwards: bar, space, bar, space.
type Elements = [i32; 4];

/// A character, and those that it may be taken for.
pub(super) struct Character {
    pub modules: Elements,
    others: Vec<[f64; 4]>,
    /// The digit that has the same edge distances.
    twin: Option<Elements>,
}

impl Character {
    pub fn new(set: Set, digit: Digit) -> Self {
        let own = modules(set, digit);
        let of = |set| Digit::all().map(move |digit| modules(set, digit));
        let others = || of(Set::A).chain(of(Set::B)).filter(|&other| other != own);
        let twin = others().find(|&other| distances(other) == distances(own));
        Self { modules: own, others: others().map(|other| other.map(f64::from)).collect(), twin }
    }

    pub fn outcome(&self, pixels: Elements) -> Outcome {
        if pixels.iter().any(|&width| width < 1) {
            return Outcome::UNREADABLE;
        }
        let module = f64::from(pixels.iter().sum::<i32>()) / f64::from(CHARACTER_MODULES);
        let (own, measured) = (self.modules.map(f64::from), pixels.map(|w| f64::from(w) / module));
        let errors = [0, 1, 2, 3].map(|at| measured[at] - own[at]);

        // The standard's way: two same-kind edge distances, each rounded to modules. Where a twin
        // shares both, the two bars' widths together decide.
        let distance_errors = |[bar, space, inner_bar]: [f64; 3]| [bar + space, space + inner_bar];
        let from_twin = |[bar, _, inner_bar]: [f64; 3]| {
            self.twin.map(|twin| 1.0 - f64::from(twin[0] - self.modules[0]) * (bar + inner_bar))
        };
        let as_seen = [0, 1, 2].map(|at| seen(&pixels, at) / module - own[at]);
        let by_edges = distance_errors(as_seen).map(decodability);
        let by_edges = least(by_edges.into_iter().chain(from_twin(as_seen))) / 2.0;
        let printed = [errors[0], errors[1], errors[2]];
        let margins = distance_errors(printed).map(decodability);
        let twin_margin = from_twin(printed).map(|modules| modules / TWIN_MARGIN);

        // The other way in use: the pattern nearest to all four widths.
        let distance = |ideal: &[f64; 4]| {
            let off = |at: usize| (measured[at] - ideal[at]).abs();
            off(0) + off(1) + off(2) + off(3)
        };
        let lead = (least(self.others.iter().map(distance)) - distance(&own)) / 2.0;
        let by_widths = errors.map(|error| ELEMENT_TOLERANCE - error.abs());

        Outcome {
            risk: risk(by_edges) + risk(least(by_widths).min(lead)),
            decodability: least(margins.into_iter().chain(twin_margin)),
        }
    }
}

fn modules(set: Set, digit: Digit) -> Elements {
    let mut widths = set.widths(digit).map(i32::from);
    if set != Set::C {
        widths.reverse();
    }
    widths
}

fn distances([bar, space, inner_bar, _]: Elements) -> [i32; 2] {
    [bar + space, space + inner_bar]
}

/// For a guard, whose elements are all one module, beside a character of so many pixels.
pub(super) fn guard(pixels: &[i32], character: i32) -> Outcome {
    if pixels.iter().any(|&width| width < 1) {
        return Outcome::UNREADABLE;
    }
    let module = f64::from(character) / f64::from(CHARACTER_MODULES);
    let pairs = (1..pixels.len()).map(|at| (seen(pixels, at - 1) + seen(pixels, at)) / module);
    let by_edges = pairs.map(|modules| 0.5 - (modules - 2.0).abs());
    // Pattern matchers allow half a module and half a pixel around the guard's own mean.
    let mean = f64::from(pixels.iter().sum::<i32>()) / pixels.len() as f64;
    let by_widths = pixels.iter().map(|&w| 0.5 + (0.5 - (f64::from(w) - mean).abs()) / mean);
    let errors = pixels.windows(2).map(|two| f64::from(two[0] + two[1]) / module - 2.0);
    Outcome {
        risk: risk(least(by_edges)) + risk(least(by_widths)),
        decodability: least(errors.map(decodability)),
    }
}

/// The risk that a UPC-A's add-on is missed, with outer guards of so many pixels. zxing-cpp looks
/// for it up to 3.5 start guards away. The gap is what the end guard leaves of 13 modules, and half
/// a pixel more where advances round up.
pub(super) fn add_on_risk(guard: i32, module: f64) -> f64 {
    let gap = 13.0 * module - f64::from(guard) + 0.5;
    risk((3.5 * f64::from(guard) - gap) / module).max(0.0)
}
