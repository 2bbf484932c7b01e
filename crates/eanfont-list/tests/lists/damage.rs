//! One row is damaged in each of thousands of lists of one kind. It may be refused, flagged or read
//! as it was meant, but never print as another product in silence.

use eanfont_list::{Options, Outcome};
use eanfont_map::{CheckDigit, Kind, Reader, Symbol};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::*;

struct Chance(TestRng);

impl Chance {
    fn below(&mut self, end: usize) -> usize {
        self.0.next_u32() as usize % end
    }

    fn digits(&mut self, count: usize) -> String {
        (0..count).map(|_| self.below(10).to_string()).collect()
    }
}

/// A kind of list: its rows, the settings that name it, and whether it can be read without them.
struct Sort {
    row: fn(&mut Chance) -> String,
    kind: Kind,
    check_digit: CheckDigit,
    needs_kind: bool,
}

fn upce(chance: &mut Chance) -> String {
    let six = format!("{}{}", 1 + chance.below(9), chance.digits(3))
        + &format!("{}{}", 1 + chance.below(9), 5 + chance.below(5));
    Reader::new(Kind::UpcE).check_digit(CheckDigit::Add).read(&six).unwrap().symbol.to_string()
}

fn hyphenated(chance: &mut Chance) -> String {
    let isbn = complete(&format!("9780{}", chance.digits(8)));
    let publisher = 6 + chance.below(5);
    format!("978-0-{}-{}-{}", &isbn[4..publisher], &isbn[publisher..12], &isbn[12..])
}

fn sorts() -> Vec<Sort> {
    let whole = |row, kind| Sort { row, kind, check_digit: CheckDigit::Verify, needs_kind: false };
    let short = |row, kind| Sort { row, kind, check_digit: CheckDigit::Add, needs_kind: true };
    vec![
        whole(|c| complete(&format!("400{}", c.digits(9))), Kind::Ean13),
        whole(|c| complete(&format!("{}{}", 1 + c.below(8), c.digits(11))), Kind::Ean13),
        whole(|c| complete(&format!("0{}{}", 1 + c.below(9), c.digits(9))), Kind::UpcA),
        whole(|c| complete(&format!("{}{}", 6 + c.below(3), c.digits(10))), Kind::UpcA),
        whole(|c| complete(&format!("{}{}", 1 + c.below(9), c.digits(6))), Kind::Ean8),
        whole(|c| complete(&format!("1{}", c.digits(12))), Kind::Itf14),
        whole(|c| complete(&format!("978{}", c.digits(9))), Kind::Isbn),
        whole(|c| isbn10(&format!("{}{}", c.below(4), c.digits(8))), Kind::Isbn),
        whole(hyphenated, Kind::Isbn),
        Sort { needs_kind: true, ..whole(upce, Kind::UpcE) },
        short(|c| format!("4{}", c.digits(11)), Kind::Ean13),
        short(|c| format!("7{}", c.digits(10)), Kind::UpcA),
    ]
}

/// The row's name and number, one of them damaged.
fn damaged(number: &str, how: usize, chance: &mut Chance) -> (&'static str, String) {
    let places: Vec<_> = number.match_indices(char::is_numeric).map(|(at, _)| at).collect();
    let at = places[chance.below(places.len())];
    let suffix = 1 + chance.below(5);
    let cell = match how {
        0 => [&number[..at], &number[at + 1..]].concat(),
        1 => [&number[..=at], &number[at..]].concat(),
        2 => number[..at.max(1)].to_owned(),
        3 => number.to_owned() + ["", "-", " ", "/"][chance.below(4)] + &chance.digits(suffix),
        _ => return ("Pencil, red", number.to_owned()),
    };
    ("Pencil", cell)
}

fn product(symbol: &Symbol) -> u64 {
    symbol.number().unwrap().gtin()
}

#[test]
fn no_damaged_row_prints_as_another_product_unflagged() {
    let mut chance = Chance(TestRng::from_seed(RngAlgorithm::ChaCha, &[13; 32]));
    let (mut escaped, mut lists, mut caught_by_column, mut good_rows, mut flagged_good) =
        (Vec::new(), 0, 0, 0, 0);
    for sort in sorts() {
        let reader = Reader::new(sort.kind).check_digit(sort.check_digit);
        for round in 0..300 {
            // Bodies show no pattern in a short list: one in ten has a right check digit by luck.
            let count = if sort.needs_kind { 20 } else { 4 } + chance.below(20);
            let numbers: Vec<_> = (0..count).map(|_| (sort.row)(&mut chance)).collect();
            let victim = chance.below(count);
            let (name, cell) = damaged(&numbers[victim], round % 5, &mut chance);
            let mut text = String::from("name,old_ean,ean\n");
            for (at, number) in numbers.iter().enumerate() {
                let (name, number) = if at == victim { (name, &cell) } else { ("Pen", number) };
                text += &format!("{name},{},{number}\n", (sort.row)(&mut chance));
            }
            let mut settings: Vec<Options> = vec![options(sort.kind, sort.check_digit)];
            if sort.check_digit == CheckDigit::Verify {
                settings.push(options(sort.kind, None));
            }
            if !sort.needs_kind {
                settings.extend([auto(), options(Kind::Auto, CheckDigit::Verify)]);
            }
            for mut options in settings {
                (options.column, options.with_suspects) = (Some("ean".into()), true);
                lists += 1;
                for (at, outcome) in outcomes_of(open(&text, &options).unwrap()).iter().enumerate()
                {
                    let meant = product(&reader.read(&numbers[at]).unwrap().symbol);
                    good_rows += usize::from(at != victim);
                    flagged_good += usize::from(at != victim && !flag(outcome).is_empty());
                    let Outcome::Encoded(encoded) = outcome else { continue };
                    if product(encoded.barcode()) != meant {
                        caught_by_column += 1;
                        escaped.extend(encoded.caution().is_none().then(|| {
                            format!(
                                "{} as {cell} printed {}, {options:?}",
                                numbers[at],
                                number(outcome)
                            )
                        }));
                    }
                }
            }
        }
    }
    assert!(
        escaped.is_empty(),
        "{} of {lists}: {:#?}",
        escaped.len(),
        &escaped[..escaped.len().min(12)]
    );
    assert!(lists > 10_000 && caught_by_column > 200, "{lists} lists, {caught_by_column} caught");
    assert!(100 * flagged_good < good_rows, "{flagged_good} of {good_rows} good rows were flagged");
}
