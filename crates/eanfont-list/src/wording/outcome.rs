//! The note beside a row, and notices about a whole list.

use std::fmt::{self, Display, Formatter};

use eanfont_map::Setting::{Read, WithSuspects};
use eanfont_map::{CheckDigit, Kind, Symbol};

use super::{SHIFTED, Setting, Terms, Worded, quoted};
use crate::earlier::notes::{
    ASSIGNED, BLANK, CHECK, HEADINGS, MISPLACED, REFUSED, REPAIRED, REPEAT,
};
use crate::outcome::Origin;
use crate::row::group::Group;
use crate::{
    Caution, Distrust, Encoded, Notice, Outcome, Place, Refusal, Repair, Suspicion, Typeface,
};

const WIDE_ROW: &str = "the row has more cells than the header, so they may have shifted; put quotation \
    marks around a cell that holds the separator, or give the last column a heading";

fn noted_earlier(f: &mut Formatter<'_>) -> fmt::Result {
    let note = HEADINGS[1];
    write!(
        f,
        "{MISPLACED}an earlier run found so; once each is in its own column, delete the row's {note}"
    )
}

/// The row's note, which is empty where there is nothing to say.
impl Worded for Outcome {
    fn write(&self, f: &mut Formatter<'_>, terms: Terms) -> fmt::Result {
        let Encoded { barcode, caution, repair, repeats, origin, .. } = match self {
            Self::Other | Self::Header => return Ok(()),
            Self::Blank => return write!(f, "{BLANK}there is no number here"),
            Self::Refused(Refusal::Suspect { caution, .. }) => {
                return write!(f, "{CHECK}{}", caution.worded(terms));
            }
            Self::Refused(refusal) => return write!(f, "{REFUSED}{}", refusal.worded(terms)),
            Self::Encoded(encoded) => encoded,
        };
        let mut joints = [""].into_iter().chain([" | "; 3]);
        let mut joint = || joints.next().unwrap_or_default();
        if *origin != Origin::List {
            write!(
                f,
                "{}{ASSIGNED}{barcode} is new; copy it into your own list and your till",
                joint()
            )?;
        }
        if let Some(caution) = caution {
            write!(f, "{}{CHECK}{}", joint(), caution.worded(terms))?;
        }
        if let Some(first) = repeats {
            write!(f, "{}{REPEAT}the same number as row {first}", joint())?;
        }
        match repair {
            None => Ok(()),
            Some(Repair::Tidied) if barcode.number().is_none() => {
                write!(f, "{}{REPAIRED}the space around it was dropped", joint())
            }
            Some(repair) => {
                write!(f, "{}{REPAIRED}{repair}, giving {} {barcode}", joint(), barcode.kind())
            }
        }
    }
}

impl Display for Repair {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::CheckDigitAdded => "check digit added",
            Self::ZerosRestored(1) => "leading zero restored",
            Self::ZerosRestored(_) => "leading zeros restored",
            Self::AddOnZerosRestored => "the add-on's leading zeros restored",
            Self::ReadLikeOthers => "read like the other rows",
            Self::Tidied => "tidied",
        })
    }
}

impl Worded for Caution {
    fn write(&self, f: &mut Formatter<'_>, _: Terms) -> fmt::Result {
        f.write_str(match self {
            Self::Warning(warning) => return warning.fmt(f),
            Self::Shorter { digits, kind } => {
                return write!(
                    f,
                    "most rows have {digits} digits, so this one may have lost some and pass by luck; \
                     if it is right, write it in full with {kind} before it"
                );
            }
            Self::Longer { other, kind } => {
                return write!(
                    f,
                    "few rows are this long, and it may be {other} with a digit doubled or added; \
                     if it is right, write it in full with {kind} before it"
                );
            }
            Self::LikelierKind(kind) => {
                return write!(f, "the column fits {kind} better than the kind that was named");
            }
            Self::FewLostZeros => {
                "it passes with zeros in front, but too few rows do to rule out luck; \
                 if it is right, write it in full with its kind before it"
            }
            Self::OthersComplete => {
                "it got a check digit, though most rows have theirs, so it may have lost a digit \
                 instead; compare it with the source"
            }
            Self::SeemsComplete => {
                "most numbers of its length seem to have a check digit already; \
                 if they do, a second one makes them other products"
            }
            Self::AmongFailures => {
                "most numbers of its length fail, so it may pass by luck; compare it with the \
                 source, and if it is right, write its kind before it"
            }
            Self::Padded => {
                "it looks like a shop's own short code, such as a PLU, padded with zeros; \
                 if your till expects that, write its kind before it"
            }
            Self::Round => {
                "it ends in zeros, as a number does that a spreadsheet has rounded; \
                 compare it with the source, and if it is right, write its kind before it"
            }
            Self::WideRow => return write!(f, "{MISPLACED}{WIDE_ROW}"),
            Self::NarrowRow => {
                return write!(
                    f,
                    "{MISPLACED}the row has fewer cells than the others, so this may be the next \
                     column's number"
                );
            }
            Self::NotedEarlier => return noted_earlier(f),
            Self::MayBeComment => {
                "the line starts with \"# \", as a comment does; delete it if it is one, or else put \
                 quotation marks around its first cell"
            }
            Self::SpansRows => {
                "a quoted cell runs on over lines that look like rows of their own; \
                 if they are, remove its quotation marks"
            }
            Self::PriceAsAddOn => {
                "its add-on looks like a price, and a price is not an add-on without its currency; \
                 write that in the cell or the heading, as in USD 24.95"
            }
        })
    }
}

impl Worded for Refusal {
    fn write(&self, f: &mut Formatter<'_>, terms: Terms) -> fmt::Result {
        f.write_str(match self {
            Self::Suspect { caution, .. } => {
                let all = terms(Setting::Reader(WithSuspects));
                return write!(f, "{CHECK}{}. To take all such rows, use {all}", caution.worded(terms));
            }
            Self::Number(advice) => {
                return f.write_str(&advice.worded(|setting| Some(terms(Setting::Reader(setting)))));
            }
            Self::Misspelled { error, likely } => {
                let kind = likely.kind();
                return write!(f, "{error}. If it is the {kind} {likely}, write that in its cell");
            }
            Self::TwoReadings { first, second } => {
                let [one, other] = [first, second].map(Symbol::kind);
                return write!(
                    f,
                    "it is ambiguous: valid as the {one} {first} and as the {other} {second}; \
                     write the one that is meant, with its kind before it"
                );
            }
            Self::Distrusted(distrust) => return distrust.write(f, terms),
            Self::GivenOut { row } => {
                return write!(f, "row {row} was given this number; give this product another");
            }
            Self::AddOn(error) => return write!(f, "in the add-on column, {error}"),
            Self::Price(error) => return write!(f, "for the add-on, {error}"),
            Self::Placeholder => "it is all zeros; put the product's number here",
            Self::Words => "this is text, not a product number",
            Self::Uncomputed => {
                "it is a formula with no saved result; open the workbook in a spreadsheet and save it"
            }
            Self::LostPrecision => {
                "a spreadsheet has stored it as a number or a date, which loses digits; \
                 format the column as text and enter it again from the source"
            }
            Self::Shifted => return write!(f, "{MISPLACED}{WIDE_ROW}"),
            Self::NotedEarlier => return noted_earlier(f),
        })
    }
}

impl Worded for Distrust {
    fn write(&self, f: &mut Formatter<'_>, terms: Terms) -> fmt::Result {
        let Self { group, rows, failed, suspicion } = *self;
        let group = match group {
            Group::Length(count) => &format!("numbers with {count} digits"),
            Group::Padded => "short numbers padded with zeros",
            Group::Round => "numbers that end in a run of zeros",
        };
        if matches!(suspicion, Suspicion::Settings(_, CheckDigit::Add)) {
            write!(f, "a digit may be missing: ")?;
        }
        if failed > 0 && rows > 1 {
            write!(f, "{failed} of {rows} {group} fail the check, so none is trusted; ")?;
        } else {
            write!(f, "{group} are not trusted in this column; ")?;
        }
        match suspicion {
            Suspicion::Settings(kind, choice) => {
                let settings = terms(Setting::Reader(Read(kind, Some(choice))));
                if choice == CheckDigit::Add {
                    return write!(
                        f,
                        "if each only lacks its check digit as {}, use {settings}",
                        kind.with_article()
                    );
                }
                write!(f, "they pass as {kind}")?;
                if kind == Kind::Issn {
                    write!(f, ", though so does an ISBN-10 that lost two zeros")?;
                }
                write!(f, ". To read them as {kind}, use {settings}")
            }
            Suspicion::Rounded => write!(
                f,
                "a spreadsheet seems to have rounded them, so go back to the source and store them \
                 as text"
            ),
            Suspicion::ShortCodes => write!(f, "they look like a shop's own codes, such as PLUs"),
            Suspicion::Unknown => write!(f, "compare them with the source"),
        }
    }
}

impl Worded for Notice {
    fn write(&self, f: &mut Formatter<'_>, terms: Terms) -> fmt::Result {
        match self {
            Self::OtherSheets => write!(f, "the workbook's other sheets are not in the output"),
            Self::GuessedEncoding(name) => write!(
                f,
                "read as {name}; if letters look wrong, name another with {}",
                terms(Setting::Encoding)
            ),
            Self::PassedOverRounded(column) => {
                write!(f, "{column} was passed over: a spreadsheet has rounded its numbers")
            }
            Self::PassedOverEmpty(column) => {
                write!(f, "{column} was passed over: it has no numbers")
            }
            Self::Pallets(column) => write!(
                f,
                "{column} holds pallets' numbers. For their barcodes, use {}; for the products' own, \
                 name their column with {}",
                terms(Setting::Reader(Read(Kind::Sscc, None))),
                terms(Setting::Column)
            ),
            Self::OneNumber(column) => write!(
                f,
                "{column} repeats one number down the list; make sure that it is every row's own"
            ),
            Self::Uncomputed(count) => write!(
                f,
                "{count} {} no saved result, and read as empty; open the workbook in a spreadsheet \
                 and save it",
                if *count == 1 { "formula has" } else { "formulas have" }
            ),
            Self::ShortHeader => write!(
                f,
                "most rows have more cells than the header; make sure that each heading stands over \
                 its own column"
            ),
            Self::Rewritten => write!(f, "{} and {} were written anew", HEADINGS[0], HEADINGS[1]),
            Self::HiddenLeftOut(rows, columns, cells) => {
                let all =
                    [(*rows, "hidden row"), (*columns, "hidden column"), (*cells, "hidden cell")];
                let some = all.into_iter().filter(|&(count, _)| count > 0);
                let some =
                    Vec::from_iter(some.map(|(count, noun)| counted(count, noun))).join(" and ");
                let verb = if rows + columns + cells == 1 { "is" } else { "are" };
                write!(
                    f,
                    "{some} {verb} left out, since text cannot hide them; to keep them, unhide them, or {}",
                    terms(Setting::Workbook)
                )
            }
            Self::FormulasGuarded(count) => write!(
                f,
                "an apostrophe keeps {} from becoming a formula; to do without it, {}",
                counted(*count, "cell"),
                terms(Setting::Workbook)
            ),
            Self::Accents => write!(
                f,
                "some barcodes have accented letters, so open the output as UTF-8; for Excel, {}",
                terms(Setting::Workbook)
            ),
            Self::PrintArea { printed, folded } => {
                write!(f, "{} printed beside the barcodes", subject(printed))?;
                if !folded.is_empty() {
                    write!(f, "; {} folded away, but still in the file", subject(folded))?;
                }
                write!(f, "; to choose the columns, use {}", terms(Setting::Print))
            }
            Self::NoPrice(columns) => write!(
                f,
                "no price prints, since it is not sure that {} what customers pay; name each \
                 column to print with {}",
                subject(columns),
                terms(Setting::Print)
            ),
            Self::Shifted(row) => write!(f, "no price prints, since row {row} {SHIFTED}"),
            Self::TwoTables => write!(
                f,
                "two tables may stand side by side, so only the numbers print; name each column \
                 to print with {}",
                terms(Setting::Print)
            ),
            Self::Fonts(fonts) => write!(
                f,
                "the barcodes are set in {}; if they show as letters, {}",
                sized(fonts),
                terms(Setting::Install)
            ),
            Self::OrderedFont(font) => write!(
                f,
                "the barcodes are set in {}; install that font wherever the workbook is opened",
                sized(font)
            ),
            Self::Pictures(fonts) => write!(
                f,
                "the barcodes are pictures of {}; they do not follow a number that is changed",
                sized(fonts)
            ),
            #[cfg(feature = "write-workbooks")]
            Self::Size(warning) => warning.fmt(f),
        }
    }
}

/// The first few columns, by their headings, and the verb that follows them.
fn subject(columns: &[Place]) -> String {
    const MOST: usize = 12;
    let name = |column: &Place| column.name.as_deref().map_or_else(|| column.to_string(), quoted);
    let names = Vec::from_iter(columns.iter().take(MOST).map(name)).join(", ");
    match columns.len() {
        0 => "no column is".into(),
        1 => format!("{names} is"),
        2..=MOST => format!("{names} are"),
        count => format!("{names} and {} more are", count - MOST),
    }
}

fn sized(fonts: &[Typeface]) -> String {
    let each = fonts.iter().map(|Typeface { family, points: [least, most] }| match least == most {
        true => format!("{family} at {most} pt"),
        false => format!("{family} at {least} to {most} pt"),
    });
    Vec::from_iter(each).join(", ")
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
