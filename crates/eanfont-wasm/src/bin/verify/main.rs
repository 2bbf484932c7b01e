//! The page's module that checks PDFs and scans. It keeps the files of one check.

#![forbid(unsafe_code)]

mod finding;

use std::cell::RefCell;

use eanfont::verify::{CheckedPage, Document, Error, Options, Verification, limits};
use eanfont_wasm::{ListedProduct, Problem, Reply, parsed, reply};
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
    documents: Vec<Result<Document, Error>>,
    pages: Vec<CheckedPage>,
    /// Until its verdict is taken.
    verification: Option<Verification<'static>>,
}

/// Files, and how to check them.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CheckRequest {
    /// Each one's name and bytes.
    files: Vec<(String, ByteBuf)>,
    /// The printer's resolution, for PDFs, and that of pictures.
    dpi: String,
    scan_dpi: String,
    list: Option<Vec<ListedProduct>>,
}

/// What the files are.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Opened {
    pages: usize,
    has_pdf: bool,
    has_picture: bool,
}

/// What one page holds.
#[derive(Serialize, Tsify)]
pub struct FoundPage {
    /// The place of its file from 0, and its own number there from 1.
    file: usize,
    number: usize,
    symbols: Vec<FoundSymbol>,
}

/// Opens the files.
#[wasm_bindgen]
pub fn open(request: Ts<CheckRequest>) -> Reply<Opened> {
    OPEN.set(None);
    reply(request, |CheckRequest { files, dpi, scan_dpi, list }| {
        let list = list.map(|rows| rows.into_iter().map(Into::into).collect());
        let (printer, scan) = (resolution("dpi", &dpi)?, resolution("scanDpi", &scan_dpi)?);
        let open =
            |bytes: ByteBuf| Ok(Document::open(bytes.into_vec())?.at_resolution(printer, scan));
        let (names, documents): (Vec<_>, Vec<_>) =
            files.into_iter().map(|(name, bytes)| (name, open(bytes))).unzip();
        let all = || documents.iter().flatten();
        let opened = Opened {
            pages: all().map(Document::page_count).sum(),
            has_pdf: !all().all(Document::is_picture),
            has_picture: all().any(Document::is_picture),
        };
        let files = names.into_iter().zip(documents.clone());
        let verification = Some(eanfont::verify(files, Options { list, ..Options::default() }));
        OPEN.set(Some(Check { documents, pages: Vec::new(), verification }));
        Ok(opened)
    })
}

fn resolution(control: &'static str, text: &str) -> Result<Option<u16>, Problem> {
    let dpi = parsed(control, text.trim().trim_end_matches("dpi")).ok();
    let dpi = dpi.filter(|dpi| dpi.is_none_or(|it| limits::RESOLUTIONS.contains(&it)));
    dpi.ok_or(Problem::at(control, Error::Resolution))
}

/// Checks the next page, if one is left.
#[wasm_bindgen(js_name = nextPage)]
pub fn next_page() -> Result<Option<Ts<FoundPage>>, Problem> {
    with_open(|check| {
        let Some(page) = check.verification.as_mut().and_then(Iterator::next) else {
            return Ok(None);
        };
        let symbols = (1..).zip(&page.findings).map(|(place, it)| FoundSymbol::of(it, place));
        let found = FoundPage { file: page.file, number: page.number, symbols: symbols.collect() };
        check.pages.push(page);
        Ok(Some(found.into_ts()?))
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

/// A PNG with its symbols marked, of the page that was checked in the turn `index`.
#[wasm_bindgen]
pub fn marked(index: usize) -> Result<Vec<u8>, Problem> {
    with_open(|check| {
        let page = check.pages.get(index).ok_or("the page was not checked")?;
        let document = check.documents[page.file].as_ref()?;
        Ok(document.page(page.number - 1, None)?.marked_png(&page.findings))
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
