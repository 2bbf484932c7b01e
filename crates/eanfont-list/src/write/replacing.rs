//! An earlier output may be the only record of the numbers that its run assigned.

use std::io::{Read, Seek};

use crate::census::free_numbers::FreeNumbers;
use crate::earlier::{Assignment, assignments};
use crate::read::Source;
use crate::row::look::without_formula_guard;
use crate::{Error, List, Outcome, Prefix, Row};

impl List {
    /// Refuses to go on if writing over the `earlier` output would lose a number that was assigned
    /// there. None is lost if this file has it, or if the same product gets it again.
    pub fn check_replacing(&mut self, earlier: impl Read + Seek + 'static) -> Result<(), Error> {
        let earlier = Source::new(earlier)?;
        let mut lost = match assignments(earlier, self.options.assign.as_ref()) {
            Err(error @ Error::Read(_)) => return Err(error),
            // What cannot be read as a list is no record of one.
            found => found.unwrap_or_default(),
        };
        if lost.is_empty() {
            return Ok(());
        }
        let in_file = FreeNumbers::of(&mut self.table, Prefix::any(), &self.options)?;
        lost.retain(|number, _| !in_file.is_used(number));
        self.each_row(|row, outcome| {
            if let Outcome::Encoded(encoded) = outcome
                && let Some(number) = encoded.barcode().number().map(|it| it.to_string())
                && lost.get(&number).is_some_and(|earlier| is_same_product(earlier, row))
            {
                lost.remove(&number);
            }
            Ok::<_, Error>(())
        })?;
        match lost.pop_first() {
            Some((number, Assignment { row, .. })) => Err(Error::LosesAssigned { row, number }),
            None => Ok(()),
        }
    }
}

/// Text leaves hidden columns out, so the row may have more cells than its record.
fn is_same_product(earlier: &Assignment, row: &Row) -> bool {
    let mut cells = earlier.cells.iter().filter(|cell| !cell.is_empty());
    cells.all(|cell| row.texts().any(|text| text == **cell || text == without_formula_guard(cell)))
}
