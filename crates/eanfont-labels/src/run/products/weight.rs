//! A weight's unit, and its GS1 field.

use eanfont_list::Amount;
use eanfont_map::gs1::Field;

use super::CellError;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Kilogram,
    Gram,
    Pound,
    /// One that GS1 has no field for, or that differs from country to country.
    Other,
}

impl Unit {
    /// The unit that a heading or a cell names. Two are as good as an unknown one.
    pub fn among(text: &str) -> Option<Self> {
        const WORDS: [(Unit, &str); 4] = [
            (Unit::Kilogram, "kg kgs kilo kilos kilogram kilograms kilogramm kilogrammes кг"),
            (Unit::Gram, "g gr gram grams gramm gramme grammes gramos gramas grammi г гр"),
            (Unit::Pound, "lb lbs pound pounds"),
            (
                Unit::Other,
                "oz ounce ounces mg t ton tons tonne tonnes tonnen toneladas libra libras livres pfund т",
            ),
        ];
        // A database's headings have no spaces, as in `NETWEIGHTLBS`.
        let text = ["weight", "gewicht"]
            .iter()
            .fold(text.to_lowercase(), |it, word| it.replace(word, " "));
        let unit = |word| WORDS.iter().find(|(_, all)| all.split(' ').any(|it| it == word));
        let units = text.split(|c: char| !c.is_alphabetic()).filter_map(unit).map(|it| it.0);
        units.reduce(|one, other| if one == other { one } else { Self::Other })
    }

    /// The field of a trade item's net weight, or else of a logistic unit's gross weight (GS1 General
    /// Specifications, 3.6.2 and 3.6.3).
    pub fn field(
        self,
        Amount { value, decimals }: Amount,
        is_net: bool,
    ) -> Result<Field, CellError> {
        let (families, amount) = match self {
            Self::Kilogram => (["330", "310"], format!("{value:.decimals$}")),
            Self::Gram => (["330", "310"], format!("{:.*}", decimals + 3, value / 1000.0)),
            Self::Pound => (["340", "320"], format!("{value:.decimals$}")),
            Self::Other => return Err(CellError::Unit),
        };
        Ok(Field::decimal(families[usize::from(is_net)], &amount)?)
    }
}

#[cfg(test)]
mod tests {
    use super::Unit::{self, Gram, Kilogram, Other, Pound};

    #[test]
    fn a_heading_names_one_unit_or_none() {
        for (heading, unit) in [
            ("Weight (kg)", Some(Kilogram)),
            ("Gewicht in Gramm", Some(Gram)),
            ("WeightLbs", Some(Pound)),
            ("NETWEIGHTLBS", Some(Pound)),
            ("Weight, oz", Some(Other)),
            ("Weight (kg/lb)", Some(Other)),
            ("Weight (net)", None),
        ] {
            assert_eq!(Unit::among(heading), unit, "{heading}");
        }
    }
}
