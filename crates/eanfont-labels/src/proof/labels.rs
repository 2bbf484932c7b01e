//! A test print on labels: one symbol on each, with its size and its command beneath.

use eanfont_build::Error;

use super::sample::Sampler;
use super::{ProofSample, Setter};
use crate::{Page, Stock};

/// Clear of a label's edge, in millimetres. A symbol's quiet zones may come this much nearer.
const MARGIN: f64 = 1.5;
/// The least that a printer of 203 dpi keeps legible, in points.
const CAPTION_SIZE: f64 = 6.0;
const CAPTION_PITCH: f64 = 2.4;

pub(super) fn pages(
    sampler: &Sampler,
    stock: &Stock,
    setter: &Setter,
) -> Result<(Vec<Page>, Vec<ProofSample>), Error> {
    let (mut pages, mut printed) = (Vec::new(), Vec::new());
    for sample in sampler.rows().into_iter().flatten() {
        let Some(label) = label(sampler, &sample, stock, setter)? else { continue };
        let place = printed.len() as u32 % stock.labels_per_page();
        if place == 0 {
            let [width, height] = stock.page_size();
            pages.push(Page::new(width, height, sampler.dpi));
        }
        let [x, y] = stock.corner(place);
        pages.last_mut().expect("the first label starts a page").place(&label, x, y);
        printed.push(sample);
    }
    Ok((pages, printed))
}

/// `None` if the symbol does not fit. A low label has the size alone, without the command.
fn label(
    sampler: &Sampler,
    sample: &ProofSample,
    stock: &Stock,
    setter: &Setter,
) -> Result<Option<Page>, Error> {
    let [width, height] = stock.label_size();
    let [sides, ends] =
        stock.unprintable().map(|mm| if stock.is_roll() { MARGIN.max(mm) } else { MARGIN });
    let inner = width - 2.0 * sides;
    let short = setter.wrapped(&sample.description(), CAPTION_SIZE, inner);
    for caption in [setter.caption(sample, &[], CAPTION_SIZE, inner), short] {
        let caption_height = CAPTION_PITCH * caption.len() as f64 + 0.6;
        let shown = sampler.show(sample, height - 2.0 * ends - caption_height)?;
        let Some(shown) = shown.filter(|shown| shown.size()[0] <= inner + 2.0 * MARGIN) else {
            continue;
        };
        let [symbol_width, symbol_height] = shown.size();
        let top = (height - symbol_height - caption_height) / 2.0;
        let mut label = Page::new(width, height, sampler.dpi);
        shown.put(&mut label, (width - symbol_width) / 2.0, top);
        for (line, text) in caption.iter().enumerate() {
            let own = setter.fonts.shape(text, crate::Weight::Regular);
            let size = CAPTION_SIZE * (inner / own.width(CAPTION_SIZE)).min(1.0);
            let baseline = top + symbol_height + CAPTION_PITCH * (line + 1) as f64 + 0.1;
            label.text(&own, size, (width - own.width(size)) / 2.0, baseline);
        }
        return Ok(Some(label));
    }
    Ok(None)
}
