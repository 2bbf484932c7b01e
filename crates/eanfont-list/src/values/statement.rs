//! What a row says of its product, and what a line of a label says, in forms that can be compared.

use super::date::{self, Date};
use super::figure::Figure;
use super::{Prices, Values, currency, plain_text};
use crate::find::heading::Heading;
use crate::{List, Role, Row};

/// What a [`Statement`] is about. It displays as that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Detail {
    Name,
    Price,
    Batch,
    #[strum(serialize = "serial number")]
    Serial,
    /// For use by, or best before.
    Date,
    Count,
    Weight,
    /// The product on a pallet.
    Content,
    /// Any further cell, except one that may be money.
    Other,
}

/// One thing that is said of a product.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    /// What it is about.
    pub detail: Detail,
    /// As it is written.
    pub text: String,
    /// All that it may mean. Two statements agree if they share a meaning.
    pub meanings: Vec<String>,
}

impl Statement {
    /// One whose meaning is its words, whatever their case and punctuation.
    pub fn of_words(detail: Detail, text: &str) -> Self {
        let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let meaning = Vec::from_iter(words).join(" ").to_lowercase();
        Self { detail, text: text.trim().into(), meanings: vec![meaning] }
    }

    /// One that is any of some `amounts`.
    pub fn of_amounts(detail: Detail, text: &str, amounts: impl IntoIterator<Item = f64>) -> Self {
        let meanings = amounts.into_iter().map(|amount| format!("{amount:.3}")).collect();
        Self { detail, text: text.trim().into(), meanings }
    }

    /// A date on a label. It agrees with its month, as a month does with any of its days.
    pub fn of_printed_date(text: &str, dates: impl IntoIterator<Item = Date>) -> Self {
        let meanings = dates.into_iter().flat_map(|(year, month, day)| {
            [day, if day == 0 { SOME_DAY } else { 0 }].map(|day| format!("{year}-{month}-{day}"))
        });
        Self { detail: Detail::Date, text: text.into(), meanings: meanings.collect() }
    }

    fn of_listed_date(text: &str) -> Self {
        let meanings = date::readings(text).into_iter().flat_map(|(_, (year, month, day))| {
            [day, SOME_DAY].map(|day| format!("{year}-{month}-{day}"))
        });
        Self { detail: Detail::Date, text: text.into(), meanings: meanings.collect() }
    }

    /// Whether it shares a meaning with `other`.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.detail == other.detail && self.meanings.iter().any(|it| other.meanings.contains(it))
    }

    /// What in a line of a label may be a price, a batch or a date, as `detail` says. Each comes with
    /// whether it surely is one, by its form or by the words before it.
    pub fn all_in(line: &str, detail: Detail) -> Vec<(Self, bool)> {
        let line = plain_text(line);
        let words = Vec::from_iter(
            line.split([' ', ':', '\u{a0}', '\u{202f}']).filter(|it| !it.is_empty()),
        );
        let follows = |at: usize, most: usize, roles: &[Role]| {
            let heading = Heading::new(&words[at.saturating_sub(most)..at].join(" "));
            roles.iter().any(|&role| heading.is(role))
        };
        let at_word = |at: usize| match detail {
            Detail::Price => price(&words, at),
            Detail::Date => (1..=3).rev().find_map(|count| {
                let text = words.get(at..at + count)?.join(" ");
                let dates = date::readings(text.trim_matches(|c: char| !c.is_alphanumeric()));
                let is_date = !dates.is_empty() && !is_inside_date(&words, at, count);
                let is_sure = is_date && follows(at, 3, &[Role::Expiry, Role::BestBefore]);
                let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
                (is_sure || is_date && !is_number).then(|| {
                    (Self::of_printed_date(&text, dates.into_iter().map(|it| it.1)), is_sure)
                })
            }),
            _ if !words[at].contains(char::is_numeric) => None,
            _ => {
                let is_after_other = at > 0 && words[at - 1].contains(char::is_numeric);
                let is_sure = !is_after_other && follows(at, 2, &[Role::Batch]);
                (is_sure || words[at].len() >= 4)
                    .then(|| (Self::of_words(detail, words[at]), is_sure))
            }
        };
        (0..words.len()).filter_map(at_word).collect()
    }
}

/// It stands in a meaning for any day of a month.
const SOME_DAY: u8 = 99;

/// Whether two words are the `Dec 2027` of `31 Dec 2027`.
fn is_inside_date(words: &[&str], at: usize, count: usize) -> bool {
    at > 0 && count == 2 && !date::readings(&words[at - 1..at + 2].join(" ")).is_empty()
}

/// The amount that a word is. With cents or a currency, and no unit, it is surely a price.
fn price(words: &[&str], at: usize) -> Option<(Statement, bool)> {
    let (before, after) = (words[..at].last().unwrap_or(&""), words.get(at + 1).unwrap_or(&""));
    let figure = Figure::of(words[at].trim_end_matches([',', ';']))?;
    let grouped = format!("{before} {}", words[at]);
    let figures = [Some(figure), Figure::of(&grouped)].into_iter().flatten();
    let per_unit =
        if currency::is_minor(figure.after) || currency::is_minor(after) { 100.0 } else { 1.0 };
    let amounts = figures.flat_map(|figure| figure.amounts()).map(|it| it.value / per_unit);

    let is_currency = |word: &str| {
        Figure::of(&format!("1{word}")).is_some_and(|it| it.has_currency_sign() && it.digits == "1")
    };
    let is_money = figure.likely_amount().decimals == 2
        || figure.has_currency_sign()
        || is_currency(before)
            && !words[..at - 1].last().is_some_and(|it| it.contains(char::is_numeric))
        || is_currency(after);
    let unit = words[at + 1..].iter().find(|word| !is_currency(word)).unwrap_or(&"");
    let is_of_unit =
        [words[at], after, unit].iter().any(|it| it.contains('/') || ["per", "pro"].contains(it));
    let has_unit = figure.is_bare()
        && after.starts_with(|c: char| c.is_alphabetic() || c == '%')
        && !currency::may_surround_money("", after);
    let is_sure =
        is_money && figure.may_be_money() && !figure.is_negative() && !is_of_unit && !has_unit;
    Some((Statement::of_amounts(Detail::Price, words[at], amounts), is_sure))
}

/// What each column of a list says of its products.
pub struct StatingColumns {
    values: Values,
    details: Vec<(usize, Detail)>,
    /// What follows the name of a variant, as its size does.
    variations: Vec<usize>,
}

impl List {
    /// Looks at every product's cells. Where several columns may have the price, all of them count.
    pub fn stating_columns(&mut self) -> Result<StatingColumns, crate::Error> {
        let values = self.values()?;
        let prices: Vec<_> = match values.prices(&[]) {
            Ok(Prices { regular, offers }) => regular.into_iter().chain(offers).collect(),
            Err(places) => places.iter().map(|place| place.index).collect(),
        };
        let roles = [
            (Role::Expiry, Detail::Date),
            (Role::BestBefore, Detail::Date),
            (Role::Batch, Detail::Batch),
            (Role::Serial, Detail::Serial),
            (Role::Count, Detail::Count),
            (Role::Weight, Detail::Weight),
            (Role::GrossWeight, Detail::Weight),
            (Role::Product, Detail::Content),
        ];
        let headed = roles.map(|(role, detail)| (self.columns_for(role), detail));
        let names = self.column_for(Role::Name);
        let detail = |at: usize| match headed.iter().find(|(columns, _)| columns.contains(&at)) {
            _ if Some(at) == names => Some(Detail::Name),
            Some(&(_, detail)) => Some(detail),
            None if prices.contains(&at) => Some(Detail::Price),
            None => (!values.may_be_money(at)).then_some(Detail::Other),
        };
        let columns = (0..self.width()).filter(|&at| at != self.column());
        let details = columns.filter_map(|at| Some((at, detail(at)?))).collect();
        Ok(StatingColumns { values, details, variations: self.columns_for(Role::Variation) })
    }
}

impl StatingColumns {
    /// What a row says. A cell that is empty, or cannot be read as its heading says, says nothing.
    pub fn of(&self, row: &Row) -> Vec<Statement> {
        let statement = |&(at, detail): &(usize, Detail)| {
            let (values, text) = (&self.values, self.values.shown(row, at));
            let amounts = |amounts: &[f64]| Statement::of_amounts(detail, &text, amounts.to_vec());
            let statement = match detail {
                _ if text.trim().is_empty() || row.has_placeholder(at) => return None,
                Detail::Price => amounts(&[values.price(row, at, None).ok()??.value]),
                Detail::Count => amounts(&[values.count(row, at).ok()?? as f64]),
                Detail::Content => amounts(&[row.code(at)?.parse().ok()?]),
                // It may be in grams.
                Detail::Weight => {
                    let weight = values.measure(row, at, true).ok()??.value;
                    amounts(&[weight, weight / 1000.0])
                }
                Detail::Date => Statement::of_listed_date(&date::text(row, at)),
                Detail::Batch | Detail::Serial => Statement::of_words(detail, &row.code(at)?),
                Detail::Name => {
                    let parts = [&at].into_iter().chain(&self.variations).map(|&at| row.shown(at));
                    let mut name = Statement::of_words(detail, &Vec::from_iter(parts).join(" "));
                    name.meanings.extend(Statement::of_words(detail, &text).meanings);
                    name
                }
                Detail::Other => Statement::of_words(detail, &text),
            };
            statement.meanings.iter().any(|it| !it.is_empty()).then_some(statement)
        };
        self.details.iter().filter_map(statement).collect()
    }
}
