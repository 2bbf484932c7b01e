//! What there is to say about a symbol.

use crate::{Content, Kind, Symbol};

/// One thing that a symbol says or is, in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    /// Such as `prefix`, or `(17) USE BY or EXPIRY`.
    pub term: String,
    /// Such as `GS1 Germany`, or `2027-12-31`.
    pub value: String,
}

impl Symbol {
    /// The digits of an SSCC that stands alone, or else the symbol as it is typed.
    pub fn number_or_code(&self) -> String {
        match self.fields() {
            [field, ..] if self.kind() == Kind::Sscc => field.value().to_owned(),
            _ => self.to_string(),
        }
    }

    /// Who issued its number and how else that is written, or what each of its fields means.
    pub fn facts(&self) -> Vec<Fact> {
        let mut facts = Vec::new();
        let mut add = |term: &dyn ToString, value: &dyn ToString| {
            facts.push(Fact { term: term.to_string(), value: value.to_string() });
        };
        if self.kind() != Kind::from(self.symbology()) {
            add(&"drawn as", &self.symbology());
        }
        match self.content() {
            Content::Product(number, _) => {
                add(&"prefix", &number.issuer().unwrap_or("not in our GS1 list"));
                self.price_code().iter().for_each(|price| add(&"add-on", price));
                let others = number.spellings().filter(|(_, text)| **text != number.to_string());
                others.for_each(|(form, text)| add(&form, &text));
                return facts;
            }
            Content::Gs1(fields) => {
                for field in fields {
                    let identifier = field.identifier();
                    add(&format!("({identifier}) {}", identifier.title()), &field.meaning());
                }
                if let Some(other) = self.as_joined_add_on() {
                    add(
                        &format!("or else, without its +, the {} and add-on", other.kind()),
                        &other,
                    );
                }
            }
            Content::Text(text) => add(&"characters", &text.chars().count()),
        }
        add(&"modules with the quiet zones", &self.width());
        facts
    }
}
