//! Which numbers of a column are judged together.

use eanfont_map::{Entry, Number, Reader};

/// Numbers that are likely to share a source, and so a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// Numbers of this many digits.
    Length(usize),
    /// A few digits behind many zeros, as a till stores its own short codes.
    Padded,
    /// Six digits and then zeros, which is what a spreadsheet leaves of `4.00638E+12`.
    Round,
}

/// The most digits in an [`Entry`], with an `X`.
pub const LONGEST: usize = 24;

impl Group {
    pub const COUNT: usize = LONGEST + 3;

    /// A value for each group, at that group's [`index`](Self::index).
    pub fn table<T>(value: impl Fn(Self) -> T) -> [T; Self::COUNT] {
        std::array::from_fn(|index| match index {
            ..=LONGEST => value(Self::Length(index)),
            _ => value([Self::Padded, Self::Round][index - LONGEST - 1]),
        })
    }

    /// All zeros are a placeholder, and in no group.
    #[inline]
    pub fn of(entry: &Entry) -> Option<Self> {
        let digits = entry.digits();
        let digits = digits.as_bytes();
        let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
        let is_round = || zeros == 0 && digits.len() >= 11 && are_zeros(&digits[6..]);
        // A till stores weighed goods as 2, five digits of item, and zeros in place of the price.
        let is_weighed = || digits.len() == 11 && digits[0] == b'2';
        Some(match () {
            () if zeros == digits.len() => return None,
            () if entry.stated_kind().is_some() => Self::Length(digits.len()),
            () if zeros >= 4 && digits.len() - zeros <= 7 => Self::Padded,
            () if is_round() && !is_weighed() => Self::Round,
            () => Self::Length(digits.len().min(LONGEST)),
        })
    }

    /// The fast path: the number in a cell that `reader` takes as it stands and without a warning,
    /// if its group is surely that of its length.
    #[inline(always)]
    pub fn read_fast(reader: Reader, cell: &[u8]) -> Option<Number> {
        let number = reader.read_fast(cell)?;
        let is_suspect = cell.starts_with(b"0000") || cell[6..12] == *b"000000";
        (!is_suspect).then_some(number)
    }

    #[inline]
    pub fn index(self) -> usize {
        match self {
            Self::Length(count) => count,
            Self::Padded => LONGEST + 1,
            Self::Round => LONGEST + 2,
        }
    }
}

fn are_zeros(digits: &[u8]) -> bool {
    digits.iter().all(|&digit| digit == b'0')
}
