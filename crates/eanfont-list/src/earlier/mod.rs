//! Knowing an earlier run's output again.

pub mod columns;
pub mod notes;

use std::io::{Read, Seek};
use std::ops::ControlFlow;

use crate::read::{Source, Table};
use crate::{Error, Options};

/// The header is among this many rows, not counting blank ones.
pub const TOP_ROWS: usize = 50;

/// Whether `bytes` are a list as this crate wrote it, which a new run may replace. They are not once
/// a spreadsheet has saved the workbook, or someone has added a column to the text.
pub fn is_checked_list(bytes: impl Read + Seek + 'static) -> bool {
    let is_checked = || -> Result<bool, Error> {
        let mut table = Table::open(Source::new(bytes)?, &Options::default())?;
        let is_text = table.dialect().is_some();
        if !is_text && !table.is_as_written() {
            return Ok(false);
        }
        let own = own_columns(&mut table)?;
        Ok(own.is_some_and(|own| own.are_last || !is_text))
    };
    is_checked().unwrap_or(false)
}

struct OwnColumns {
    are_last: bool,
}

fn own_columns(table: &mut Table) -> Result<Option<OwnColumns>, Error> {
    let mut top: Vec<Vec<String>> = Vec::new();
    table.select(0)?;
    table.each_row(|row| {
        top.extend((!row.is_blank()).then(|| row.texts().map(String::from).collect()));
        if top.len() < TOP_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    let width = top.iter().map(Vec::len).max().unwrap_or(0);
    let first = match top.iter().find_map(|row| columns::by_headings(row).transpose()) {
        Some(first) => Some(first?),
        None => columns::by_contents(&Vec::from_iter(top.iter().map(Vec::as_slice)), 1..width)?,
    };
    Ok(first.map(|first| OwnColumns { are_last: first + 2 == width }))
}
