//! What a user can say about text before it is read.

use std::fmt;

use strum::VariantArray;

use super::symbology::Symbology;

/// What typed text is meant to be.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, VariantArray)]
pub enum Kind {
    /// An EAN-13.
    Ean13,
    /// An EAN-8.
    Ean8,
    /// A UPC-A.
    UpcA,
    /// A UPC-E, or the UPC-A that it stands for.
    UpcE,
    /// A book's number, of 10 or 13 digits.
    Isbn,
    /// A serial's number, of 8 digits or as an EAN-13.
    Issn,
    /// Printed music's number, after `M` or as an EAN-13.
    Ismn,
    /// A carton's number, of 14 digits.
    Itf14,
    /// Any complete product number, told by its length or its label.
    #[default]
    Auto,
    /// Any ASCII text, as a Code 128.
    Code128,
    /// GS1 data with each identifier in brackets, as a GS1-128.
    Gs1_128,
    /// A pallet's or parcel's number of 18 digits, as a GS1-128.
    Sscc,
    /// Capitals, digits and a few signs, as a Code 39.
    Code39,
    /// Any even number of digits, as an Interleaved 2 of 5.
    Itf,
    /// Any text, as a QR Code.
    Qr,
    /// Any text, as a Data Matrix.
    DataMatrix,
    /// GS1 data or a product's number, as a GS1 DataMatrix.
    Gs1DataMatrix,
    /// GS1 data or a product's number, as a QR Code that holds their GS1 Digital Link.
    DigitalLink,
}

/// How the text of a [`Kind`] is written, whichever symbol carries it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Syntax {
    /// A product's number, perhaps with an add-on.
    Product,
    /// A pallet's number.
    Sscc,
    /// GS1's fields, each with its identifier in brackets.
    Gs1,
    /// Such fields, a Digital Link, or a complete product number of any kind.
    Gs1OrProduct,
    /// Text that is taken exactly as it is.
    Text,
}

impl Syntax {
    /// Whether the text may be a number that ends in a check digit.
    pub const fn has_check_digit(self) -> bool {
        matches!(self, Self::Product | Self::Sscc | Self::Gs1OrProduct)
    }
}

/// What a user may say beside the [`Kind`]. Only some kinds [take](Kind::takes) each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Whether a number has its check digit.
    CheckDigit,
    /// The two digits that follow an ISSN.
    Variant,
    /// What the scanner of a Code 39 expects.
    Code39,
    /// Where a Digital Link leads.
    Domain,
    /// That GS1 data is one of several symbols on a label.
    Part,
}

impl Kind {
    /// Every kind.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The kinds that a pack may have beside its EAN or UPC.
    pub const BESIDE: &[Self] = &[Self::DigitalLink, Self::Gs1DataMatrix];

    /// The name in options and JSON, such as `ean13`. `Display` gives the one for people.
    pub const fn name(self) -> &'static str {
        self.row().0
    }

    /// How its text is written.
    #[inline]
    pub const fn syntax(self) -> Syntax {
        self.row().2
    }

    /// The symbol that carries it. For [`Auto`](Self::Auto), which picks one for each number, it is
    /// the commonest.
    #[inline]
    pub const fn symbology(self) -> Symbology {
        self.row().3
    }

    /// Whether a detail bears on it. A reader passes over one that does not, so a shell refuses it.
    pub const fn takes(self, detail: Detail) -> bool {
        match detail {
            Detail::CheckDigit => self.syntax().has_check_digit(),
            Detail::Variant => matches!(self.syntax(), Syntax::Product),
            Detail::Code39 => matches!(self, Self::Code39),
            Detail::Domain => matches!(self, Self::DigitalLink),
            Detail::Part => matches!(self.syntax(), Syntax::Gs1),
        }
    }

    /// Whether it is the number of a book, a serial or printed music.
    pub const fn is_publication(self) -> bool {
        matches!(self, Self::Isbn | Self::Issn | Self::Ismn)
    }

    /// Whether it is an EAN or a UPC, beside which a pack may have one of [`BESIDE`](Self::BESIDE).
    pub const fn takes_beside(self) -> bool {
        self.symbology().takes_add_on() || matches!(self, Self::Ean8)
    }

    /// The name for people after its article, as in `an EAN-13`.
    pub const fn with_article(self) -> &'static str {
        self.row().1
    }

    #[inline]
    const fn row(self) -> (&'static str, &'static str, Syntax, Symbology) {
        match self {
            Self::Ean13 => ("ean13", "an EAN-13", Syntax::Product, Symbology::Ean13),
            Self::Ean8 => ("ean8", "an EAN-8", Syntax::Product, Symbology::Ean8),
            Self::UpcA => ("upca", "a UPC-A", Syntax::Product, Symbology::UpcA),
            Self::UpcE => ("upce", "a UPC-E", Syntax::Product, Symbology::UpcE),
            Self::Isbn => ("isbn", "an ISBN", Syntax::Product, Symbology::Ean13),
            Self::Issn => ("issn", "an ISSN", Syntax::Product, Symbology::Ean13),
            Self::Ismn => ("ismn", "an ISMN", Syntax::Product, Symbology::Ean13),
            Self::Itf14 => ("itf14", "an ITF-14", Syntax::Product, Symbology::Itf14),
            Self::Auto => ("auto", "a product number", Syntax::Product, Symbology::Ean13),
            Self::Code128 => ("code128", "a Code 128", Syntax::Text, Symbology::Code128),
            Self::Gs1_128 => ("gs1-128", "a GS1-128", Syntax::Gs1, Symbology::Gs1_128),
            Self::Sscc => ("sscc", "an SSCC", Syntax::Sscc, Symbology::Gs1_128),
            Self::Code39 => ("code39", "a Code 39", Syntax::Text, Symbology::Code39),
            Self::Itf => ("itf", "an Interleaved 2 of 5", Syntax::Text, Symbology::Itf),
            Self::Qr => ("qr", "a QR Code", Syntax::Text, Symbology::QrCode),
            Self::DataMatrix => {
                ("datamatrix", "a Data Matrix", Syntax::Text, Symbology::DataMatrix)
            }
            Self::Gs1DataMatrix => (
                "gs1-datamatrix",
                "a GS1 DataMatrix",
                Syntax::Gs1OrProduct,
                Symbology::Gs1DataMatrix,
            ),
            Self::DigitalLink => {
                ("digital-link", "a GS1 Digital Link", Syntax::Gs1OrProduct, Symbology::QrCode)
            }
        }
    }
}

/// The kind that has the symbology's own name.
impl From<Symbology> for Kind {
    #[inline]
    fn from(symbology: Symbology) -> Self {
        match symbology {
            Symbology::Ean13 => Self::Ean13,
            Symbology::Ean8 => Self::Ean8,
            Symbology::UpcA => Self::UpcA,
            Symbology::UpcE => Self::UpcE,
            Symbology::Itf14 => Self::Itf14,
            Symbology::Code128 => Self::Code128,
            Symbology::Gs1_128 => Self::Gs1_128,
            Symbology::Code39 => Self::Code39,
            Symbology::Itf => Self::Itf,
            Symbology::QrCode => Self::Qr,
            Symbology::DataMatrix => Self::DataMatrix,
            Symbology::Gs1DataMatrix => Self::Gs1DataMatrix,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let named = self.with_article();
        f.pad(named.split_once(' ').map_or(named, |(_article, name)| name))
    }
}
