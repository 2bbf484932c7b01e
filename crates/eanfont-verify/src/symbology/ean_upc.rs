//! EAN, UPC and their add-ons (ISO/IEC 15420).

use eanfont_map::symbology::ean_upc::{Set, add_on_sets, ean13_sets, upce_sets};
use eanfont_map::{AddOn, Digit, Number, Symbol, Symbology};

use super::elements::{distances, margin};
use super::{Decoded, Read, Rules};
use crate::Fault;

pub(super) const EAN13: Rules = Rules {
    decoder: Some(ean13),
    is_well_checked: true,
    has_binding_sizes: true,
    other_quiet_zones: None,
    has_text_like_words: false,
    wide_ratios: None,
};

pub(super) const UPCA: Rules =
    Rules { decoder: None, other_quiet_zones: Some(EAN13_QUIET_ZONES), ..EAN13 };
pub(super) const EAN8: Rules = Rules { decoder: Some(ean8), is_well_checked: false, ..EAN13 };
pub(super) const UPCE: Rules = Rules { decoder: Some(upce), is_well_checked: false, ..EAN13 };

/// In modules (GS1 General Specifications, 5.2.3.4).
const EAN13_QUIET_ZONES: [u8; 2] = [11, 7];
/// The widest gap before an add-on (5.2.3.4). The narrowest is the right quiet zone.
const WIDEST_ADD_ON_GAP: u8 = 12;

const GUARD: &[u8] = &[1; 3];
const CENTRE_GUARD: &[u8] = &[1; 5];
const UPCE_GUARD: &[u8] = &[1; 6];
const ADD_ON_GUARD: &[u8] = &[1, 1, 2];
const SEPARATOR: &[u8] = &[1; 2];
const LEFT: &[Set] = &[Set::A, Set::B];
const RIGHT: &[Set] = &[Set::C];

/// An EAN-13. A UPC-A has the bars of one that starts with 0.
fn ean13(elements: &[f64]) -> Option<Read<Decoded>> {
    let cursor = two_halves(elements, 6)?;
    let first = Digit::all().find(|&first| cursor.sets()[..6] == ean13_sets(first))?;
    cursor.finish(Decoded::number(Symbology::Ean13, &format!("{}{}", first.char(), cursor.text()))?)
}

fn ean8(elements: &[f64]) -> Option<Read<Decoded>> {
    let cursor = two_halves(elements, 4).filter(|cursor| cursor.sets()[..4] == [Set::A; 4])?;
    cursor.finish(Decoded::number(Symbology::Ean8, &cursor.text())?)
}

fn upce(elements: &[f64]) -> Option<Read<Decoded>> {
    let cursor = Cursor::new(elements).guard(GUARD)?.characters(6, LEFT)?.guard(UPCE_GUARD)?;
    let check = Digit::all().find(|&check| cursor.sets() == upce_sets(check))?;
    cursor.finish(Decoded::number(Symbology::UpcE, &format!("0{}{}", cursor.text(), check.char()))?)
}

pub(super) fn add_on(elements: &[f64], length: usize) -> Option<Read<AddOn>> {
    let mut cursor = Cursor::new(elements).guard(ADD_ON_GUARD)?.characters(1, LEFT)?;
    for _ in 1..length {
        cursor = cursor.guard(SEPARATOR)?.characters(1, LEFT)?;
    }
    // An add-on's check is weak, so a character that was stretched must not pass for another.
    let width = |character: &Character| elements[character.start..][..4].iter().sum::<f64>();
    let widths = Vec::from_iter(cursor.characters.iter().map(width));
    if widths.windows(2).any(|pair| (pair[0] / pair[1]).ln().abs() > 0.12) {
        return None;
    }
    let digits = Vec::from_iter(cursor.characters.iter().map(|character| character.digit));
    cursor.finish(cursor.text().parse().ok()?).filter(|_| cursor.sets() == add_on_sets(&digits))
}

/// The UPC-A that has the bars of an EAN-13, which is one that starts with 0.
pub(crate) fn as_upca(decoded: &Decoded) -> Option<Decoded> {
    let digits = decoded.product().filter(|_| decoded.symbology == Symbology::Ean13)?.to_string();
    Decoded::number(Symbology::UpcA, digits.strip_prefix('0')?)
}

/// What is wrong with a gap of so many `modules` between the bars of `number` and its add-on.
pub(crate) fn check_gap(number: Number, modules: f64, tolerance: f64) -> Option<Fault> {
    let ([_, least], most) = (Symbol::from(number).bar_widths().quiet_zones(), WIDEST_ADD_ON_GAP);
    // As for the quiet zones, a UPC-A may have an EAN-13's gap.
    let narrowest = f64::from(least.min(EAN13_QUIET_ZONES[1])) - tolerance;
    let is_right = (narrowest..=f64::from(most) + tolerance).contains(&modules);
    (!is_right).then_some(Fault::AddOnGap { modules, least, most })
}

fn two_halves(elements: &[f64], half: usize) -> Option<Cursor<'_>> {
    let left = Cursor::new(elements).guard(GUARD)?.characters(half, LEFT)?;
    left.guard(CENTRE_GUARD)?.characters(half, RIGHT)?.guard(GUARD)
}

/// Whether these are all the elements of an EAN or a UPC-A whose characters were set apart, as
/// letter spacing does: it decodes once the same width is taken from each space between two.
pub(crate) fn is_spaced(elements: &[f64]) -> bool {
    let Some(half) = half_of(elements.len()) else { return false };
    // The centre guard's outer spaces have gained the spacing, and its middle one has not.
    let centre = GUARD.len() + 4 * half;
    let spacing = elements[centre].midpoint(elements[centre + 4]) - elements[centre + 2];
    let mut closed = elements.to_vec();
    closed.iter_mut().skip(GUARD.len()).step_by(4).for_each(|space| *space -= spacing);
    let is_clear = |read: Read<Decoded>| {
        read.content.symbol.is_ok() && read.decodability > 0.6 && spacing.abs() > 0.2 * read.module
    };
    ean13(&closed).or_else(|| ean8(&closed)).is_some_and(is_clear)
}

fn half_of(elements: usize) -> Option<usize> {
    [6, 4].into_iter().find(|half| 2 * GUARD.len() + CENTRE_GUARD.len() + 8 * half == elements)
}

/// Whether these are all the elements of an EAN whose letters changed case: every character is
/// sound, but one or more stand in the wrong half.
pub(crate) fn has_wrong_case(elements: &[f64]) -> bool {
    [6, 4].into_iter().any(|half| {
        let module = elements.iter().sum::<f64>() / (11 + 14 * half) as f64;
        let modules = spread(elements.iter().map(|width| (width / module).round() as usize), true);
        let is_in = |sets: &[Set], character: &[bool]| {
            let drawn = |(set, digit): (Set, Digit)| {
                spread(set.widths(digit).map(usize::from), set == Set::C) == character
            };
            every_character(sets).any(drawn)
        };
        modules.len() == 11 + 14 * half && {
            let (left, right) = (&modules[3..][..7 * half], &modules[8 + 7 * half..][..7 * half]);
            let mut characters = left.chunks(7).chain(right.chunks(7));
            characters.all(|character| is_in(LEFT, character) || is_in(RIGHT, character))
                && (left.chunks(7).any(|character| is_in(RIGHT, character))
                    || right.chunks(7).any(|character| is_in(LEFT, character)))
        }
    })
}

/// Whether each module of these elements is dark.
fn spread(widths: impl IntoIterator<Item = usize>, starts_dark: bool) -> Vec<bool> {
    let colours = [starts_dark, !starts_dark].into_iter().cycle();
    colours.zip(widths).flat_map(|(is_dark, width)| std::iter::repeat_n(is_dark, width)).collect()
}

fn every_character(sets: &[Set]) -> impl Iterator<Item = (Set, Digit)> {
    sets.iter().flat_map(|&set| Digit::all().map(move |digit| (set, digit)))
}

struct Character {
    set: Set,
    digit: Digit,
    /// The index of its first element.
    start: usize,
    /// The modules of its two bars together.
    bars: f64,
    margin: f64,
}

impl Character {
    fn read(elements: &[f64], start: usize, sets: &[Set]) -> Option<Self> {
        let own = elements.get(start..start + 4)?;
        let first_bar = start % 2;
        let bars = 7.0 * (own[first_bar] + own[first_bar + 2]) / own.iter().sum::<f64>();
        let distances = distances::<2>(own, 7.0);
        every_character(sets).find_map(|(set, digit)| {
            let margin = margin(&distances, &set.widths(digit))?;
            let character = Self { set, digit, start, bars, margin };
            let by_bars = character.bar_margin(0.0);
            (by_bars > 0.0).then_some(Self { margin: margin.min(by_bars), ..character })
        })
    }

    /// 1 and 7, and 2 and 8, differ only in the width of their bars. This is the margin by which
    /// those tell this digit, once each has lost `growth`.
    fn bar_margin(&self, growth: f64) -> f64 {
        let threshold = if self.set == Set::A { 4.0 } else { 3.0 };
        match self.set.correction(self.digit) {
            0 => 1.0,
            side => f64::from(side) * (self.bars - 2.0 * growth - threshold) / (15.0 / 13.0),
        }
    }
}

/// A symbol, read from the left one piece at a time.
struct Cursor<'a> {
    elements: &'a [f64],
    /// The widths that the elements read so far should have.
    ideal: Vec<u8>,
    guards: Vec<std::ops::Range<usize>>,
    characters: Vec<Character>,
}

impl<'a> Cursor<'a> {
    fn new(elements: &'a [f64]) -> Self {
        Self { elements, ideal: Vec::new(), guards: Vec::new(), characters: Vec::new() }
    }

    fn guard(mut self, widths: &[u8]) -> Option<Self> {
        let range = self.ideal.len()..self.ideal.len() + widths.len();
        self.elements.get(range.clone())?;
        self.guards.push(range);
        self.ideal.extend(widths);
        Some(self)
    }

    fn characters(mut self, count: usize, sets: &[Set]) -> Option<Self> {
        for _ in 0..count {
            let character = Character::read(self.elements, self.ideal.len(), sets)?;
            self.ideal.extend(character.set.widths(character.digit));
            self.characters.push(character);
        }
        Some(self)
    }

    fn sets(&self) -> Vec<Set> {
        self.characters.iter().map(|character| character.set).collect()
    }

    fn text(&self) -> String {
        self.characters.iter().map(|character| character.digit.char()).collect()
    }

    fn finish<T>(&self, content: T) -> Option<Read<T>> {
        let is_corrected = |at: usize| {
            let holds =
                |character: &&Character| (character.start..character.start + 4).contains(&at);
            self.characters.iter().find(holds).is_some_and(|c| c.set.correction(c.digit) != 0)
        };
        let decodability = self.characters.iter().map(|c| c.margin).fold(1.0, f64::min);
        let read =
            Read::fit(content, self.elements, &self.ideal, decodability, |at| !is_corrected(at))?;
        let is_in_place = |at: usize| {
            let distance = (self.elements[at] + self.elements[at + 1]) / read.module;
            (distance - f64::from(self.ideal[at] + self.ideal[at + 1])).abs() < 0.7
        };
        let has_guards = self.guards.iter().flat_map(|at| at.start..at.end - 1).all(is_in_place);
        // Ink that spreads can turn every 1 into a 7, and one such number in ten passes its check.
        // Blur hides up to half of the growth of narrow elements, from which it is mostly known.
        let is_certain =
            self.characters.iter().all(|character| character.bar_margin(2.0 * read.growth) > 0.0);
        let decodability = self.guard_margins().fold(decodability, f64::min).max(0.0);
        (has_guards && is_certain).then_some(Read { decodability, ..read })
    }

    /// The margin of each distance in a guard, in the modules of a character beside it. The centre
    /// guard is measured from both sides, as far as its last bar. An add-on's are not graded.
    fn guard_margins(&self) -> impl Iterator<Item = f64> {
        let is_main = self.ideal.starts_with(GUARD);
        self.characters.iter().filter(move |_| is_main).flat_map(|&Character { start, .. }| {
            let module = self.elements[start..start + 4].iter().sum::<f64>() / 7.0;
            let beside = self.guards.iter().filter_map(move |guard| {
                let far_space = usize::from(guard.len() == CENTRE_GUARD.len());
                let before = (guard.end == start).then(|| guard.start + far_space..guard.end);
                before.or((guard.start == start + 4).then(|| guard.start..guard.end - far_space))
            });
            let pairs = beside.flat_map(|guard| self.elements[guard].windows(2));
            pairs.map(move |pair| 1.0 - 2.0 * ((pair[0] + pair[1]) / module - 2.0).abs())
        })
    }
}
