//! Prints the tables of `addins/vba/Eanfont.bas`, as VBA.

use eanfont::map::identifiers::{self, Characters, Definition, Part, Rule};
use eanfont::map::symbology::{LONGEST_CODE, code39, code128};

/// The characters of a text constant on one line. VBA allows 25 lines in a statement.
const LINE: usize = 84;

fn main() {
    println!("' Tables, written by the example vba_tables of eanfont-ffi.\n");
    for (name, value) in [
        ("LONGEST_CODE", LONGEST_CODE),
        ("CODE128_SHIFT", code128::SHIFT.into()),
        ("CODE128_CODE_C", code128::CODE_C.into()),
        ("CODE128_FNC1", code128::FNC1.into()),
        ("CODE128_START_C", code128::START_C.into()),
        ("CODE128_STOP", code128::STOP.into()),
        ("CODE128_MODULUS", code128::MODULUS.into()),
        ("CODE39_SPACE", code39::SPACE_LETTER as usize),
        ("GS1_MOST_CHARACTERS", code128::MOST_GS1_CHARACTERS),
    ] {
        println!("Private Const {name} As Long = {value}");
    }
    let letters = (0..=code128::STOP).map(|value| format!("{:03}", code128::letter(value) as u32));
    let members = |set: Characters| ('!'..='~').filter(|&c| set.has(c)).collect::<String>();
    for (name, text) in [
        ("CODE128_LETTERS", letters.collect::<Vec<_>>().join(" ").as_str()),
        ("CODE39_CHARACTERS", code39::CHARACTERS),
        ("GS1_SET_82", identifiers::SET_82),
        ("GS1_SET_32", identifiers::SET_32),
        ("GS1_SET_39", &members(Characters::Set39)),
        ("GS1_BASE_64", &members(Characters::Base64)),
        ("GS1_COUNTRIES", identifiers::COUNTRIES),
        ("GS1_COUNTRY_LETTERS", identifiers::COUNTRY_LETTERS),
        ("GS1_CURRENCIES", identifiers::CURRENCIES),
    ] {
        println!("Private Const {name} As String = _\n    {}", literal(text));
    }

    println!(
        "
' An identifier's facts, from the GS1 Barcode Syntax Dictionary, by GS1 AISBL and the BWIPP and Zint
' projects (Apache-2.0). The 1 in front of an identifier keeps its zeros.
Private Function Gs1Row(ByVal identifier As String) As String
    If Len(identifier) > 4 Then Exit Function
    Select Case CLng(\"1\" & identifier)"
    );
    for definition in identifiers::DEFINITIONS {
        let Definition { first, last, .. } = definition;
        let run = if first == last { format!("1{first}") } else { format!("1{first} To 1{last}") };
        println!("    Case {run}: Gs1Row = \"{}\"", row(definition));
    }
    println!("    End Select\nEnd Function");
}

fn literal(text: &str) -> String {
    let quoted = |line| format!("\"{}\"", String::from_utf8_lossy(line).replace('"', "\"\""));
    text.as_bytes().chunks(LINE).map(quoted).collect::<Vec<_>>().join(" & _\n    ")
}

/// The columns that `gs1.bas` names.
fn row(definition: &Definition) -> String {
    let Definition { title, needs, excludes, .. } = definition;
    let parts = definition.parts.iter().map(part).collect::<Vec<_>>().join(";");
    // The module is ASCII, so that no code page can change it.
    let title = title.replace('²', "2").replace('³', "3");
    format!("{title}|{}|{parts}|{needs}|{excludes}", u8::from(definition.has_predefined_length()))
}

/// The words that `gs1_values.bas` names.
fn part(part: &Part) -> String {
    let Part { characters, least, most, is_optional, rules } = part;
    let start = format!("{characters:?} {least} {most} {}", u8::from(*is_optional));
    rules.iter().fold(start, |words, rule| match rule {
        Rule::AtMost(most) => format!("{words} AtMost={most}"),
        Rule::OneOf(characters) => format!("{words} OneOf={characters}"),
        _ => format!("{words} {rule:?}"),
    })
}
