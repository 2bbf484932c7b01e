//! A test print: one font's symbol at several modules and reductions, to be scanned.

mod labels;
mod sample;
mod sheet;

use std::sync::Arc;

use eanfont_build::Error::NotTrueType;
use eanfont_build::{Design, Face, Printer, Spec};
pub use sample::{ProofSample, SampleFont};

use crate::{Fonts, NeedsDpi, Page, Pdf, Stock, Weight, text};

/// What a test print is to try.
#[derive(Clone, Debug, Default)]
pub struct Proof {
    /// The font. Every symbol keeps its options, apart from the module and the reduction.
    pub font: Spec,
    /// That font's file, if the font itself is to be tried at each module too.
    pub file: Option<Vec<u8>>,
    /// The printer's resolution. Only whole dots are then tried.
    pub dpi: Option<u16>,
    /// The labels, with one symbol on each. Without any, all stand on one page of A4 or Letter.
    pub stock: Option<Stock>,
}

/// A finished test print.
#[derive(Clone, Debug)]
pub struct PrintedProof {
    /// The file.
    pub pdf: Vec<u8>,
    /// Its symbols, in their order.
    pub samples: Vec<ProofSample>,
    /// The font that was tried.
    pub design: Design,
    /// The printer that it is for, which may be the font's own.
    pub printer: Option<Printer>,
}

/// Why there can be no test print. It displays as the cause and the remedy.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ProofError {
    /// The font or the resolution cannot be used.
    #[error(transparent)]
    Design(#[from] eanfont_build::Error),
    /// The stock is a roll, and the printer's resolution is not known.
    #[error(transparent)]
    NeedsDpi(#[from] NeedsDpi),
    /// Not even the smallest symbol fits on a label.
    #[error("this label is too small for the smallest symbol and its caption; choose a larger one")]
    NothingFits,
}

impl Proof {
    /// Makes the test print.
    pub fn print(&self) -> Result<PrintedProof, ProofError> {
        let design = Design::new(&self.font)?;
        let dpi = self.dpi.or(self.font.dpi);
        if let Some(stock) = &self.stock {
            stock.check_dpi(dpi)?;
        }
        // Without a printer, the shipped font is worth trying as it is.
        let file = self.file.clone().or_else(|| dpi.is_none().then(|| design.ttf(Face::Regular)));
        let title = format!("Test page for {}", design.family());
        let printer = dpi.map(Printer::new).transpose()?;
        let face = file.map(|file| text::Face::new(file.into(), 0).map(Arc::new));
        let face = face.transpose().map_err(|_| NotTrueType)?;
        let sampler = sample::Sampler { font: &self.font, design: &design, face, dpi };
        let setter = Setter { fonts: Fonts::new() };
        let (pages, samples) = match &self.stock {
            Some(stock) => labels::pages(&sampler, stock, &setter)?,
            None => sheet::page(&sampler, &title, &setter)?,
        };
        if samples.is_empty() {
            return Err(ProofError::NothingFits);
        }
        let write = || {
            let mut pdf = Pdf::new(Vec::new(), &title)?;
            pages.iter().try_for_each(|page| pdf.page(page))?;
            pdf.finish()
        };
        // Memory takes any bytes, so only the font that was given can fail, as it is embedded.
        let pdf = write().map_err(|_| NotTrueType)?;
        Ok(PrintedProof { pdf, samples, design, printer })
    }
}

/// Sets the words of a test print.
struct Setter {
    fonts: Fonts,
}

impl Setter {
    fn write(&self, page: &mut Page, text: &str, size: f64, [x, baseline]: [f64; 2]) {
        page.text(&self.fonts.shape(text, Weight::Regular), size, x, baseline);
    }

    /// Joins `words` into lines no wider than `width`, unless one word is.
    fn wrapped(&self, words: &[String], size: f64, width: f64) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for word in words {
            let fits = |line: &str| self.fonts.shape(line, Weight::Regular).width(size) <= width;
            match lines.last_mut() {
                Some(line) if fits(&format!("{line} {word}")) => *line = format!("{line} {word}"),
                _ => lines.push(word.clone()),
            }
        }
        lines
    }

    /// What stands under a symbol: its size, and how to get it. Options in `shared` are left out.
    fn caption(
        &self,
        sample: &ProofSample,
        shared: &[String],
        size: f64,
        width: f64,
    ) -> Vec<String> {
        let font = match &sample.font {
            SampleFont::SetAt(points) => vec![format!("This font at {points:.1} pt")],
            SampleFont::Build(spec) => {
                spec.command().into_iter().filter(|word| !shared.contains(word)).collect()
            }
        };
        [self.wrapped(&sample.description(), size, width), self.wrapped(&font, size, width)]
            .concat()
    }
}
