"""The Java port and the font extension in JasperReports, on a machine without our fonts."""

import json
import os
import re
from xml.sax.saxutils import escape

import pytest
import samples
from hosts import HERE, PAGE, advice, block, run
from PIL import Image, ImageOps
from support import ROOT, rasterisers, scan

LIBRARIES = ROOT / "target/jasper/pyreportjasper/libs"
NEEDED = (
    "jasperreports-6 commons-[bdl] commons-collections ecj jackson-[acd] openpdf stax2 woodstox"
)
LONGEST = 30
FACES = ["", 'isBold="true"', 'isItalic="true"', 'isBold="true" isItalic="true"']

DESIGN = """<jasperReport xmlns="http://jasperreports.sourceforge.net/jasperreports"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://jasperreports.sourceforge.net/jasperreports
    http://jasperreports.sourceforge.net/xsd/jasperreport.xsd"
  name="labels" pageWidth="{width}" pageHeight="{height}" columnWidth="{width}"
  leftMargin="0" rightMargin="0" topMargin="0" bottomMargin="0">
  <field name="ean" class="java.lang.String"/>
  <detail><band height="{height}">{fields}</band></detail>
</jasperReport>"""
FIELD = """<textField isBlankWhenNull="true">
  <reportElement x="0" y="{top}" width="{width}" height="{height}"/>
  <textElement><font fontName="{font}" size="{size}" {face}/></textElement>
  <textFieldExpression>{expression}</textFieldExpression>
</textField>"""


def design(folder, name, kind, rows, scale=1, **changes):
    """A report that follows the page, with a row to a page, and its field in each face."""
    box = advice(kind)._replace(**changes)
    width = round((box.width + box.per_character * LONGEST) * scale)
    function = re.search(f"[.`]({kind})[(`]", PAGE.split("## JasperReports")[1], re.IGNORECASE)[1]
    expression = block("JasperReports", "java").replace("ean13", function)
    field = box._asdict() | {"width": width, "expression": escape(expression)}
    fields = [FIELD.format(top=at * box.height, face=f, **field) for at, f in enumerate(FACES)]
    report = DESIGN.format(width=width, height=len(FACES) * box.height, fields="".join(fields))
    (folder / f"{name}.jrxml").write_text(report)
    (folder / f"{name}.json").write_text(json.dumps([{"ean": row} for row in rows]))


def boxes(pages):
    """Each field's picture in black and white. A decoder wants a little paper around it."""
    for page in pages:
        page = page.convert("L").point(lambda grey: 0 if grey < 128 else 255)
        step = page.height / len(FACES)
        for at in range(len(FACES)):
            box = page.crop((0, round(at * step), page.width, round((at + 1) * step)))
            yield ImageOps.expand(box, 8, 255)


def rows(kind):
    widest = ["x" * LONGEST] if kind == "code128" else []
    return samples.good(kind, 20, LONGEST) + widest


@pytest.fixture(scope="module")
def fill(java, package, tmp_path_factory):
    jars = [jar for start in NEEDED.split() for jar in sorted(LIBRARIES.glob(f"{start}*.jar"))]
    path = ":".join(map(str, [*jars, java.jar, java.folder / "classes"]))
    java.javac("-Xlint:-path", "-cp", path, HERE / "Report.java")
    home = tmp_path_factory.mktemp("home")
    fonts = f"<dir>/usr/share/fonts/truetype/dejavu</dir><cachedir>{home}</cachedir>"
    (home / "fonts.conf").write_text(f"<fontconfig>{fonts}</fontconfig>")
    environment = os.environ | {"FONTCONFIG_FILE": str(home / "fonts.conf")}

    def fill(folder, *names, extension=True, status=0):
        whole = f"{path}:{package}/eanfont-jasper-fonts.jar" if extension else path
        settings = ["-Djava.awt.headless=true", f"-Duser.home={home}", "-XX:TieredStopAtLevel=1"]
        command = ["java", *settings, "-cp", whole, "Report", *names]
        return run(*command, cwd=folder, env=environment, status=status)[1]

    return fill


@pytest.fixture(scope="module")
def printed(fill, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    for kind in samples.PLAIN:
        design(folder, f"{kind}-", kind, rows(kind))
        design(folder, f"cut-{kind}-", kind, rows(kind)[-1:], scale=0.8)
    design(folder, "null-", "ean13", [None])
    # A database may have mapped the text already.
    bars = samples.expected([("code128", text) for text in rows("code128")], with_text=False)
    design(folder, "bars-", "code128", bars, font="Eanfont 128")
    report = folder / "bars-.jrxml"
    report.write_text(report.read_text().replace("eanfont.Eanfont.code128", ""))
    fill(folder, *(path.stem for path in folder.glob("*.jrxml")))
    return folder


@pytest.mark.parametrize("name", [*samples.PLAIN, "bars"])
def test_every_face_scans_from_a_pdf_and_from_a_print(printed, name):
    kind = name.replace("bars", "code128")
    cases = [(kind, row) for row in rows(kind) for _ in FACES]
    pdf = printed / f"{name}-.pdf"
    assert len(scan.embedded_fonts(pdf)) == len(FACES)
    prints = map(Image.open, sorted(printed.glob(f"{name}-*.bmp")))
    for pages in [rasterisers.poppler(pdf, 300), rasterisers.mupdf(pdf, 600), prints]:
        assert samples.misread(boxes(pages), cases) == []


@pytest.mark.parametrize("kind", samples.PLAIN)
def test_a_symbol_that_its_box_cuts_scans_as_nothing(printed, kind):
    for box in boxes(rasterisers.poppler(printed / f"cut-{kind}-.pdf", 300)):
        assert box.getextrema() == (0, 255)
        assert scan.as_sent(box) == []


def test_a_row_without_a_number_is_blank(printed):
    [page] = rasterisers.poppler(printed / "null-.pdf", 100)
    assert page.getextrema() == (255, 255)


def test_a_refused_value_stops_the_report(fill, tmp_path):
    design(tmp_path, "wrong", "ean13", ["4006381333931", "4006381333932"])
    assert '"4006381333932" fails its check digit' in fill(tmp_path, "wrong", status=1)
    assert not (tmp_path / "wrong.pdf").exists()


def test_the_fonts_come_from_the_extension_alone(fill, tmp_path):
    design(tmp_path, "bare", "ean13", ["4006381333931"])
    assert "JRFontNotFoundException" in fill(tmp_path, "bare", extension=False, status=1)


def test_the_source_is_java_8_without_a_warning(java, package):
    java.javac("--release", "8", "-Xdoclint:all,-missing", package / "Eanfont.java")
