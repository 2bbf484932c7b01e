//! The C interface to [`eanfont`], for add-ins and other languages. `include/eanfont.h`
//! declares it, and `examples/encode.c` uses it.
//!
//! Strings are UTF-8 and end in NUL. Each function that takes a buffer returns [`EANFONT_OK`] and
//! writes its result there, or returns another status and leaves the buffer empty, so a caller
//! that ignores the status prints no bars. [`eanfont_last_message`] then says why.

#[allow(unsafe_code, reason = "it reads and writes the caller's memory")]
mod boundary;
#[allow(unsafe_code, reason = "it takes the caller's pointers")]
mod exports;
mod failure;

pub use boundary::{EANFONT_BUFFER_SIZE, EanfontCell};
pub use exports::*;
pub use failure::{
    EANFONT_AMBIGUOUS, EANFONT_BAD_ARGUMENT, EANFONT_BUFFER_TOO_SMALL, EANFONT_INTERNAL_ERROR,
    EANFONT_OK, EANFONT_REFUSED, EANFONT_WRONG_CHECK_DIGIT,
};
