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
    /// From 1.
    place: usize,
}

impl FoundSymbol {
    pub fn of(finding: &Finding, place: usize) -> Self {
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
    /// The list's products whose barcode is not there, or that have none.
    missing: Vec<String>,
    advice: Vec<String>,
}

impl From<Verdict> for FileVerdict {
    fn from(verdict: Verdict) -> Self {
        let missing = verdict.comparison.iter().flat_map(|list| &list.missing);
        let notes = verdict.notes.iter().map(|note| match note {
            Note::NoResolution { .. } => {
                format!("{note}, so its sizes are not checked; give the scan’s resolution")
            }
            Note::EmptyPages { .. } | Note::UncomparedFields | Note::Uncompared { .. } => {
                note.to_string()
            }
        });
        Self {
            passes: verdict.passes(),
            totals: verdict.to_string(),
            failures: verdict.failures.iter().map(ToString::to_string).collect(),
            missing: missing.map(ToString::to_string).collect(),
            advice: verdict.advice().into_iter().chain(notes).collect(),
        }
    }
}
