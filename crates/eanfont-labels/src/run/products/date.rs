//! A column of use-by or best-before dates, which all have one order of day, month and year.

use chrono::{Months, NaiveDate};
use eanfont_list::date::Order::{self, Dmy, Mdy, Ymd};
use eanfont_list::date::{Date, is_six_digits, readings};

use super::CellError;

pub(super) struct Dates {
    today: NaiveDate,
    /// The order that the heading states.
    stated: Option<Order>,
    /// Those in which every cell so far is a date.
    orders: Vec<Order>,
    /// Some cell of six digits is likelier in another order than GS1's.
    doubts_gs1: bool,
}

impl Dates {
    pub fn new(heading: &str, today: NaiveDate) -> Self {
        let orders = vec![Ymd, Dmy, Mdy];
        Self { today, stated: stated_order(heading), orders, doubts_gs1: false }
    }

    pub fn add(&mut self, cell: &str) {
        let readings = readings(cell);
        // A date that starts with its whole year says nothing of the others.
        if readings.iter().any(|&(order, _)| order != Ymd) || is_six_digits(cell) {
            let is_date = !readings.is_empty();
            self.orders.retain(|order| !is_date || readings.iter().any(|(own, _)| own == order));
        }
        // `271231` is GS1's 2027 rather than 2031, and `311227` is not.
        let coming = readings.iter().filter(|(_, date)| !has_passed(*date, self.today));
        let soonest = coming.min_by_key(|(_, date)| *date);
        self.doubts_gs1 |= is_six_digits(cell) && soonest.is_some_and(|it| it.0 != Ymd);
    }

    pub fn read(&self, cell: &str) -> Result<Date, CellError> {
        let mut readings = readings(cell);
        let is_gs1 = !self.doubts_gs1 && self.orders.contains(&Ymd);
        let allowed = match self.stated {
            Some(order) => &[order],
            // `122028` may be a month and its year, so no other order than GS1's goes unsaid.
            None if is_six_digits(cell) && !is_gs1 && !readings.is_empty() => {
                return Err(CellError::DayOrMonth);
            }
            None if is_six_digits(cell) => &[Ymd],
            None => &self.orders[..],
        };
        let is_allowed = |(order, _): &(Order, Date)| allowed.contains(order);
        let is_plain = matches!(readings[..], [(Ymd, _)]) && !is_six_digits(cell);
        if readings.iter().any(is_allowed) || self.stated.is_some() && !is_plain {
            readings.retain(is_allowed);
        }
        match readings.split_first() {
            None => Err(CellError::NotADate),
            Some((first, rest)) if rest.iter().any(|it| it.1 != first.1) => {
                Err(CellError::DayOrMonth)
            }
            Some((first, _)) => Ok(first.1),
        }
    }
}

/// Whether a date's last day is before `today`.
pub(super) fn has_passed((year, month, day): Date, today: NaiveDate) -> bool {
    let first = NaiveDate::from_ymd_opt(year.into(), month.into(), day.max(1).into());
    let end = first.and_then(|it| {
        if day == 0 { it.checked_add_months(Months::new(1)) } else { it.succ_opt() }
    });
    end.is_some_and(|end| end <= today)
}

/// As in `DD/MM/YY`, the German `TT.MM.JJJJ` or the French `JJ/MM/AA`.
fn stated_order(heading: &str) -> Option<Order> {
    let mut letters = Vec::from_iter(heading.to_uppercase().chars().filter(|c| c.is_alphabetic()));
    letters.dedup();
    let letters = String::from_iter(letters);
    let spellings = [
        (Ymd, ["YMD", "JMT", "AMJ", "AMD"]),
        (Dmy, ["DMY", "TMJ", "JMA", "DMA"]),
        (Mdy, ["MDY"; 4]),
    ];
    let found = spellings.into_iter().find(|(_, all)| all.iter().any(|it| letters.ends_with(it)));
    found.map(|(order, _)| order).filter(|_| heading.to_uppercase().contains("MM"))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const TODAY: NaiveDate = NaiveDate::from_ymd_opt(2026, 12, 31).unwrap();

    /// The first of a column's cells.
    fn first(heading: &str, cells: &str) -> Result<Date, CellError> {
        let mut dates = Dates::new(heading, TODAY);
        cells.split('|').for_each(|cell| dates.add(cell));
        dates.read(cells.split('|').next().unwrap())
    }

    #[test]
    fn a_date_is_read_only_where_it_has_one_meaning() {
        let forms = "2027-12-31|2027-12-31T00:00:00|20271231|271231|31122027|31.12.2027|31.12.27\
                     |31/12/2027|12/31/2027|31-DEC-2027|December 31, 2027";
        for cell in forms.split('|') {
            assert_eq!(first("Expiry", cell), Ok((2027, 12, 31)), "{cell}");
        }
        for cell in ["04/2027", "2027-04", "Apr 2027", "270400"] {
            assert_eq!(first("Expiry", cell), Ok((2027, 4, 0)), "{cell}");
        }
        for cells in [
            "03/04/2027",
            "03/04/27",
            "311227",
            "122028",
            "271231|150327",
            "3/4/2027|13/1/2027|1/13/2027",
        ] {
            assert_eq!(first("Expiry", cells), Err(CellError::DayOrMonth), "{cells}");
        }
        for cell in ["46387", "soon", "30-Dec-27", "2027-12-00", "2027-02-30"] {
            assert_eq!(first("Expiry", cell), Err(CellError::NotADate), "{cell}");
        }
    }

    #[test]
    fn the_heading_or_the_column_gives_the_order() {
        for (heading, cells) in [
            ("Expiry (DDMMYY)", "030427"),
            ("DLC JJ/MM/AA", "03/04/27"),
            ("MHD (JJMMTT)", "270403"),
            ("Use by (mm/dd/yyyy)", "04/03/2027"),
            ("Use by (mm/dd/yyyy)", "2027-04-03"),
            ("Expiry", "03/04/2027|2027-01-01|31/12/2027"),
            ("Expiry", "04/03/2027|12/31/2027"),
        ] {
            assert_eq!(first(heading, cells), Ok((2027, 4, 3)), "{heading}: {cells}");
        }
        assert_eq!(first("Expiry (DD/MM/YYYY)", "12/31/2027"), Err(CellError::NotADate));
    }

    #[test]
    fn a_date_holds_to_its_end() {
        let dates = [(2026, 12, 30), (2026, 11, 0), (2026, 12, 31), (2026, 12, 0)];
        assert_eq!(dates.map(|date| has_passed(date, TODAY)), [true, true, false, false]);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(14),
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_cell_panics(cell in "[0-9]{0,8}[-0-9./,: Tmayé]{0,12}", heading in "[DMYé/]{0,8}") {
            let _ = first(&heading, &cell);
        }

        #[test]
        fn a_date_never_comes_back_as_another(year in 2000..2070_u16, month in 1..13_u8, day in 1..29_u8) {
            let iso = format!("{year}-{month:02}-{day:02}");
            for cell in [iso.clone(), format!("{day}.{month}.{year}"), iso.replace('-', "")] {
                prop_assert_eq!(first("", &cell), Ok((year, month, day)));
            }
            for cell in [format!("{day}/{month}/{year}"), format!("{month}/{day}/{:02}", year % 100)] {
                prop_assert!([Ok((year, month, day)), Err(CellError::DayOrMonth)].contains(&first("", &cell)));
            }
        }
    }
}
