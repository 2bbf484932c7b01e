//! Where a design leaves its standard, or may not print as meant.

use std::fmt;

use eanfont_map::Kind;

use super::{Design, printer};
use crate::symbology::Limits;
use crate::{Length, WholeDots};

/// The height, in modules, at which an add-on's bars rise well above the feet of the others.
const LEAST_WITH_ADD_ON: f64 = 12.0;

/// Why a symbol may be refused, or may scan badly. It displays as the cause and any remedy.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "the variants' fields are named in their descriptions")]
pub enum Warning {
    /// The module is not between GS1's `least` and `most`.
    ModuleOutsideGs1 { least: Length, most: Length },
    /// The module is below `least`, which GS1 allows only for labels printed on demand.
    ModuleOnDemandOnly { least: Length },
    /// The module is not between the `least` and `most` that most scanners read.
    ModuleUncommon { least: Length, most: Length },
    /// The bars are shorter than GS1's `least`.
    BarsBelowGs1 { least: Length },
    /// The bars are shorter than the `least` at which a hand scanner is easily aimed.
    BarsHardToAim { least: Length },
    /// An add-on's numerals leave too little of its bars.
    AddOnTooShort,
    /// The number is not shown, and GS1 asks for it.
    NoText,
    /// The reduction is over a quarter of the module.
    GreatReduction,
    /// The point size is no whole or half point.
    SizeNotHalfPoints,
    /// A thousandth of the point size is a large part of a module.
    SizeMovesBars,
    /// The point size is a fractional number of the printer's `dots`.
    SizeNotWholeDots { dots: f64 },
    /// The module is one dot.
    OneDotModule,
    /// The reduction became these whole dots.
    ReductionRounded(WholeDots),
    /// The spec asks for text beneath the bars, which its font cannot show.
    TextIgnored,
    /// The spec asks for the correction of a thirteenth of a module, which its font cannot have.
    CorrectionIgnored,
}

impl Warning {
    /// A name for programs, such as `bars-below-gs1`. Unlike the wording, it never changes.
    pub const fn code(self) -> &'static str {
        match self {
            Self::ModuleOutsideGs1 { .. } => "module-outside-gs1",
            Self::ModuleOnDemandOnly { .. } => "module-on-demand-only",
            Self::ModuleUncommon { .. } => "module-uncommon",
            Self::BarsBelowGs1 { .. } => "bars-below-gs1",
            Self::BarsHardToAim { .. } => "bars-hard-to-aim",
            Self::AddOnTooShort => "add-on-too-short",
            Self::NoText => "no-text",
            Self::GreatReduction => "great-reduction",
            Self::SizeNotHalfPoints => "size-not-half-points",
            Self::SizeMovesBars => "size-moves-bars",
            Self::SizeNotWholeDots { .. } => "size-not-whole-dots",
            Self::OneDotModule => "one-dot-module",
            Self::ReductionRounded(_) => "reduction-rounded",
            Self::TextIgnored => "text-ignored",
            Self::CorrectionIgnored => "correction-ignored",
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ModuleOutsideGs1 { least, most } => {
                write!(f, "the module is outside GS1's range of {least} to {most}")
            }
            Self::ModuleOnDemandOnly { least } => write!(
                f,
                "the module is below GS1's {least}, which GS1 allows only for labels printed on \
                 demand"
            ),
            Self::ModuleUncommon { least, most } => {
                write!(f, "the module is outside the {least} to {most} that most scanners read")
            }
            Self::BarsBelowGs1 { least } => write!(
                f,
                "the bars are shorter than GS1's {least} for this module; till scanners need more \
                 tries"
            ),
            Self::BarsHardToAim { least } => {
                write!(f, "the bars are shorter than {least}, so a scanner is hard to aim at them")
            }
            Self::AddOnTooShort => write!(
                f,
                "an add-on's numerals leave its bars too short to scan with the symbol; for \
                 add-ons, raise the height or leave out the numerals"
            ),
            Self::NoText => write!(f, "GS1 asks for the number in plain digits; print it yourself"),
            Self::GreatReduction => write!(
                f,
                "the reduction is over a quarter of the module; the symbol scans only if the ink \
                 spreads as much"
            ),
            Self::SizeNotHalfPoints => write!(f, "Word takes only whole and half point sizes"),
            Self::SizeMovesBars => write!(
                f,
                "at so large a point size, programs that place glyphs in thousandths of it move \
                 the bars; build for a smaller size"
            ),
            Self::SizeNotWholeDots { dots } => write!(
                f,
                "this size is {dots:.1} dots, which some programs round; {} pt is whole dots",
                printer::SIZE
            ),
            Self::OneDotModule => write!(f, "a module of one dot seldom scans; use two or more"),
            Self::ReductionRounded(dots) => write!(f, "the reduction was rounded to {dots}"),
            Self::TextIgnored => write!(
                f,
                "text = true has no effect: this font cannot show the text of mapped Code 128; \
                 print it on the next line in an ordinary font, or use the preset code128-typed"
            ),
            Self::CorrectionIgnored => write!(
                f,
                "correction = true has no effect: only EAN and UPC have the correction, and never \
                 in a font for a printer's dots; leave the key out"
            ),
        }
    }
}

impl Design {
    /// Where the font at [`size`](Self::size) leaves its [`Limits`], may not print as meant, or is
    /// not what its spec asks for.
    ///
    /// ```
    /// use eanfont_build::{Design, Preset, Spec, Warning};
    ///
    /// let mut spec = Spec::from(Preset::Ean);
    /// spec.height = Some("12mm".parse()?);
    /// assert!(matches!(Design::new(&spec)?.warnings()[..], [Warning::BarsBelowGs1 { .. }]));
    /// # Ok::<(), eanfont_build::Error>(())
    /// ```
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = self.symbol_warnings(self.values().map.limits());
        // Short bars are what the classic is, so they are no fault in an order for it.
        if self.is_shipped() && self.size() == self.values().size {
            warnings.clear();
        }
        warnings.extend(self.font_warnings());
        warnings
    }

    /// The same for a symbol of `kind` that is [drawn](Self::draw), and so needs no font.
    pub fn warnings_for(&self, kind: Kind) -> Vec<Warning> {
        self.symbol_warnings(Limits::for_kind(kind))
    }

    /// Whether an add-on's numerals leave too little of its bars.
    pub(super) fn is_short_for_add_on(&self) -> bool {
        let takes_add_on = self.values().symbologies.iter().any(|it| it.takes_add_on());
        takes_add_on && self.resolved.text && self.height() < self.module().times(LEAST_WITH_ADD_ON)
    }

    pub(super) fn has_one_dot(&self) -> bool {
        self.printer().is_some_and(|printer| printer.nearest(self.module()).dots == 1)
    }

    fn symbol_warnings(&self, limits: &Limits) -> Vec<Warning> {
        let (module, height) = (self.module(), self.height());
        let warnings = [
            limits.module_warning(module),
            limits.height_warning(module, height),
            self.is_short_for_add_on().then_some(Warning::AddOnTooShort),
            (limits.is_gs1 && !self.resolved.text).then_some(Warning::NoText),
            (self.reduction() > module.times(0.25)).then_some(Warning::GreatReduction),
            self.has_one_dot().then_some(Warning::OneDotModule),
            self.rounded_reduction().map(Warning::ReductionRounded),
        ];
        warnings.into_iter().flatten().collect()
    }

    fn font_warnings(&self) -> impl Iterator<Item = Warning> {
        let (resolved, em) = (&self.resolved, Length::from_points(self.size()));
        let is_odd = self.spec.size.is_some_and(|size| (size * 2.0).fract() != 0.0);
        let is_coarse = em.times(0.001) > self.module().times(0.25);
        let dots = self.printer().map(|printer| printer.dots(em));
        let odd_dots = dots.filter(|dots| (dots.round() / dots - 1.0).abs() > 0.002);
        let lacks_text = resolved.asks_for_text && !self.geometry.proportions.shows_text;
        let lacks_correction = resolved.asks_for_correction && !resolved.correction;
        let warnings = [
            is_odd.then_some(Warning::SizeNotHalfPoints),
            is_coarse.then_some(Warning::SizeMovesBars),
            odd_dots.map(|dots| Warning::SizeNotWholeDots { dots }),
            lacks_text.then_some(Warning::TextIgnored),
            lacks_correction.then_some(Warning::CorrectionIgnored),
        ];
        warnings.into_iter().flatten()
    }

    /// What the printer made of the reduction, if that is not what was asked for.
    fn rounded_reduction(&self) -> Option<WholeDots> {
        let (printer, made) = (self.printer()?, self.resolved.reduction);
        let is_rounded = !self.spec.reduction?.is_met_by(made);
        is_rounded.then(|| printer.whole_dots(printer.dots(made).round() as u32))
    }
}

impl Limits {
    pub(super) fn admit(&self, module: Length, height: Length) -> bool {
        self.module_warning(module).or(self.height_warning(module, height)).is_none()
    }

    fn module_warning(&self, module: Length) -> Option<Warning> {
        let [least, most] = self.modules;
        if module.is_below(self.least_on_demand) || most.is_below(module) {
            return Some(match self.is_gs1 {
                true => Warning::ModuleOutsideGs1 { least, most },
                false => Warning::ModuleUncommon { least, most },
            });
        }
        module.is_below(least).then_some(Warning::ModuleOnDemandOnly { least })
    }

    fn height_warning(&self, module: Length, height: Length) -> Option<Warning> {
        let least = self.least_height(module);
        height.is_below(least).then_some(match self.is_gs1 {
            true => Warning::BarsBelowGs1 { least },
            false => Warning::BarsHardToAim { least },
        })
    }
}
