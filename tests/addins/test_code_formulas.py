"""Formulas for codes as users write them: on formatted cells, and with arguments left out."""

import re

import pytest
from com.sun.star.lang import Locale
from support.cells import REFUSED, Call, rust
from support.routes import as_text, opened

FUNCTIONS = ["CODE128_TEXT", "CODE39_TEXT", "ITF_TEXT"]
# A number, its format, and the code that it is, if it is one.
FORMATTED = [
    (1234, "000000", "001234"),
    (1234, "00", "1234"),
    (1234, "General", "1234"),
    (1234, "@", "1234"),
    (40063813339310, "General", "40063813339310"),
    (1234, "[Blue]000000", "001234"),
    (1234, '"00"0', "001234"),
    (1234, "0_)", "1234"),
    (12, '"A-"000', "A-012"),
    (1234, "#,##0", None),
    (1234, "0.00", None),
    (1234, "0.00E+00", None),
    (1234, ";;;", None),
    # What Excel shows in a narrow column. Neither Calc nor the model hands that to a macro.
    (1234, '"###"', None),
    (1234.4, "000000", None),
]


def text_of(function, code, *switches):
    return rust(Call(function, code, switches=switches)) if code else REFUSED


def result(sheet, formula):
    sheet["E2"].Formula = formula.replace(",", ";")
    return as_text(sheet["E2"].String)


def set_format(document, cell, code):
    key = document.NumberFormats.queryKey(code, Locale(), True)
    cell.NumberFormat = key if key >= 0 else document.NumberFormats.addNew(code, Locale())


@pytest.fixture
def document(calc_for, route):
    with opened(calc_for(route), route) as document:
        yield document


@pytest.mark.parametrize("route", ["module", "xlam"])
def test_the_module_takes_what_a_cell_shows_in_calc(document):
    sheet = document.Sheets[0]
    for number, code, shown in FORMATTED:
        sheet["A2"].Value = float(number)
        set_format(document, sheet["A2"], code)
        for function in FUNCTIONS:
            assert result(sheet, f"={function}(A2)") == text_of(function, shown), code
        assert bool(result(sheet, '=GTIN_PROBLEM(A2,"code128")')) == (not shown), code


def test_the_module_takes_what_a_cell_shows_in_the_model_of_excel(excel):
    cell = excel.sheet(1).sheet.vba_get("Range", ["H1"])

    def found(function, number, code):
        cell.vba_set("NumberFormat", "General")
        excel.sheet(1).set_value("H1", number)
        cell.vba_set("NumberFormat", code)
        return as_text(excel.evaluate(f'Spelled({function}(Range("H1")))'))

    for number, code, shown in FORMATTED:
        for function in FUNCTIONS:
            assert found(function, number, code) == text_of(function, shown), code


@pytest.mark.parametrize("route", ["module"])
@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_code_follows_a_change_of_format(document, function):
    sheet = document.Sheets[0]
    sheet["A2"].Value = 1234
    assert result(sheet, f"={function}(A2)") == text_of(function, "1234")
    set_format(document, sheet["A2"], "000000")
    assert sheet["E2"].String == text_of(function, "001234")


@pytest.mark.parametrize("route", ["oxt", "module"])
def test_false_is_told_from_an_argument_that_is_left_out(document, route):
    sheet = document.Sheets[0]
    sheet["A2"].String, sheet["C2"].Formula = "A/B", "=FALSE()"
    for arguments, expected in {
        "": REFUSED,
        ",,TRUE": REFUSED,
        ',B2&""': REFUSED,
        ",FALSE": "*A/B*",
        ",TRUE": "*A/OB*",
        ',"no",TRUE': "*A/BI*",
        ",C2,TRUE": "*A/BI*",
        # What the page says of Calc.
        ",FALSE,TRUE": "*A/BI*" if route == "oxt" else REFUSED,
        ",B2": "*A/B*" if route == "oxt" else REFUSED,
    }.items():
        assert result(sheet, f"=CODE39_TEXT(A2{arguments})") == expected, arguments
        problem = result(sheet, f'=GTIN_PROBLEM(A2,"code39"{arguments})')
        assert bool(re.search("Full ASCII.*CODE128_TEXT", problem)) == (expected == REFUSED)
