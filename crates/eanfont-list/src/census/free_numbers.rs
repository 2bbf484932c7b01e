//! In-store numbers for products that have none.

use std::collections::{BTreeMap, BTreeSet};

use eanfont_map::{Entry, check_digit};

use crate::options::BODY;
use crate::read::Table;
use crate::{Error, Options, Prefix};

/// The numbers under a prefix that are nowhere in a file.
pub struct FreeNumbers {
    prefix: Prefix,
    /// What follows the prefix in the numbers that are used.
    used: BTreeSet<u64>,
    /// How many are left for the sheets before this one, which get theirs in runs of their own.
    reserved: u64,
}

impl FreeNumbers {
    /// A number is in use if any cell of any sheet has it, hidden or not.
    pub fn of(table: &mut Table, prefix: Prefix, options: &Options) -> Result<Self, Error> {
        let mut numbers = Self { prefix, used: BTreeSet::new(), reserved: 0 };
        let mut fullest = BTreeMap::new();
        table.each_row_of_every_sheet(|row, earlier_sheet| {
            row.texts().for_each(|text| numbers.count(&text));
            // A row with fewer values than one above it may be a product without a number.
            if let Some(sheet) = earlier_sheet {
                let values = (0..row.width()).filter(|&column| !row.is_empty(column)).count();
                let most = fullest.entry(sheet).or_insert(values);
                numbers.reserved += u64::from((1..*most).contains(&values));
                *most = values.max(*most);
            }
        })?;
        let others = options.corrections.values().chain(options.known.assigned.values());
        others.for_each(|text| numbers.count(text));
        Ok(numbers)
    }

    /// A number counts among words too, and even if its check digit is wrong or missing.
    fn count(&mut self, text: &str) {
        if text.len() < BODY {
            return;
        }
        let typed = Entry::parse(text).map(|entry| entry.digits()).unwrap_or_default();
        for digits in text.split(|c: char| !c.is_ascii_digit()).chain([&*typed]) {
            self.used.extend(self.item(digits));
        }
    }

    pub fn is_used(&self, number: &str) -> bool {
        self.item(number).is_some_and(|item| self.used.contains(&item))
    }

    /// What stands between the prefix and the check digit.
    fn item(&self, digits: &str) -> Option<u64> {
        digits.trim_start_matches('0').get(..BODY)?.strip_prefix(&self.prefix.0)?.parse().ok()
    }

    /// They go on from the highest in use, since a gap may be a product that is no longer listed.
    pub fn iter(&self) -> impl Iterator<Item = String> {
        let width = BODY - self.prefix.0.len();
        let start = self.used.last().map_or(1, |highest| highest + 1);
        let items = (start..10_u64.pow(width as u32)).chain(1..start);
        let bodies = items.filter(|item| !self.used.contains(item));
        let bodies = bodies.map(move |item| format!("{}{item:0width$}", self.prefix.0));
        // A number that ends in zeros would be taken for one that a spreadsheet has rounded.
        let bodies = bodies.filter(|body| !body.ends_with("000000")).skip(self.reserved as usize);
        bodies.filter_map(|body| Some(format!("{body}{}", check_digit(&body).ok()?)))
    }
}
