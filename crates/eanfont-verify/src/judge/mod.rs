//! From a page's bars and text to its findings.

mod standards;

use eanfont_map::Symbol;

use crate::geometry::Region;
use crate::scan::{self, Measured, Unread};
use crate::symbology::{ean_upc, rules};
use crate::text::{self, Font};
use crate::{Cause, Fault, Finding, Grade, Measurements, Page, Problem, Rectangle};

impl Page {
    /// Every symbol on the page, row by row from the top left.
    pub fn verify(&self) -> Vec<Finding> {
        let mut findings = findings(self);
        let middle =
            |finding: &Finding| finding.place.pixels.top + finding.place.pixels.height / 2.0;
        findings.sort_by(|a, b| middle(a).total_cmp(&middle(b)));
        let mut rest = &mut findings[..];
        while let Some(Rectangle { top, height, .. }) = rest.first().map(|f| f.place.pixels) {
            let length = rest.partition_point(|finding| middle(finding) <= top + height).max(1);
            let (row, below) = rest.split_at_mut(length);
            row.sort_by(|a, b| a.place.pixels.left.total_cmp(&b.place.pixels.left));
            rest = below;
        }
        findings
    }
}

fn findings(page: &Page) -> Vec<Finding> {
    let (symbols, mut unread) = scan::scan(&page.bitmap);
    unread.retain(|bars| is_meant_as_barcode(page, bars, &symbols));
    let mut findings = Vec::from_iter(symbols.iter().map(|symbol| of_symbol(page, symbol)));
    findings.extend(
        unread
            .iter()
            .map(|bars| failed(page, &bars.region, Fault::Unreadable, cause_of_unread(page, bars))),
    );

    let drawn = symbols.iter().map(Measured::region).chain(unread.into_iter().map(|b| b.region));
    let drawn = Vec::from_iter(drawn);
    let has_no_bars = |region: &Region| !drawn.iter().any(|bars| bars.meets(region));
    for (index, run) in page.text.iter().enumerate() {
        if run.font == Font::Barcode && has_no_bars(&run.region) {
            let cause = text::cause(&page.text, index).unwrap_or(Cause::WrongText);
            findings.push(failed(page, &run.region, no_bars(&run.text), cause));
        }
    }
    for letters in text::letters(&page.text) {
        // A list may show barcode text beside its barcode, and a label may shout *SALE*.
        let is_meant_as_text = |spelled: &Symbol| {
            let is_drawn =
                symbols.iter().any(|symbol| symbol.content.symbol.as_ref() == Ok(spelled));
            let is_word = rules(spelled.symbology()).has_text_like_words
                && !spelled.to_string().contains(char::is_numeric);
            is_drawn || is_word && !symbols.is_empty()
        };
        let is_text = letters.run.font == Font::Other
            && letters.symbol.as_ref().is_some_and(is_meant_as_text);
        if !is_text && has_no_bars(&letters.run.region) {
            let fault = no_bars(&letters.text);
            findings.push(failed(page, &letters.run.region, fault, Cause::FontMissing));
        }
    }
    findings
}

/// A few bars are letters or a drawing, unless a barcode font drew them, an add-on belongs there, or
/// the page ends where they do.
fn is_meant_as_barcode(page: &Page, bars: &Unread, symbols: &[Measured]) -> bool {
    let is_add_on_of = |symbol: &Measured| {
        let (main, module) = (&symbol.main.region, symbol.main.module);
        let beside = Region { u: main.u.end..main.u.end + 40.0 * module, ..main.clone() };
        symbol.content.product().is_some() && beside.contains(bars.region.centre())
    };
    bars.is_long()
        || is_cut_by_page(page, bars)
        || symbols.iter().any(is_add_on_of)
        || text::under(&page.text, &bars.region).any(|(_, run)| run.font == Font::Barcode)
}

fn is_cut_by_page(page: &Page, bars: &Unread) -> bool {
    // No space within a symbol is wider than four modules.
    let Region { frame, u, .. } = bars.region.grown(4.0 * bars.module, 0.0);
    [u.start, u.end]
        .into_iter()
        .any(|u| !page.bitmap.contains(frame.point(u, bars.region.level(0.5))))
}

fn of_symbol(page: &Page, symbol: &Measured) -> Finding {
    let (main, region) = (&symbol.main, symbol.region());
    let last = symbol.add_on.as_ref().unwrap_or(main);
    let module_mm = page.mm(region.frame.across * main.module);
    let measurements = Measurements {
        symbology: symbol.content.symbology,
        module_mm,
        magnification: module_mm.and_then(|mm| standards::magnification(&symbol.content, mm)),
        height_mm: page.mm(region.frame.down() * region.height()),
        quiet_zones: [main.quiet_zones[0], last.quiet_zones[1]],
        bar_growth: main.growth,
        decodability: main.decodability.min(last.decodability),
    };
    let (mut problems, warnings) = standards::check(&symbol.content, &measurements);
    problems.extend(symbol.add_on_gap().and_then(|gap| standards::check_gap(&symbol.content, gap)));
    let grade = Grade::of(measurements.decodability);
    if grade < Grade::C {
        let cause = cause_of_low_grade(page, symbol);
        problems.push(Problem { fault: Fault::LowGrade { grade }, cause });
    }
    if let Err(error) = symbol.content.symbol {
        problems.push(Problem { fault: Fault::Data(error), cause: Cause::WrongData });
    }
    problems.extend(lost_add_on(page, symbol));
    let (place, barcode) = (page.place(&region), symbol.content.symbol.clone().ok());
    Finding {
        place,
        barcode,
        measurements: Some(measurements),
        problems,
        warnings,
        is_listed: None,
    }
}

/// A cell or a page that cuts an add-on off leaves a sound symbol that is not the one meant.
fn lost_add_on(page: &Page, symbol: &Measured) -> Option<Problem> {
    let drawn = symbol.content.product().filter(|drawn| drawn.symbology().takes_add_on())?;
    let digits = drawn.add_on().map_or(0, |add_on| add_on.to_string().len());
    let mut runs = text::under(&page.text, &symbol.main.region);
    let is_lost =
        symbol.has_start_of_add_on || runs.any(|(_, run)| text::has_lost_add_on(run, digits));
    is_lost.then_some(Problem { fault: Fault::AddOnMissing, cause: Cause::TooNarrow })
}

fn cause_of_low_grade(page: &Page, Measured { main, .. }: &Measured) -> Cause {
    if text::under(&page.text, &main.region).any(|(_, run)| text::is_spaced(run)) {
        Cause::Spacing
    } else if main.module < 3.5 {
        Cause::FewDots
    } else if ean_upc::is_spaced(&main.elements) {
        Cause::Spacing
    } else if main.growth.abs() > 0.2 {
        Cause::Ink
    } else {
        Cause::Damaged
    }
}

fn cause_of_unread(page: &Page, bars: &Unread) -> Cause {
    let mut runs = text::under(&page.text, &bars.region);
    let backwards = Vec::from_iter(bars.elements.iter().rev().copied());
    let shows = |sign: fn(&[f64]) -> bool| sign(&bars.elements) || sign(&backwards);
    match runs.find_map(|(index, _)| text::cause(&page.text, index)) {
        _ if shows(ean_upc::has_wrong_case) => Cause::Capitals,
        Some(cause) => cause,
        None if is_cut_by_page(page, bars) => Cause::TooNarrow,
        None if bars.module < 2.5 => Cause::FewDots,
        None if shows(ean_upc::is_spaced) => Cause::Spacing,
        None => Cause::Damaged,
    }
}

/// A document's text is cut short, and kept to one line.
fn no_bars(text: &str) -> Fault {
    let shown = text.trim().chars().take(48).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    Fault::NoBars { text: shown.collect() }
}

fn failed(page: &Page, region: &Region, fault: Fault, cause: Cause) -> Finding {
    let (place, problems) = (page.place(region), vec![Problem { fault, cause }]);
    Finding {
        place,
        barcode: None,
        measurements: None,
        problems,
        warnings: Vec::new(),
        is_listed: None,
    }
}
