//! What a whole column shows that its cells alone do not.

use std::collections::HashMap;

use eanfont_list::{Error, List, Options, Outcome, Refusal, Role};
use eanfont_map::Number;

use super::cells::CellError;
use super::weight::Weights;
use crate::{ColumnReport, Part};

#[derive(Default)]
pub(super) struct Evidence {
    /// The product on each row's pallet, by the row's number.
    pub contents: HashMap<u64, Result<Number, CellError>>,
    pub weights: Option<Weights>,
}

impl Evidence {
    pub fn gather(list: &mut List, columns: &[ColumnReport]) -> Result<Self, Error> {
        let find = |part| columns.iter().find(|column| column.part == part);
        let (content, weight) = (find(Part::Content), find(Part::Weight));
        if content.is_none() && weight.is_none() {
            return Ok(Self::default());
        }
        let (mut contents, mut has_commas) = (Vec::new(), false);
        list.each_row(|row, outcome| {
            if !matches!(outcome, Outcome::Other | Outcome::Header) {
                contents.extend(content.map(|it| (row.number(), row.text(it.place).into_owned())));
                has_commas |= weight.is_some_and(|it| row.text(it.place).contains(','));
            }
            Ok::<_, Error>(())
        })?;
        let weights = weight.map(|column| {
            let is_gross = list.is_headed(column.place, Role::GrossWeight);
            Weights::new(&column.heading, is_gross, has_commas)
        });
        Ok(Self { contents: judged(contents)?, weights })
    }
}

/// Judges the contents as any column of product numbers is judged.
fn judged(cells: Vec<(u64, String)>) -> Result<HashMap<u64, Result<Number, CellError>>, Error> {
    const HEADING: &str = "GTIN";
    let mut options = Options::default();
    options.column = Some(HEADING.into());
    let rows = [HEADING].into_iter().chain(cells.iter().map(|(_, cell)| &**cell)).map(|it| [it]);
    let mut numbers = HashMap::new();
    List::from_rows(rows, &options)?.each_row(|row, outcome| {
        let number = match outcome {
            Outcome::Other | Outcome::Header | Outcome::Blank => return Ok::<_, Error>(()),
            Outcome::Encoded(encoded) => encoded.barcode().number().ok_or(CellError::Doubtful),
            Outcome::Refused(Refusal::Number(advice)) => Err(advice.error.into()),
            Outcome::Refused(Refusal::Misspelled { error, .. }) => Err((*error).into()),
            Outcome::Refused(_) => Err(CellError::Doubtful),
        };
        numbers.insert(cells[row.number() as usize - 2].0, number);
        Ok(())
    })?;
    Ok(numbers)
}
