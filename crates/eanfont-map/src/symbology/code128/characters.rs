//! Code 128's symbol characters: the bars of each value, and the characters that draw it.
//! Our own map has letters and digits alone, so that no line breaks in it and AutoCorrect finds no
//! quotation marks or dashes to change.

/// In sets A and B, takes the next character from the other of the two.
pub const SHIFT: u8 = 98;
/// Changes to set C.
pub const CODE_C: u8 = 99;
/// Changes to set B.
pub const CODE_B: u8 = 100;
/// Changes to set A.
pub const CODE_A: u8 = 101;
/// After the start it marks GS1 data, and later it ends a field.
pub const FNC1: u8 = 102;
/// Starts in set A.
pub const START_A: u8 = 103;
/// Starts in set B.
pub const START_B: u8 = 104;
/// Starts in set C.
pub const START_C: u8 = 105;
/// The highest value.
pub const STOP: u8 = 106;

/// The modulus of the check character.
pub const MODULUS: u8 = 103;

/// The modules that stay blank on each side.
pub const QUIET_ZONE: u8 = 10;

/// The widths of each value's three bars and three spaces, a decimal digit for each.
const PATTERNS: [u32; STOP as usize] = [
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212,
    112232, 122132, 122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131,
    311222, 321122, 321221, 312212, 322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321,
    112313, 132113, 132311, 211313, 231113, 231311, 112133, 112331, 132131, 113123, 113321, 133121,
    313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321, 331121, 312113, 312311, 332111,
    314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214, 112412, 122114,
    122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113,
    114311, 411113, 411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232,
];

/// The 32 signs of ASCII, in order.
const SIGNS: &str = r##"!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~"##;

/// A letter for each of the [`SIGNS`]. Left out are `ß`, whose capital is two letters, and
/// `àáèéêìíòóùúü`, for which Chinese Word takes another font.
const SIGN_LETTERS: [char; 32] = [
    'Ï', 'Ð', 'Ñ', 'Ò', 'Ó', 'Ô', 'Õ', 'Ö', 'Ø', 'Ù', 'Ú', 'Û', 'Ü', 'Ý', 'Þ', 'â', 'ã', 'ä', 'å',
    'æ', 'ç', 'ë', 'î', 'ï', 'ð', 'ñ', 'ô', 'õ', 'ö', 'ø', 'û', 'ý',
];

/// The widths of a value's elements in modules, starting with a bar: six, or seven for the stop.
///
/// # Panics
///
/// If `value` is above [`STOP`].
pub fn widths(value: u8) -> &'static [u8] {
    static WIDTHS: [[u8; 6]; STOP as usize] = {
        let mut widths = [[0; 6]; STOP as usize];
        let mut at = 0;
        while at < 6 * widths.len() {
            widths[at / 6][at % 6] = (PATTERNS[at / 6] / 10_u32.pow(5 - at as u32 % 6) % 10) as u8;
            at += 1;
        }
        widths
    };
    if value == STOP { &[2, 3, 3, 1, 1, 1, 2] } else { &WIDTHS[usize::from(value)] }
}

/// Whether a value is one of the three starts.
pub const fn is_start(value: u8) -> bool {
    matches!(value, START_A..=START_C)
}

/// The check character for a start and the data characters after it.
pub fn check_value(values: &[u8]) -> u8 {
    let modulus = usize::from(MODULUS);
    let terms = values.iter().enumerate().map(|(at, &value)| at.max(1) * usize::from(value));
    terms.fold(0, |sum, term| (sum + term) % modulus) as u8
}

/// A value's character in the map that free fonts and encoders share. The space draws 0 too.
pub const fn shared(value: u8) -> char {
    match value {
        0 => 'Â',
        1..=94 => (value + b' ') as char,
        _ => (value + 100) as char,
    }
}

/// A value's character in our own text: the [`shared`] one, with a letter in place of a sign.
pub fn letter(value: u8) -> char {
    let shared = shared(value);
    if shared.is_ascii_punctuation() {
        SIGNS.find(shared).map_or(shared, |at| SIGN_LETTERS[at])
    } else {
        shared
    }
}

/// The value that a character of either map draws.
pub fn value_of(character: char) -> Option<u8> {
    match character {
        ' '..='~' => Some(character as u8 - b' '),
        'Â' => Some(0),
        'Ã'..='Î' => Some(character as u8 - 100),
        _ => {
            let at = SIGN_LETTERS.iter().position(|&letter| letter == character)?;
            Some(SIGNS.as_bytes()[at] - b' ')
        }
    }
}

/// Every character of both maps, with the value that it draws.
pub fn characters() -> impl Iterator<Item = (char, u8)> + Clone {
    (' '..='ÿ').filter_map(|character| Some((character, value_of(character)?)))
}

/// The three code sets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum CodeSet {
    /// Capitals, digits, signs and control characters.
    A,
    /// Capitals, digits, signs and small letters.
    B,
    /// Pairs of digits.
    C,
}

impl CodeSet {
    pub fn start(self) -> u8 {
        [START_A, START_B, START_C][self as usize]
    }

    /// The value that changes to this set from either other.
    pub fn code(self) -> u8 {
        [CODE_A, CODE_B, CODE_C][self as usize]
    }

    /// The set of the one character after a shift.
    pub fn shifted(self) -> Self {
        if self == Self::A { Self::B } else { Self::A }
    }
}
