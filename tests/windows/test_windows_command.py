"""eanfont.exe and the DLL, with the paths and the accents that Windows users have."""

import csv
import io
import subprocess
import sys

import openpyxl
import pytest
from support import FONTS, ROOT
from support.shaping import FILES

UPCA, UPCA_TEXT = "036000291452", "ÄDGAAA*cjbefâ"
BOOK, BOOK_TEXT = "9780201134476", "9HSKCKB*bdeehg+"


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "Mes étiquettes 条码"
    folder.mkdir()
    return folder


def test_accented_text_reaches_a_pipe_and_a_file_as_utf_8(windows, folder):
    assert windows.eanfont("encode", "--as", "upca", UPCA, piped=True).stdout == f"{UPCA_TEXT}\n"
    (folder / "numéros.txt").write_bytes(f"{UPCA}\r\n{BOOK}\r\n".encode())
    (folder / "run.bat").write_text(
        f"@{windows.path(windows.programs / 'eanfont.exe')} encode --as auto < %1 > %2\r\n"
    )
    windows.run("cmd", "/c", "run.bat", "numéros.txt", "écrit.txt", cwd=folder)
    assert (folder / "écrit.txt").read_bytes() == f"{UPCA_TEXT}\n{BOOK_TEXT}\n".encode()


def test_accented_text_is_read_from_an_argument_and_a_pipe(windows):
    assert windows.eanfont("decode", UPCA_TEXT).stdout == f"{UPCA}\n"
    assert windows.eanfont("decode", input=f"{UPCA_TEXT}\r\n").stdout == f"{UPCA}\n"


def test_a_refusal_has_its_status_and_its_reason(windows):
    assert "check digit" in windows.eanfont("encode", "9780201134475", status=1).stderr
    windows.eanfont("encode", "--no-such-option", status=2)


def test_build_gives_the_bytes_that_it_gives_on_linux(windows, folder):
    for preset in FILES:
        windows.eanfont("build", "--preset", preset, "--all-faces", "-o", windows.path(folder))
    built = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert built == {path.name: path.read_bytes() for path in FONTS.glob("*.ttf")}


def test_build_changes_no_face_if_one_is_locked(windows, folder):
    build = ["build", "--family", "Shelf", "--all-faces", "--height"]
    windows.eanfont(*build, 12, cwd=folder)
    before = {path: path.read_bytes() for path in folder.iterdir()}
    with windows.locked(folder / "Shelf-Bold.ttf"):
        assert "Shelf-Bold.ttf" in windows.eanfont(*build, 20, cwd=folder, status=1).stderr
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_batch_reads_what_excel_saves_and_writes_a_workbook(windows, folder):
    source, output = folder / "mes produits.csv", folder / "étiquettes prêtes.xlsx"
    source.write_bytes(f"nom;ean\r\nCrème;{UPCA}\r\nLivre;{BOOK}\r\n".encode("cp1252"))
    expected = [("Crème", UPCA_TEXT), ("Livre", BOOK_TEXT)]
    windows.eanfont("batch", windows.path(source), "-o", windows.path(output))
    rows = openpyxl.load_workbook(output).active.iter_rows(min_row=2, values_only=True)
    assert [(row[0], row[2]) for row in rows] == expected

    piped = windows.eanfont("batch", output.name, cwd=folder, piped=True).stdout
    rows = csv.DictReader(io.StringIO(piped.lstrip("\ufeff")))
    assert [(row["nom"], row["eanfont_text"]) for row in rows] == expected


def test_a_workbook_that_is_open_in_excel_is_named_and_kept(windows, folder):
    (folder / "list.csv").write_text(f"ean\n{BOOK}\n")
    (folder / "out.xlsx").write_text("earlier")
    with windows.locked(folder / "out.xlsx"):
        batch = ["batch", "list.csv", "-o", "out.xlsx", "--force"]
        done = windows.eanfont(*batch, cwd=folder, status=1)
    assert "cannot write out.xlsx" in done.stderr
    assert sorted(path.name for path in folder.iterdir()) == ["list.csv", "out.xlsx"]
    assert (folder / "out.xlsx").read_text() == "earlier"


def test_only_our_own_file_is_replaced_and_never_the_input_by_another_name(windows, folder):
    (folder / "list.csv").write_text(f"ean\n{BOOK}\n")
    (folder / "cover.pdf").write_text("a cover")
    draw = ["draw", BOOK, "-o", "cover.pdf"]
    assert "--force" in windows.eanfont(*draw, cwd=folder, status=1).stderr
    windows.eanfont(*draw, "--force", cwd=folder)
    windows.eanfont(*draw, cwd=folder)
    batch = ["batch", "list.csv", "-o", "LIST.CSV", "--force"]
    assert "is the input" in windows.eanfont(*batch, cwd=folder, status=1).stderr


def test_the_c_example_runs_with_the_dll(windows):
    crate = ROOT / "crates/eanfont-ffi"
    library = windows.programs / "eanfont_ffi.dll"
    windows.compile(crate / "examples/encode.c", f"-I{crate}/include", library)
    assert windows.run("encode", UPCA, "upca").stdout == f"{UPCA_TEXT}\n"
    assert "check digit" in windows.run("encode", "9780201134475", status=1).stderr


def test_only_a_program_that_a_clean_windows_can_start_is_packaged(windows, tmp_path):
    def check(*files):
        script = ROOT / "scripts/helpers/system_libraries.py"
        return subprocess.run([sys.executable, script, *files], capture_output=True, text=True)

    ours = check(windows.programs / "eanfont.exe", windows.programs / "eanfont_ffi.dll")
    assert (ours.returncode, ours.stderr) == (0, "")
    (tmp_path / "runtime.cpp").write_text("int main() { delete new int; }")
    assert "needs libstdc++-6.dll" in check(windows.compile(tmp_path / "runtime.cpp")).stderr
