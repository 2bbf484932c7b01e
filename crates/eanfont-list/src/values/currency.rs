//! What the signs and words around a price say.

/// The usual currencies, each with its ISO 4217 code first.
const SPELLINGS: [&str; 22] = [
    "EUR € euro euros",
    "GBP £",
    "USD $ US$",
    "CAD $ C$",
    "AUD $ A$",
    "NZD $ NZ$",
    "CHF Fr. SFr.",
    "PLN zł",
    "CZK Kč",
    "SEK kr kr.",
    "NOK kr kr.",
    "DKK kr kr.",
    "HUF Ft",
    "RON lei",
    "INR ₹ Rs Rs.",
    "JPY ¥ 円",
    "KRW ₩ 원",
    "VND ₫",
    "KWD KD",
    "BHD BD",
    "JOD JD",
    "TND DT",
];

/// Those that have no decimals, and those that have three. Forints have none in shops.
const WITHOUT_DECIMALS: [&str; 9] = ["JPY", "KRW", "VND", "HUF", "ISK", "CLP", "PYG", "XAF", "XOF"];
const WITH_THOUSANDTHS: [&str; 7] = ["KWD", "BHD", "JOD", "TND", "IQD", "LYD", "OMR"];

/// Further currencies, which are neither short nor a code in capitals.
const WORDS: &str = "din ksh";

/// Short words that are no currency: measures, and the months that a spreadsheet shows once it has
/// turned a price such as 1.05 into a date.
const MEASURES: &str = "% g gr kg mg lb lbs oz l cl dl ml m cm mm x pc pcs stk г кг л мл шт";
const OTHER_WORDS: &str = "jan feb mar apr may jun jul aug sep oct nov dec mrz mär mai okt dez févr \
    août déc ene abr ago dic gen mag giu lug set ott mrt mei off was for net ex ht ek";

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|it| it.eq_ignore_ascii_case(word))
}

/// The spellings of the first currency that has this one.
fn spelled(sign: &str) -> Option<&'static str> {
    SPELLINGS.into_iter().find(|all| is_among(sign, all))
}

/// Whether a word is a currency's sign or code.
pub fn is_one(word: &str) -> bool {
    spelled(word).is_some() || word.chars().count() == 1 && word.contains(is_sign)
}

pub fn is_sign(c: char) -> bool {
    matches!(c, '$' | '¢'..='¥' | '\u{20a0}'..='\u{20c0}' | '円' | '元' | '฿')
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic() && c != '%').filter(|word| !word.is_empty())
}

/// The spellings of the currency that a heading or a cell names by its code, or by a sign that only
/// it has.
pub fn named_in(text: &str) -> Option<&'static str> {
    let is_named = |all: &&str| {
        words(text).any(|word| word.eq_ignore_ascii_case(&all[..3]))
            || ['€', '£', '₹'].iter().any(|&sign| all.contains(sign) && text.contains(sign))
    };
    SPELLINGS.into_iter().find(is_named)
}

/// Whether `sign` is surely not the currency with these `spellings`.
pub fn is_other(sign: &str, spellings: &str) -> bool {
    !is_among(sign, spellings) && spelled(sign).is_some()
}

/// Of a currency's code or sign, or of its spellings.
pub fn decimals(currency: &str) -> usize {
    let first = currency.split_whitespace().next();
    let code = first.map_or("", |first| spelled(first).map_or(first, |all| &all[..3]));
    if WITHOUT_DECIMALS.contains(&code) {
        0
    } else {
        2 + usize::from(WITH_THOUSANDTHS.contains(&code))
    }
}

/// Whether a figure with this after it counts pence or cents.
pub fn is_minor(after: &str) -> bool {
    is_among(after.trim(), "p c ct ¢")
}

/// Whether nothing but a currency stands around a figure, and perhaps what it is the price of.
pub fn may_surround_money(before: &str, after: &str) -> bool {
    let is_telling = |c: char| c.is_alphanumeric() || c == '%';
    // Most cells are settled here: a sign alone, or a name with its many words.
    if !before.contains(is_telling) && !after.contains(is_telling) {
        return true;
    } else if words(before).nth(2).is_some() {
        return false;
    }
    let after = ["/", " each", " per ", " pro "].iter().fold(after, |rest, what_for| {
        rest.split_once(what_for).map_or(rest, |(currency, _)| currency)
    });
    let may_be_currency = |word: &str| {
        let is_code = word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_uppercase());
        let is_short = word.chars().count() <= if word.is_ascii() { 2 } else { 4 };
        let is_known = || {
            let mut known = SPELLINGS.into_iter().chain([WORDS]).flat_map(words);
            known.any(|it| it.eq_ignore_ascii_case(word))
        };
        (is_code || is_short || is_known()) && !is_among(&word.to_lowercase(), OTHER_WORDS)
    };
    let all = || words(before).chain(words(after));
    all().count() <= 2
        && all().all(may_be_currency)
        && !words(after).any(|word| is_among(word, MEASURES))
        && !before.contains(char::is_numeric)
        && !after.contains(char::is_numeric)
}

/// A currency goes after a price with a decimal comma, as in the countries that use one, and
/// otherwise before it.
pub fn added(price: &str, currency: &str, has_comma: bool) -> String {
    let space = if currency.ends_with(char::is_alphabetic) { " " } else { "" };
    if has_comma { format!("{price} {currency}") } else { format!("{currency}{space}{price}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_currency_is_known_by_each_spelling_in_any_case() {
        let signs = ["JPY", "jpy", "¥", "FT", "ISK", "€", "", "kd", "OMR"];
        assert_eq!(signs.map(decimals), [0, 0, 0, 0, 0, 2, 2, 3, 3]);
        for after in [" cad", " Euros", " SFr.", " din", " Ksh"] {
            assert!(may_surround_money("", after), "{after}");
        }
        assert!(!may_surround_money("", " jars"));
    }
}
