//! One number or code: reading it, mapping it, and its other forms.

use crate::map::{AddOn, Advice, Error, Form, Reader, Reading, Scheme, Symbol, Syntax, Text};

/// How to [`encode`]. The default takes a complete product number of any kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EncodeOptions {
    /// What the text is.
    pub reader: Reader,
    /// An add-on that the text does not have itself.
    pub add_on: Option<AddOn>,
    /// How to spell the symbol.
    pub scheme: Scheme,
}

impl EncodeOptions {
    /// The symbol that [`encode`] spells.
    pub fn read(&self, text: &str) -> Result<Reading, Advice> {
        let mut reading = read(text, self.reader)?;
        if let Some(add_on) = self.add_on {
            reading.symbol = reading.symbol.with_add_on(add_on)?;
        }
        Ok(reading)
    }
}

impl From<Reader> for EncodeOptions {
    fn from(reader: Reader) -> Self {
        Self { reader, ..Self::default() }
    }
}

/// Text for a symbol, with how that symbol was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spelling {
    /// The result.
    pub text: Text,
    /// The symbol, and any warning.
    pub reading: Reading,
}

/// The symbol that typed text names, or why there is none and what would read it.
///
/// ```
/// use eanfont::map::{Kind, Reader};
///
/// let reading = eanfont::read("ISBN 0-201-13447-0", Reader::default())?;
/// assert_eq!(reading.symbol.kind(), Kind::Isbn);
/// # Ok::<(), eanfont::map::Advice>(())
/// ```
pub fn read(text: &str, reader: Reader) -> Result<Reading, Advice> {
    reader.read(text).map_err(|error| reader.advise(error, text))
}

/// The same for someone who asks what a number is: 18 digits are taken as a pallet's.
/// [`Symbol::facts`] has the rest of the answer.
pub fn check(text: &str, reader: Reader) -> Result<Reading, Advice> {
    reader.identify(text).map_err(|error| reader.advise(error, text))
}

/// The text that draws a number or a code in its font.
///
/// ```
/// use eanfont::map::{CheckDigit, Kind, Reader};
///
/// assert_eq!(eanfont::encode("9780201134476", Reader::default())?.text, "9HSKCKB*bdeehg+");
///
/// // A number is complete unless you say otherwise.
/// let reader = Reader::new(Kind::Ean13);
/// assert!(eanfont::encode("978020113447", reader).is_err());
/// let adding = reader.check_digit(CheckDigit::Add);
/// assert_eq!(eanfont::encode("978020113447", adding)?.text, "9HSKCKB*bdeehg+");
/// # Ok::<(), eanfont::map::Advice>(())
/// ```
pub fn encode(text: &str, options: impl Into<EncodeOptions>) -> Result<Spelling, Advice> {
    let options = options.into();
    let reading = options.read(text)?;
    Ok(Spelling { text: reading.symbol.text(options.scheme)?, reading })
}

/// The symbol that mapped text draws.
///
/// ```
/// assert_eq!(eanfont::decode("9HSKCKB*bdeehg+")?.to_string(), "9780201134476");
/// # Ok::<(), eanfont::map::Error>(())
/// ```
pub fn decode(text: &str) -> Result<Symbol, Error> {
    Symbol::decode(text)
}

/// A product's number in another form. GS1 data gives the number of its product, or as a Digital
/// Link all its fields.
///
/// ```
/// use eanfont::map::{Form, Reader};
///
/// assert_eq!(eanfont::convert("0-07-042585-X", Reader::default(), Form::Ean13)?.text, "9780070425859");
/// # Ok::<(), eanfont::map::Advice>(())
/// ```
pub fn convert(text: &str, reader: Reader, form: Form) -> Result<Spelling, Advice> {
    if form == Form::DigitalLink {
        let reading = reader.read_link(text).map_err(|error| reader.advise(error, text))?;
        return Ok(Spelling { text: reading.symbol.convert(form)?, reading });
    }
    // Only the product's number is wanted, so the rest of GS1 data need not make a good label.
    let mut reading = read(text, reader.part(true))?;
    reading.warning.take_if(|_| reader.kind().syntax() == Syntax::Gs1);
    Ok(Spelling { text: reading.symbol.convert(form)?, reading })
}
