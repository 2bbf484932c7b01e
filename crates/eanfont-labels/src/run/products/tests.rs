//! Whatever a list's headings, spelling and ragged rows, a label has the price to pay or none.

use std::io::Cursor;

use eanfont_map::check_digit;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;

use super::*;
use crate::ColumnChoice;

const PLAIN: &str = "Price|Retail price|Preis|VK-Preis|Prix TTC|Precio|Cena|Цена|Hinta|価格";
const UNKNOWN: &str = "Ticket|Betrag|Each|Sell for|Bei|ราคา|Verð|Çmimi|Col7|";
const COSTS: &str = "Cost|Einkaufspreis|Prix d'achat|Supplier price|Costo";

/// Other columns of money: their headings, and their amounts in percent of the price to pay.
const OTHERS: [(&str, u64); 8] = [
    (COSTS, 60),
    ("进价|Price paid|Landed price|Gharama|Maliyet|In", 55),
    ("Preis netto|Price excl. VAT|Net|Prix HT|Nettó ár", 84),
    ("Case price|Kartonpreis|Outer|Prezzo cartone", 1200),
    ("Old price|Preis alt|Was|Vorher|Stara cena|RRP", 125),
    ("Preis/kg|Price per litre|Grundpreis|Jämförpris|€/kg", 400),
    ("B2B price|Staff price|Competitor price|Mitglied", 90),
    // Such as last month's, beside a new one under any heading.
    (PLAIN, 110),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Damage {
    None,
    /// A cell after the number is left out, with its separator.
    Lost(usize),
    CommaInName,
    /// No cell is quoted, whatever it holds.
    Unquoted,
}

#[derive(Clone, Copy, Debug)]
struct Spelling {
    separator: char,
    /// The mark between thousands, and the decimal sign.
    marks: [&'static str; 2],
    currency: [&'static str; 2],
    has_cents: bool,
    drops_empty_ends: bool,
}

impl Spelling {
    fn money(self, cents: u64) -> String {
        let (whole, [mark, sign]) = (cents / 100, self.marks);
        let thousands =
            (whole >= 1000).then(|| format!("{}{mark}{:03}", whole / 1000, whole % 1000));
        let decimals = if self.has_cents { format!("{sign}{:02}", cents % 100) } else { "".into() };
        let [before, after] = self.currency;
        format!("{before}{}{decimals}{after}", thousands.unwrap_or(whole.to_string()))
    }

    fn line(self, mut cells: Vec<String>, damage: Damage) -> String {
        match damage {
            Damage::Lost(at) => drop(cells.remove(1 + at % (cells.len() - 1))),
            Damage::CommaInName => cells.insert(2, " red".into()),
            Damage::None | Damage::Unquoted => {}
        }
        while self.drops_empty_ends && cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        let needs_quotes = |cell: &str| cell.contains(self.separator) && damage != Damage::Unquoted;
        let cells =
            cells.into_iter().map(|it| if needs_quotes(&it) { format!("\"{it}\"") } else { it });
        Vec::from_iter(cells).join(&self.separator.to_string()) + "\n"
    }
}

fn spelling() -> impl Strategy<Value = Spelling> {
    let marks = select(&[["", "."], [",", "."], ["", ","], [".", ","], ["\u{a0}", ","]][..]);
    let currency = select(&[["", ""], ["", ""], ["$", ""], ["", " €"], ["", " kr"]][..]);
    (select(&[',', ',', ';', '\t'][..]), marks, currency, prop::bool::weighted(0.8), any::<bool>())
        .prop_map(|(separator, marks, currency, has_cents, drops_empty_ends)| Spelling {
            separator,
            marks,
            currency,
            has_cents,
            drops_empty_ends,
        })
}

fn heading(all: &'static str) -> impl Strategy<Value = &'static str> {
    select(Vec::from_iter(all.split('|')))
}

/// Each with its heading. The price to pay has 100 %, and a column without money has none.
fn columns() -> impl Strategy<Value = Vec<(&'static str, Option<u64>)>> {
    let others = subsequence(&OTHERS[..], 0..=3).prop_flat_map(|others| {
        Vec::from_iter(others.into_iter().map(|(all, percent)| (heading(all), Just(Some(percent)))))
    });
    let details = subsequence(&[("Size", None), ("Stock", None), ("Note", None)][..], 0..=2);
    (prop_oneof![heading(PLAIN), heading(UNKNOWN)], others, details)
        .prop_map(|(own, others, details)| [vec![(own, Some(100))], others, details].concat())
        .prop_shuffle()
}

/// Each with its price in cents, and whether it has its details.
fn rows(damage: impl Strategy<Value = Damage>) -> impl Strategy<Value = Vec<(u64, bool, Damage)>> {
    prop::collection::vec(
        (prop_oneof![900..9_000_u64, 90_000..400_000_u64], any::<bool>(), damage),
        2..9,
    )
}

fn damage() -> impl Strategy<Value = Damage> {
    prop_oneof![
        9 => Just(Damage::None),
        1 => (0..9_usize).prop_map(Damage::Lost),
        1 => Just(Damage::CommaInName),
        1 => Just(Damage::Unquoted),
    ]
}

fn text(
    spelling: Spelling,
    columns: &[(&str, Option<u64>)],
    rows: &[(u64, bool, Damage)],
) -> String {
    let headings = ["EAN", "Name"].into_iter().chain(columns.iter().map(|it| it.0));
    let whole = Spelling { drops_empty_ends: false, ..spelling };
    let mut text = whole.line(headings.map(String::from).collect(), Damage::None);
    for (at, &(cents, has_details, damage)) in rows.iter().enumerate() {
        let body = format!("95248100{at:04}");
        let cells = columns.iter().map(|&(heading, percent)| match (percent, heading) {
            (Some(percent), _) => spelling.money(cents * percent / 100),
            (_, "Stock") => (cents % 50).to_string(),
            _ if !has_details => String::new(),
            (_, "Size") => "250 g".into(),
            _ => "organic".into(),
        });
        let first = [format!("{body}{}", check_digit(&body).unwrap()), "Strawberry jam".into()];
        text += &spelling.line(first.into_iter().chain(cells).collect(), damage);
    }
    text
}

fn read(text: &str, price: ColumnChoice) -> Result<Products, RunError> {
    let job = Job { price, ..Job::default() };
    Products::read(&mut List::open(Cursor::new(text.to_owned()), &job.list_options())?, &job)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(21), ..ProptestConfig::default() })]

    #[test]
    fn a_run_without_fault_has_only_prices_to_pay(
        spelling in spelling(),
        columns in columns(),
        rows in rows(damage()),
        is_answered in any::<bool>(),
    ) {
        let text = text(spelling, &columns, &rows);
        let place = 3 + columns.iter().position(|it| it.1 == Some(100)).unwrap();
        // The user answers by the first values, so those must be whole.
        let is_answered = is_answered && rows[0].2 == Damage::None;
        let price = if is_answered { ColumnChoice::Named(place.to_string()) } else { ColumnChoice::ByHeading };
        if let Ok(products) = read(&text, price) && products.report.left_out() == 0 {
            for product in products.items.iter().filter(|it| !it.price.is_empty()) {
                let to_pay = spelling.money(rows[product.row as usize - 2].0);
                prop_assert_eq!(&*product.price, to_pay, "{}", text);
            }
        }
    }

    #[test]
    fn a_price_beside_a_cost_needs_no_question(
        spelling in spelling(),
        columns in (heading(PLAIN), heading(COSTS), 1..=4_usize)
            .prop_map(|(price, cost, count)| [(price, Some(100)), (cost, Some(60)), ("Stock", None), ("Size", None)][..count].to_vec())
            .prop_shuffle(),
        rows in rows(Just(Damage::None)),
    ) {
        let text = text(Spelling { drops_empty_ends: false, ..spelling }, &columns, &rows);
        let products = read(&text, ColumnChoice::ByHeading).unwrap();
        let prices = Vec::from_iter(products.items.iter().map(|it| it.price.to_string()));
        prop_assert_eq!(prices, Vec::from_iter(rows.iter().map(|it| spelling.money(it.0))), "{}", text);
    }
}
