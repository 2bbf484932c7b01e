//! Why a file or a page cannot be checked.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::limits::{DEPTH, FILE_BYTES, MEMORY, ORDER_BYTES, PAGES, PIXELS, RESOLUTIONS, SIDE};

/// A refusal. It displays as its cause and remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs, reason = "each variant's words explain it")]
pub enum Error {
    #[error("it is not a PDF, a PNG or a JPEG; save or print it as a PDF first")]
    UnknownFormat,
    #[error("it is damaged or cut short; save or download it again")]
    Damaged,
    #[error("it needs a password; save a copy without one")]
    Encrypted,
    #[error("it is larger than {} MiB; split it", FILE_BYTES >> 20)]
    FileTooLarge,
    #[error("it has more than {PAGES} pages; split it")]
    TooManyPages,
    #[error(
        "it has more than {} million pixels, or {SIDE} along a side; use a lower resolution or a \
         smaller page",
        PIXELS / 1_000_000
    )]
    TooManyPixels,
    #[error(
        "it has too much to draw: more than {} MiB of orders, {} MiB of shapes and pictures, or \
         hundreds of layers; check a PNG of it",
        ORDER_BYTES >> 20,
        MEMORY >> 20
    )]
    TooComplex,
    #[error(
        "its parts lie more than {DEPTH} deep in one another, or draw themselves; check a PNG of it"
    )]
    TooDeep,
    #[error("the resolution must be from {} to {} dpi", RESOLUTIONS.start(), RESOLUTIONS.end())]
    Resolution,
    #[error("the pixels must fill one or more whole rows")]
    NotRectangular,
    #[error("the document has no such page")]
    NoSuchPage,
}

impl Error {
    /// A name for programs, such as `encrypted`. It stays the same in every release.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}

/// `None` if a library panics over what it was given.
pub(crate) fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}
