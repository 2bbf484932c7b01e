//! A list as the page holds it.

use std::io::Cursor;

use eanfont_list::{Error, List, Options, Paper, TextOutput};
use eanfont_wasm::{Download, Problem, parsed};
use serde::Deserialize;
use serde_bytes::ByteBuf;
use tsify::Tsify;

use crate::job::JobForm;
use crate::terms::{said, terms};

#[derive(Deserialize, Tsify)]
pub struct ListRequest {
    /// The file, or pasted text as UTF-8.
    bytes: ByteBuf,
    pub job: JobForm,
    /// A row's number, and the text that takes the place of its barcode number.
    corrections: Vec<(u64, String)>,
    /// What new in-store numbers start with.
    assign: String,
    /// Font files for letters that the built-in font lacks.
    pub fonts: Vec<ByteBuf>,
}

impl ListRequest {
    pub fn options(&self) -> Result<Options, Problem> {
        let mut options = self.job.list_job()?.list_options();
        options.corrections = self.corrections.iter().cloned().collect();
        options.assign = parsed("assign", &self.assign)?;
        Ok(options)
    }

    pub fn open_with(&self, options: &Options) -> Result<List, Error> {
        List::open(Cursor::new(self.bytes.to_vec()), options)
    }

    pub fn open(&self) -> Result<List, Problem> {
        Ok(self.open_with(&self.options()?).map_err(|error| said(&error))?)
    }

    pub fn checked(&self, is_workbook: bool, locale: &str) -> Result<Download, Problem> {
        let (mut list, mut bytes) = (self.open()?, Vec::new());
        let (ending, written) = if is_workbook {
            ("xlsx", list.write_workbook(&mut bytes, Paper::for_locale(locale), terms))
        } else {
            let form = TextOutput { has_bom: true, has_tabs: false };
            ("csv", list.write_text(&mut bytes, form, terms))
        };
        written.map_err(|error| said(&error))?;
        Ok(Download::new(format!("checked-list.{ending}"), bytes))
    }
}
