"""The functions' keyword arguments. Each is an option of the command, and None leaves it out."""

from typing import Literal, TypedDict

Kind = Literal[
    "ean13",
    "ean8",
    "upca",
    "upce",
    "isbn",
    "issn",
    "ismn",
    "itf14",
    "auto",
    "code128",
    "gs1-128",
    "sscc",
    "code39",
    "itf",
    "qr",
    "datamatrix",
    "gs1-datamatrix",
    "digital-link",
]
Scheme = Literal["gs1", "classic", "sage", "with-text"]
Preset = Literal[
    "classic", "ean", "upc", "itf14", "code128", "code128-text", "code128-typed", "code39", "2d"
]


class CheckOptions(TypedDict, total=False):
    kind: Kind | None
    check_digit: Literal["add", "verify"] | None
    """The choice "add" computes a missing one; "verify" brings back zeros lost from the front."""
    variant: int | str | None
    """The two digits that follow an ISSN in its EAN-13."""
    full_ascii: bool | None
    """Whether the scanner of a Code 39 is set for Full ASCII."""
    check_character: bool | None
    """Whether a Code 39 ends in one."""
    domain: str | None
    """Where a Digital Link leads."""
    part: bool | None
    """Whether a GS1-128 is one of several on a label."""
    with_suspects: bool | None
    """Take what is valid but looks like a mistake."""


class EncodeOptions(CheckOptions, total=False):
    add_on: str | None
    """Two or five digits."""
    scheme: Scheme | None


class FontOptions(TypedDict, total=False):
    """A length is millimetres, or a string with its unit, such as "13mil"."""

    preset: Preset | None
    family: str | None
    size: float | str | None
    """The point size at which the font is to be set, or a magnification such as "80%"."""
    module: float | str | None
    """The width of the narrowest bar, or a magnification."""
    height: float | str | None
    reduction: float | str | None
    """What each bar loses, to make up for ink spread."""
    dpi: int | None
    """The printer's resolution: the module becomes whole dots."""
    text: bool | None
    """False leaves out the text beneath the bars."""
    correction: bool | None
    """False leaves out the standard's correction of the digits 1, 2, 7 and 8."""
    quiet_mark: bool | None
    all_faces: bool | None
    woff2: bool | None
