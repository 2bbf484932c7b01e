//! The one route from bytes to text: chardetng detects the encoding, and encoding_rs_io decodes it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::io::{self, BufRead, BufReader, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::Source;
use crate::limits::LINE;
use crate::{Error, Options};

/// The detector is slow, and this many bytes of lines with accents tell it enough.
const SAMPLE: usize = 1 << 15;

/// The text of a small file. `locale` is the user's, such as `fr-FR`, or empty.
///
/// ```
/// assert_eq!(eanfont_list::decode(b"Mas\xb3o, 7,99 z\xb3", ""), "Masło, 7,99 zł");
/// ```
pub fn decode(bytes: &[u8], locale: &str) -> String {
    detect(bytes, locale).decode(bytes).0.into_owned()
}

/// A stream as UTF-8. Its encoding is detected from the bytes that are at hand, so that a line which
/// someone types is answered at once.
pub fn decoded<R: BufRead>(mut bytes: R, locale: &str) -> io::Result<impl Read + use<R>> {
    let encoding = detect(bytes.fill_buf()?, locale);
    let mut builder = DecodeReaderBytesBuilder::new();
    Ok(builder.encoding(Some(encoding)).bom_override(true).build(bytes))
}

fn detect(sample: &[u8], locale: &str) -> &'static Encoding {
    // The detector would say the same, but slowly. A sample may be cut off inside a letter.
    match str::from_utf8(sample) {
        Ok(_) => return UTF_8,
        Err(end) if end.error_len().is_none() && !sample[..end.valid_up_to()].is_ascii() => {
            return UTF_8;
        }
        Err(_) => {}
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The detector is made for prose, and would take the £ of every price for a Polish Ł. So it gets
    // each word once, and no sign that stands alone. No encoding has a byte below `@` in a letter.
    let words = BTreeSet::from_iter(sample.split(|&byte| byte < b'@'));
    for word in words.into_iter().filter(|word| !matches!(word, [_] | [0xa0, _])) {
        detector.feed(&[b" ", word, b" "].concat(), false);
    }
    detector.guess(country(locale).as_ref().map(String::as_bytes), Utf8Detection::Deny)
}

/// A locale's country as its internet domain, which is how the detector takes a hint. Computers all
/// over the world are set to English, so that gives none.
fn country(locale: &str) -> Option<String> {
    let mut parts = locale.split(['-', '_', '.', '@']);
    parts.next().filter(|&language| language != "en")?;
    let is_country =
        |part: &&str| part.len() == 2 && part.bytes().all(|it| it.is_ascii_alphabetic());
    let country = parts.find(is_country)?.to_ascii_lowercase();
    // These countries' web pages had ISO 8859-2, but their spreadsheets write what Czech pages had.
    Some(if ["hu", "pl", "si"].contains(&&*country) { "cz".into() } else { country })
}

/// How a list's text is stored, so that it can be written again in the same way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Charset {
    pub encoding: &'static Encoding,
    pub has_bom: bool,
    /// It is not UTF-8, and neither the file nor the user has said what it is.
    pub is_guessed: bool,
}

impl Charset {
    pub fn of(source: &Source, options: &Options) -> Result<Self, Error> {
        let named = options.encoding.as_ref().map(|name| {
            Encoding::for_label_no_replacement(name.as_bytes()).ok_or(Error::UnknownEncoding)
        });
        let marked = Encoding::for_bom(&source.head(3)?).map(|(encoding, _)| encoding);
        let stated = marked.or(named.transpose()?);
        let encoding = match stated {
            Some(encoding) => encoding,
            None => detect(&sample(source.clone()).map_err(Error::Read)?, &options.locale),
        };
        let is_guessed = stated.is_none() && encoding != UTF_8;
        Ok(Self { encoding, has_bom: marked.is_some(), is_guessed })
    }

    /// The text of `source` as UTF-8. What is UTF-8 already passes untouched, which is faster.
    pub fn decoded(self, source: Source) -> impl Read {
        let encoding = Some(self.encoding).filter(|&encoding| encoding != UTF_8);
        let mut builder = DecodeReaderBytesBuilder::new();
        builder.encoding(encoding).utf8_passthru(true).strip_bom(true).build(source)
    }

    /// Whether it holds any character, and so also the one that the decoder puts for wrong bytes.
    pub fn is_unicode(self) -> bool {
        self.encoding.output_encoding() == UTF_8
    }

    /// UTF-8 `text` in this encoding, if that has all its characters.
    pub fn encode(self, text: &[u8]) -> Option<Cow<'_, [u8]>> {
        if self.encoding == UTF_8 {
            return Some(text.into());
        }
        let text = str::from_utf8(text).ok()?;
        // encoding_rs writes no UTF-16, as the web has no use for it.
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        if self.encoding == UTF_16LE {
            Some(utf16(u16::to_le_bytes))
        } else if self.encoding == UTF_16BE {
            Some(utf16(u16::to_be_bytes))
        } else {
            let (bytes, _, lacks_some) = self.encoding.encode(text);
            (!lacks_some).then_some(bytes)
        }
    }
}

/// The first lines that are not ASCII. A list's only accent may be in its last row.
fn sample(source: Source) -> io::Result<Vec<u8>> {
    let mut source = BufReader::with_capacity(4 * SAMPLE, source);
    let mut sample = Vec::new();
    while sample.len() < SAMPLE {
        let bytes = source.fill_buf()?;
        if bytes.is_empty() {
            break;
        } else if bytes.is_ascii() {
            let len = bytes.len();
            source.consume(len);
            continue;
        }
        let plain = bytes.iter().take_while(|byte| byte.is_ascii()).count();
        let line_start = memchr::memrchr(b'\n', &bytes[..plain]).map_or(0, |end| end + 1);
        source.consume(line_start);
        source.by_ref().take(LINE as u64).read_until(b'\n', &mut sample)?;
    }
    Ok(sample)
}
