//! What a row's label needs to know of the other rows.

use std::collections::HashMap;

use chrono::NaiveDate;
use eanfont_list::{Encoded, Error, List, Options, Outcome, Refusal, Role, Row, date};
use eanfont_map::Number;

use super::CellError;
use super::columns::Columns;
use super::date::Dates;
use crate::{Job, Part};

pub(super) struct Evidence {
    pub today: NaiveDate,
    /// The product on each row's pallet, by the row's number.
    pub contents: HashMap<u64, Result<Number, CellError>>,
    /// The SSCCs that stand in several rows, each by its first, and whether those name several
    /// products.
    shared_pallets: HashMap<u64, bool>,
    pub dates: Vec<(Part, Dates)>,
    /// The columns of handles and of titles, where a shop's export gives a product's title only once.
    titled: Option<[usize; 2]>,
    titles: HashMap<String, String>,
}

impl Evidence {
    pub fn gather(list: &mut List, columns: &Columns, job: &Job) -> Result<Self, Error> {
        let today = chrono::Local::now().date_naive();
        let dates = |part| Some((part, Dates::new(&columns.of(part)?.heading, today)));
        let titled = list.column_for(Role::Handle).zip(list.column_for(Role::Name));
        let mut evidence = Self {
            today,
            contents: HashMap::new(),
            shared_pallets: HashMap::new(),
            dates: [Part::Expiry, Part::BestBefore].into_iter().filter_map(dates).collect(),
            titled: titled.map(Into::into),
            titles: HashMap::new(),
        };
        if !job.builds_gs1() && titled.is_none() {
            return Ok(evidence);
        }
        let (mut contents, mut repeats) = (Vec::new(), Vec::new());
        list.each_row(|row, outcome| {
            if let Outcome::Encoded(encoded) = outcome {
                repeats.extend(encoded.repeats().map(|first| [first, row.number()]));
            }
            if !matches!(outcome, Outcome::Other | Outcome::Header) {
                let content = columns.of(Part::Content).map(|it| row.text(it.place).into_owned());
                contents.extend(content.map(|cell| (row.number(), cell)));
                evidence.add(row, columns);
            }
            Ok::<_, Error>(())
        })?;
        evidence.contents = judged(contents)?;
        for rows in repeats {
            let [first, later] = rows.map(|row| Some(evidence.contents.get(&row)?.ok()?.gtin()));
            *evidence.shared_pallets.entry(rows[0]).or_default() |=
                first.zip(later).is_some_and(|(a, b)| a != b);
        }
        Ok(evidence)
    }

    fn add(&mut self, row: &Row, columns: &Columns) {
        for (part, dates) in &mut self.dates {
            columns
                .of(*part)
                .into_iter()
                .for_each(|column| dates.add(&date::text(row, column.place)));
        }
        if let Some([handle, title]) = self.titled.map(|places| places.map(|at| row.shown(at)))
            && !handle.trim().is_empty()
            && !title.trim().is_empty()
        {
            self.titles.entry(handle.trim().into()).or_insert_with(|| title.into());
        }
    }

    /// The title of a variant's product, if `column` is that of the titles.
    pub fn title(&self, row: &Row, column: usize) -> Option<&String> {
        let [handles, _] = self.titled.filter(|&[_, titles]| titles == column)?;
        self.titles.get(row.shown(handles).trim())
    }

    /// If other rows have this row's SSCC: the first of them, and whether they name several products.
    pub fn shared_pallet(&self, row: &Row, encoded: &Encoded) -> Option<(u64, bool)> {
        let first = encoded.repeats().unwrap_or(row.number());
        Some((first, *self.shared_pallets.get(&first)?))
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
