//! `eanfont draw --list`: a folder with a file for each of a list's barcodes.

use std::path::Path;

use eanfont_labels::{Artist, FileNames, PictureFormat};
use eanfont_list::{Options, Outcome};

use crate::advice::terms;
use crate::list_file::ListFile;
use crate::outputs::{Outputs, make_folder};
use crate::progress::Progress;
use crate::status::Status;
use crate::terminal::{say, tell};

/// A remark names at most this many rows.
const NAMED_ROWS: usize = 20;

pub struct Job<'a> {
    pub list: &'a Path,
    pub options: Options,
    pub format: PictureFormat,
    pub folder: &'a Path,
}

impl Job<'_> {
    pub fn run(&self, mut artist: Artist, mut outputs: Outputs) -> anyhow::Result<Status> {
        let progress = Progress::new(false);
        let mut file = ListFile::open(self.list, &self.options, &progress)?;
        let column = file.list.column();
        let (mut names, mut written) = (FileNames::new(self.format), 0_u64);
        let (mut notes, mut warnings, mut errors) = <(Remarks, Remarks, Remarks)>::default();
        let mut claimed = Vec::new();
        let summary = file.list.each_row(|row, outcome| {
            let Outcome::Encoded(encoded) = outcome else { return anyhow::Ok(()) };
            let (barcode, number) = (encoded.barcode(), row.number());
            if row.is_hidden() {
                notes.add(number, "hidden in the sheet, so not drawn".into());
            } else if let Some(name) = names.name_for(barcode) {
                let output = outputs.claim(&self.folder.join(name))?;
                claimed.push((number, barcode.clone(), row.text(column).into_owned(), output));
            }
            Ok(())
        })?;
        let mut reach = progress.counting("drawing", claimed.len() as u64, "files");
        for (number, barcode, spelling, output) in claimed {
            match artist.draw(&barcode, &spelling) {
                Err(error) => errors.add(number, error.to_string()),
                Ok(picture) => {
                    picture.warnings.iter().for_each(|it| warnings.add(number, it.to_string()));
                    if written == 0 {
                        make_folder(self.folder)?;
                    }
                    output.write_quickly(&picture.bytes)?;
                    written += 1;
                    reach(written);
                }
            }
        }
        drop(reach);
        drop(progress);

        tell(file.title());
        summary.report(terms).iter().for_each(tell);
        notes.tell("note");
        warnings.tell("warning");
        errors.tell("error");
        let plural = if written == 1 { "" } else { "s" };
        say(format_args!("Wrote {written} file{plural} in {}\n", self.folder.display()))?;
        Ok(if summary.is_complete() && errors.0.is_empty() {
            Status::Done
        } else {
            Status::Refused
        })
    }
}

/// Things to say, each once, with the rows that it concerns.
#[derive(Default)]
struct Remarks(Vec<Remark>);

struct Remark {
    text: String,
    first_rows: Vec<String>,
    count: usize,
}

impl Remarks {
    fn add(&mut self, row: u64, text: String) {
        let place = self.0.iter().position(|known| known.text == text).unwrap_or_else(|| {
            self.0.push(Remark { text, first_rows: Vec::new(), count: 0 });
            self.0.len() - 1
        });
        let remark = &mut self.0[place];
        remark.first_rows.extend((remark.count < NAMED_ROWS).then(|| row.to_string()));
        remark.count += 1;
    }

    fn tell(&self, sort: &str) {
        for Remark { text, first_rows, count } in &self.0 {
            let (noun, rows) = (if *count == 1 { "row" } else { "rows" }, first_rows.join(", "));
            let more = count - first_rows.len();
            let more = if more > 0 { format!(" and {more} more") } else { String::new() };
            tell(format_args!("{sort}: {noun} {rows}{more}: {text}"));
        }
    }
}
