//! A list as the page holds it.

use std::io::Cursor;

use eanfont::labels::Job;
use eanfont::list::{Options, Paper, TextOutput, WorkbookOutput};
use eanfont::{Batch, ListFormat};
use eanfont_wasm::{Download, Problem, parsed, scheme};
use serde::Deserialize;
use serde_bytes::ByteBuf;
use tsify::Tsify;

use crate::job::JobForm;
use crate::terms::{said, terms};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ListRequest {
    /// The file, or pasted text as UTF-8.
    bytes: ByteBuf,
    pub job: JobForm,
    /// The text that takes the place of a barcode number, by its row's key.
    corrections: Vec<(String, String)>,
    /// The same by its row's number, as version 1 of the saved work has it.
    by_row: Vec<(u64, String)>,
    /// What new in-store numbers start with, and those that were given out, by their rows' keys.
    assign: String,
    assigned: Vec<(String, String)>,
    output: OutputForm,
    /// The browser's language and country.
    locale: String,
    /// Font files for letters that the built-in font lacks.
    pub fonts: Vec<ByteBuf>,
}

/// How the checked list is written.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct OutputForm {
    with_text: bool,
    pictures: bool,
    size: String,
    print: Vec<String>,
}

impl ListRequest {
    /// `job`, with what the page keeps of a list beside the job's controls.
    pub fn completed(&self, mut job: Job) -> Result<Job, Problem> {
        job.list.corrections = self.by_row.iter().cloned().collect();
        job.list.known.corrections = self.corrections.iter().cloned().collect();
        job.list.assign = parsed("assign", &self.assign)?;
        job.list.known.assigned = self.assigned.iter().cloned().collect();
        job.list.locale = self.locale.clone();
        Ok(job)
    }

    pub fn options(&self) -> Result<Options, Problem> {
        let mut options = self.completed(self.job.list_job()?)?.list_options();
        options.scheme = scheme(self.output.with_text);
        Ok(options)
    }

    pub fn file(&self) -> Cursor<Vec<u8>> {
        Cursor::new(self.bytes.to_vec())
    }

    pub fn checked(&self, is_workbook: bool) -> Result<Download, Problem> {
        let (ending, format) = match is_workbook {
            true => ("xlsx", ListFormat::Workbook(self.workbook()?)),
            false => ("csv", ListFormat::Text(TextOutput { has_bom: true, has_tabs: false })),
        };
        let (list, options) = (self.file(), self.options()?);
        let mut bytes = Vec::new();
        let summary =
            eanfont::batch(Batch { options, format, terms, ..Batch::new(list) }, &mut bytes)
                .map_err(|error| said(&error))?;
        let mut file = Download::new(format!("checked-list.{ending}"), bytes);
        file.notes = summary.notices().iter().map(said).collect();
        Ok(file)
    }

    fn workbook(&self) -> Result<WorkbookOutput, Problem> {
        Ok(WorkbookOutput {
            paper: Paper::for_locale(&self.locale),
            print: self.output.print.iter().map(|name| name.as_str().into()).collect(),
            font: None,
            size: parsed("size", &self.output.size)?,
            pictures: self.output.pictures.then_some(eanfont::PICTURES),
        })
    }
}
