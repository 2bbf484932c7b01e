"""Rewrites the table of GS1's identifiers from a copy of GS1's Barcode Syntax Dictionary.

Usage: python3 scripts/helpers/gs1_table.py gs1-syntax-dictionary.txt

The dictionary is at github.com/gs1/gs1-syntax-dictionary. A check that is new there stops this
script, until it has a `Rule` in `identifiers/format.rs` and a line in RULES. Afterwards,
scripts/regenerate carries the table into the add-ins. Countries and currencies are in
`identifiers/code_lists.rs`.
"""

import re
import sys
from pathlib import Path

TABLE = Path(__file__).parents[2] / "crates/eanfont-map/src/identifiers/table.rs"

CHARACTERS = {"N": "N", "X": "X", "Y": "Set39", "Z": "Base64"}

# Our rule for each of the dictionary's checks. docs/codes.md names those that we make in part.
RULES = {
    "csum": "CheckDigit",
    "csumalpha": "CheckPair",
    "gcppos1": "CompanyPrefix",
    "gcppos2": "CompanyPrefix",
    "yymmdd": "Date",
    "yyyymmdd": "Date",
    "yymmd0": "DateOrMonth",
    "hh": "Time",
    "hhmi": "Time",
    "mi": "Sixtieths",
    "ss": "Sixtieths",
    "iso3166": "Country",
    "iso3166999": "CountryOr999",
    "iso3166alpha2": "CountryLetters",
    "iso4217": "Currency",
    "pcenc": "PercentEncoded",
    "latitude": "AtMost(1_800_000_000)",
    "longitude": "AtMost(3_600_000_000)",
    "yesno": 'OneOf("01")',
    "hyphen": 'OneOf("-")',
    "zero": 'OneOf("0")',
    "winding": 'OneOf("019")',
    "iso5218": 'OneOf("0129")',
    "importeridx": "ImporterIndex",
    "mediatype": "MediaType",
    "posinseqslash": "PlaceInSequence",
    "pieceoftotal": "PieceOfTotal",
    "nonzero": "NotZero",
    "nozeroprefix": "NoLeadingZero",
    "hasnondigit": "NotOnlyDigits",
    "iban": "Iban",
    "couponcode": "OnlyDigits",
    "couponposoffer": "OnlyDigits",
    "packagetype": None,
}

# The dictionary gives these no title.
TITLES = {"8110": "COUPON", "8112": "PAPERLESS COUPON"}

HEAD = """\
//! Every application identifier, in lexical order. `scripts/helpers/gs1_table.py` writes this file.
//!
//! The facts are those of the GS1 Barcode Syntax Dictionary, by GS1 AISBL and the BWIPP and Zint
//! projects (Apache-2.0).

use super::format::Characters::{Base64, Digits as N, Set39, Set82 as X};
use super::format::Rule::*;
use super::format::{Definition, Part};

type Str = &'static str;
type Parts = &'static [Part];

const fn row(run: [Str; 2], parts: Parts, needs: Str, excludes: Str, title: Str) -> Definition {
    let (first, last) = (run[0], run[1]);
    Definition { first, last, parts, needs, excludes, title, qualifiers: None, is_attribute: true }
}

/// The table.
#[rustfmt::skip]
pub static DEFINITIONS: &[Definition] = &[
"""


def part(component: str) -> str:
    """The Rust for a component such as `N13,csum` or `[X..17]`."""
    shape, *checks = component.split(",")
    match = re.fullmatch(r"(\[?)([NXYZ])(\.\.)?(\d+)\]?", shape)
    if not match:
        sys.exit(f"cannot read the component {component}")
    optional, characters, varies, length = match.groups()
    rules = [rule for check in checks if (rule := RULES[check])]
    if characters == "N":
        # Digits alone always start as a company prefix does.
        rules = [rule for rule in rules if rule != "CompanyPrefix"]
    text = f"{CHARACTERS[characters]}.{'up_to' if varies else 'exactly'}({length})"
    text += f".with(&[{', '.join(rules)}])" if rules else ""
    return text + (".optional()" if optional else "")


def row(line: str) -> str:
    """The Rust for one line of the dictionary."""
    facts, _, title = line.partition("#")
    run, *words = facts.split()
    first, last = run.split("-")[0], run.split("-")[-1]
    parts = ", ".join(part(word) for word in words if re.match(r"\[?[NXYZ]", word))
    needs = [word[4:] for word in words if word.startswith("req=")]
    excludes = ",".join(word[3:] for word in words if word.startswith("ex="))
    if len(needs) > 1:
        sys.exit(f"({run}) has two lists of needs, and the table has room for one")
    texts = ", ".join(f'"{t}"' for t in ("".join(needs), excludes, title.strip() or TITLES[run]))
    keys = "".join(f'.key("{word[7:]}")' for word in words if word.startswith("dlpkey"))
    in_links = keys if words[0] in ("?", "*?") else f"{keys}.no_attribute()"
    return f'    row(["{first}", "{last}"], &[{parts}], {texts}){in_links},\n'


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    rows = "".join(row(line) for line in lines if line[:1].isdigit())
    TABLE.write_text(f"{HEAD}{rows}];\n", encoding="utf-8")


if __name__ == "__main__":
    main()
