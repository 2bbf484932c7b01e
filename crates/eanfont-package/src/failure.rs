//! What becomes an exception.

use eanfont::map::{self, UnknownName};

/// Why a call has no result.
#[derive(Clone, Debug)]
pub struct Failure {
    /// A name for programs, which never changes.
    pub code: &'static str,
    /// The cause and the remedy.
    pub message: String,
}

impl Failure {
    /// The code of a fault in the calling program, rather than in its data.
    pub const BAD_ARGUMENT: &str = "bad-argument";

    pub(crate) fn bad_argument(message: String) -> Self {
        Self { code: Self::BAD_ARGUMENT, message }
    }
}

impl From<map::Error> for Failure {
    fn from(error: map::Error) -> Self {
        Self { code: error.code(), message: error.to_string() }
    }
}

impl From<UnknownName> for Failure {
    fn from(error: UnknownName) -> Self {
        Self::bad_argument(error.to_string())
    }
}

#[cfg(feature = "build")]
impl From<eanfont::build::Error> for Failure {
    fn from(error: eanfont::build::Error) -> Self {
        match error {
            eanfont::build::Error::NoSuchPreset { .. } => Self::bad_argument(error.to_string()),
            _ => Self { code: error.code(), message: error.to_string() },
        }
    }
}
