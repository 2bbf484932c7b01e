//! A date as people write it, with each meaning that it may have.

use chrono::{Datelike, NaiveDate};

use self::Order::{Dmy, Mdy, Ymd};
use crate::Row;

/// An order of year, month and day.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "the letters say it all")]
pub enum Order {
    Ymd,
    Dmy,
    Mdy,
}

/// A year, a month and a day. A month alone has the day 0.
pub type Date = (u16, u8, u8);

/// A cell, ready for [`readings`]. A spreadsheet keeps a month alone as its first day, and hides that.
pub fn text(row: &Row, column: usize) -> String {
    let (text, shown) = (row.text(column), row.shown(column));
    let parts =
        Vec::from_iter(shown.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()));
    let has_year = |month: &&str| {
        month.get(2..4).is_some_and(|year| parts.iter().any(|it| it.ends_with(year)))
    };
    let month =
        text.strip_suffix("-01").filter(|_| shown != text && parts.len() == 2).filter(has_year);
    month.unwrap_or(&text).trim().into()
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it is written as GS1 writes dates, in some order.
pub fn is_six_digits(cell: &str) -> bool {
    cell.len() == 6 && is_digits(cell)
}

/// The date that a cell is in each order. One that has a single meaning counts as year first.
pub fn readings(cell: &str) -> Vec<(Order, Date)> {
    let in_digits = with_month_in_digits(cell);
    let cell = in_digits.as_deref().unwrap_or(cell);
    let cell = cell.split(['T', ' ']).next().filter(|_| cell.contains(':')).unwrap_or(cell);
    let read = |order| {
        let parts = match (cell.len(), order) {
            _ if !is_digits(cell) => {
                cell.trim_end_matches('.').split(['-', '/', '.']).map(str::trim).collect()
            }
            (8, Ymd) => vec![&cell[..4], &cell[4..6], &cell[6..]],
            (6 | 8, _) => vec![&cell[..2], &cell[2..4], &cell[4..]],
            _ => return None,
        };
        let [year, month, day] = match (order, &parts[..]) {
            (Ymd, &[year, month] | &[month, year]) if year.len() == 4 => [year, month, ""],
            // Wherever dates are written with points, the month is not first, nor a short year.
            (Ymd, &[year, month, day]) if year.len() == 4 || !cell.contains('.') => {
                [year, month, day]
            }
            (Dmy, &[day, month, year]) => [year, month, day],
            (Mdy, &[month, day, year]) if !cell.contains('.') => [year, month, day],
            _ => return None,
        };
        // GS1 writes a month alone with the day 00.
        let is_month = parts.len() == 2 || is_six_digits(cell) && order == Ymd && day == "00";
        let number = |part: &str| part.parse::<u32>().ok().filter(|_| is_digits(part));
        let year = number(year).filter(|_| matches!(year.len(), 2 | 4))?
            + if year.len() == 2 { 2000 } else { 0 };
        let date = NaiveDate::from_ymd_opt(
            year as i32,
            number(month)?,
            if is_month { 1 } else { number(day)? },
        )?;
        let day = if is_month { 0 } else { date.day() as u8 };
        (2000..2100).contains(&year).then_some((order, (year as u16, date.month() as u8, day)))
    };
    [Ymd, Dmy, Mdy].into_iter().filter_map(read).collect()
}

/// `31 Dec 2027` or `December 31, 2027` as `2027-12-31`.
fn with_month_in_digits(cell: &str) -> Option<String> {
    const MONTHS: &str =
        "january february march april may june july august september october november december";
    let cell = cell.to_lowercase();
    let words = cell.split([' ', ',', '.', '-', '/']).filter(|word| !word.is_empty());
    let (mut numbers, names): (Vec<_>, Vec<_>) = words.partition(|word| is_digits(word));
    let [name] = names[..] else { return None };
    let month =
        1 + MONTHS.split(' ').position(|month| name.len() >= 3 && month.starts_with(name))?;
    numbers.sort_by_key(|number| number.len());
    match numbers[..] {
        [day, year] if year.len() == 4 => Some(format!("{year}-{month}-{day}")),
        [year] if year.len() == 4 => Some(format!("{year}-{month}")),
        _ => None,
    }
}
