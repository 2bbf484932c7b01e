//! A row of a product list.

use std::fmt::{self, Display};

use eanfont_list::{Detail, Error, List, Options, Printing, Statement, Terms, Worded, quoted};
use eanfont_map::Symbol;

use crate::finding::title;

/// A row of a product list that should have a barcode in the files.
#[derive(Clone, Debug, PartialEq)]
pub struct Product {
    /// Its row's number.
    pub row: u64,
    /// Its barcode, or why it has none: its number is blank, wrong or suspect.
    pub symbol: Result<Symbol, String>,
    /// Its name, its price and all else that its label must not contradict.
    pub statements: Vec<Statement>,
}

impl Product {
    /// Those of a `list` that was opened with `options`. `terms` names the settings in the reasons
    /// why a row has no barcode.
    pub fn all(list: &mut List, options: &Options, terms: Terms) -> Result<Vec<Self>, Error> {
        let (columns, mut products) = (list.stating_columns()?, Vec::new());
        list.each_row(|row, outcome| {
            let symbol = match options.printing(row, outcome) {
                Printing::NoProduct | Printing::Skipped(_) => return Ok(()),
                Printing::Barcode(encoded) => Ok(encoded.barcode().clone()),
                Printing::Refused(refusal) => Err(refusal.worded(terms).to_string()),
                Printing::Blank => Err("it has no number".into()),
            };
            products.push(Self { row: row.number(), symbol, statements: columns.of(row) });
            Ok::<_, Error>(())
        })?;
        Ok(products)
    }
}

impl Display for Product {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}", self.row)?;
        let mut names = self.statements.iter().filter(|it| it.detail == Detail::Name);
        names.try_for_each(|name| write!(f, " {}", quoted(&name.text)))?;
        match &self.symbol {
            Ok(symbol) => write!(f, ": {}", title(symbol)),
            Err(reason) => write!(f, ": {reason}"),
        }
    }
}
