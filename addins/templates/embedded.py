"""The fonts that the label templates carry, so that they print where none is installed."""

from typing import NamedTuple

from .. import ROOT

# Those that docs/office.md names for the style Barcode.
FAMILIES = ("Eanfont EAN", "Eanfont 128 Text", "Eanfont 128", "Eanfont 39")
# A style for each, since a font that nothing names is dropped when the document is saved.
KEEPERS = {f"Keeps{family.replace(' ', '')}": family for family in FAMILIES}


class Face(NamedTuple):
    family: str
    style: str

    @property
    def name(self) -> str:
        return f"{self.family.replace(' ', '')}-{self.style}"

    def read(self) -> bytes:
        return (ROOT / f"fonts/{self.name}.ttf").read_bytes()


def faces(family: str) -> list[Face]:
    """All four, or a bold or italic barcode would be smeared or slanted."""
    return [Face(family, style) for style in ("Regular", "Bold", "Italic", "BoldItalic")]
