//! What a font has around its bars. Documents are laid out by these values, so none may change.

/// Lengths are modules.
#[derive(Debug, PartialEq)]
pub(crate) struct Proportions {
    /// How far the font reaches below its bars, where it shows text.
    pub descent: i32,
    /// How much of that is below the foot of the text.
    pub descender: i32,
    pub shows_text: bool,
    /// Taller bars sink below the baseline. Writer takes a character to be at least an eighth of
    /// the ascent wide, and cuts a line of narrower ones into stretches that do not meet.
    pub greatest_ascent: i32,
    /// The width of a character that is marked as wrong.
    pub error_width: i32,
    /// Whether a `>` may mark the right quiet zone.
    pub takes_quiet_mark: bool,
    /// Whether some characters' bars are corrected by a thirteenth of a module.
    pub takes_correction: bool,
}

impl Proportions {
    /// For a font whose text has letters and signs.
    pub const WITH_LETTERS: Self = Self {
        descent: 15,
        descender: 3,
        shows_text: true,
        // No character is narrower than an error. This keeps a carton's bars on the baseline.
        greatest_ascent: 70,
        // Over half a character of Code 39, so that no scanner takes it for the gap between two.
        error_width: 9,
        takes_quiet_mark: true,
        takes_correction: false,
    };
}
