//! Why a whole list is refused: the cause, the place and the remedy.

use std::fmt::{self, Formatter};

use eanfont_map::Setting::Read;

use super::{SHIFTED, Setting, Terms, Worded, quoted};
use crate::earlier::notes::HEADINGS;
use crate::limits::{CELL, COLUMNS, LINE, MIB, PICTURE_ROWS, SHEET_CELLS, SHEET_ROWS, UNPACKED};
use crate::naming::listed;
use crate::{Error, MOST_BYTES, Place};

const SAVE_AGAIN: &str = "open it in a spreadsheet and save it as .xlsx or CSV";

impl Worded for Error {
    fn write(&self, f: &mut Formatter<'_>, terms: Terms) -> fmt::Result {
        let (sheet, column) = (terms(Setting::Sheet), terms(Setting::Column));
        let cell = |row, column: &usize| format!("row {row}, column {}", column + 1);
        let text = match self {
            Self::Read(_) => "cannot read it".into(),
            Self::Write(_) => "cannot write the output".into(),
            Self::TemporaryFolder => "the temporary folder is full or cannot be written".into(),
            Self::Settings(error) => error.to_string(),
            Self::Prefix => "an in-store prefix is 20 to 29, and up to nine more digits".into(),
            Self::AssignAmongOthers => format!(
                "{} gives complete EAN-13s, which the other settings would not read; leave those out",
                terms(Setting::Assign)
            ),
            Self::PrefixUsedUp { needed, free } => format!(
                "{needed} products have no number, and the prefix has {free} free; give a shorter one"
            ),
            Self::LosesAssigned { row, number } => format!(
                "the output is there already, and has new numbers that this list lacks, such as {} \
                 in its row {row}; copy them into this list first, so that none is lost or given \
                 out twice",
                quoted(number)
            ),
            Self::UnknownEncoding => format!(
                "give {} one of these names: utf-8, utf-16le, utf-16be, windows-1252 (Western), \
                 windows-1250 (Central European), windows-1251 (Cyrillic), windows-1253 to \
                 windows-1258, windows-874 (Thai), iso-8859-2, iso-8859-15, macintosh, shift_jis \
                 (for cp932), gbk (for cp936), euc-kr (for cp949), big5 (for cp950)",
                terms(Setting::Encoding)
            ),

            Self::Gzip => "it is packed with gzip; unpack it first".into(),
            Self::Utf32 => "it is UTF-32 text; save it as UTF-8".into(),
            Self::UnmarkedUtf16 => format!(
                "it seems to be UTF-16 text without a byte order mark; give {} the name utf-16le, or \
                 else utf-16be",
                terms(Setting::Encoding)
            ),
            Self::Pdf => "it is a PDF; export the list as .xlsx or CSV".into(),
            Self::Markup => format!("it is HTML or XML, whatever its name says; {SAVE_AGAIN}"),
            Self::Binary => format!("it is neither text nor a workbook; {SAVE_AGAIN}"),
            Self::Archive => {
                "it is a ZIP archive, but no workbook; unpack it, or export the list as .xlsx or CSV".into()
            }
            Self::NoWorkbookReader => "this program reads no workbooks; save the list as CSV".into(),
            Self::Damaged => {
                "the workbook is damaged or incomplete; open it in a spreadsheet and save it again".into()
            }
            Self::Password => "the workbook has a password; save a copy without one".into(),
            Self::NoSheets => "it has no sheet of cells; export the list as .xlsx or CSV".into(),
            Self::Undecodable { row, encoding } => format!(
                "row {row} is not valid {encoding}; name another with {}, or save the list again as \
                 UTF-8 or .xlsx",
                terms(Setting::Encoding)
            ),

            Self::TooLarge => format!("it is larger than the limit of {} MiB; split it", MOST_BYTES / MIB),
            Self::TooManyCells => format!(
                "unpacked, it is past the limit of {} MiB or {} million cells, or has cells too far \
                 apart; delete stray cells far from the table, or save the sheet as CSV",
                UNPACKED / MIB,
                SHEET_CELLS / 1_000_000
            ),
            Self::LongRow { row } => {
                format!("row {row} is longer than the limit of {} MiB; shorten it", LINE as u64 / MIB)
            }
            Self::WideRow { row } => {
                format!("row {row} has more than the limit of {COLUMNS} columns; remove some")
            }
            Self::LongCell { row, column } => format!(
                "{}: the cell is past a workbook's limit of {CELL} characters; shorten it, or use CSV",
                cell(row, column)
            ),
            Self::TooManyRows { rows } => {
                format!("it has {rows} rows, and a sheet holds {SHEET_ROWS}; write CSV instead")
            }
            Self::TooManyPictures { rows } => format!(
                "it has {rows} rows, and a workbook with pictures may have {PICTURE_ROWS}; split it, \
                 or leave {} out",
                terms(Setting::Pictures)
            ),
            Self::OpenQuote { row, column } => format!(
                "{}: a quotation mark opens the cell, and none closes it within the row's limit of \
                 {} MiB; close it or remove it",
                cell(row, column),
                LINE as u64 / MIB
            ),
            Self::SwallowedRows { row, column } => format!(
                "{}: a quotation mark opens the cell, and the one that closes it comes after other \
                 products' rows; remove both, or save the list as .xlsx",
                cell(row, column)
            ),

            Self::Empty => "it is empty".into(),
            Self::TextHasNoSheets => format!("it is text and has no sheets; leave {sheet} out"),
            Self::UnknownSheet { pick, sheets } => format!(
                "it has no sheet {}; give {sheet} one of:{}",
                quoted(&pick.0),
                of_sheets(sheets)
            ),
            Self::NoSheetFits { sheets } => {
                format!("no sheet shows product numbers; choose one with {sheet}:{}", of_sheets(sheets))
            }
            Self::SeveralSheets { sheets } => format!(
                "several sheets may hold product numbers; choose one with {sheet}:{}",
                of_sheets(sheets)
            ),
            Self::UnknownColumn { setting, pick, columns } => format!(
                "it has no column {}; give {} a heading, or a number from 1:{}",
                quoted(&pick.0),
                terms(*setting),
                Place::listed(columns)
            ),
            Self::SharedHeading { setting, pick, columns } => format!(
                "several columns are called {}; give {} the number of one:{}",
                quoted(&pick.0),
                terms(*setting),
                Place::listed(columns)
            ),
            Self::NoColumnFits { columns, likely } => format!(
                "no column seems to hold product numbers; if one does, name it with {column}. {}The \
                 columns start with:{}",
                String::from_iter(likely.map(|kind| Read(kind, None)).map(|setting| {
                    format!("{}, use {}. ", setting.condition(), terms(Setting::Reader(setting)))
                })),
                Place::listed(columns)
            ),
            Self::OnlyOtherNumbers { columns } => format!(
                "no column seems to hold the products' own numbers. Each of these is hidden, repeats \
                 one value or is headed as something else; if it is right, name it with {column}:{}",
                Place::listed(columns)
            ),
            Self::SeveralColumns { columns } => format!(
                "several columns may hold the product numbers; choose one with {column}:{}",
                Place::listed(columns)
            ),
            Self::EmptyColumn { column: place } => format!(
                "{place} is empty; fill it in, name another with {column}, or give the products \
                 in-store numbers with {}",
                terms(Setting::Assign)
            ),
            Self::AddOnsInNumbers => {
                format!("{} names the column of the numbers; name another", terms(Setting::AddOnColumn))
            }
            Self::StaleColumn { column } => format!(
                "column {} is {} or {} from an earlier run, without the other beside it; delete it",
                column + 1,
                HEADINGS[0],
                HEADINGS[1]
            ),
            Self::Unencodable { encoding, row } => format!(
                "{encoding} cannot hold {}; {}",
                row.map_or("a cell's characters".into(), |row| format!("the barcode of row {row}")),
                terms(Setting::Workbook)
            ),
            Self::Undrawable { row, .. } => format!("cannot set the barcode of row {row}"),
            Self::TooHigh { row } => format!(
                "the barcode of row {row} would be past Excel's limit of 409 points for a row or a \
                 font; make it smaller with {}",
                terms(Setting::Size)
            ),
            Self::Shifted { row } => format!("row {row} {SHIFTED}"),
            Self::TooWide => format!(
                "the longest barcode and the columns beside it would be wider than a page; make it \
                 smaller with {}, or name fewer columns with {}",
                terms(Setting::Size),
                terms(Setting::Print)
            ),
            Self::TypedFont => format!(
                "the font is for typing, and draws no bars in Excel; build one from the preset \
                 code128-text, or use {}",
                terms(Setting::Pictures)
            ),
            Self::FontWithoutText => {
                "the font has no text beneath its bars; build one from the preset code128-text".into()
            }
        };
        f.write_str(&text)
    }
}

fn of_sheets(sheets: &[Place]) -> String {
    let name = |sheet: &Place| quoted(sheet.name.as_deref().unwrap_or_default());
    listed(sheets.iter().map(|sheet| format!("sheet {} {}", sheet.index + 1, name(sheet))))
}
