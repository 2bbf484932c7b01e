//! The words of a report.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display};

use eanfont_build::WholeDots;
use eanfont_list::{Refusal, Setting, Skip, Terms, Worded, quoted};
use eanfont_map::Setting::WithSuspects;
use eanfont_map::{Advice, Error};

use super::{ColumnReport, Hint, Report, RowEvent, RowReport, SymbolReport};
use crate::wording::{counted, named_rows};
use crate::{CellError, Part, Stock};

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
        match self.kind.symbology().is_2d() {
            true => write!(f, ": module {module}, {:.1} mm square", self.height.mm()),
            false => write!(f, ": module {module}, bars {:.1} mm high", self.height.mm()),
        }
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
            Self::Refused(refusal @ Refusal::Number(Advice { error: Error::Character { found: '(' | '[', .. }, .. })) => {
                refusal.write(f, terms)
            }
            Self::Refused(refusal @ (Refusal::Words | Refusal::Number(Advice { error: Error::Character { .. }, .. }))) => {
                write!(f, "{}; for a shop's own codes, use {}", refusal.worded(terms), terms(Setting::ElseCode))
            }
            Self::Refused(refusal) => refusal.write(f, terms),
            Self::NoNumber => write!(f, "there is no number here; {} skips such rows", terms(Setting::SkipBlank)),
            Self::Suspect(caution) => write!(f, "check: {}", caution.worded(terms)),
            Self::Cell { part, cell, error } => write!(f, "{part} {}: {error}", quoted(cell)),
            Self::Gs1(error) => error.fmt(f),
            Self::Beside(error) => error.fmt(f),
            Self::RepeatedSscc { first } => write!(f, "row {first} has the same SSCC; give each pallet its own"),
            Self::Empty { part } => write!(f, "its label has no {part}, since that cell is empty"),
            Self::SamePallet { first } => write!(f, "it is on the pallet of row {first}, which has the label"),
            Self::SsccAlone => f.write_str("other rows have this SSCC too, so its label does not say what the pallet holds"),
            Self::NeedsMeasure => f.write_str(
                "14 digits that start with 9 are goods of variable measure, for which GS1 needs a net weight, or on a carton a count",
            ),
            Self::NotInBars { part } => write!(f, "the {part} is not in its bars: {}", CellError::FixedMeasure),
            Self::TwoPrices { other, is_printed } => {
                write!(f, "check: row {other} has the same number and another price")?;
                if *is_printed { Ok(()) } else { write!(f, "; correct one, or use {}", terms(Setting::Reader(WithSuspects))) }
            }
            Self::NotInFull { part, text, letters } => match String::from_iter(letters) {
                letters if letters.is_empty() => write!(f, "the label has no room for all of the {part} {}; take a larger one, or put less on it", quoted(text)),
                letters => write!(f, "no font has the letters {letters} of the {part} {}", quoted(text)),
            },
            Self::TooLarge { stocks, smaller } => too_large(f, stocks, smaller, terms),
            Self::Shortened { part, printed } => write!(f, "shortened: the {part} prints as \"{printed}\""),
            Self::NoRoomFor { part } => write!(f, "shortened: the label has no room for the {part}"),
            Self::MissingLetters { letters } => {
                write!(f, "shortened: no font has the letters {}, so they are not printed", String::from_iter(letters))
            }
        }
    }
}

fn too_large(
    f: &mut fmt::Formatter<'_>,
    stocks: &[Stock],
    smaller: &[(&'static str, f64)],
    terms: Terms,
) -> fmt::Result {
    f.write_str("the symbol is too large for this label")?;
    if !smaller.is_empty() {
        let settings = smaller.iter().map(|(key, mm)| format!("{} {mm}", terms(Setting::Job(key))));
        let settings = Vec::from_iter(settings).join(" ");
        write!(f, "; if the receiver takes lower bars than GS1's, use {settings}")?;
    }
    let mut named = Vec::from_iter(stocks);
    named.dedup_by_key(|stock| stock.label_size().map(f64::round));
    match Vec::from_iter(named.iter().take(STOCKS_NAMED).map(ToString::to_string)).join(", or ") {
        named if named.is_empty() => {
            f.write_str("; no known stock of its kind is large enough, so shorten its data")
        }
        named => write!(f, "; it fits {named}"),
    }
}

impl Worded for Hint {
    fn write(&self, f: &mut fmt::Formatter<'_>, terms: Terms) -> fmt::Result {
        let setting = |part: Part| terms(Setting::Job(part.key()));
        match self {
            Self::UnusedCopies(at) => {
                write!(f, "{} {} takes copies from {at}", setting(Part::Copies), at.index + 1)
            }
            Self::NoColumn(part) => write!(
                f,
                "no heading says which column has the {part}s; give it with {}",
                setting(*part)
            ),
            Self::NeedsContent(at) => write!(
                f,
                "{at} is not in the bars, since GS1 allows it only beside the GTIN of what the pallet holds; add that column, or name it with {}",
                setting(Part::Content)
            ),
        }
    }
}
