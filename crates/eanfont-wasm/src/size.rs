//! The controls for a symbol's size, which a picture and a font share.

use eanfont::build::{Design, Error, Length, Preset, Printer, Size, Spec};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{Problem, given, parsed};

/// No bar is so many millimetres wide, so a bare number from here on is a percentage.
const LEAST_BARE_PERCENT: f64 = 25.0;

/// The controls as they were typed. An empty one leaves the standard's value.
#[derive(Deserialize, Tsify)]
pub struct SizeForm {
    dpi: String,
    /// A length, or a percentage of the standard module.
    module: String,
    height: String,
    reduction: String,
}

/// What the controls must show, since a printer's dots may have changed it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BuiltSize {
    module: BuiltLength,
    height: BuiltLength,
    reduction: BuiltLength,
    /// The least and the greatest module of the standard, in millimetres.
    module_range: [f64; 2],
    /// From one module to the next: a dot, if there is a printer.
    module_step: f64,
    /// The same for the reduction, and the greatest that its slider offers.
    reduction_step: f64,
    greatest_reduction: f64,
    /// The module in every unit.
    summary: String,
}

#[derive(Serialize, Tsify)]
pub struct BuiltLength {
    mm: f64,
    text: String,
}

impl From<Length> for BuiltLength {
    fn from(length: Length) -> Self {
        Self { mm: length.mm(), text: length.to_string() }
    }
}

impl SizeForm {
    /// The module that `text` asks for. A length moves to the nearest that a printer of `dpi` can
    /// make: the command refuses one between two dots, and the page shows the one that it took.
    pub fn module(text: &str, dpi: Option<u16>) -> Result<Option<Size>, Problem> {
        Ok(match (typed_module(text)?, dpi) {
            (Some(Size::Module(wanted)), Some(dpi)) if wanted.mm() > 0.0 => {
                Some(Size::Module(Printer::new(dpi)?.nearest(wanted).module.rounded()))
            }
            (size, _) => size,
        })
    }

    /// `preset` at this size.
    pub fn spec(&self, preset: Preset) -> Result<Spec, Problem> {
        let mut spec = Spec::from(preset);
        spec.dpi = parsed("dpi", &self.dpi)?;
        Self::module(&self.module, spec.dpi)?.map_or(Ok(()), |size| spec.set_size(size))?;
        spec.height = parsed("height", &self.height)?;
        spec.reduction = parsed("reduction", &self.reduction)?;
        Ok(spec)
    }

    /// What `design` made of `spec`.
    pub fn built(&self, spec: &Spec, design: &Design) -> Result<BuiltSize, Problem> {
        let length = design.module();
        let share = format!("{:.0} %", 100.0 * length.mm() / spec.preset.module_at(100.0).mm());
        let printer = spec.dpi.map(Printer::new).transpose()?;
        let bar = printer.map_or(length.to_string(), |it| it.nearest(length).to_string());
        let summary = format!("{share} of the standard size. The narrowest bar is {bar}.");
        let mut module = BuiltLength::from(length);
        if !matches!(typed_module(&self.module)?, Some(Size::Module(_))) {
            module.text = share;
        }
        let limits = spec.preset.limits();
        let dot = printer.map(|it| it.whole_dots(1).module.mm());
        Ok(BuiltSize {
            module,
            height: design.height().into(),
            reduction: design.reduction().into(),
            module_range: [limits.least_module_on_demand(), limits.greatest_module()]
                .map(|end| printer.map_or(end, |it| it.nearest(end).module).mm()),
            module_step: dot.unwrap_or(0.001),
            reduction_step: dot.unwrap_or(0.005),
            greatest_reduction: (length.mm() / 3.0).max(dot.unwrap_or_default()),
            summary,
        })
    }
}

/// A size that cannot be drawn or scanned, at the control that sets it.
pub fn size_problem(error: &Error) -> Problem {
    let control = match error {
        Error::BarsUnreadable { .. } | Error::AddOnUnreadable | Error::SquareTooHigh { .. } => {
            "height"
        }
        Error::ModuleUnreadable { .. }
        | Error::OneDotModule
        | Error::NotWholeDots { .. }
        | Error::OutOfReach { .. } => "module",
        Error::ReductionUnreadable { .. } => "reduction",
        Error::SizeTooSmall | Error::SizeTooLarge | Error::OutOfRange { setting: "size", .. } => {
            "points"
        }
        Error::OutOfRange { setting, .. } => setting.split(' ').next().unwrap_or_default(),
        Error::FamilyName { .. } | Error::LooseAccent | Error::ShippedName { .. } => "family",
        _ => return error.into(),
    };
    Problem::at(control, error)
}

fn typed_module(text: &str) -> Result<Option<Size>, Problem> {
    let size = match text.parse() {
        Ok(Size::Points(bare)) if bare >= LEAST_BARE_PERCENT => Some(Ok(Size::Percent(bare))),
        _ => given(text).map(Size::parse_module),
    };
    size.transpose().map_err(|error| Problem::at("module", error))
}
