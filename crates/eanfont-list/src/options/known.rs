//! What a user has said of products, which must find them wherever their rows have moved.

use std::collections::{BTreeMap, HashMap};
use std::ops::ControlFlow;

use crate::find::structure::Structure;
use crate::read::Table;
use crate::row::look::trimmed;
use crate::{Error, Options, Role, Row};

/// Numbers for products, each by its row's [key](crate::List::keys). One whose key no row has does
/// nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Known {
    /// Text that takes the place of the number.
    pub corrections: BTreeMap<String, String>,
    /// In-store numbers that were given out. A product keeps its own, and no other is given it.
    pub assigned: BTreeMap<String, String>,
}

/// Each row's number and key. Users store keys, so a change of this rule parts them from their rows.
pub fn keys(table: &mut Table, structure: &Structure) -> Result<BTreeMap<u64, String>, Error> {
    let varying = [Role::Price, Role::Copies, Role::Count];
    let varies = |at| varying.iter().any(|&role| structure.heading(at).is(role));
    let varies = Vec::from_iter((0..structure.headings.len()).map(varies));
    let cells = |row: &Row, varying: bool| {
        let is_wanted =
            |&at: &usize| at != structure.column && varying == (varies.get(at) == Some(&true));
        let filled = (0..row.width()).filter(is_wanted).filter(|&at| !row.is_empty(at));
        String::from_iter(filled.map(|at| format!("\t{}", trimmed(&row.text(at)))))
    };
    let (mut rows, mut counts) = (Vec::new(), HashMap::<_, u64>::new());
    table.each_row(|row| {
        if !row.is_blank() {
            let (column, number) = (structure.column, row.text(structure.column));
            let key = format!("{column}\t{}{}", trimmed(&number), cells(&row, false));
            *counts.entry(key.clone()).or_default() += 1;
            rows.push((row.number(), key, cells(&row, true)));
        }
        ControlFlow::Continue(())
    })?;
    // Rows that are otherwise alike are told apart by their prices, and then by their order.
    let mut seen = HashMap::<_, u64>::new();
    let own = |(row, key, rest): (u64, String, String)| {
        if counts[&key] == 1 {
            return (row, key);
        }
        let key = format!("{key}\n{rest}");
        let turn = seen.entry(key.clone()).or_default();
        *turn += 1;
        (row, format!("{key}\n{turn}"))
    };
    Ok(rows.into_iter().map(own).collect())
}

impl Options {
    /// These options, with what is [`Known`] put at its rows.
    pub(crate) fn placed(&self, table: &mut Table, structure: &Structure) -> Result<Self, Error> {
        let mut options = self.clone();
        if self.known != Known::default() {
            for (row, key) in keys(table, structure)? {
                let at_row = |text: &String| (row, text.clone());
                options.corrections.extend(self.known.corrections.get(&key).map(at_row));
                let number = self.known.assigned.get(&key).filter(|_| self.takes_new_numbers());
                options.assigned.extend(number.map(at_row));
            }
        }
        Ok(options)
    }
}
