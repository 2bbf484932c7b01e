//! Numbers that are typed as their symbol carries them.

use super::rule::{self, Checked};
use crate::{CheckDigit, Digit, Digits, Error, Form, Number, Symbology};

#[inline]
pub(super) fn gtin(
    digits: &Digits,
    symbology: Symbology,
    said: Option<CheckDigit>,
) -> Result<Checked, Error> {
    let full = symbology.digits().ok_or(Error::OtherContent { symbology })?;
    rule::apply(
        (symbology.into(), full, digits.len()),
        said,
        || Digits::resized(digits, full - 1).map(|body| Number::complete(symbology, body)),
        || Digits::resized(digits, full).map(|whole| Number::verify(symbology, &whole)),
    )
}

pub(super) fn upce(digits: &Digits, said: Option<CheckDigit>) -> Result<Checked, Error> {
    let as_typed = || gtin(digits, Symbology::UpcE, said);
    match (digits.len(), said) {
        (6, Some(CheckDigit::Add)) => {
            gtin(&Digits::join(&[&[Digit::ZERO], digits]), Symbology::UpcE, said)
        }
        (..=8, _) => as_typed(),
        // Catalogues store a UPC-E as the UPC-A that it stands for.
        _ => match gtin(digits, Symbology::UpcA, said) {
            Ok(long) => {
                let number = long.number.carried_by(Symbology::UpcE);
                Ok(Checked { number: number.ok_or(Error::NoForm { form: Form::UpcE })?, ..long })
            }
            // Eleven digits may be such a UPC-A that has dropped one.
            Err(error @ (Error::Ambiguous(_) | Error::Length { found: 11, .. })) => Err(error),
            Err(Error::Length { .. }) => as_typed(),
            Err(error) => as_typed().map_err(|_| error),
        },
    }
}
