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
    let varies = |at| [Role::Price, Role::Copies].iter().any(|&it| structure.heading(at).is(it));
    let varies = Vec::from_iter((0..structure.headings.len()).map(varies));
    let cell = |row: &Row, at: usize| {
        let heading = structure.headings.get(at).cloned().unwrap_or(at.to_string());
        format!("{heading}={}\t", trimmed(&row.text(at)))
    };
    let (mut rows, mut groups) = (Vec::new(), HashMap::<_, (u64, u32)>::new());
    table.each_row(|row| {
        let filled = (0..row.width()).filter(|&at| at != structure.column && !row.is_empty(at));
        let (prices, words): (Vec<_>, Vec<_>) =
            filled.partition(|&at| varies.get(at) == Some(&true));
        let [prices, words] =
            [prices, words].map(|all| String::from_iter(all.iter().map(|&at| cell(&row, at))));
        // A row that has nothing else is known by its price.
        let key = cell(&row, structure.column) + if words.is_empty() { &prices } else { &words };
        if !row.is_blank() {
            let (count, sum) = groups.entry(key.clone()).or_default();
            (*count, *sum) = (*count + 1, sum.wrapping_add(crc32fast::hash(prices.as_bytes())));
            rows.push((row.number(), key, prices));
        }
        ControlFlow::Continue(())
    })?;
    // Rows that are otherwise alike are told apart by their prices, and then by their order. That
    // holds only while none of them changes, so each one's key has the count and the sum of all.
    let mut turns = HashMap::<_, u64>::new();
    let own = |(row, key, prices): (u64, String, String)| match groups[&key] {
        (1, _) => (row, key),
        (count, sum) => {
            let key = format!("{key}{prices}{count} {sum}");
            let turn = turns.entry(key.clone()).or_default();
            *turn += 1;
            (row, format!("{key} {turn}"))
        }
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
