//! PNG pictures.

use std::io::Cursor;

use png::{Decoder, Transformations, Unit};

use crate::light::Light;
use crate::{Error, Page};

pub(super) fn read(bytes: &[u8]) -> Result<Page, Error> {
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info().map_err(|_| Error::Damaged)?.size();
    super::check_size(width, height)?;
    let mut reader = decoder.read_info().map_err(|_| Error::Damaged)?;
    let stated = reader.info().pixel_dims.filter(|size| size.unit == Unit::Meter);
    let mut samples = vec![0; reader.output_buffer_size().ok_or(Error::TooManyPixels)?];
    let frame = reader.next_frame(&mut samples).map_err(|_| Error::Damaged)?;
    samples.truncate(frame.buffer_size());

    // What is transparent shows the paper.
    let on_paper =
        |grey: u8, alpha: u8| 255 - (u16::from(255 - grey) * u16::from(alpha) / 255) as u8;
    let mut light = Light::new(frame.width as usize, frame.height as usize);
    match frame.color_type.samples() {
        1 => light.red.pixels = samples,
        2 => light.extend(samples.as_chunks().0.iter().map(|&[grey, a]| [on_paper(grey, a); 4])),
        3 => light.extend(samples.as_chunks().0.iter().map(|&[r, g, b]| [r, g, b, 255])),
        _ => light.extend(
            samples.as_chunks().0.iter().map(|it: &[u8; 4]| it.map(|c| on_paper(c, it[3]))),
        ),
    }
    let dpi = stated.map(|size| [size.xppu, size.yppu].map(|dots| f64::from(dots) * 0.0254));
    Ok(Page { dpi, ..Page::new(light) })
}
