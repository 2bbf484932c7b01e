//! GS1 data and plain text.

use super::reading::Reading;
use crate::gs1::{Domain, Link};
use crate::symbology::code39::Spelling;
use crate::{Content, Error, Kind, Symbol, Symbology, Warning, gs1};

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

/// The fields in brackets or in a link, if the text is written as either.
pub(super) fn fields_or_link(
    kind: Kind,
    text: &str,
    domain: Option<&Domain>,
    is_part: bool,
) -> Option<Result<Symbol, Error>> {
    let of_fields = || {
        let fields = gs1::parse(text)?;
        let symbol = Symbol::of_fields(kind, &fields, domain)?;
        if is_part { Ok(symbol) } else { gs1::check_together(&fields).map(|()| symbol) }
    };
    let of_link = || Symbol::of_link(link(text)?)?.to_kind(kind, domain);
    let is_address = gs1::after_scheme(text.trim()).is_some();
    gs1::is_bracketed(text).then(of_fields).or_else(|| is_address.then(of_link))
}

/// A link with any space around it.
pub(super) fn link(text: &str) -> Result<Link, Error> {
    let before = text.chars().take_while(|character| character.is_whitespace()).count();
    Link::parse(text.trim()).map_err(|error| error.after(before))
}

/// Text has no check digit that would show damage, so what damage leaves is suspect. In `="…"`,
/// which is how a CSV file keeps a spreadsheet from changing a cell, it is meant as it stands.
pub(super) fn text(symbology: Symbology, text: &str, code39: Spelling) -> Result<Reading, Error> {
    const OPEN: &str = "=\"";
    let symbol = |text| match symbology {
        Symbology::Code39 => Symbol::code39(text, code39),
        _ => Symbol::new(symbology, Content::Text(text)),
    };
    if let Some(exact) = text.strip_prefix(OPEN).and_then(|rest| rest.strip_suffix('"')) {
        return symbol(exact).map(Reading::new).map_err(|error| error.after(OPEN.len()));
    }
    let symbol = symbol(text)?;
    let is_faulty = symbology.is_2d() && symbol.link().is_none() && Link::is_meant(text);
    let warning = doubt(text).or(is_faulty.then_some(Warning::FaultyLink));
    Ok(Reading { warning, ..Reading::new(symbol) })
}

fn doubt(text: &str) -> Option<Warning> {
    let is_invisible = |c: char| c.is_whitespace() || c.is_control();
    if text.starts_with(is_invisible) || text.ends_with(is_invisible) {
        Some(Warning::InvisibleEnd)
    } else if is_scientific(text) {
        Some(Warning::Scientific)
    } else {
        gs1::starts_as_data(text).then_some(Warning::NotGs1)
    }
}

/// Whether text is like `4.00638E+12`, `4E+12` or `4.00638E12`. A code may well be `1E12`.
fn is_scientific(text: &str) -> bool {
    let Some((mantissa, signed)) = text.split_once(['E', 'e']) else { return false };
    let exponent = signed.strip_prefix('+').unwrap_or(signed);
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let mut characters = whole.bytes().chain(fraction.bytes()).chain(exponent.bytes());
    (whole.len(), exponent.len()) == (1, 2)
        && (exponent != signed || whole != mantissa)
        && characters.all(|byte| byte.is_ascii_digit())
}
