//! Captions: which font has each letter, in what order the letters stand, and how wide they are.

mod face;
mod line;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use face::Face;
use harfrust::{Script, unicode};
pub use line::Line;
pub(crate) use line::Stretch;
use unicode_bidi::ParagraphBidiInfo;

/// How heavy a caption's letters are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Weight {
    /// For names and notes.
    #[default]
    Regular,
    /// For prices. An added font is used as it is, unless a bold one was added too.
    Bold,
}

/// The fonts of captions. DejaVu Sans Condensed is built in, with Latin, Greek, Cyrillic, Hebrew
/// and Arabic. A letter that it lacks comes from the first added font that has it.
///
/// ```
/// use eanfont_labels::{Fonts, Weight};
///
/// let (fonts, text) = (Fonts::new(), "Μέλι 蜜 450 g");
/// assert_eq!(fonts.missing(text), ['蜜']);
/// assert!((14.0..20.0).contains(&fonts.shape(text, Weight::Regular).width(9.0)));
/// ```
#[derive(Clone, Debug)]
pub struct Fonts {
    /// The two built-in faces come first.
    faces: Vec<Arc<Face>>,
}

/// Why a font cannot be used for captions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FontError {
    /// The bytes are no font with outlines that a PDF can hold.
    #[error(
        "it is not a whole TrueType or OpenType font with outlines; give a .ttf, .otf or .ttc file"
    )]
    Unusable,
    /// Its maker forbids embedding it in a document.
    #[error("its licence forbids putting it in a PDF; choose another font")]
    Restricted,
}

impl Default for Fonts {
    fn default() -> Self {
        Self::new()
    }
}

impl Fonts {
    /// The built-in fonts alone.
    pub fn new() -> Self {
        let files = [dejavu::sans_condensed::regular(), dejavu::sans_condensed::bold()];
        let face = |file: &'static [u8]| Face::new(file.into(), 0).expect("DejaVu is a whole font");
        Self { faces: files.map(face).map(Arc::new).into() }
    }

    /// Adds a TrueType or OpenType font. `index` chooses a font of a collection, and is otherwise 0.
    pub fn add(&mut self, bytes: Vec<u8>, index: u32) -> Result<(), FontError> {
        let face = Face::new(bytes.into(), index)?;
        face.check()?;
        self.faces.push(Arc::new(face));
        Ok(())
    }

    /// The letters of `text` that no font has, each once.
    pub fn missing(&self, text: &str) -> Vec<char> {
        let mut missing = Vec::new();
        for letter in text.chars().filter(|letter| !letter.is_ascii() && self.lacks(*letter)) {
            if !missing.contains(&letter) {
                missing.push(letter);
            }
        }
        missing
    }

    /// Sets `text` on one line. Line breaks and tabs become spaces, and letters that are
    /// [`missing`](Self::missing) are left out.
    pub fn shape(&self, text: &str, weight: Weight) -> Line {
        let missing = self.missing(text);
        let kept = text.chars().filter(|letter| !missing.contains(letter));
        let text = String::from_iter(kept.map(|c| if self.is_blank(c) { ' ' } else { c }));

        let mut stretches = Vec::new();
        let mut is_right_to_left = false;
        let mut set = |range: Range<usize>, is_backward: bool| {
            let first = stretches.len();
            for Piece { range, face, script } in self.pieces(&text, range, weight) {
                stretches.push(Stretch::new(face, &text, range, script, is_backward));
            }
            if is_backward {
                stretches[first..].reverse();
            }
        };
        // Unicode has no right-to-left letter before the Hebrew block.
        if text.chars().all(|letter| letter < '\u{590}') {
            set(0..text.len(), false);
        } else {
            let bidi = ParagraphBidiInfo::new(&text, None);
            is_right_to_left = bidi.paragraph_level.is_rtl();
            let (levels, ranges) = bidi.visual_runs(0..text.len());
            ranges.into_iter().for_each(|range| set(range.clone(), levels[range.start].is_rtl()));
        }
        Line::new(text, stretches, is_right_to_left)
    }

    /// Splits text of one direction wherever the font or the script changes.
    fn pieces(&self, text: &str, range: Range<usize>, weight: Weight) -> Vec<Piece<'_>> {
        let mut pieces: Vec<Piece> = Vec::new();
        for (word, script) in words(text, range) {
            // Letters join and bear accents only within a font, so a word keeps to one if it can.
            let whole = self.face_for(&text[word.clone()], weight);
            for (offset, letter) in text[word.clone()].char_indices() {
                let place = word.start + offset..word.start + offset + letter.len_utf8();
                let before = pieces.last().map(|piece| piece.face).filter(|_| is_invisible(letter));
                let face = before.or(whole).or_else(|| self.face_for(&text[place.clone()], weight));
                let face = face.unwrap_or(&self.faces[0]);
                match pieces.last_mut().filter(|last| last.goes_on_in(face, script)) {
                    Some(last) => {
                        last.range.end = place.end;
                        last.script = if script == Script::COMMON { last.script } else { script };
                    }
                    None => pieces.push(Piece { range: place, face, script }),
                }
            }
        }
        pieces
    }

    /// The first font that has all these letters; one of this weight if there is any.
    fn face_for(&self, letters: &str, weight: Weight) -> Option<&Arc<Face>> {
        let has_all = |face: &&Arc<Face>| letters.chars().all(|c| face.has(c) || is_invisible(c));
        let matching = self.faces.iter().filter(|face| face.is_bold == (weight == Weight::Bold));
        matching.chain(&self.faces).find(has_all)
    }

    fn lacks(&self, letter: char) -> bool {
        !letter.is_whitespace()
            && !letter.is_control()
            && !is_invisible(letter)
            && !self.faces.iter().any(|face| face.has(letter))
    }

    fn is_blank(&self, letter: char) -> bool {
        letter.is_control()
            || matches!(letter, '\u{2028}' | '\u{2029}')
            || (letter.is_whitespace() && !self.faces[0].has(letter))
    }
}

/// Text that is shaped in one go.
struct Piece<'a> {
    range: Range<usize>,
    face: &'a Arc<Face>,
    script: Script,
}

impl Piece<'_> {
    fn goes_on_in(&self, face: &Arc<Face>, script: Script) -> bool {
        let is_shared = script == Script::COMMON || self.script == Script::COMMON;
        Arc::ptr_eq(self.face, face) && (is_shared || self.script == script)
    }
}

/// Letters of one script in a row, with their accents. Each space, figure or sign stands alone.
fn words(text: &str, range: Range<usize>) -> Vec<(Range<usize>, Script)> {
    let mut words: Vec<(Range<usize>, Script)> = Vec::new();
    for (offset, letter) in text[range.clone()].char_indices() {
        let (start, script) = (range.start + offset, unicode::script(letter.into()));
        let end = start + letter.len_utf8();
        match words.last_mut() {
            Some((word, own))
                if script == Script::INHERITED || (script == *own && script != Script::COMMON) =>
            {
                word.end = end;
            }
            _ => words.push((start..end, script)),
        }
    }
    words
}

/// Characters that steer the shaper and draw nothing: Unicode's commoner default ignorables.
fn is_invisible(letter: char) -> bool {
    matches!(letter,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180b}'..='\u{180e}' | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}'
        | '\u{e0000}'..='\u{e0fff}')
}
