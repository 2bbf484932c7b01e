//! Findings for people: a row for each, then each remedy once, then the totals.

use std::fmt::{self, Display};
use std::path::Path;

use eanfont_map::Barcode;
use eanfont_verify::{Cause, Warning};

use super::Line;
use super::json::rounded;
use crate::terminal::tell;

pub fn heading(file: &Path) -> String {
    let names =
        ["Page", "No.", "Left, top", "Grade", "Module", "Size", "Height", "Margins", "Growth"];
    format!("{}\n{}  Barcode\n", file.display(), columns(names.map(String::from)))
}

pub fn row(&Line { page, index, finding, is_listed, .. }: &Line) -> String {
    let (place, unit) = finding.place.mm.map_or((finding.place.pixels, "px"), |mm| (mm, "mm"));
    let measured = finding.measurements;
    let or_dash = |text: Option<String>| text.unwrap_or_else(|| "-".into());
    let cells = columns([
        page.to_string(),
        index.to_string(),
        format!("{:.0}, {:.0} {unit}", place.left, place.top),
        finding.grade().to_string(),
        or_dash(measured.and_then(|m| m.module_mm).map(|mm| format!("{mm:.3} mm"))),
        or_dash(measured.and_then(|m| m.magnification).map(|percent| format!("{percent:.0} %"))),
        or_dash(measured.and_then(|m| m.height_mm).map(|mm| format!("{mm:.1} mm"))),
        or_dash(measured.map(|m| format!("{:.0}, {:.0}", m.quiet_zones[0], m.quiet_zones[1]))),
        or_dash(measured.map(|m| format!("{:+} %", rounded(100.0 * m.bar_growth, 0)))),
    ]);
    let mut text = format!("{cells}  {}", or_dash(finding.barcode.as_ref().map(shown)));
    if !finding.warnings.is_empty() {
        text += "  (warning)";
    }
    for problem in &finding.problems {
        text += &format!("\n      problem: {}", problem.fault);
    }
    if is_listed == Some(false) {
        text += "\n      not in the list";
    }
    text + "\n"
}

/// A Code 128 may hold control characters, which must not act on a terminal.
pub fn shown(barcode: &Barcode) -> String {
    format!("{} {barcode}", barcode.kind()).replace(char::is_control, "\u{fffd}")
}

fn columns(cells: [String; 9]) -> String {
    let widths = [4, 3, 13, 5, 8, 5, 7, 7, 6];
    Vec::from_iter(cells.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}")))
        .join(" ")
}

#[derive(Default)]
pub struct Summary {
    pub pages: usize,
    /// The products for which there is no symbol, if there is a list.
    pub missing: Option<Vec<String>>,
    unlisted: usize,
    symbols: usize,
    with_problems: usize,
    has_refusal: bool,
    /// Each with how often it came. A warning stands for all of its kind.
    causes: Vec<(Cause, usize)>,
    warnings: Vec<(Warning, usize)>,
}

impl Summary {
    pub fn count(&mut self, &Line { finding, is_listed, .. }: &Line) {
        self.symbols += 1;
        self.unlisted += usize::from(is_listed == Some(false));
        self.with_problems += usize::from(!finding.problems.is_empty());
        let mut causes = Vec::from_iter(finding.problems.iter().map(|problem| problem.cause));
        causes.dedup();
        for cause in causes {
            tally(&mut self.causes, cause, Cause::code);
        }
        for &warning in &finding.warnings {
            tally(&mut self.warnings, warning, Warning::code);
        }
    }

    /// Says at once what could not be checked or was not found, and fails the run.
    pub fn refuse(&mut self, reason: impl Display) {
        tell(format_args!("error: {reason}"));
        self.has_refusal = true;
    }

    pub fn is_good(&self) -> bool {
        self.with_problems == 0 && !self.has_refusal && self.matches_list()
    }

    fn matches_list(&self) -> bool {
        self.unlisted == 0 && self.missing.as_ref().is_none_or(Vec::is_empty)
    }

    /// The missing products and the counts, as lines.
    pub fn totals(&self) -> Vec<String> {
        let missing = self.missing.iter().flatten();
        let mut lines = Vec::from_iter(missing.map(|product| format!("Missing: {product}")));
        let (symbols, pages) = (counted(self.symbols, "barcode"), counted(self.pages, "page"));
        lines.extend(match self.with_problems {
            _ if self.symbols == 0 => None,
            0 => Some(format!("{symbols} on {pages}, none with a problem.")),
            bad => Some(format!("{symbols} on {pages}, {bad} with a problem.")),
        });
        lines.extend(self.missing.as_ref().map(|missing| match self.matches_list() {
            true => "The barcodes match the list.".to_owned(),
            false => format!(
                "The barcodes do not match the list: {} missing, {} not in it.",
                counted(missing.len(), "product"),
                counted(self.unlisted, "barcode")
            ),
        }));
        lines
    }
}

impl Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.symbols == 0 {
            return self.totals().iter().try_for_each(|line| writeln!(f, "{line}"));
        }
        for (cause, count) in &self.causes {
            let symbols = counted(*count, "barcode");
            writeln!(f, "\nLikely cause for {symbols}: {cause}.\n  {}", cause.remedy())?;
        }
        for (warning, count) in &self.warnings {
            let first = if *count > 1 { "in the first, " } else { "" };
            writeln!(f, "\nWarning for {}: {first}{warning}", counted(*count, "barcode"))?;
        }
        writeln!(f, "\n{}", self.totals().join("\n"))?;
        writeln!(f, "This measures the bars' geometry. It is no certified verifier.")
    }
}

fn tally<T>(counts: &mut Vec<(T, usize)>, item: T, code: fn(&T) -> &'static str) {
    match counts.iter_mut().find(|(other, _)| code(other) == code(&item)) {
        Some((_, count)) => *count += 1,
        None => counts.push((item, 1)),
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
