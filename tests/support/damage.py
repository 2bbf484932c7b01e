"""Numbers with one digit dropped, doubled or changed, and a judge that shares no code with ours.

    cases = damaged("ean13", count=5)
    drawn = [what the bars of case.text say, as `eanfont decode` prints it, or None ...]
    assert other_products(cases, drawn) == []

Where no kind was named, judge `case._replace(kind="auto")`.
"""

import random
from typing import NamedTuple

from .numbers import completed, digits, numbers
from .scan import expand_upce

KINDS = ("ean13", "ean8", "upca", "upce", "isbn", "issn", "itf14", "sscc", "gs1-128")
IDENTIFIERS = {"gs1-128": "(01)"}


class Case(NamedTuple):
    kind: str
    whole: str
    text: str

    def in_number_cell(self):
        """The case with what a number cell keeps of its text, or None if that is no number."""
        return self._replace(text=str(int(self.text))) if self.text.isdigit() else None


def _with_mod11(body):
    total = sum(int(digit) * weight for weight, digit in enumerate(reversed(body), 2))
    return body + "0123456789X"[-total % 11]


def whole_numbers(kind, count, seed=0):
    """Valid numbers in each spelling of a kind. Every other one starts with 0 where it can."""
    chance = random.Random(f"{kind} {seed}")

    def body(at, length):
        return digits(chance, 1, "0" if at % 2 else "123456789") + digits(chance, length - 1)

    def number(at):
        if kind in ("isbn", "issn"):
            short, start = {"isbn": (9, "978"), "issn": (7, "977")}[kind]
            is_long = at % 3 == 2
            return completed(start + digits(chance, 9)) if is_long else _with_mod11(body(at, short))
        length = {"ean13": 13, "ean8": 8, "upca": 12, "itf14": 14, "sscc": 18, "gs1-128": 14}[kind]
        return IDENTIFIERS.get(kind, "") + completed(body(at, length - 1))

    return numbers(kind, count, seed) if kind == "upce" else list(map(number, range(count)))


def damaged(kind, count, seed=0):
    """Each digit of `count` numbers, dropped, doubled and changed in turn."""
    chance = random.Random(seed)
    cases = []
    for whole in whole_numbers(kind, count, seed):
        for at in range(len(IDENTIFIERS.get(kind, "")), len(whole)):
            other = chance.choice("0123456789".replace(whole[at], ""))
            for piece in ("", whole[at] * 2, other):
                cases.append(Case(kind, whole, whole[:at] + piece + whole[at + 1 :]))
    return list(dict.fromkeys(cases))


def products(kind, text):
    """What `text` names, if it is a complete and valid number of the kind: GTINs of 14 digits, or
    an SSCC. Eight digits of no named kind may name two."""
    if kind == "auto":
        return set().union(*(products(each, text) for each in KINDS))
    text = text.removeprefix({"sscc": "(00)", "gs1-128": "(01)"}.get(kind, ""))
    short = {"isbn": (10, "978{}"), "issn": (8, "977{}00")}.get(kind)
    if short and len(text) == short[0]:
        is_valid = text[:-1].isdigit() and text == _with_mod11(text[:-1])
        return {completed(short[1].format(text[:-1])).zfill(14)} if is_valid else set()
    if kind == "upce" and len(text) == 8 and text.isdigit() and text[0] == "0":
        return products("upca", expand_upce(text))
    if not text.isdigit() or text != completed(text[:-1]):
        return set()
    if short:
        starts = ("978", "979") if kind == "isbn" else "977"
        return {text.zfill(14)} if len(text) == 13 and text.startswith(starts) else set()
    length = {"ean13": 13, "ean8": 8, "upca": 12, "upce": 12, "sscc": 18}.get(kind, 14)
    is_padded = len(text) in (13, 14) and len(text.lstrip("0")) <= length < len(text)
    return {text.zfill(14)} if len(text) == length or is_padded else set()


def other_products(cases, drawn):
    """The cases whose bars are neither the whole number's, nor those of a complete number that the
    damage happened to make."""
    return [
        (case, bars)
        for case, bars in zip(cases, drawn, strict=True)
        if bars is not None
        if not products(case.kind, bars)
        & (products(case.kind, case.whole) | products(case.kind, case.text))
    ]
