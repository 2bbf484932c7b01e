//! One module for each symbology: what it can carry, its character map and its bars.
//!
//! The mapper writes with these maps, the font builder draws from them, and the verifier reads by
//! their bars. Users' documents hold their characters, so no entry may ever change.

pub mod code128;
pub mod code39;
pub mod data_matrix;
pub mod ean_upc;
mod encoding;
pub mod itf;
mod mapped;
pub mod qr;
pub mod two_d;
mod widths;

use self::code39::Code39;
use self::code128::{Code128, Gs1_128};
use self::ean_upc::EanUpc;
pub(crate) use self::encoding::Encoding;
pub use self::encoding::{Content, LONGEST_CODE};
use self::itf::Itf;
use self::mapped::Mapped;
use self::two_d::TwoD;
pub use self::widths::BarWidths;
use crate::{AddOn, Error, Number, Scheme, Symbology, Text};

/// Content that a symbology has accepted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Encoded {
    EanUpc(EanUpc),
    Itf(Itf),
    Code128(Code128),
    Gs1_128(Gs1_128),
    Code39(Code39),
    TwoD(TwoD),
}

impl Encoded {
    pub fn new(symbology: Symbology, content: Content) -> Result<Self, Error> {
        let other = Err(Error::OtherContent { symbology });
        match (symbology, content) {
            (_, Content::Product(number, add_on)) if number.symbology() == symbology => {
                add_on.map_or(Ok(number.into()), |add_on| Self::from(number).with_add_on(add_on))
            }
            (Symbology::Ean13 | Symbology::Ean8 | Symbology::UpcA | Symbology::UpcE, _) => other,
            (Symbology::Itf14, _) => other,
            (Symbology::Code128, Content::Text(text)) => Code128::new(text).map(Self::Code128),
            (Symbology::Gs1_128, Content::Gs1(fields)) => Gs1_128::new(fields).map(Self::Gs1_128),
            (Symbology::Code39, Content::Text(text)) => {
                Code39::new(text, code39::Spelling::PLAIN).map(Self::Code39)
            }
            (Symbology::Itf, Content::Text(text)) => Itf::new(text).map(Self::Itf),
            (Symbology::Code128 | Symbology::Gs1_128 | Symbology::Code39 | Symbology::Itf, _) => {
                other
            }
            (Symbology::QrCode | Symbology::DataMatrix | Symbology::Gs1DataMatrix, _) => {
                TwoD::new(symbology, content).map(Self::TwoD)
            }
        }
    }

    /// Each map was made to be told from the first, which is EAN's, so that is asked last.
    pub fn decode(text: &str) -> Result<Self, Error> {
        let text = Mapped::new(text)?;
        let decoded = Symbology::ALL.iter().rev().find_map(|symbology| match symbology {
            Symbology::Ean13 | Symbology::Ean8 | Symbology::UpcA | Symbology::UpcE => None,
            Symbology::Itf14 | Symbology::Itf => {
                itf::is_in(&text).then(|| itf::decode(&text).map(Self::Itf))
            }
            Symbology::Code128 | Symbology::Gs1_128 => {
                code128::is_in(&text).then(|| code128::decode_text(&text).map(Self::from))
            }
            Symbology::Code39 => {
                code39::is_in(&text).then(|| code39::decode(&text).map(Self::Code39))
            }
            Symbology::QrCode | Symbology::DataMatrix | Symbology::Gs1DataMatrix => {
                two_d::is_in(&text).then(|| two_d::decode(&text).map(Self::TwoD))
            }
        });
        // The first map has the words for text that is in none.
        decoded.unwrap_or_else(|| ean_upc::decode(&text).map(Self::EanUpc))
    }

    pub fn encoding(&self) -> &dyn Encoding {
        match self {
            Self::EanUpc(it) => it,
            Self::Itf(it) => it,
            Self::Code128(it) => it,
            Self::Gs1_128(it) => it,
            Self::Code39(it) => it,
            Self::TwoD(it) => it,
        }
    }

    /// A 2D symbol is handed back, for a caller that wants its encoder.
    pub fn linear_text(&self, scheme: Scheme) -> Result<Result<Text, Error>, &TwoD> {
        match self {
            Self::EanUpc(it) => Ok(it.text(scheme)),
            Self::Itf(it) => Ok(it.text(scheme)),
            Self::Code128(it) => Ok(it.text(scheme)),
            Self::Gs1_128(it) => Ok(it.text(scheme)),
            Self::Code39(it) => Ok(it.text(scheme)),
            Self::TwoD(it) => Err(it),
        }
    }

    pub fn with_add_on(self, add_on: AddOn) -> Result<Self, Error> {
        match self {
            Self::EanUpc(it) => it.with_add_on(add_on).map(Self::EanUpc),
            other => Err(Error::AddOnNotAllowed { symbology: other.encoding().symbology() }),
        }
    }
}

impl From<Number> for Encoded {
    #[inline]
    fn from(number: Number) -> Self {
        if number.symbology() == Symbology::Itf14 {
            Self::Itf(Itf::Carton(number))
        } else {
            Self::EanUpc(EanUpc { number, add_on: None })
        }
    }
}

impl From<code128::Decoded> for Encoded {
    fn from(decoded: code128::Decoded) -> Self {
        match decoded {
            code128::Decoded::Text(it) => Self::Code128(it),
            code128::Decoded::Gs1(it) => Self::Gs1_128(it),
        }
    }
}
