"""The Calc add-in. It hands each cell to the Rust library, and has no rules of its own."""

from __future__ import annotations

import ctypes
import functools
import math
from collections.abc import Callable
from pathlib import Path

import unohelper
from com.sun.star.uno import RuntimeException
from org.eanfont import XFunctions

SERVICE = "org.eanfont.Functions"
SERVICES = (SERVICE, "com.sun.star.sheet.AddIn")
BUFFER_SIZE = 1024
# A NUL would end the C string, and Calc hands over a tab in a cell of several lines as U+0001.
# Each becomes a character that every function refuses.
UNSAFE = str.maketrans("\0\x01", "\ufffd\ufffd")


class Cell(ctypes.Structure):
    """EanfontCell in eanfont.h."""

    _fields_ = [("text", ctypes.c_char_p), ("number", ctypes.c_double)]


# LibreOffice 7 brings Python 3.8, which has no functools.cache.
@functools.lru_cache(maxsize=1)
def library() -> ctypes.CDLL:
    [path] = (Path(__file__).parent / "library").iterdir()
    loaded = ctypes.CDLL(str(path))
    text, size = ctypes.c_char_p, ctypes.c_size_t
    loaded.eanfont_cell_function.argtypes = [text, ctypes.POINTER(Cell), size, text, size]
    return loaded


def cell(value: object) -> Cell:
    if isinstance(value, tuple) and len(value) == 1:
        # A range of one cell comes as one row of one value.
        return cell(value[0])
    if value is None:
        return Cell(b"", 0)
    if isinstance(value, str):
        return Cell(value.translate(UNSAFE).encode(errors="replace"), 0)
    return Cell(None, value if isinstance(value, (int, float)) else math.nan)


def call(name: str, *arguments: object) -> str:
    cells = (Cell * len(arguments))(*map(cell, arguments))
    buffer = ctypes.create_string_buffer(BUFFER_SIZE)
    if library().eanfont_cell_function(name.encode(), cells, len(cells), buffer, BUFFER_SIZE):
        # Calc shows #VALUE! for this, but Err:502 for an IllegalArgumentException.
        raise RuntimeException(f"{name} refused the number", None)
    return buffer.value.decode()


def method(name: str) -> Callable[..., str]:
    return lambda _self, *arguments: call(name, *arguments)


class Functions(unohelper.Base, XFunctions):  # type: ignore[misc]
    ean13Text = method("EAN13_TEXT")
    ean13From12 = method("EAN13_FROM12")
    ean8Text = method("EAN8_TEXT")
    upcaText = method("UPCA_TEXT")
    upceText = method("UPCE_TEXT")
    isbnText = method("ISBN_TEXT")
    issnText = method("ISSN_TEXT")
    itf14Text = method("ITF14_TEXT")
    code128Text = method("CODE128_TEXT")
    code39Text = method("CODE39_TEXT")
    gs1128Text = method("GS1_128_TEXT")
    ssccText = method("SSCC_TEXT")
    gtinProblem = method("GTIN_PROBLEM")

    def __init__(self, context: object) -> None:
        pass

    def gtinCheckdigit(self, body: object) -> object:
        digit = call("GTIN_CHECKDIGIT", body)
        return float(digit) if digit else ""


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Functions, SERVICE, SERVICES)
