//! Which columns print. The list may be handed out, so a column prints only for a reason.

use super::measures::Measures;
use super::styles::Part;
use crate::{Error, List, Notice, Outcome, Pick, Prices, Role, Setting, Values};

/// A size or a colour takes fewer pixels than this, and a remark mostly more.
const VARIANT: f64 = 120.0;

#[derive(Default)]
pub struct Choice {
    /// These print, even if the page has to be turned for them.
    pub needed: Vec<(usize, Part)>,
    /// So do these, as far as the turned page has room.
    pub wanted: Vec<(usize, Part)>,
    /// These print if there is room left.
    pub welcome: Vec<usize>,
    /// Why a price does not print.
    pub notices: Vec<Notice>,
}

impl Choice {
    pub fn new(list: &mut List, measures: &Measures, named: &[Pick]) -> Result<Self, Error> {
        let named = named.iter().map(|pick| list.find_for(Setting::Print, pick));
        let mut named = named.collect::<Result<Vec<_>, _>>()?;
        let (is_automatic, numbers) = (named.is_empty(), list.column());
        named.retain(|&at| at != numbers && is_in_table(list, at));
        let mut table = Table::new(list, measures);
        let mut choice = Self::default();
        // A code must be readable beside bars that have no text, even if the sheet hides it.
        let is_hidden = list.structure.hidden_columns.contains(&numbers);
        choice
            .needed
            .extend((measures.numbers.are_codes || !is_hidden).then_some((numbers, Part::Detail)));

        let is_twin =
            |&at: &usize| list.heading(at).is_some_and(|it| list.heading(numbers) == Some(it));
        if table.open.iter().any(is_twin) {
            table.open.clear();
            choice.notices.extend(is_automatic.then_some(Notice::TwoTables));
        }
        let names = table.names(list, &named);
        choice.needed.extend(names.map(|at| (at, Part::Name)));
        if is_automatic {
            choice.add_prices(list, &table)?;
            choice.add_details(list, &table, names);
        } else if let Some(row) = first_shifted_row(list, &measures.values, &named)? {
            return Err(Error::Shifted { row });
        } else {
            let part =
                |at| if measures.values.may_be_money(at) { Part::Price } else { Part::Detail };
            choice.needed.extend(named.into_iter().map(|at| (at, part(at))));
        }
        Ok(choice)
    }

    /// An offer prints too, since each price stands under its own heading.
    fn add_prices(&mut self, list: &mut List, table: &Table) -> Result<(), Error> {
        let values = &table.measures.values;
        let sure = match values.prices(&[]) {
            Ok(Prices { regular, offers }) => Vec::from_iter(regular.into_iter().chain(offers)),
            Err(unsure) => {
                self.notices.push(Notice::NoPrice(unsure));
                return Ok(());
            }
        };
        let shifted = first_shifted_row(list, values, &sure)?;
        self.notices.extend(shifted.map(Notice::Shifted));
        if shifted.is_none() && sure.iter().all(|at| table.open.contains(at)) {
            self.needed.extend(sure.into_iter().map(|at| (at, Part::Price)));
            let units = table.open.iter().filter(|&&at| list.is_headed(at, Role::Unit));
            self.needed.extend(units.map(|&at| (at, Part::Detail)));
        }
        Ok(())
    }

    fn add_details(&mut self, list: &List, table: &Table, names: Option<usize>) {
        let (open, cells) = (&table.open, |at: usize| &table.measures.columns[at]);
        let is_variant = |&at: &usize| cells(at).tells_apart && cells(at).longest < VARIANT;
        let others = table.words(list, open).filter(|&at| Some(at) != names);
        self.wanted.extend(others.filter(is_variant).take(2).map(|at| (at, Part::Detail)));
        // A row without a number in the first column has it in another.
        self.welcome.extend(list.structure.second_column.filter(|at| open.contains(at)));
        self.welcome.extend(list.structure.add_on_column.filter(|at| open.contains(at)));
        // A list without money is for the shop's own use, where a place or a batch may help.
        let has_money = (0..list.width()).any(|at| table.measures.values.may_be_money(at));
        let helps = |&at: &usize| {
            let roles = [Role::Sscc, Role::Batch, Role::Expiry, Role::BestBefore, Role::Count];
            roles.into_iter().any(|role| list.is_headed(at, role))
                || list.heading(at).is_some() && cells(at).has_words()
        };
        self.welcome.extend(open.iter().copied().filter(|_| !has_money).filter(helps));
        self.welcome.extend(list.column_for(Role::Article).filter(|at| open.contains(at)));
    }
}

struct Table<'a> {
    measures: &'a Measures,
    /// The columns that customers may see.
    open: Vec<usize>,
}

impl<'a> Table<'a> {
    fn new(list: &List, measures: &'a Measures) -> Self {
        let is_hidden = list.hidden_columns();
        let is_open = |&at: &usize| {
            let is_shown =
                is_in_table(list, at) && !is_hidden[at] && !measures.columns[at].is_empty();
            is_shown && at != list.column() && !list.structure.heading(at).is_private()
        };
        Self { measures, open: (0..list.width()).filter(is_open).collect() }
    }

    /// The columns `among` these that hold words, and neither money nor codes.
    fn words(&self, list: &List, among: &[usize]) -> impl Iterator<Item = usize> {
        among.iter().copied().filter(move |&at| {
            self.measures.columns[at].has_words()
                && !self.measures.values.may_be_money(at)
                && !list.is_headed(at, Role::Article)
        })
    }

    /// Remarks come after names, and are none where the sheet hides its names.
    fn names(&self, list: &List, named: &[usize]) -> Option<usize> {
        let lacks_names = !(0..list.width()).any(|at| list.is_headed(at, Role::Name));
        (list.column_for(Role::Name).filter(|at| self.open.contains(at)))
            .or_else(|| self.words(list, named).next())
            .or_else(|| self.words(list, &self.open).next().filter(|_| lacks_names))
    }
}

/// The far cells of a very wide row are in no column of the table.
fn is_in_table(list: &List, column: usize) -> bool {
    let own = list.own_columns();
    column < own.first || own.rest > own.first && column >= own.rest
}

/// The first product whose cell in one of `columns` may be another column's.
fn first_shifted_row(
    list: &mut List,
    values: &Values,
    columns: &[usize],
) -> Result<Option<u64>, Error> {
    let mut first = None;
    if !values.is_even() && !columns.is_empty() {
        list.each_row(|row, outcome| {
            let is_product = matches!(outcome, Outcome::Encoded(_) | Outcome::Refused(_));
            if is_product && columns.iter().any(|&at| values.may_have_shifted(row, at)) {
                first.get_or_insert(row.number());
            }
            Ok::<_, Error>(())
        })?;
    }
    Ok(first)
}
