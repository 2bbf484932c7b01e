//! Code 128 (ISO/IEC 15417), which carries GS1-128 too. It has two fonts: one draws mapped text,
//! and the other encodes what is typed between stars.

pub(super) mod hints;
pub(super) mod pieces;
mod placement;
pub(super) mod symbol;
pub(super) mod typing;

use eanfont_map::symbology::code128::{START_B, STOP};

use self::pieces::Piece;
use super::{Limits, OpenEnded};
use crate::geometry::Proportions;

pub(super) const LIMITS: Limits = Limits::GENERAL_USE;

/// A character of mapped text can mean three things, so the font cannot show it beneath the bars.
pub(super) const MAPPED: Proportions = Proportions { shows_text: false, ..TYPED };

pub(super) const TYPED: Proportions = Proportions::WITH_LETTERS;

pub(super) const SYMBOL: OpenEnded = OpenEnded {
    name: "Code 128",
    ends: &[Piece::bare(START_B), Piece::bare(0), Piece::bare(STOP)],
    character: Piece::bare(0),
    holds: "character or pair of digits",
};
