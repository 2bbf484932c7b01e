//! Mapping, checking and reading back one number or code.

use eanfont::EncodeOptions;
use eanfont::map::symbology::code39::Spelling;
use eanfont::map::{CheckDigit, Detail, Error, Kind, Reader, Text};

use crate::{Call, Failure, Value};

/// The options of `check`, and those that `encode` has besides.
const READING: &[&str] = &[
    "kind",
    "check_digit",
    "variant",
    "full_ascii",
    "check_character",
    "domain",
    "part",
    "with_suspects",
];
const SPELLING: &[&str] = &["add_on", "scheme"];

impl Call {
    /// The text that draws a number or a code.
    pub fn encode(&self, number: &Value) -> Result<Text, Failure> {
        let spelling = eanfont::encode(number.text()?, self.encode_options()?);
        Ok(spelling.map_err(|advice| self.language.refusal(advice))?.text)
    }

    /// The same without the 2D encoders, so nothing for a 2D symbol.
    pub fn encode_linear(&self, number: &Value) -> Result<Option<Text>, Failure> {
        let (text, options) = (number.text()?, self.encode_options()?);
        let reading = options.read(text).map_err(|advice| self.language.refusal(advice))?;
        Ok(reading.symbol.linear_text(options.scheme).transpose()?)
    }

    /// The number or the code that mapped text draws.
    pub fn decode(&self, text: &Value) -> Result<String, Failure> {
        Ok(eanfont::decode(text.text()?)?.to_string())
    }

    /// What a number or a code is, as a JSON object.
    #[cfg(feature = "json")]
    pub fn check(&self, number: &Value) -> Result<String, Failure> {
        self.only(&[READING])?;
        let reading = eanfont::check(number.text()?, self.reader(Kind::Auto)?);
        let record = eanfont::record(&reading.map_err(|advice| self.language.refusal(advice))?);
        let named =
            record.into_iter().map(|(name, value)| (self.language.name(&name).into_owned(), value));
        Ok(serde_json::Value::from_iter(named).to_string())
    }

    fn encode_options(&self) -> Result<EncodeOptions, Failure> {
        self.only(&[READING, SPELLING])?;
        Ok(EncodeOptions {
            // Under `auto`, one in ten EAN-13s without their check digit would pass as a UPC-A.
            reader: self.reader(Kind::Ean13)?,
            add_on: self.parsed("add_on")?,
            scheme: self.parsed("scheme")?.unwrap_or_default(),
        })
    }

    fn reader(&self, usual: Kind) -> Result<Reader, Failure> {
        let kind = self.parsed("kind")?.unwrap_or(usual);
        let check_digit = self.parsed::<CheckDigit>("check_digit")?;
        let variant = self.amount("variant", |it| it.parse().map_err(|_| Error::Variant))?;
        let full_ascii = self.switch("full_ascii")?;
        let check_character = self.is_on("check_character")?;
        let domain = self.parsed("domain")?;
        let part = self.is_on("part")?;
        for (name, is_given, detail) in [
            ("check_digit", check_digit.is_some(), Detail::CheckDigit),
            ("variant", variant.is_some(), Detail::Variant),
            ("full_ascii", full_ascii.is_some(), Detail::Code39),
            ("check_character", check_character, Detail::Code39),
            ("domain", domain.is_some(), Detail::Domain),
            ("part", part, Detail::Part),
        ] {
            if is_given && !kind.takes(detail) {
                let (name, kind) =
                    (self.language.name(name), self.language.choice("kind", kind.name()));
                let message =
                    format!("{name} does not go with {kind}; leave it out, or change the kind");
                return Err(Failure::bad_argument(message));
            }
        }
        let reader = Reader::new(kind).check_digit(check_digit).domain(domain).part(part);
        let reader = reader.code39(Spelling { full_ascii, check_character });
        let reader = reader.with_suspects(self.is_on("with_suspects")?);
        Ok(variant.map_or(Ok(reader), |variant| reader.issn_variant(variant))?)
    }
}
