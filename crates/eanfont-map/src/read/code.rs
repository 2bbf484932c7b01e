//! GS1 data and plain text.

use super::reading::Reading;
use crate::{Content, Error, Symbol, Symbology, Warning, gs1};

/// The narrowest module that GS1 allows on a carton or a pallet, in millimetres.
const LOGISTIC_MODULE_MM: f64 = 0.495;

pub(super) fn gs1(symbology: Symbology, text: &str, is_part: bool) -> Result<Reading, Error> {
    let fields = gs1::parse(text)?;
    let symbol = Symbol::new(symbology, Content::Gs1(&fields))?;
    if !is_part {
        gs1::check_together(&fields)?;
    }
    let warning = symbol.check_width(LOGISTIC_MODULE_MM).err().map(|_| Warning::TooWideForCartons);
    Ok(Reading { warning, ..Reading::new(symbol) })
}

/// Text has no check digit that would show damage, so what damage leaves is suspect. In `="…"`,
/// which is how a CSV file keeps a spreadsheet from changing a cell, it is meant as it stands.
pub(super) fn text(symbology: Symbology, text: &str) -> Result<Reading, Error> {
    const OPEN: &str = "=\"";
    if let Some(exact) = text.strip_prefix(OPEN).and_then(|rest| rest.strip_suffix('"')) {
        let symbol = Symbol::new(symbology, Content::Text(exact));
        return symbol.map(Reading::new).map_err(|error| error.after(OPEN.len()));
    }
    let symbol = Symbol::new(symbology, Content::Text(text))?;
    Ok(Reading { warning: doubt(text), ..Reading::new(symbol) })
}

fn doubt(text: &str) -> Option<Warning> {
    let is_invisible = |c: char| c.is_whitespace() || c.is_control();
    // One right field is enough, whatever follows it.
    let first_field = || text.match_indices(['(', '[']).nth(1).map_or(text, |it| &text[..it.0]);
    if text.starts_with(is_invisible) || text.ends_with(is_invisible) {
        Some(Warning::InvisibleEnd)
    } else if is_scientific(text) {
        Some(Warning::Scientific)
    } else {
        gs1::parse(first_field()).is_ok_and(|it| !it.is_empty()).then_some(Warning::NotGs1)
    }
}

fn is_scientific(text: &str) -> bool {
    let Some((mantissa, exponent)) = text.split_once("E+").or(text.split_once("e+")) else {
        return false;
    };
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let mut characters = whole.bytes().chain(fraction.bytes()).chain(exponent.bytes());
    (whole.len(), exponent.len()) == (1, 2) && characters.all(|byte| byte.is_ascii_digit())
}
