//! What a line of a label says.

use eanfont_list::{Detail, Statement};
use proptest::prelude::*;

fn sure(line: &str, detail: Detail) -> Vec<String> {
    let all = Statement::all_in(line, detail).into_iter();
    all.filter(|(_, is_sure)| *is_sure).map(|(statement, _)| statement.text).collect()
}

#[test]
fn a_price_has_cents_or_a_currency_and_no_unit() {
    for (line, price) in [
        ("2.49", "2.49"),
        ("Tea 250 g 2,49 €", "2,49"),
        ("CHF 12.50", "12.50"),
        ("¥1,200", "¥1,200"),
        ("€ 3", "3"),
        ("2.49 each", "2.49"),
    ] {
        assert_eq!(sure(line, Detail::Price), [price], "{line}");
    }
    for line in ["250 g", "0.75 l", "1.50kg", "4.98 €/kg", "€4.98 / kg", "3.50 %", "31.12.2027"]
    {
        assert_eq!(sure(line, Detail::Price), [""; 0], "{line}");
    }
}

#[test]
fn a_batch_or_a_date_is_sure_after_its_heading() {
    assert_eq!(sure("Lot: A17 packed 2", Detail::Batch), ["A17"]);
    assert_eq!(sure("Best before 31 Dec 2027", Detail::Date), ["31 Dec 2027"]);
    assert!(sure("Printed 31.12.2027", Detail::Date).is_empty());
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(22),
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_line_panics(line in "([0-9.,/: €é-]{0,9}|Lot |Exp |May |\\PC){0,6}") {
        for detail in [Detail::Price, Detail::Batch, Detail::Date] {
            Statement::all_in(&line, detail);
        }
    }

    #[test]
    fn a_price_agrees_with_its_amount_alone(cents in 1..999_999_u32, form in 0..3_usize) {
        let (whole, part) = (cents / 100, cents % 100);
        let forms = [format!("€{whole}.{part:02}"), format!("{whole},{part:02} €"), format!("Jam {whole}.{part:02}")];
        let [(printed, true)] = &Statement::all_in(&forms[form], Detail::Price)[..] else { panic!() };
        let listed = |cents| Statement::of_amounts(Detail::Price, "", [f64::from(cents) / 100.0]);
        prop_assert!(printed.agrees_with(&listed(cents)) && !printed.agrees_with(&listed(cents + 1)));
    }
}
