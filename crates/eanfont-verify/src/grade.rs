//! The letters for decodability.

/// A grade of ISO/IEC 15416. A better one compares as greater. GS1 asks for `C`.
///
/// `A` is from a decodability of 0.62, `B` from 0.50, `C` from 0.37 and `D` from 0.25.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::Display)]
#[allow(missing_docs, reason = "the enum's text gives each one's range")]
pub enum Grade {
    F,
    D,
    C,
    B,
    A,
}

impl Grade {
    pub(crate) fn of(decodability: f64) -> Self {
        let grades = [(Self::A, 0.62), (Self::B, 0.50), (Self::C, 0.37), (Self::D, 0.25)];
        // Whole dots often give exactly a half, and arithmetic must not push that below.
        let reached = grades.into_iter().find(|(_, least)| decodability >= least - 1e-6);
        reached.map_or(Self::F, |(grade, _)| grade)
    }
}
