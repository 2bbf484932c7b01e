//! A list that has been read and counted, and is ready to give its rows' outcomes.

use std::collections::BTreeMap;
use std::io::{Read, Seek};
use std::ops::ControlFlow;

use eanfont_map::Kind;

use crate::census::{Census, corrected};
use crate::find::structure::Structure;
use crate::judge::Judge;
use crate::options::keys;
use crate::read::{Source, Table};
use crate::row::cell::Cell;
use crate::{Error, Notice, Options, Outcome, Pick, Place, Role, Row, Setting, Summary};

/// A product list whose column of numbers has been found and judged.
pub struct List {
    pub(crate) table: Table,
    pub(crate) structure: Structure,
    pub(crate) census: Census,
    pub(crate) options: Options,
    report: Box<dyn FnMut(Progress)>,
}

/// How far a pass over the rows has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// The row that it has reached.
    pub row: u64,
    /// The last row. The pass that opens a list does not know it yet.
    pub rows: Option<u64>,
}

/// Progress is reported once in so many rows.
const STRIDE: u64 = 1024;

impl List {
    /// Opens text with any usual separator and encoding, or a workbook. `bytes` are read from their
    /// start, several times.
    pub fn open(bytes: impl Read + Seek + 'static, options: &Options) -> Result<Self, Error> {
        Self::open_with_progress(bytes, options, |_| {})
    }

    /// [`open`](Self::open), with a function that hears now and then how far this and every later
    /// pass has come.
    pub fn open_with_progress(
        bytes: impl Read + Seek + 'static,
        options: &Options,
        report: impl FnMut(Progress) + 'static,
    ) -> Result<Self, Error> {
        Self::new(Table::open(Source::new(bytes)?, options)?, options, Box::new(report))
    }

    /// Takes rows that are already split into cells of text.
    pub fn from_rows<R: IntoIterator<Item: Into<String>>>(
        rows: impl IntoIterator<Item = R>,
        options: &Options,
    ) -> Result<Self, Error> {
        let cells = |row: R| row.into_iter().map(|text| Cell::Text(text.into())).collect();
        Self::new(Table::Rows(rows.into_iter().map(cells).collect()), options, Box::new(|_| {}))
    }

    fn new(
        mut table: Table,
        options: &Options,
        mut report: Box<dyn FnMut(Progress)>,
    ) -> Result<Self, Error> {
        let reader = options.reader()?;
        let mut structure = Structure::find(&mut table, options)?;
        let options = options.placed(&mut table, &structure)?;
        let census = Census::take(&mut table, &structure, &options, reader, |row| {
            if row % STRIDE == 0 {
                report(Progress { row, rows: None });
            }
        })?;
        if !census.has_numbers
            && options.column.is_none()
            && options.assign.is_none()
            && options.assigned.is_empty()
        {
            return Err(Error::EmptyColumn { column: structure.place(structure.column) });
        }
        let charset = table.dialect().map(|dialect| dialect.charset);
        let guessed = charset.filter(|it| it.is_guessed).map(|it| it.encoding.name());
        structure.notices.extend(guessed.map(Notice::GuessedEncoding));
        if census.uncomputed > 0 {
            structure.notices.push(Notice::Uncomputed(census.uncomputed));
        }
        Ok(Self { table, structure, census, options, report })
    }

    /// Gives every row from the first with its outcome, until `visit` fails. It can be called again.
    #[inline]
    pub fn each_row<E: From<Error>>(
        &mut self,
        mut visit: impl FnMut(&Row, &Outcome) -> Result<(), E>,
    ) -> Result<Summary, E> {
        let Self { table, structure, census, options, report } = self;
        let mut judge = Judge::new(structure, census, options);
        let mut summary = Summary::new(structure, census, options);
        let mut failure = None;
        table.each_row(|row| {
            if row.number() % STRIDE == 1 {
                report(Progress { row: row.number(), rows: Some(census.rows) });
            }
            let corrected = corrected(&row, structure.column, options);
            let row = corrected.as_ref().unwrap_or(&row);
            let (outcome, assigned) = judge.judge(row);
            let numbered = assigned.map(|number| row.with(structure.column, number));
            let row = numbered.as_ref().unwrap_or(row);
            summary.add(row, structure.column_of(row), outcome);
            let Err(error) = visit(row, outcome) else { return ControlFlow::Continue(()) };
            failure = Some(error);
            ControlFlow::Break(())
        })?;
        failure.map_or(Ok(summary), Err)
    }

    /// By each row's number, a text that knows it again after the list was edited, sorted or exported
    /// anew. It holds the row's cells before any correction, but for its price and its copies.
    pub fn keys(&mut self) -> Result<BTreeMap<u64, String>, Error> {
        keys(&mut self.table, &self.structure)
    }

    /// The name of the sheet that is read, in a workbook.
    pub fn sheet(&self) -> Option<&str> {
        self.structure.sheet.as_deref()
    }

    /// What is read, as in `sheet "Stock", column 3 "EAN"`.
    pub fn source(&self) -> String {
        self.structure.source()
    }

    /// The column of numbers, from 0.
    pub fn column(&self) -> usize {
        self.structure.column
    }

    /// The columns that a row's number or code may come from, starting with that one.
    pub fn columns_of_numbers(&self) -> Vec<usize> {
        let Structure { column, second_column, else_column, .. } = self.structure;
        [Some(column), second_column, else_column].into_iter().flatten().collect()
    }

    /// How many columns there are.
    pub fn width(&self) -> usize {
        self.census.columns
    }

    /// For each column, whether the sheet hides it. Sheets often hide all those after the table.
    pub(crate) fn hidden_columns(&self) -> Vec<bool> {
        let mut is_hidden = vec![false; self.width()];
        let within = self.structure.hidden_columns.iter().filter(|&&column| column < self.width());
        within.for_each(|&column| is_hidden[column] = true);
        is_hidden
    }

    /// A column's heading, if it has one.
    pub fn heading(&self, column: usize) -> Option<&str> {
        self.structure.headings.get(column).map(String::as_str).filter(|it| !it.is_empty())
    }

    /// A column, for a message. It displays as `column 3 "EAN"`.
    pub fn place(&self, column: usize) -> Place {
        self.structure.place(column)
    }

    /// What the user should know about how the list was read.
    pub fn notices(&self) -> &[Notice] {
        &self.structure.notices
    }

    /// The column that the user names. An error speaks of it as [`Setting::OtherColumn`].
    pub fn find(&self, pick: &Pick) -> Result<usize, Error> {
        self.find_for(Setting::OtherColumn, pick)
    }

    pub(crate) fn find_for(&self, setting: Setting, pick: &Pick) -> Result<usize, Error> {
        let (named, pick) = (pick.among(&self.structure.headings), pick.clone());
        let columns = || (0..self.width()).map(|at| self.place(at)).collect();
        match (pick.place().filter(|&at| at < self.width()), &named[..]) {
            (Some(column), _) | (_, &[column]) => Ok(column),
            (_, []) => Err(Error::UnknownColumn { setting, pick, columns: columns() }),
            _ => Err(Error::SharedHeading { setting, pick, columns: columns() }),
        }
    }

    /// The column whose heading fits a role best. It is never hidden, and never that of the numbers.
    pub fn column_for(&self, role: Role) -> Option<usize> {
        self.columns_for(role).into_iter().min_by_key(|&at| self.structure.heading(at).rank(role))
    }

    /// All such columns that are headed so, from the left.
    pub fn columns_for(&self, role: Role) -> Vec<usize> {
        let Structure { column, headings, hidden_columns, .. } = &self.structure;
        let others = (0..headings.len()).filter(|at| at != column && !hidden_columns.contains(at));
        others.filter(|&at| self.is_headed(at, role)).collect()
    }

    /// Whether a column's heading names a field of a logistic label and says no more, unlike
    /// `Weight per item`.
    pub fn is_plain_field(&self, column: usize) -> bool {
        self.structure.heading(column).is_plain_field(self.options.kind == Kind::Sscc)
    }

    /// Whether a column's heading names a role, however well another's does.
    pub fn is_headed(&self, column: usize, role: Role) -> bool {
        self.structure.heading(column).is(role)
    }
}
