"""Every command of the README and the manual, typed into a shell in the order of its page."""

import csv
import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen.canvas import Canvas
from support import FONTS, ROOT, manual
from support.command import binary, eanfont

# The commands that do not end with 0, since they show a fault.
STATUS = {"eanfont batch stock.csv -o checked.csv": 1, "eanfont verify narrow.pdf": 1}

# Commands that build the project, with the files that run each and their words for that.
ELSEWHERE = {
    ".ci/run": (".github/workflows/ci.yml", ".ci/run"),
    "scripts/test": (".ci/run", "scripts/test\n"),
    "scripts/lint": (".ci/run", "scripts/lint"),
    "scripts/test-long": (".ci/run", "scripts/test-long"),
    "scripts/test-page": (".ci/run", "scripts/test-page"),
    "scripts/test-packages": (".ci/run", "scripts/test-packages"),
    "scripts/test-ports": (".ci/run", "scripts/test-ports"),
    "scripts/test-windows": (".ci/run", "scripts/test-windows"),
    "scripts/package": ("tests/packages/*.py", "scripts/package"),
    "scripts/web": ("tests/web/test_page_whole.py", "scripts/web"),
    "cargo install": ("tests/packages/*.py", '"cargo", "install"'),
    # With fewer trials.
    "EANFONT_TRIALS=40000 cargo test": ("scripts/test", "cargo test"),
}

# No test runs these.
UNTESTED = {
    "xattr": "it needs macOS",
    "copy /b": "it needs Windows and a printer",
    "[Console]::OutputEncoding": "it needs Windows PowerShell",
    "cargo publish": "it publishes; tests/packages builds the same crates",
    "scripts/bench": "the benchmarks take too long",
    "scripts/regenerate": "it rewrites the checkout; tests compare its fonts and add-ins",
}

# The reader's own lists, which the pages name.
LISTS = {
    "stock.csv": "Name,EAN\nPen,4006381333931\nInk,4006381333932\nPad,\nBook,9780201134476\n",
    "codes.csv": "name,SKU\nHook,AB-1234\nNail,00471\n",
    "books.csv": "ISBN,Price (USD)\n9780201134476,24.95\n9780070425859,9.50\n",
    "cartons.csv": "GTIN,Name,Batch,Expiry\n19524810031118,Jam,L2611A,2067-12-31\n",
}


def write_products(path):
    """The example's products, with the further columns that the pages name."""
    with (ROOT / "examples/products.csv").open(encoding="utf-8", newline="") as file:
        headings, *rows = csv.reader(file)
    workbook = openpyxl.Workbook()
    workbook.active.append([*headings, "Brand", "Origin", "Delivered"])
    for row in rows:
        workbook.active.append([*row, "Hill Farm", "Greece", 2])
    workbook.save(path)


def write_narrow_label(path):
    """The page's edge cuts into the barcode's right margin."""
    pdfmetrics.registerFont(ttfonts.TTFont("Bars", FONTS / "EanfontEAN-Regular.ttf"))
    canvas = Canvas(str(path), pagesize=(41 * mm, 40 * mm))
    canvas.setFont("Bars", 100)
    canvas.drawString(5 * mm, 12 * mm, "4AKGDSL*dddjdb+")
    canvas.save()


@pytest.fixture
def folder(tmp_path):
    """A reader's folder, which is also the home where fonts are installed."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copy(ROOT / "examples/products.csv", tmp_path)
    for name, text in LISTS.items():
        (tmp_path / name).write_text(text)
    write_products(tmp_path / "products.xlsx")
    write_narrow_label(tmp_path / "narrow.pdf")
    return tmp_path


def begins(line, words):
    return f"{line} ".startswith(f"{words} ")


def run(line, folder, status=0):
    """All that the terminal shows."""
    path = f"{Path(binary()).parent}:{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-c", line],
        cwd=folder,
        env={"PATH": path, "HOME": folder, "LANG": "C.UTF-8"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    assert done.returncode == status, f"{line}\n{done.stdout}"
    return done.stdout


def follow(page, folder):
    for name, text in manual.files(page).items():
        (folder / name).write_text(text, encoding="utf-8")
    for line, shown in manual.commands(page):
        line = line.replace("cargo run --", "eanfont")
        if not begins(line, "eanfont"):
            known = any(begins(line, words) for words in ELSEWHERE | UNTESTED)
            assert known and shown is None, f"nothing runs: {line}"
        elif is_a_name(line):
            usage = run(f"eanfont help {line.split()[1]}", folder)
            assert all(option in usage for option in line.split()[2:]), line
        else:
            output = run(line, folder, STATUS.get(line, 0))
            assert shown in (None, output), f"{line}\n{output}"
            for written in re.findall(r" -o (\S+)", line):
                assert (folder / written).stat().st_size, line


def is_a_name(line):
    """Whether it only names a command that needs arguments, as `eanfont labels --job` does."""
    _, name, *rest = shlex.split(line)
    return "install" not in name and all(word.startswith("--") for word in rest)


@pytest.mark.parametrize("page", manual.PAGES, ids=lambda page: page.name)
def test_a_pages_commands_do_what_it_shows(page, folder):
    follow(page, folder)


@pytest.mark.parametrize(
    "text",
    [
        "Run `make all`.",
        "Run `scripts/new`.",
        "Run `eanfont encode\n4006381333932`.",
        "See `eanfont labels --colour`.",
        "```sh\neanfont encode 4006381333931  # prints something else\n```",
        "```console\n$ eanfont check-digit 1\n8\n```",
        "```powershell\neanfont install\n```",
    ],
)
def test_a_wrong_or_unknown_command_is_noticed(text, tmp_path):
    (page := tmp_path / "page.md").write_text(text)
    with pytest.raises(AssertionError):
        follow(page, tmp_path)


def test_the_lists_of_exceptions_are_true():
    lines = [line for page in manual.PAGES for line, _ in manual.commands(page)]
    for words in STATUS | ELSEWHERE | UNTESTED:
        assert any(begins(line, words) for line in lines), f"no page has {words}"
    for path, words in ELSEWHERE.values():
        assert any(words in file.read_text() for file in ROOT.glob(path)), f"{path}: {words}"
    benchmarks = re.findall(r"[a-z_]+", (ROOT / "scripts/bench").read_text())
    for name in re.findall(r"^scripts/bench ([a-z_]+)", "\n".join(lines), re.MULTILINE):
        assert name in benchmarks


def test_every_option_that_a_page_names_exists():
    names = re.findall(r"^  ([a-z-]+)  ", eanfont("--help").stdout, re.MULTILINE)
    usage = "".join(eanfont("help", name).stdout for name in names if name[0] != "-")
    known = set(re.findall(r"--[a-z][\w-]*", usage))
    for page in manual.PAGES:
        for _, text in manual.code(page):
            assert set(re.findall(r"^--[a-z][\w-]*", text)) <= known, f"{page.name}: {text}"
