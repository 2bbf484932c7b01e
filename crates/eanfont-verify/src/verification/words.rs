//! A verdict in words, which are the same in the command and on the page.

use std::fmt::{self, Display};

use super::verdict::{Comparison, Note, Product, Verdict};
use crate::finding::title;

/// A note names at most this many pages.
const NAMED_PAGES: usize = 20;

impl Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (symbols, pages) = (counted(self.symbols, "barcode"), counted(self.pages, "page"));
        match self.bad_symbols {
            _ if self.symbols == 0 => write!(f, "No barcode was found.")?,
            0 => write!(f, "{symbols} on {pages}, none with a problem.")?,
            bad => write!(f, "{symbols} on {pages}, {bad} with a problem.")?,
        }
        match &self.comparison {
            None => Ok(()),
            Some(comparison) if comparison.matches() => write!(f, "\nThe barcodes match the list."),
            Some(Comparison { missing, unlisted }) => write!(
                f,
                "\nThe barcodes do not match the list: {} missing, {} not in it.",
                counted(missing.len(), "product"),
                counted(*unlisted, "barcode")
            ),
        }
    }
}

impl Verdict {
    /// A paragraph for each cause, with its remedy, and for each sort of warning.
    pub fn advice(&self) -> Vec<String> {
        let causes = self.causes.iter().map(|(cause, count)| {
            let symbols = counted(*count, "barcode");
            format!("Likely cause for {symbols}: {cause}.\n  {}", cause.remedy())
        });
        let warnings = self.warnings.iter().map(|(warning, count)| {
            let first = if *count > 1 { "in the first, " } else { "" };
            format!("Warning for {}: {first}{warning}", counted(*count, "barcode"))
        });
        causes.chain(warnings).collect()
    }
}

impl Display for Product {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}", self.row)?;
        self.name.iter().try_for_each(|name| write!(f, " {name}"))?;
        match &self.symbol {
            Ok(symbol) => write!(f, ": {}", title(symbol)),
            Err(reason) => write!(f, ": {reason}"),
        }
    }
}

impl Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoResolution { file } => write!(f, "{file} states no resolution"),
            Self::EmptyPages { file, pages } => {
                let named = Vec::from_iter(pages.iter().take(NAMED_PAGES).map(usize::to_string));
                let more = if pages.len() > NAMED_PAGES { " and more" } else { "" };
                write!(f, "{file} has no barcode on page {}{more}", named.join(", "))
            }
            Self::UncomparedFields => f.write_str(
                "only numbers were compared with the list; to compare batches and dates too, give \
                 it a column of whole GS1-128 data",
            ),
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
