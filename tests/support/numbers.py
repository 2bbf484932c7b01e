"""Seeded numbers of every kind, made without the product's help."""

import random

from .command import encode
from .scan import expand_upce, stored

LENGTHS = {"ean13": 13, "ean8": 8, "upca": 12, "upce": 8, "itf14": 14}


def digits(chance, count, pool="0123456789"):
    return "".join(chance.choices(pool, k=count))


def completed(body):
    """`body` and its check digit."""
    total = 3 * sum(map(int, body[::-2])) + sum(map(int, body[-2::-2]))
    return f"{body}{-total % 10}"


def is_upce(body):
    """Whether a UPC-A would compress to these seven digits, and not by an earlier rule."""
    last = int(body[6])
    return last <= 2 or int(body[min(last, 5)]) >= (3 if last == 3 else 1)


def completed_upce(body):
    return body + completed(expand_upce(body + "0")[:-1])[-1]


def _number(kind, chance, index):
    if kind == "upce":
        while not is_upce(body := "0" + digits(chance, 6)):
            pass
        return completed_upce(body)
    # Every first digit in turn. With 0 in front, eight or fourteen digits mean something else.
    first = index % 10 if kind in ("ean13", "upca") else index % 9 + 1
    return completed(f"{first}{digits(chance, LENGTHS[kind] - 2)}")


def numbers(kind, count, seed=0):
    """Valid numbers of a kind such as "ean8", or "ean13+5" for those with an add-on."""
    chance = random.Random(f"{kind} {seed}")
    kind, plus, add_on = kind.partition("+")
    return [
        _number(kind, chance, n) + plus + digits(chance, int(add_on or 0)) for n in range(count)
    ]


def asking(number):
    """The number with `?` for its check digit."""
    head, plus, add_on = number.partition("+")
    return f"{head[:-1]}?{plus}{add_on}"


def texts(kind, numbers, scheme="gs1"):
    """The mapped text of each number."""
    options = ["--as", kind.partition("+")[0], "--check-digit", "verify", "--scheme", scheme]
    # Some of the seeded UPC-As start as books do.
    return encode(numbers, *options, "--with-suspects")


def meant(kind, number):
    """What a decoder must give for a number."""
    return stored(expand_upce(number[:8]) + number[8:] if kind.startswith("upce") else number)


def fragile():
    """Presets with an EAN-13 whose head or tail is a valid shorter number in that font."""
    chosen = numbers("ean13", 5000)
    for preset, kind in [("ean", "ean8"), ("upc", "upca"), ("upc", "upce")]:
        for part in (slice(LENGTHS[kind]), slice(-LENGTHS[kind], None)):
            yield preset, next(number for number in chosen if _is_valid(kind, number[part]))


def _is_valid(kind, number):
    if kind == "upce":
        return number[0] == "0" and is_upce(number) and number == completed_upce(number[:-1])
    return number[0] != "0" and number == completed(number[:-1])
