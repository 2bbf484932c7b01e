//! A run of labels, and what the page says of it.

use eanfont::Labels;
use eanfont::labels::{ArtworkError, Fonts, Hint, LabelFormat, Part, Report, Run, RunError};
use eanfont::list::Skip;
use eanfont_wasm::{Download, Problem, size_problem};
use serde::Serialize;
use tsify::Tsify;

use crate::source::ListRequest;
use crate::terms::said;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Plan {
    pages: u32,
    stock: String,
    is_roll: bool,
    /// In millimetres, as are the top left `corners` of a page's labels.
    page_size: [f64; 2],
    label_size: [f64; 2],
    corners: Vec<[f64; 2]>,
    totals: String,
    /// The first free place on the last sheet.
    next_start: Option<u32>,
    /// The name of each control that has a column, and that column's place from 0.
    columns: Vec<(&'static str, usize)>,
    /// The size of each kind of symbol, and where it leaves the standard.
    symbols: Vec<String>,
    /// The number of each row that has no label, or one that lacks something, and why. The worst
    /// come first.
    rows: Vec<(u64, String)>,
    has_suspects: bool,
    /// The place of a column that may hold copies, and is not used.
    unused_copies: Option<usize>,
    lacks_letters: bool,
}

impl Plan {
    pub fn of(report: &Report) -> Self {
        let stock = &report.stock;
        // The menus show the other hints.
        let missing = report.hints.iter().filter(|hint| matches!(hint, Hint::NeedsContent(_)));
        Self {
            pages: report.pages,
            stock: stock.to_string(),
            is_roll: stock.is_roll(),
            page_size: stock.page_size(),
            label_size: stock.label_size(),
            corners: (0..stock.labels_per_page()).map(|place| stock.corner(place)).collect(),
            totals: report.to_string(),
            next_start: report.next_start,
            // The first column of a part is the one that its menu shows.
            columns: report.columns.iter().rev().map(|it| (control(it.part), it.place)).collect(),
            symbols: report.symbol_lines().into_iter().chain(missing.map(said)).collect(),
            rows: rows(report),
            has_suspects: report.rows.iter().any(|row| row.event.code() == "suspect"),
            unused_copies: report.hints.iter().find_map(|hint| match hint {
                Hint::UnusedCopies(column) => Some(column.index),
                Hint::NoColumn(_) | Hint::NeedsContent(_) => None,
            }),
            lacks_letters: report.lacks_letters(),
        }
    }
}

fn rows(report: &Report) -> Vec<(u64, String)> {
    let mut events = Vec::from_iter(&report.rows);
    events.sort_by_key(|row| !row.event.is_left_out());
    let skipped = report.skipped.iter().map(|&(row, skip)| match skip {
        Skip::Hidden => (row, "no label, since its sheet hides it"),
        Skip::NoNumber => (row, "no label, since it has no number"),
    });
    let without =
        report.without_copies.iter().map(|&row| (row, "no label, since it has no copies"));
    let unwanted = skipped.chain(without).map(|(row, why)| (row, why.into()));
    events.into_iter().map(|row| (row.row, said(&row.event))).chain(unwanted).collect()
}

pub fn run(request: &ListRequest) -> Result<Run, Problem> {
    let job = request.completed(request.job.job()?)?;
    let fonts = Box::new(|_: &str| {
        let mut fonts = Fonts::new();
        let added = request.fonts.iter().try_for_each(|font| fonts.add(font.to_vec(), 0));
        added.map(|()| fonts).map_err(|error| error.to_string())
    });
    eanfont::labels(Labels { fonts, ..Labels::new(request.file(), &job) }).map_err(problem)
}

pub fn file(request: &ListRequest, is_zpl: bool) -> Result<Download, Problem> {
    let (format, name) =
        if is_zpl { (LabelFormat::Zpl, "labels.zpl") } else { (LabelFormat::Pdf, "labels.pdf") };
    let mut bytes = Vec::new();
    run(request)?.write(format, &mut bytes, |_| {}).map_err(problem)?;
    Ok(Download::new(name.into(), bytes))
}

fn problem(error: RunError) -> Problem {
    let control = match error {
        RunError::NeedsDpi(_) => "dpi",
        RunError::StartOffPage { .. } => "start",
        RunError::GreatOffset => "right",
        RunError::CopiesOutOfRange => "copies",
        RunError::Column { part, .. } | RunError::Unsure { part, .. } => control(part),
        RunError::Size(ArtworkError::Design(error)) => return size_problem(&error),
        _ => return said(&error).into(),
    };
    Problem::at(control, said(&error))
}

fn control(part: Part) -> &'static str {
    match part {
        Part::Copies => "copiesColumn",
        Part::BestBefore => "bestBefore",
        part => part.key(),
    }
}
