//! The words for every problem and warning.

use std::fmt::{self, Display};

use crate::{Cause, Fault, Problem, Unchecked, Warning};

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
                "the module (narrowest bar) is {module_mm:.3} mm, and the least is {least_mm:.3}"
            ),
            Self::TooLarge { module_mm, most_mm } => write!(
                f,
                "the module (narrowest bar) is {module_mm:.3} mm, and GS1's most is {most_mm:.3}"
            ),
            Self::TooShort { height_mm, least_mm } => {
                write!(
                    f,
                    "the bars are {height_mm:.1} mm high, and no less than {least_mm:.1} scans"
                )
            }
            Self::Contrast { bars, ground } => write!(
                f,
                "in a scanner's red light the bars reflect {:.0} % and their ground {:.0} %; the \
                 ground needs 40 points more, and twice as much",
                100.0 * bars,
                100.0 * ground
            ),
            Self::WideRatio { ratio, least, most } => write!(
                f,
                "the wide bars are {ratio:.2} times the narrow ones, and must be {least} to {most}"
            ),
            Self::NotSquare { ratio } => {
                write!(f, "the modules are {ratio:.2} times as wide as high, and must be square")
            }
            Self::SymbolsDiffer { own, beside } => write!(
                f,
                "it names the product {own}, and the {} beside it names {beside}",
                beside.symbology()
            ),
            Self::BearerBars => f.write_str(
                "it needs bearer bars along its top and bottom, at least two modules thick",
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
            Self::NotGs1 => f.write_str(
                "it holds GS1 data as plain text, which a till refuses; it must be a GS1 \
                 DataMatrix or a Digital Link",
            ),
            Self::CheckDigit { found, right } => {
                write!(f, "the bars' check digit is {found}, and should be {right}")
            }
            Self::WrongCaption { detail, printed, listed, row } => {
                write!(
                    f,
                    "its {detail} is \"{printed}\", and row {row} of the list has \"{listed}\""
                )
            }
            Self::WrongNumerals { printed } => {
                write!(f, "the numerals beneath the bars are {printed}")
            }
            Self::NotChecked(unchecked) => unchecked.fmt(f),
        }
    }
}

impl Display for Unchecked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Size => f.write_str("its size was not checked"),
            Self::Shape => f.write_str("it was read, but its grade and margins cannot be measured"),
            Self::Kind(kind) => write!(f, "it is {kind}, which was not checked"),
            Self::Part => f.write_str("something here could not be drawn, and was not checked"),
            Self::Ends => f.write_str("it may be a part of a longer ITF, which was not checked"),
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
                "the cell, box, label or page is too narrow",
                "Widen it, turn off Wrap text, and keep borders, other text and the trim away from \
                 the bars.",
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
                "the barcode font was not embedded, installed or chosen, or is damaged",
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
                "the bars are covered, damaged or distorted, or are a rare kind of barcode",
                "Make sure that nothing covers them and that they were not resized as a picture. \
                 Scan paper at 600 dpi.",
            ),
            Self::WrongData => {
                ("the symbol was made from wrong data", "Correct the data and make it again.")
            }
            Self::TooLow => (
                "the row, box or label is too low",
                "Make it higher, and do not squash or crop the bars.",
            ),
            Self::Colour => (
                "a scanner takes red, orange, yellow and pale bars for paper, and a blue, green or \
                 dark ground for ink",
                "Print black bars on white, and let no white box behind them overprint.",
            ),
            Self::Background => (
                "the bars stand on a picture or a pattern",
                "Put a white box behind them and their margins, and do not let it overprint.",
            ),
            Self::NotToStandard => (
                "the program or font that drew it does not follow the standard",
                "Change its settings, or draw the symbol with another.",
            ),
            Self::OtherRow => (
                "the labels were made from an older list, or one column was sorted without the others",
                "Make them again from this list, or correct the list.",
            ),
            Self::Formula => (
                "a spreadsheet's formula failed",
                "Correct the number that it was given, or enable the macro or add-in that it calls.",
            ),
            Self::NoResolution => (
                "the picture does not say how large it prints",
                "Give its resolution, or check the PDF or a scan.",
            ),
            Self::Photographed => (
                "the bars are blurred, bent or seen at an angle, as in a photograph",
                "Check the PDF, or scan the label flat at 600 dpi.",
            ),
            Self::OtherKind => (
                "only EAN, UPC, ITF, Code 128, Code 39 and a sharp, ordinary QR Code or Data Matrix \
                 are measured",
                "Try it with a scanner or another verifier, and check a copy without it here.",
            ),
            Self::NotDrawn => (
                "the PDF lacks a font, or the drawing of a note or a form's field",
                "Export it with all its fonts, or print it to a new PDF, and check that.",
            ),
            Self::NoCheckDigit => (
                "an ITF other than ITF-14 has no check digit, and this one has no bearer bars",
                "Compare the file with a list of its codes.",
            ),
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
                 labels printed on demand, as by a thermal printer. If you meant it larger, the page \
                 was scaled: print at 100 %, not fitted to the page."
            ),
            Self::FineModule { module_mm, least_mm } => write!(
                f,
                "the module is {module_mm:.3} mm, and many scanners need {least_mm:.3}. Try yours."
            ),
        }
    }
}
