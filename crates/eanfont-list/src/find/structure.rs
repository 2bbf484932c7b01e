//! The layout that every later pass goes by: the column of numbers, the row of headings, and the row
//! at which the products start.

use eanfont_map::Kind;

use super::choice;
use crate::earlier::{columns, notes};
use crate::find::heading::Heading;
use crate::find::survey::TopRow;
use crate::find::widths::Widths;
use crate::read::Table;
use crate::row::record::Span;
use crate::verdict::Expected;
use crate::{Error, Notice, Options, Pick, Place, Role, Row, Setting, quoted};

/// Columns count from 0, and rows from 1.
pub struct Structure {
    pub sheet: Option<String>,
    pub column: usize,
    /// For a row with no number there, a second column of numbers, and one of own codes.
    pub second_column: Option<usize>,
    pub else_column: Option<usize>,
    pub add_on_column: Option<usize>,
    pub header: Option<u64>,
    pub headings: Vec<String>,
    /// The other half of a header of two rows, or a row of groups above it.
    other_headings: Vec<String>,
    pub first_product: u64,
    /// The column holds codes, which may be any text.
    has_codes: bool,
    /// Where an earlier run left its two columns. Barcodes that may be stale must not stay.
    pub earlier_output: Option<usize>,
    pub hidden_columns: Vec<usize>,
    pub widths: Widths,
    pub notices: Vec<Notice>,
}

impl Structure {
    /// Also turns the table to its sheet.
    pub fn find(table: &mut Table, options: &Options) -> Result<Self, Error> {
        let (sheet, survey) = choice::sheet(table, options)?;
        if survey.top.is_empty() {
            return Err(Error::Empty);
        }
        let mut notices = Vec::from_iter((table.sheets().len() > 1).then_some(Notice::OtherSheets));
        let ((column, named_in), second_column) = match &options.column {
            Some(pick) => (survey.locate(pick, Setting::Column)?, None),
            None => match survey.alternating_columns() {
                Some([first, second]) => ((first, None), Some(second)),
                None => ((survey.choose_column(&mut notices)?, None), None),
            },
        };
        let pallets =
            survey.pallets().filter(|_| options.column.is_none() && options.kind == Kind::Auto);
        notices.extend(pallets.map(|at| Notice::Pallets(survey.place(at))));
        let header = named_in.or_else(|| survey.header(column));
        let locate = |pick: &Option<Pick>, setting| {
            pick.as_ref().map(|pick| Ok::<_, Error>(survey.locate(pick, setting)?.0)).transpose()
        };
        let else_column = locate(&options.else_code, Setting::ElseCode)?;
        let has_numbers = |&at: &usize| at != column && survey.heading(at).is(Role::Product);
        let second_column = second_column.or(else_column.filter(has_numbers));
        let add_on_column = locate(&options.add_on_column, Setting::AddOnColumn)?;
        if add_on_column == Some(column) {
            return Err(Error::AddOnsInNumbers);
        }
        // A heading that is merged over two rows stands in both.
        let beside = |step: i64| {
            survey.top.iter().find(|row| {
                header.is_some_and(|it| it.number.checked_add_signed(step) == Some(row.number))
            })
        };
        let is_twin = |row: &&TopRow| header.is_some_and(|it| it.cell(column) == row.cell(column));
        let (above, below) = (beside(-1), beside(1).filter(is_twin));
        let other_half = below.or(above.filter(is_twin));
        let other_heading = |at: usize| match other_half {
            Some(row) => row.cell(at).to_owned(),
            None => above
                .map(|row| row.cell(at))
                .filter(|it| at > 0 && Heading::new(it).is_cost())
                .unwrap_or_default()
                .into(),
        };
        let first_product =
            below.or(header).map_or_else(|| survey.first_product(column), |it| it.number + 1);
        let products: Vec<_> = survey.top.iter().filter(|it| it.number >= first_product).collect();
        let earlier_output = match header {
            Some(header) => columns::by_headings(&header.cells)?,
            None => {
                let rows = Vec::from_iter(products.iter().map(|row| &row.cells[..]));
                columns::by_contents(&rows, column + 1..survey.width())?
            }
        };
        let is_text = table.dialect().is_some();
        let widths =
            Widths::new(&survey, column, add_on_column, header, &products, earlier_output, is_text);
        notices.extend(widths.has_short_header.then_some(Notice::ShortHeader));
        Ok(Self {
            sheet: table.sheets().get(sheet).map(|sheet| sheet.name.clone()),
            column,
            second_column: second_column.filter(|_| survey.seeks_products()),
            else_column,
            add_on_column,
            header: header.map(|row| row.number),
            headings: header.map_or_else(Vec::new, |row| row.cells.clone()),
            other_headings: (0..header.map_or(0, |row| row.cells.len()))
                .map(other_heading)
                .collect(),
            first_product,
            has_codes: !survey.seeks_products(),
            earlier_output,
            hidden_columns: survey.hidden_columns.clone(),
            widths,
            notices,
        })
    }

    /// The column that has a row's number or code, or would have.
    #[inline]
    pub fn column_of(&self, row: &Row) -> usize {
        let mut others = [self.second_column, self.else_column].into_iter().flatten();
        others.find(|&at| row.is_empty(self.column) && !row.is_empty(at)).unwrap_or(self.column)
    }

    pub fn expected(&self, column: usize) -> Expected {
        let heading = self.heading(column);
        Expected { digits: heading.digits(), publication: heading.publication() }
    }

    /// Whether a row is a comment and no product. Where any text is a code, that is unsure of a line
    /// that reaches the codes' column, so it counts as a product.
    pub fn is_comment(&self, row: &Row) -> bool {
        let may_be_product =
            self.has_codes && self.column > 0 && row.number() >= self.first_product;
        row.is_comment_without_number(self.column) && (!may_be_product || row.is_empty(self.column))
    }

    /// Whether a row with no number is no product either.
    pub fn is_empty(&self, row: &Row) -> bool {
        row.is_blank() || self.widths.is_beside_table(row)
    }

    /// The number that an earlier run's note says it gave to a row.
    #[inline]
    pub fn assigned_earlier(&self, row: &Row) -> Option<String> {
        notes::assigned_number(&row.text(self.earlier_output? + 1)).map(String::from)
    }

    /// Whether a quoted cell may have swallowed rows. One with a product number has stopped the run
    /// already, but a code looks like any other word.
    pub fn may_hide_products(&self, row: &Row) -> bool {
        row.span() == Span::Even || row.span() == Span::Ragged && self.has_codes
    }

    pub fn heading(&self, column: usize) -> Heading {
        Heading::new(self.headings.get(column).map_or("", String::as_str))
    }

    /// A column's heading with what stands above or below it, as `Cost` may above `Price`.
    pub fn whole_heading(&self, column: usize) -> String {
        let halves = [&self.headings, &self.other_headings]
            .map(|all| all.get(column).map_or("", String::as_str));
        if halves[0] == halves[1] { halves[0].into() } else { halves.join(" ") }
    }

    pub fn source(&self) -> String {
        let sheet = self.sheet.as_ref().map(|sheet| format!("sheet {}, ", quoted(sheet)));
        let others =
            [self.second_column, self.else_column.filter(|&at| Some(at) != self.second_column)];
        let others = others.into_iter().flatten().filter(|&at| at != self.column);
        let others = String::from_iter(others.map(|at| format!(" or else {}", self.place(at))));
        format!("{}{}{others}", sheet.unwrap_or_default(), self.place(self.column))
    }

    pub fn place(&self, index: usize) -> Place {
        let name = self.headings.get(index).filter(|heading| !heading.is_empty()).cloned();
        Place { index, name, examples: Vec::new() }
    }
}
