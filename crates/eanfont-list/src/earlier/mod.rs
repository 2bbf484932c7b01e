//! Knowing an earlier run's output again.

pub mod columns;
pub mod notes;

use std::collections::BTreeMap;
use std::io::{Read, Seek};
use std::ops::ControlFlow;

use self::notes::{ASSIGNED_PROPERTY, LIST_PROPERTY, assigned_number};
use crate::limits::TOP_ROWS;
use crate::read::{Source, Table, has_property};
use crate::{Error, Options, Prefix, Row};

/// Whether `bytes` are a list as this crate wrote it, which a new run may replace. They are not once
/// a spreadsheet has saved the workbook, or someone has added a column to the text.
pub fn is_checked_list(bytes: impl Read + Seek + 'static) -> bool {
    let is_checked = || -> Result<bool, Error> {
        let source = Source::new(bytes)?;
        if let Some(is_ours) = has_property(&source, LIST_PROPERTY)? {
            return Ok(is_ours);
        }
        let own = own_columns(&mut Table::open(source, &Options::default())?)?;
        Ok(own.is_some_and(|(_, are_last)| are_last))
    };
    is_checked().unwrap_or(false)
}

/// A product that got its number from an earlier run.
pub struct Assignment {
    pub row: u64,
    /// What its row had besides the run's two columns.
    pub cells: Vec<String>,
}

/// The numbers that an earlier run's output says were assigned. Older outputs do not say, so any
/// number under `prefix` may have been.
pub fn assignments(
    source: Source,
    prefix: Option<&Prefix>,
) -> Result<BTreeMap<String, Assignment>, Error> {
    let mut found = BTreeMap::new();
    if has_property(&source, ASSIGNED_PROPERTY)? == Some(false) {
        return Ok(found);
    }
    let mut table = Table::open(source, &Options::default())?;
    let Some((first, _)) = own_columns(&mut table)? else { return Ok(found) };
    let number = |row: &Row| {
        let noted = assigned_number(&row.text(first + 1)).map(String::from);
        noted.or_else(|| {
            let prefix = prefix?;
            row.texts().find(|text| prefix.starts(text)).map(String::from)
        })
    };
    table.each_row(|row| {
        if let Some(number) = number(&row) {
            let cells = (0..first).map(|column| row.text(column).into()).collect();
            found.insert(number, Assignment { row: row.number(), cells });
        }
        ControlFlow::Continue(())
    })?;
    Ok(found)
}

/// The first of an earlier run's two columns, and whether they are the table's last.
fn own_columns(table: &mut Table) -> Result<Option<(usize, bool)>, Error> {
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
    Ok(first.map(|first| (first, first + 2 == width)))
}
