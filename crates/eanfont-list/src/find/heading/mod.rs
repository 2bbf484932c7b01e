//! What a column's heading says of it, in the main European languages.

mod vocabulary;

use eanfont_map::Kind;

use self::vocabulary as words;

/// What a column holds, as its heading tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    /// The product's number: an EAN, UPC, ISBN or other GTIN.
    Product,
    /// A shop's own article code.
    Article,
    /// A pallet's or parcel's SSCC.
    Sscc,
    /// The product's name.
    Name,
    /// What the customer pays. A cost or a wholesale price is never this.
    Price,
    /// How many labels to print.
    Copies,
    /// A batch or lot.
    Batch,
    /// The date after which it must not be used.
    Expiry,
    /// The date before which it is best.
    BestBefore,
    /// How many items there are.
    Count,
    /// Its weight, unless that is said to be gross.
    Weight,
    /// Its weight with the packaging.
    GrossWeight,
}

/// How well a heading fits a role, where less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    pub wording: Wording,
    /// Of its best word in the vocabulary.
    place: usize,
    length: usize,
}

/// How plainly a heading names its role.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wording {
    /// `Retail price`
    Stated,
    /// `Price`
    Plain,
    /// `Price per kg`, `Department name`
    Qualified,
}

/// A heading's words, in small letters and without accents.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// Each word has a space on both sides.
    spaced: String,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let (mut spaced, mut before) = (String::from(" "), ' ');
        // "Item #" is a number.
        for character in text.replace(['#', '№'], " no ").chars() {
            let starts_word = character.is_numeric() != before.is_numeric()
                || before.is_lowercase() && character.is_uppercase();
            if (starts_word || !character.is_alphanumeric()) && !spaced.ends_with(' ') {
                spaced.push(' ');
            }
            if character.is_alphanumeric() {
                spaced.extend(character.to_lowercase().map(without_accent));
            }
            before = character;
        }
        Self { spaced: spaced.trim_end().to_owned() + " " }
    }

    /// The place in `list` of the first entry that it has.
    fn find(&self, list: &str) -> Option<usize> {
        let is_boundary = |at: usize| self.spaced.as_bytes()[at] == b' ';
        list.split(", ").position(|entry| {
            let word = entry.trim_matches('*');
            word.len() < self.spaced.len()
                && self.spaced.contains(word)
                && self.spaced.match_indices(word).any(|(at, _)| {
                    (entry.starts_with('*') || is_boundary(at - 1))
                        && (entry.ends_with('*') || is_boundary(at + word.len()))
                })
        })
    }

    fn has(&self, list: &str) -> bool {
        self.find(list).is_some()
    }

    /// Whether each of its words is in one of the lists, or is as short as a language's code.
    fn has_only(&self, lists: &[&str], shortest: usize) -> bool {
        self.spaced.split_whitespace().all(|word| {
            let alone = Self { spaced: format!(" {word} ") };
            word.chars().count() < shortest || lists.iter().any(|list| alone.has(list))
        })
    }

    /// How well it fits a role, where less is better.
    pub fn rank(&self, role: Role) -> Option<Rank> {
        let (wanted, vetoes): (_, &[&str]) = match role {
            Role::Product => (words::PRODUCT, &[words::LOCATION, words::SSCC, words::ABOUT]),
            Role::Article => (words::ARTICLE, &[words::OTHER_PARTY, words::ABOUT, words::POSTAL]),
            Role::Sscc => (words::SSCC, &[words::ABOUT]),
            Role::Name => (words::NAME, &[words::OTHER_PARTY, words::NO_NAME, words::PRODUCT]),
            Role::Price => (words::PRICE, &[words::OTHER_PARTY, words::COST, words::NO_PRICE]),
            Role::Copies => (words::COPIES, &[]),
            Role::Batch => (words::BATCH, &[words::NO_BATCH, words::COUNT, words::WEIGHT]),
            Role::Expiry => (words::EXPIRY, &[]),
            Role::BestBefore => (words::BEST_BEFORE, &[]),
            Role::Count => (words::COUNT, &[]),
            Role::Weight => (words::WEIGHT, &[words::GROSS, words::ABOUT, words::PRICE]),
            Role::GrossWeight if !self.has(words::GROSS) => return None,
            Role::GrossWeight => (words::WEIGHT, &[words::TARE, words::ABOUT, words::PRICE]),
        };
        let place = self.find(wanted).filter(|_| !vetoes.iter().any(|veto| self.has(veto)))?;
        let is_figure = || self.rank(Role::Price).is_some() || self.has(words::COST);
        if role == Role::Name && (is_figure() || self.has(words::WEIGHT) || self.has(words::COUNT))
        {
            return None;
        }
        let wording = match role {
            Role::Price if self.has(words::SECOND_PRICE) || self.is_offer() => Wording::Qualified,
            Role::Price if self.has(words::SELLING) => Wording::Stated,
            Role::Price if !self.has_only(&[words::PLAIN_PRICE], 0) => Wording::Qualified,
            Role::Name if !self.has_only(&[words::NAME, words::NAME_FILLERS], 3) => {
                Wording::Qualified
            }
            _ => Wording::Plain,
        };
        Some(Rank { wording, place, length: self.spaced.len() })
    }

    pub fn is(&self, role: Role) -> bool {
        self.rank(role).is_some()
    }

    pub fn is_offer(&self) -> bool {
        self.has(words::OFFER)
    }

    /// Whether it has a word that headings have, and no figure as the code `SKU-001` has.
    pub fn is_known(&self) -> bool {
        use Role::*;
        let is_code = |word: &str| word.starts_with(char::is_numeric) && !self.is(Product);
        let roles = [Product, Article, Sscc, Name, Price, Copies, Count];
        let is_place = words::PLACES.split(", ").any(|word| word == self.spaced.trim());
        (is_place || roles.into_iter().any(|role| self.is(role)))
            && !self.spaced.split(' ').any(|word| is_code(word) && !["39", "128"].contains(&word))
    }

    /// Whether it names product numbers and says no more, unlike `Case GTIN` or `Old EAN`.
    pub fn is_unqualified(&self) -> bool {
        self.has_only(&[words::PRODUCT, words::FILLERS], 0)
    }

    /// Whether it names long numbers that are no product's: weights, ids, telephones, locations.
    pub fn names_other_numbers(&self) -> bool {
        let others = [words::LOCATION, words::OTHER_PARTY, words::WEIGHT, words::OTHER_NUMBERS];
        !self.is(Role::Product) && others.iter().any(|list| self.has(list))
    }

    /// The one kind of publication that it names.
    pub fn publication(&self) -> Option<Kind> {
        match (self.has("*isbn*"), self.has("*issn*"), self.has("ean, upc, gtin")) {
            (true, false, false) => Some(Kind::Isbn),
            (false, true, false) => Some(Kind::Issn),
            _ => None,
        }
    }

    /// The currency that it names, if a book's add-on has a digit for that.
    pub fn book_currency(&self) -> Option<&'static str> {
        ["USD", "CAD", "GBP", "AUD", "NZD"].into_iter().find(|it| self.has(&it.to_lowercase()))
    }

    /// The one length that it names, as `EAN-13` does.
    pub fn digits(&self) -> Option<usize> {
        let mut lengths = self.spaced.split(' ').filter_map(|word| word.parse().ok());
        let only = lengths.next().filter(|_| lengths.next().is_none() && self.is_unqualified());
        only.filter(|length| matches!(length, 12..=14) && self.find("upc").is_none())
    }
}

#[cfg(feature = "write-workbooks")]
impl Heading {
    /// Whether it says that it is the price, and no more.
    pub fn is_plain_price(&self) -> bool {
        let is_each = || self.has_only(&[words::PLAIN_PRICE, words::EACH], 0);
        self.rank(Role::Price).is_some_and(|rank| rank.wording != Wording::Qualified || is_each())
    }

    /// Whether its figures are something other than a price to pay.
    pub fn rules_out_price(&self) -> bool {
        let lists = [words::NO_PRICE, words::NO_MONEY, words::WEIGHT, words::COUNT];
        lists.iter().any(|list| self.has(list))
    }

    /// Whether it names the unit or the currency that the prices are in.
    pub fn qualifies_prices(&self) -> bool {
        self.has(words::UNIT) && self.has_only(&[words::UNIT], 3)
    }

    pub fn names_cost(&self) -> bool {
        self.has(words::COST)
    }

    /// Whether it names what a shop keeps to itself: what it pays, and to whom.
    pub fn is_private(&self) -> bool {
        self.names_cost() || self.has(words::OTHER_PARTY)
    }
}

fn without_accent(letter: char) -> char {
    const ACCENTED: [(&str, char); 24] = [
        ("àáâãäåāăą", 'a'),
        ("çćč", 'c'),
        ("ďđ", 'd'),
        ("èéêëēėęě", 'e'),
        ("ğ", 'g'),
        ("ìíîïīįı", 'i'),
        ("łľ", 'l'),
        ("ñńň", 'n'),
        ("òóôõöøő", 'o'),
        ("ř", 'r'),
        ("śšşșß", 's'),
        ("ťţț", 't'),
        ("ùúûüūůűų", 'u'),
        ("ýÿ", 'y'),
        ("źżž", 'z'),
        ("ё", 'е'),
        ("ά", 'α'),
        ("έ", 'ε'),
        ("ή", 'η'),
        ("ίϊΐ", 'ι'),
        ("ό", 'ο'),
        ("ς", 'σ'),
        ("ύϋΰ", 'υ'),
        ("ώ", 'ω'),
    ];
    let accented = ACCENTED.iter().find(|(all, _)| !letter.is_ascii() && all.contains(letter));
    accented.map_or(letter, |&(_, plain)| plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn best(role: Role, headings: &str) -> &str {
        let ranked = headings.split('|').filter_map(|it| Some((Heading::new(it).rank(role)?, it)));
        ranked.min().map_or("", |(_, heading)| heading)
    }

    #[test]
    fn product_numbers_are_known_in_many_languages() {
        let known = "EAN|ean13|EAN-Nummer|Artikel_EAN|variantBarcode|GTIN-14|ISBN-13|UPC code|JAN code\
                     |Code-barres|Code à barres|Código de barras|Codice a barre|Strichcode|Streepjescode\
                     |Kod kreskowy|Čárový kód|Streckkod|Viivakoodi|Vonalkód|Штрих-код|Gencod|Bar Code";
        for heading in known.split('|') {
            assert!(Heading::new(heading).is(Role::Product), "{heading}");
        }
        for heading in ["Jan", "Jan 2024", "Mean", "Ocean", "GLN (EAN)", "Barcode type", "Upcoming"]
        {
            assert!(!Heading::new(heading).is(Role::Product), "{heading}");
        }
    }

    #[test]
    fn the_price_is_never_the_cost() {
        for (headings, price) in [
            ("Cost price|Price", "Price"),
            ("Cost|Purchase price|Wholesale price|Supplier price", ""),
            ("EK-Preis|Einkaufspreis|VK-Preis", "VK-Preis"),
            ("Preis netto|Preis brutto", "Preis brutto"),
            ("Prix d'achat|Prix HT|Prix TTC", "Prix TTC"),
            ("Precio de coste|PVP", "PVP"),
            ("Variant Compare At Price|Variant Price|Cost per item", "Variant Price"),
            ("Price per kg|Price", "Price"),
            ("Inkoopprijs|Verkoopprijs", "Verkoopprijs"),
            ("Cena zakupu|Cena", "Cena"),
            ("Supply Price|EKPreis|Innpris", ""),
            ("Prix H.T.|Prix de vente T.T.C.", "Prix de vente T.T.C."),
            ("Cena bez DPH|Cena s DPH", "Cena s DPH"),
            ("Price|Price incl. VAT", "Price incl. VAT"),
            ("Literpreis|Preis in EUR", "Preis in EUR"),
            ("Case price|Price (each)", "Price (each)"),
            ("Sale price|Regular price", "Regular price"),
            ("ΤΙΜΗ ΑΓΟΡΑΣ|ΤΙΜΗ", "ΤΙΜΗ"),
        ] {
            assert_eq!(best(Role::Price, headings), price);
        }
    }

    #[test]
    fn the_name_is_the_products_own() {
        for (headings, name) in [
            ("Supplier name|Product ID|Description|Name", "Name"),
            ("Handle|Title|Option1 Name|Vendor", "Title"),
            ("Artikelnummer|Artikel|Artikelbezeichnung", "Artikelbezeichnung"),
            ("Item price|Item code|Item", "Item"),
            ("Référence|Désignation", "Désignation"),
            ("Category name|File name", ""),
            ("Department name|Range name|Description", "Description"),
            ("Merknaam|Omschrijving", "Omschrijving"),
            ("Item #|Description", "Description"),
            ("Description|Name (EN)", "Name (EN)"),
            ("ΚΩΔΙΚΟΣ|ΠΕΡΙΓΡΑΦΗ", "ΠΕΡΙΓΡΑΦΗ"),
        ] {
            assert_eq!(best(Role::Name, headings), name);
        }
    }

    #[test]
    fn a_batch_is_not_its_size() {
        assert_eq!(
            best(Role::Batch, "Batch size|Lot qty|Chargengröße|Batch number"),
            "Batch number"
        );
    }

    #[test]
    fn the_vocabulary_is_spelled_as_headings_are_read() {
        let source = include_str!("vocabulary.rs");
        let lists = source.split('"').skip(1).step_by(2);
        let letters = lists.flat_map(str::chars).filter(|letter| letter.is_alphabetic());
        for letter in letters {
            assert_eq!(Heading::new(&letter.to_string()).spaced, format!(" {letter} "));
        }
    }
}
