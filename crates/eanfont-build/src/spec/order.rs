//! A font as a command's or a function's options ask for it.

use super::{Preset, Spec};
use crate::{Error, Length, Size};

/// Options that make a new [`Spec`] or change a stored one. Each has its meaning there, but that a
/// size may be said in any way.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs, reason = "a spec's fields explain these")]
pub struct Order {
    pub family: Option<String>,
    pub size: Option<Size>,
    pub module: Option<Size>,
    pub height: Option<Length>,
    pub reduction: Option<Length>,
    pub dpi: Option<u16>,
    pub text: Option<bool>,
    pub correction: Option<bool>,
    pub quiet_mark: Option<bool>,
}

impl Order {
    /// A new font's spec.
    pub fn spec(&self, preset: Option<Preset>) -> Result<Spec, Error> {
        // The classic's half-height bars are for old documents, and none has a printer's font.
        let preset = preset.or(self.dpi.map(|_| Preset::Ean)).unwrap_or_default();
        let mut spec = self.applied_to(preset.into())?;
        spec.fit_rows();
        Ok(spec)
    }

    /// A stored spec with these changes.
    pub fn applied_to(&self, mut spec: Spec) -> Result<Spec, Error> {
        spec.family = self.family.clone().or(spec.family);
        spec.height = self.height.or(spec.height);
        spec.reduction = self.reduction.or(spec.reduction);
        spec.dpi = self.dpi.or(spec.dpi);
        if let (Some(Size::Percent(_)), Some(_)) = (self.size, self.module) {
            return Err(Error::TwoModules);
        }
        for size in [self.size, self.module].into_iter().flatten() {
            spec.set_size(size)?;
        }
        spec.text = self.text.or(spec.text);
        spec.correction = self.correction.or(spec.correction);
        spec.quiet_mark = self.quiet_mark.or(spec.quiet_mark);
        Ok(spec)
    }
}
