"""`eanfont verify`: its grades, scanned pages, its reports and its refusals."""

import io
import itertools
import random
import subprocess
import zlib

import numpy
import pytest
from PIL import Image, ImageFilter
from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas
from support import decodability, scan, zint
from support.command import eanfont
from support.numbers import numbers
from support.verify import by_page, problems, verify

KINDS = ["ean13", "ean8", "upca", "upce", "ean13+5"]


def draw(canvas, widths, left, bottom, height):
    """Bars and spaces in millimetres."""
    edges = list(itertools.accumulate(widths, initial=left))
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        canvas.rect(start * mm, bottom * mm, (end - start) * mm, height * mm, stroke=0, fill=1)


def sheet(path, pages, module=0.33, **options):
    """Pages of up to six EAN-13s as zint encodes them, each with a caption."""
    canvas = Canvas(str(path), pagesize=(100 * mm, 100 * mm), **options)
    for page in pages:
        for n, (number, widths) in enumerate(zip(page, zint.widths("ean13", page), strict=True)):
            left, bottom = 10 + n % 2 * 48, 71 - n // 2 * 32
            draw(canvas, [module * width for width in widths], left, bottom, 23)
            canvas.drawString(left * mm, (bottom - 5) * mm, f"Illinois {number}")
        canvas.showPage()
    canvas.save()
    return path


SIX = numbers("ean13", 7)[1:]


@pytest.fixture(scope="module")
def labels(tmp_path_factory):
    return sheet(tmp_path_factory.mktemp("verify") / "labels.pdf", [SIX])


def code128_widths(text):
    dump = subprocess.run(["zint", "-b", "CODE128", "--dump", "-d", text], capture_output=True)
    bits = "".join(f"{int(digit, 16):04b}" for digit in "".join(dump.stdout.decode().split()))
    return [len(list(run)) for _, run in itertools.groupby(bits.strip("0"))]


def graded_symbols():
    """Each symbol's widths in modules, with the grader for it."""
    rows = [(w, decodability.retail) for k in KINDS for w in zint.widths(k, numbers(k, 18, seed=3))]
    return rows + [(code128_widths(f"Ab{n * 7919}"), decodability.code128) for n in range(18)]


def compare_grades(path, rows, *options):
    """`rows` are what to draw, in millimetres, and what the other grader makes of it."""
    canvas = Canvas(str(path), pagesize=(101.6 * mm, 127 * mm))
    for n, (widths, _) in enumerate(rows):
        draw(canvas, widths, 12.7, 115 - n % 12 * 10, 7)
        if n % 12 == 11:
            canvas.showPage()
    canvas.save()
    found = verify(path, *options, status=1)
    grades = []
    for n, (_, graded) in enumerate(rows):
        top = 5 + n % 12 * 10
        own = [s for s in found if s["page"] == n // 12 + 1 and abs(s["place_mm"]["top"] - top) < 1]
        if graded.decodability < 0.1:
            # So near to failing, either may decode what the other does not.
            assert any(symbol["grade"] in "DF" for symbol in own)
            continue
        [symbol] = own
        assert symbol["decodability"] == pytest.approx(graded.decodability, abs=0.012), symbol
        near = {decodability.letter(graded.decodability + off) for off in (-0.012, 0.012)}
        assert symbol["grade"] in near
        assert (symbol["grade"] in "DF") == any("low-grade" in p for p in problems([symbol]))
        grades.append(symbol["grade"])
    return grades


def test_grades_agree_with_the_independent_grader_on_exact_shapes(tmp_path):
    chance, rows = random.Random(15), []
    for widths, grader in graded_symbols():
        most = chance.uniform(0, 0.24)
        edges = [e + chance.uniform(-most, most) for e in itertools.accumulate(widths, initial=0)]
        widths = (0.33 * numpy.diff(edges)).tolist()
        rows.append((widths, grader(widths)))
    grades = compare_grades(tmp_path / "exact.pdf", rows)
    assert set(grades) == set("ABCDF") and len(grades) > 0.85 * len(rows)


@pytest.mark.parametrize("dpi", [200, 300])
def test_grades_agree_with_the_independent_grader_in_a_printers_dots(tmp_path, dpi):
    chance, rows = random.Random(dpi), []
    for widths, grader in graded_symbols():
        module = chance.uniform(0.264, 0.42)
        # A dot is black if its centre is. An edge within a hair of a centre could go either way.
        edges = numpy.cumsum([0, *widths]) * module * dpi / 25.4
        edges += 0.02 * (abs(edges % 1 - 0.5) < 0.01)
        rows.append(((numpy.diff(edges) * 25.4 / dpi).tolist(), grader(numpy.diff(edges.round()))))
    grades = compare_grades(tmp_path / "dots.pdf", rows, "--dpi", dpi)
    assert len(set(grades)) >= 3 and len(grades) > 0.6 * len(rows)


def test_a_printers_dots_can_fail_what_is_exact(tmp_path):
    pdf = sheet(tmp_path / "small.pdf", [SIX], module=0.28)
    assert {symbol["grade"] for symbol in verify(pdf)} == {"A"}
    assert "low-grade: few-dots" in problems(verify(pdf, "--dpi", 203, status=1))
    whole_dots = sheet(tmp_path / "dots.pdf", [SIX], module=3 * 25.4 / 203)
    assert {symbol["grade"] for symbol in verify(whole_dots, "--dpi", 203)} == {"A"}


@pytest.fixture(scope="module")
def scanned(labels):
    """The sheet at 300 dpi as a flatbed gives it: skewed, soft, grey and noisy."""
    [image] = scan.pages(labels, 600)
    image = image.rotate(2.5, Image.Resampling.BICUBIC, fillcolor=255).reduce(2)
    greys = numpy.asarray(image.filter(ImageFilter.GaussianBlur(0.9)), float) * 0.65 + 50
    greys += numpy.random.default_rng(15).normal(0, 7, greys.shape)
    return Image.fromarray(greys.clip(0, 255).astype("uint8"))


def test_scans_in_every_format(scanned, tmp_path):
    exif = Image.Exif()
    exif.update({282: 300, 283: 300, 296: 2})
    stated = {"dpi": (300, 300)}
    transparent = Image.new("LA", scanned.size)
    transparent.putalpha(scanned.point(lambda grey: 255 - grey))
    saved = {
        "grey.png": (scanned, stated),
        "palette.png": (scanned.convert("RGB").quantize(16), stated),
        "transparent.png": (transparent, stated),
        "one-bit.png": (scanned.point(lambda grey: 255 * (grey > 132)).convert("1"), stated),
        "grey.jpg": (scanned, stated),
        "progressive.jpg": (scanned.convert("RGB"), {"progressive": True, "exif": exif}),
        "cmyk.jpg": (scanned.convert("CMYK"), stated),
        "scan.pdf": (scanned, {"resolution": 300}),
    }
    for name, (image, options) in saved.items():
        image.save(tmp_path / name, **options)
    found = verify(*(tmp_path / name for name in saved))
    assert [symbol["number"] for symbol in found] == SIX * len(saved)
    for symbol in found:
        assert symbol["magnification"] == pytest.approx(100, abs=0.5), symbol
        assert symbol["height_mm"] == pytest.approx(23, abs=0.2), symbol
        assert symbol["angle"] == pytest.approx(357.5, abs=0.2), symbol


def test_shade_and_grain_hide_no_symbol(labels, tmp_path):
    """Grain on blank paper can look like faint bars, which then seem to run through a symbol."""
    [row] = scan.pages(labels, options=("-gray", "-H", "380"))
    greys = numpy.asarray(row.filter(ImageFilter.GaussianBlur(0.8)), float)
    greys = numpy.tile(numpy.pad(greys, ((200, 0), (0, 0)), constant_values=255), (4, 2)) * 0.7 + 45
    greys *= numpy.linspace(0.8, 1.05, greys.shape[1])
    greys += numpy.random.default_rng(15).normal(0, 9, greys.shape)
    Image.fromarray(greys.clip(0, 255).astype("uint8")).save(tmp_path / "grain.jpg", quality=50)
    assert [symbol["number"] for symbol in verify(tmp_path / "grain.jpg", status=1)] == SIX[:2] * 8


def test_a_scan_that_states_no_resolution_has_no_sizes(scanned, tmp_path):
    scanned.save(tmp_path / "none.png")
    scanned.save(tmp_path / "camera.jpg", dpi=(72, 72))
    for file in ("none.png", "camera.jpg"):
        found = verify(tmp_path / file, status=1)
        assert {(s["module_mm"], s["grade"]) for s in found} == {(None, "B")}
        assert problems(found) == {"not-checked: no-resolution"}
    assert problems(verify(tmp_path / "none.png", "--dpi", 600, status=1)) == {
        "module-too-small: scaled"
    }


def test_bars_as_a_picture_as_lines_and_as_single_modules(tmp_path):
    [widths] = zint.widths("ean13", SIX[:1])
    dark = [n % 2 == 0 for n, width in enumerate(widths) for _ in range(width)]
    canvas = Canvas(str(tmp_path / "ways.pdf"), pagesize=(60 * mm, 40 * mm))
    picture = Image.fromarray(~numpy.array([dark]))
    canvas.drawImage(ImageReader(picture.convert("L")), 10 * mm, 8 * mm, 95 * 0.33 * mm, 23 * mm)
    canvas.showPage()
    for way in ("lines", "modules"):
        canvas.setLineWidth(0.33 * mm)
        for left in (10 + 0.33 * n for n, is_dark in enumerate(dark) if is_dark):
            if way == "lines":
                canvas.line(left * mm, 8 * mm, left * mm, 31 * mm)
            else:
                draw(canvas, [0.33], left, 8, 23)
        canvas.showPage()
    canvas.save()
    found = verify(tmp_path / "ways.pdf")
    assert [(s["number"], s["bar_growth"], s["grade"]) for s in found] == [
        (SIX[0], pytest.approx(0, abs=0.01), "A")
    ] * 3


def test_words_that_spell_barcode_text_by_chance_are_no_problem(tmp_path):
    words = [f"Zestful{letter}y" for letter in "abcdefghij"]
    assert eanfont("decode", *words, status=1).stdout.strip()
    canvas = Canvas(str(tmp_path / "words.pdf"), pagesize=(90 * mm, 60 * mm))
    draw(canvas, [0.33 * width for width in zint.widths("ean13", SIX[:1])[0]], 10, 30, 23)
    for size, bottom, text in [(5, 20, " ".join(words)), (30, 5, "*SALE*")]:
        canvas.setFontSize(size)
        canvas.drawString(2 * mm, bottom * mm, text)
    canvas.save()
    assert [symbol["number"] for symbol in verify(tmp_path / "words.pdf")] == SIX[:1]


def test_whatever_stands_in_a_quiet_zone_or_cuts_a_symbol_is_found(tmp_path):
    [widths] = zint.widths("ean13+5", ["9780201134476+52495"])
    main, end = widths[:59], 10 + 95 * 0.33

    def gradient():
        path = canvas.beginPath()
        path.rect((end + 1) * mm, 0, 10 * mm, 40 * mm)
        canvas.clipPath(path, stroke=0)
        canvas.linearGradient(0, 0, 60 * mm, 0, (colors.black, colors.gray))

    def hairline():
        canvas.setLineWidth(0.01)
        canvas.line((end + 1) * mm, 0, (end + 1) * mm, 40 * mm)

    def grey():
        canvas.setFillGray(0.55)
        draw(canvas, [10], end + 1, 0, 40)

    cases = [(60, main, beside, "quiet-zone") for beside in (gradient, hairline, grey)]
    cases += [(end + 20 * 0.33, widths, None, "add-on-missing"), (22, main, None, "unreadable")]
    canvas = Canvas(str(tmp_path / "near.pdf"))
    for width, bars, beside, _ in cases:
        canvas.setPageSize((width * mm, 40 * mm))
        draw(canvas, [0.33 * width for width in bars], 10, 8, 23)
        if beside:
            beside()
        canvas.showPage()
    canvas.save()
    pages = by_page(verify(tmp_path / "near.pdf", status=1), len(cases))
    assert list(map(problems, pages)) == [{f"{case[-1]}: too-narrow"} for case in cases]


def test_a_code_that_shows_as_letters_and_a_page_without_a_barcode_are_named(tmp_path):
    canvas = Canvas(str(tmp_path / "mixed.pdf"), pagesize=(90 * mm, 60 * mm))
    draw(canvas, [0.33 * width for width in zint.widths("ean13", SIX[:1])[0]], 10, 30, 23)
    canvas.setFontSize(30)
    canvas.drawString(2 * mm, 5 * mm, "*AB-2*")
    canvas.showPage()
    canvas.showPage()
    canvas.save()
    done = eanfont("verify", tmp_path / "mixed.pdf", status=1)
    assert '"*AB-2*" draws no barcode' in done.stdout and "no barcode on page 2" in done.stderr


def test_a_stencil_a_drawn_font_and_a_pattern_on_turned_and_cropped_pages(tmp_path):
    [widths] = zint.widths("ean13", SIX[:1])
    bits = "".join(str(1 - n % 2) * width for n, width in enumerate(widths))
    bars = " ".join(f"{n} 0 1 70 rectfill" for n, bit in enumerate(bits) if bit == "1")
    pages = [
        f"95 70 scale 95 1 true [95 0 0 1 0 0] <{int(bits + '0', 2):024x}> imagemask",
        "/F << /FontType 3 /FontMatrix [1 0 0 1 0 0] /FontBBox [0 0 95 70] /Encoding"
        f" StandardEncoding /BuildChar {{ pop pop 95 0 setcharwidth {bars} }} >> definefont"
        " setfont 0 0 moveto (a) show",
        "<< /PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 95 70] /XStep 200 /YStep 200"
        f" /PaintProc {{ pop {bars} }} >> matrix makepattern setpattern 0 0 95 70 rectfill",
    ]
    start = "[ /Rotate 90 /CropBox [10 10 190 140] /PAGE pdfmark 40 40 translate"
    program = "\n".join(f"{start} {page} showpage" for page in pages)
    options = ["-q", "-sDEVICE=pdfwrite", "-dAutoRotatePages=/None", "-r720", "-g2000x1500"]
    command = ["gs", *options, "-o", tmp_path / "ways.pdf", "-"]
    subprocess.run(command, input=program, text=True, check=True)
    found = verify(tmp_path / "ways.pdf")
    assert [(s["number"], s["grade"], s["angle"]) for s in found] == [(SIX[0], "A", 90)] * 3
    for symbol in found:
        assert symbol["module_mm"] == pytest.approx(25.4 / 72, rel=0.002)
        assert symbol["place_mm"]["top"] == pytest.approx(30 * 25.4 / 72, abs=0.15)


def test_the_summary_gives_places_problems_and_each_remedy_once(tmp_path):
    sheet(tmp_path / "small.pdf", [SIX[:2], SIX[2:3]], module=0.22)
    printed = eanfont("verify", "small.pdf", cwd=tmp_path, status=1).stdout
    rows = [" ".join(line.split()) for line in printed.splitlines()]
    assert f"1 2 58, 6 mm A 0.220 mm 67 % 23.0 mm 20, 20 +0 % EAN-13 {SIX[1]}" in rows
    assert printed.count("is 0.220 mm, and the least is 0.264") == 3
    assert printed.count("Print at 100 %") == printed.count("no certified verifier") == 1
    assert "3 barcodes on 2 pages, 3 with a problem." in rows


def test_pages_keep_their_order(tmp_path):
    many = numbers("ean13", 10, seed=1)[1:]
    pages = by_page(verify(sheet(tmp_path / "roll.pdf", [[number] for number in many])), len(many))
    assert [symbol["number"] for page in pages for symbol in page] == many


def test_against_a_list(labels, tmp_path):
    def listed(numbers):
        rows = "".join(f"Tea {n};{number}\n" for n, number in enumerate(numbers))
        (tmp_path / "list.csv").write_text(f"Name;EAN\n{rows}")
        return labels, "--against", tmp_path / "list.csv"

    assert "The barcodes match the list." in eanfont("verify", *listed(SIX[::-1])).stdout
    other = listed([*SIX[1:], "4006381333931", "4006381333932", ""])
    printed = eanfont("verify", *other, status=1).stdout
    assert f"{SIX[0]}\n      not in the list" in printed
    missing = [line for line in printed.splitlines() if line.startswith("Missing")]
    assert missing[0] == 'Missing: row 7 "Tea 5": EAN-13 4006381333931'
    assert "row 8" in missing[1] and "check digit" in missing[1] and "row 9" in missing[2]
    assert "3 products missing, 1 barcode not in it" in printed
    assert [symbol["in_list"] for symbol in verify(*other, status=1)] == [False] + [True] * 5
    eanfont("verify", *listed([*SIX, ""]), "--skip-blank")
    short = listed([number[:-1] for number in SIX])
    eanfont("verify", *short, "--as", "ean13", "--check-digit", "add", "--column", "EAN")


def test_a_suspect_row_matches_nothing_until_it_is_said_to_be_meant(tmp_path):
    """Twelve digits of a book's number can be a valid UPC-A by chance."""
    (tmp_path / "list.csv").write_text("Name;EAN\nBook;978020113447\n")
    check = [sheet(tmp_path / "a.pdf", [["0978020113447"]]), "--against", tmp_path / "list.csv"]
    printed = eanfont("verify", *check, "--as", "upca", status=1).stdout
    assert 'Missing: row 2 "Book": check:' in printed and "do not match the list" in printed
    printed = eanfont("verify", *check, "--as", "upca", "--with-suspects").stdout
    assert "The barcodes match the list." in printed


def test_a_good_file_does_not_pass_for_a_blank_one(labels, tmp_path):
    Image.new("L", (99, 99), 255).save(tmp_path / "blank.pdf")
    done = eanfont("verify", labels, tmp_path / "blank.pdf", status=1)
    assert "found no barcode in" in done.stderr and "6 barcodes on 2 pages" in done.stdout


def test_marked_pictures(labels, tmp_path):
    small = sheet(tmp_path / "labels.pdf", [SIX], module=0.2)
    eanfont("verify", labels, small, "--marked", tmp_path / "new/folder", status=1)
    green, red = (0, 140, 70), (220, 0, 0)
    for name, colour in [("labels-page-1.png", green), ("labels (2)-page-1.png", red)]:
        pixels = numpy.asarray(Image.open(tmp_path / "new/folder" / name))
        assert {c for c in (green, red) if (pixels == c).all(axis=2).any()} == {colour}
        rows, columns = (pixels == colour).all(axis=2).nonzero()
        # The first frame is around bars that start 10 mm from the left and 6 from the top.
        corner = [100 * axis.min() / len(pixels) for axis in (columns, rows)]
        assert corner == pytest.approx([9.5, 5.5], abs=0.3)


def test_files_that_cannot_be_checked_are_refused_and_the_others_go_on(labels, scanned, tmp_path):
    def saved(image, ending):
        image.save(buffer := io.BytesIO(), ending)
        return buffer.getvalue()

    def page_of(size):
        canvas = Canvas(buffer := io.BytesIO(), pagesize=size)
        canvas.showPage()
        canvas.save()
        return buffer.getvalue()

    def drawn_by(content):
        return (
            b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
            b"2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
            b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Contents 4 0 R>>endobj\n"
            b"4 0 obj<</Filter/FlateDecode/Length %d>>stream\n%b\nendstream endobj\n"
            b"trailer<</Root 1 0 R>>\n%%%%EOF\n" % (len(content), content)
        )

    square = zlib.compress(b"10 10 20 20 re f", level=0)
    locked = sheet(tmp_path / "locked.pdf", [SIX], encrypt="secret").read_bytes()
    files = {
        "empty.pdf": (b"", "not a PDF, a PNG or a JPEG"),
        "labels.docx": (b"PK\3\4", "not a PDF, a PNG or a JPEG"),
        "cut.pdf": (labels.read_bytes()[:-300], "damaged or cut short"),
        "hollow.pdf": (b"%PDF-1.4\n%%EOF\n", "damaged or cut short"),
        "square.pdf": (drawn_by(square), "found no barcode"),
        "garbled.pdf": (drawn_by(square.replace(b"20 re", b"29 re")), "damaged or cut short"),
        "endless.pdf": (drawn_by(zlib.compress(b" " * (65 << 20), level=1)), "64 MiB"),
        "cut.png": (saved(scanned, "png")[:9000], "damaged or cut short"),
        "cut.jpg": (saved(scanned, "jpeg")[:9000], "damaged or cut short"),
        "locked.pdf": (locked, "needs a password"),
        "poster.pdf": (page_of((14400, 14400)), "more than 150 million pixels"),
        "poster.png": (
            saved(Image.new("1", (13000, 13000)), "png"),
            "more than 150 million pixels",
        ),
        "huge.pdf": (b"%PDF-1.4\n", "larger than 512 MiB"),
        "blank.pdf": (page_of((100, 100)), "found no barcode"),
    }
    for name, (content, _) in files.items():
        (tmp_path / name).write_bytes(content)
    with open(tmp_path / "huge.pdf", "ab") as huge:
        huge.truncate(513 << 20)
    done = eanfont("verify", *files, "absent.pdf", labels, cwd=tmp_path, status=1)
    reasons = [(name, reason) for name, (_, reason) in files.items()] + [
        ("absent.pdf", "cannot read")
    ]
    for (name, reason), line in zip(reasons, done.stderr.splitlines(), strict=True):
        assert name in line and reason in line
    assert all(number in done.stdout for number in SIX)
    assert "72 to 4800" in eanfont("verify", labels, "--dpi", 10, status=2).stderr


def test_seeded_damage_to_files_gives_no_panic_and_no_other_number(scanned, tmp_path):
    chance, names = random.Random(15), []
    pdf = sheet(tmp_path / "plain.pdf", [SIX[:1]], pageCompression=0).read_bytes()
    small = pdf.replace(b"283.4646 283.4646 ]", b"150.0000 283.4646 ]")
    originals = [small, small]
    for ending in ("png", "jpeg"):
        exif = Image.Exif()
        exif.update({282: 300, 283: 300})
        scanned.crop((0, 150, 600, 220)).save(buffer := io.BytesIO(), ending, exif=exif)
        originals.append(buffer.getvalue())
    for n in range(80):
        content = bytearray(originals[n % 4])
        for _ in range(chance.randint(1, 6)):
            at = chance.randrange(len(content) if n % 8 < 6 else 120)
            content[at] = chance.choice([chance.randrange(256), *b"0199 -"])
        names.append(f"{n}.bin")
        (tmp_path / names[-1]).write_bytes(content)
    done = eanfont("verify", *names, cwd=tmp_path, status=1)
    assert "fault in eanfont" not in done.stderr
    read = {line.split("EAN-13 ")[1][:13] for line in done.stdout.splitlines() if "EAN-13 " in line}
    assert read == {SIX[0]}
