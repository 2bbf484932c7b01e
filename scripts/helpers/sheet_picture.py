"""Draws the README's picture: a real sheet in Calc, with the VBA module and the font."""

import tempfile
from pathlib import Path

import pypdfium2
from PIL import ImageOps
from support import ROOT
from support.calc import block, put, running, save

HEADINGS = ("Product", "Number", "=EAN13_TEXT(B2)", "The same, in Eanfont EAN")
PRODUCTS = [("Highlighter", "4006381333931"), ("Paperback", "9780201134476")]
# In hundredths of a millimetre.
WIDTHS = (2700, 3500, 4300, 5200)
ROW_HEIGHT = 3100
CENTRED = 2


def print_sheet(folder: Path) -> Path:
    with running(folder) as calc:
        document = calc.with_module((ROOT / "addins/vba/Eanfont.bas").read_text(encoding="ascii"))
        sheet = document.Sheets.getByIndex(0)
        put(sheet, 0, 0, [HEADINGS])
        put(sheet, 0, 1, PRODUCTS)
        formulas = [[f"=EAN13_TEXT(B{row})"] * 2 for row in range(2, 2 + len(PRODUCTS))]
        block(sheet, 2, 1, 2, len(PRODUCTS)).setFormulaArray(formulas)

        table = block(sheet, 0, 0, len(HEADINGS), 1 + len(PRODUCTS))
        table.CharFontName, table.CharHeight, table.VertJustify = "Liberation Sans", 11, CENTRED
        table.ParaLeftMargin = table.ParaTopMargin = table.ParaBottomMargin = 150
        block(sheet, 0, 0, len(HEADINGS), 1).CharWeight = 150
        bars = block(sheet, 3, 1, 1, len(PRODUCTS))
        bars.CharFontName, bars.CharHeight = "Eanfont EAN", 100
        bars.Rows.Height = ROW_HEIGHT
        for column, width in enumerate(WIDTHS):
            sheet.Columns.getByIndex(column).Width = width
        page = document.StyleFamilies.getByName("PageStyles").getByName(sheet.PageStyle)
        page.PrintGrid = page.PrintHeaders = True
        page.HeaderIsOn = page.FooterIsOn = False
        return Path(save(document, folder / "sheet.pdf", "calc_pdf_Export"))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        page = pypdfium2.PdfDocument(print_sheet(Path(folder)).read_bytes())[0]
        # Two pixels for a module of 0.33 mm.
        picture = page.render(scale=2 / 0.33 * 25.4 / 72).to_pil().convert("L")
    picture = ImageOps.expand(picture.crop(ImageOps.invert(picture).getbbox()), 12, 255)
    picture.save(ROOT / "docs/images/sheet.png", optimize=True)


if __name__ == "__main__":
    main()
