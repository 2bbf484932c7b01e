//! The words of a report.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display};

use eanfont_build::WholeDots;
use eanfont_list::{Setting, Skip, Terms, Worded, quoted};

use super::{ColumnReport, Report, RowEvent, RowReport, SymbolReport};
use crate::wording::{counted, named_rows};

/// How many of the stocks on which a symbol would fit are named.
const STOCKS_NAMED: usize = 3;

/// So many like lines would hide the others.
const MANY_ROWS: usize = 25;

impl Report {
    /// A line for each size of symbol, and then one for each kind of warning about them.
    pub fn symbol_lines(&self) -> Vec<String> {
        let mut lines: Vec<_> = self.symbols.iter().map(ToString::to_string).collect();
        let mut told = HashSet::new();
        for symbol in &self.symbols {
            let fresh = symbol.warnings.iter().filter(|warning| told.insert(warning.code()));
            lines.extend(fresh.map(|warning| format!("warning: {}: {warning}", symbol.kind)));
        }
        lines
    }

    /// A line for each of its [`rows`](Self::rows). Where many rows have the very same thing to
    /// say, one line names them all.
    pub fn row_lines(&self, terms: Terms) -> Vec<String> {
        let said: Vec<_> =
            self.rows.iter().map(|report| report.event.worded(terms).to_string()).collect();
        let mut alike: HashMap<&str, Vec<u64>> = HashMap::new();
        for (report, words) in self.rows.iter().zip(&said) {
            alike.entry(words).or_default().push(report.row);
        }
        let line = |(RowReport { row, cell, .. }, words): (&RowReport, &String)| match &alike
            [&**words][..]
        {
            rows if rows.len() < MANY_ROWS => Some(format!("row {row}, {}: {words}", quoted(cell))),
            rows => (rows[0] == *row).then(|| format!("{}: {words}", named_rows(rows))),
        };
        self.rows.iter().zip(&said).filter_map(line).collect()
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} for {}", counted(self.labels, "label"), counted(self.products, "row"))?;
        if self.stock.labels_per_page() > 1 {
            write!(f, " on {}", counted(self.pages, "page"))?;
        }
        write!(f, "; {} left out, {} shortened", self.left_out(), self.shortened())?;
        let skipped = |sort| self.skipped.iter().filter(|(_, skip)| *skip == sort).count();
        let others = [
            (self.repaired as usize, "repaired"),
            (self.without_copies.len(), "with no copies"),
            (skipped(Skip::Hidden), "hidden"),
            (skipped(Skip::NoNumber), "with no number"),
        ];
        others
            .iter()
            .filter(|(count, _)| *count > 0)
            .try_for_each(|(count, sort)| write!(f, ", {count} {sort}"))
    }
}

impl Display for ColumnReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} from column {}", self.part, self.place + 1)?;
        if self.heading.is_empty() { Ok(()) } else { write!(f, " {}", quoted(&self.heading)) }
    }
}

impl Display for SymbolReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.kind)?;
        if let Some(percent) = self.magnification {
            write!(f, " at {percent:.0} %")?;
        }
        let module = self.module;
        let module =
            self.dots.map_or(module.to_string(), |dots| WholeDots { dots, module }.to_string());
        write!(f, ": module {module}, bars {:.1} mm high", self.height.mm())
    }
}

impl Display for RowEvent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, |setting| setting.to_string())
    }
}

impl Worded for RowEvent {
    fn write(&self, f: &mut fmt::Formatter<'_>, terms: Terms) -> fmt::Result {
        if self.is_left_out() {
            f.write_str("left out: ")?;
        }
        match self {
            Self::Refused(refusal) => refusal.write(f, terms),
            Self::NoNumber => write!(f, "there is no number here; {} skips such rows", terms(Setting::SkipBlank)),
            Self::Suspect(caution) => write!(f, "check: {}", caution.worded(terms)),
            Self::Cell { part, cell, error } => write!(f, "{part} {}: {error}", quoted(cell)),
            Self::Gs1(error) => error.fmt(f),
            Self::RepeatedSscc { first } => write!(f, "row {first} has the same SSCC; give each pallet its own"),
            Self::Empty { part } => write!(f, "its label has no {part}, since that cell is empty"),
            Self::TooLarge { stocks } if stocks.is_empty() => {
                f.write_str("the symbol is too large for this label, and for every known one of its kind; shorten its data")
            }
            Self::TooLarge { stocks } => {
                let mut named: Vec<_> = stocks.iter().collect();
                named.dedup_by_key(|stock| stock.label_size().map(f64::round));
                let named = named.iter().take(STOCKS_NAMED).map(ToString::to_string);
                write!(f, "the symbol is too large for this label; it fits {}", Vec::from_iter(named).join(", or "))
            }
            Self::Shortened { part, printed } => write!(f, "shortened: the {part} prints as \"{printed}\""),
            Self::NoRoomFor { part } => write!(f, "shortened: the label has no room for the {part}"),
            Self::MissingLetters { letters } => {
                write!(f, "shortened: no font has the letters {}, so they are not printed", String::from_iter(letters))
            }
        }
    }
}
