"""Labels scan as their own rows: in black and white, as ZPL, and on every stock."""

import itertools

import numpy
import pytest
from PIL import Image
from support import decodability, rasterisers, scan
from support.labels import boxes, grey_pages, labels, shop, stocks, write_list, zpl_pages
from support.numbers import meant, numbers


def mixed(*counts):
    """Numbers of several kinds, with what each must scan as."""
    pairs = [
        (code, meant(kind, code)) for kind, count in counts for code in numbers(kind, count, 13)
    ]
    return [code for code, _ in pairs], [(code, [stored]) for code, stored in pairs]


def bars(image):
    """The widths along the row that is repeated most often, which crosses all the bars."""
    rows = [
        (len(list(same)), row)
        for row, same in itertools.groupby(map(bytes, numpy.asarray(image)))
        if row.count(0) > 60
    ]
    row = max(rows)[1]
    return rasterisers.runs(Image.frombytes("L", (len(row), 1), row), 0)


@pytest.mark.parametrize(
    ("roll", "dpi", "dots"),
    [("40x30", 203, 2), ("50x30", 203, 3), ("32x25", 300, 3), ("40x30", 300, 4)],
)
def test_fifty_labels_on_a_roll_scan_in_black_and_white(tmp_path, roll, dpi, dots):
    codes, cases = mixed(("ean13", 40), ("upca", 10))
    source = shop(tmp_path / "shop.csv", codes)
    pdf, report = labels(source, "--stock", roll, "--dpi", dpi)
    assert f"({dots} dots)" in report
    zpl, _ = labels(source, "--stock", roll, "--dpi", dpi, ending="zpl")
    printed = {draw.__name__: draw(pdf, dpi) for draw in rasterisers.ONE_BIT}
    printed["zplkit"] = zpl_pages(zpl, dpi)
    for name, pages in printed.items():
        assert scan.misread(pages, cases) == [], name
        for page in pages:
            widths = bars(page)
            assert set(widths) <= {dots, 2 * dots, 3 * dots, 4 * dots}, name
            assert decodability.retail(widths).grade == "A", name


def test_kinds_mix_in_one_run(tmp_path):
    codes, cases = mixed(("ean13", 3), ("itf14", 3), ("ean8", 3), ("upca", 3))
    for code in ["9780201134476+52495", "9771234567003+07"]:
        codes, cases = [*codes, code], [*cases, (code, [scan.stored(code)])]
    pdf, _ = labels(shop(tmp_path / "shop.csv", codes), "--stock", "4x2in", "--dpi", 203)
    for draw in rasterisers.ONE_BIT:
        assert scan.misread(draw(pdf, 203), cases) == [], draw.__name__


def test_bars_are_whole_dots_wherever_a_label_falls_on_a_sheet(tmp_path):
    codes, cases = mixed(("ean13", 40))
    pdf, _ = labels(
        shop(tmp_path / "shop.csv", codes),
        "--stock",
        "L7654",
        "--dpi",
        300,
        "--offset",
        "0.13,-0.21",
    )
    for draw in rasterisers.ONE_BIT:
        (page,) = draw(pdf, 300)
        stickers = [page.crop(box) for box in boxes(stocks()["L7654"])]
        assert {width for sticker in stickers for width in bars(sticker)} == {4, 8, 12, 16}
        assert [scan.zxing(sticker) for sticker in stickers] == [read for _, read in cases]


def test_a_sheet_scans_in_black_and_white_though_its_printer_is_not_named(tmp_path):
    codes, cases = mixed(("ean13", 21))
    pdf, _ = labels(shop(tmp_path / "shop.csv", codes))
    (page,) = rasterisers.ghostscript(pdf, 300)
    read = [scan.zxing(page.crop(box)) for box in boxes(stocks()["L7160"])]
    assert read == [number for _, number in cases]


def test_on_every_stock_each_label_lies_inside_its_sticker_and_scans_as_its_row(tmp_path):
    for code, stock in stocks().items():
        # Only an EAN-8 fits the narrowest.
        kind = "ean8" if stock["label_mm"][0] < 32 else "ean13"
        codes, cases = mixed((kind, len(stock["corners_mm"])))
        dpi = ["--dpi", 300] if stock["paper"] == "roll" else []
        pdf, report = labels(
            shop(tmp_path / "shop.csv", codes), "--stock", code, "--as", kind, *dpi
        )
        assert "no room" not in report, code
        (page,) = grey_pages(pdf)
        read = [scan.zxing(page.crop(box)) for box in boxes(stock)]
        assert read == [number for _, number in cases], code
        for box in boxes(stock, inset=0.6):
            page.paste(255, box)
        assert page.getextrema() == (255, 255), code


def test_a_name_with_zpl_commands_stays_text(tmp_path):
    codes, cases = mixed(("ean13", 2))
    rows = [(codes[0], "^XZ~JA^XA^FO0,0", 3), (codes[1], "^XZ~JA^XA^FO0,1", 1)]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Name", "Labels"], rows)
    options = ["--stock", "50x30", "--dpi", 203, "--copies-column", "Labels"]
    zpl, _ = labels(source, *options, ending="zpl")
    text = zpl.read_text()
    assert (text.count("^XA"), text.count("^PQ3\n"), text.count("~")) == (2, 1, 0)
    pages = zpl_pages(zpl, 203)
    assert scan.misread([pages[0], pages[-1]], cases) == []
    # The name is on the label as the PDF has it, but for the odd dot at a letter's edge.
    drawn = rasterisers.mupdf(labels(source, *options)[0], 203)[0]
    name = [numpy.asarray(page)[:45] < 128 for page in (pages[0], drawn)]
    assert (name[0] & name[1]).sum() > 0.75 * max(name[0].sum(), name[1].sum()) > 300
