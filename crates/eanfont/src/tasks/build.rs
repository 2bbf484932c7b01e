//! A font: building it, and the sizes at which it suits a printer.

use crate::build::{AdvisedSize, Design, Error, Face, Printer, Spec};

/// How to [`build`](crate::build()). The default gives the regular face, as TrueType.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BuildOptions {
    /// Whether the files are WOFF2, for the web.
    pub woff2: bool,
    /// Whether to build the bold and italic faces too.
    pub all_faces: bool,
    /// Whether to build a font that no scanner reads at its own point size. A stored spec needs
    /// this, since its documents may set the font larger.
    pub any_size: bool,
}

/// A font family.
#[derive(Clone, Debug)]
pub struct Built {
    /// Its name, its point size, its report and its warnings.
    pub design: Design,
    /// Its files, with the regular face first.
    pub faces: Vec<FaceFile>,
}

/// One face of a family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FaceFile {
    /// Which face it is.
    pub face: Face,
    /// The file's usual name.
    pub name: String,
    /// The file.
    pub bytes: Vec<u8>,
}

/// A shipped font, or one made to order.
///
/// ```
/// use eanfont::BuildOptions;
/// use eanfont::build::{Preset, Spec};
///
/// let mut spec = Spec::from(Preset::Classic);
/// assert_eq!(eanfont::build(&spec, BuildOptions::default())?.faces[0].name, "EAN13.ttf");
///
/// // No scanner reads bars this short.
/// spec.height = Some("3mm".parse()?);
/// assert!(eanfont::build(&spec, BuildOptions::default()).is_err());
/// # Ok::<(), eanfont::build::Error>(())
/// ```
pub fn build(spec: &Spec, options: BuildOptions) -> Result<Built, Error> {
    let design = Design::new(spec)?;
    if !options.any_size {
        design.check_readable(&spec.preset.sample().symbol)?;
    }
    let file = |&face: &Face| {
        let (ending, bytes) = match options.woff2 {
            true => ("woff2", design.woff2(face)),
            false => ("ttf", design.ttf(face)),
        };
        FaceFile { face, name: format!("{}.{ending}", design.file_stem(face)), bytes }
    };
    let faces = if options.all_faces { Face::ALL } else { &[Face::Regular] };
    let faces = faces.iter().map(file).collect();
    Ok(Built { design, faces })
}

/// The point sizes at which `font` prints best on a printer of `dpi`, from the smallest.
///
/// ```
/// use eanfont::build::Preset;
///
/// assert_eq!(eanfont::sizes(&Preset::Ean.into(), 300)?[0].points, 103.0);
/// # Ok::<(), eanfont::build::Error>(())
/// ```
pub fn sizes(font: &Design, dpi: u16) -> Result<Vec<AdvisedSize>, Error> {
    Ok(font.sizes_for(Printer::new(dpi)?))
}
