//! Quarter turns, which keep whole dots whole.

use std::fmt;
use std::str::FromStr;

use kurbo::Affine;

/// How far something is turned clockwise. It parses from its degrees.
///
/// ```
/// use eanfont_labels::Turn;
///
/// assert_eq!("270".parse(), Ok(Turn::ThreeQuarters));
/// assert!("45".parse::<Turn>().is_err());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Turn {
    /// It stays upright.
    #[default]
    None = 0,
    /// Its top goes to the right.
    Quarter = 90,
    /// It stands on its head.
    Half = 180,
    /// Its top goes to the left.
    ThreeQuarters = 270,
}

/// A text is not the degrees of a [`Turn`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a turn is 90, 180 or 270 degrees, clockwise")]
pub struct NotATurn;

impl Turn {
    const ALL: [Self; 4] = [Self::None, Self::Quarter, Self::Half, Self::ThreeQuarters];

    pub(crate) fn quarters(self) -> usize {
        self as usize / 90
    }

    /// This turn and then another.
    pub(crate) fn then(self, other: Self) -> Self {
        Self::ALL[(self.quarters() + other.quarters()) % 4]
    }

    /// What a width and a height become.
    pub(crate) fn size(self, [width, height]: [f64; 2]) -> [f64; 2] {
        if matches!(self, Self::None | Self::Half) { [width, height] } else { [height, width] }
    }

    /// About the origin, with y downwards. A computed sine would not be exactly 0 or 1.
    pub(crate) fn affine(self) -> Affine {
        let (cos, sin) = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][self.quarters()];
        Affine::new([cos, sin, -sin, cos, 0.0, 0.0])
    }
}

impl FromStr for Turn {
    type Err = NotATurn;

    fn from_str(text: &str) -> Result<Self, NotATurn> {
        Self::ALL[1..].iter().copied().find(|turn| turn.to_string() == text.trim()).ok_or(NotATurn)
    }
}

impl fmt::Display for Turn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (*self as u16).fmt(f)
    }
}
