"""The workbook without macros: a sheet of numbers, and pages of labels fed by it."""

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from .. import xlsx
from ..stocks import A4, LETTER, Stock
from ..xlsx import BARS, BARS_HEIGHT, HEADING, NOTE, SETTING
from . import steps

ROWS = 1000
FIRST_STEP = 9
STEPS = {"filled": "IF(ISBLANK({number}),0,1)", **steps.STEPS}
COLUMNS = {name: xl_col_to_name(at) for at, name in enumerate(STEPS, FIRST_STEP)}
YES, NO, LOST_ZEROS = "yes", "no", "lost zeros"
# The answers to "Do the numbers have their check digit?", as the main European languages give them.
ANSWERS = {
    steps.COMPLETE: (YES, "", "y", "oui", "ja", "si", "sí", "sì", "sim", "tak", "ano", "kyllä"),
    steps.ADD: (
        NO,
        "add",
        "n",
        "non",
        "nein",
        "nee",
        "não",
        "nao",
        "nie",
        "ne",
        "nej",
        "nei",
        "ei",
    ),
    steps.VERIFY: (LOST_ZEROS, "verify"),
}
MODE = f"IF(ISLOGICAL($H$1),IF($H$1,{steps.COMPLETE},{steps.ADD}),{steps.mode('$H$1', ANSWERS)})"
# A plain reference would follow a number that is cut and pasted, and give its bars to another row.
INPUTS = {
    "number": "INDEX($A:$A,ROW())",
    "add_on": "INDEX($D:$D,ROW())",
    "kind": "INDEX($E:$E,ROW())",
    "mode": "$I$1",
    "takes_padding": "TRUE",
    "wrong_mode": f'"The answer in H1 must be {YES}, {NO} or {LOST_ZEROS}."',
    "to_add": f'" To add check digits, answer ""{NO}"" in H1."',
    "to_verify": f'" For zeros lost in front, answer ""{LOST_ZEROS}"" in H1."',
    "for_other_kind": '" For another type, use column E."',
}
INCOMPLETE = "Some formulas are missing. Copy a whole row onto this one."
PROBLEM = f'IF(ISNUMBER({{is_right}}),{{problem}},"{INCOMPLETE}")'

# Excel prints rows some percent higher or lower, by printer (Microsoft's KB 214278), so rows of the
# labels' own height would drift off them. A page of labels is therefore this much too large, and is
# fitted to margins that are the labels' top and bottom edges.
OVERSIZE = 1.12
# Millimetres. It holds an add-on, yet leaves the height to decide how much the page shrinks.
BARS_WIDTH = 52
CAPTION_HEIGHT = 14
POINTS_PER_MM = 72 / 25.4
# A column's width counts digits of the default font.
DIGIT_POINTS = 5.56


def numbers_sheet(book: Workbook, rows: int) -> None:
    sheet = book.add_worksheet("Numbers")
    heading = book.add_format(HEADING)
    text = book.add_format({"num_format": "@", "valign": "vcenter"})
    note = book.add_format(NOTE)
    bars = book.add_format(BARS)
    problem = book.add_format({**NOTE, "font_color": "#C00000"})
    visible = [
        ("Number", 18, text),
        ("Barcode: print it from the sheet Labels", 33, bars),
        ("Problem", 30, problem),
        ("Add-on", 8, text),
        ("Type, if not EAN-13", 12, text),
        ("Text on the label", 24, note),
        (f"Do the numbers have their check digit? With {NO}, it is added", 30, None),
    ]
    for column, (title, width, style) in enumerate(visible):
        sheet.set_column(column, column, width, style)
        sheet.write_string(0, column, title, heading)
    sheet.set_column("H:H", 11)
    sheet.write_string("H1", YES, book.add_format(SETTING))
    answers = [YES, NO, LOST_ZEROS]
    # The list is an offer: the answer may be typed in another language.
    sheet.data_validation("H1", {"validate": "list", "source": answers, "show_error": False})
    sheet.write_formula("I1", MODE, None, "")
    sheet.data_validation("E2:E1048576", {"validate": "list", "source": list(steps.KINDS)})

    filled = COLUMNS["filled"]
    lacking = f"COUNTA($A:$A)-COUNTA($A$1)-SUM(${filled}:${filled})"
    warning = f'"Rows without formulas: "&({lacking})&". Copy a whole row onto them."'
    sheet.write_formula("C1", f'=IF({lacking}>0,{warning},"Problem")', heading, "Problem")

    sheet.set_column(FIRST_STEP - 1, FIRST_STEP + len(COLUMNS) - 1, 16, None, {"hidden": True})
    sheet.write_row(0, FIRST_STEP, list(COLUMNS), heading)
    sheet.set_row(0, 32)
    for row in range(1, rows + 1):
        cells = INPUTS | {name: f"{column}{row + 1}" for name, column in COLUMNS.items()}
        sheet.set_row(row, BARS_HEIGHT)
        for column in (0, 3, 4):
            sheet.write_blank(row, column, None, text)
        # With an empty stored result, LibreOffice calculates a formula when it opens the file.
        sheet.write_formula(row, 1, steps.BARCODE.format_map(cells), bars, "")
        sheet.write_formula(row, 2, PROBLEM.format_map(cells), problem, "")
        for column, formula in enumerate(STEPS.values(), FIRST_STEP):
            sheet.write_formula(row, column, formula.format_map(cells), None, "")

    sheet.ignore_errors({"number_stored_as_text": "A2:D1048576"})
    sheet.freeze_panes(1, 0)
    sheet.set_selection("A2")
    sheet.set_paper(A4.paper_code)
    sheet.print_area(0, 0, 99999, 2)
    sheet.repeat_rows(0)


def labels_sheet(book: Workbook, name: str, stock: Stock) -> None:
    sheet = book.add_worksheet(name)
    # The bars shrink with the page to about 90 %, which leaves an add-on room to move sideways.
    bars = book.add_format(BARS)
    caption = book.add_format({"align": "center", "valign": "bottom", "shrink": True})
    last = 2 * stock.across - 2
    for column in range(last + 1):
        width = stock.pitch - BARS_WIDTH if column % 2 else BARS_WIDTH
        # XlsxWriter adds the padding of 5 pixels in 7.
        sheet.set_column(column, column, width * OVERSIZE * POINTS_PER_MM / DIGIT_POINTS - 5 / 7)
    sheet.set_column("G:G", 24)
    sheet.write_string("G1", "Page of labels to show", book.add_format(HEADING))
    sheet.write_number("H1", 1, book.add_format(SETTING))
    whole = {"validate": "integer", "criteria": "between", "minimum": 1, "maximum": 40000}
    sheet.data_validation("H1", whole)
    sheet.write_string(
        "G2", f"For {stock}. Leave the page's scaling as it is.", book.add_format(NOTE)
    )

    for label in range(stock.per_page):
        down, across = divmod(label, stock.across)
        row = f"{stock.per_page}*(MAX(1,$H$1)-1)+{label + 2}"
        barcode, problem, text = (f'INDEX(Numbers!${c}:${c},{row})&""' for c in "BCF")
        words = f'IF(LEN({problem})>0,"No barcode: see row "&({row}),{text})'
        sheet.set_row(2 * down, CAPTION_HEIGHT * OVERSIZE)
        sheet.set_row(2 * down + 1, (stock.height * POINTS_PER_MM - CAPTION_HEIGHT) * OVERSIZE)
        sheet.write_formula(2 * down, 2 * across, words, caption, "")
        sheet.write_formula(2 * down + 1, 2 * across, barcode, bars, "")

    sheet.set_paper(stock.paper_code)
    sheet.print_area(0, 0, 2 * stock.down - 1, last)
    sheet.set_margins(left=0, right=0, top=stock.top / 25.4, bottom=stock.top / 25.4)
    sheet.center_horizontally()
    sheet.center_vertically()
    sheet.fit_to_pages(1, 1)


def build(rows: int = ROWS) -> bytes:
    def fill(book: Workbook) -> None:
        numbers_sheet(book, rows)
        labels_sheet(book, "Labels", A4)
        labels_sheet(book, "Labels Letter", LETTER)

    return xlsx.build("Eanfont", fill)
