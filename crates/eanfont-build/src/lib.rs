//! From a spec to the bytes of a barcode font.
//!
//! ```
//! use eanfont_build::{Design, Face, Preset, Spec};
//!
//! let mut spec = Spec::from(Preset::Ean);
//! spec.family = Some("Shelf Label".into());
//! spec.size = Some(24.0);
//! spec.height = Some("12mm".parse()?);
//!
//! let design = Design::new(&spec)?;
//! assert_eq!(design.module().to_string(), "0.33 mm");
//! assert!(design.warnings()[0].contains("shorter than GS1's"));
//!
//! let font: Vec<u8> = design.ttf(Face::Regular);
//! assert_eq!(Spec::from_font(&font)?, spec);
//! # Ok::<(), eanfont_build::Error>(())
//! ```
//!
//! Data goes one way, and each stage is a folder of `src/`:
//!
//! 1. `spec`: a [`Spec`] is a [`Preset`] and the changes to it, from code or from TOML.
//! 2. `design`: a [`Design`] is a spec that was checked, with its lengths in font units.
//! 3. `glyphs` has the pen that draws the pieces of a character map, and the lettering.
//! 4. `shaping` has the rules that turn what is typed into those pieces, or into a visible error.
//! 5. `hinting` has the programs that put the bars' edges on pixels.
//! 6. `tables` writes all that as a font, one file for each table.
//!
//! What stages 2 to 5 need to know of one symbology is in its folder of `symbology`. The crate does
//! no I/O.
//!
//! Two features are on by default. `toml` reads specs, with [`Spec::from_toml`] and
//! [`Spec::from_font`]. `woff2` gives [`Design::woff2`], and brings in a Brotli compressor.

#![forbid(unsafe_code)]

mod design;
mod drawing;
mod error;
mod face;
mod glyphs;
mod hinting;
#[cfg(feature = "toml")]
mod own_font;
mod shaping;
mod spec;
mod symbology;
mod tables;

pub use design::{AdvisedSize, Design, Printer, Warning, WholeDots};
pub use drawing::{Bar, Drawing, Mark, Segment};
pub use error::Error;
pub use face::Face;
#[cfg(feature = "toml")]
pub use own_font::is_own_font;
pub use spec::{Length, Preset, Spec, parse_points};
pub use symbology::Limits;
