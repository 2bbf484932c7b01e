//! A list's row, on its way from the module that reads lists to the one that checks files.

use eanfont::list::Statement;
use eanfont::map::{Scheme, Symbol};
use eanfont::verify::Product;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A [`Product`] as text.
#[derive(Deserialize, Serialize, Tsify)]
pub struct ListedProduct {
    row: u64,
    /// The barcode text, or else the reason why there is none.
    text: String,
    reason: Option<String>,
    /// Each one's detail, text and meanings.
    statements: Vec<(String, String, Vec<String>)>,
}

impl From<Product> for ListedProduct {
    fn from(Product { row, symbol, statements }: Product) -> Self {
        let text = symbol.and_then(|it| it.text(Scheme::Gs1).map_err(|error| error.to_string()));
        let statement = |it: Statement| (it.detail.to_string(), it.text, it.meanings);
        Self {
            row,
            text: text.as_ref().map(ToString::to_string).unwrap_or_default(),
            reason: text.err(),
            statements: statements.into_iter().map(statement).collect(),
        }
    }
}

impl From<ListedProduct> for Product {
    fn from(ListedProduct { row, text, reason, statements }: ListedProduct) -> Self {
        let symbol = reason.map_or_else(|| Symbol::decode(&text).map_err(|it| it.to_string()), Err);
        let statement = |(detail, text, meanings): (String, _, _)| {
            Some(Statement { detail: detail.parse().ok()?, text, meanings })
        };
        Self { row, symbol, statements: statements.into_iter().filter_map(statement).collect() }
    }
}
