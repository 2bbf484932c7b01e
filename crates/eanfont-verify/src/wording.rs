//! The words for every problem and warning.

use std::fmt::{self, Display};

use crate::{Cause, Fault, Problem, Warning};

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}. Likely cause: {}. {}", self.fault, self.cause, self.cause.remedy())
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooSmall { module_mm, least_mm } => write!(
                f,
                "the module (narrowest bar) is {module_mm:.3} mm, and GS1's least is {least_mm:.3}"
            ),
            Self::TooLarge { module_mm, most_mm } => write!(
                f,
                "the module (narrowest bar) is {module_mm:.3} mm, and GS1's most is {most_mm:.3}"
            ),
            Self::QuietZone { side, modules, least } => write!(
                f,
                "the {side} quiet zone (blank margin) is {modules:.1} modules, and needs {least}"
            ),
            Self::AddOnGap { modules, least, most } => write!(
                f,
                "the add-on is {modules:.1} modules from its symbol, and must be {least} to {most}"
            ),
            Self::AddOnMissing => f.write_str("the add-on is cut off"),
            Self::LowGrade { grade } => write!(f, "the grade is {grade}, and GS1 asks for C"),
            Self::Unreadable => f.write_str("the bars do not decode"),
            Self::NoBars { text } => write!(f, "the text \"{text}\" draws no barcode"),
            Self::Data(error) => write!(f, "the bars hold data that is not allowed: {error}"),
        }
    }
}

impl Cause {
    /// What to do about it, as one or more sentences.
    pub const fn remedy(&self) -> &'static str {
        self.words().1
    }

    const fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Scaled => (
                "the page or the text was scaled",
                "Print at 100 %, not fitted to the page. Turn off Shrink to fit and character \
                 scale, and check the font size.",
            ),
            Self::TooNarrow => (
                "the cell, box or label is too narrow",
                "Widen it, turn off Wrap text, and keep borders and other text away from the bars.",
            ),
            Self::Capitals => (
                "the text was set in capitals, or a letter changed case",
                "Turn off All caps, Small caps and AutoCorrect, then paste or merge the text again.",
            ),
            Self::Spacing => (
                "the text was set with spacing",
                "Set character spacing to normal, remove spaces, and centre the text rather than \
                 justify it.",
            ),
            Self::FontMissing => (
                "the barcode font was not embedded, installed or chosen",
                "Install the font, restart the program, set the text in it, and export the PDF \
                 with its fonts.",
            ),
            Self::WrongText => (
                "the text in the barcode font is an error, a heading, a wrong number, barcode \
                 text that was changed, or typed text in a program that ignores font features",
                "Make the barcode text again and paste it with AutoFormat off, or give other text \
                 another font.",
            ),
            Self::FewDots => (
                "the bars do not fall on whole dots of the printer or pixels of the scan",
                "Choose a size that suits the printer, or scan at 600 dpi.",
            ),
            Self::Ink => (
                "the bars print too wide or too thin",
                "Turn off bold, and change the printer's darkness or the bar width reduction.",
            ),
            Self::Damaged => (
                "the bars are damaged, blurred or distorted, or are another kind of barcode",
                "Make sure that nothing covers them and that they were not resized as a picture. \
                 Scan paper at 600 dpi.",
            ),
            Self::WrongData => {
                ("the symbol was made from wrong data", "Correct the data and make it again.")
            }
        }
    }
}

impl Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.words().0)
    }
}

impl Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ShortBars { height_mm, least_mm } => write!(
                f,
                "the bars are {height_mm:.1} mm high, and should be {least_mm:.1}. Short bars are \
                 harder to scan, and a retailer may refuse them."
            ),
            Self::OnDemandOnly { module_mm, least_mm } => write!(
                f,
                "the module is {module_mm:.3} mm. GS1 allows less than {least_mm:.3} only on \
                 labels printed on demand, as by a thermal printer."
            ),
            Self::FineModule { module_mm, least_mm } => write!(
                f,
                "the module is {module_mm:.3} mm, and many scanners need {least_mm:.3}. Try yours."
            ),
        }
    }
}
