//! Font units.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

/// A distance in font units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Units(pub i32);

impl Units {
    pub const ZERO: Self = Self(0);

    pub fn nearest(units: f64) -> Self {
        Self(units.round() as i32)
    }

    pub fn times(self, factor: f64) -> Self {
        Self::nearest(f64::from(self.0) * factor)
    }

    /// As font tables store it. A [`Grid`](super::Grid) is chosen so that every distance fits.
    pub fn word(self) -> i16 {
        i16::try_from(self.0).expect("the grid keeps distances within 16 bits")
    }
}

impl Add for Units {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Units {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Units {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Units {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<i32> for Units {
    type Output = Self;
    fn mul(self, factor: i32) -> Self {
        Self(self.0 * factor)
    }
}

impl Div<i32> for Units {
    type Output = Self;
    fn div(self, divisor: i32) -> Self {
        Self(self.0 / divisor)
    }
}
