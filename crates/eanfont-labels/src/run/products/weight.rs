//! A weight's cell as a GS1 field.

use eanfont_map::gs1::Field;

use super::cells::{CellError, is_digits};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Unit {
    Kilogram,
    Gram,
    Pound,
    /// One that GS1 has no field for, or that differs from country to country.
    Other,
}

impl Unit {
    /// The unit among the words of a heading or a cell.
    fn among(text: &str) -> Option<Self> {
        const WORDS: [(Unit, &str); 4] = [
            (Unit::Kilogram, "kg kgs kilo kilos kilogram kilograms kilogramm kilogrammes кг"),
            (Unit::Gram, "g gr gram grams gramm gramme grammes gramos gramas grammi г гр"),
            (Unit::Pound, "lb lbs pound pounds"),
            (
                Unit::Other,
                "oz ounce ounces mg t ton tons tonne tonnes tonnen toneladas libra libras livres pfund т",
            ),
        ];
        text.to_lowercase().split(|c: char| !c.is_alphabetic()).find_map(|word| {
            WORDS.iter().find(|(_, words)| words.split(' ').any(|it| it == word)).map(|it| it.0)
        })
    }

    /// Kilograms, unless the heading names another unit, or has brackets that may.
    fn of_heading(heading: &str) -> Self {
        let bracketed = heading.split_once(['(', '[']).map(|(_, inside)| inside.to_lowercase());
        let is_unit = |inside: &String| {
            !["net", "gross", "brut", "lord"].iter().any(|it| inside.starts_with(it))
        };
        Self::among(heading)
            .unwrap_or(bracketed.filter(is_unit).map_or(Self::Kilogram, |_| Self::Other))
    }
}

/// What a column says of all its weights.
#[derive(Clone, Copy, Debug)]
pub(super) struct Weights {
    unit: Unit,
    pub is_gross: bool,
    /// Some weight has a comma, so a point may separate thousands.
    has_commas: bool,
}

impl Weights {
    pub fn new(heading: &str, is_gross: bool, has_commas: bool) -> Self {
        Self { unit: Unit::of_heading(heading), is_gross, has_commas }
    }

    /// Reads a weight in the cell's own unit, or else its column's.
    pub fn read(self, cell: &str) -> Result<Field, CellError> {
        let (amount, unit) = cell.split_at(cell.find(char::is_alphabetic).unwrap_or(cell.len()));
        let unit = match unit {
            "" => self.unit,
            _ if unit.contains(char::is_numeric) => Unit::Other,
            _ => Unit::among(unit).unwrap_or(Unit::Other),
        };
        let (whole, decimals) = amount.trim().split_once(['.', ',']).unwrap_or((amount.trim(), ""));
        if unit == Unit::Other || !is_digits(whole) || !decimals.is_empty() && !is_digits(decimals)
        {
            return Err(CellError::NotAWeight);
        }
        let may_be_thousands = amount.contains(',') || self.has_commas || unit == Unit::Gram;
        if may_be_thousands && decimals.len() == 3 && whole != "0" {
            return Err(CellError::DecimalsOrThousands);
        }
        let amount = if unit == Unit::Gram {
            let grams = format!("{whole:0>4}");
            let (kilograms, thousandths) = grams.split_at(grams.len() - 3);
            format!("{kilograms}.{thousandths}{decimals}")
        } else {
            format!("{whole}.{decimals}")
        };
        // GS1 General Specifications, 3.6.2 and 3.6.3.
        let family = match (self.is_gross, unit == Unit::Pound) {
            (false, false) => "310",
            (false, true) => "320",
            (true, false) => "330",
            (true, true) => "340",
        };
        Field::decimal(family, &amount).map_err(CellError::Value)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_weight_takes_its_unit_from_the_cell_or_the_heading() {
        for (cell, heading, expected) in [
            ("12,5", "Weight", Ok("(3101)000125")),
            ("12.5", "Weight (net)", Ok("(3101)000125")),
            ("450", "Gewicht in Gramm", Ok("(3103)000450")),
            ("27", "Weight, pound", Ok("(3200)000027")),
            ("27 lb", "Weight (kg)", Ok("(3200)000027")),
            ("1,250", "Weight", Err(CellError::DecimalsOrThousands)),
            ("1.250", "Weight (g)", Err(CellError::DecimalsOrThousands)),
            ("12", "Weight, oz", Err(CellError::NotAWeight)),
            ("12", "Weight (stone)", Err(CellError::NotAWeight)),
            ("2 lb 4 oz", "Weight", Err(CellError::NotAWeight)),
        ] {
            let read =
                Weights::new(heading, false, false).read(cell).map(|field| field.to_string());
            assert_eq!(read, expected.map(String::from), "{cell} under {heading}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(14),
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_cell_panics(cell in "[0-9]{0,5}[-0-9./,: kglbé]{0,12}", heading in "[(kg é]{0,5}") {
            let _ = Weights::new(&heading, true, false).read(&cell);
        }
    }
}
