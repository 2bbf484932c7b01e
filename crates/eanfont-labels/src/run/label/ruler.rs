//! Measures and fits text, shaping each word once.

use std::cell::RefCell;
use std::collections::HashMap;

use super::shorten::{Lines, NameTree};
use super::type_size::{LEAST_SIZE, SHRINK, points};
use crate::{Fonts, Weight};

/// A list's words repeat, but its codes do not, and must not fill the memory.
const MOST_REMEMBERED: usize = 20_000;

pub(crate) struct Ruler<'a> {
    fonts: &'a Fonts,
    /// The widths of regular words, and of bold ones.
    words: [RefCell<HashMap<Box<str>, f64>>; 2],
}

/// A text on its lines.
pub(super) struct Fitted {
    pub lines: Vec<String>,
    pub size: f64,
    /// What is left of a text that does not fit whole.
    pub shortened: Option<String>,
}

/// Room for a text: so many lines of a width in millimetres, at a size that may shrink a little.
#[derive(Clone, Copy)]
pub(super) struct TextRoom {
    pub lines: usize,
    pub width: f64,
    pub size: f64,
    pub weight: Weight,
}

impl<'a> Ruler<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        Self { fonts, words: Default::default() }
    }

    /// The width of `text` in ems.
    pub fn width(&self, text: &str, weight: Weight) -> f64 {
        let mut words = self.words[usize::from(weight == Weight::Bold)].borrow_mut();
        if words.len() > MOST_REMEMBERED {
            words.clear();
        }
        let mut width = |word: &str| {
            words.get(word).copied().unwrap_or_else(|| {
                let width = self.fonts.shape(word, weight).width(points(1.0));
                *words.entry(word.into()).or_insert(width)
            })
        };
        text.split_inclusive(' ').map(&mut width).sum()
    }

    /// Sets `text` smaller if it must, and shortens it if that is not enough.
    pub(super) fn fit<'t, 'n: 't>(
        &self,
        text: &str,
        room: TextRoom,
        others: impl FnOnce() -> &'t NameTree<'n>,
    ) -> Fitted {
        let measure = |text: &str| self.width(text, room.weight);
        let at =
            |size: f64| Lines { count: room.lines, width: room.width / size, measure: &measure };
        let least = (room.size * SHRINK).max(LEAST_SIZE).min(room.size);
        let sizes = (0..=4).map(|step| room.size + (least - room.size) * f64::from(step) / 4.0);
        let whole = |size| Some(Fitted { lines: at(size).wrap(text)?, size, shortened: None });
        sizes.into_iter().find_map(whole).unwrap_or_else(|| {
            let short = at(least).shorten(text, others());
            let lines = at(least).wrap(&short).filter(|_| !short.is_empty()).unwrap_or_default();
            Fitted { lines, size: least, shortened: Some(short) }
        })
    }
}
