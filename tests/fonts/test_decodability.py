"""The independent grader, against zint's bars and margins worked out from the standard."""

import itertools
import subprocess

import pytest
from support import decodability, zint
from support.decodability import UNREAD, code128, retail
from support.numbers import numbers
from support.shaping import RETAIL

# Set A's 0 comes first: space, bar, space, bar of 3, 2, 1 and 1 modules, at elements 3 to 6.
ZEROS = "0000000000000"


def code_128_bars(texts):
    command = ["zint", "-b", "CODE128", "--batch", "--dump", "-i", "-"]
    dump = subprocess.check_output(command, input="\n".join(texts) + "\n", text=True)
    for row in dump.splitlines():
        bits = "".join(f"{int(digit, 16):04b}" for digit in row.replace(" ", "")).strip("0")
        yield [len(list(run)) for _, run in itertools.groupby(bits)]


def moved(elements, edge, by):
    """With the edge before an element moved to the right."""
    return [w + by * ((at == edge - 1) - (at == edge)) for at, w in enumerate(elements)]


@pytest.mark.parametrize("kind", RETAIL)
def test_zint_s_retail_symbols_read_as_their_numbers_with_grade_a(kind):
    sample = numbers(kind, 100)
    for number, elements in zip(sample, zint.widths(kind, sample), strict=True):
        graded = retail(elements)
        assert graded.read == "0" * kind.startswith("upca") + number
        assert graded.decodability in (1, pytest.approx(13 / 15))


def test_every_code_128_value_reads_as_zint_draws_it():
    pairs = [f"{value:02}" for value in range(100)]
    read = [code128(elements) for elements in code_128_bars(pairs)]
    assert read == [((105, value), 1) for value in range(100)]
    switching = ["a1234b", "1234\t", "\ta\t"]
    read = [code128(elements).read for elements in code_128_bars(switching)]
    assert read == [(104, 65, 99, 12, 34, 100, 66), (105, 12, 34, 101, 73), (103, 73, 98, 65, 73)]


@pytest.mark.parametrize(
    ("by", "grade"), [(0.19, "A"), (0.2, "B"), (0.25, "B"), (0.3, "C"), (0.35, "D"), (0.4, "F")]
)
def test_an_edge_that_is_off_by_d_leaves_one_less_twice_d(by, grade):
    (elements,), (other,) = zint.widths("ean13", [ZEROS]), code_128_bars(["00"])
    for graded in (retail(moved(elements, 5, by)), code128(moved(other, 8, by))):
        assert (graded.decodability, graded.grade) == (pytest.approx(1 - 2 * by), grade)


def test_bar_growth_costs_only_the_digits_that_are_told_apart_by_their_bars():
    for number, margin in [(ZEROS, 1), ("0100000000007", (1 - 0.4) * 13 / 15)]:
        (elements,) = zint.widths("ean13", [number])
        grown = [width + (-0.2 if at % 2 else 0.2) for at, width in enumerate(elements)]
        assert retail(grown).decodability == pytest.approx(margin)


@pytest.mark.parametrize("edge", [1, 28, 31, 58])
def test_a_guard_counts(edge):
    (elements,) = zint.widths("ean13", [ZEROS])
    assert retail(moved(elements, edge, 0.3)).decodability == pytest.approx(0.4)


def test_the_sum_of_a_code_128_character_s_bars_counts():
    (elements,) = code_128_bars(["00"])
    grown = [width + (-0.2 if at % 2 else 0.2) for at, width in enumerate(elements)]
    assert code128(grown).decodability == pytest.approx(1 - 3 * 0.2 / 1.75)


def test_bars_that_do_not_decode_are_grade_f():
    (elements,), (other,) = zint.widths("ean13", [ZEROS]), code_128_bars(["00"])
    assert retail(moved(elements, 5, 0.6)) == retail(elements[2:]) == retail([]) == UNREAD
    assert code128(moved(other, 8, 0.6)) == code128(other[:6] + other[:6] + other[6:]) == UNREAD
    assert UNREAD.grade == "F"


def test_edges_lie_between_pixels_in_grey():
    assert decodability.widths([0, 1, 1, 0, 1, 0.5, 0, 0]) == [2, 1, 1.5]
