//! JPEG pictures.

use exif::{In, Tag, Value};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::light::Light;
use crate::{Error, Page};

pub(super) fn read(bytes: &[u8]) -> Result<Page, Error> {
    let longest = u16::MAX.into();
    // Unless it is strict, the decoder fills a file that was cut short with grey.
    let options = DecoderOptions::default().set_strict_mode(true);
    let options = options.set_max_width(longest).set_max_height(longest);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(|_| Error::Damaged)?;
    let info = decoder.info().ok_or(Error::Damaged)?;
    super::check_size(info.width.into(), info.height.into())?;

    let is_grey = decoder.input_colorspace() == Some(ColorSpace::Luma);
    let colours = if is_grey { ColorSpace::Luma } else { ColorSpace::RGB };
    let options = options.jpeg_set_out_colorspace(colours);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    let samples = decoder.decode().map_err(|_| Error::Damaged)?;
    let mut light = Light::new(info.width.into(), info.height.into());
    if is_grey {
        light.red.pixels = samples;
    } else {
        light.extend(samples.as_chunks().0.iter().map(|&[r, g, b]| [r, g, b, 255]));
    }
    if light.red.pixels.is_empty() || light.red.pixels.len() != light.red.width * light.red.height {
        return Err(Error::Damaged);
    }
    let dpi = jfif_dpi(bytes).or_else(|| exif_dpi(info.exif_data?));
    Ok(Page { dpi, ..Page::new(light) })
}

/// The density in the JFIF segment, which comes first if there is one (ITU-T T.871, 10.1).
fn jfif_dpi(bytes: &[u8]) -> Option<[f64; 2]> {
    let [_, _, unit, x0, x1, y0, y1] = *bytes.get(6..)?.strip_prefix(b"JFIF\0")?.first_chunk()?;
    let per_inch = [None, Some(1.0), Some(2.54)].get(usize::from(unit)).copied()??;
    Some([[x0, x1], [y0, y1]].map(|dots| f64::from(u16::from_be_bytes(dots)) * per_inch))
}

/// The resolution that Exif states for the main picture.
fn exif_dpi(bytes: Vec<u8>) -> Option<[f64; 2]> {
    // Programs often leave a maker's notes broken, and the resolution whole.
    let read = exif::Reader::new().continue_on_error(true).read_raw(bytes);
    let exif = read.or_else(|error| error.distill_partial_result(drop)).ok()?;
    let value = |tag| exif.get_field(tag, In::PRIMARY).map(|field| &field.value);
    let per_inch = match value(Tag::ResolutionUnit).and_then(|unit| unit.get_uint(0)) {
        None | Some(2) => 1.0,
        Some(3) => 2.54,
        Some(_) => return None,
    };
    let dots = |tag| match value(tag)? {
        Value::Rational(dots) => Some(dots.first().filter(|it| it.denom > 0)?.to_f64() * per_inch),
        _ => None,
    };
    Some([dots(Tag::XResolution)?, dots(Tag::YResolution)?])
}
