//! In-store numbers for products that have none.

use std::collections::BTreeSet;

use eanfont_map::{Entry, check_digit};

use crate::options::BODY;
use crate::row::content::Content;
use crate::{Prefix, Row};

/// The numbers under a prefix that a list does not use.
pub struct FreeNumbers {
    prefix: Prefix,
    /// What follows the prefix in the numbers that are used.
    used: BTreeSet<u64>,
}

impl FreeNumbers {
    pub fn new(prefix: Prefix) -> Self {
        Self { prefix, used: BTreeSet::new() }
    }

    /// A number counts in any column, and even if its check digit is wrong or missing.
    pub fn count(&mut self, row: &Row) {
        let long = row.texts().filter(|text| matches!(Content::of(text), Content::Digits(BODY..)));
        for entry in long.filter_map(|text| Entry::parse(&text).ok()) {
            let digits = entry.digits();
            let body = digits.trim_start_matches('0').get(..BODY);
            let item = body.and_then(|body| body.strip_prefix(&self.prefix.0)?.parse::<u64>().ok());
            self.used.extend(item);
        }
    }

    /// They go on from the highest in use, since a gap may be a product that is no longer listed.
    pub fn iter(&self) -> impl Iterator<Item = String> {
        let width = BODY - self.prefix.0.len();
        let start = self.used.last().map_or(1, |highest| highest + 1);
        let items = (start..10_u64.pow(width as u32)).chain(1..start);
        let bodies = items.filter(|item| !self.used.contains(item));
        let bodies = bodies.map(move |item| format!("{}{item:0width$}", self.prefix));
        // A number that ends in zeros would be taken for one that a spreadsheet has rounded.
        let bodies = bodies.filter(|body| !body.ends_with("000000"));
        bodies.filter_map(|body| Some(format!("{body}{}", check_digit(&body).ok()?)))
    }
}
