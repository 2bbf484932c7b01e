//! Which column fills each part of a label.

use eanfont_list::{List, Role};
use eanfont_map::Syntax;

use crate::{ColumnChoice, ColumnReport, Hint, Job, Part, RunError};

/// The columns in the order of their [`Part`]s, which is that of the fields on a logistic label.
pub(super) fn choose(list: &List, job: &Job) -> Result<Vec<ColumnReport>, RunError> {
    let mut chooser = Chooser { list, columns: Vec::new() };
    let by_heading = |role| list.column_for(role);
    chooser.add(Part::Name, &job.name, by_heading(Role::Name))?;
    // A price has no place on a carton, unless it is asked for.
    let prices = if job.is_gs1() { Vec::new() } else { list.columns_for(Role::Price) };
    if prices.len() > 1 && job.price == ColumnChoice::ByHeading {
        let columns = prices.into_iter().map(|at| list.place(at)).collect();
        return Err(RunError::SeveralPrices { columns });
    }
    chooser.add(Part::Price, &job.price, prices.first().copied())?;
    let named = job.text.iter().map(|name| (Part::Text, name));
    for (part, name) in named.chain(job.copies_column.iter().map(|name| (Part::Copies, name))) {
        chooser.add(part, &ColumnChoice::Named(name.clone()), None)?;
    }

    let is_pallet = job.is_for_pallets();
    let has_content = chooser.add(
        Part::Content,
        &job.content,
        by_heading(Role::Product).filter(|_| is_pallet),
    )?;
    // GS1 allows these fields only beside a product's number.
    let of_product =
        |role| by_heading(role).filter(|_| if is_pallet { has_content } else { job.builds_gs1() });
    let gross = by_heading(Role::GrossWeight).filter(|_| job.builds_gs1());
    let weight = if is_pallet { by_heading(Role::Weight) } else { of_product(Role::Weight) };
    chooser.add(Part::Expiry, &job.expiry, of_product(Role::Expiry))?;
    chooser.add(Part::BestBefore, &job.best_before, of_product(Role::BestBefore))?;
    chooser.add(Part::Weight, &job.weight, weight.or(gross))?;
    chooser.add(Part::Count, &job.count, of_product(Role::Count))?;
    chooser.add(Part::Batch, &job.batch, of_product(Role::Batch))?;
    Ok(chooser.columns)
}

/// The columns that the user may have wished for, beside those that were `chosen`.
pub(super) fn hints(list: &List, job: &Job, chosen: &[ColumnReport]) -> Vec<Hint> {
    let has_copies = job.copies.is_some() || job.copies_column.is_some();
    let copies = list.column_for(Role::Copies).filter(|_| !has_copies);
    let mut hints = Vec::from_iter(copies.map(|at| Hint::UnusedCopies(list.place(at))));
    let is_for_shelves = job.list.kind.syntax() == Syntax::Product && !job.is_gs1();
    let may_have_price = is_for_shelves && list.width() > 1 + chosen.len();
    for (part, choice, is_likely) in
        [(Part::Name, &job.name, true), (Part::Price, &job.price, may_have_price)]
    {
        let is_found = chosen.iter().any(|column| column.part == part);
        if is_likely && !is_found && *choice == ColumnChoice::ByHeading {
            hints.push(Hint::NoColumn(part));
        }
    }
    hints
}

struct Chooser<'a> {
    list: &'a List,
    columns: Vec<ColumnReport>,
}

impl Chooser<'_> {
    /// Says whether the part got a column. One that is `found` by its heading fills only one part.
    fn add(
        &mut self,
        part: Part,
        choice: &ColumnChoice,
        found: Option<usize>,
    ) -> Result<bool, RunError> {
        let place = match choice {
            ColumnChoice::ByHeading => {
                found.filter(|&at| self.columns.iter().all(|taken| taken.place != at))
            }
            ColumnChoice::None => None,
            ColumnChoice::Named(name) => Some(
                self.list
                    .find(&name.as_str().into())
                    .map_err(|error| RunError::Column { part, error })?,
            ),
        };
        let heading = |place| self.list.heading(place).unwrap_or_default().into();
        self.columns.extend(place.map(|place| ColumnReport {
            part,
            place,
            heading: heading(place),
        }));
        Ok(place.is_some())
    }
}
