//! What a line of a label says.

use eanfont_list::{Detail, Likelihood, Statement};
use proptest::prelude::*;

fn sure(line: &str, above: &str, detail: Detail) -> Vec<Statement> {
    let all = Statement::all_in(line, above, detail).into_iter();
    all.filter(|(_, it)| *it == Likelihood::Sure).map(|(statement, _)| statement).collect()
}

fn price(text: &str, amount: f64) -> Statement {
    Statement::of_amounts(Detail::Price, text, [amount])
}

#[test]
fn a_price_has_cents_or_a_currency_and_nothing_that_makes_it_another_amount() {
    let prices = [
        (
            2.49,
            "2.49|2,49 €|EUR 2.49|2€49|2:49|249p|Price: 2.49|2.49 each|2,49 €/Stk.|Was 3.10, now 2.49",
        ),
        (1200.0, "¥1,200|1 200 Ft|1.200,-|1 200,00 kr"),
    ];
    for (amount, line) in
        prices.iter().flat_map(|(it, all)| all.split('|').map(move |line| (it, line)))
    {
        let found = sure(line, "", Detail::Price);
        assert!(found.len() == 1 && found[0].agrees_with(&price("", *amount)), "{line}: {found:?}");
    }
    let others = "250 g|0.75 l|1.50kg|4.98 €/kg|€4.98 / kg|1 kg = 7,96 €|3.50 %|31.12.2027|Aisle 12.04\
                  |0,25 € Pfand|Free delivery from €50.00|Was £1.19";
    for line in others.split('|') {
        assert_eq!(sure(line, "", Detail::Price), [], "{line}");
    }
    assert!(!price("EUR 2.49", 2.49).agrees_with(&price("$2.49", 2.49)));
    assert!(price("CAD 2.49", 2.49).agrees_with(&price("$2.49", 2.49)));
}

#[test]
fn a_batch_or_a_date_is_sure_after_its_heading_or_beneath_it() {
    for (line, above, detail, expected) in [
        ("Lot: A17 packed 2", "", Detail::Batch, "A17"),
        ("LOT#A17", "", Detail::Batch, "A17"),
        ("A17", "BATCH", Detail::Batch, "A17"),
        ("Small batch 100% arabica", "", Detail::Batch, ""),
        ("Best before 31 Dec 2027", "", Detail::Date, "31 Dec 2027"),
        ("31.12.27", "mindestens haltbar bis:", Detail::Date, "31.12.27"),
        ("Printed 31.12.2027", "", Detail::Date, ""),
    ] {
        let found = sure(line, above, detail).into_iter().map(|it| it.text);
        assert_eq!(String::from_iter(found), expected, "{line}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(22),
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_line_panics(line in "([0-9.,/:# €é-]{0,9}|Lot |Exp |May |kr |\\PC){0,6}") {
        for detail in [Detail::Price, Detail::Batch, Detail::Date] {
            Statement::all_in(&line, "Lot", detail);
        }
    }

    #[test]
    fn a_price_agrees_with_its_amount_alone(cents in 1..999_999_u32, form in 0..3_usize) {
        let (whole, part) = (cents / 100, cents % 100);
        let forms = ["€0.1", "0,1 €", "0€1"][form].replace('1', "#").replace('0', &whole.to_string());
        let found = sure(&forms.replace('#', &format!("{part:02}")), "", Detail::Price);
        let agrees = |cents| found[0].agrees_with(&price("", f64::from(cents) / 100.0));
        prop_assert!(found.len() == 1 && agrees(cents) && !agrees(cents + 1));
    }
}
