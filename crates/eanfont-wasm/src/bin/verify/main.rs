//! The page's module that checks a PDF or a scan. It keeps one open file.

#![forbid(unsafe_code)]

mod finding;

use std::cell::RefCell;
use std::collections::HashMap;

use eanfont::verify::{Document, Error, Finding, Options, Verification};
use eanfont_wasm::{ListedProduct, Problem, Reply, parsed};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::finding::{FileVerdict, FoundSymbol};

fn main() {}

thread_local! {
    static OPEN: RefCell<Option<Check>> = const { RefCell::new(None) };
}

struct Check {
    document: Document,
    dpi: Option<u16>,
    /// By each page's number.
    findings: HashMap<usize, Vec<Finding>>,
    /// Until its verdict is taken.
    verification: Option<Verification<'static>>,
}

/// A file, and how to check it.
#[derive(Deserialize, Tsify)]
pub struct CheckRequest {
    name: String,
    bytes: ByteBuf,
    dpi: String,
    list: Option<Vec<ListedProduct>>,
}

/// What one page holds.
#[derive(Serialize, Tsify)]
pub struct CheckedPage {
    /// From 1.
    number: usize,
    symbols: Vec<FoundSymbol>,
}

/// Opens a file, and gives its number of pages.
#[wasm_bindgen]
pub fn open(request: Ts<CheckRequest>) -> Result<usize, Problem> {
    OPEN.set(None);
    let CheckRequest { name, bytes, dpi, list } = request.to_rust()?;
    let list = list.map(|rows| rows.into_iter().map(Into::into).collect());
    let (document, dpi) = (Document::open(bytes.into_vec())?, parsed("dpi", &dpi)?);
    let files = [(name, Ok::<_, Error>(document.clone()))];
    let verification = eanfont::verify(files, Options { dpi, list, with_pictures: false });
    let pages = document.page_count();
    OPEN.set(Some(Check {
        document,
        dpi,
        findings: HashMap::new(),
        verification: Some(verification),
    }));
    Ok(pages)
}

/// Checks the next page, if one is left.
#[wasm_bindgen(js_name = nextPage)]
pub fn next_page() -> Result<Option<Ts<CheckedPage>>, Problem> {
    with_open(|check| {
        let Some(page) = check.verification.as_mut().and_then(Iterator::next) else {
            return Ok(None);
        };
        let findings = (1..).zip(&page.findings);
        let symbols = findings.map(|(place, it)| FoundSymbol::of(it, page.number, place)).collect();
        check.findings.insert(page.number, page.findings);
        Ok(Some(CheckedPage { number: page.number, symbols }.into_ts()?))
    })
}

/// Ends the check.
#[wasm_bindgen]
pub fn verdict() -> Reply<FileVerdict> {
    with_open(|check| {
        let verification = check.verification.take().ok_or("no file is open")?;
        Ok(FileVerdict::from(verification.verdict()).into_ts()?)
    })
}

/// A PNG of a page with its symbols marked.
#[wasm_bindgen]
pub fn marked(index: usize) -> Result<Vec<u8>, Problem> {
    with_open(|check| {
        let findings = check.findings.get(&(index + 1)).ok_or("the page was not checked")?;
        Ok(check.document.page(index, check.dpi)?.marked_png(findings))
    })
}

/// What to say when a file's reader has stopped the module.
#[wasm_bindgen]
pub fn damaged() -> String {
    Error::Damaged.to_string()
}

fn with_open<T>(work: impl FnOnce(&mut Check) -> Result<T, Problem>) -> Result<T, Problem> {
    OPEN.with_borrow_mut(|open| work(open.as_mut().ok_or("no file is open")?))
}
