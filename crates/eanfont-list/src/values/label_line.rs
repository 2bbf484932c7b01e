//! The prices, batches and dates in a line of a label.

use super::figure::Figure;
use super::statement::{Detail, Statement};
use super::{currency, date, plain_text};
use crate::Role;
use crate::find::heading::Heading;

/// How sure it is that some words are the price, the batch or the date of a label's product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likelihood {
    /// Their form or their heading says so.
    Sure,
    /// They are an amount of money after other words. After a name, that is its price.
    AfterWords,
    /// They are all that their line has.
    Alone,
    /// They may be anything.
    Unsure,
}

/// What may be said of a price after it.
const AFTER_PRICE: &str =
    "each ea per pro je pack piece pc pcs st stk stück item unit box pair set";

impl Statement {
    /// What in a line of a label may be a price, a batch or a date, as `detail` says. The line that
    /// stands `above` it may be its heading.
    pub fn all_in(line: &str, above: &str, detail: Detail) -> Vec<(Self, Likelihood)> {
        let line = plain_text(line);
        let parts = line.split(|c: char| c.is_whitespace() || c == '#');
        let parts = parts.flat_map(|it| it.split_inclusive(|c| c == ':' && !is_swedish_price(it)));
        let words =
            Vec::from_iter(parts.map(|it| it.trim_end_matches(':')).filter(|it| !it.is_empty()));
        let at_word = |at: usize| {
            let heading = || if at == 0 { Heading::new(above) } else { heading_in(&words[..at]) };
            match detail {
                Detail::Date => date(&words, at, heading),
                _ if !has_digit(words[at]) => None,
                Detail::Price => price(&words, at),
                _ => {
                    let heading = heading();
                    let likelihood = match words.len() {
                        _ if heading.is(Role::Batch) && heading.is_plain_field(false) => {
                            Likelihood::Sure
                        }
                        _ if words[at].len() < 4 => return None,
                        1 if words[at].contains(char::is_alphabetic) => Likelihood::Alone,
                        _ => Likelihood::Unsure,
                    };
                    Some((Self::of_words(detail, words[at]), likelihood))
                }
            }
        };
        (0..words.len()).filter_map(at_word).collect()
    }
}

fn has_digit(word: &str) -> bool {
    word.contains(char::is_numeric)
}

/// The words since the last figure, which may say what the next one is.
fn heading_in(before: &[&str]) -> Heading {
    let start = before.iter().rposition(|it| has_digit(it)).map_or(0, |it| it + 1);
    Heading::new(&before[start..].join(" "))
}

/// As in `19:90` and `20:-`.
fn is_swedish_price(word: &str) -> bool {
    word.split_once(':')
        .is_some_and(|(whole, rest)| whole.parse::<u32>().is_ok() && rest.len() <= 2)
}

fn date(
    words: &[&str],
    at: usize,
    heading: impl Fn() -> Heading,
) -> Option<(Statement, Likelihood)> {
    let dates = |from: usize, count: usize| {
        let text = words.get(from..from + count)?.join(" ");
        let dates = date::readings(text.trim_matches(|c: char| !c.is_alphanumeric()));
        (!dates.is_empty()).then_some((count, text, dates))
    };
    let (count, text, own) = (1..=3).rev().find_map(|count| dates(at, count))?;
    // `Dec 2027` may be the end of `31 Dec 2027`.
    if count == 2 && at > 0 && dates(at - 1, 3).is_some() {
        return None;
    }
    let heading = heading();
    let likelihood = match text.parse::<u32>() {
        _ if heading.is(Role::Expiry) || heading.is(Role::BestBefore) => Likelihood::Sure,
        Ok(_) => return None,
        _ if count == words.len() => Likelihood::Alone,
        _ => Likelihood::Unsure,
    };
    Some((Statement::of_printed_date(&text, own.into_iter().map(|it| it.1)), likelihood))
}

fn price(words: &[&str], at: usize) -> Option<(Statement, Likelihood)> {
    let first = at - usize::from(at > 0 && currency::is_one(words[at - 1]));
    let end = at
        + 1
        + usize::from(first == at && words.get(at + 1).is_some_and(|it| currency::is_one(it)));
    let (before, after) = (&words[..first], &words[end..]);
    // Shelves have `0€89` and `0:89` too, and a space may stand between thousands.
    let own = words[at].trim_end_matches([',', ';']);
    let parted =
        own.split_once(['€', ':']).filter(|(a, b)| has_digit(a) && !b.is_empty() && b.len() <= 2);
    let own = parted.map_or(own.into(), |(whole, cents)| format!("{whole},{cents}"));
    let figure = Figure::of(&own)?;
    let thousands =
        before.last().filter(|it| it.parse::<u16>().is_ok()).map(|it| format!("{it} {own}"));
    let grouped = thousands.as_deref().and_then(Figure::of);
    let before = &before[..before.len() - usize::from(grouped.is_some())];
    let is_minor =
        currency::is_minor(figure.after) || after.first().is_some_and(|it| currency::is_minor(it));
    let amounts = figure.amounts().chain(grouped.iter().flat_map(Figure::amounts));
    let amounts = amounts.map(|it| if is_minor { it.value / 100.0 } else { it.value });

    let heading = heading_in(before);
    if heading.is_former_price() {
        return None;
    }
    let is_money = first < at
        || end > at + 1
        || figure.likely_amount().decimals == 2
        || currency::is_one(figure.before)
        || currency::is_one(figure.after.split('/').next().unwrap_or(""))
        || currency::is_minor(figure.after)
        || figure.after.starts_with([',', '.']) && figure.after.ends_with(['-', '–']);
    // What follows may make it a measure, a deposit or the price of a kilogram.
    let rest = [&[figure.after], after].concat().join(" ").to_lowercase();
    let is_harmless = |word: &str| {
        AFTER_PRICE.split(' ').any(|it| it == word)
            || currency::is_one(word)
            || currency::is_minor(word)
    };
    let mut rest_words =
        rest.split(|c: char| !c.is_alphanumeric() && c != '%').filter(|it| !it.is_empty());
    let is_end = rest_words.all(is_harmless)
        || words[at].ends_with([',', ';'])
        || Heading::new(&rest).includes_tax();
    let is_headed = before.is_empty() || heading.is(Role::Price) || heading.is_offer();
    let likelihood = match is_money && is_end && before.last() != Some(&"=") && figure.before != "-"
    {
        true if is_headed => Likelihood::Sure,
        true => Likelihood::AfterWords,
        false if before.is_empty() && !after.iter().any(|it| has_digit(it)) => Likelihood::Alone,
        false => Likelihood::Unsure,
    };
    let text = if likelihood == Likelihood::Alone { words } else { &words[first..end] }.join(" ");
    Some((Statement::of_amounts(Detail::Price, &text, amounts), likelihood))
}
