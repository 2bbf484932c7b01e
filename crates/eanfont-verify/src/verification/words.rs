//! A verdict in words, which are the same in the command and on the page.

use std::fmt::{self, Display};

use super::verdict::{Comparison, Note, Verdict};

/// A note names at most this many pages.
const NAMED_PAGES: usize = 20;

impl Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (symbols, pages) = (counted(self.symbols, "barcode"), counted(self.pages, "page"));
        let (bad, unchecked) = (self.bad_symbols - self.unchecked_symbols, self.unchecked_symbols);
        let all = format!("{symbols} on {pages}");
        match (bad, unchecked) {
            _ if self.symbols == 0 => write!(f, "No barcode was found.")?,
            (0, 0) if self.passes() => write!(f, "{all}, none with a problem.")?,
            (0, 0) if self.failures.is_empty() => write!(f, "{all} passed, but some are missing.")?,
            (0, 0) => write!(f, "{all} passed, but some file or page did not.")?,
            (_, 0) => write!(f, "{all}, {bad} with a problem.")?,
            (0, _) => write!(f, "{all}, {unchecked} not fully checked.")?,
            _ => write!(f, "{all}, {bad} with a problem and {unchecked} not fully checked.")?,
        }
        match &self.comparison {
            None => Ok(()),
            Some(comparison) if comparison.matches() => write!(f, "\nThe barcodes match the list."),
            Some(Comparison { missing, unlisted, contradicted }) => {
                let (missing, unlisted) =
                    (counted(missing.len(), "product"), counted(*unlisted, "barcode"));
                write!(
                    f,
                    "\nThe barcodes do not match the list: {missing} missing, {unlisted} not in it"
                )?;
                match contradicted {
                    0 => write!(f, "."),
                    count => write!(f, ", {} at odds with it.", counted(*count, "label")),
                }
            }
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
                "only numbers were compared with the list; to compare batches, dates and counts \
                 too, give it columns for them",
            ),
            Self::Uncompared { file, detail, labels } => write!(
                f,
                "no {detail} was compared for {} of {file}, since no text beside the bars is known \
                 as one",
                counted(*labels, "barcode")
            ),
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
