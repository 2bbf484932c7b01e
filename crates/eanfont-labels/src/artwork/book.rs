//! What a book's, a magazine's or a score's symbol has beside its bars.

use eanfont_map::{Form, Kind, Number, Symbol};

/// Where each length of an ISMN's publisher element starts, by its first digit (ISMN Users' Manual,
/// "Registrant element").
const ISMN_PUBLISHER_DIGITS: [usize; 10] = [3, 4, 4, 4, 5, 5, 5, 6, 6, 7];

/// The line above a publication's symbol.
pub(crate) struct BookLine {
    pub text: String,
    /// An ISBN that is newer than our copy of the agency's ranges has none, unless it was typed so.
    pub has_hyphens: bool,
}

impl BookLine {
    /// `None` if `number` is no publication's. `spelling` is the number as its user wrote it.
    pub fn new(number: Number, spelling: &str) -> Option<Self> {
        let digits = number.to_string();
        let (name, hyphenated) = match number.kind() {
            Kind::Isbn => {
                ("ISBN", agency_hyphens(&digits).or_else(|| own_hyphens(&digits, spelling)))
            }
            Kind::Issn => {
                let issn = Symbol::from(number).convert(Form::Issn).ok()?;
                ("ISSN", Some(format!("{}-{}", &issn[..4], &issn[4..])))
            }
            Kind::Ismn => {
                let length = ISMN_PUBLISHER_DIGITS[usize::from(digits.as_bytes()[4] - b'0')];
                let (publisher, item) = digits[4..12].split_at(length);
                ("ISMN", Some(format!("979-0-{publisher}-{item}-{}", &digits[12..])))
            }
            _ => return None,
        };
        let has_hyphens = hyphenated.is_some();
        Some(Self { text: format!("{name} {}", hyphenated.unwrap_or(digits)), has_hyphens })
    }
}

fn agency_hyphens(digits: &str) -> Option<String> {
    Some(digits.parse::<isbn::Isbn13>().ok()?.hyphenate().ok()?.to_string())
}

/// The five elements of an ISBN-13, if `spelling` has them.
fn own_hyphens(digits: &str, spelling: &str) -> Option<String> {
    let groups =
        Vec::from_iter(spelling.split(|c: char| !c.is_ascii_digit()).filter(|g| !g.is_empty()));
    let is_isbn =
        |five: &&[&str]| five.concat() == digits && five[0].len() == 3 && five[4].len() == 1;
    groups.windows(5).find(is_isbn).map(|five| five.join("-"))
}
