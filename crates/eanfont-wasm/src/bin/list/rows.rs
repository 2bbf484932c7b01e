//! What becomes of each row of a list.

use std::collections::BTreeMap;

use eanfont::build::{Design, Preset};
use eanfont::list::{Distrust, Row, Suspicion};
use eanfont::list::{Error, List, Notice, Options, Outcome, Pick, Place, Refusal, Role};
use eanfont::map::{CheckDigit, Kind, Setting};
use eanfont_wasm::{Choice, Problem, takes_text};
use serde::Serialize;
use tsify::Tsify;

use crate::source::ListRequest;
use crate::terms::{said, terms};

/// The page keeps every product's outcome. `docs/web.md` states this for users.
const MOST_PRODUCTS: u64 = 100_000;

/// A list that is refused has a `problem`, and perhaps sheets or columns to choose from.
#[derive(Default, Serialize, Tsify)]
pub struct Reading {
    problem: Option<String>,
    sheets: Vec<Choice>,
    columns: Vec<Column>,
    /// The sheet and the column that are read.
    sheet: Option<String>,
    column: Option<usize>,
    /// Without titles and empty rows, of which a sheet may have a million.
    rows: Vec<RowResult>,
    totals: String,
    notices: Vec<String>,
    remedies: Vec<ListRemedy>,
    /// The fonts that the rows' barcode text needs, the commonest first.
    fonts: Vec<FontUse>,
}

#[derive(Serialize, Tsify)]
pub struct Column {
    /// How a job names it: by its heading if that finds it, and otherwise by its place.
    value: String,
    label: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RowResult {
    number: u64,
    /// What knows it again when it has moved.
    key: String,
    state: RowState,
    name: String,
    /// The cell of its barcode number.
    cell: String,
    is_corrected: bool,
    /// Whether that is an in-store number which the page gave it.
    is_assigned: bool,
    kind: Option<String>,
    /// The barcode text. `eanfont batch` writes the same, and the same note.
    text: String,
    note: String,
    /// Each value is a correction of this row alone.
    remedies: Vec<Choice>,
}

#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum RowState {
    Other,
    Good,
    Check,
    Blank,
    Refused,
}

/// Settings that would read rows which are refused together.
#[derive(PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ListRemedy {
    label: String,
    kind: &'static str,
    check_digit: &'static str,
}

impl ListRemedy {
    fn new(kind: Kind, choice: Option<CheckDigit>) -> Self {
        let more = match (kind, choice) {
            (_, Some(CheckDigit::Add)) => ", adding the check digits",
            (Kind::Sscc, _) => ", for pallets",
            (Kind::Code128, _) => ", for codes of your own",
            _ => "",
        };
        let (label, check_digit) =
            (format!("Read this list as {kind}{more}"), choice.map_or("", CheckDigit::name));
        Self { label, kind: kind.name(), check_digit }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FontUse {
    family: &'static str,
    /// Whether its symbols can have their text beneath, or be without.
    takes_text: bool,
    points: f64,
    rows: Vec<u64>,
}

impl FontUse {
    fn new(preset: Preset) -> Self {
        let points = Design::from(preset).size();
        Self { family: preset.family(), takes_text: takes_text(preset), points, rows: Vec::new() }
    }
}

/// Why a pass over the rows ends early.
enum Stop {
    List(Error),
    TooMany,
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::List(error)
    }
}

pub fn read(request: &ListRequest) -> Result<Reading, Problem> {
    let options = request.options()?;
    let mut list = match List::open(request.file(), &options) {
        Ok(list) => list,
        Err(error) => return Ok(refused(request, &options, &error)),
    };
    let (column, names) = (list.column(), list.column_for(Role::Name));
    let (mut rows, mut remedies, mut fonts) = (Vec::new(), Vec::new(), BTreeMap::new());
    let mut keys = list.keys().map_err(|error| said(&error))?;
    let summary = list.each_row(|row, outcome| {
        let key = keys.remove(&row.number()).unwrap_or_default();
        let is_corrected = options.known.corrections.contains_key(&key);
        if matches!(outcome, Outcome::Other | Outcome::Header) && !is_corrected {
            return Ok(());
        } else if rows.len() as u64 == MOST_PRODUCTS {
            return Err(Stop::TooMany);
        }
        if let Outcome::Encoded(encoded) = outcome {
            let preset = Preset::for_text(encoded.barcode().kind(), options.scheme);
            let font = fonts.entry(preset.name()).or_insert_with(|| FontUse::new(preset));
            font.rows.push(row.number());
        }
        remedies.extend(list_remedy(outcome).filter(|remedy| !remedies.contains(remedy)));
        rows.push(result(row, key, is_corrected, column, names, outcome));
        Ok(())
    });
    let summary = summary.map_err(|stop| match stop {
        Stop::List(error) => said(&error),
        Stop::TooMany => format!("the page takes {MOST_PRODUCTS} products; split the list"),
    })?;
    // A kind holds for every row, so it is offered only where no row is read without it.
    remedies.retain(|remedy| !remedy.check_digit.is_empty() || summary.encoded() == 0);
    if summary.notices().iter().any(|notice| matches!(notice, Notice::Pallets(_))) {
        remedies.insert(0, ListRemedy::new(Kind::Sscc, None));
    }
    let mut fonts = Vec::from_iter(fonts.into_values());
    fonts.sort_by_key(|font| std::cmp::Reverse(font.rows.len()));
    let has_sheets = list.notices().contains(&Notice::OtherSheets) || options.sheet.is_some();
    Ok(Reading {
        problem: None,
        sheets: if has_sheets { sheets(request, &options) } else { Vec::new() },
        columns: columns(&list),
        sheet: list.sheet().map(String::from),
        column: Some(column),
        rows,
        totals: summary.report(terms).pop().unwrap_or_default(),
        notices: summary.notices().iter().map(said).collect(),
        remedies,
        fonts,
    })
}

fn refused(request: &ListRequest, options: &Options, error: &Error) -> Reading {
    // Any column can be named, and the list then tells all of its columns.
    let mut first = options.clone();
    (first.column, first.add_on_column, first.else_code) = (Some("1".into()), None, None);
    let list = List::open(request.file(), &first);
    let likely = if let Error::NoColumnFits { likely, .. } = error { *likely } else { None };
    Reading {
        problem: Some(said(error)),
        remedies: Vec::from_iter(likely.map(|kind| ListRemedy::new(kind, None))),
        sheets: sheets(request, options),
        columns: list.map(|list| columns(&list)).unwrap_or_default(),
        ..Reading::default()
    }
}

/// A workbook names its sheets when it is asked for one that it lacks.
fn sheets(request: &ListRequest, options: &Options) -> Vec<Choice> {
    let mut options = options.clone();
    options.sheet = Some("".into());
    let Err(Error::UnknownSheet { sheets, .. }) = List::open(request.file(), &options) else {
        return Vec::new();
    };
    let choice = |Place { index, name, .. }: &Place| {
        let name = name.clone().unwrap_or_default();
        // A name that is a number would be taken for a place.
        let is_number = name.trim().parse::<usize>().is_ok();
        Choice::new(if is_number { (index + 1).to_string() } else { name.clone() }, name)
    };
    sheets.iter().map(choice).collect()
}

fn columns(list: &List) -> Vec<Column> {
    (0..list.width()).map(|at| column_of(list, at)).collect()
}

fn column_of(list: &List, at: usize) -> Column {
    let finds_it = |heading: &&str| {
        heading.parse::<usize>().is_err() && list.find(&Pick::from(*heading)).ok() == Some(at)
    };
    let (place, heading) = (at + 1, list.heading(at));
    let label = heading.map_or(format!("Column {place}"), |it| format!("{it} (column {place})"));
    match heading.filter(finds_it) {
        Some(heading) => Column { value: heading.into(), label: heading.into() },
        None => Column { value: place.to_string(), label },
    }
}

fn result(
    row: &Row,
    key: String,
    is_corrected: bool,
    column: usize,
    names: Option<usize>,
    outcome: &Outcome,
) -> RowResult {
    let (state, encoded) = match outcome {
        Outcome::Other | Outcome::Header => (RowState::Other, None),
        Outcome::Blank => (RowState::Blank, None),
        Outcome::Refused(Refusal::Suspect { .. }) => (RowState::Check, None),
        Outcome::Refused(_) => (RowState::Refused, None),
        Outcome::Encoded(it) if it.caution().is_some() => (RowState::Check, Some(it)),
        Outcome::Encoded(it) => (RowState::Good, Some(it)),
    };
    RowResult {
        number: row.number(),
        key,
        state,
        name: row.shown(names.unwrap_or(usize::from(column == 0))).into(),
        cell: row.text(column).into(),
        is_corrected,
        is_assigned: encoded.is_some_and(|it| it.is_assigned()),
        kind: encoded.map(|it| it.barcode().kind().to_string()),
        text: encoded.map_or("", |it| it.text()).into(),
        note: said(outcome),
        remedies: row_remedies(outcome),
    }
}

fn row_remedies(outcome: &Outcome) -> Vec<Choice> {
    let choice = |text: String| Choice::new(&text, format!("It is {text}"));
    outcome.corrections().into_iter().map(choice).collect()
}

fn list_remedy(outcome: &Outcome) -> Option<ListRemedy> {
    let (kind, choice) = match outcome {
        Outcome::Refused(Refusal::Words) => (Kind::Code128, None),
        Outcome::Refused(Refusal::Distrusted(Distrust {
            suspicion: Suspicion::Settings(kind, choice),
            ..
        })) => (*kind, Some(*choice)),
        Outcome::Refused(Refusal::Number(advice)) => {
            advice.remedies.iter().find_map(|remedy| match remedy.setting {
                Setting::Read(kind, None) => Some((kind, None)),
                _ => None,
            })?
        }
        _ => return None,
    };
    Some(ListRemedy::new(kind, choice))
}
