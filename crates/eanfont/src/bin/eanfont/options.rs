//! Options that several commands share.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use eanfont::map::gs1::Domain;
use eanfont::map::symbology::code39::Spelling;
use eanfont::map::{CheckDigit, Detail, Error, Kind, Reader, Scheme, Syntax};

use crate::status::Usage;

/// Parses one of `all` by its name, and lists the names in help and completions.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).try_map(move |given| {
        let found = all.iter().copied().find(|&value| name(value).eq_ignore_ascii_case(&given));
        found.ok_or("no such value")
    })
}

/// How to read numbers.
#[derive(clap::Args)]
pub struct NumberOptions {
    /// What the numbers are; auto takes complete product numbers alone
    #[arg(long = "as", id = "kind", value_name = "KIND", default_value = "auto")]
    #[arg(ignore_case = true, value_parser = one_of(Kind::ALL, Kind::name))]
    pub kind: Kind,

    /// add computes missing check digits; verify brings back zeros lost from the front [default:
    /// the numbers are complete]
    #[arg(long, value_name = "MODE")]
    #[arg(ignore_case = true, value_parser = one_of(CheckDigit::ALL, CheckDigit::name))]
    pub check_digit: Option<CheckDigit>,

    /// The two variant digits that follow an ISSN in its EAN-13 [default: 00]
    #[arg(long, value_name = "DIGITS", value_parser = clap::value_parser!(u8).range(..100))]
    pub variant: Option<u8>,

    /// Whether the scanner of a Code 39 is set for Full ASCII, which has small letters and signs
    #[arg(long, value_name = "yes|no", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = one_of(&[true, false], |is_set| if is_set { "yes" } else { "no" }))]
    pub full_ascii: Option<bool>,

    /// End a Code 39 with its check character, for a scanner that is set to expect one
    #[arg(long)]
    pub check_character: bool,

    /// Where a Digital Link leads, such as https://example.com [default: https://id.gs1.org]
    #[arg(long, value_name = "URL")]
    #[allow(rustdoc::bare_urls, reason = "it is the command's help")]
    pub domain: Option<Domain>,

    /// Whether another option than the kind asks for Digital Links.
    #[arg(skip)]
    pub makes_links: bool,
}

impl NumberOptions {
    pub fn reader(&self) -> anyhow::Result<Reader> {
        let takes_any = self.kind == Kind::Auto || self.kind.syntax() == Syntax::Gs1OrProduct;
        if takes_any && self.check_digit == Some(CheckDigit::Add) {
            let example = match self.kind {
                Kind::Auto => "--as ean13",
                _ => "eanfont convert --as ean13 --check-digit add --to gtin14, and use its result",
            };
            return Err(Usage(format!("{}, as in {example}", Error::AddNeedsKind)).into());
        }
        if self.check_digit.is_some() && !self.kind.takes(Detail::CheckDigit) {
            let kind = self.kind;
            let advice = format!("{kind} is encoded exactly as given; leave out --check-digit");
            return Err(Usage(advice).into());
        }
        if self.variant.is_some() && !self.kind.takes(Detail::Variant) {
            return Err(Usage("--variant goes only with an ISSN".into()).into());
        }
        let code39 =
            Spelling { full_ascii: self.full_ascii, check_character: self.check_character };
        if code39 != Spelling::default() && !self.kind.takes(Detail::Code39) {
            let advice = "--full-ascii and --check-character go only with --as code39";
            return Err(Usage(advice.into()).into());
        }
        if self.domain.is_some() && !self.kind.takes(Detail::Domain) && !self.makes_links {
            return Err(Usage("--domain goes only with digital-link".into()).into());
        }
        let reader = Reader::new(self.kind).check_digit(self.check_digit).code39(code39);
        let reader = reader.domain(self.domain);
        Ok(self.variant.map_or(Ok(reader), |variant| reader.issn_variant(variant))?)
    }
}

/// How to read numbers that are given one by one.
#[derive(clap::Args)]
pub struct LineOptions {
    #[command(flatten)]
    pub number: NumberOptions,

    /// Take what is valid but looks like a mistake, such as a code that ends in a space
    #[arg(long)]
    with_suspects: bool,
}

impl LineOptions {
    pub fn reader(&self) -> anyhow::Result<Reader> {
        Ok(self.number.reader()?.with_suspects(self.with_suspects))
    }
}

/// Whether GS1 data stands alone.
#[derive(clap::Args)]
pub struct PartOption {
    /// The GS1-128 is one of several on a label, so a field may need one that is in another
    #[arg(long)]
    part: bool,
}

impl PartOption {
    pub fn applied(&self, reader: Reader) -> Result<Reader, Usage> {
        if self.part && !reader.kind().takes(Detail::Part) {
            return Err(Usage("--part goes only with --as gs1-128".into()));
        }
        Ok(reader.part(self.part))
    }
}

/// A second symbol on a pack.
#[derive(clap::Args)]
pub struct BesideOption {
    /// Set a 2D symbol of the same product beside each EAN or UPC
    #[arg(long, value_name = "KIND", ignore_case = true)]
    #[arg(value_parser = one_of(Kind::BESIDE, Kind::name))]
    pub beside: Option<Kind>,
}

/// How to spell symbols.
#[derive(clap::Args)]
pub struct SchemeOption {
    /// The spelling: gs1 for the standard look, classic for the classic and other free fonts, or sage
    #[arg(long, value_name = "NAME", default_value = "gs1")]
    #[arg(ignore_case = true, value_parser = one_of(Scheme::ALL, Scheme::name))]
    scheme: Scheme,

    /// Spell a Code 128 or GS1-128 for the font Eanfont 128 Text, which draws its text beneath
    #[arg(long, conflicts_with = "scheme")]
    with_text: bool,
}

impl SchemeOption {
    pub fn scheme(&self) -> Scheme {
        if self.with_text { Scheme::WithText } else { self.scheme }
    }
}
