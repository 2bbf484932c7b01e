//! A job as the page's controls hold it.

use std::str::FromStr;

use eanfont_build::{Length, Preset};
use eanfont_labels::{ColumnChoice, Job, Offset, Stock};
use eanfont_map::Kind;
use eanfont_wasm::{Problem, SizeForm, given, parsed};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::form::{ListForm, shown};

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

    #[serde(flatten)]
    list: ListForm,
}

impl JobForm {
    /// The part that says how to read the list, which a fault in the rest must not stop.
    pub fn list_job(&self) -> Result<Job, Problem> {
        let mut job = Job::default();
        let list = self.list.options()?;
        [job.sheet, job.column, job.add_on_column] =
            [list.sheet, list.column, list.add_on_column].map(|it| it.map(|it| it.to_string()));
        job.kind = Some(list.kind).filter(|&kind| kind != Kind::Auto);
        (job.check_digit, job.variant, job.encoding) =
            (list.check_digit, list.variant, list.encoding);
        (job.skip_blank, job.with_suspects, job.gs1) =
            (list.skip_blank, list.with_suspects, self.gs1);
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
        job.outline = self.outline;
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
        let mut list = job.list_options();
        list.kind = job.kind.unwrap_or_default();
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
            list: list.into(),
        }
    }
}

fn owned(text: &str) -> Option<String> {
    given(text).map(String::from)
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
