"""The command, the C library, the office zip and the page, used outside the checkout."""

import re
import shutil
import subprocess
import sys
import zipfile

from newcomer import ENCODED, assert_builds_installs_and_encodes, run
from support import FONTS, ROOT, scan


def test_the_command_comes_with_completions_and_man_pages(unpacked, tmp_path):
    (command,) = unpacked.glob("*/eanfont")
    assert_builds_installs_and_encodes(command, tmp_path)
    ask = (
        'source "$1"; COMP_WORDS=(eanfont build --red); COMP_CWORD=2; _eanfont eanfont --red build'
    )
    script = command.parent / "completions/eanfont.bash"
    assert run("bash", "-c", f'{ask}; echo "${{COMPREPLY[@]}}"', "-", script) == "--reduction\n"
    assert "eanfont\\-build(1)" in (command.parent / "man/eanfont.1").read_text()
    assert "\\-\\-reduction" in (command.parent / "man/eanfont-build.1").read_text()


def test_the_command_comes_with_the_licences_of_what_it_contains(unpacked):
    (command,) = unpacked.glob("*/eanfont")
    notices = (command.parent / "THIRD-PARTY-LICENSES.txt").read_text(encoding="utf-8")
    assert "\nskrifa v" in notices and "Bitstream Vera" in notices
    assert "\nproptest v" not in notices and "\nwinreg v" not in notices


def test_a_program_that_needs_more_than_a_clean_linux_has_is_refused(unpacked):
    (command,) = unpacked.glob("*/eanfont")
    for arguments, words in [
        ([shutil.which("zint")], "needs libzint"),
        ([command, "--glibc", "2.17"], "needs glibc 2."),
    ]:
        check = [sys.executable, ROOT / "scripts/helpers/system_libraries.py", *arguments]
        done = subprocess.run(check, capture_output=True, text=True)
        assert done.returncode == 1 and words in done.stderr


def test_the_c_example_builds_from_its_download(unpacked):
    (folder,) = unpacked.glob("eanfont-c-*")
    run("cc", "encode.c", "-Iinclude", "-Llib", "-leanfont_ffi", "-o", "encode", cwd=folder)
    text = run("./encode", "9780201134476", cwd=folder, env={"LD_LIBRARY_PATH": "lib"})
    assert text == ENCODED


def printed(page):
    run("node", ROOT / "tests/support/chromium.js", page)
    return scan.pages(page.with_suffix(".pdf"))


def test_the_office_zip_has_what_its_one_page_guide_names(unpacked):
    office = unpacked / "eanfont-office"
    assert {p.name for p in office.glob("fonts/*.ttf")} == {p.name for p in FONTS.glob("*.ttf")}
    assert {p.suffix for p in office.glob("add-ins/*")} == {".bas", ".xlam", ".xlsx", ".oxt"}
    assert {p.suffix for p in office.glob("templates/*")} == {".docx", ".odt", ".xlsx"}
    formulas = {p.name for p in ROOT.glob("addins/formulas/text/*")}
    assert {p.name for p in office.glob("formulas/*")} == formulas
    guide = office / "start-here.html"
    named = set(re.findall(r"[\w-]+\.(?:bas|docx|odt|ttf|xlam|xlsx)\b", guide.read_text()))
    assert len(named) > 3 and named <= {path.name for path in office.rglob("*")}
    (page,) = printed(guide)
    assert scan.zxing(page) == [scan.stored("4006381333931")]


def test_the_office_zip_has_the_extension_of_each_system(unpacked):
    def platform(extension):
        description = zipfile.ZipFile(extension).read("description.xml").decode()
        return re.search('platform value="(.*)"', description)[1]

    host = run("rustc", "--print", "host-tuple").strip()
    assert {path.name: platform(path) for path in unpacked.glob("eanfont-office/*/*.oxt")} == {
        f"eanfont-{host}.oxt": platform(unpacked / "eanfont.oxt"),
        "eanfont-x86_64-pc-windows-msvc.oxt": "windows_x86_64",
    }
    offered = zipfile.ZipFile(unpacked / "eanfont-page/addins/eanfont-office.zip").namelist()
    assert sum(name.endswith(".oxt") for name in offered) == 2


def test_the_style_sheet_gives_symbols_that_scan_whatever_is_around_them(unpacked):
    numbers = {"ean": "9780201134476", "upc": "036000291452", "itf14": "15400141288763"}
    spans = "".join(f"<p><b><span class={name}>{n}</span></b>" for name, n in numbers.items())
    page = unpacked / "eanfont-web-fonts/shop.html"
    around = "letter-spacing: 4px; color: yellow; word-break: break-all; width: 20mm"
    page.write_text(f'<link rel=stylesheet href=eanfont.css><div style="{around}">{spans}</div>')
    assert scan.zxing(printed(page)[0]) == list(map(scan.stored, numbers.values()))


def test_the_page_has_every_file_that_it_names(unpacked):
    page = unpacked / "eanfont-page"
    html = (page / "index.html").read_text(encoding="utf-8")
    named = set(re.findall(r'(?:href|src)="([^"#:]+)"', html))
    assert {"fonts/EAN13.ttf", "addins/eanfont-office.zip"} < named
    assert [name for name in named if not (page / name).is_file()] == []
    assert "\nwasm-bindgen v" in (page / "THIRD-PARTY-LICENSES.txt").read_text(encoding="utf-8")


def test_the_ports_are_among_the_downloads(unpacked):
    assert (unpacked / "eanfont-ports/Eanfont.java").is_file()
