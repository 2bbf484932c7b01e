"""With no option, a dropped, doubled or changed digit never gives another product's bars."""

import pytest
from support.cells import REFUSED, Call, decoded, encoded
from support.damage import KINDS, Case, damaged, other_products, products
from support.methods import METHODS, has

# How many numbers of each kind. One alone gives some seventy cells.
COUNTS = {"c": 60, "workbook": 4, "pasted": 10, "oxt": 3, "module": 3, "let": 2}


def cases_of(kind, count):
    """Damaged numbers, and the whole ones, which show that not everything is refused."""
    cases = damaged(kind, count)
    return [*dict.fromkeys(case._replace(text=case.whole) for case in cases), *cases]


def bars(text):
    return None if text == REFUSED else decoded(text)


def test_the_judge_knows_another_product():
    case = Case("ean13", "3760124152975", "376012452975")
    drawn = [None, "3760124152975", "3760124529753"]
    assert other_products([case] * 3, drawn) == [(case, "3760124529753")]
    assert not products("ean13", "036000291452") and products("upca", "0036000291452")


@pytest.mark.parametrize("method", [name for name in METHODS if name not in ("xlam", "model")])
def test_in_text_cells_and_number_cells(answers, method):
    cells = []
    for kind in KINDS:
        function = f"{kind.upper().replace('-', '_')}_TEXT"
        for case in cases_of(kind, COUNTS.get(method, 1)):
            cells.append((case, Call(function, case.text)))
            if kept := case.in_number_cell():
                cells.append((kept, Call(function, float(kept.text))))
    cases, calls = zip(*(cell for cell in cells if has(method, cell[1])), strict=True)
    found = answers(calls)
    assert other_products(cases, [bars(text) for text, _ in found]) == []
    for case, call, (text, problem) in zip(cases, calls, found, strict=True):
        assert text != REFUSED or call.number != case.whole, call
        # The partner formula, where there is one, speaks just where there is no barcode.
        assert problem is None or bool(problem) == (text == REFUSED), call


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("is_named", [True, False])
def test_in_eanfont_encode(kind, is_named):
    cases = [case._replace(kind=kind if is_named else "auto") for case in cases_of(kind, 60)]
    drawn = [bars(encoded(case.text, kind if is_named else "")) for case in cases]
    assert drawn[0] or not is_named
    assert other_products(cases, drawn) == []
