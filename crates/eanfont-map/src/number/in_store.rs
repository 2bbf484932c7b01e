//! Numbers that a shop makes for itself, with a price or a weight in them.

use super::check::completing;
use super::checked::Number;
use crate::digits::{Digit, Digits, literal, value};
use crate::{Error, Symbology};

/// The in-store EAN-13 for an `item` and a price or weight.
///
/// The `layout` has one sign for each of the twelve digits before the check digit: the prefix's own
/// digits, then `I` for the item, an optional `V` for the price verifier, and `P` or `W` for the
/// amount. A point among those says where the amount's decimals start; a final `C` and spaces are
/// allowed.
///
/// ```
/// let number = eanfont_map::in_store("02 IIIII V PP.PP", "12345", "28.75")?;
/// assert_eq!(number.to_string(), "0212345928752");
/// # Ok::<(), eanfont_map::Error>(())
/// ```
pub fn in_store(layout: &str, item: &str, amount: &str) -> Result<Number, Error> {
    let layout = Layout::parse(layout)?;
    let item = field(item.trim(), layout.item).ok_or(Error::Item { digits: layout.item })?;
    let amount = layout
        .amount(amount.trim())
        .ok_or(Error::Amount { whole: layout.whole, decimals: layout.decimals })?;
    let verifier = [verifier(&amount)];
    let verifier = &verifier[..layout.verifier];
    let body = Digits::join(&[&layout.prefix, &item, verifier, &amount]);
    if !matches!(value(&body[..2]), 2 | 4 | 20..=29) {
        return Err(Error::Layout { reason: "it must start with 20 to 29, 02 or 04" });
    }
    Number::complete(Symbology::Ean13, body)
}

/// The prefix, and how many digits each later field has.
struct Layout {
    prefix: Digits,
    item: usize,
    verifier: usize,
    whole: usize,
    decimals: usize,
}

impl Layout {
    fn parse(text: &str) -> Result<Self, Error> {
        let refuse = |reason| Err(Error::Layout { reason });
        let signs = text.bytes().filter(|b| !b" -".contains(b)).map(|b| b.to_ascii_uppercase());
        let mut signs = signs.peekable();
        let mut prefix = Digits::default();
        while let Some(digit) = signs.next_if(u8::is_ascii_digit).and_then(Digit::from_ascii) {
            prefix = prefix.pushed(digit).unwrap_or(prefix);
        }
        let mut run = |of: &[u8]| std::iter::from_fn(|| signs.next_if(|b| of.contains(b))).count();
        let [item, verifier, whole, points, decimals, checks] =
            [&b"I"[..], b"V", b"PW", b".,", b"PW", b"C"].map(&mut run);
        if signs.next().is_some() || verifier > 1 || points > 1 || checks > 1 {
            refuse("write the prefix, I for the item, perhaps one V, then P or W for the amount")
        } else if prefix.is_empty() || item == 0 || whole + decimals == 0 {
            refuse("it needs a prefix, an item (I) and a price or weight (P or W)")
        } else if prefix.len() + item + verifier + whole + decimals != 12 {
            refuse("it needs 12 places before the check digit; start a UPC-A layout with 0")
        } else if verifier == 1 && !matches!(whole + decimals, 4 | 5) {
            refuse("a verifier (V) needs a price of 4 or 5 digits")
        } else {
            Ok(Self { prefix, item, verifier, whole, decimals })
        }
    }

    fn amount(&self, text: &str) -> Option<Digits> {
        let (whole, decimals) = text.split_once(['.', ',']).unwrap_or((text, ""));
        // Without a point in the layout, "28.00" could mean 28 or 2800.
        if self.decimals == 0 && whole != text {
            return None;
        }
        let whole =
            field(if whole.is_empty() && !decimals.is_empty() { "0" } else { whole }, self.whole)?;
        let decimals = Digits::from_ascii(decimals.trim_end_matches('0'))?;
        let zeros = &[Digit::ZERO; 12][..self.decimals.checked_sub(decimals.len())?];
        Some(Digits::join(&[&whole, &decimals, zeros]))
    }
}

fn field(text: &str, len: usize) -> Option<Digits> {
    Digits::resized(&Digits::from_ascii(text).filter(|digits| !digits.is_empty())?, len)
}

/// The price verifier of four or five digits.
fn verifier(price: &[Digit]) -> Digit {
    // GS1's weighting factors: each table gives the products of the digits 0 to 9.
    const TWO_MINUS: [Digit; 10] = literal(b"0246891357");
    const THREE: [Digit; 10] = literal(b"0369258147");
    const FIVE_PLUS: [Digit; 10] = literal(b"0516273849");
    const FIVE_MINUS: [Digit; 10] = literal(b"0594837261");
    let sum = |tables: &[[Digit; 10]]| -> u32 {
        price.iter().zip(tables).map(|(digit, table)| u32::from(table[digit.index()].get())).sum()
    };
    if price.len() == 4 {
        return Digit::last_of(3 * sum(&[TWO_MINUS, TWO_MINUS, THREE, FIVE_MINUS]));
    }
    let missing = completing(sum(&[FIVE_PLUS, TWO_MINUS, FIVE_MINUS, FIVE_PLUS, TWO_MINUS]));
    Digit::all().find(|digit| FIVE_MINUS[digit.index()] == missing).unwrap_or_default()
}
