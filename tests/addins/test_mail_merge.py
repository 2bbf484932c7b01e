"""The mail merge of docs/office.md, followed in a Writer that has none of our fonts installed.

LibreOffice keeps a document's fonts until it ends, so each template gets a LibreOffice of its own.
"""

import contextlib
import random
import re
import shutil
import string
import zipfile
from xml.etree import ElementTree

import numpy
import pytest
from support import FONTS, ROOT, guides, office, rasterisers, scan
from support.calc import AS_THE_SETTINGS_SAY, fill_down, put, running, save
from support.command import eanfont
from support.guides import guide, said
from support.label_sheets import DOTS_PER_MM, labels, places
from support.numbers import numbers
from support.rasterisers import stretches

TEMPLATES = ROOT / "addins/templates"
LIST = guide("docs/office.md", "## Labels by mail merge")
OWN_CODES = guide("docs/office.md", "## Merging your own codes")
FILE, TABLE = 2, 0
FILTERS = {"odt": "writer8", "docx": "MS Word 2007 XML"}
WRONG = "4006381333932"
PRODUCTS = [*numbers("ean13", 20), WRONG, *numbers("upca", 12), *numbers("ean13+5", 8)]
MEANINGS = [[] if number == WRONG else [scan.stored(number)] for number in PRODUCTS]
each_ending = pytest.mark.parametrize("ending", FILTERS)
each_paper = pytest.mark.parametrize("paper", ["A4", "Letter"])


@pytest.fixture(scope="module")
def writer(tmp_path_factory):
    """Starts a new LibreOffice."""
    folder, no_fonts = tmp_path_factory.mktemp("writer"), tmp_path_factory.mktemp("no-fonts")
    return lambda: running(folder, fonts=no_fonts)


def name(row):
    return f"Product {row}{' with a long name' * (row % 4)}"


def batch(steps, entries, folder):
    """The workbook from the guide's command."""
    folder.mkdir(exist_ok=True)
    rows = [f"{name(row)},{entry}" for row, entry in enumerate(entries)]
    arguments = said(r"Run eanfont (batch .*?\.xlsx)", steps)[0].split()
    (folder / arguments[1]).write_text("\n".join(["name,barcode", *rows]))
    eanfont(*arguments, cwd=folder, status=int(WRONG in entries))
    return folder / arguments[-1]


@contextlib.contextmanager
def registered(calc, workbook):
    """As Writer's Exchange Database dialog does it, under the name that the templates expect."""
    databases = calc.service("com.sun.star.sdb.DatabaseContext")
    source = databases.createInstance()
    source.URL = f"sdbc:calc:{workbook.as_uri()}"
    source.DatabaseDocument.storeAsURL(workbook.with_suffix(".odb").as_uri(), ())
    databases.registerObject("Products", source)
    try:
        yield
    finally:
        databases.revokeObject("Products")


def bind(document):
    """A Word document's fields name no list, which Writer needs."""
    for field in document.TextFields:
        if field.supportsService("com.sun.star.text.TextField.DatabaseNextSet"):
            field.DataBaseName, field.DataTableName = "Products", "Products"
            field.Condition = "TRUE"
        else:
            master = field.TextFieldMaster
            master.DataBaseName, master.DataTableName = "Products", "Products"


def merged(calc, template, workbook, to="writer_pdf_Export", **barcode_style):
    folder = workbook.parent
    document = calc.open(template, macros=AS_THE_SETTINGS_SAY)
    for setting, value in barcode_style.items():
        setattr(document.StyleFamilies["ParagraphStyles"]["Barcode"], setting, value)
    if template.suffix == ".docx":
        bind(document)
    save(document, folder / "labels.odt", "writer8")
    document.close(True)
    (output := folder / "merged").mkdir()
    with registered(calc, workbook):
        merge = calc.service("com.sun.star.text.MailMerge")
        merge.DocumentURL = (folder / "labels.odt").as_uri()
        merge.DataSourceName, merge.CommandType, merge.Command = "Products", TABLE, "Products"
        merge.OutputType, merge.OutputURL, merge.SaveAsSingleFile = FILE, output.as_uri(), True
        merge.SaveFilter = to
        merge.execute(())
        merge.dispose()
    [file] = output.iterdir()
    return file


def printed_labels(pdf, paper, count):
    """The first labels, as pictures in black and white. The rest must be blank."""
    pages = [page for page in rasterisers.poppler(pdf, 300) if page.getextrema()[0] == 0]
    found = [label for page in pages for label in labels(page, paper)]
    assert all(label.getextrema()[0] for label in found[count:])
    return found[:count]


def assert_named(pdf, paper, count):
    """Each label has its product's name, or as much of a long one as fits."""
    found = [
        " ".join(text.strip() for x, y, text in page if left < x < right and top < y < bottom)
        for page in guides.legible(pdf)
        if page
        for left, top, right, bottom in places(paper)
    ]
    assert [text[:25] for text in found if text] == [name(row)[:25] for row in range(count)]


@each_ending
@each_paper
def test_each_product_gets_its_label(writer, tmp_path, paper, ending):
    with writer() as calc:
        template = shutil.copy(TEMPLATES / f"Labels-{paper}.{ending}", tmp_path / f"t.{ending}")
        pdf = merged(calc, template, batch(LIST, PRODUCTS, tmp_path))
    assert guides.readings(printed_labels(pdf, paper, len(PRODUCTS))) == MEANINGS
    assert_named(pdf, paper, len(PRODUCTS))


def bars_and_letters(label):
    """The white at each side of the bars in millimetres, and the letters on the line beneath."""
    ink = numpy.asarray(label) < 128
    bars, code, *_name = (stretches(ink[a:b].any(axis=0)) for a, b in stretches(ink.any(axis=1)))
    return min(bars[0][0], label.width - bars[-1][1]) / DOTS_PER_MM, len(code)


@each_ending
@each_paper
@pytest.mark.long
def test_the_longest_codes_fit_with_their_text(writer, tmp_path, paper, ending):
    family, first_size = said(r"style Barcode in (.*?) at (\d+) pt", OWN_CODES)
    sizes = re.findall(r"\| (\d+) pt[^|]*\| (\d+) characters \| (\d+) characters", OWN_CODES)
    assert sizes[0][0] == first_size
    chance, runs = random.Random(0), []
    with writer() as calc:
        template = shutil.copy(TEMPLATES / f"Labels-{paper}.{ending}", tmp_path / f"t.{ending}")
        for points, on_a4, on_letter in sizes:
            longest = int(on_a4 if paper == "A4" else on_letter)
            lengths = [*[longest] * 30, *range(3, 13)]
            codes = ["".join(chance.choices(string.ascii_uppercase, k=k)) for k in lengths]
            style = {"CharFontName": family, "CharHeight": int(points)}
            pdf = merged(calc, template, batch(OWN_CODES, codes, tmp_path / points), **style)
            runs.append((int(points), codes, pdf))
    for points, codes, pdf in runs:
        found = printed_labels(pdf, paper, len(codes))
        assert guides.readings(found) == [[code] for code in codes]
        assert_named(pdf, paper, len(codes))
        for label, code in zip(found, codes, strict=True):
            quiet_zone, letters = bars_and_letters(label)
            assert quiet_zone >= 10 * 0.005 * points and letters == len(code), code


def test_a_code_that_is_too_long_shows_in_two_pieces_and_scans_as_nothing(writer, tmp_path):
    family, points = said(r"style Barcode in (.*?) at (\d+) pt", OWN_CODES)
    workbook = batch(OWN_CODES, [string.ascii_uppercase[:k] for k in range(16, 27)], tmp_path)
    template = shutil.copy(TEMPLATES / "Labels-A4.odt", tmp_path / "t.odt")
    with writer() as calc:
        pdf = merged(calc, template, workbook, CharFontName=family, CharHeight=int(points))
    assert guides.scanned(pdf) == [[]]
    # Four rows of labels.
    assert len(guides.lines(*rasterisers.poppler(pdf, 300))) == 2 * 4


def test_a_list_from_the_functions_merges(profile_for, writer, tmp_path):
    products = numbers("ean13", 40)
    steps = guide("docs/office.md", "## From numbers to paper")
    bars, caption = said(r"row: (\w+) over the barcode text, and (\w+) over", LIST)
    with running(profile_for("module")) as calc:
        document = calc.open()
        sheet = document.Sheets[0]
        sheet.Name = "Products"
        rows = [[number, "", name(row)] for row, number in enumerate(products)]
        put(sheet, 0, 0, [["Number", bars, caption], *rows])
        [sheet["B2"].FormulaLocal] = said(r"In B2 write (=.*?\))", steps)
        fill_down(sheet, "B", 40)
        sheet["B2:B41"].DataArray = sheet["B2:B41"].DataArray
        workbook = save(document, tmp_path / "Products.xlsx", "Calc MS Excel 2007 XML")
        document.close(True)
    with writer() as calc:
        pdf = merged(calc, shutil.copy(TEMPLATES / "Labels-A4.odt", tmp_path / "t.odt"), workbook)
    assert guides.readings(printed_labels(pdf, "A4", 40)) == [[scan.stored(n)] for n in products]
    assert_named(pdf, "A4", 40)


def test_a_merged_document_can_take_the_fonts_to_another_computer(writer, tmp_path):
    template = shutil.copy(TEMPLATES / "Labels-A4.odt", tmp_path / "t.odt")
    with writer() as calc:
        document = calc.open(merged(calc, template, batch(LIST, PRODUCTS, tmp_path), "writer8"))
        document.createInstance("com.sun.star.document.Settings").EmbedFonts = True
        (other := tmp_path / "other").mkdir()
        save(document, other / "labels.odt", "writer8")
        document.close(True)
    pdf = office.convert(other / "labels.odt", fonts=other)
    assert guides.readings(printed_labels(pdf, "A4", len(PRODUCTS))) == MEANINGS


def carried(document):
    """The names of our font files that a document holds whole."""
    with zipfile.ZipFile(document) as file:
        fonts = [file.read(name) for name in file.namelist() if name.endswith(".ttf")]
        if document.suffix == ".docx":
            links = ElementTree.fromstring(file.read("word/_rels/fontTable.xml.rels"))
            targets = {link.get("Id"): link.get("Target") for link in links}
            for face in ElementTree.fromstring(file.read("word/fontTable.xml")).iter():
                given = {key.partition("}")[2]: value for key, value in face.items()}
                if "fontKey" in given:
                    font = bytearray(file.read(f"word/{targets[given['id']]}"))
                    key = bytes.fromhex(re.sub("[{}-]", "", given["fontKey"]))
                    for at in range(32):
                        font[at] ^= key[15 - at % 16]
                    fonts.append(font)
    return {path.name for path in FONTS.glob("*.ttf") if path.read_bytes() in fonts}


@each_ending
def test_a_saved_template_still_has_each_face_of_each_font_in_the_guide(writer, tmp_path, ending):
    families = {"Eanfont EAN", *re.findall(r"Eanfont \d+\b(?: Text)?", OWN_CODES)}
    faces = {p.name for name in families for p in FONTS.glob(f"{name.replace(' ', '')}-*.ttf")}
    template = shutil.copy(TEMPLATES / f"Labels-A4.{ending}", tmp_path / f"t.{ending}")
    with writer() as calc:
        document = calc.open(template)
        again = save(document, tmp_path / f"again.{ending}", FILTERS[ending])
        document.close(True)
    assert len(faces) == 4 * len(families)
    assert carried(template) == carried(again) == faces
