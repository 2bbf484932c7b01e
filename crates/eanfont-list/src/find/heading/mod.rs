//! What a column's heading says of it, in the main European languages.

mod money;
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
    /// What tells a variant from the others of its product, such as its size.
    Variation,
    /// What all the variants of a product share.
    Handle,
    /// The price, and no more. Whether customers pay it is for [`Values`](crate::Values) to say.
    Price,
    /// How many labels to print.
    Copies,
    /// A batch or lot.
    Batch,
    /// A serial number.
    Serial,
    /// The date after which it must not be used.
    Expiry,
    /// The date before which it is best.
    BestBefore,
    /// How many items there are.
    Count,
    /// The unit or the currency that another column is in.
    Unit,
    /// Its weight, unless that is said to be gross.
    Weight,
    /// A weight that is said to be without the packaging.
    NetWeight,
    /// Its weight with the packaging.
    GrossWeight,
}

/// How well a heading fits a role, where less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// It says more than its role, as `Department name` does.
    pub is_qualified: bool,
    /// Of its best word in the vocabulary.
    place: usize,
    length: usize,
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
        use words::*;
        let (wanted, vetoes): (_, &[&str]) = match role {
            Role::Product => (PRODUCT, &[LOCATION, SSCC, ABOUT]),
            Role::Article => (ARTICLE, &[SUPPLIER, OTHER_PARTY, ABOUT, POSTAL]),
            Role::Sscc => (SSCC, &[ABOUT]),
            Role::Name => (NAME, &[SUPPLIER, OTHER_PARTY, NO_NAME, PRODUCT, WEIGHT, COUNT]),
            Role::Variation => (VARIATION, &[]),
            Role::Handle => (HANDLE, &[]),
            Role::Price => (money::PRICE, &[]),
            Role::Unit => (UNIT, &[]),
            Role::Copies => (COPIES, &[]),
            Role::Batch => (BATCH, &[NO_BATCH, COUNT, WEIGHT]),
            Role::Serial => (SERIAL, &[SSCC, ABOUT]),
            Role::Expiry => (EXPIRY, &[]),
            Role::BestBefore => (BEST_BEFORE, &[]),
            Role::Count => (COUNT, &[WEIGHT, money::PRICE]),
            Role::Weight | Role::NetWeight => (WEIGHT, &[GROSS, ABOUT, money::PRICE]),
            Role::GrossWeight => (WEIGHT, &[TARE, ABOUT, money::PRICE]),
        };
        let place = self.find(wanted).filter(|_| !vetoes.iter().any(|veto| self.has(veto)))?;
        let fits = match role {
            Role::Name => !self.names_price() && !self.names_cost(),
            // `Option1 Name` holds the word Size, and `Option1 Value` the size.
            Role::Variation => {
                self.has_only(&[VARIATION, VARIATION_FILLERS], 0)
                    && !(self.has("option, attribute") && self.has("name, title"))
            }
            Role::Unit => self.has_only(&[UNIT], 3),
            Role::Price => self.is_plain_price(),
            Role::NetWeight => self.has(NET),
            Role::GrossWeight => self.has(GROSS),
            _ => true,
        };
        let is_qualified = role == Role::Name && !self.has_only(&[NAME, NAME_FILLERS], 3);
        fits.then_some(Rank { is_qualified, place, length: self.spaced.len() })
    }

    pub fn is(&self, role: Role) -> bool {
        self.rank(role).is_some()
    }

    /// Whether it names a field of a pallet's or a carton's label and says no more, unlike `Weight
    /// per item` or `Supplier batch`.
    pub fn is_plain_field(&self, is_pallet: bool) -> bool {
        use words::*;
        // A compound such as `Stückgewicht` says more too.
        let whole_words = [COUNT, WEIGHT].join(", ").replace('*', "");
        let own = if is_pallet { OF_PALLET } else { OF_CARTON };
        let dates = [EXPIRY, BEST_BEFORE, "use, by, best, before"].join(", ");
        self.has_only(&[&whole_words, BATCH, SERIAL, &dates, GS1_FILLERS, own], 0)
    }

    /// Whether it has a word that headings have, and no figure as the code `SKU-001` has.
    pub fn is_known(&self) -> bool {
        use Role::*;
        let is_code = |word: &str| word.starts_with(char::is_numeric) && !self.is(Product);
        let roles = [Product, Article, Sscc, Name, Copies, Count];
        let is_place = words::PLACES.split(", ").any(|word| word == self.spaced.trim());
        (is_place || self.names_price() || roles.into_iter().any(|role| self.is(role)))
            && !self.spaced.split(' ').any(|word| is_code(word) && !["39", "128"].contains(&word))
    }

    /// Whether it names product numbers and says no more, unlike `Case GTIN` or `Old EAN`.
    pub fn is_unqualified(&self) -> bool {
        self.has_only(&[words::PRODUCT, words::FILLERS], 0)
    }

    /// Whether it names long numbers that are no product's: weights, ids, telephones, locations.
    pub fn names_other_numbers(&self) -> bool {
        use words::*;
        let others = [LOCATION, SUPPLIER, OTHER_PARTY, WEIGHT, OTHER_NUMBERS];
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
    fn a_plain_price_says_no_more() {
        let plain = "Price|Variant Price|Retail|Price (each)|Price incl. VAT|Preis in EUR|VK-Preis\
                     |Preis brutto|Prix de vente T.T.C.|Prezzo ivato|Cena s DPH|Verkoopprijs|ΤΙΜΗ\
                     |Standard Selling Rate|Unit price|售价";
        for heading in plain.split('|') {
            assert!(Heading::new(heading).is(Role::Price), "{heading}");
        }
        let others = "Cost price|Price + VAT|Price tax excluded|Preis netto|Prix H.T.|Cena bez DPH\
                      |Case price|Price paid|Literpreis|Preis/kg|Price 2|RRP|B2B price|Each|Rate\
                      |Price not including VAT|Preis alt|Aktionspreis";
        assert_eq!(best(Role::Price, others), "");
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
        let sources = [include_str!("vocabulary.rs"), include_str!("money.rs")];
        let lists = sources.iter().flat_map(|source| source.split('"').skip(1).step_by(2));
        let letters = lists.flat_map(str::chars).filter(|letter| letter.is_alphabetic());
        for letter in letters {
            assert_eq!(Heading::new(&letter.to_string()).spaced, format!(" {letter} "));
        }
    }
}
