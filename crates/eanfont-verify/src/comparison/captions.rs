//! What a page's text and a symbol's fields say of products.

use eanfont_list::{Detail, Likelihood, Statement};
use eanfont_map::PriceCode;
use eanfont_map::gs1::Field;

use super::lines::{self, Line};
use super::{Product, Rows};
use crate::text::TextRun;
use crate::{Finding, Rectangle};

/// What a label says in words, beside its name.
const PRINTED: [Detail; 3] = [Detail::Price, Detail::Batch, Detail::Date];
/// A name may go over so many lines.
const NAME_LINES: usize = 4;
/// Longer lines are prose, in which a product's name is only a word.
const MOST_WORDS: usize = 40;

/// A statement, and where it stands.
pub(super) struct Caption {
    pub statement: Statement,
    pub place: Rectangle,
    pub source: Source,
    /// The size of its letters, in pixels. Of two prices, the larger is the one to pay.
    pub em: f64,
}

#[derive(PartialEq)]
pub(super) enum Source {
    /// A field of a symbol, or its add-on.
    Bars,
    /// Words that are all that their lines say.
    Text,
    /// A part of these words, which may be a longer name that was shortened.
    PartOf(String),
    /// A line that is not sure to be about its detail. It contradicts only a cell that is written so.
    Like,
    /// A number that may be anything. It can agree with a price, and cannot contradict one.
    Number,
}

impl Caption {
    /// 1 if it agrees with a row, -1 if it contradicts it, and 0 if it may be about something else.
    pub fn fit(&self, product: &Product) -> i32 {
        let agrees = product.statements.iter().any(|own| own.agrees_with(&self.statement));
        if agrees { 1 } else { -i32::from(self.is_unexplained_by(product)) }
    }

    pub fn is_sure(&self) -> bool {
        !matches!(self.source, Source::Like | Source::Number)
    }

    /// Whether no other cell of the row explains it, as `Wine 0.75` does `0.75`.
    fn is_unexplained_by(&self, product: &Product) -> bool {
        let detail = self.statement.detail;
        // A part of a name or a batch is not wrong, as a part of a price or a date is.
        let is_whole = matches!(detail, Detail::Price | Detail::Date);
        let others = product.statements.iter().filter(|it| it.detail != detail || !is_whole);
        let cells = others.map(|cell| words(&cell.text));
        let (mut cells, own) = (cells.map(|it| format!(" {it} ")), words(&self.statement.text));
        match &self.source {
            Source::Bars => true,
            Source::Number => false,
            Source::Like
                if !product.statements.iter().any(|it| it.is_written_like(&self.statement)) =>
            {
                false
            }
            Source::Text if detail == Detail::Name => cells.all(|it| it.trim() != own),
            Source::Text | Source::Like => cells.all(|cell| !cell.contains(&format!(" {own} "))),
            Source::PartOf(line) => {
                let cells = String::from_iter(cells);
                line.split(' ').any(|word| !cells.contains(&format!(" {word}")))
            }
        }
    }
}

fn words(text: &str) -> String {
    Statement::of_words(Detail::Other, text).meanings.remove(0)
}

/// Those that are about one detail, in the same sort of place, together.
pub(super) fn by_sort(captions: Vec<Caption>) -> Vec<Vec<Caption>> {
    let sort = |caption: &Caption| (caption.statement.detail, caption.source == Source::Bars);
    let mut sorts = Vec::<Vec<Caption>>::new();
    for caption in captions {
        match sorts.iter_mut().find(|same| sort(&same[0]) == sort(&caption)) {
            Some(same) => same.push(caption),
            None => sorts.push(vec![caption]),
        }
    }
    sorts.sort_by_key(|same| same[0].statement.detail as u8);
    sorts
}

/// What a symbol holds beside its number.
pub(super) fn of_fields(finding: &Finding) -> Vec<Caption> {
    let Some(symbol) = &finding.barcode else { return Vec::new() };
    let price = symbol.price_code().and_then(PriceCode::exact).map(|price| {
        let amount = f64::from(price.hundredths) / 100.0;
        Statement::of_amounts(Detail::Price, &format!("{price}, in the add-on"), [amount])
    });
    let statements = symbol.fields().iter().filter_map(of_field).chain(price);
    let place = finding.place.pixels;
    statements
        .map(|statement| Caption { statement, place, source: Source::Bars, em: 0.0 })
        .collect()
}

fn of_field(field: &Field) -> Option<Statement> {
    let (identifier, value, text) = (field.identifier(), field.value(), field.to_string());
    let amount = |detail, decimals: u8| {
        let amount = value.parse::<f64>().ok()? / 10_f64.powi(decimals.into());
        Some(Statement::of_amounts(detail, &text, [amount]))
    };
    match identifier.as_str().as_bytes() {
        b"02" => amount(Detail::Content, 0),
        b"10" => Some(Statement { text, ..Statement::of_words(Detail::Batch, value) }),
        b"21" => Some(Statement { text, ..Statement::of_words(Detail::Serial, value) }),
        b"15" | b"16" | b"17" => {
            let [year, month, day] = [0, 2, 4].map(|at| value[at..at + 2].parse().unwrap_or(0));
            Some(Statement::of_printed_date(&text, [(2000 + u16::from(year), month, day)]))
        }
        b"30" | b"37" => amount(Detail::Count, 0),
        &[b'3', b'1'..=b'4', b'0', decimals] => amount(Detail::Weight, decimals - b'0'),
        _ => None,
    }
}

/// The names of the list's products on a page, and the prices, batches and dates.
pub(super) fn of_text(runs: &[TextRun], rows: &Rows) -> Vec<Caption> {
    let (lines, mut captions) = (lines::of(runs), Vec::new());
    let mut next_name = 0;
    for (at, line) in lines.iter().enumerate() {
        if at >= next_name
            && let Some((count, caption)) = name(&lines[at..], rows)
        {
            captions.push(caption);
            next_name = at + count;
        }
        // A heading is drawn before its value, though a row of other headings may come between.
        let above = lines[..at].iter().rev().take(8).find(|above| above.is_above(line));
        let above = above.map_or("", |above| &above.text);
        for &detail in PRINTED.iter().filter(|detail| rows.details.contains(detail)) {
            for (statement, likelihood) in Statement::all_in(&line.text, above, detail) {
                let is_listed = rows.has(&statement);
                let source = match likelihood {
                    Likelihood::Sure => Source::Text,
                    Likelihood::AfterWords if at < next_name => Source::Text,
                    _ if is_listed && detail != Detail::Price => Source::Text,
                    Likelihood::Alone => Source::Like,
                    _ if is_listed => Source::Number,
                    _ => continue,
                };
                captions.push(Caption {
                    statement,
                    place: line.region.rectangle(),
                    source,
                    em: line.em,
                });
            }
        }
    }
    captions
}

/// The longest name that starts in the first line and fills half of its lines, and their number.
fn name(lines: &[Line], rows: &Rows) -> Option<(usize, Caption)> {
    let stacked =
        1 + lines.windows(2).take(NAME_LINES - 1).take_while(|it| it[0].goes_on_in(&it[1])).count();
    let first_words = words(&lines[0].text).split(' ').count();
    (1..=stacked).rev().find_map(|count| {
        let text = Vec::from_iter(lines[..count].iter().map(|line| line.text.as_str())).join(" ");
        let (whole, last_words) = (words(&text), words(&lines[count - 1].text).split(' ').count());
        let all = Some(Vec::from_iter(whole.split(' '))).filter(|all| all.len() <= MOST_WORDS)?;
        let ends = all.len().saturating_sub(last_words) + 1..=all.len();
        let spans = (0..first_words).flat_map(|start| ends.clone().map(move |end| start..end));
        let names = spans.filter_map(|span| Some(all.get(span)?.join(" ")));
        let listed = names.filter(|name| rows.meanings.contains(&(Detail::Name, name.clone())));
        let name = listed.max_by_key(String::len)?;
        let letters = |text: &str| text.chars().filter(|it| it.is_alphabetic()).count();
        let is_whole = name == whole && !text.contains('…') && !text.contains("...");
        let is_most = 2 * letters(&name) >= letters(&whole) && letters(&name) > 0;
        let source = if is_whole { Source::Text } else { Source::PartOf(whole.clone()) };
        let statement = Statement { detail: Detail::Name, text, meanings: vec![name] };
        is_most.then(|| {
            (
                count,
                Caption { statement, place: lines[0].region.rectangle(), source, em: lines[0].em },
            )
        })
    })
}
