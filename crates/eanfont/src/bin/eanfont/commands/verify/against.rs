//! The list that `--against` names.

use std::path::Path;

use anyhow::Context;
use eanfont_list::{Outcome, Role, Row, Worded};
use eanfont_map::Barcode;
use eanfont_verify::Checklist;

use super::summary::shown;
use crate::advice::terms;
use crate::list_file::{ListFile, ListOptions};
use crate::progress::Progress;
use crate::status::quoted;
use crate::terminal::tell;

pub struct Against {
    /// Each product is named as in `row 7 "Green tea"`.
    products: Checklist<String>,
    /// The products that have no barcode to look for, each with the reason.
    without_barcode: Vec<String>,
}

impl Against {
    /// Rows that a sheet hides are left out, since they are not printed.
    pub fn read(path: &Path, options: &ListOptions) -> anyhow::Result<Self> {
        let (mut products, mut without_barcode) = (Vec::new(), Vec::new());
        let progress = Progress::new(false);
        let options = options.options()?;
        let mut file = ListFile::open(path, &options, &progress)?;
        let names = file.list.column_for(Role::Name);
        let name = |row: &Row| match names {
            Some(column) => format!("row {} {}", row.number(), quoted(&row.shown(column))),
            None => format!("row {}", row.number()),
        };
        let read = file.list.each_row(|row, outcome| {
            match outcome {
                _ if !options.printing(row, outcome).is_expected() => {}
                Outcome::Encoded(encoded) => products.push((name(row), *encoded.barcode())),
                Outcome::Refused(refusal) => {
                    without_barcode.push(format!("{}: {}", name(row), refusal.worded(terms)));
                }
                _ => without_barcode.push(format!("{}: it has no number", name(row))),
            }
            anyhow::Ok(())
        });
        read.context(file.name.clone())?;
        drop(progress);
        tell(format_args!("Comparing with {}", file.title()));
        Ok(Self { products: products.into_iter().collect(), without_barcode })
    }

    /// Says whether a symbol is in the list, if the list can tell.
    pub fn tick(&mut self, barcode: &Barcode) -> Option<bool> {
        self.products.tick(barcode)
    }

    pub fn notice(&self) -> Option<&str> {
        self.products.notice()
    }

    /// The products for which no symbol was found.
    pub fn missing(&self) -> Vec<String> {
        let unseen = self.products.missing().map(|(name, code)| format!("{name}: {}", shown(code)));
        unseen.chain(self.without_barcode.iter().cloned()).collect()
    }
}
