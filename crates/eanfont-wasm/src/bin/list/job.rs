//! A job as the page's controls hold it.

use std::str::FromStr;

use eanfont_build::{Length, Preset};
use eanfont_labels::{ColumnChoice, Job, Offset, Stock};
use eanfont_map::Kind;
use eanfont_wasm::{Problem, SizeForm, given, parsed};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A column's value that leaves a part off the label. No column has the place 0.
const NO_COLUMN: &str = "0";

/// The fields of a [`Job`], as they were typed. An empty one has its default.
#[derive(Deserialize, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct JobForm {
    stock: String,
    /// A job file's own stock, which has no name.
    #[tsify(type = "object | undefined")]
    grid: Option<Stock>,
    dpi: String,
    start: String,
    right: String,
    down: String,
    outline: bool,

    name: String,
    price: String,
    currency: String,
    text: Vec<String>,
    font: Vec<String>,
    copies: String,
    copies_column: String,
    with_suspects: bool,
    module: String,
    height: String,
    reduction: String,

    gs1: bool,
    content: String,
    count: String,
    batch: String,
    expiry: String,
    best_before: String,
    weight: String,

    sheet: String,
    column: String,
    add_on_column: String,
    kind: String,
    check_digit: String,
    variant: String,
    encoding: String,
    skip_blank: bool,
}

impl JobForm {
    /// The part that says how to read the list, which a fault in the rest must not stop.
    pub fn list_job(&self) -> Result<Job, Problem> {
        let mut job = Job::default();
        [job.sheet, job.column, job.add_on_column, job.encoding] =
            [&self.sheet, &self.column, &self.add_on_column, &self.encoding].map(|it| owned(it));
        job.kind = parsed("kind", &self.kind)?;
        job.check_digit = parsed("checkDigit", &self.check_digit)?;
        job.variant = whole("variant", &self.variant)?;
        (job.skip_blank, job.gs1) = (self.skip_blank, self.gs1);
        [job.content, job.count, job.batch] =
            [&self.content, &self.count, &self.batch].map(|it| column(it));
        [job.expiry, job.best_before, job.weight] =
            [&self.expiry, &self.best_before, &self.weight].map(|it| column(it));
        Ok(job)
    }

    pub fn job(&self) -> Result<Job, Problem> {
        let mut job = self.list_job()?;
        job.stock = parsed("stock", &self.stock)?.or(self.grid.clone());
        job.dpi = whole("dpi", &self.dpi)?;
        job.start = whole("start", &self.start)?;
        job.offset = Offset {
            right: parsed("right", &self.right)?.unwrap_or_default(),
            down: parsed("down", &self.down)?.unwrap_or_default(),
        };
        (job.name, job.price) = (column(&self.name), column(&self.price));
        (job.currency, job.copies_column) = (owned(&self.currency), owned(&self.copies_column));
        (job.text, job.font) = (self.text.clone(), self.font.clone());
        job.copies = whole("copies", &self.copies)?;
        (job.outline, job.with_suspects) = (self.outline, self.with_suspects);
        let preset = Preset::for_kind(if job.is_gs1() {
            Kind::Gs1_128
        } else {
            job.kind.unwrap_or_default()
        });
        job.module = SizeForm::module(&self.module, preset, job.dpi)?;
        job.height = parsed("height", &self.height)?;
        job.reduction = parsed("reduction", &self.reduction)?;
        Ok(job)
    }
}

impl From<Job> for JobForm {
    fn from(job: Job) -> Self {
        let mm = |length: Option<Length>| shown(length.map(Length::mm));
        let offset = |length: Length| mm(Some(length).filter(|it| it.mm() != 0.0));
        Self {
            stock: shown(job.stock.as_ref().and_then(Stock::name)),
            grid: job.stock.filter(|stock| stock.name().is_none()),
            dpi: shown(job.dpi),
            start: shown(job.start),
            right: offset(job.offset.right),
            down: offset(job.offset.down),
            outline: job.outline,
            name: column_value(job.name),
            price: column_value(job.price),
            currency: shown(job.currency),
            text: job.text,
            font: job.font,
            copies: shown(job.copies),
            copies_column: shown(job.copies_column),
            with_suspects: job.with_suspects,
            module: mm(job.module),
            height: mm(job.height),
            reduction: mm(job.reduction),
            gs1: job.gs1,
            content: column_value(job.content),
            count: column_value(job.count),
            batch: column_value(job.batch),
            expiry: column_value(job.expiry),
            best_before: column_value(job.best_before),
            weight: column_value(job.weight),
            sheet: shown(job.sheet),
            column: shown(job.column),
            add_on_column: shown(job.add_on_column),
            kind: shown(job.kind.map(|kind| kind.name())),
            check_digit: shown(job.check_digit.map(|choice| choice.name())),
            variant: shown(job.variant),
            encoding: shown(job.encoding),
            skip_blank: job.skip_blank,
        }
    }
}

fn owned(text: &str) -> Option<String> {
    given(text).map(String::from)
}

fn shown(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

fn whole<T: FromStr>(control: &'static str, text: &str) -> Result<Option<T>, Problem> {
    let number = given(text).map(str::parse).transpose();
    number.or(Err(Problem::at(control, "give a small whole number, such as 2")))
}

fn column(value: &str) -> ColumnChoice {
    match given(value) {
        None => ColumnChoice::ByHeading,
        Some(NO_COLUMN) => ColumnChoice::None,
        Some(name) => ColumnChoice::Named(name.into()),
    }
}

fn column_value(choice: ColumnChoice) -> String {
    match choice {
        ColumnChoice::Named(name) => name,
        ColumnChoice::None => NO_COLUMN.into(),
        _ => String::new(),
    }
}
