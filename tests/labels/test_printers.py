"""What a printer needs of labels: their turn, its margins, and ZPL that sets its own state."""

import re
import subprocess

import numpy
import pytest
import zxingcpp
from PIL import ImageOps
from pyzbar import pyzbar
from support import rasterisers, scan, vectors
from support.command import binary
from support.labels import boxes, labels, shop, stocks, texts, write_list, zpl_pages
from support.numbers import completed, meant, numbers

TURNS = [90, 180, 270]
# The page's width across the roll and its length, and then its left, right, top and bottom margins.
DYMO = {code: [float(mm) for mm in row] for code, *row in vectors("dymo-margins.tsv")}
# Brother's rolls, each with the width of its tape and what a label loses at each end.
BROTHER = {
    "DK-11201": (29, 3.0),
    "DK-11202": (62, 3.0),
    "DK-11203": (17, 3.0),
    "DK-11204": (17, 3.0),
    "DK-11208": (38, 3.0),
    "DK-11209": (62, 3.0),
    "DK-11240": (102, 3.0),
    "DK-11241": (102, 6.1),
}
DYMO_CUTS = [code for code, stock in stocks().items() if stock["maker"] == "Dymo"]
NAMES = [
    "250 g jam",
    "jalapeño Ångström Éclair with a very long name that must be shortened, gypsy jug 250 g",
    "W" * 60,
    "ÅÉÎ jolly quaff (fjord) " * 4,
]
CARTON = completed("1952481003111")
# Each kind has symbols from narrow to wide, so that some fill any label.
KINDS = {
    "--as auto": ["4006381333931", "036000291452", "9780201134476+52495", CARTON],
    "--as ean8": ["96385074"] * 4,
    "--as code128": [("gjy-AB" * 9)[:length] for length in range(1, 40, 3)],
    "--as gs1-128": [f"(01){CARTON}(10){'A' * length}" for length in range(1, 9)]
    + [f"(10){'A' * length}" for length in range(1, 11)],
    "--as gs1-128 --module 0.17": [f"(91){'A' * length}" for length in range(1, 46, 2)],
}


def upright(image, turn):
    return image.rotate(turn, expand=True)


def retail(count):
    """Numbers of several kinds, with what each must scan as."""
    kinds = ["ean13", "upca", "ean8"]
    return [(code, [meant(kind, code)]) for kind in kinds for code in numbers(kind, count, 13)]


def bar_widths(image):
    """Along the row that is repeated most often of those with many bars."""
    rows, counts = numpy.unique(numpy.asarray(image) < 128, axis=0, return_counts=True)
    edges = [rasterisers.stretches(row) for row in rows]
    _, at = max((count, at) for at, count in enumerate(counts) if len(edges[at]) > 20)
    return set(numpy.diff(edges[at].ravel()).tolist())


def white_edges(image, dpi):
    """The millimetres without ink at the left, top, right and foot."""
    left, top, right, foot = ImageOps.invert(image).getbbox()
    return numpy.array([left, top, image.width - right, image.height - foot]) * 25.4 / dpi


def overlap(first, second):
    """The share of two pictures' ink that both have."""
    first, second = (numpy.asarray(image) < 128 for image in (first, second))
    return (first & second).sum() / (first | second).sum()


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize(("dpi", "dots"), [(203, 2), (300, 4)])
def test_a_turned_roll_has_whole_dots_and_searchable_text(tmp_path, turn, dpi, dots):
    cases = retail(8)[:16]
    source = shop(tmp_path / "shop.csv", [code for code, _ in cases])
    options = ["--stock", "42x50", "--dpi", dpi, "--turn", turn, "--module", dots * 25.4 / dpi]
    pdf, _ = labels(source, *options)
    printed = {draw.__name__: draw(pdf, dpi) for draw in rasterisers.ONE_BIT}
    printed["zplkit"] = zpl_pages(labels(source, *options, ending="zpl")[0], dpi)
    for name, pages in printed.items():
        assert {page.size for page in pages} == {(round(42 * dpi / 25.4), round(50 * dpi / 25.4))}
        pages = [upright(page, turn) for page in pages]
        assert scan.misread(pages, cases) == [], name
        assert set().union(*map(bar_widths, pages)) == {dots * n for n in (1, 2, 3, 4)}, name
    for n, text in enumerate(texts(pdf)):
        assert f"Jam no. {n} 250 g" in text and f"€{n}.99" in text


@pytest.mark.parametrize("turn", TURNS)
def test_a_turn_is_clockwise_and_lays_the_label_out_for_the_swapped_size(tmp_path, turn):
    source = shop(tmp_path / "shop.csv", [code for code, _ in retail(2)])
    (tmp_path / "job.toml").write_text(f"version = 1\nstock = '70x60'\nturn = {turn}")

    def printed(*options):
        zpl = zpl_pages(labels(source, "--dpi", 300, *options, ending="zpl")[0], 300)
        return zpl + rasterisers.mupdf(labels(source, "--dpi", 300, *options)[0], 300)

    plain = printed("--stock", "70x60" if turn == 180 else "60x70")
    for first, turned in zip(plain, printed("--job", tmp_path / "job.toml"), strict=True):
        assert overlap(first, upright(turned, turn)) > 0.93


@pytest.mark.parametrize("turn", TURNS)
def test_a_turn_keeps_a_sheet_s_places_margins_and_offset(tmp_path, turn):
    cases = retail(5)
    source = shop(tmp_path / "shop.csv", [code for code, _ in cases])

    def sheet(*options):
        return rasterisers.mupdf(labels(source, "--dpi", 300, "--turn", turn, *options)[0], 300)[0]

    # These stickers reach the sheet's sides.
    page = sheet("--stock", "3652", "--start", 3)
    places = [upright(page.crop(box), turn) for box in boxes(stocks()["3652"])]
    assert scan.misread(places[2:17], cases) == []
    assert white_edges(page, 300).min() >= 4.25
    moved = white_edges(sheet("--offset", "2,-1"), 300) - white_edges(sheet(), 300)
    assert moved == pytest.approx([2, -1, -2, 1], abs=0.1)


def test_a_symbol_that_is_too_large_fits_the_named_stocks_with_its_turn(tmp_path):
    source = shop(tmp_path / "shop.csv", ["96385074", "9780201134476+52495"])
    options = ["--dpi", 300, "--turn", 90]
    _, report = labels(source, "--stock", "99010", *options, status=1)
    named = [word for word in re.findall(r"\w+", report.partition("row 3")[2]) if word in stocks()]
    assert named, report
    for code in named:
        labels(source, "--stock", code, *options)


@pytest.mark.parametrize("turn", ["0", "45", "-90", "360", "left"])
def test_any_other_turn_is_refused(tmp_path, turn):
    source = shop(tmp_path / "shop.csv", ["96385074"])
    assert "90, 180 or 270" in labels(source, "--turn", turn, status=2)[1]


def unprintable(code):
    """Whether a roll's labels are read along it, and what they lose at their sides and ends."""
    width, height = stocks()[code]["label_mm"]
    if code in BROTHER:
        tape, ends = BROTHER[code]
        return tape != width, 1.5, ends
    rows = [DYMO[other] for other in stocks()[code]["codes"] if other in DYMO]
    is_lengthwise = abs(rows[0][1] - width) < abs(rows[0][1] - height)
    across, along = (height, width) if is_lengthwise else (width, height)
    # Where the driver's page is smaller than ours, the difference may be lost at either edge.
    sides = max(max(row[2:4]) + max(0, across - row[0]) for row in rows)
    ends = max(max(row[4:6]) + max(0, along - row[1]) for row in rows)
    return is_lengthwise, sides, ends


def full_labels(folder, code, *options):
    """The pages of every symbol that fits, each with texts that fill its label."""
    for kind, codes in KINDS.items():
        rows = [(it, NAMES[n % 4], "€1,299.00", NAMES[-n % 4]) for n, it in enumerate(codes)]
        source = write_list(folder / "list.csv", ["Code", "Name", "Price", "Note"], rows)
        pdf = folder / "list.pdf"
        pdf.unlink(missing_ok=True)
        command = [binary(), "labels", source, "--column=1", "--text=Note", "--dpi=300", "-o", pdf]
        done = subprocess.run(
            [*command, "--stock", code, *kind.split(), *options], capture_output=True, text=True
        )
        assert pdf.exists() or "too large" in done.stderr, done.stderr
        yield from rasterisers.mupdf(pdf, 300) if pdf.exists() else []


@pytest.mark.long
@pytest.mark.parametrize("code", [*DYMO_CUTS, *BROTHER])
def test_no_ink_lies_where_a_dymo_or_a_brother_cannot_print(tmp_path, code):
    is_lengthwise, sides, ends = unprintable(code)
    least = numpy.array([ends, sides] * 2 if is_lengthwise else [sides, ends] * 2)
    for options in ["", "--turn=90", "--offset=1,-0.5", "--turn=270 --offset=-1,0.5"]:
        white = [white_edges(page, 300) for page in full_labels(tmp_path, code, *options.split())]
        if not options:
            # Nor is room wasted: something comes near the sides of a label as it is read.
            assert numpy.min(white, axis=0)[0] < max(least[0], 4.0) + 0.8
        assert all((edges >= least - 1e-6).all() for edges in white), (
            options,
            (numpy.min(white, axis=0) - least).round(2),
        )


@pytest.mark.long
@pytest.mark.parametrize("code", [*DYMO_CUTS, *BROTHER])
def test_zpl_is_as_wide_as_its_roll(tmp_path, code):
    is_lengthwise, _, _ = unprintable(code)
    source = shop(tmp_path / "shop.csv", numbers("ean8", 3, 13))
    options = ["--stock", code, "--dpi", 300, "--as", "ean8", "--offset", "0.3,0"]
    zpl, _ = labels(source, *options, ending="zpl")
    across = stocks()[code]["label_mm"][is_lengthwise]
    assert set(re.findall(r"\^PW(\d+)", zpl.read_text())) == {str(round(across * 300 / 25.4))}
    drawn = rasterisers.mupdf(labels(source, *options)[0], 300)
    for page, as_pdf in zip(zpl_pages(zpl, 300), drawn, strict=True):
        page = upright(page, 90 * is_lengthwise)
        assert scan.zxing(page) == scan.zbar(page) == scan.zxing(as_pdf) != []
        assert overlap(page, as_pdf) > 0.8


def test_zpl_undoes_an_earlier_job_s_state_and_leaves_the_calibration(tmp_path):
    source = shop(tmp_path / "shop.csv", numbers("ean13", 3, 13))
    zpl, _ = labels(source, "--stock", "50x30", "--dpi", 203, "--copies", 2, ending="zpl")
    text = zpl.read_text()
    assert text.endswith("^PQ2\n^XZ\n")
    used = "XA MU PO PM LR FW LH PW LL FO GF FS FX PQ XZ"
    assert set(re.findall(r"[~^](..)", text)) == set(used.split())
    for label in text.split("^XA\n")[1:]:
        opening = label.partition("^FO")[0]
        assert opening.startswith("^MUD,200,200")
        assert "^LRN" in opening
    # zplkit keeps nothing from one format to the next, so each is given the earlier state.
    after_another = tmp_path / "after.zpl"
    after_another.write_text(text.replace("^XA", "^XA^POI^PMY^LRY^FWR,1^LH40,40"))
    assert zpl_pages(after_another, 203) == zpl_pages(zpl, 203)


@pytest.mark.parametrize("turn", [0, *TURNS])
def test_zpl_has_the_letters_and_codes_of_the_pdf(tmp_path, turn):
    names = ["Crème brûlée", "Гречка ядрица", "Ελιές Καλαμών", "זיתים ירוקים", "زيت الزيتون"]
    rows = [(f"AB-{n * 7919}", f"{names[n % 5]} {n}", f"€{9 ** (n % 8)}.50") for n in range(40)]
    source = write_list(tmp_path / "bins.csv", ["Code", "Name", "Price"], rows)
    options = ["--as", "code128", "--column", 1, "--stock", "60x50", "--dpi", 300]
    options += ["--turn", turn] * bool(turn)
    pages = zpl_pages(labels(source, *options, ending="zpl")[0], 300)
    # Drawn finely and sampled at each dot's centre, the PDF shows which dots should be black.
    fine = rasterisers.mupdf(labels(source, *options)[0], 1500)
    for (code, *_), page, drawn in zip(rows, pages, fine, strict=True):
        assert [found.text for found in zxingcpp.read_barcodes(page)] == [code]
        assert [found.data.decode() for found in pyzbar.decode(page)] == [code]
        black, meant_black = numpy.asarray(page) < 128, numpy.asarray(drawn)[2::5, 2::5] < 128
        edge = meant_black != numpy.roll(meant_black, (1, 1), (0, 1))
        assert (black != meant_black).sum() < 0.1 * edge.sum()
