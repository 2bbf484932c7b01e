//! The widths of an output sheet's columns, and how it falls on paper. It is never scaled to fit,
//! as that would shrink the symbols.

use rust_xlsxwriter::{Worksheet, XlsxError};

use crate::{List, Role};

/// Widths are in Excel's pixels, at 96 to the inch.
const PER_MM: f64 = 96.0 / 25.4;
const MARGIN_INCHES: f64 = 0.4;

/// What fits between the margins of both A4 and Letter, less what programs differ by.
const PORTRAIT: u32 = 660;
const LANDSCAPE: u32 = 900;

const NOTE: u32 = 260;
/// Just the heading.
const EMPTY_NOTE: u32 = 100;
/// A name wraps in its tall row, so it needs no more than this.
const LEAST_NAME: u32 = 120;

/// The paper that a workbook is set to print on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Paper {
    /// 210 by 297 mm.
    #[default]
    A4,
    /// 8.5 by 11 inches.
    Letter,
}

impl Paper {
    /// The usual paper in a locale such as `en-US` or `fr_CA.UTF-8` (Unicode CLDR, `paperSize`).
    pub fn for_locale(locale: &str) -> Self {
        const LETTER: &str = "BZ CA CL CO CR GT MX NI PA PH PR SV US VE";
        let mut parts = locale.split(['-', '_', '.']);
        let is_letter = parts.any(|part| LETTER.split(' ').any(|country| country == part));
        if is_letter { Self::Letter } else { Self::A4 }
    }
}

/// The points that a row needs for its note. LibreOffice does not grow a row to fit.
pub fn height_for(note: &str) -> f64 {
    const LINE: f64 = 13.0;
    LINE * (1 + note.len().div_ceil(NOTE as usize / 7)) as f64
}

pub struct PrintSetup {
    paper: Paper,
    /// The columns of the numbers, of the names if a heading tells, and of the barcodes.
    pub numbers: usize,
    names: Option<usize>,
    barcodes: usize,
    pub columns: Vec<Column>,
    /// The widest symbol, in millimetres.
    pub widest_symbol: f64,
    pub has_notes: bool,
}

pub struct Column {
    is_hidden: bool,
    longest: usize,
    /// How many letters it holds in all, which tells the column of names.
    letters: u64,
}

impl PrintSetup {
    pub fn new(list: &List, paper: Paper) -> Self {
        let own = list.own_columns();
        let mut is_hidden = list.hidden_columns();
        is_hidden.resize(is_hidden.len().max(own.rest), false);
        // Where an earlier run's notes were hidden, the new ones are too.
        let hides_notes = own.rest > own.first && is_hidden[own.first + 1];
        is_hidden.splice(own.first..own.rest, [false, hides_notes]);
        let column = |is_hidden| Column { is_hidden, longest: 0, letters: 0 };
        Self {
            paper,
            numbers: list.column(),
            names: list.column_for(Role::Name),
            barcodes: own.first,
            columns: is_hidden.into_iter().map(column).collect(),
            widest_symbol: 0.0,
            has_notes: false,
        }
    }

    pub fn fit_text(&mut self, column: usize, text: &str) {
        let column = &mut self.columns[column];
        column.longest = column.longest.max(text.chars().take(36).count());
        if !text.contains("://") {
            column.letters += text.chars().take(36).filter(|c| c.is_alphabetic()).count() as u64;
        }
    }

    /// True if only some columns are set to print.
    pub fn apply(&self, sheet: &mut Worksheet, last_row: u32) -> Result<bool, XlsxError> {
        let Self { numbers, barcodes, .. } = *self;
        let mut widths: Vec<_> =
            self.columns.iter().map(|column| 8 * column.longest.max(2) as u32 + 12).collect();
        // A cell that is too narrow cuts off bars, and programs differ in how wide a column is.
        widths[barcodes] = (self.widest_symbol.max(25.0) * 1.15 * PER_MM) as u32 + 16;
        widths[barcodes + 1] = if self.has_notes { NOTE } else { EMPTY_NOTE };
        let visible = |at: &usize| !self.columns[*at].is_hidden;
        let width =
            |widths: &[u32], first, last| (first..=last).filter(visible).map(|at| widths[at]).sum();

        let mut printed: u32 = width(&widths, 0, widths.len() - 1);
        let is_too_wide = printed > LANDSCAPE && numbers < barcodes;
        if is_too_wide {
            // Each barcode must stand on one page with its number and, if there is room, its name.
            let wordiest =
                (0..barcodes).filter(visible).rev().max_by_key(|&at| self.columns[at].letters);
            let names = self.names.filter(|&at| at < barcodes).or(wordiest).unwrap_or(numbers);
            let (first, last) = (names.min(numbers), names.max(numbers));
            let own = width(&widths, barcodes, barcodes + 1);
            // Words wrap, so the columns from the name to the number give up room, the widest first.
            let mut wrapping: Vec<_> = (first..=last).filter(|&at| at != numbers).collect();
            wrapping.sort_by_key(|&at| (at == names, std::cmp::Reverse(widths[at])));
            for at in wrapping.into_iter().filter(visible) {
                let excess = (width(&widths, first, last) + own).saturating_sub(LANDSCAPE);
                widths[at] = widths[at].saturating_sub(excess).max(widths[at].min(LEAST_NAME));
            }
            let has_room = width(&widths, first, last) + own <= LANDSCAPE;
            let (first, last) = if has_room { (first, last) } else { (numbers, numbers) };
            sheet.set_repeat_columns(first as u16, last as u16)?;
            sheet.set_print_area(0, barcodes as u16, last_row, barcodes as u16 + 1)?;
            printed = width(&widths, first, last) + own;
        }
        for (at, (column, &width)) in (0..).zip(self.columns.iter().zip(&widths)) {
            sheet.set_column_width_pixels(at, width)?;
            if column.is_hidden {
                sheet.set_column_hidden(at)?;
            }
        }
        if printed > PORTRAIT {
            sheet.set_landscape();
        }
        // The indexes are those of ECMA-376, part 1, 18.3.1.63.
        sheet.set_paper_size(if self.paper == Paper::Letter { 1 } else { 9 });
        let margin = MARGIN_INCHES;
        sheet.set_margins(margin, margin, margin, margin, margin / 2.0, margin / 2.0);
        Ok(is_too_wide)
    }
}
