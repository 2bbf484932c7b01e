//! From a file's bytes to its pages.

#[cfg(feature = "jpeg")]
mod jpeg;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "png")]
mod png;

use std::sync::Arc;

use crate::{Error, Page, limits};

/// A PDF, or a picture of one page. Its clones share its bytes.
#[derive(Clone)]
pub struct Document {
    format: Arc<Format>,
    dpi: Option<u16>,
}

enum Format {
    #[cfg(feature = "pdf")]
    Pdf(pdf::Pdf),
    #[cfg(any(feature = "jpeg", feature = "png"))]
    Picture(Vec<u8>, fn(&[u8]) -> Result<Page, Error>),
}

impl Document {
    /// Opens a file, whose format is told by its bytes. Its pages are read when they are asked for.
    pub fn open(bytes: Vec<u8>) -> Result<Self, Error> {
        let format = Arc::new(match bytes {
            _ if bytes.len() > limits::FILE_BYTES => return Err(Error::FileTooLarge),
            #[cfg(feature = "png")]
            _ if bytes.starts_with(b"\x89PNG") => Format::Picture(bytes, png::read),
            #[cfg(feature = "jpeg")]
            _ if bytes.starts_with(b"\xff\xd8\xff") => Format::Picture(bytes, jpeg::read),
            #[cfg(feature = "pdf")]
            _ if pdf::is_one(&bytes) => Format::Pdf(pdf::Pdf::open(bytes)?),
            _ => return Err(Error::UnknownFormat),
        });
        Ok(Self { format, dpi: None })
    }

    /// Where PDFs and pictures are checked together, gives a PDF its `printer`'s resolution, and that
    /// of a `scan` to a picture that states none.
    #[must_use]
    pub fn at_resolution(self, printer: Option<u16>, scan: Option<u16>) -> Self {
        Self { dpi: if self.is_picture() { scan } else { printer }, ..self }
    }

    /// Whether it is a picture, and no PDF.
    pub fn is_picture(&self) -> bool {
        match *self.format {
            #[cfg(feature = "pdf")]
            Format::Pdf(_) => false,
            #[cfg(any(feature = "jpeg", feature = "png"))]
            Format::Picture(..) => true,
        }
    }

    /// How many pages it has, which is one or more.
    pub fn page_count(&self) -> usize {
        match &*self.format {
            #[cfg(feature = "pdf")]
            Format::Pdf(pdf) => pdf.page_count(),
            #[cfg(any(feature = "jpeg", feature = "png"))]
            Format::Picture(..) => 1,
        }
    }

    /// The page at `index`, from 0.
    ///
    /// With `dpi`, a PDF's page has the black and white dots of such a printer, and a picture has
    /// that resolution whatever it states. Without, a PDF's page has its exact shapes.
    pub fn page(&self, index: usize, dpi: Option<u16>) -> Result<Page, Error> {
        if dpi.or(self.dpi).is_some_and(|dpi| !limits::RESOLUTIONS.contains(&dpi)) {
            return Err(Error::Resolution);
        }
        match &*self.format {
            _ if index >= self.page_count() => Err(Error::NoSuchPage),
            #[cfg(feature = "pdf")]
            Format::Pdf(pdf) => pdf.page(index, dpi.or(self.dpi)),
            #[cfg(any(feature = "jpeg", feature = "png"))]
            Format::Picture(bytes, read) => {
                let page = read(bytes)?;
                // Cameras and screenshots state 72 to 144 dpi whatever they show.
                let stated = page.dpi.filter(|dpi| dpi.iter().all(|&dots| dots > 145.0));
                let [given, assumed] = [dpi, self.dpi].map(|dpi| Some([dpi?.into(); 2]));
                Ok(Page { dpi: given.or(stated).or(assumed), ..page })
            }
        }
    }
}

/// Refuses a picture before its pixels take up memory.
fn check_size(width: u32, height: u32) -> Result<(), Error> {
    let fits = u64::from(width) * u64::from(height) <= limits::PIXELS as u64;
    if fits { Ok(()) } else { Err(Error::TooManyPixels) }
}
