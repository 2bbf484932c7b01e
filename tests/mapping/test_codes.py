"""Code 128, GS1-128 and Code 39 in the line commands, against zint, biip and two decoders."""

import functools
import json
import random
import re
import string

import pytest
import zxingcpp
from biip.gs1_application_identifiers import _GS1_APPLICATION_IDENTIFIERS as IDENTIFIERS
from biip.gs1_messages import GS1Message
from pyzbar import pyzbar
from support.codes import code_vectors, picture, shared_text, shared_values, zint_values
from support.command import eanfont

GTIN = "(01)14006381333938"
CONTROLS = "".join(map(chr, range(1, 32)))


def values(kind, texts, *options):
    arguments = ["encode", "--as", kind, "--scheme", "classic", *options, "--", *texts]
    return [shared_values(line) for line in eanfont(*arguments).stdout.splitlines()]


def check_parts(texts):
    """What `check` says of each GS1 text, of which at least one is refused."""
    lines = "\n".join(texts)
    done = eanfont("check", "--json", "--as", "gs1-128", "--part", input=lines, status=1)
    return [json.loads(line) for line in done.stdout.splitlines()]


def assert_scans(symbol, data, is_gs1):
    image = picture(symbol)
    (read,) = zxingcpp.read_barcodes(image, formats=zxingcpp.Code128, try_downscale=False)
    assert (read.bytes.decode(), read.symbology_identifier) == (data, "]C1" if is_gs1 else "]C0")
    (read,) = pyzbar.decode(image, symbols=[pyzbar.ZBarSymbol.CODE128])
    assert read.data.decode() == data


def seeded_texts(count):
    chance = random.Random(128)
    runs = [string.digits] * 3 + [string.ascii_uppercase, string.ascii_lowercase, CONTROLS]
    runs.append(string.punctuation + " \x7f")

    def run():
        return "".join(chance.choices(chance.choice(runs), k=chance.randint(1, 6)))

    return ["".join(run() for _ in range(chance.randint(1, 6))) for _ in range(count)]


def with_check_digit(body):
    return body + str(-sum(int(d) * (3, 1)[at % 2] for at, d in enumerate(body[::-1])) % 10)


@functools.cache
def samples():
    """For each identifier that biip knows, the values among some candidates that we accept."""
    digits = [("12" * 20)[:length] for length in range(1, 36)]
    candidates = digits + [with_check_digit(body) for body in digits] + ["276", "2761", "9781"]
    candidates += ["0" + with_check_digit(digits[11]), "1987654Ad4X4bL5ttr2310c2K", "DE", "1/2"]
    candidates += [with_check_digit(digits[12]) + "0102", "NO9386011117947", "10", "a-B", "121212-"]
    candidates += ["01000020007619"]
    texts = [f"({identifier}){value}(90)A" for identifier in IDENTIFIERS for value in candidates]
    found = {identifier: [] for identifier in IDENTIFIERS}
    for checked in check_parts(texts):
        if checked["valid"]:
            found[checked["fields"][0]["identifier"]].append(checked)
    # A second (90) would repeat the first.
    del found["90"]
    # biip wants a fifth character here, and the dictionary does not.
    found["8010"] = [checked for checked in found["8010"] if len(checked["fields"][0]["value"]) > 4]
    return found


def test_the_vectors_scan_as_they_say():
    rows = [row for row in code_vectors() if row[0] != "code39" and not row[6]]
    for kind, _, _, _, classic, data, _ in rows:
        assert_scans(shared_values(classic), data, kind != "code128")


def test_code_128_scans_and_is_never_longer_than_zints():
    texts = seeded_texts(1500)
    ours, zints = values("code128", texts, "--with-suspects"), zint_values("CODE128", texts)
    assert [t for t, a, b in zip(texts, ours, zints, strict=True) if len(a) > len(b)] == []
    by_check = {symbol[-2]: (text, symbol) for text, symbol in zip(texts, ours, strict=True)}
    assert set(by_check) == set(range(103))
    for text, symbol in by_check.values():
        assert_scans(symbol, text, False)


def test_zints_symbols_decode():
    texts = seeded_texts(500)
    decoded = eanfont("decode", "--", *map(shared_text, zint_values("CODE128", texts))).stdout
    pictures = {0x2400 + code: code for code in range(32)} | {0x2421: 0x7F}
    assert [line.translate(pictures) for line in decoded.split("\n")[:-1]] == texts


def test_we_know_the_identifiers_that_biip_knows():
    every = [f"{n:0{length}}" for length in (2, 3, 4) for n in range(10**length)]
    checked = check_parts([f"({identifier})" for identifier in every])
    known = {i for i, c in zip(every, checked, strict=True) if c["code"] == "gs1-length"}
    assert known == set(IDENTIFIERS)


def test_biip_finds_the_same_fields_separators_and_titles():
    def letters(title):
        return re.sub(r"[^A-Z]", "", title.upper())

    for identifier, accepted in samples().items():
        theirs = IDENTIFIERS[identifier]
        assert accepted, identifier
        for checked in accepted:
            assert ("\x1d" in checked["data"]) == theirs.separator_required, identifier
            fields = [(e.ai.ai, e.value) for e in GS1Message.parse(checked["data"]).element_strings]
            assert fields == [(field["identifier"], field["value"]) for field in checked["fields"]]
        # We follow GS1's dictionary, which words these otherwise, and give coupons a title.
        is_reworded = re.fullmatch(r"3(56|60|62|63).|432[245]|811[02]", identifier)
        title = accepted[0]["fields"][0]["title"]
        assert is_reworded or letters(title) == letters(theirs.data_title), identifier


def test_lengths_and_characters_are_biips():
    values = [fill * length for fill in "1a" for length in range(1, 92)]
    # The identifiers of one run, such as 3100 to 3105, share their format.
    identifiers = [i for i in IDENTIFIERS if not re.fullmatch(r"3..[1-9]", i)]
    cases = [(identifier, value) for identifier in identifiers for value in values]
    wrong = []
    for (identifier, value), checked in zip(
        cases, check_parts(f"({i}){v}" for i, v in cases), strict=True
    ):
        fits = bool(re.fullmatch(IDENTIFIERS[identifier].pattern, identifier + value))
        is_misshapen = checked.get("code") in ("gs1-length", "gs1-character")
        if is_misshapen if fits else checked["valid"]:
            wrong.append((identifier, value))
    assert wrong == [("8010", "1111")], "the one difference between biip and the dictionary"


def test_gs1_data_scans_and_is_never_longer_than_zints():
    chance = random.Random(1)
    chosen = [chance.choice(accepted) for accepted in samples().values()]
    texts = [checked["input"] for checked in chosen]
    square = [text.translate(str.maketrans("()", "[]")) for text in texts]
    ours, zints = values("gs1-128", texts, "--part"), zint_values("GS1_128", square)
    for checked, symbol in zip(chosen[::3], ours[::3], strict=True):
        assert_scans(symbol, checked["data"], True)
    # zint refuses the identifiers that are newer than it is.
    compared = [(t, len(a), len(b)) for t, a, b in zip(texts, ours, zints, strict=True) if b]
    # Its version 2.11 leaves out the FNC1 that GS1 and biip want after (235).
    longer = [row for row in compared if row[1] > row[2] and not row[0].startswith("(235)")]
    assert len(compared) > 480 and longer == []


def test_zint_accepts_and_refuses_the_same_changed_values():
    chance = random.Random(2)
    good = [c["fields"][0] for i, accepted in samples().items() if i[0] != "3" for c in accepted]
    # zint knows the inner form of coupons, which we leave to their issuer.
    good = [field for field in good if field["identifier"] not in ("8110", "8112")]
    by_identifier = {}
    for field in good:
        by_identifier.setdefault(field["identifier"], []).append(field["value"])
    firsts = zint_values("GS1_128", [f"[{i}]{found[0]}" for i, found in by_identifier.items()])
    known = [i for i, symbol in zip(by_identifier, firsts, strict=True) if symbol]

    def changed(identifier):
        value = list(chance.choice(by_identifier[identifier]))
        value[chance.randrange(len(value))] = chance.choice("0123456789" * 3 + "Aa%-#_/")
        return f"[{identifier}]{''.join(value)}"

    texts = [changed(identifier) for identifier in known for _ in range(40)]
    verdicts = zip(texts, check_parts(texts), zint_values("GS1_128", texts), strict=True)
    differing = {(t, c.get("code")) for t, c, symbol in verdicts if c["valid"] != bool(symbol)}
    # Its version 2.11 wants two digits of a company prefix, and GS1 now four.
    assert len(known) > 100 and [row for row in differing if row[1] != "gs1-company-prefix"] == []


@pytest.mark.parametrize(
    "arguments, words",
    [
        (["code128", "Käse"], ["'ä'", "position 2"]),
        (["code39", "AB-12c"], ["position 6", "no small letters", "Code 128"]),
        (["gs1-128", f"{GTIN}(17)270229"], ["(17) USE BY", "no such date", "position 23"]),
        (["gs1-128", "(02)14006381333938"], ["(02) CONTENT needs (37)", "--part"]),
        (
            ["sscc", "06141411234567890"],
            ["--check-digit verify for the SSCC (00)006141411234567890"],
        ),
        (["code128", "--scheme", "sage", "A"], ["gs1 scheme"]),
        (["auto", f"{GTIN}(10)A7"], ["--as gs1-128"]),
        (["auto", "106141411234567897"], ["--as sscc"]),
        (["auto", "AB-1234"], ["--as code128"]),
    ],
)
def test_refusals_name_cause_and_remedy(arguments, words):
    done = eanfont("encode", "--as", *arguments, status=1)
    assert done.stdout == "\n"
    assert all(word in done.stderr for word in words), done.stderr


def test_no_advice_turns_a_slip_or_a_book_into_a_code():
    done = eanfont("encode", "O4006381333931", "ISBN 97802O1134476", "978187367100951299", status=1)
    assert "code128" not in done.stderr and "sscc" not in done.stderr


def test_lines_are_taken_exactly_but_a_space_at_the_end_must_be_meant():
    done = eanfont("encode", "--as", "code39", input='007\r\n\r\nA B \r\n="A B "', status=1)
    assert done.stdout == "*007*\n\n\n*AÂBÂ*\n"
    assert done.stderr.startswith("error: line 3") and "space" in done.stderr
    assert eanfont("decode", input=done.stdout).stdout == "007\n\n\nA B \n"


def test_check_explains_field_by_field():
    text = f"{GTIN}(17)271231(3103)001250(10)A7"
    assert eanfont("check", "--as", "gs1-128", text).stdout == (
        f"{text}: valid GS1-128; (01) GTIN: 14006381333938; (17) USE BY or EXPIRY: 2027-12-31; "
        "(3103) NET WEIGHT (kg): 1.250; (10) BATCH/LOT: A7; modules with the quiet zones: 297\n"
    )
    checked = json.loads(eanfont("check", "--json", "--as", "gs1-128", text).stdout)
    assert checked["fields"][2] == {
        "identifier": "3103",
        "title": "NET WEIGHT (kg)",
        "value": "001250",
        "meaning": "1.250",
    }
    added = eanfont("check", "--as", "sscc", "--check-digit", "add", "10614141123456789").stdout
    assert added.startswith("106141411234567897: valid SSCC, with its check digit added")


def test_check_names_a_book_whose_add_on_is_joined_on():
    assert "9781873671009+51299" in eanfont("check", "978187367100951299", status=1).stderr
    assert "9781873671009+51298" in eanfont("check", "978187367100951298", status=1).stderr


def test_check_explains_add_ons_that_are_no_exact_price():
    books = [f"9780306406157+{add_on}" for add_on in ("59999", "50000", "90000")]
    facts = [
        line.split("; add-on: ")[1].split(";")[0]
        for line in eanfont("check", *books).stdout.splitlines()
    ]
    assert facts == ["price USD 99.99 or more", "no price stated", "no price stated"]


def test_convert_takes_the_product_from_gs1_data():
    texts = ["(01)04006381333931(10)A7", "(02)04006381333931", "(00)106141411234567897"]
    done = eanfont("convert", "--to", "ean13", "--as", "gs1-128", *texts, status=1)
    assert done.stdout == "4006381333931\n4006381333931\n\n" and "no product" in done.stderr
