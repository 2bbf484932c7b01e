//! A spec with every value filled in and checked: what is to be printed, in millimetres.

use std::ops::RangeInclusive;

use super::printer::{self, Printer};
use crate::spec::PresetValues;
use crate::{Error, Length, Spec};

/// The point sizes that Word accepts.
pub(crate) const SIZES: RangeInclusive<f64> = 1.0..=1638.0;
const MODULES: [Length; 2] = [Length::from_mm(0.05), Length::from_mm(10.0)];
/// In modules. Below the least, an add-on's numerals leave no room for its bars.
const HEIGHTS: [f64; 2] = [6.0, 600.0];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ResolvedSpec {
    pub preset: &'static PresetValues,
    pub size: f64,
    pub module: Length,
    pub height: Length,
    pub reduction: Length,
    pub printer: Option<Printer>,
    pub text: bool,
    pub correction: bool,
    pub quiet_mark: bool,
    /// Whether the spec asks for these, which the font may be unable to have.
    pub asks_for_text: bool,
    pub asks_for_correction: bool,
}

impl ResolvedSpec {
    pub fn new(spec: &Spec) -> Result<Self, Error> {
        let preset = spec.preset.values();
        let proportions = preset.map.proportions();
        let printer = spec.dpi.map(Printer::new).transpose()?;
        let size =
            checked_size(spec.size.unwrap_or(printer.map_or(preset.size, |_| printer::SIZE)))?;
        let mut module = within("module", spec.module.unwrap_or(preset.module), MODULES)?;
        if let Some(printer) = printer {
            module = match spec.module {
                Some(module) => whole_dots(module, printer)?,
                None => printer.nearest(module).module,
            };
        }
        let height = preset.height(module);
        let heights = HEIGHTS.map(|modules| module.times(modules));
        let height = within("height at this module", spec.height.unwrap_or(height), heights)?;
        let reductions = [Length::default(), module.times(0.5)];
        let reduction = spec.reduction.unwrap_or_default();
        let mut reduction = within("reduction at this module", reduction, reductions)?;
        if let Some(printer) = printer {
            // Rounding must not take it past half the module.
            let most = printer.nearest(module).dots / 2;
            reduction =
                printer.whole_dots((printer.dots(reduction).round() as u32).min(most)).module;
        }
        let quiet_mark = spec.quiet_mark.unwrap_or(false);
        if quiet_mark && !proportions.takes_quiet_mark {
            return Err(Error::NoQuietMark);
        }
        // A thirteenth of a module is no whole dot.
        let takes_correction = proportions.takes_correction && printer.is_none();
        Ok(Self {
            preset,
            size,
            module,
            height,
            reduction,
            printer,
            text: spec.text.unwrap_or(true),
            correction: spec.correction.unwrap_or(preset.correction) && takes_correction,
            quiet_mark,
            asks_for_text: spec.text == Some(true),
            asks_for_correction: spec.correction == Some(true),
        })
    }
}

/// The module of whole dots that `module` stands for.
fn whole_dots(module: Length, printer: Printer) -> Result<Length, Error> {
    let of = |dots: u32| printer.whole_dots(dots).module;
    let [least, most] = MODULES.map(|end| printer.dots(end));
    let (least, most) = (least.ceil() as u32, most as u32);
    let nearest = of(printer.dots(module).round() as u32);
    if module.is_met_by(nearest) {
        return Ok(nearest);
    }
    // Both suggestions must be modules that we accept.
    let below = (printer.dots(module) as u32).clamp(least, most - 1);
    let nearest = [below, below + 1].map(|dots| printer.whole_dots(dots));
    Err(Error::NotWholeDots { dpi: printer.dpi(), nearest })
}

pub(crate) fn checked_size(size: f64) -> Result<f64, Error> {
    let error = || Error::range("size", SIZES.start(), format!("{} pt", SIZES.end()));
    Some(size).filter(|size| SIZES.contains(size)).ok_or_else(error)
}

fn within(setting: &'static str, value: Length, ends: [Length; 2]) -> Result<Length, Error> {
    // An end is shown to the micrometre, and is accepted as it is shown.
    let [least, most] = ends;
    let range = (least.mm() - 0.005 * least.mm().min(1.0))..=(most.mm() + 0.0005);
    range.contains(&value.mm()).then_some(value).ok_or_else(|| Error::range(setting, least, most))
}
