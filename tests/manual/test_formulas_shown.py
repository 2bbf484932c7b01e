"""Every formula of the README, the manual and the office zip's guide, typed into Calc with the VBA
module and with the extension. The command gives the barcode text to expect."""

import html
import re
from typing import NamedTuple

import pytest
from support import ROOT, manual
from support.calc import put, running
from support.cells import REFUSED, library
from support.command import eanfont
from support.routes import as_text, install_extension, opened

EAN, WRONG, TWELVE, CARTON = "4006381333931", "4006381333932", "400638133393", "14006381333938"
NEW_YEARS_EVE, LOST_ZERO = 46752.0, 36000291452.0


class Encoded(NamedTuple):
    """What `eanfont encode` prints."""

    text: str
    options: str = ""

    def __call__(self):
        return eanfont("encode", *self.options.split(), self.text).stdout.removesuffix("\n")


def code128(text):
    return Encoded(text, "--as code128 --with-text")


def naming(words):
    return re.compile(re.escape(words))


BARS, PADDED = "4AKGDSL*dddjdb+", code128("001234")
LINK = Encoded(EAN, "--as digital-link --domain example.com")
GS1 = Encoded(f"(01){CARTON}(17)271231(10)007", "--as gs1-128 --with-text")

# For each formula: what the cells from A2 to the right hold, and what it then gives.
RESULTS = {
    "=EAN13_TEXT(A2)": {(EAN,): BARS, (WRONG,): REFUSED, (TWELVE,): REFUSED, (): ""},
    "=EAN13_TEXT(B2)": {("Pen", EAN): BARS},
    "=EAN13_TEXT([Code])": {(EAN,): BARS},
    "=EAN13_FROM12(A2)": {(TWELVE,): BARS, (EAN,): REFUSED},
    "=EAN13_FROM12(B2)": {("Pen", TWELVE): BARS},
    "=EAN13_FROM12(A2,C2)": {(TWELVE, "", "12"): f"{BARS}VëWìX"},
    '=EAN13_FROM12(TEXT(A2,"000000000000"))': {
        (3600029145.0,): Encoded("003600029145", "--check-digit add")
    },
    '=EAN8_TEXT(A2,"add")': {("9638507",): ":JGDI*fahe+"},
    '=UPCA_TEXT(A2,B2,"verify")': {(LOST_ZERO, "12"): "ÄDGAAA*cjbefâVëWìX"},
    "=CODE128_TEXT(A2,TRUE)": {("AB-1234",): code128("AB-1234"), ("AB ",): REFUSED},
    "=CODE39_TEXT(A2,TRUE)": {("A/b",): "*A/O+B*"},
    "=QR_TEXT(DIGITAL_LINK(A2,B2))": {(EAN, "example.com"): LINK},
    '=QR_TEXT(DIGITAL_LINK(A2,"example.com"))': {(EAN,): LINK, (WRONG,): REFUSED},
    "=GTIN_PROBLEM(A2)": {(EAN,): "", (WRONG,): naming("check digit")},
    '=GTIN_PROBLEM(A2,"ean13_from12")': {(TWELVE,): "", ("12€",): naming("U+20AC")},
    '=GTIN_PROBLEM(TEXT(A2,"000000000000"),"ean13_from12")': {
        (3600029145.0,): "",
        (float(EAN),): naming("13"),
    },
    '=GTIN_PROBLEM(A2,"ean8","add")': {("9638507",): "", ("12€",): naming("U+20AC")},
    '=GTIN_PROBLEM(A2,"upca","verify",B2)': {
        (LOST_ZERO, "12"): "",
        (LOST_ZERO, "123"): naming("add-on"),
    },
    '=GTIN_PROBLEM(A2,"code128")': {("AB-1234",): "", ("12€",): naming("U+20AC")},
    '=GTIN_PROBLEM(A2,"code39",TRUE)': {("A/b",): "", ("12€",): naming("U+20AC")},
    '=GTIN_PROBLEM(A2,"digital-link",B2)': {
        (EAN, "example.com"): "",
        (WRONG, "example.com"): naming("check digit"),
    },
    "=CODE128_TEXT(IF(ISNUMBER(A2),NA(),A2),TRUE)": {
        (): "",
        (1234.0,): "#N/A",
        ("001234",): PADDED,
    },
    "=CODE128_TEXT(IF(ISNUMBER(A2),NA(),TRIM(A2)),TRUE)": {
        (): "",
        (1234.0,): "#N/A",
        ("001234 ",): PADDED,
    },
    '=CODE128_TEXT(IF(A2="","",TEXT(A2,"000000")),TRUE)': {
        (): "",
        (1234.0,): PADDED,
        ("001234",): PADDED,
    },
    '=CODE128_TEXT("="""&T(A2)&"""",TRUE)': {
        (): REFUSED,
        (1234.0,): REFUSED,
        ("001234",): PADDED,
        ("001234 ",): code128('="001234 "'),
    },
    '=GS1_128_TEXT("(01)"&A2&"(17)"&IF(AND(YEAR(B2)>1999,YEAR(B2)<2100),TEXT(B2,"yymmdd"),"")'
    '&"(10)"&T(C2),TRUE)': {
        (CARTON, NEW_YEARS_EVE, "007"): GS1,
        (float(CARTON), NEW_YEARS_EVE, "007"): GS1,
        ("", NEW_YEARS_EVE, "007"): REFUSED,
        (CARTON, "", "007"): REFUSED,
        (CARTON, 0.0, "007"): REFUSED,
        (CARTON, 271231.0, "007"): REFUSED,
        (CARTON, NEW_YEARS_EVE, ""): REFUSED,
        (CARTON, NEW_YEARS_EVE, 7.0): REFUSED,
    },
    '=IF(AND(ISTEXT(A2),COUNT(FIND("$",A2),FIND("/",A2),FIND("+",A2),FIND("%",A2))=0),'
    '"*"&A2&"*",NA())': {
        ("AB-12.3",): Encoded("AB-12.3", "--as code39"),
        **{(code,): "#N/A" for code in ["LOT/A7", "$A", "A+B", "%U", 1234.0]},
    },
    "=EXACT(B2,D2)": {
        ("", BARS, "", BARS): re.compile("^(1|TRUE)$"),
        ("", BARS, "", BARS.upper()): re.compile("^(0|FALSE)$"),
    },
    # The classic's formulas, which the manual says no longer work.
    "=EAN13(A2)": {(TWELVE,): "Err:509"},
    '=EAN13(TEXT(A2,"000000000000"))': {(TWELVE,): "Err:509"},
    "=EAN8(A2)": {("9638507",): "Err:509"},
}

GUIDE = (ROOT / "packaging/start-here.html").read_text(encoding="utf-8")
SHOWN = {formula for page in manual.PAGES for formula in manual.formulas(page)}
SHOWN |= set(map(html.unescape, re.findall(r"<code>(=.*?)</code", GUIDE)))
QUOTED_CODES = sorted(filter(manual.QUOTED_CODE.fullmatch, SHOWN))


@pytest.fixture(scope="module", params=["module", "oxt"])
def sheet(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    if request.param == "oxt":
        install_extension(folder, library())
    with running(folder) as calc, opened(calc, request.param) as document:
        yield document.Sheets[0]


def test_every_formula_has_its_results_here():
    assert SHOWN - set(QUOTED_CODES) == set(RESULTS)


@pytest.mark.parametrize("formula", RESULTS)
def test_a_formula_gives_its_results(sheet, formula):
    for cells, expected in RESULTS[formula].items():
        sheet["A2:E2"].clearContents(1 | 4 | 16)
        put(sheet, 0, 1, [[*cells, ""]])
        # A cell stands in for the field of Access.
        sheet["F2"].FormulaLocal = formula.replace("[Code]", "A2")
        found = as_text(sheet["F2"].String)
        if isinstance(expected, re.Pattern):
            assert expected.search(found), (cells, found)
        else:
            assert found == (expected() if callable(expected) else expected), cells


@pytest.mark.parametrize("quoted", QUOTED_CODES)
def test_a_quoted_code_is_what_stands_between_its_marks(quoted):
    text = Encoded(quoted, "--as code128")()
    assert eanfont("decode", text).stdout == f"{manual.QUOTED_CODE.fullmatch(quoted)[1]}\n"
