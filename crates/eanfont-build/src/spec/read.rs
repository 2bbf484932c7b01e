//! Reads a spec from its file, or from the font that carries it.

use serde::{Deserialize, Deserializer, de};
use skrifa::raw::tables::compute_checksum;
use skrifa::{FontRef, MetadataProvider};

use super::file::{SPEC_ID, VERSION};
use super::{Preset, Spec};
use crate::{Error, Length};

/// What the words of an undamaged font add up to.
const WHOLE_FONT_CHECKSUM: u32 = 0xb1b0_afba;

/// Read first, so that a newer file is named as such and not by its unknown keys.
#[derive(Deserialize)]
struct Header {
    version: Option<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Version1 {
    #[serde(rename = "version")]
    _version: i64,
    #[serde(default, deserialize_with = "preset")]
    preset: Preset,
    family: Option<String>,
    size: Option<f64>,
    module: Option<Length>,
    height: Option<Length>,
    reduction: Option<Length>,
    dpi: Option<u16>,
    text: Option<bool>,
    correction: Option<bool>,
    quiet_mark: Option<bool>,
}

fn preset<'de, D: Deserializer<'de>>(value: D) -> Result<Preset, D::Error> {
    String::deserialize(value)?.parse().map_err(de::Error::custom)
}

fn parse<T: de::DeserializeOwned>(text: &str) -> Result<T, Error> {
    toml::from_str(text).map_err(|error| {
        let before = &text.as_bytes()[..error.span().map_or(0, |span| span.start).min(text.len())];
        let line = before.iter().filter(|&&byte| byte == b'\n').count() + 1;
        let message = explained(error.message().trim(), text.lines().nth(line - 1).unwrap_or(""));
        Error::SpecFile { line, message }
    })
}

/// The parser's `message` about `line`, in a user's words.
fn explained(message: &str, line: &str) -> String {
    // What word processors put in, and is hard to see.
    let slip = if line.contains('\u{a0}') {
        "; the line has a no-break space, so type its spaces again"
    } else if line.contains(['“', '”', '„', '‘', '’']) {
        "; the line has curly quotes, so use straight ones"
    } else {
        ""
    };
    let message = message
        .replace("expected i64", "expected a whole number, without quotes")
        .replace("expected u16", "expected a resolution such as 203, without quotes")
        .replace("expected f64", "expected a number of points, without quotes")
        .replace("expected a boolean", "expected true or false, without quotes")
        .replace(", expected literal string", ", as in \"ean\" or \"12mm\"");
    message + slip
}

impl Spec {
    /// Reads a spec file.
    ///
    /// ```
    /// use eanfont_build::{Preset, Spec};
    ///
    /// let spec = Spec::from_toml("version = 1\npreset = 'upc'\nheight = '0.5in'")?;
    /// assert_eq!((spec.preset, spec.height), (Preset::Upc, Some("12.7".parse()?)));
    /// # Ok::<(), eanfont_build::Error>(())
    /// ```
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        // TOML allows no lone carriage return, so none is lost as a line end.
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        match parse::<Header>(&text)?.version {
            Some(VERSION) => {}
            Some(found) => return Err(Error::SpecVersion { found, newest: VERSION }),
            None => return Err(Error::NoSpecVersion { newest: VERSION }),
        }
        let file: Version1 = parse(&text)?;
        Ok(Self {
            preset: file.preset,
            family: file.family,
            size: file.size,
            module: file.module,
            height: file.height,
            reduction: file.reduction,
            dpi: file.dpi,
            text: file.text,
            correction: file.correction,
            quiet_mark: file.quiet_mark,
        })
    }

    /// The spec from which a TrueType font was built.
    pub fn from_font(bytes: &[u8]) -> Result<Self, Error> {
        let font = FontRef::new(bytes).map_err(|_| Error::NotTrueType)?;
        let text = font.localized_strings(SPEC_ID).english_or_first().map(|s| s.to_string());
        if compute_checksum(bytes) != WHOLE_FONT_CHECKSUM {
            return Err(Error::NotTrueType);
        }
        let text = text.filter(|text| text.starts_with("version = "));
        Self::from_toml(&text.ok_or(Error::ForeignFont)?)
    }
}
