"""C programs, compiled against the header and linked with the library."""

import re
import subprocess
from pathlib import Path

import pytest
from support import ROOT
from support.cells import CODE_VECTORS, VECTORS, library

CRATE = ROOT / "crates/eanfont-ffi"


def compiled(source, folder, compiler=("cc", "-std=c99")):
    program, libraries = folder / "program", Path(library()).parent
    strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
    linking = [f"-L{libraries}", f"-Wl,-rpath,{libraries}", "-leanfont_ffi"]
    command = [*compiler, *strict, f"-I{CRATE / 'include'}", source, "-o", program, *linking]
    subprocess.run(command, check=True)
    return lambda *arguments: subprocess.run(
        [program, *arguments], capture_output=True, encoding="utf-8"
    )


@pytest.mark.parametrize("compiler", [("cc", "-std=c99"), ("c++", "-x", "c++")])
def test_the_example_encodes_or_says_why_not(tmp_path, compiler):
    encode = compiled(CRATE / "examples/encode.c", tmp_path, compiler)
    done = encode("978-0-201-13447", "isbn", "add")
    assert (done.returncode, done.stdout) == (0, "9HSKCKB*bdeehg+\n")
    done = encode("4006381333932")
    assert (done.returncode, done.stdout) == (1, "")
    assert "should be 1" in done.stderr


def test_c_gives_the_vectors(tmp_path):
    cells = compiled(Path(__file__).with_name("cells.c"), tmp_path)
    for call, result, meaning, _ in VECTORS + CODE_VECTORS:
        arguments = (a if isinstance(a, str) else f"n:{float(a)!r}" for a in call.arguments)
        found = cells(call.function, *arguments).stdout
        if call.function == "GTIN_PROBLEM" and meaning:
            assert re.search(meaning, found), call
        else:
            assert found == result, call
