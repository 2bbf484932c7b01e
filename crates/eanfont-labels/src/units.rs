//! Millimetres, points and a printer's dots.

pub(crate) const MM_PER_INCH: f64 = 25.4;
pub(crate) const POINTS_PER_MM: f64 = 72.0 / MM_PER_INCH;

/// In millimetres.
pub(crate) fn one_dot(dpi: u16) -> f64 {
    MM_PER_INCH / f64::from(dpi)
}

/// The nearest whole number of dots, in millimetres.
pub(crate) fn on_a_dot(mm: f64, dpi: Option<u16>) -> f64 {
    dpi.map(one_dot).map_or(mm, |dot| (mm / dot).round() * dot)
}
