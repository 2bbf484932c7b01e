//! The letters for decodability and contrast.

/// A grade of ISO/IEC 15416. A better one compares as greater. GS1 asks for `C`.
///
/// `A` is from a decodability of 0.62, `B` from 0.50, `C` from 0.37 and `D` from 0.25. For
/// contrast they are from 0.70, 0.55, 0.40 and 0.20.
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
        Self::by([0.62, 0.50, 0.37, 0.25], decodability)
    }

    /// By the share of light that the bars and their ground reflect. Bars that reflect more than
    /// half as much as the ground fail.
    pub(crate) fn of_contrast([bars, ground]: [f64; 2]) -> Self {
        if 2.0 * bars > ground {
            Self::F
        } else {
            Self::by([0.70, 0.55, 0.40, 0.20], ground - bars)
        }
    }

    fn by(leasts: [f64; 4], value: f64) -> Self {
        let mut grades = [Self::A, Self::B, Self::C, Self::D].into_iter().zip(leasts);
        // Whole dots often give exactly a half, and arithmetic must not push that below.
        let reached = grades.find(|(_, least)| value >= least - 1e-6);
        reached.map_or(Self::F, |(grade, _)| grade)
    }
}
