//! A product list as pictures.

use std::io::{Read, Seek};

use crate::labels::{Album, Artist, Artwork, PictureFormat};
use crate::list::{Error, List, Options, Progress};

/// The pictures of a list: one for each symbol, named after it. `progress` hears now and then how
/// far the list is read.
///
/// ```
/// use eanfont::labels::{Artwork, PictureFormat};
///
/// let list = std::io::Cursor::new("Name;EAN\nPen;4006381333931\nInk;4006381333932\n");
/// let album = eanfont::draw_list(list, &Default::default(), Artwork::default(), PictureFormat::Png, |_| {})?;
/// assert_eq!(Vec::from_iter(album.names()), ["4006381333931.png"]);
///
/// let mut files = Vec::new();
/// let report = album.save(|_, bytes| std::io::Write::write_all(&mut files, bytes))?;
/// assert_eq!((report.saved, report.summary.refused()), (1, 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn draw_list(
    list: impl Read + Seek + 'static,
    options: &Options,
    artwork: Artwork,
    format: PictureFormat,
    progress: impl FnMut(Progress) + 'static,
) -> Result<Album, Error> {
    let mut list = List::open_with_progress(list, options, progress)?;
    Album::read(&mut list, options, Artist::new(artwork, format))
}
