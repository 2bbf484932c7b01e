"""The bars that zint draws."""

import itertools
import subprocess

_SYMBOLOGIES = {"ean13": "EANX", "ean8": "EANX", "upca": "UPCA", "upce": "UPCE", "itf14": "ITF14"}


def widths(kind, numbers):
    """For each number, its bars and the spaces between them in modules. zint is not given the
    check digit, and makes an ITF's wide elements three modules."""
    parts = [number.partition("+") for number in numbers]
    lines = "".join(f"{digits[:-1]}{plus}{add_on}\n" for digits, plus, add_on in parts)
    command = ["zint", "-b", _SYMBOLOGIES[kind.partition("+")[0]], "--batch", "--dump", "-i", "-"]
    dump = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
    rows = (
        "".join(f"{int(digit, 16):04b}" for digit in row.replace(" ", "")).strip("0")
        for row in dump.splitlines()
    )
    return [[len(list(run)) for _, run in itertools.groupby(row)] for row in rows]


def picture(path, symbology, data, *options):
    """A PNG of any of zint's symbologies, at four pixels a module and with its quiet zones."""
    sizes = ["--scale", "2", "--whitesp", "12", "--vwhitesp", "12"]
    command = ["zint", "-b", symbology, "-d", data, *sizes, *map(str, options), "-o", path]
    subprocess.run(command, capture_output=True, check=True)
    return path
