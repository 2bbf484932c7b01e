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
//! assert!(design.warnings()[0].to_string().contains("shorter than GS1's"));
//!
//! let font: Vec<u8> = design.ttf(Face::Regular);
//! assert_eq!(Spec::from_font(&font)?, spec);
//! # Ok::<(), eanfont_build::Error>(())
//! ```
//!
//! Each module uses only those above it in this list, and none does any I/O:
//!
//! | Module | Holds |
//! |---|---|
//! | `length`, `error`, `face` | [`Length`], [`Error`] and [`Face`] |
//! | `geometry` | The distances that glyphs are drawn from, in font units |
//! | `glyphs`, `shaping`, `hinting` | The tools: a pen and the lettering, the language of typing's rules, and that of the programs that put edges on pixels |
//! | `symbology` | A folder for each symbology, which says with those tools what its font does |
//! | `spec` | A [`Spec`] is a [`Preset`] and the changes to it, from code or from TOML |
//! | `design` | A [`Design`] is a spec that was checked, with its names, its report and its [`Warning`]s |
//! | `size`, `tables`, `drawing` | A design at a [`Size`], as a font file, and as one symbol's [`Drawing`] |
//! | `own_font` | Whether a font file is as it was built |
//!
//! Two features are on by default. `toml` reads specs, with [`Spec::from_toml`] and
//! [`Spec::from_font`]. `woff2` gives [`Design::woff2`], and brings in a Brotli compressor.

#![forbid(unsafe_code)]

mod design;
mod drawing;
mod error;
mod face;
mod geometry;
mod glyphs;
mod hinting;
mod length;
#[cfg(feature = "toml")]
mod own_font;
mod shaping;
mod size;
mod spec;
mod symbology;
mod tables;

pub use design::{Design, Printer, Warning};
pub use drawing::{Bar, Drawing, Mark};
pub use error::Error;
pub use face::Face;
pub use length::{Length, NotALength, WholeDots};
#[cfg(feature = "toml")]
pub use own_font::is_own_font;
pub use size::{AdvisedSize, Size};
pub use spec::{Order, Preset, Sample, Spec};
pub use symbology::Limits;
