"""Retail barcode fonts, and the text that they draw.

>>> encode("9780201134476")
'9HSKCKB*bdeehg+'
>>> font_path("ean").name
'EanfontEAN-Regular.ttf'
"""

import json
from pathlib import Path
from typing import Unpack

from . import _native
from ._errors import ArgumentError, Error
from ._native import decode, encode
from ._options import CheckOptions, EncodeOptions, FontOptions, Kind, Preset, Scheme
from ._records import Facts, Field, Font, Notice

__all__ = [
    "ArgumentError",
    "CheckOptions",
    "EncodeOptions",
    "Error",
    "Facts",
    "Field",
    "Font",
    "FontOptions",
    "Kind",
    "Notice",
    "Preset",
    "Scheme",
    "build_font",
    "check",
    "decode",
    "encode",
    "font_path",
]


def check(number: str, /, **options: Unpack[CheckOptions]) -> Facts:
    """What a complete number of any kind is, or with `kind` a code. A wrong one raises Error."""
    record = json.loads(_native.check(number, **options))
    record["warnings"] = [Notice(**warning) for warning in record["warnings"]]
    record["fields"] = [Field(**field) for field in record.get("fields", [])]
    return Facts(**record)


def build_font(**options: Unpack[FontOptions]) -> Font:
    """The font that `eanfont build` makes with the same options."""
    text, files = _native.build_font(**options)
    record = json.loads(text)
    record["warnings"] = [Notice(**warning) for warning in record["warnings"]]
    return Font(**record, files=dict(files))


def font_path(preset: Preset = "ean") -> Path:
    """A shipped font's regular face. The other faces, the WOFF2s and their CSS are beside it."""
    return Path(__file__).with_name("fonts") / _native.shipped_font(preset=preset)
