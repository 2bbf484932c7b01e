"""Real Chromium, on the screen and in its PDF."""

import pytest
from support import scan
from support.chromium import box, render
from support.numbers import fragile, meant, numbers, texts
from support.shaping import MAPPED, TYPED, each

NUMBER = "4006381333931"
MEANT = [meant("ean13", NUMBER)]


def assert_boxes_scan(folder, cases, ending="woff2"):
    """`cases` has each box, and what it must scan as."""
    for images in render(folder, [case[0] for case in cases], ending):
        assert scan.misread(images, cases) == []


@pytest.mark.parametrize("ending", ["ttf", "woff2"])
def test_every_kind_scans(tmp_path, ending):
    cases = []
    for preset, kind in each(MAPPED):
        [number] = numbers(kind, 1, ending)
        spellings = texts(kind, [number]) + [number] * (kind in TYPED[preset])
        cases += [(box(preset, text), [meant(kind, number)]) for text in spellings]
    assert_boxes_scan(tmp_path, cases, ending)


@pytest.mark.parametrize(
    "style",
    [
        "font-weight: bold",
        "font-weight: 900; font-style: italic",
        "letter-spacing: 4px",
        "font-variant-ligatures: none; text-transform: uppercase; text-rendering: optimizeSpeed",
        "width: 40px",
    ],
)
def test_typed_digits_scan_in_any_style(tmp_path, style):
    cases = []
    for preset, kind in each(TYPED):
        [number] = numbers(kind, 1, style)
        cases.append((box(preset, number, style), [meant(kind, number)]))
    assert_boxes_scan(tmp_path, cases)


def test_other_spellings_and_errors(tmp_path):
    cases = [
        (box("ean", "400638133393?"), MEANT),
        (box("ean", "978-0-201-13447-6"), ["09780201134476"]),
        (
            box("ean", "978-0-201-13447-?+12", "white-space: nowrap; width: 0"),
            ["09780201134476+12"],
        ),
        (box("ean", f'<span lang="ja">{NUMBER}</span>'), MEANT),
        (box("ean", NUMBER, "direction: rtl"), MEANT),
        (box("ean", '<span dir="ltr">400638133393?</span>', "direction: rtl"), MEANT),
        (box("ean", f'<bdo dir="rtl">{NUMBER}</bdo>'), []),
        (box("ean", "9HSKCKB*bdeehg+", "direction: rtl"), []),
        (box("ean", "4006381333932"), []),
        (box("ean", f"{NUMBER}x"), []),
        (box("ean", "4.00638E+12"), []),
        (box("ean", "036000291452"), []),
        (box("ean", "978-0-201-13447-6", "width: 100px"), []),
    ]
    assert_boxes_scan(tmp_path, cases)


def test_no_fragment_scans_in_a_box_that_breaks_anywhere(tmp_path):
    cases = [
        (box(preset, number, f"width: {width}px; {style}"), [])
        for preset, number in fragile()
        for width, style in zip(
            [48, 66, 75, 88, 102, 110, 135],
            ["word-break: break-all", "overflow-wrap: anywhere"] * 4,
            strict=False,
        )
    ]
    assert_boxes_scan(tmp_path, cases)


def test_the_fragments_that_the_docs_warn_of_do_scan(tmp_path):
    """If one of these fails, docs/fonts.md has a warning too many."""
    cases = [
        (box("ean", "400638133393?+12", "width: 150px"), MEANT),
        (box("ean", "97802-96385074", "width: 110px"), ["00000096385074"]),
        (
            box("ean", "######## 9780296385074", "width: 130px; word-break: break-all"),
            ["00000096385074"],
        ),
        (box("ean", "97802<b>96385074</b>"), ["00000096385074"]),
        (box("upc", "167829939277?", "direction: rtl"), ["00167829939277"]),
    ]
    assert_boxes_scan(tmp_path, cases)
