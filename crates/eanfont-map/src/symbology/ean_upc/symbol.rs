//! A number of the family, with its add-on.

use super::{bars, spell};
use crate::symbology::encoding::{Content, Encoding};
use crate::symbology::widths::BarWidths;
use crate::{AddOn, Error, Number, Scheme, Symbology, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct EanUpc {
    pub number: Number,
    pub add_on: Option<AddOn>,
}

impl EanUpc {
    pub fn with_add_on(self, add_on: AddOn) -> Result<Self, Error> {
        let symbology = self.number.symbology();
        match self.add_on {
            _ if !symbology.takes_add_on() => Err(Error::AddOnNotAllowed { symbology }),
            Some(first) if first != add_on => {
                Err(Error::TwoAddOns { first: first.into(), second: add_on.into() })
            }
            _ => Ok(Self { add_on: Some(add_on), ..self }),
        }
    }

    /// The text of most symbols in every list, a plain EAN-13, without a call.
    #[inline(always)]
    pub fn fast_text(&self, scheme: Scheme) -> Option<Text> {
        let is_plain = self.number.symbology() == Symbology::Ean13 && self.add_on.is_none();
        (is_plain && scheme != Scheme::Sage).then(|| spell::fast_ean13(self.number.digits()))
    }
}

impl Encoding for EanUpc {
    fn symbology(&self) -> Symbology {
        self.number.symbology()
    }

    fn content(&self) -> Content<'_> {
        Content::Product(self.number, self.add_on)
    }

    fn text(&self, scheme: Scheme) -> Result<Text, Error> {
        spell::text(self.number, self.add_on, scheme)
    }

    fn bars(&self) -> BarWidths {
        bars::of(self.number, self.add_on)
    }
}
