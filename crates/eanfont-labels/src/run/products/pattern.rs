//! A line of text with columns in braces, as in `zzgl. {Pfand} Pfand`.

use eanfont_list::{Error, List};

/// More characters than any label holds.
const LONGEST_CAPTION: usize = 400;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Pattern {
    /// Each column, with the words before it.
    columns: Vec<(String, usize)>,
    end: String,
}

impl Pattern {
    pub fn of_column(column: usize) -> Self {
        Self { columns: vec![(String::new(), column)], end: String::new() }
    }

    /// Reads a column's heading or place, or else a pattern, in which `{{` and `}}` are braces.
    pub fn read(text: &str, list: &List) -> Result<Self, Error> {
        let find = |name: &str| list.find(&name.into());
        let is_heading = (0..list.width()).any(|at| list.heading(at) == Some(text.trim()));
        let (mut pattern, mut rest) = (Self::default(), if is_heading { "" } else { text });
        while let Some(next) = rest.chars().next() {
            let is_escaped = rest.starts_with("{{") || rest.starts_with("}}");
            if next == '{' && !is_escaped {
                let (name, after) = rest[1..].split_once('}').unwrap_or((&rest[1..], ""));
                pattern.columns.push((std::mem::take(&mut pattern.end), find(name)?));
                rest = after;
            } else {
                pattern.end.push(next);
                rest = &rest[next.len_utf8() + usize::from(is_escaped)..];
            }
        }
        if pattern.columns.is_empty() { find(text).map(Self::of_column) } else { Ok(pattern) }
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().map(|&(_, column)| column)
    }

    /// All but its columns.
    pub fn words(&self) -> String {
        self.columns.iter().map(|(words, _)| &**words).chain([" ", &self.end]).collect()
    }

    /// The line for a row with these cells. It is empty if they all are.
    pub fn filled(&self, mut cell: impl FnMut(usize) -> String) -> Box<str> {
        let (mut line, mut has_cell) = (String::new(), false);
        for (words, column) in &self.columns {
            let cell = cell(*column);
            has_cell |= !cell.trim().is_empty();
            line.extend([words, cell.trim()]);
        }
        if has_cell { caption(&(line + &self.end)) } else { "".into() }
    }
}

/// A cell's words on one line, with single spaces between them.
pub(super) fn caption(cell: &str) -> Box<str> {
    let is_gap =
        |c: char| c.is_control() || c.is_whitespace() && !matches!(c, '\u{a0}' | '\u{202f}');
    let words = Vec::from_iter(cell.trim().split(is_gap).filter(|word| !word.is_empty())).join(" ");
    let mut ends = words.char_indices().map(|(at, _)| at);
    match ends.nth(LONGEST_CAPTION) {
        Some(end) => words[..words[..end].rfind(' ').unwrap_or(end)].to_owned() + "…",
        None => words,
    }
    .into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn line(pattern: &str) -> Option<Box<str>> {
        let rows = [["EAN", "Size", "Note", "Size {EU}"], ["4006381333931", "XL", "", "42"]];
        let list = List::from_rows(rows, &Default::default()).unwrap();
        Some(Pattern::read(pattern, &list).ok()?.filled(|at| rows[1][at].into()))
    }

    #[test]
    fn columns_stand_in_braces() {
        for (pattern, expected) in [
            ("size", Some("XL")),
            ("Size {EU}", Some("42")),
            ("{{{Size}}} {note} / {4}", Some("{XL} / 42")),
            ("see {Note}", Some("")),
            ("Made here", None),
            ("{Colour}", None),
        ] {
            assert_eq!(line(pattern).as_deref(), expected, "{pattern}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(14),
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_pattern_panics(pattern in "([{}é ]|2|Size){0,8}") {
            prop_assert!(!line(&pattern).unwrap_or_default().contains("  "));
        }

        #[test]
        fn words_stay_as_they_are(words in "[a-z{}é%$]{1,8}") {
            let escaped = words.replace('{', "{{").replace('}', "}}");
            let expected = format!("{words}XL{words}");
            prop_assert_eq!(line(&format!("{escaped}{{Size}}{escaped}")), Some(expected.into()));
        }
    }
}
