//! The sizes of type. A size is an em in millimetres, and the other measures are shares of it.

use eanfont_build::Length;
use kurbo::Size;

/// The height of the built-in font's capitals and figures.
pub(super) const CAP_HEIGHT: f64 = 0.73;

/// How far its letters reach below the baseline.
pub(super) const DESCENT: f64 = 0.24;

/// From one baseline to the next.
pub(super) const LEADING: f64 = 1.14;

/// About 5.5 pt. Smaller letters fill in at 203 dpi.
pub(super) const LEAST_SIZE: f64 = 1.95;

/// About 7 pt, which most people read at arm's length.
pub(super) const LEGIBLE_SIZE: f64 = 2.47;

/// How much smaller than its neighbours' a long text is set before it is shortened.
pub(super) const SHRINK: f64 = 0.7;

/// The size of a name that has room: 9.5 pt on an address label, and 20 pt on a parcel's.
pub(super) fn ideal_size(label: Size) -> f64 {
    LEAST_SIZE.max(0.9 + label.area().sqrt() / 20.0)
}

pub(super) fn points(size: f64) -> f64 {
    Length::from_mm(size).points()
}
