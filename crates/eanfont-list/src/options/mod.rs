//! What the user has said about a list.

mod known;
mod prefix;

use std::collections::BTreeMap;

use eanfont_map::gs1::Domain;
use eanfont_map::symbology::code39;
use eanfont_map::{CheckDigit, Kind, Reader, Scheme, Syntax};

pub use self::known::{Known, keys};
pub use self::prefix::{BODY, Prefix};
use crate::{Error, Pick};

/// How to read a list. The default finds everything by itself, and takes complete numbers of any
/// retail kind.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// A workbook's sheet.
    pub sheet: Option<Pick>,
    /// The column of numbers.
    pub column: Option<Pick>,
    /// The column whose cell is a Code 128 where a row has no product number. It may be that of the
    /// numbers.
    pub else_code: Option<Pick>,
    /// A column of 2- or 5-digit add-ons, or of books' prices with their currency.
    pub add_on_column: Option<Pick>,
    /// Whether that column has only prices, so that `20` is never the issue of a magazine.
    pub add_ons_are_prices: bool,
    /// What the numbers are.
    pub kind: Kind,
    /// Whether they have their check digit.
    pub check_digit: Option<CheckDigit>,
    /// The two digits that follow an ISSN in its EAN-13.
    pub variant: Option<u8>,
    /// What the scanner of a Code 39 expects.
    pub code39: code39::Spelling,
    /// Where Digital Links lead.
    pub domain: Option<Domain>,
    /// How barcode text is spelled. A row that the scheme cannot spell is refused.
    pub scheme: Scheme,
    /// The encoding of text, such as `shift_jis`, where it is not to be detected.
    pub encoding: Option<String>,
    /// The user's language and country, such as `fr-FR`, which helps to detect the encoding.
    pub locale: String,
    /// Whether a product without a number is no fault.
    pub skip_blank: bool,
    /// Whether a row with a [`Caution`](crate::Caution) gets its barcode all the same.
    pub with_suspects: bool,
    /// Whether to look for rows that repeat an earlier product. That takes memory for each one.
    pub repeats: bool,
    /// Gives each product without a number a free in-store EAN-13 that starts with this.
    pub assign: Option<Prefix>,
    /// Text that takes the place of the number, by the row's [number](crate::Row::number).
    pub corrections: BTreeMap<u64, String>,
    /// Corrections and new numbers from earlier, when the rows may have stood elsewhere.
    pub known: Known,
    /// Those new numbers by their rows, once the list is open.
    pub(crate) assigned: BTreeMap<u64, String>,
}

impl Options {
    /// The reader of a kind that takes GS1 data as well as products' numbers. Those numbers are
    /// first read and judged as in any other list, since a 2D symbol hides damage no less than bars.
    pub(crate) fn reader_of_fields(&self) -> Option<Reader> {
        let reader = || Reader::new(self.kind).domain(self.domain);
        (self.kind.syntax() == Syntax::Gs1OrProduct).then(reader)
    }

    /// A second run must read new in-store numbers as they are.
    fn takes_new_numbers(&self) -> bool {
        self.check_digit != Some(CheckDigit::Add) && matches!(self.kind, Kind::Auto | Kind::Ean13)
    }

    pub(crate) fn reader(&self) -> Result<Reader, Error> {
        let kind = if self.reader_of_fields().is_some() { Kind::Auto } else { self.kind };
        let is_adding = self.check_digit == Some(CheckDigit::Add);
        if is_adding && kind == Kind::Auto {
            return Err(Error::Settings(eanfont_map::Error::AddNeedsKind));
        }
        if self.assign.is_some() && !self.takes_new_numbers() {
            return Err(Error::AssignAmongOthers);
        }
        // The reader's suspects are held back together with those that only the column shows.
        let reader = Reader::new(kind).check_digit(self.check_digit).with_suspects(true);
        let reader = reader.code39(self.code39);
        self.variant.map_or(Ok(reader), |it| reader.issn_variant(it).map_err(Error::Settings))
    }
}
