//! The page's module for lists and labels.

#![forbid(unsafe_code)]

mod form;
mod job;
mod labels;
mod rows;
mod source;
mod terms;

use std::cell::RefCell;

use eanfont::labels::{Job, Run, Stock};
use eanfont::list::List;
use eanfont_wasm::{Choice, Download, ListedProduct, Reply, kinds, reply};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::job::JobForm;
use crate::labels::Plan;
use crate::rows::Reading;
use crate::source::ListRequest;
use crate::terms::{said, terms};

fn main() {}

thread_local! {
    /// The last plan's run, so that turning a page does not set every label again.
    static PLANNED: RefCell<Option<Run>> = const { RefCell::new(None) };
}

/// What the page offers to choose from.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(hashmap_as_object)]
pub struct Menus {
    kinds: Vec<Choice>,
    stocks: Vec<KnownStock>,
    empty_job: JobForm,
    /// What to say when a workbook's reader has stopped the module.
    damaged: String,
}

/// A stock's entry in the menu, and the group that it is in.
#[derive(Serialize, Tsify)]
pub struct KnownStock {
    choice: Choice,
    paper: String,
}

/// What the page offers to choose from.
#[wasm_bindgen]
pub fn menus() -> Reply<Menus> {
    let known = |stock: Stock| {
        let others = Vec::from_iter(stock.codes().skip(1)).join(", ");
        let also = if others.is_empty() { others } else { format!(", also {others}") };
        let choice = Choice::new(stock.name().unwrap_or_default(), format!("{stock}{also}"));
        KnownStock { choice, paper: stock.paper() }
    };
    let menus = Menus {
        kinds: kinds(),
        stocks: Stock::all().map(known).collect(),
        empty_job: Job::default().into(),
        damaged: eanfont::list::Error::Damaged.to_string(),
    };
    Ok(menus.into_ts()?)
}

/// What becomes of each row.
#[wasm_bindgen]
pub fn read(request: Ts<ListRequest>) -> Reply<Reading> {
    reply(request, |request| rows::read(&request))
}

/// The rows that a checked file must have.
#[derive(Serialize, Tsify)]
pub struct Products(Vec<ListedProduct>);

/// The rows that a checked file must have.
#[wasm_bindgen]
pub fn products(request: Ts<ListRequest>) -> Reply<Products> {
    reply(request, |request| {
        let options = request.options()?;
        let products = List::open(request.file(), &options)
            .and_then(|mut list| eanfont::products_to_verify(&mut list, &options, terms));
        Ok(Products(products.map_err(|error| said(&error))?.into_iter().map(Into::into).collect()))
    })
}

/// The list with its barcodes and notes, as `xlsx` or `csv`.
#[wasm_bindgen(js_name = checkedList)]
pub fn checked_list(request: Ts<ListRequest>, format: &str) -> Reply<Download> {
    reply(request, |request| request.checked(format == "xlsx"))
}

/// Sets every label, and says what came of it.
#[wasm_bindgen]
pub fn plan(request: Ts<ListRequest>) -> Reply<Plan> {
    PLANNED.set(None);
    reply(request, |request| {
        let run = labels::run(&request)?;
        let plan = Plan::of(run.report());
        PLANNED.set(Some(run));
        Ok(plan)
    })
}

/// A page of the last plan as SVG, counted from 0.
#[wasm_bindgen]
pub fn page(index: u32) -> Option<String> {
    PLANNED.with_borrow(|run| Some(run.as_ref()?.page(index)?.svg("Labels")))
}

/// The labels as `pdf` or `zpl`.
#[wasm_bindgen(js_name = labelFile)]
pub fn label_file(request: Ts<ListRequest>, format: &str) -> Reply<Download> {
    reply(request, |request| labels::file(&request, format == "zpl"))
}

/// The job file of the controls.
#[wasm_bindgen(js_name = saveJob)]
pub fn save_job(form: Ts<JobForm>) -> Reply<Download> {
    reply(form, |form| {
        Ok(Download::new("labels.toml".into(), form.job()?.for_later().to_toml().into_bytes()))
    })
}

/// The controls of a job file.
#[wasm_bindgen(js_name = openJob)]
pub fn open_job(bytes: &[u8]) -> Reply<JobForm> {
    let text = eanfont::list::decode(bytes, "");
    Ok(JobForm::from(Job::from_toml(&text)?).into_ts()?)
}
