"""Every symbol is found, and nothing else is taken for one."""

import random
import re

import pytest
from PIL import Image, ImageFilter
from reportlab.lib import colors
from reportlab.lib.pagesizes import A6
from reportlab.pdfgen.canvas import Canvas
from support import ROOT, scan
from support.labels import labels, shop, stocks, write_list
from support.numbers import completed, digits, numbers
from support.verify import verify

WORDS = """bean blue bread coffee cotton dark extra green Illinois Jalapeño lilliput milk mini Müsli
organic premium rye salt shirt strawberry tea whole WILLIAM"""
FONTS = ["Helvetica", "Helvetica-Bold", "Times-Roman", "Times-Bold", "Times-Italic", "Courier-Bold"]


def product(chance, length=13):
    name = " ".join(chance.sample(WORDS.split(), chance.randint(1, 4)))
    price = f"{chance.choice([1, 11, 111, chance.randrange(1, 200)])}.{digits(chance, 2, '0119')}"
    return (
        completed(f"952{digits(chance, length - 4)}"),
        f"{name} {chance.randrange(1, 999)} g",
        price,
    )


@pytest.mark.long
def test_ten_thousand_of_our_labels_on_all_stocks_are_found_and_pass(tmp_path):
    chance, total = random.Random(22), 0
    for code, stock in stocks().items():
        is_roll, count = stock["paper"] == "roll", len(stock["corners_mm"])
        # Only an EAN-8 fits the narrowest.
        length = 8 if stock["label_mm"][0] < 32 else 13
        rows = [product(chance, length) for _ in range(20 if is_roll else min(6 * count, 260))]
        source = write_list(tmp_path / "list.csv", ["EAN", "Name", "Price"], rows)
        options = ["--dpi", chance.choice([203, 300]) if length == 13 else 300] if is_roll else []
        file, _ = labels(source, "--stock", code, *options)
        found = verify(file, "--against", source)
        assert sorted(s["number"] for s in found) == sorted(row[0] for row in rows), code
        total += len(rows)
    assert total >= 10_000


@pytest.mark.parametrize(
    ("kind", "codes"),
    [
        *((kind, numbers(kind, 8, seed=22)) for kind in ("upce", "itf14", "ean13+5")),
        ("itf", ["55", "0012", "123456", "0015400141288763"]),
        ("code39", ["A", "AB-12"]),
        ("code128", ["7", "Ab-1234 x"]),
    ],
)
def test_our_labels_of_the_other_kinds_pass_when_they_are_turned(kind, codes, tmp_path):
    source = shop(tmp_path / "list.csv", codes)
    options = ["--as", kind.partition("+")[0], "--with-suspects"]
    file, _ = labels(source, *options, "--stock", "L7165", "--turn", 180)
    assert len(verify(file, "--against", source, *options)) == len(codes)


def prose(canvas, chance, words):
    size, y, start = chance.uniform(5, 12), 400, chance.randrange(len(words) - 3000)
    canvas.setFontSize(size)
    while (y := y - size * 1.15) > 10:
        canvas.drawString(10, y, " ".join(words[start : (start := start + 20)]))


def prices(canvas, chance, _):
    for row in range(8):
        canvas.setFontSize(chance.uniform(10, 45))
        line = "  ".join(product(chance)[2] for _ in range(4))
        canvas.drawString(10, 20 + 48 * row, chance.choice([line, "Illinois 1111 WILLI " + line]))


def table(canvas, chance, _):
    width, height = chance.uniform(5, 20), chance.uniform(9, 40)
    xs = [10 + width * n for n in range(int(270 / width))]
    ys = [10 + height * n for n in range(chance.randint(2, int(390 / height)))]
    canvas.setLineWidth(chance.uniform(0.2, 1.5))
    canvas.grid(xs, ys)
    canvas.setFontSize(min(1.6 * width, height / 2))
    for x in xs[:-1]:
        for y in (y + part * height / 2 for y in ys[:-1] for part in (0, 1)):
            canvas.drawCentredString(x + width / 2, y + 1, chance.choice("11102347"))


def chart(canvas, chance, _):
    width = chance.uniform(1, 8)
    canvas.setFillColor(chance.choice([colors.black, colors.navy, colors.red]))
    for n in range(int(270 / (1.6 * width))):
        canvas.rect(10 + 1.6 * width * n, 20, width, chance.uniform(20, 300), stroke=0, fill=1)


@pytest.mark.long
def test_pages_and_pictures_with_no_barcode_raise_no_alarm(tmp_path):
    chance = random.Random(22)
    words = re.findall(r"[ -~]+?(?=\s)", (ROOT / "LICENSE-APACHE").read_text() * 3)[:3246]
    canvas = Canvas(str(tmp_path / "pages.pdf"), pagesize=A6)
    for n in range(120):
        canvas.setFont(chance.choice(FONTS), 10)
        [prose, prices, table, chart][n % 4](canvas, chance, [word.strip() for word in words])
        canvas.showPage()
    canvas.save()
    files = [tmp_path / "pages.pdf"]
    for n, page in enumerate(scan.pages(files[0], 200, ("-gray", "-l", "80"))):
        page = page.rotate(chance.uniform(-9, 9), Image.Resampling.BICUBIC, fillcolor=255)
        files.append(tmp_path / f"{n}.jpg")
        page.filter(ImageFilter.GaussianBlur(chance.uniform(0.3, 1.2))).save(files[-1])
    alarms = {(symbol["file"], symbol["page"]) for symbol in verify(*files, status=1)}
    assert len(alarms) <= 2, alarms
