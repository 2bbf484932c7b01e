//! The cells that a label needs as more than text: copies, prices and dates.

use eanfont_map::gs1::Field;

/// More characters than any label holds.
const LONGEST_CAPTION: usize = 400;

/// Why a cell cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CellError {
    /// Copies or a count that is no whole number.
    #[error("write a whole number, in digits alone")]
    NotWhole,
    /// No date in a known form.
    #[error("write the date as 2027-12-31")]
    NotADate,
    /// A date such as `03/04/2027`, in which either number may be the day.
    #[error("either number may be the day; write the date as 2027-12-31")]
    DayOrMonth,
    /// No number with a known unit.
    #[error("write a weight such as 12.5, 12.5 kg or 27 lb")]
    NotAWeight,
    /// A number such as `1,250`, whose mark may separate thousands or decimals.
    #[error("the mark may separate thousands or decimals; write 1250 or 1.25")]
    DecimalsOrThousands,
    /// A formula's error, such as `#N/A`, or a formula that was saved without its result.
    #[error("a formula has failed here, or has no saved result; correct the sheet and save it")]
    Formula,
    /// A code that a spreadsheet has stored as a long number or a date.
    #[error(
        "a spreadsheet has stored it as a number or a date; format the column as text and enter \
         it again"
    )]
    LostDigits,
    /// What stands for a missing code, such as `n/a`.
    #[error("it would go into the bars; if there is none, empty the cell")]
    Placeholder,
    /// A product's number that the rest of its column casts doubt on.
    #[error(
        "it is unlike its column, or most of that fails, so it may pass by luck; write it in \
         full, with its check digit and its kind, as in ITF-14 14006381333938"
    )]
    Doubtful,
    /// A product's number that was refused, or a value that GS1 does not allow in its field.
    #[error(transparent)]
    Value(#[from] eanfont_map::Error),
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

/// Puts a currency on a price that is a bare number: after one with a decimal comma, as the
/// countries that use one do, and otherwise before it.
pub(super) fn with_currency(price: &str, currency: &str) -> Box<str> {
    let is_bare = !price.is_empty()
        && price.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’-".contains(c));
    let has_decimal_comma = price.rsplit_once(',').is_some_and(|(_, cents)| cents.len() <= 2);
    let space = if currency.ends_with(char::is_alphabetic) { " " } else { "" };
    match (is_bare, has_decimal_comma) {
        (false, _) => price.into(),
        (true, true) => format!("{price} {currency}").into(),
        (true, false) => format!("{currency}{space}{price}").into(),
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads `12`, and `12.00` as accounting programs export it. `12.000` may be twelve thousand.
pub(super) fn whole_number(cell: &str) -> Result<u64, CellError> {
    let (whole, zeros) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    let is_whole = is_digits(whole) && zeros.len() != 3 && zeros.bytes().all(|byte| byte == b'0');
    if is_whole { Ok(whole.parse().unwrap_or(u64::MAX)) } else { Err(CellError::NotWhole) }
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

/// Reads a date with its year first, GS1's own `YYMMDD`, or one with its year last if the day can
/// be told from the month. A month alone is the day 0.
pub(super) fn date(identifier: &str, cell: &str) -> Result<Field, CellError> {
    let in_digits = with_month_in_digits(cell);
    let cell = in_digits.as_deref().unwrap_or(cell);
    let day = cell.split(['T', ' ']).next().filter(|_| cell.contains(':')).unwrap_or(cell);
    let parts: Vec<_> = match day.len() {
        6 if is_digits(day) => return Field::new(identifier, day).map_err(CellError::Value),
        8 if is_digits(day) => vec![&day[..4], &day[4..6], &day[6..]],
        _ => day.split(['-', '/', '.']).map(str::trim).collect(),
    };
    let numbers = parts.iter().map(|part| part.parse().ok().filter(|_| is_digits(part)));
    let numbers: Vec<u16> = numbers.collect::<Option<_>>().ok_or(CellError::NotADate)?;
    let [year, month, day] = match numbers[..] {
        [year @ 1000..=9999, month, day @ 1..=31] => [year, month, day],
        [year @ 1000..=9999, month] | [month, year @ 1000..=9999] => [year, month, 0],
        // Wherever dates are written with points, the day comes first.
        [a @ 1..=31, b, year @ 1000..=9999] if a > 12 || a == b || cell.contains('.') => {
            [year, b, a]
        }
        [a, b @ 13..=31, year @ 1000..=9999] => [year, a, b],
        [1..=31, 1..=31, 1000..=9999] => return Err(CellError::DayOrMonth),
        _ => return Err(CellError::NotADate),
    };
    let [month, day] = [month, day].map(|number| u8::try_from(number).unwrap_or(u8::MAX));
    Field::date(identifier, year, month, day).map_err(CellError::Value)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn shown(field: Result<Field, CellError>) -> Result<String, CellError> {
        field.map(|field| field.to_string())
    }

    #[test]
    fn a_date_is_read_only_where_it_has_one_meaning() {
        let forms = [
            "2027-12-31",
            "2027-12-31T00:00:00",
            "20271231",
            "271231",
            "31.12.2027",
            "31/12/2027",
            "12/31/2027",
            "31-DEC-2027",
            "December 31, 2027",
        ];
        for cell in forms {
            assert_eq!(shown(date("17", cell)).as_deref(), Ok("(17)271231"), "{cell}");
        }
        assert_eq!(shown(date("15", "03.04.2027")).as_deref(), Ok("(15)270403"));
        assert_eq!(shown(date("15", "04/2027")).as_deref(), Ok("(15)270400"));
        assert_eq!(date("17", "03/04/2027"), Err(CellError::DayOrMonth));
        for cell in ["03/04/27", "46387", "soon", "30-Dec-27", "2027-12-00"] {
            assert_eq!(date("17", cell), Err(CellError::NotADate), "{cell}");
        }
        assert!(matches!(date("17", "2027-02-30"), Err(CellError::Value(_))));
    }

    #[test]
    fn copies_are_whole() {
        assert_eq!(["3", "3.0", "3,00"].map(whole_number), [Ok(3); 3]);
        assert_eq!(["2.5", "1.000", "-1", "x"].map(whole_number), [Err(CellError::NotWhole); 4]);
    }

    #[test]
    fn a_currency_goes_where_the_price_expects_it() {
        let prices = [("2.50", "£"), ("2,50", "€"), ("1,250", "CHF"), ("$3", "€")];
        let shown = prices.map(|(price, currency)| with_currency(price, currency).into_string());
        assert_eq!(shown, ["£2.50", "2,50 €", "CHF 1,250", "$3"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(14),
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_cell_panics(cell in "[0-9]{0,5}[-0-9./,: Tkglbé]{0,12}") {
            let _ = (date("17", &cell), whole_number(&cell));
            prop_assert!(!caption(&cell).contains("  "));
        }

        #[test]
        fn a_date_comes_back_from_each_form(year in 2000..2070_u16, month in 1..13_u8, day in 1..29_u8) {
            let iso = format!("{year}-{month:02}-{day:02}");
            for cell in [iso.clone(), format!("{day}.{month}.{year}"), iso.replace('-', "")] {
                prop_assert_eq!(date("17", &cell).unwrap().meaning().to_string(), iso.clone());
            }
        }
    }
}
