"""`eanfont verify --against`: the whole label beside its row."""

import pytest
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from support import zint
from support.command import eanfont
from support.labels import labels, write_list
from support.numbers import completed
from support.pdfs import bars
from support.verify import codes, verify

NAMES = ["Tea", "Green tea", "Rye bread 750 g", "Wine 0.75 l", "Salt", "Olive oil"]
ROWS = [(completed(f"95248000{n:04}"), name, f"{n + 1}.49") for n, name in enumerate(NAMES)]
HEADER = ["EAN", "Name", "Price"]
# From a symbol's lower left corner, in millimetres: the name, the price, and the next label.
LAYOUTS = {
    "above, nearer to the bars before": ((0, 31), (0, 26), (0, -36)),
    "below, nearer to the bars after": ((0, -13), (0, -8), (0, -38)),
    "a table": ((-90, 10), (-50, 10), (0, -28)),
    "right, nearer to the bars beside": ((41, 15), (48, 3), (80, 0)),
    "over a corner": ((-25, 26), (-26, 2), (0, -32)),
}


def printed(path, layout, rows, title="Tea"):
    name_at, price_at, step = LAYOUTS[layout]
    canvas = Canvas(str(path), pagesize=((600 if step[0] else 170) * mm, 280 * mm))
    canvas.setFontSize(9)
    canvas.drawString(5 * mm, 272 * mm, f"Price list of 2 January 2027: {title} and more")
    widths = zint.widths("ean13", [row[0] for row in rows])
    for n, (_, name, price) in enumerate(rows):
        x, y = (100 + n * step[0]) * mm, (225 + n * step[1]) * mm
        canvas.addLiteral(bars(widths[n], x, y))
        canvas.drawString(x + name_at[0] * mm, y + name_at[1] * mm, name)
        canvas.drawString(x + price_at[0] * mm, y + price_at[1] * mm, price)
    canvas.save()
    return path


def wrong(file, source, *options, status=1):
    """For each symbol, the details that contradict its row."""
    found = verify(file, "--against", source, *options, status=status)
    assert codes(found) <= {"wrong-caption"}
    return [" ".join(p["message"].split()[1] for p in symbol["problems"]) for symbol in found]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_captions_are_matched_to_their_own_symbols(layout, tmp_path):
    source = write_list(tmp_path / "list.csv", HEADER, ROWS)
    sheet = tmp_path / "sheet.pdf"
    assert wrong(printed(sheet, layout, ROWS), source, status=0) == [""] * 6

    for by in (1, -1):
        shifted = [(ROWS[(n + by) % 6][0], *row[1:]) for n, row in enumerate(ROWS)]
        assert "name price" in wrong(printed(sheet, layout, shifted), source)

    swapped = [*ROWS[:2], (ROWS[4][0], *ROWS[2][1:]), ROWS[3], (ROWS[2][0], *ROWS[4][1:]), ROWS[5]]
    assert wrong(printed(sheet, layout, swapped), source) == [
        "",
        "",
        "name price",
        "",
        "name price",
        "",
    ]

    old = [*ROWS[:3], (*ROWS[3][:2], "3,99 €"), *ROWS[4:]]
    assert wrong(printed(sheet, layout, old), source) == ["", "", "", "price", "", ""]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_words_that_match_no_row_are_no_problem(layout, tmp_path):
    source = write_list(tmp_path / "list.csv", HEADER, ROWS)
    captions = [
        ("Black, loose", ""),
        ("GREEN TEA", "€2,49"),
        ("Rye… 750 g", "4.65 €/kg"),
        ("Wine 0.75", "0.75 l"),
        ("Salt", "5.49, was 6.49"),
        ("Pressed with salt and sun", "13.50 % fat"),
    ]
    rows = [(row[0], *caption) for row, caption in zip(ROWS, captions, strict=True)]
    assert wrong(printed(tmp_path / "sheet.pdf", layout, rows), source, status=0) == [""] * 6


def test_our_labels_of_last_week(tmp_path):
    sheet, _ = labels(write_list(tmp_path / "old.csv", HEADER, ROWS), "--currency", "€")
    rows = [(*row[:2], f"{n + 1}.59" if n % 2 else row[2], row[2]) for n, row in enumerate(ROWS)]
    source = write_list(tmp_path / "new.csv", [*HEADER, "Old price"], rows)
    assert wrong(sheet, source) == ["", "price"] * 3
    printed = eanfont("verify", sheet, "--against", source, status=1).stdout
    assert 'its price is "€2.49", and row 3 of the list has "2.59"' in printed
    assert "do not match the list" in printed and "3 labels at odds" in printed


def test_variants_differ_in_their_size(tmp_path):
    rows = [(row[0], "Shirt", size) for row, size in zip(ROWS, ["S", "M", "L"], strict=False)]
    source = write_list(tmp_path / "list.csv", ["EAN", "Name", "Size"], rows)
    sheet, _ = labels(source, "--name", "{Name} {Size}")
    assert wrong(sheet, source, status=0) == [""] * 3
    rows[1:] = [(*rows[1][:2], "L"), (*rows[2][:2], "M")]
    assert wrong(sheet, write_list(source, ["EAN", "Name", "Size"], rows)) == ["", "name", "name"]


@pytest.mark.parametrize("form", ["{}90 Ft", "{},-", "KD {}.190", "{}.19 €/kg", "{}0"])
def test_whatever_we_print_as_a_price_is_compared(form, tmp_path):
    def listed(last):
        rows = [(*row[:2], form.format(n)) for row, n in zip(ROWS, [1, 2, last], strict=False)]
        return write_list(tmp_path / "list.csv", HEADER, rows)

    sheet, _ = labels(listed(3))
    assert wrong(sheet, listed(3), status=0) == [""] * 3
    assert wrong(sheet, listed(7)) == ["", "", "price"]


def test_the_largest_price_is_the_one_to_pay(tmp_path):
    def listed(offer):
        return write_list(tmp_path / "list.csv", [*HEADER, "Offer"], [(*ROWS[0], offer)])

    sheet, _ = labels(listed("0.50"), "--offer", "Offer")
    assert wrong(sheet, listed("0.50"), status=0) == [""]
    assert wrong(sheet, listed("0.70")) == wrong(sheet, listed("")) == ["price"]


def test_a_second_product_with_the_same_number_has_no_label(tmp_path):
    sheet, _ = labels(write_list(tmp_path / "list.csv", HEADER, ROWS))
    source = write_list(tmp_path / "list.csv", HEADER, [*ROWS, (ROWS[0][0], "Coffee", "9.99")])
    done = eanfont("verify", sheet, "--against", source, status=1)
    assert 'Missing: row 8 "Coffee"' in done.stdout


def test_numerals_that_are_another_number(tmp_path):
    canvas = Canvas(str(tmp_path / "set.pdf"), pagesize=(150, 110))
    for numerals in ("4 006381 333931 >", "4 006381 333948", "Best quality"):
        canvas.addLiteral(bars())
        canvas.drawString(22, 10, numerals)
        canvas.showPage()
    canvas.save()
    found = verify(tmp_path / "set.pdf", status=1)
    assert [codes([symbol]) for symbol in found] == [set(), {"wrong-caption"}, set()]


def test_raised_cents_are_a_price(tmp_path):
    canvas = Canvas(str(tmp_path / "shelf.pdf"), pagesize=(220, 110))
    canvas.addLiteral(bars(zint.widths("ean13", [ROWS[0][0]])[0]))
    text = canvas.beginText(140, 40)
    for size, rise, part in [(30, 0, "€1"), (15, 11, "49")]:
        text.setFont("Helvetica", size), text.setRise(rise), text.textOut(part)
    canvas.drawText(text)
    canvas.save()
    for price, expected in [("1.49", ""), ("1.00", "price")]:
        source = write_list(tmp_path / "list.csv", HEADER, [(*ROWS[0][:2], price)])
        assert wrong(tmp_path / "shelf.pdf", source, status=int(bool(expected))) == [expected]


def test_a_books_add_on_is_its_price(tmp_path):
    for add_on, expected in [("52495", ""), ("90000", ""), ("51995", "price")]:
        cover = zint.picture(tmp_path / "cover.png", "EANX", f"9780201134476+{add_on}")
        source = write_list(
            tmp_path / "list.csv", ["ISBN", "Title", "Price"], [("9780201134476", "Bars", "24.95")]
        )
        assert wrong(cover, source, "--dpi", 300, status=int(bool(expected))) == [expected]
    done = eanfont("verify", cover, "--against", source, "--dpi", 300, status=1)
    assert "no name was compared for 1 barcode" in done.stderr


def test_a_batch_or_a_date_in_words(tmp_path):
    rows = [(row[0], f"L27{n}A", f"2037-0{n + 1}-15") for n, row in enumerate(ROWS)]
    source = write_list(tmp_path / "list.csv", ["EAN", "Batch", "Best before"], rows)
    captions = [
        ("Lot L270A", "Best before 15.01.2037"),
        ("L275A", "Packed 2 Jan 2037"),
        ("Batch: X99", "03/2037"),
        ("Made in 2036", "Best before: 16 April 2037"),
        ("l274a", "6/15/2037"),
        ("Lot L275A", "15 June 2037"),
    ]
    rows = [(row[0], *caption) for row, caption in zip(ROWS, captions, strict=True)]
    found = wrong(printed(tmp_path / "sheet.pdf", "a table", rows), source)
    assert found == ["", "batch", "batch", "date", "date", ""]


PALLETS = [
    [
        completed(f"1061414112345678{n}"),
        completed(f"1400638133{n:03}"),
        f"A{n}7",
        f"2037-12-1{n}",
        96 + n,
    ]
    for n in range(3)
]


@pytest.mark.parametrize(
    ("column", "value", "detail"),
    [
        (1, "14006381333938", "content"),
        (2, "B9", "batch"),
        (3, "2037-11-12", "date"),
        (4, 48, "count"),
    ],
)
def test_a_pallets_fields(column, value, detail, tmp_path):
    header = ["SSCC", "GTIN", "Batch", "Expiry", "Count"]
    source = write_list(tmp_path / "pallets.csv", header, PALLETS)
    roll, _ = labels(source, "--as", "sscc", "--stock", "4x6in", "--dpi", 203)
    assert not any(wrong(roll, source, "--as", "sscc", status=0))
    rows = [row.copy() for row in PALLETS]
    rows[1][column] = value
    found = verify(roll, "--against", write_list(source, header, rows), "--as", "sscc", status=1)
    [symbol] = [symbol for symbol in found if symbol["problems"]]
    assert symbol["page"] == 2 and symbol["problems"][0]["message"].startswith(f"its {detail} is")


def test_each_batch_of_a_product_needs_its_own_label(tmp_path):
    header = ["GTIN", "Batch"]
    rows = [("14006381333938", batch) for batch in ("A1", "A2", "A3")]
    options = ["--batch", "Batch", "--stock", "4x6in", "--dpi", 203]
    roll, _ = labels(write_list(tmp_path / "two.csv", header, rows[:2]), *options)
    assert wrong(roll, tmp_path / "two.csv", status=0) == ["", ""]
    done = eanfont(
        "verify", roll, "--against", write_list(tmp_path / "l.csv", header, rows), status=1
    )
    assert "Missing: row 4" in done.stdout and "1 product missing" in done.stdout
    assert wrong(roll, write_list(tmp_path / "l.csv", header, rows[1:2])) == ["batch", ""]


def test_a_list_tells_that_an_itf_is_whole(tmp_path):
    code = [zint.picture(tmp_path / "code.png", "C25INTER", "0123456789"), "--dpi", 300]
    assert codes(verify(*code, status=1)) == {"not-checked"}
    source = write_list(tmp_path / "list.csv", ["Code"], [["0123456789"]])
    assert verify(*code, "--against", source, "--as", "itf")
