//! A product's number of any kind, with its add-on.

use super::auto::auto;
use super::entry::Entry;
use super::gtin::{gtin, upce};
use super::label::Label;
use super::publication::{publication, refuse_if_also};
use super::reading::Reading;
use super::rule::Checked;
use super::split;
use crate::number::publication::kind_of;
use crate::{CheckDigit, Digit, Error, Kind, Number, Symbol, Symbology, Syntax, Warning};

pub(super) fn read(
    entry: &Entry,
    asked: Kind,
    said: Option<CheckDigit>,
    variant: Option<[Digit; 2]>,
) -> Result<Reading, Error> {
    if asked == Kind::Auto && said == Some(CheckDigit::Add) {
        return Err(Error::AddNeedsKind);
    } else if asked.syntax() != Syntax::Product {
        return Err(Error::OtherContent { symbology: asked.symbology() });
    }
    let kind = labelled_kind(entry, asked)?;
    let said = said.filter(|_| !entry.is_link());
    entry.refuse_letters(kind)?;
    if kind != Kind::Itf14 && entry.looks_like_upca_and_add_on() {
        return Err(Error::LooseAddOn);
    }
    if said.is_none() {
        refuse_shorter_than_labelled(entry)?;
    }
    split::refuse_joined_add_on(entry)?;
    split::refuse_two_values(entry)?;
    let checked = match kind {
        Kind::Auto => auto(entry, said),
        Kind::UpcE => upce(&entry.digits, said),
        _ if kind.is_publication() => publication(entry, kind, said, variant.unwrap_or_default()),
        _ => gtin(&entry.digits, kind.symbology(), said),
    }?;
    // Lost zeros must not turn a hyphenated ISBN-10 into another product.
    if matches!(kind, Kind::Ean13 | Kind::UpcA) && entry.looks_like_isbn10() {
        refuse_if_also(entry, Kind::Isbn, kind)?;
    }
    let Checked { mut number, check_digit_added, zeros_restored } = checked;
    if asked == Kind::Ean13 && kind == Kind::UpcA {
        number = number.carried_by(Symbology::Ean13).unwrap_or(number);
    }
    if variant.is_some_and(|it| number.kind() != Kind::Issn || number.digits()[10..12] != it) {
        return Err(Error::Variant);
    }
    let symbol = Symbol::from(number);
    let symbol = if let Some(add_on) = entry.add_on { symbol.with_add_on(add_on)? } else { symbol };
    let is_placeholder = kind == Kind::Auto && number.gtin() == 0;
    let warning = if check_digit_added { None } else { may_be_publication(entry) };
    let warning = warning.or(is_placeholder.then_some(Warning::Zeros));
    Ok(Reading { symbol, check_digit_added, zeros_restored, tidied: entry.is_tidied, warning })
}

/// A label such as `(01)` or `EAN-13` shows that a digit was dropped, even where the rest pass as a
/// shorter kind.
fn refuse_shorter_than_labelled(entry: &Entry) -> Result<(), Error> {
    let kind = match (entry.count(), entry.label, entry.stated_kind()) {
        (13, Some(Label::Fourteen), _) | (13, _, Some(Kind::Itf14)) => Kind::Itf14,
        (12, _, Some(Kind::Ean13)) => Kind::Ean13,
        _ => return Ok(()),
    };
    Err(Error::Length { kind, found: entry.count(), is_body: false })
}

/// Twelve digits that start as a book's do, and that no label calls a UPC.
fn may_be_publication(entry: &Entry) -> Option<Warning> {
    let is_upc = || entry.label == Some(Label::Upc) || entry.stated_kind() == Some(Kind::UpcA);
    if entry.digits.len() != 12 || is_upc() {
        return None;
    }
    let kind = kind_of(&entry.digits)?;
    let number = Number::complete(Symbology::Ean13, entry.digits).ok()?;
    Some(Warning::MayBePublication { kind, number: *number.digits() })
}

/// The kind that was asked for, narrowed by what the text says of itself.
#[inline]
fn labelled_kind(entry: &Entry, asked: Kind) -> Result<Kind, Error> {
    let is_auto = asked == Kind::Auto;
    let by_length = |short, long| if entry.count() <= 8 { short } else { long };
    let labelled = match entry.label {
        Some(Label::Exact(kind)) => kind,
        Some(Label::Upc) if asked == Kind::UpcE => Kind::UpcE,
        Some(Label::Upc) => by_length(Kind::UpcE, Kind::UpcA),
        Some(Label::Ean) if is_auto && entry.count() == 8 => Kind::Ean8,
        _ if entry.music.is_some() => Kind::Ismn,
        _ if is_auto && entry.looks_like_isbn10() => Kind::Isbn,
        _ if entry.qualifier.is_some() && matches!(asked, Kind::Auto | Kind::Ean13) => {
            kind_of(&entry.digits).unwrap_or(asked)
        }
        _ => return Ok(asked),
    };
    let is_ean13 = labelled.is_publication() || labelled == Kind::UpcA;
    if is_auto || asked == labelled || asked == Kind::Ean13 && is_ean13 {
        Ok(labelled)
    } else {
        Err(Error::OtherLabel { labelled, asked })
    }
}
