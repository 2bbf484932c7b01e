//! A finding and the verdict, as the page shows them.

use eanfont::verify::{Finding, Note, Verdict};
use serde::Serialize;
use tsify::Tsify;

/// Lengths are millimetres.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FoundSymbol {
    barcode: Option<String>,
    grade: Option<String>,
    module: Option<f64>,
    magnification: Option<f64>,
    height: Option<f64>,
    problems: Vec<String>,
    warnings: Vec<String>,
    is_unlisted: bool,
    is_good: bool,
    /// From 1, as is the place on the page.
    page: usize,
    place: usize,
}

impl FoundSymbol {
    pub fn of(finding: &Finding, page: usize, place: usize) -> Self {
        let measured = finding.measurements;
        Self {
            barcode: finding.title(),
            grade: finding.known_grade().map(|grade| grade.to_string()),
            module: measured.and_then(|it| it.module_mm),
            magnification: measured.and_then(|it| it.magnification),
            height: measured.and_then(|it| it.height_mm),
            problems: finding.problems.iter().map(|it| it.fault.to_string()).collect(),
            warnings: finding.warnings.iter().map(ToString::to_string).collect(),
            is_unlisted: finding.is_listed == Some(false),
            is_good: finding.is_good(),
            page,
            place,
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FileVerdict {
    passes: bool,
    totals: String,
    failures: Vec<String>,
    /// The numbers of the list's rows whose barcode is not there, and of those that have none.
    missing_rows: Vec<u32>,
    invalid_rows: Vec<u32>,
    advice: Vec<String>,
}

impl From<Verdict> for FileVerdict {
    fn from(verdict: Verdict) -> Self {
        let rows = |has_symbol: bool| {
            let missing = verdict.comparison.iter().flat_map(|list| &list.missing);
            missing.filter(|it| it.symbol.is_ok() == has_symbol).map(|it| it.row as u32).collect()
        };
        let notes = verdict.notes.iter().map(|note| match note {
            Note::NoResolution { .. } => format!("{note}; choose one to check sizes too"),
            Note::EmptyPages { .. } | Note::UncomparedFields | Note::Uncompared { .. } => {
                note.to_string()
            }
        });
        Self {
            passes: verdict.passes(),
            totals: verdict.to_string(),
            failures: verdict.failures.iter().map(ToString::to_string).collect(),
            missing_rows: rows(true),
            invalid_rows: rows(false),
            advice: verdict.advice().into_iter().chain(notes).collect(),
        }
    }
}
