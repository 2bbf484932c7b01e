//! What gets printed.

use std::fmt;

use crate::digits::spelled;
use crate::gs1::{self, Domain, Field, Link};
use crate::symbology::two_d::TwoD;
use crate::symbology::{Encoded, Encoding, code39, code128};
use crate::{
    AddOn, BarWidths, Content, Digits, Error, Form, Kind, Modules, Number, PriceCode, Scheme,
    Symbology, Text,
};

/// [`Content`] in a [`Symbology`] that can carry it.
///
/// It displays as the text that makes it again: `9780201134476+12345`, a code or a link as it is, or
/// GS1 data with its identifiers in round brackets, or in square ones if a value holds a round one.
///
/// ```
/// use eanfont_map::{Content, Scheme, Symbol, Symbology};
///
/// let symbol = Symbol::new(Symbology::Code128, Content::Text("AB-1234"))?;
/// let text = symbol.text(Scheme::Classic)?;
/// assert_eq!(text, "ÌAB-Ç,BpÎ");
/// assert_eq!(Symbol::decode(&text)?, symbol);
/// # Ok::<(), eanfont_map::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(Encoded);

impl From<Number> for Symbol {
    #[inline]
    fn from(number: Number) -> Self {
        Self(number.into())
    }
}

impl Symbol {
    /// Exactly this content. For what people type, use a [`Reader`](crate::Reader), which refuses
    /// what they are unlikely to mean. GS1 data may be one part of a label: give the fields of all
    /// its symbols to [`gs1::check_together`].
    pub fn new(symbology: Symbology, content: Content) -> Result<Self, Error> {
        Encoded::new(symbology, content).map(Self)
    }

    /// The symbol that mapped `text` draws, in any font and scheme, or from another encoder. Space
    /// around it is ignored, and characters may stand at U+F000 and up, as old documents store them.
    pub fn decode(text: &str) -> Result<Self, Error> {
        Encoded::decode(text).map(Self)
    }

    /// A Code 39 in the spelling that its scanner expects. [`new`](Self::new) makes a plain one.
    pub(crate) fn code39(text: &str, spelling: code39::Spelling) -> Result<Self, Error> {
        code39::Code39::new(text, spelling).map(Encoded::Code39).map(Self)
    }

    /// A scanned Code 128 or GS1-128, from the values of its symbol characters: the start, the data,
    /// the check character and the stop.
    pub fn from_code128_values(values: &[u8]) -> Result<Self, Error> {
        Ok(Self(code128::decode_values(values, 1)?.into()))
    }

    /// A scanned 2D symbol, from what the scanner `sent`. It may be too long to be drawn again.
    pub fn from_2d_scan(symbology: Symbology, sent: &str) -> Result<Self, Error> {
        TwoD::scanned(symbology, sent).map(Encoded::TwoD).map(Self)
    }

    /// GS1 data as a `kind` that holds fields. A Digital Link is at GS1's domain, unless it is given
    /// one.
    pub fn of_fields(kind: Kind, fields: &[Field], domain: Option<&Domain>) -> Result<Self, Error> {
        match kind {
            Kind::DigitalLink => Self::of_link(Link::new(fields, domain)?),
            _ => Self::new(kind.symbology(), Content::Gs1(fields)),
        }
    }

    /// The QR Code of a link.
    pub fn of_link(link: Link) -> Result<Self, Error> {
        TwoD::of_link(link).map(Encoded::TwoD).map(Self)
    }

    /// Its product's number or its fields, as a `kind` that holds fields. An add-on is no part of
    /// them. A Digital Link stays as it is, but for a `domain` that is given.
    ///
    /// ```
    /// use eanfont_map::{Kind, Symbol};
    ///
    /// let link = "4006381333931".parse::<Symbol>()?.to_kind(Kind::DigitalLink, None)?;
    /// assert_eq!(link.to_string(), "https://id.gs1.org/01/04006381333931");
    /// # Ok::<(), eanfont_map::Error>(())
    /// ```
    pub fn to_kind(&self, kind: Kind, domain: Option<&Domain>) -> Result<Self, Error> {
        match (self.link().filter(|_| kind == Kind::DigitalLink).cloned(), self.content()) {
            (Some(link), _) => Self::of_link(domain.into_iter().fold(link, Link::moved_to)),
            (_, Content::Gs1(fields)) => Self::of_fields(kind, fields, domain),
            (_, Content::Product(number, _)) => {
                Self::of_fields(kind, &[Field::gtin(gs1::GTIN, number)?], domain)
            }
            (_, Content::Text(_)) => Err(Error::NoProduct),
        }
    }

    /// This symbol with an add-on, unless it takes none or already has a different one.
    pub fn with_add_on(self, add_on: AddOn) -> Result<Self, Error> {
        self.0.with_add_on(add_on).map(Self)
    }

    /// How it is drawn.
    #[inline]
    pub fn symbology(&self) -> Symbology {
        self.0.encoding().symbology()
    }

    /// What it says.
    #[inline]
    pub fn content(&self) -> Content<'_> {
        self.0.encoding().content()
    }

    /// The narrowest kind that describes it: [`Kind::Isbn`] for a book's EAN-13, [`Kind::Sscc`] for
    /// a GS1-128 with that field alone, and [`Kind::DigitalLink`] for any symbol that holds one.
    #[inline]
    pub fn kind(&self) -> Kind {
        let is_sscc = |field: &Field| field.identifier().as_str() == gs1::SSCC;
        match (self.content(), self.symbology()) {
            (Content::Product(number, _), _) => number.kind(),
            (Content::Gs1(fields), Symbology::Gs1_128) if fields.iter().all(is_sscc) => Kind::Sscc,
            _ if self.link().is_some() => Kind::DigitalLink,
            (_, symbology) => symbology.into(),
        }
    }

    /// Its number, if it is a product's own symbol.
    #[inline]
    pub fn number(&self) -> Option<Number> {
        if let Content::Product(number, _) = self.content() { Some(number) } else { None }
    }

    /// The add-on, if there is one.
    pub fn add_on(&self) -> Option<AddOn> {
        if let Content::Product(_, add_on) = self.content() { add_on } else { None }
    }

    /// The fields of GS1 data. Other content has none.
    pub fn fields(&self) -> &[Field] {
        if let Content::Gs1(fields) = self.content() { fields } else { &[] }
    }

    /// The field that says what its GS1 data is about, such as a product's number: the first that can
    /// be the key of a Digital Link.
    pub fn key(&self) -> Option<&Field> {
        gs1::key(self.fields())
    }

    /// The Digital Link that holds its fields, if one does.
    pub fn link(&self) -> Option<&Link> {
        if let Encoded::TwoD(symbol) = &self.0 { symbol.link() } else { None }
    }

    /// Its number, or the product that its GS1 data names or that its pallet holds.
    pub fn product(&self) -> Option<Number> {
        self.number().or_else(|| self.fields().iter().find_map(Field::product))
    }

    /// What a book's add-on says, if the book trade has given it a meaning.
    pub fn price_code(&self) -> Option<PriceCode> {
        PriceCode::of(self.add_on().filter(|_| self.kind() == Kind::Isbn)?)
    }

    /// What a scanner sends. GS1 data has no brackets, and U+001D where a field ends.
    pub fn data(&self) -> String {
        self.link().map_or_else(|| self.content().data(), |link| link.as_str().into())
    }

    /// What its bars are to a scanner that is told nothing of them. Such a scanner takes a Code 39's
    /// Full ASCII pairs and check character as data.
    #[must_use]
    pub fn as_scanned(&self) -> Self {
        let scanned = self.text(Scheme::Gs1).and_then(|text| Self::decode(&text));
        scanned.unwrap_or_else(|_| self.clone())
    }

    /// The line to print beneath it. GS1's identifiers stand in round brackets, and a control
    /// character shows as a space.
    pub fn readable(&self) -> String {
        self.content().readable()
    }

    /// The text that draws it, in the font of its symbology. The classic schemes lack some symbols.
    #[inline(always)]
    pub fn text(&self, scheme: Scheme) -> Result<Text, Error> {
        if let Encoded::EanUpc(symbol) = &self.0
            && let Some(text) = symbol.fast_text(scheme)
        {
            return Ok(text);
        }
        self.0.linear_text(scheme).unwrap_or_else(|two_d| two_d.text(scheme))
    }

    /// The same, but nothing for a 2D symbol. A program that calls only this is a third smaller.
    pub fn linear_text(&self, scheme: Scheme) -> Option<Result<Text, Error>> {
        self.0.linear_text(scheme).ok()
    }

    /// The widths of the bars and spaces, those of an add-on included. A 2D symbol has none, but
    /// it has the quiet zones.
    pub fn bar_widths(&self) -> BarWidths {
        self.0.encoding().bars()
    }

    /// The modules of a 2D symbol.
    pub fn modules(&self) -> Option<Modules> {
        if let Encoded::TwoD(symbol) = &self.0 { symbol.modules().ok() } else { None }
    }

    /// How many modules wide it is, with its quiet zones.
    pub fn width(&self) -> u32 {
        let side = self.modules().map_or(0, |modules| modules.side() as u32);
        side + self.bar_widths().modules_with_quiet_zones()
    }

    /// The widest module that its standard allows a symbol of this length, as GS1-128's does.
    pub fn widest_module_mm(&self) -> Option<f64> {
        self.0.encoding().widest_module_mm()
    }

    /// Refuses a module that is wider than [that](Self::widest_module_mm).
    pub fn check_width(&self, module_mm: f64) -> Result<(), Error> {
        match self.widest_module_mm() {
            Some(widest) if module_mm > widest => {
                Err(Error::TooWide { widest_module_micrometres: (widest * 1000.0) as u32 })
            }
            _ => Ok(()),
        }
    }

    /// Its [product](Self::product)'s number in another form, with any add-on after `+`. A Digital
    /// Link has all its fields, and takes no add-on.
    ///
    /// ```
    /// use eanfont_map::{Form, Kind, Reader};
    ///
    /// let symbol = Reader::new(Kind::UpcE).read("04252614")?.symbol;
    /// assert_eq!(symbol.convert(Form::UpcA)?, "042100005264");
    /// # Ok::<(), eanfont_map::Error>(())
    /// ```
    pub fn convert(&self, form: Form) -> Result<Text, Error> {
        if form == Form::DigitalLink {
            let link = self.without_add_on()?.to_kind(Kind::DigitalLink, None)?;
            return Ok(link.data().chars().collect());
        }
        let text = self.product().ok_or(Error::NoProduct)?.convert(form)?;
        if matches!(form, Form::Carton(_)) && self.add_on().is_some() {
            return Err(Error::AddOnNotAllowed { symbology: Symbology::Itf14 });
        }
        Ok(followed_by(text, self.add_on()))
    }

    /// Refuses an add-on, which would be lost where there is no place for it.
    pub fn without_add_on(&self) -> Result<&Self, Error> {
        self.add_on().map_or(Ok(self), |_| Err(Error::UnexpectedAddOn))
    }

    /// An SSCC's other reading, where its first 13 digits are an EAN-13 by themselves: that number
    /// with an add-on. One SSCC in ten has one by chance.
    pub fn as_joined_add_on(&self) -> Option<Self> {
        let value = self.fields().first().filter(|_| self.kind() == Kind::Sscc)?.value();
        // With five zeros in front, the 13 digits are an EAN-8's, which takes no add-on.
        let digits = Digits::from_ascii(value).filter(|_| !value.starts_with("00000"))?;
        let number = Number::verify(Symbology::Ean13, &digits[..13]).ok()?;
        Self::from(number).with_add_on(AddOn::new(&digits[13..]).ok()?).ok()
    }
}

fn followed_by(mut number: Text, add_on: Option<AddOn>) -> Text {
    if let Some(add_on) = add_on {
        number.push('+');
        add_on.digits().iter().for_each(|digit| number.push(digit.char()));
    }
    number
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.content() {
            Content::Product(number, add_on) => {
                followed_by(spelled(number.digits()), add_on).fmt(f)
            }
            Content::Gs1(_) if self.link().is_some() => f.pad(&self.data()),
            Content::Gs1(fields) => {
                let has_round = fields.iter().any(|field| field.value().contains(['(', ')']));
                f.pad(&gs1::bracketed(fields, if has_round { ['[', ']'] } else { ['(', ')'] }))
            }
            Content::Text(text) => f.pad(text),
        }
    }
}
