"""docs/character-map.md is enough to write mapped text: this encoder has only its tables."""

import re

import pytest
from support import ROOT
from support.numbers import numbers, texts
from support.shaping import RETAIL

PAGE = (ROOT / "docs/character-map.md").read_text(encoding="utf-8")
PARITY = [re.findall("[AB]+", row) for row in re.findall(r"^\| \d \| `[AB]{6}`.*", PAGE, re.M)]
UPCA_FIRST, UPCA_LAST, UPCE_END, ADD_ON_A, ADD_ON_B = re.findall("`([À-ÿ]{10})`", PAGE)
UPCE_RULES = re.findall(r"^\| (\d)(?:–(\d))? \| `(0ab\w{8})`", PAGE, re.M)
SETS = {"A": "ABCDEFGHIJ", "B": "KLMNOPQRST", "C": "abcdefghij"}


def check_digit(digits):
    total = sum(digit * (3, 1)[place % 2] for place, digit in enumerate(reversed(digits)))
    return (10 - total % 10) % 10


def spelled(digits, sets, tables=SETS):
    return [tables[name][digit] for digit, name in zip(digits, sets, strict=True)]


def upce(body):
    named = dict(zip("abcdef", body[1:], strict=True))
    [long] = [rule for low, high, rule in UPCE_RULES if int(low) <= body[6] <= int(high or low)]
    check = check_digit([named.get(letter, 0) for letter in long])
    return ["U", *spelled(body[1:], PARITY[check][1]), UPCE_END[check]]


def itf14(digits):
    capitals = [chr(code) for code in [*range(65, 89), *range(0xC4, 0xDF)] if chr(code) != "×"]
    pairs = capitals + [letter.lower() for letter in capitals]
    return ["Z", *(pairs[10 * a + b] for a, b in zip(digits[::2], digits[1::2], strict=True)), "y"]


def symbol(kind, body):
    d = [*body, check_digit(body)]
    if kind == "ean13":
        return [str(d[0]), *spelled(d[1:7], PARITY[d[0]][0]), "*", *spelled(d[7:], "C" * 6), "+"]
    if kind == "ean8":
        return [":", *spelled(d[:4], "AAAA"), "*", *spelled(d[4:], "CCCC"), "+"]
    if kind == "upca":
        halves = [*spelled(d[1:6], "A" * 5), "*", *spelled(d[6:11], "C" * 5)]
        return [UPCA_FIRST[d[0]], *halves, UPCA_LAST[d[11]]]
    return upce(body) if kind == "upce" else itf14(d)


def add_on(digits):
    if len(digits) == 2:
        sets = PARITY[(10 * digits[0] + digits[1]) % 4][3]
    else:
        sets = PARITY[(3 * sum(digits[::2]) + 9 * sum(digits[1::2])) % 10][2]
    return "V" + "W".join(spelled(digits, sets, {"A": ADD_ON_A, "B": ADD_ON_B})) + "X"


@pytest.mark.parametrize("kind", [*RETAIL, "itf14"])
def test_the_page_gives_the_text_that_the_command_gives(kind):
    chosen = numbers(kind, 200)
    for number, text in zip(chosen, texts(kind, chosen), strict=True):
        digits, *extra = ([*map(int, part)] for part in number.split("+"))
        assert "".join([*symbol(kind.partition("+")[0], digits[:-1]), *map(add_on, extra)]) == text
