//! Breaks a name into lines, and shortens one that is too long without losing what matters in it.

use std::collections::HashMap;
use std::ops::Range;

const ELLIPSIS: char = '…';

/// A word that is cut to fewer letters says nothing.
const FEWEST_LETTERS: usize = 4;

/// What may follow a figure as its unit, in small letters.
const UNITS: &[&str] = &[
    "%", "x", "×", "g", "gr", "kg", "mg", "l", "lt", "ltr", "litre", "liter", "dl", "cl", "ml",
    "oz", "fl", "lb", "lbs", "gal", "qt", "pt", "m", "cm", "mm", "in", "ft", "w", "v", "mah", "gb",
    "tb", "ct", "pc", "pcs", "pk", "pack", "pieces", "bags", "rolls", "sheets", "tablets", "st",
    "stk", "г", "гр", "кг", "л", "мл", "шт", "см", "мм", "γρ",
];

/// These tell clothes apart as figures tell packs apart.
const SIZES: &[&str] = &["XXS", "XS", "S", "M", "L", "XL", "XXL", "XXXL"];

/// The least part of a name that goes or stays whole: a word, or a figure with its unit.
#[derive(Debug)]
struct Term {
    bytes: Range<usize>,
    is_figure: bool,
}

/// The terms of `name`, whose words are separated by single spaces.
fn terms(name: &str) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::new();
    let mut start = 0;
    let mut breaks = unicode_linebreak::linebreaks(name).map(|(at, _)| at).peekable();
    let mut characters = name.char_indices().peekable();
    while let Some((at, character)) = characters.next() {
        let end = at + character.len_utf8();
        let may_break = breaks.next_if_eq(&end).is_some();
        if character == ' ' {
            start = end;
            continue;
        }
        let word = &name[start..end];
        if characters.peek().is_some_and(|&(_, next)| !ends_word(word, next, may_break)) {
            continue;
        }
        let is_figure = word.contains(char::is_numeric);
        match terms.last_mut() {
            Some(last) if last.is_figure && !is_figure && is_unit(word) => last.bytes.end = end,
            _ => terms.push(Term { bytes: start..end, is_figure: is_figure || is_size(word) }),
        }
        start = end;
    }
    terms
}

/// Whether `word` ends before `next`. `may_break` is Unicode's answer (UAX #14), which knows the
/// scripts that have no spaces. The exceptions are for what product names do.
fn ends_word(word: &str, next: char, may_break: bool) -> bool {
    let is_long = || word.chars().rev().skip(1).take_while(|c| c.is_alphabetic()).nth(2).is_some();
    match next {
        ' ' => true,
        // "salt/pepper" is two words, but "T-shirt" and "10–12" are one.
        _ if word.ends_with(['-', '–', '/', ',']) => next.is_alphanumeric() && is_long(),
        // The quantity in "Bread500g" must be able to stay where its word is cut.
        _ => may_break || next.is_numeric() && word.ends_with(char::is_alphabetic) && is_long(),
    }
}

fn is_size(word: &str) -> bool {
    SIZES.contains(&word.trim_matches(['(', ')', ',']))
}

fn is_unit(word: &str) -> bool {
    UNITS.contains(&word.trim_end_matches(['.', ',', ')']).to_lowercase().as_str())
}

/// The names of a list as a tree of their terms, whose forks are where similar names differ.
#[derive(Default)]
pub(crate) struct NameTree<'a> {
    /// From a node and a term to the next node. The root is 0.
    edges: HashMap<(u32, &'a str), u32>,
    /// How many edges leave each node, and whether a name ends there.
    branches: HashMap<u32, u32>,
}

impl<'a> NameTree<'a> {
    pub fn new(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut tree = Self::default();
        for name in names {
            let terms = terms(name).into_iter().map(|term| &name[term.bytes]);
            terms.chain([""]).fold(0, |node, term| {
                let fresh = tree.edges.len() as u32 + 1;
                let next = *tree.edges.entry((node, term)).or_insert(fresh);
                if next == fresh {
                    *tree.branches.entry(node).or_default() += 1;
                }
                next
            });
        }
        tree
    }

    /// The places of the terms at which `name` differs from a name that starts as it does.
    fn forks(&self, name: &str, terms: &[Term]) -> Vec<usize> {
        let mut forks = Vec::new();
        let mut node = 0;
        for (place, term) in terms.iter().enumerate() {
            if place > 0 && self.branches.get(&node).is_some_and(|&count| count > 1) {
                forks.push(place);
            }
            match self.edges.get(&(node, &name[term.bytes.clone()])) {
                Some(&next) => node = next,
                None => break,
            }
        }
        forks
    }
}

/// Lines of one width, and how text is measured in the same unit.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    pub count: usize,
    pub width: f64,
    pub measure: &'a dyn Fn(&str) -> f64,
}

impl Lines<'_> {
    /// The whole of `text` on these lines, if it fits.
    pub fn wrap(&self, text: &str) -> Option<Vec<String>> {
        if (self.measure)(text) <= self.width {
            return Some(vec![text.to_owned()]);
        }
        if self.count < 2 {
            return None;
        }
        let terms = terms(text);
        let head = |count: usize| &text[..terms[count - 1].bytes.end];
        let counts: Vec<_> = (1..terms.len()).collect();
        let fitting = counts.partition_point(|&count| (self.measure)(head(count)) <= self.width);
        if fitting == 0 {
            return None;
        }
        let rest = Self { count: self.count - 1, ..*self };
        let mut lines = rest.wrap(&text[terms[fitting].bytes.start..])?;
        lines.insert(0, head(fitting).to_owned());
        Some(lines)
    }

    /// As much of `name` as fits, with `…` for what is left out. It is empty if nothing fits.
    ///
    /// What stays is, in this order: the term that tells the name from the one most like it, the
    /// start of the first word, the figures, the other terms at which names differ, and the rest
    /// from the front. A figure is never cut, since part of one is another figure.
    pub fn shorten(&self, name: &str, others: &NameTree) -> String {
        let terms = terms(name);
        let forks = others.forks(name, &terms);
        let mut draft = Draft { name, kept: vec![0; terms.len()], terms };
        let all = 0..draft.terms.len();

        if let Some(&last) = forks.last() {
            draft.keep_most(last, self);
        }
        if !all.is_empty() {
            draft.keep(0, draft.cuts(0)[0], self);
        }
        let figures: Vec<_> = all.clone().filter(|&place| draft.terms[place].is_figure).collect();
        for &place in figures.iter().rev().chain(forks.iter().rev()) {
            draft.keep(place, draft.terms[place].bytes.len(), self);
        }
        for place in all {
            if !draft.keep_most(place, self) && !draft.terms[place].is_figure {
                break;
            }
        }
        if draft.kept.iter().all(|&length| length == 0) { String::new() } else { draft.text() }
    }
}

/// A shortened name that fits, and grows while it still does.
struct Draft<'a> {
    name: &'a str,
    terms: Vec<Term>,
    /// How many bytes of each term stay.
    kept: Vec<usize>,
}

impl Draft<'_> {
    /// The lengths to which a term may be cut, rising to its whole length.
    fn cuts(&self, place: usize) -> Vec<usize> {
        let Term { bytes, is_figure } = &self.terms[place];
        let letters = self.name[bytes.clone()].char_indices().filter(|(_, c)| c.is_alphabetic());
        let inner = letters.map(|(at, _)| at).skip(FEWEST_LETTERS).filter(|_| !is_figure);
        inner.chain([bytes.len()]).collect()
    }

    /// Keeps `length` bytes of a term, if the name then fits.
    fn keep(&mut self, place: usize, length: usize, room: &Lines) -> bool {
        let before = self.kept[place];
        if length <= before {
            return true;
        }
        self.kept[place] = length;
        let fits = room.wrap(&self.text()).is_some();
        if !fits {
            self.kept[place] = before;
        }
        fits
    }

    /// Keeps as much of a term as fits, and says whether that is all of it.
    fn keep_most(&mut self, place: usize, room: &Lines) -> bool {
        let is_whole = self.keep(place, self.terms[place].bytes.len(), room);
        if !is_whole {
            self.cuts(place).into_iter().all(|length| self.keep(place, length, room));
        }
        is_whole
    }

    fn text(&self) -> String {
        let mut text = String::new();
        for (term, &length) in self.terms.iter().zip(&self.kept) {
            let Range { start, end } = term.bytes;
            if length > 0 {
                if !text.is_empty() && self.name[..start].ends_with(' ') {
                    text.push(' ');
                }
                text.push_str(&self.name[start..start + length]);
            }
            if start + length < end && !text.ends_with(ELLIPSIS) {
                text.truncate(text.trim_end_matches([',', ';', ':', '-', '/', ' ']).len());
                text.push(ELLIPSIS);
            }
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn letters(text: &str) -> f64 {
        text.chars().count() as f64
    }

    fn fitted(names: &[&str], count: usize, width: usize) -> Vec<String> {
        let room = Lines { count, width: width as f64, measure: &letters };
        let tree = NameTree::new(names.iter().copied());
        let fit = |name| {
            room.wrap(name).or_else(|| room.wrap(&room.shorten(name, &tree))).unwrap().join("|")
        };
        names.iter().copied().map(fit).collect()
    }

    #[test]
    fn a_figure_stays_on_one_line_with_its_unit() {
        assert_eq!(fitted(&["Strawberry jam 250 g"], 2, 18), ["Strawberry jam|250 g"]);
        assert_eq!(fitted(&["Root beer 12 fl oz"], 2, 15), ["Root beer|12 fl oz"]);
    }

    #[test]
    fn a_line_breaks_where_its_script_allows() {
        assert_eq!(fitted(&["Plain T-shirt"], 2, 9), ["Plain|T-shirt"]);
        assert_eq!(fitted(&["Salt/pepper mill"], 2, 11), ["Salt/pepper|mill"]);
        assert_eq!(fitted(&["Salt/pepper set"], 2, 10), ["Salt/|pepper set"]);
        assert_eq!(fitted(&["Socks 10–12"], 2, 9), ["Socks|10–12"]);
        // No Japanese line starts with the sign of a long vowel.
        assert_eq!(fitted(&["深煎りコーヒー"], 2, 4), ["深煎り|コーヒー"]);
    }

    #[test]
    fn the_quantity_survives_wherever_it_stands() {
        let names = ["Organic strawberry jam with vanilla 250 g", "Tea 80 g from the high hills"];
        assert_eq!(fitted(&names, 1, 22), ["Organic strawbe… 250 g", "Tea 80 g from the…"]);
        assert_eq!(fitted(&["Sonnenblumenkernbrot500g"], 1, 14), ["Sonnenblu…500g"]);
        assert_eq!(fitted(&["北海道産特選低温殺菌牛乳500ml"], 1, 10), ["北海道産…500ml"]);
    }

    #[test]
    fn the_words_that_tell_names_apart_survive() {
        let names = [
            "Shirt in heavy cotton red with pocket XL",
            "Shirt in heavy cotton red with pocket S",
            "Shirt in heavy cotton blue with pocket XL",
        ];
        let short = ["Shirt in… red… XL", "Shirt in… red… S", "Shirt in… blue… XL"];
        assert_eq!(fitted(&names, 1, 18), short);
    }

    #[test]
    fn a_figure_is_never_cut() {
        assert_eq!(fitted(&["Screws 1234567890123"], 1, 12), ["Screws…"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(13),
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_name_fits_its_lines(
            words in prop::collection::vec("[a-zé牛0-9,/-]{1,14}", 0..12),
            count in 1..3_usize,
            width in 0..30_usize,
        ) {
            let name = words.join(" ");
            let [text] = &fitted(&[&name], count, width)[..] else { unreachable!() };
            prop_assert!(text.split('|').count() <= count);
            prop_assert!(text.split('|').all(|line| line.chars().count() <= width));
            let is_whole = text.replace([' ', '|'], "") == name.replace(' ', "");
            prop_assert!(is_whole || text.is_empty() || text.contains(ELLIPSIS));
        }
    }
}
