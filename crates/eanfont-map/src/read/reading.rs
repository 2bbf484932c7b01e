//! What a reader gives.

use crate::{Symbol, Warning};

/// A symbol, and what it took to read it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The symbol that the text names.
    pub symbol: Symbol,
    /// The text had no check digit.
    pub check_digit_added: bool,
    /// How many zeros came back in front.
    pub zeros_restored: usize,
    /// A number's text held more than ASCII digits and an add-on's `+`.
    pub tidied: bool,
    /// A reason to look at it again.
    pub warning: Option<Warning>,
}

impl Reading {
    #[inline(always)]
    pub(super) fn new(symbol: Symbol) -> Self {
        Self { symbol, check_digit_added: false, zeros_restored: 0, tidied: false, warning: None }
    }
}
