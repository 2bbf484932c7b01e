"""The workbook's steps as named LAMBDA functions, for Excel 365 and 2024."""

from xlsxwriter import Workbook

from .. import xlsx
from ..xlsx import BARS, BARS_HEIGHT, HEADING, NOTE
from . import steps

ADVICE = {
    "wrong_mode": '"The argument check_digit must be ""add"" or ""verify""."',
    "to_add": '" If no number has its check digit, give check_digit as ""add""."',
    "to_verify": '" If zeros were lost in front, give check_digit as ""verify""."',
    "for_other_kind": '" For an EAN-8 or a UPC-A, use EAN8_TEXT or UPCA_TEXT, and give '
    'GTIN_PROBLEM the kind ""ean8"" or ""upca""."',
}
FROM12 = "EAN13_FROM12"
MODES = {steps.COMPLETE: ("", "0"), steps.ADD: ("add",), steps.VERIFY: ("verify",)}
STEPS = {
    "takes_padding": f'{{kind}}<>"{FROM12}"',
    "mode": f"IF({{takes_padding}},{steps.mode('{check_digit}', MODES)},{steps.ADD})",
    **steps.STEPS,
}
STEPS["full"] = f"IF({{takes_padding}},{STEPS['full']},13)"
INPUTS = ("number", "kind", "check_digit", "add_on")


def spelled(formula: str, **known: str) -> str:
    """A step as a file holds it, where each name that LET or LAMBDA binds has a prefix."""
    return formula.format_map(
        {name: f"_xlpm.{name}" for name in (*INPUTS, *STEPS)} | ADVICE | known
    )


def helper(result: str, **known: str) -> str:
    """A function of all the inputs, with a LET of just the steps that `result` needs."""
    needed: list[str] = []
    for name in reversed(STEPS):
        users = [result, *(STEPS[user] for user in needed)]
        if name not in known and any(f"{{{name}}}" in user for user in users):
            needed.insert(0, name)
    pairs = "".join(f"{{{name}}},{STEPS[name]}," for name in needed)
    parameters = "".join(f"{{{name}}}," for name in INPUTS)
    return spelled(f"_xlfn.LAMBDA({parameters}_xlfn.LET({pairs}{result}))", **known)


def public(options: tuple[str, ...], result: str, kind: str = "") -> str:
    """A function of a number and options. In `result`, @ stands for a helper's arguments."""
    given = {name: f'IF(_xlfn.ISOMITTED({{{name}}}),"",{{{name}}})' for name in options}
    inputs = {
        "number": "{number}",
        "kind": f'"{kind}"',
        "check_digit": '""',
        "add_on": '""',
    } | given
    joined = "&".join(["{number}", *given.values()])
    body = steps.first_of(
        # The steps would mix the cells of a range up.
        (f"COUNTA({joined})>1", "#VALUE!"),
        (f"ISERROR({joined})", joined),
        otherwise=result.replace("@", ",".join(inputs.values())),
    )
    return spelled(
        f"_xlfn.LAMBDA({{number}},{''.join(f'_xlop.{name},' for name in options)}{body})"
    )


def text(kind: str, *options: str) -> str:
    return public(options, "IF(LEN(EANFONT_REASON(@))>0,#VALUE!,EANFONT_BARS(@))", kind)


def names() -> dict[str, str]:
    # Excel takes 8,192 characters in a formula, so the reason and the bars are two functions.
    return {
        "EANFONT_REASON": helper("{problem}"),
        "EANFONT_BARS": helper(steps.BARCODE, problem='""'),
        "EAN13_TEXT": text("EAN-13", "add_on", "check_digit"),
        FROM12: text(FROM12, "add_on"),
        "EAN8_TEXT": text("EAN-8", "check_digit"),
        "UPCA_TEXT": text("UPC-A", "add_on", "check_digit"),
        "GTIN_PROBLEM": public(("kind", "check_digit", "add_on"), "EANFONT_REASON(@)"),
    }


# A number, the formula for its barcode, and the one for its problem.
EXAMPLES = [
    ("4006381333931", "EAN13_TEXT(A#)", "GTIN_PROBLEM(A#)"),
    ("400638133393", "EAN13_FROM12(A#)", 'GTIN_PROBLEM(A#,"ean13_from12")'),
    ("9780201134476", 'EAN13_TEXT(A#,"52495")', "GTIN_PROBLEM(A#)"),
    ("96385074", "EAN8_TEXT(A#)", 'GTIN_PROBLEM(A#,"ean8")'),
    ("036000291452", "UPCA_TEXT(A#)", 'GTIN_PROBLEM(A#,"upca")'),
    ("4006381333932", 'IFERROR(EAN13_TEXT(A#),"")', "GTIN_PROBLEM(A#)"),
]
INSTRUCTIONS = (
    "These functions need Excel 365 or 2024, and no macros. To use them in your own workbook, "
    "right-click this sheet's tab, choose Move or Copy, pick that workbook and tick Create a copy."
)


def fill(book: Workbook) -> None:
    for name, formula in names().items():
        book.define_name(name, f"={formula}")
    sheet = book.add_worksheet("Eanfont")
    note, bars = book.add_format(NOTE), book.add_format(BARS)
    sheet.set_column("A:A", 18, book.add_format({"num_format": "@", "valign": "vcenter"}))
    sheet.set_column("B:D", 33)
    sheet.merge_range("A1:D1", INSTRUCTIONS, note)
    sheet.set_row(0, 40)
    sheet.write_row("A2", ["Number", "Barcode", "Problem", "Formula"], book.add_format(HEADING))
    for row, (number, *formulas) in enumerate(EXAMPLES, 3):
        barcode, problem = (formula.replace("#", str(row)) for formula in formulas)
        sheet.set_row(row - 1, BARS_HEIGHT)
        sheet.write_string(f"A{row}", number)
        # Excel would put an @ before the function in an older kind of formula.
        sheet.write_dynamic_array_formula(f"B{row}", barcode, bars, "")
        sheet.write_dynamic_array_formula(f"C{row}", problem, note, "")
        sheet.write_string(f"D{row}", f"={barcode}", note)
    sheet.ignore_errors({"number_stored_as_text": "A3:A1048576"})


def build() -> bytes:
    return xlsx.build("Eanfont LAMBDA functions", fill)
