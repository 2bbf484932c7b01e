//! `name`: what the font is called, its licence, and its spec.

use write_fonts::tables::name::{Name, NameRecord};
use write_fonts::types::NameId;

use super::head::VERSION;
use super::stat;
use crate::spec::SPEC_ID;
use crate::{Design, Face};

const WINDOWS: u16 = 3;
const SYMBOL: u16 = 0;
const UNICODE: u16 = 1;
const US_ENGLISH: u16 = 0x409;

pub(super) fn table(design: &Design, face: Face) -> Name {
    let own = &design.names;
    let (full, postscript) = match face {
        Face::Regular => (own.family.clone(), own.postscript.clone()),
        _ => (format!("{} {}", own.family, face.name()), face.file_stem(&own.postscript)),
    };
    let mut names = vec![
        (NameId::COPYRIGHT_NOTICE, "Copyright 2026 The eanfont Project Authors".to_owned()),
        (NameId::FAMILY_NAME, own.family.clone()),
        (NameId::SUBFAMILY_NAME, face.name().to_owned()),
        (NameId::UNIQUE_ID, format!("{VERSION:.3};{postscript}")),
        (NameId::FULL_NAME, full),
        (NameId::VERSION_STRING, format!("Version {VERSION:.3}")),
        (NameId::POSTSCRIPT_NAME, postscript),
        (NameId::LICENSE_DESCRIPTION, "SIL Open Font License, Version 1.1".to_owned()),
        (NameId::LICENSE_URL, "https://openfontlicense.org".to_owned()),
        (SPEC_ID, design.spec.to_toml()),
    ];
    names.extend(stat::NAMES.map(|(id, text)| (id, text.to_owned())));
    // Windows reads the names in the encoding of the `cmap` subtable that it uses.
    let encodings = if design.values().symbol_font { &[SYMBOL, UNICODE][..] } else { &[UNICODE] };
    let records = encodings.iter().flat_map(|&encoding| {
        names.iter().map(move |(id, text)| {
            NameRecord::new(WINDOWS, encoding, US_ENGLISH, *id, text.clone().into())
        })
    });
    Name::new(records.collect())
}
