//! Which fields need or exclude others (GS1 General Specifications, 4.13).

use super::field::Field;
use crate::Error;

/// Checks all the fields that mark one item, in however many symbols: each has those that it needs,
/// none excludes another, and no identifier has two values.
pub fn check_together(fields: &[Field]) -> Result<(), Error> {
    check_conflicts(fields)?;
    let is_there = |pattern| fields.iter().any(|field| field.identifier().fits(pattern));
    for identifier in fields.iter().map(Field::identifier) {
        let definition = identifier.definition();
        if !definition.needs.is_empty() && !definition.needs().any(|mut all| all.all(is_there)) {
            return Err(Error::Needs { identifier });
        }
    }
    Ok(())
}

pub(crate) fn check_conflicts(fields: &[Field]) -> Result<(), Error> {
    for field in fields {
        let identifier = field.identifier();
        for other in fields.iter().filter(|&second| second != field).map(Field::identifier) {
            if other == identifier {
                return Err(Error::Repeated { identifier });
            } else if identifier.definition().excludes.split(',').any(|pattern| other.fits(pattern))
            {
                return Err(Error::Excludes { identifier, other });
            }
        }
    }
    Ok(())
}
