"""Every command and example of docs/programming.md, as the page has it."""

import os
import re
import shutil
import sys

from newcomer import ENCODED, assert_builds_installs_and_encodes, run, visit
from support import ROOT, scan

PAGE = (ROOT / "docs/programming.md").read_text(encoding="utf-8")
BLOCKS = [
    (section.partition("\n")[0], language, code)
    for section in PAGE.split("\n## ")
    for language, code in re.findall(r"(?s)```(\w*)\n(.*?)```", section)
]
# What the tests have compiled is not compiled again.
SHARED = os.environ | {"CARGO_TARGET_DIR": os.environ.get("CARGO_TARGET_DIR", f"{ROOT}/target")}


def block(*place):
    (code,) = (code for *found, code in BLOCKS if tuple(found) == place)
    return code


def shell(commands, folder, **variables):
    return run("bash", "-ec", commands, cwd=folder, env=SHARED | variables)


def apart(folder):
    """Has a clone's own crates compiled anew. In a shared folder Cargo takes them for the
    checkout's, unless they have a wrapper of another path. This one does nothing."""
    (folder / "env").symlink_to(shutil.which("env"))
    return {"RUSTC_WORKSPACE_WRAPPER": str(folder / "env")}


def test_the_tests_below_leave_no_block_out():
    assert [f"{section} {language}" for section, language, _ in BLOCKS] == [
        *("Python sh", "Python pycon"),
        *("JavaScript sh", "JavaScript js", "JavaScript html"),
        *("Rust sh", "C sh"),
    ]


def test_python_installs_from_the_wheel_and_from_git(dist, checkout, tmp_path):
    (tmp_path / "dist").symlink_to(dist)
    (tmp_path / "session.txt").write_text(block("Python", "pycon"))
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    variables = apart(tmp_path)
    for install in block("Python", "sh").replace("/path/to/eanfont", str(checkout)).splitlines():
        use = "python -m doctest -v session.txt; pip uninstall --yes eanfont"
        said = shell(f"source venv/bin/activate; {install}; {use}", tmp_path, **variables)
        assert "Test passed" in said


def test_javascript_installs_and_runs_in_node_and_on_a_page(dist, tmp_path):
    shutil.copytree(dist, tmp_path / "dist", ignore=shutil.ignore_patterns("*.zip", "*-page"))
    (tmp_path / "package.json").write_text("{}")
    shell(block("JavaScript", "sh"), tmp_path)
    code = block("JavaScript", "js")
    is_there = 'console.log((await import("node:fs")).existsSync(new URL(ttf)));'
    (tmp_path / "example.mjs").write_text(code + is_there)
    shown = re.findall("; // (.*)", code)
    assert run("node", "example.mjs", cwd=tmp_path).splitlines() == [*shown, "true"]

    (tmp_path / "example.html").write_text(block("JavaScript", "html"))
    page, _ = visit(tmp_path, "example.html")
    assert scan.zxing(page) == [scan.stored("4006381333931")]


def test_rust_has_its_documentation_and_the_command_installs_from_git(checkout, tmp_path):
    document, install = block("Rust", "sh").splitlines()
    # With the flags of scripts/lint, which has done this already.
    shell(document, ROOT, RUSTDOCFLAGS="-D warnings")
    index = f"{SHARED['CARGO_TARGET_DIR']}/doc/eanfont/index.html"
    assert "fn.encode.html" in (ROOT / index).read_text(encoding="utf-8")
    # Optimising it takes minutes, and the download shows that this works.
    install = install.replace("/path/to/eanfont", str(checkout)) + " --debug 2>&1"
    said = shell(install, tmp_path, CARGO_INSTALL_ROOT=str(tmp_path), **apart(tmp_path))
    assert "Compiling eanfont-map" in said
    assert_builds_installs_and_encodes(tmp_path / "bin/eanfont", tmp_path)


def test_the_c_example_prints_what_the_page_says():
    assert shell(block("C", "sh"), ROOT) == ENCODED
    assert f"This prints `{ENCODED.strip()}`" in PAGE
