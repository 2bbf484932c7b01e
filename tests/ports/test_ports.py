"""What all four ports do alike."""

import re

import pytest
import samples
from hosts import PAGE, Refused, advice
from support import ROOT, vectors
from support.codes import code_vectors
from support.numbers import completed
from support.shaping import Font

KINDS = samples.PLAIN


def test_the_shared_vectors(port):
    wanted = {}
    for function, number, add_on, mode, text, *_ in vectors("cells.tsv"):
        kind = function.removesuffix("_TEXT").lower()
        if kind in KINDS and not mode and add_on == ("TRUE" if kind == "code128" else ""):
            number = number.replace("\\n", "\n").replace("\\t", "\t")
            is_taken = samples.is_plain(kind, number) and text != "#VALUE!"
            wanted[kind, number] = text if is_taken else None
    for function, body, text in vectors("classic.tsv"):
        if function == "ean13" and text:
            wanted["ean13", f"{body}{ord(text[-2]) - ord('a')}"] = text
    typed = vectors("typed.tsv") + vectors("typed-more.tsv") + code_vectors()
    others = [(row[0], row[2]) for row in typed if row[0] in KINDS]
    others += [(kind, number) for kind, number, _ in vectors("bars.tsv") if kind in KINDS]
    wanted = dict(zip(others, samples.expected(others), strict=True)) | wanted
    assert {kind for (kind, _), text in wanted.items() if text} == set(KINDS)
    assert samples.differences(wanted, port(wanted), wanted.values()) == []


@pytest.fixture(scope="module")
def by_the_command():
    texts = samples.expected(samples.seeded())
    assert min(texts.count(None), len(texts) - texts.count(None)) > 5000
    return texts


def test_seeded_inputs_give_what_the_command_gives(port, by_the_command):
    assert samples.differences(samples.seeded(), port(samples.seeded()), by_the_command) == []


def test_a_refusal_quotes_the_value_and_says_why(port):
    reasons = {(kind, None): "leave this barcode out" for kind in KINDS}
    for kind, number in [
        ("ean13", "0036000291452"),
        ("ean8", "01234565"),
        ("upca", "036000291452"),
    ]:
        wide = "".join(chr(ord("０") + int(digit)) for digit in number)
        for text in ["", number[1:], f"0{number}", f"{number}\n", f"{number[1:]}\n", wide]:
            reasons[kind, text] = f"must be just {len(number)} digits"
        reasons[kind, f"{number[:-1]}9"] = "fails its check digit"
    for start in ["977", "978", "979"]:
        reasons["upca", completed(f"{start}02011344")] = "may be a book"
    for text in ["", "Käse", "A7\n", "A\tB", "7" * 81]:
        reasons["code128", text] = "1 to 80 printable ASCII characters"
    reasons |= {("code128", text): "with a space" for text in [" ", " A7", "A7 "]}
    named = re.findall("`(.*?)`", re.search("A code with a space.*", PAGE)[0])
    for text, reason in zip(named, ["spreadsheet", "spreadsheet", "GS1 data"], strict=True):
        reasons["code128", text] = reason
    for ((_, text), reason), result in zip(reasons.items(), port(reasons), strict=True):
        assert isinstance(result, Refused), text
        assert result.message.startswith(f'Eanfont: "{"null" if text is None else text}" ')
        assert reason in result.message


def test_the_text_scans_in_the_packaged_font(port, package):
    cases = [(kind, text) for kind in KINDS for text in samples.good(kind, 30, longest=40)]
    # The page's remedy for a UPC-A that starts as a book does.
    cases.append(("ean13", "0978020113447"))
    files = {kind: f"{advice(kind).font.replace(' ', '')}-Regular.ttf" for kind in KINDS}
    fonts = {kind: Font(package / "fonts" / name) for kind, name in files.items()}
    images = [fonts[kind].image(text) for (kind, _), text in zip(cases, port(cases), strict=True)]
    images = [image.point(lambda grey: 0 if grey < 128 else 255) for image in images]
    assert samples.misread(images, cases) == []


def test_the_download_has_sources_in_ascii_the_page_and_the_licences(package):
    for name in ["Eanfont.vb", "Eanfont.cs", "Eanfont.java", "eanfont.sql"]:
        assert (package / name).read_bytes().isascii()
    for name in ["LICENSE-MIT", "LICENSE-APACHE", "fonts/OFL.txt"]:
        assert (package / name).read_bytes() == (ROOT / name).read_bytes()
    assert (package / "reports.md").read_text(encoding="utf-8") == PAGE
    for name in re.findall(r"`([\w-]+\.(?:vb|cs|jar))`", PAGE):
        assert name == "eanfont.jar" or (package / name).is_file()
