//! Symbols drawn straight into pixels, sound and spoiled. `tests/verify` at the top of the
//! repository has real files from other programs.

mod damage;
mod lists;
mod sound;
mod support;
