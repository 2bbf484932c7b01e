//! A test print, to find the size that a printer prints well.

use crate::build::{Preset, Spec};
use crate::labels::{PrintedProof, Proof, ProofError, Stock};

/// A PDF with one font's symbol at several modules and reductions, to be printed and scanned.
///
/// `font` is the file of a font that eanfont built; without one, Eanfont EAN is tried. With a
/// printer's `dpi`, only whole dots are tried. Without a `stock`, all stand on one page.
///
/// ```
/// let proof = eanfont::proof(None, Some(203), None)?;
/// assert_eq!(proof.samples[0].module.to_string(), "0.25 mm");
/// # Ok::<(), eanfont::labels::ProofError>(())
/// ```
pub fn proof(
    font: Option<Vec<u8>>,
    dpi: Option<u16>,
    stock: Option<Stock>,
) -> Result<PrintedProof, ProofError> {
    let spec = font.as_deref().map_or(Ok(Preset::Ean.into()), Spec::from_font)?;
    Proof { font: spec, file: font, dpi, stock }.print()
}
