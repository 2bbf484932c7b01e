"""Inputs for the ports, and what the command makes of them."""

import functools
import itertools
import random
import re
import subprocess

from hosts import Refused
from support import code_fonts, scan
from support.command import binary
from support.numbers import numbers

# What a port takes, if the command does too. The command also tidies other spellings, and knows
# which digits in brackets are no identifier of GS1's.
PLAIN = {
    "ean13": "[0-9]{13}",
    "ean8": "[0-9]{8}",
    "upca": "[0-9]{12}",
    "code128": r'(?!=".*"$|\([0-9]{2,4}\).|\[[0-9]{2,4}\].)[ -~]+',
}
STRAYS = " \t\n\r\x01\x7f\x85\xa0\xad-+.,eE'\\%é²٣５ıİ\u2028\u200b\ufeff𝟑"


def is_plain(kind, text):
    return text is not None and re.fullmatch(PLAIN[kind], text) is not None


def expected(cases, with_text=True):
    """The command's text for each case, or None where a port must refuse."""
    known = {}
    for kind in PLAIN:
        texts = sorted({text for its, text in cases if its == kind and is_plain(kind, text)})
        command = [binary(), "encode", "--as", kind]
        command += ["--with-text"] * (with_text and kind == "code128")
        lines = "".join(f"{text}\n" for text in texts)
        done = subprocess.run(command, input=lines, capture_output=True, encoding="utf-8")
        known |= zip([(kind, text) for text in texts], done.stdout.splitlines(), strict=True)
    return [known.get(case) or None for case in cases]


def differences(cases, results, wanted):
    texts = [None if isinstance(result, Refused) else result for result in results]
    rows = zip(cases, texts, wanted, strict=True)
    return [row for row in rows if row[1] != row[2]][:10]


def good(kind, count, longest=80):
    """Seeded inputs that are no suspects."""
    if kind == "code128":
        return code_fonts.seeded(kind, count, longest)
    return [n for n in numbers(kind, 2 * count) if not n.startswith("97")][:count]


def spoiled(text, chance):
    at = chance.randrange(len(text))
    stray, digit = chance.choice(STRAYS), chance.choice("0123456789")
    edits = [stray + text, text + stray, text[:at] + text[at + 1 :], text[:at] + digit + text[at:]]
    return chance.choice(edits + [text[:at] + new + text[at + 1 :] for new in (stray, digit)])


@functools.cache
def seeded():
    """Good and spoiled inputs of each kind, and all short ones of the shapes that rules turn on."""
    chance, cases = random.Random("ports"), []
    for kind in PLAIN:
        texts = good(kind, 500) if kind == "code128" else numbers(kind, 2000)
        cases += [(kind, text) for text in texts + [spoiled(text, chance) for text in texts]]
    cases += [(kind, "0" * length) for kind in PLAIN for length in (0, 8, 12, 13, 80, 81, 5000)]

    def product(*parts):
        return [("code128", "".join(choice)) for choice in itertools.product(*parts)]

    for length in range(1, 12):
        cases += product(*(["x", str(at % 10)] for at in range(length)))
    cases += product(code_fonts.PRINTABLE, ["", "a"]) + product("a", code_fonts.PRINTABLE, "b")
    cases += product(["", "x"], [f"{pair:02}" * 3 for pair in range(100)])
    whole, fraction = ["", "4", "40", "x"], ["", ".", ",5", ".006", ".x"]
    cases += product(whole, fraction, "Ee", ["", "+", "-"], ["", "1", "12", "123", "1x"])
    cases += product(["(", "[", "x("], ["1", "01", "240", "3103", "12345", "x"], ")]", ["", "7"])
    return cases + product(["=", '="', '"'], ["", "A"], ["", '"', '"x'])


def misread(images, cases):
    """The cases whose picture does not scan as exactly their input, in both decoders."""
    pairs = list(zip(images, cases, strict=True))
    codes = [(image, (text, [(kind, text)])) for image, (kind, text) in pairs if kind == "code128"]
    rest = [(image, (t, [scan.stored(t)])) for image, (kind, t) in pairs if kind != "code128"]
    groups = [(code_fonts.misread, codes), (scan.misread, rest)]
    return [row for read, group in groups if group for row in read(*zip(*group, strict=True))]
