//! Bars that do not decode: whether they were meant to, and why they do not.

use super::{Found, contrast, failed};
use crate::geometry::{Point, Region};
use crate::scan::{Scan, Unread};
use crate::symbology::ean_upc;
use crate::text::{self, Font};
use crate::{Cause, Fault, Finding, Grade, Page, Problem};

pub(super) fn add(page: &Page, scan: &Scan, found: &mut Found) {
    for bars in scan.unread.iter().filter(|bars| is_meant_as_barcode(page, bars, scan)) {
        // In a photograph, glare and folds break one symbol into several patches.
        let near = bars.region.grown(8.0 * bars.module, bars.region.height() / 2.0);
        let is_whole = |(other, known): &(Region, Finding)| {
            near.overlaps(other) && !(known.barcode.is_some() && is_add_on(bars, scan))
        };
        let is_piece = page.dpi.is_none() && found.iter().any(is_whole);
        if !is_piece {
            found.push((bars.region.clone(), failed(page, &bars.region, problem(page, bars))));
        }
    }
}

/// A few bars are letters or a drawing, unless a barcode font drew them, an add-on belongs there, or
/// they are what the page's edge or a cover has left of a symbol.
fn is_meant_as_barcode(page: &Page, bars: &Unread, scan: &Scan) -> bool {
    bars.is_long()
        || bars.is_regular()
            && (is_cut_by_page(page, bars) || bars.region.height() > 45.0 * bars.module)
        || is_add_on(bars, scan)
        || text::under(&page.text, &bars.region).any(|(_, run)| run.font == Font::Barcode)
}

fn is_add_on(bars: &Unread, scan: &Scan) -> bool {
    scan.symbols.iter().any(|(_, symbol)| {
        let (main, module) = (&symbol.main.region, symbol.main.module);
        let beside = Region { u: main.u.end..main.u.end + 40.0 * module, ..main.clone() };
        symbol.content.product().is_some_and(|it| it.symbology().takes_add_on())
            && beside.contains(bars.region.centre())
            && bars.region.height() > 0.4 * main.height()
    })
}

/// The two points that lie so many `modules` beyond the first bar and the last.
fn beyond(bars: &Unread, modules: f64) -> [Point; 2] {
    let Region { frame, u, .. } = bars.region.grown(modules * bars.module, 0.0);
    [u.start, u.end].map(|u| frame.point(u, bars.region.level(0.5)))
}

fn is_cut_by_page(page: &Page, bars: &Unread) -> bool {
    // No space within a symbol is wider than four modules.
    beyond(bars, 4.0).into_iter().any(|point| !page.light.red.contains(point))
}

/// As those of light bars on a dark ground are.
fn has_dark_margins(page: &Page, bars: &Unread) -> bool {
    let is_dark = |modules| beyond(bars, modules).iter().all(|&it| page.light.red.grey(it) < 64.0);
    // The margins may have been taken for bars themselves.
    [1.0, -1.0].iter().any(|side| (3..9).all(|modules| is_dark(side * f64::from(modules))))
}

fn problem(page: &Page, bars: &Unread) -> Problem {
    let [dark, ground] = contrast::of_extremes(page, &bars.region);
    let is_faint = Grade::of_contrast([dark, ground]) < Grade::C;
    let is_uneven = contrast::has_uneven_ground(page, &bars.region);
    let cause = match page.dpi {
        Some(_) if is_faint => {
            return Problem { fault: Fault::Contrast { bars: dark, ground }, cause: Cause::Colour };
        }
        _ if has_dark_margins(page, bars) => Cause::Colour,
        Some(_) if is_uneven => Cause::Background,
        None if is_faint || is_uneven => Cause::Photographed,
        _ => cause(page, bars),
    };
    Problem { fault: Fault::Unreadable, cause }
}

fn cause(page: &Page, bars: &Unread) -> Cause {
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
