//! Picks the sheet and the column that hold the product numbers, where the user has named none. A
//! wrong pick would print a whole list of other numbers, so in any doubt the user is asked.
//! `docs/lists.md` states these rules for users.
//!
//! 1. If some column has a heading such as `EAN`, only columns with such a heading are considered.
//! 2. Otherwise all are, except those that are hidden, repeat one value, or have a heading such as
//!    `Telephone`.
//! 3. The column with the most [`Evidence`] is picked. If two have as much, the user is asked.
//! 4. The user is also asked if that column may hold a carton's or a supplier's numbers, as
//!    `Case EAN` does, and another column has valid numbers too.
//! 5. Two plainly headed columns that no row fills both of, such as `UPC` and `EAN`, are both read.

use eanfont_map::{Kind, Syntax};

use crate::find::survey::{Survey, TopRow};
use crate::read::Table;
use crate::{Error, Notice, Options, Pick, Place, Role, Setting};

/// How much speaks for a column, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    None,
    /// It has a heading and no numbers.
    Empty,
    /// It has numbers of seven digits or more that fail.
    Digits,
    /// Those are too long for an article or telephone number.
    LongDigits,
    /// A spreadsheet has rounded its numbers, so it can give no symbol.
    Rounded,
    /// Its numbers pass, or they fail under a heading that says what they are.
    Numbers,
}

/// The places that have the most evidence, and how much that is.
fn best(evidence: &[Evidence]) -> (Evidence, Vec<usize>) {
    let most = evidence.iter().copied().max().unwrap_or(Evidence::None);
    (most, (0..evidence.len()).filter(|&at| evidence[at] == most).collect())
}

/// The place of the sheet, and its survey. The table is left turned to it.
pub fn sheet(table: &mut Table, options: &Options) -> Result<(usize, Survey), Error> {
    let sheets = table.sheets().to_vec();
    let names: Vec<_> = sheets.iter().map(|sheet| &sheet.name).collect();
    let places = |all: Vec<usize>| {
        let place =
            |index: usize| Place { index, name: Some(names[index].clone()), examples: Vec::new() };
        all.into_iter().map(place).collect()
    };
    let sheet = match &options.sheet {
        Some(_) if sheets.is_empty() => return Err(Error::TextHasNoSheets),
        // A sheet may well be called 2024, so its name goes first.
        Some(pick) => match pick.among(&names).first().copied().or(pick.place()) {
            Some(sheet) if sheet < sheets.len() => sheet,
            _ => {
                let sheets = places((0..sheets.len()).collect());
                return Err(Error::UnknownSheet { pick: pick.clone(), sheets });
            }
        },
        None if sheets.len() <= 1 => 0,
        None => {
            let mut weigh = |at: usize| match sheets[at].is_hidden {
                true => Ok(Evidence::None),
                false => Survey::of(table, at, options).map(|it| it.sheet_evidence(options)),
            };
            match best(&(0..sheets.len()).map(&mut weigh).collect::<Result<Vec<_>, _>>()?) {
                (_, found) if found.len() == 1 => found[0],
                (Evidence::None, all) => return Err(Error::NoSheetFits { sheets: places(all) }),
                (_, found) => return Err(Error::SeveralSheets { sheets: places(found) }),
            }
        }
    };
    Ok((sheet, Survey::of(table, sheet, options)?))
}

impl Survey {
    fn sheet_evidence(&self, options: &Options) -> Evidence {
        let evidence = match options.column.as_ref().map(|it| self.locate(it, Setting::Column)) {
            None => best(&self.evidence()).0,
            Some(Ok((column, None))) => self.by_contents(column, false),
            Some(Ok((column, Some(_)))) => self.by_contents(column, true),
            Some(Err(_)) => Evidence::None,
        };
        // A sheet whose barcode column is empty ties with one that has numbers, so the user is asked.
        if evidence == Evidence::Empty { Evidence::Numbers } else { evidence }
    }

    fn is_headed(&self, column: usize) -> bool {
        let roles: &[Role] = match self.syntax {
            Syntax::Product | Syntax::Gs1OrProduct => &[Role::Product],
            Syntax::Sscc => &[Role::Sscc],
            Syntax::Gs1 | Syntax::Text => &[Role::Product, Role::Article],
        };
        let heading = self.heading(column);
        // GS1 data shows by its brackets, and the columns beside it often have these headings.
        let is_plausible = self.syntax != Syntax::Gs1 || self.columns[column].passes();
        is_plausible && roles.iter().any(|&role| heading.is(role))
    }

    fn repeats_one(&self, at: usize) -> bool {
        let column = &self.columns[at];
        let has_products = || !self.has_add_ons && self.columns.iter().any(|it| it.changes >= 3);
        column.long >= 3 && !column.has_other_numbers && has_products()
    }

    fn is_excluded(&self, at: usize) -> bool {
        let is_other = self.seeks_products() && self.heading(at).names_other_numbers();
        self.repeats_one(at) || is_other || self.hidden_columns.contains(&at)
    }

    /// What speaks for each column, with nothing for those that are no candidates.
    fn evidence(&self) -> Vec<Evidence> {
        let headed: Vec<_> = (0..self.width()).map(|at| self.is_headed(at)).collect();
        let has_headed = headed.contains(&true);
        let passing = self
            .columns
            .iter()
            .enumerate()
            .filter(|(at, it)| it.passes() && !self.is_excluded(*at));
        let most_passing = passing.map(|(_, column)| column.long).max().unwrap_or(0);
        let weigh = |at: usize| match headed[at] {
            true if self.hidden_columns.contains(&at) => Evidence::None,
            true => self.by_contents(at, true),
            false if has_headed || self.is_free_text() || self.is_excluded(at) => Evidence::None,
            // Where a stray separator has shifted a few rows, their numbers stand in the next column.
            false if most_passing >= 20 * self.columns[at].long.max(1) => Evidence::None,
            false => self.by_contents(at, false),
        };
        (0..self.width()).map(weigh).collect()
    }

    /// Whether any text is valid, so that only a heading can speak for a column.
    fn is_free_text(&self) -> bool {
        self.syntax == Syntax::Text
    }

    fn by_contents(&self, at: usize, is_headed: bool) -> Evidence {
        let column = &self.columns[at];
        match column.long {
            _ if self.is_free_text() && column.filled > 1 => Evidence::Numbers,
            _ if column.passes() => Evidence::Numbers,
            0 if is_headed => Evidence::Empty,
            0 => Evidence::None,
            long if column.rounded == long => Evidence::Rounded,
            _ if is_headed => Evidence::Numbers,
            long if 2 * (column.very_long + column.rounded) >= long => Evidence::LongDigits,
            long if 2 * long >= column.numeric => Evidence::Digits,
            _ => Evidence::None,
        }
    }

    /// The two columns of rule 5.
    pub fn alternating_columns(&self) -> Option<[usize; 2]> {
        let (most, found) = best(&self.evidence());
        let pair: [usize; 2] = found.try_into().ok()?;
        let is_plain = |at| self.is_headed(at) && !self.is_qualified(at);
        let has_both = |row: &TopRow| pair.iter().all(|&at| row.look(at).is_long());
        let alternate = pair.into_iter().all(is_plain) && !self.top.iter().any(has_both);
        (self.seeks_products() && most == Evidence::Numbers && alternate).then_some(pair)
    }

    /// The column of numbers, where the user has named none.
    pub fn choose_column(&self, notices: &mut Vec<Notice>) -> Result<usize, Error> {
        let evidence = self.evidence();
        let places = |all: &mut dyn Iterator<Item = usize>| all.map(|at| self.place(at)).collect();
        let (most, found) = best(&evidence);
        let mut passed_over = (0..self.width())
            .filter(|&at| matches!(evidence[at], Evidence::Empty | Evidence::Rounded))
            .filter(|&at| evidence[at] < most)
            .peekable();
        match found[..] {
            [only]
                if self.width() == 1 && self.hidden_columns.is_empty() && !self.is_excluded(0) =>
            {
                Ok(only)
            }
            _ if most == Evidence::None => {
                let mut others =
                    (0..self.width()).filter(|&at| self.columns[at].passes()).peekable();
                Err(match others.peek().filter(|_| !self.is_free_text()) {
                    Some(_) => Error::OnlyOtherNumbers { columns: places(&mut others) },
                    None => Error::NoColumnFits {
                        columns: self.first_cells(),
                        likely: self.other_kind(),
                    },
                })
            }
            // An empty `EAN` gives way to `ISBN`, but never to `Case EAN`.
            [only] if passed_over.peek().is_some() && self.is_qualified(only) => {
                let mut all = (0..self.width()).filter(|&at| evidence[at] > Evidence::None);
                Err(Error::SeveralColumns { columns: places(&mut all) })
            }
            [only] => {
                self.check_is_own(only, notices)?;
                notices.extend(passed_over.take(3).map(|at| match evidence[at] {
                    Evidence::Empty => Notice::PassedOverEmpty(self.place(at)),
                    _ => Notice::PassedOverRounded(self.place(at)),
                }));
                Ok(only)
            }
            _ => Err(Error::SeveralColumns { columns: places(&mut found.into_iter()) }),
        }
    }

    /// The column of pallets' numbers in a list that is read for its products' own.
    pub fn pallets(&self) -> Option<usize> {
        let has_them =
            |&at: &usize| self.heading(at).is(Role::Sscc) && self.columns[at].very_long > 0;
        (0..self.width())
            .filter(|at| self.seeks_products() && !self.hidden_columns.contains(at))
            .find(has_them)
    }

    /// What a list without product numbers may hold in their place.
    fn other_kind(&self) -> Option<Kind> {
        self.pallets().map(|_| Kind::Sscc).or(self.seeks_products().then_some(Kind::Code128))
    }

    /// A column won by its heading may hold the cartons' numbers, or the supplier's in every row.
    fn check_is_own(&self, chosen: usize, notices: &mut Vec<Notice>) -> Result<(), Error> {
        let (is_qualified, repeats_one) = (self.is_qualified(chosen), self.repeats_one(chosen));
        if !self.seeks_products() || !is_qualified && !repeats_one {
            return Ok(());
        }
        let is_rival = |at: usize| {
            let column = &self.columns[at];
            column.passes() && !self.is_excluded(at) && 2 * column.long >= self.columns[chosen].long
        };
        let all = (0..self.width()).filter(|&at| at == chosen || is_rival(at));
        let columns = Vec::from_iter(all.map(|at| self.place(at)));
        if columns.len() > 1 {
            return Err(Error::SeveralColumns { columns });
        } else if is_qualified && repeats_one {
            return Err(Error::OnlyOtherNumbers { columns });
        }
        notices.extend(repeats_one.then(|| Notice::OneNumber(self.place(chosen))));
        Ok(())
    }

    fn is_qualified(&self, column: usize) -> bool {
        self.is_headed(column) && !self.heading(column).is_unqualified()
    }

    pub fn place(&self, index: usize) -> Place {
        let filled = |text: &str| Some(text.to_owned()).filter(|text| !text.is_empty());
        let name = self.header(index).and_then(|header| filled(header.cell(index)));
        Place { index, name, examples: Vec::from_iter(filled(&self.columns[index].example)) }
    }

    /// The cells of the top row that has the most, which is the header if there is one.
    fn first_cells(&self) -> Vec<Place> {
        let row = self.top.iter().rev().max_by_key(|row| row.filled());
        let cells = row.iter().flat_map(|row| row.cells.iter().enumerate());
        cells
            .map(|(index, cell)| Place { index, name: Some(cell.clone()), examples: Vec::new() })
            .collect()
    }

    /// The column that the user means, and the row in which its name was found.
    pub fn locate(&self, pick: &Pick, setting: Setting) -> Result<(usize, Option<&TopRow>), Error> {
        if let Some(column) = pick.place().filter(|&column| column < self.width()) {
            return Ok((column, None));
        }
        let found = self.top.iter().map(|row| (row, pick.among(&row.cells)));
        let found: Vec<_> = found.filter(|(_, columns)| !columns.is_empty()).collect();
        // A title, or a row of group names, may have the same word as the header.
        let is_header = |(row, columns): &&(&TopRow, Vec<usize>)| {
            self.header(columns[0]).is_some_and(|header| header.number == row.number)
        };
        let (pick, columns) = (pick.clone(), self.first_cells());
        match found.iter().find(is_header).or(found.first()) {
            Some((row, columns)) if columns.len() == 1 => Ok((columns[0], Some(row))),
            Some(_) => Err(Error::SharedHeading { setting, pick, columns }),
            None => Err(Error::UnknownColumn { setting, pick, columns }),
        }
    }
}
