//! Why something was refused.

mod field;
mod words;

pub use self::field::FieldError;
use self::words::{AGAIN, Count, MAY_BE_MISSING, Shown, Titled};
use crate::identifiers::Identifier;
use crate::{Digits, Form, Kind, Scheme, Symbology, Warning};

const COMPARE: &str = "compare every digit with the source";

/// Why a number, a code or mapped text was refused. It displays as a sentence for the user, without
/// a final full stop. Places count characters from 1, in the text that was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's words explain it and its fields")]
pub enum Error {
    // How a number is typed.
    #[error("there is no number or code here")]
    Empty,
    #[error("it is far too long: give one number at a time")]
    TooLong,
    #[error("{} at position {place} is not a digit; {}", Shown(*found), words::retype(*found))]
    Character { place: usize, found: char },
    #[error(
        "a spreadsheet has rounded {} away in scientific notation; go back to the source and \
         store the number as text",
        Count(*lost)
    )]
    Rounded { lost: usize },
    #[error("it has decimals, and a product number has none")]
    Fraction,
    #[error("it looks like a date; if it is a product number, give its digits alone")]
    Date,
    #[error(
        "it seems to be two values: its first {digits} digits are {} by themselves; remove the \
         rest, or join the parts if they are one number",
        kind.with_article()
    )]
    TwoValues { kind: Kind, digits: usize },

    // A number's digits.
    /// `is_body` if a check digit was to be added.
    #[error("{}", words::length(*kind, *found, *is_body))]
    Length { kind: Kind, found: usize, is_body: bool },
    /// It is a digit short, and would pass with a zero in front. One such number in ten does.
    #[error("{0}; it could also be a complete one that lost its leading zero")]
    Ambiguous(Shortfall),
    /// A number that is `short` may owe its wrong check digit to a missing one.
    #[error("{}; {COMPARE}", words::check_digit(*kind, *found, *expected, *short))]
    CheckDigit { kind: Kind, found: char, expected: char, short: Option<Shortfall> },
    #[error(
        "the check digit should be {ean8} for an EAN-8 or {upce} for a UPC-E, not {found}; {COMPARE}"
    )]
    CheckDigitOfEight { found: char, ean8: char, upce: char },
    #[error("it is ambiguous: valid as {} and as {}", first.with_article(), second.with_article())]
    TwoKinds { first: Kind, second: Kind },
    #[error("it is written as {}, but {} was asked for", labelled.with_article(), asked.with_article())]
    OtherLabel { labelled: Kind, asked: Kind },
    #[error("{}", words::range(*kind))]
    Range { kind: Kind },
    #[error("name the kind of number to add a check digit to")]
    AddNeedsKind,
    #[error("a UPC-E starts with 0: GS1 has no symbol for number system {found}")]
    UpcENumberSystem { found: char },
    #[error(
        "it is no valid UPC-E: with this ending, digit {place} of 8 must be at least {least}; use \
         the 12-digit UPC-A that it came from"
    )]
    UpcENotShortest { place: usize, least: u8 },
    #[error("a variant is 00 to 99, and goes only with an ISSN that has no other variant")]
    Variant,
    #[error("it has {found} digits, but at most {most} come before a check digit")]
    BodyLength { found: usize, most: usize },
    /// It is valid, but may not be what was meant.
    #[error("{0}")]
    Suspect(Warning),

    // Add-ons.
    #[error("the add-on has {}, but needs 2 or 5", Count(*found))]
    AddOnLength { found: usize },
    /// A number cell has three or four digits, which `amount` has with zeros in front.
    #[error(
        "the add-on has fewer than 5 digits; a price starts with its currency: 5{amount} is USD, \
         6{amount} CAD, 3{amount} AUD, 4{amount} NZD, and the text 0{amount} GBP"
    )]
    AddOnCurrency { amount: Digits },
    #[error(
        "an add-on is 2 or 5 digits and nothing else; the price USD 24.95, for one, is the add-on \
         52495"
    )]
    AddOnText,
    #[error("{} takes no add-on; leave it out", Kind::from(*symbology).with_article())]
    AddOnNotAllowed { symbology: Symbology },
    #[error("an add-on has no place here; leave it out")]
    UnexpectedAddOn,
    #[error(
        "it is ambiguous: its last two digits stand apart; put + before them if they are an \
         add-on, or else join them to the rest"
    )]
    LooseAddOn,
    #[error("it seems to be {} with an add-on; if so, write {number}+{add_on}", kind.with_article())]
    JoinedAddOn { kind: Kind, number: Digits, add_on: Digits },
    #[error("it has two add-ons, {first} and {second}; give one")]
    TwoAddOns { first: Digits, second: Digits },

    // Other forms, and in-store numbers.
    #[error("it holds no product number, which GS1 data has in (01), (02) or (03)")]
    NoProduct,
    #[error("it has no {form} form: {}", form.condition())]
    NoForm { form: Form },
    #[error("a carton's indicator is 1 to 8, or 9 for variable measure")]
    Indicator,
    #[error("the layout is wrong: {reason}")]
    Layout { reason: &'static str },
    #[error("the layout takes an item number of at most {}", Count(*digits))]
    Item { digits: usize },
    #[error("{}", words::amount(*whole, *decimals))]
    Amount { whole: usize, decimals: usize },

    // GS1 data.
    #[error(
        "an identifier in brackets must stand at position {place}, as in \
         (01)14006381333938(17)271231"
    )]
    NoIdentifier { place: usize },
    #[error("GS1 has no identifier like the one at position {place}; compare it with the source")]
    UnknownIdentifier { place: usize },
    #[error(
        "the bracket at position {place} encloses no identifier; if it belongs to a value, put \
         every identifier in square brackets"
    )]
    Bracket { place: usize },
    /// A field's value is wrong, from `place` on.
    #[error("{}: {}", Titled(*identifier), error.explain(*identifier, *place))]
    Field { identifier: Identifier, place: usize, error: FieldError },
    #[error("{} needs {} on the same item; add it", Titled(*identifier), words::needs(*identifier))]
    Needs { identifier: Identifier },
    #[error("{} and {} may not mark the same item; leave one out", Titled(*identifier), Titled(*other))]
    Excludes { identifier: Identifier, other: Identifier },
    #[error("{} has two different values; give one", Titled(*identifier))]
    Repeated { identifier: Identifier },

    // Digital Links.
    #[error("a Digital Link needs a key, such as a product's (01) or a pallet's (00); add one")]
    NoLinkKey,
    #[error("{} has no place in the Digital Link of {}; leave it out, or use a GS1 DataMatrix", Titled(*identifier), Titled(*key))]
    NotInLink { identifier: Identifier, key: Identifier },
    #[error(
        "it is no GS1 Digital Link, which has no spaces and whose path ends in pairs of identifier \
         and value, as in https://id.gs1.org/01/09524810000018/10/A7"
    )]
    NotALink,
    #[error(
        "a Digital Link has only its key's qualifiers in its path, all of them, and in GS1's order, \
         as in /01/…/22/…/10/…/21/…; make it again from the data"
    )]
    LinkOrder,
    #[error(
        "a domain is a web address such as https://example.com, of at most {longest} characters \
         of ASCII; leave out any query, and /01/ with the number"
    )]
    Domain { longest: usize },

    // What a symbology can carry.
    #[error("{} cannot carry this; choose another kind", Kind::from(*symbology).with_article())]
    OtherContent { symbology: Symbology },
    #[error("{} at position {place} is not in {symbology}; {remedy}", Shown(*found))]
    NotInSymbology { symbology: Symbology, place: usize, found: char, remedy: &'static str },
    #[error(
        "it is too long: {} holds at most {most} characters; {remedy}",
        Kind::from(*symbology).with_article()
    )]
    TooMuchData { symbology: Symbology, most: usize, remedy: &'static str },
    // Formatting a float would add 8 kB to what a web page downloads.
    #[error(
        "GS1 limits the width of a GS1-128, which allows this one a module of {}.{:03} mm at most; \
         print it smaller, or share its fields between two symbols",
        widest_module_micrometres / 1000,
        widest_module_micrometres % 1000
    )]
    TooWide { widest_module_micrometres: u32 },
    #[error(
        "it is ambiguous: a scanner that is set for Full ASCII reads '{shift}{capital}' at position \
         {place} as one other character, and a plain one as it stands; every scanner reads a Code \
         128 alike"
    )]
    FullAsciiPair { place: usize, shift: char, capital: char },
    #[error(
        "it has {}, but an Interleaved 2 of 5 holds pairs; if none is missing, and your system \
         expects a 0 in front, write that too",
        Count(*found)
    )]
    OddLength { found: usize },
    #[error("the {} scheme has no {symbology}; use the gs1 scheme", scheme.name())]
    NotInScheme { symbology: Symbology, scheme: Scheme },

    // Mapped text that is read back.
    #[error("it is a number already, not mapped text")]
    AlreadyDigits,
    #[error("{} at position {place} is not in the character map; {AGAIN}", Shown(*found))]
    NotMapped { place: usize, found: char },
    #[error("no symbol starts with {}; give the whole text, with any add-on after its symbol", Shown(*found))]
    NoStart { found: char },
    #[error("it does not end in the stop character, '{expected}'; {AGAIN}")]
    NoStop { expected: char },
    #[error("it ends too soon: '{expected}' should follow; {AGAIN}")]
    CutShort { expected: char },
    #[error(
        "it draws {}, but {} has {expected}; {AGAIN}",
        Count(*found),
        Kind::from(*symbology).with_article()
    )]
    DrawnLength { symbology: Symbology, found: usize, expected: usize },
    #[error("{} at position {place} {}; {AGAIN}", Shown(*found), words::instead(*expected))]
    Misplaced { place: usize, found: char, expected: Option<char> },
    #[error(
        "the check character has the value {found}, not {expected}, so it will not scan; {AGAIN}"
    )]
    CheckCharacter { found: u8, expected: u8 },
    #[error(
        "the function character at position {place} is for more than ASCII text or GS1 data, and \
         only those can be read"
    )]
    Function { place: usize },
    #[error("its modules are no QR Code or Data Matrix; {AGAIN}")]
    NotASymbol,
}

/// A number has `found` digits, which is fewer than a complete one of its `kind` has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{MAY_BE_MISSING}: {}", words::count(*kind, *found))]
#[allow(missing_docs, reason = "the struct's text explains its fields")]
pub struct Shortfall {
    pub kind: Kind,
    pub found: usize,
}

impl Error {
    /// A name for programs and translations, such as `check-digit`. It never changes.
    pub const fn code(&self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::TooLong | Self::TooMuchData { .. } => "too-long",
            Self::Character { .. } | Self::NotInSymbology { .. } => "character",
            Self::Rounded { .. } => "rounded",
            Self::Fraction => "fraction",
            Self::Date => "date",
            Self::TwoValues { .. } => "two-values",
            Self::Length { .. } | Self::OddLength { .. } => "length",
            Self::Ambiguous(_) => "ambiguous",
            Self::CheckDigit { .. } | Self::CheckDigitOfEight { .. } => "check-digit",
            Self::TwoKinds { .. } => "two-kinds",
            Self::OtherLabel { .. } => "other-label",
            Self::Range { .. } => "range",
            Self::AddNeedsKind => "add-needs-kind",
            Self::UpcENumberSystem { .. } => "upce-number-system",
            Self::UpcENotShortest { .. } => "upce-not-shortest",
            Self::Variant => "variant",
            Self::BodyLength { .. } => "body-length",
            Self::Suspect(warning) => warning.code(),
            Self::AddOnLength { .. } | Self::AddOnCurrency { .. } => "add-on-length",
            Self::AddOnText => "add-on-text",
            Self::AddOnNotAllowed { .. } => "add-on-not-allowed",
            Self::UnexpectedAddOn => "unexpected-add-on",
            Self::LooseAddOn => "loose-add-on",
            Self::JoinedAddOn { .. } => "joined-add-on",
            Self::TwoAddOns { .. } => "two-add-ons",
            Self::NoProduct => "no-product",
            Self::NoForm { .. } => "no-form",
            Self::Indicator => "indicator",
            Self::Layout { .. } => "layout",
            Self::Item { .. } => "item",
            Self::Amount { .. } => "amount",
            Self::NoIdentifier { .. } => "gs1-no-identifier",
            Self::UnknownIdentifier { .. } => "gs1-unknown-identifier",
            Self::Bracket { .. } => "gs1-bracket",
            Self::Field { error, .. } => error.code(),
            Self::Needs { .. } => "gs1-needs",
            Self::Excludes { .. } => "gs1-excludes",
            Self::Repeated { .. } => "gs1-repeated",
            Self::NoLinkKey => "link-no-key",
            Self::NotInLink { .. } => "not-in-link",
            Self::NotALink => "not-a-link",
            Self::LinkOrder => "link-order",
            Self::Domain { .. } => "domain",
            Self::OtherContent { .. } => "other-content",
            Self::TooWide { .. } => "gs1-too-wide",
            Self::FullAsciiPair { .. } => "full-ascii",
            Self::NotInScheme { .. } => "not-in-scheme",
            Self::AlreadyDigits => "already-digits",
            Self::NotMapped { .. } => "not-mapped",
            Self::NoStart { .. } => "no-start",
            Self::NoStop { .. } => "no-stop",
            Self::CutShort { .. } => "cut-short",
            Self::DrawnLength { .. } => "drawn-length",
            Self::Misplaced { .. } => "misplaced",
            Self::CheckCharacter { .. } => "check-character",
            Self::Function { .. } => "function-character",
            Self::NotASymbol => "not-a-symbol",
        }
    }

    /// The same error, for text that has `before` more characters in front.
    pub(crate) fn after(mut self, before: usize) -> Self {
        if let Self::Field { place, .. }
        | Self::UnknownIdentifier { place }
        | Self::Character { place, .. }
        | Self::FullAsciiPair { place, .. }
        | Self::NotInSymbology { place, .. } = &mut self
        {
            *place += before;
        }
        self
    }

    /// The same error, for a number that may also be short of a digit.
    pub(crate) fn or_short(mut self, shortfall: Shortfall) -> Self {
        if let Self::CheckDigit { short, .. } = &mut self {
            *short = Some(shortfall);
        }
        self
    }
}
