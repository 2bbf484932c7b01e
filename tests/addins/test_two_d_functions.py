"""The 2D functions of each method. The VBA has encoders of its own, so its text is drawn and
scanned, and only its verdicts and its links are compared with Rust's."""

import random

import pytest
from support import two_d
from support.cells import REFUSED, SQUARE_FUNCTIONS, Call, cause, decoded
from support.methods import in_rust
from support.numbers import numbers

LINK = "https://id.gs1.org/01/09524810000018"
GTIN = "(01)09524810000018"


def texts_of(answers, cases):
    """A link goes through both functions, as in a sheet."""
    links = [case for case in cases if case.kind == "digital-link"]
    found = links and answers([Call("DIGITAL_LINK", case.data) for case in links])
    assert found == [(case.sent, "") for case in links]
    calls = [
        Call("QR_TEXT", case.sent)
        if case in links
        else Call(SQUARE_FUNCTIONS[case.kind], case.data)
        for case in cases
    ]
    return [text for text, _ in answers(calls)]


def assert_scan(texts, cases):
    assert REFUSED not in texts
    assert two_d.misread([two_d.in_black_and_white(text, 285) for text in texts], cases) == []


@pytest.mark.parametrize("kind", two_d.KINDS)
@pytest.mark.parametrize(
    ("method", "count"),
    [pytest.param("module", 200, marks=pytest.mark.long), ("xlam", 5), ("model", 3)],
)
def test_the_modules_text_scans_as_itself(answers, method, count, kind):
    cases = two_d.seeded(kind, count, method, longest=200 if method == "module" else 40)
    texts = texts_of(answers, cases)
    assert_scan(texts, cases)
    assert REFUSED not in map(decoded, texts)


@pytest.mark.parametrize("method", ["module"])
@pytest.mark.long
def test_the_module_makes_every_size_up_to_the_limit(answers):
    texts = [("az~" * 67)[:size] for size in (*range(1, 46), *range(50, 201, 6))]
    texts += ["é" * 100, "😀" * 50, "1" * 200, "123456789x" * 20, "7"]
    cases = [two_d.Case("qr", text, two_d.QR, text) for text in texts]
    cases += [two_d.Case("datamatrix", text, two_d.DATA_MATRIX, text) for text in texts]
    mapped = texts_of(answers, cases)
    assert_scan(mapped, cases)
    sides = {sum("a" <= letter <= "p" for letter in text) for text in mapped}
    assert sides == {*range(21, 58, 4), *range(10, 28, 2), *range(32, 53, 4)}


@pytest.mark.parametrize("method", ["module"])
@pytest.mark.long
def test_the_module_chooses_the_mask_that_rust_does(answers):
    """Small letters leave both encoders one way to the codewords."""
    chance = random.Random(0)
    calls = [Call("QR_TEXT", "".join(chance.choices("abcxyz", k=k))) for k in range(1, 200, 3)]
    assert answers(calls) == in_rust(calls)


@pytest.mark.parametrize("method", ["oxt"])
def test_the_extension_gives_rusts_text(answers):
    cases = [case for kind in two_d.KINDS for case in two_d.seeded(kind, 20)]
    assert texts_of(answers, cases) == texts_of(in_rust, cases)


DATA = [
    *("4006381333931", "4006381333932", "036000291452", "04252614", "96385074", "14006381333938"),
    *("400638133393", "4006381333931+12", "ISBN 0-306-40615-2", 4006381333931.0, "abc"),
    *(GTIN, f" {GTIN}(21)7(10)A/1(22)x ", f"{GTIN}(235)T", f"{GTIN}(10)A(235)T", f"{GTIN}{GTIN}"),
    *(f"(17)271231{GTIN}(3103)000750(11)270101", f"{GTIN}(17)271331", f"{GTIN}(8200)http://a.b"),
    *(
        "(10)A7",
        f"{GTIN}(10)..",
        "(91)A",
        "(00)106141411234567897(02)09524810000018(37)12",
        "[01]09524810000018[10](7)",
    ),
    *("(414)9524810000018(254)7", "(8004)952481A", f"{GTIN}(91){'a' * 90}(92){'%' * 30}"),
    *(f"{GTIN}(91){'a' * 90}(92){'b' * 90}", f"{GTIN}(10)A(10)B", "(02)09524810000018"),
]
LINKS = [
    *(LINK, f" {LINK}/ ", LINK.upper(), f"{LINK}/10/A%2F7?17=271231&linkType=gs1:pip#top"),
    *(
        f"{LINK}/21/7/10/A",
        f"{LINK}?10=A",
        f"{LINK}/17/271231",
        f"{LINK}?17=271331",
        f"{LINK}?19=1",
    ),
    *(
        f"{LINK[:-1]}9",
        f"{LINK}/10",
        f"{LINK}/x/y",
        f"{LINK}/10/A B",
        f"{LINK}?240=A+B",
        f"{LINK}?17",
    ),
    *(f"{LINK}/10/%C3%A4", f"{LINK}/10/5%", f"{LINK}?21=7", f"{LINK}?01=04006381333931"),
    *("http://example.com/a/b/01/04006381333931", "https://example.com/01/4006381333931"),
    *("https://example.com/2027/01/15", "https://01/09524810000018", "https://example.com"),
    *(f"{LINK}/00/106141411234567897", "https://id.gs1.org/00/106141411234567897"),
]
DOMAINS = [
    *("example.com", " https://example.com/ ", "HTTP://Example.com:8080/p/q", "example", "a..b"),
    *("example.com/01", "example.com?x", "ftp://example.com", "münchen.de", "a.b/../c", "a.b:x"),
    *(f"{'a' * 88}.com", f"{'a' * 89}.com", "https://", "a b.com", 7.0),
]
TEXTS = [
    *("x ", "\u00a0x", "é", "4.00638E+12", '="4.00638E+12"', GTIN, '=""', "a" * 200, "a" * 201),
    *("é" * 101, "a" * 199 + "😀", 12.0, 1.5, f'="{LINK}?19=1"'),
]


def changed(seed, count):
    """The links with one character changed."""
    chance = random.Random(seed)
    for link in chance.choices(LINKS[:4], k=count):
        at = chance.randrange(len(link))
        yield link[:at] + chance.choice([*"/?&=#%+0129Aa", "", ""]) + link[at + 1 :]


@pytest.mark.parametrize(("method", "count"), [("module", 300), ("model", 20)])
def test_the_module_takes_and_refuses_what_rust_does(answers, method, count):
    links = [*LINKS, *changed(method, count)]
    calls = [Call("DIGITAL_LINK", data) for data in DATA + links]
    calls += [Call("DIGITAL_LINK", data, "", domain) for domain in DOMAINS for data in (GTIN, LINK)]
    calls += [Call("GTIN_PROBLEM", data, kind="gs1-datamatrix") for data in DATA + LINKS]
    calls += [Call("GTIN_PROBLEM", text, kind="qr") for text in TEXTS + links]
    calls += [Call("EAN13_TEXT", link, "", "add") for link in LINKS]
    wrong = [
        (call, ours, theirs)
        for call, ours, theirs in zip(calls, answers(calls), in_rust(calls), strict=True)
        if (ours[0], bool(ours[1])) != (theirs[0], bool(theirs[1]))
        or (call.function == "DIGITAL_LINK" and call.number in DATA + LINKS)
        and cause(ours[1]) != cause(theirs[1])
    ]
    assert wrong == []


@pytest.mark.parametrize("method", ["c", "module", "model"])
def test_a_link_gives_the_barcode_of_its_number(answers):
    functions = {"ean13": "EAN13_TEXT", "ean8": "EAN8_TEXT", "upca": "UPCA_TEXT"}
    calls = [Call(name, n) for kind, name in functions.items() for n in numbers(kind, 5)]
    links = [call._replace(number=f"{LINK[:-14]}{call.number:0>14}/10/7") for call in calls]
    assert answers(links) == in_rust(calls)
