"""What is Python's own in the wheel."""

import os
import subprocess
import sys

from newcomer import run
from support.shaping import FILES

MISTAKES = """\
import eanfont
size: float = eanfont.build_font(preset="ean", height="9mm").size
issuer: str | None = eanfont.check("4006381333931").issuer
eanfont.encode(9780201134476)
eanfont.encode("9780201134476", addon="12")
eanfont.encode("9780201134476", kind="ean")
"""

ERRORS = """\
import eanfont, pickle
def raised(*arguments, **options):
    try:
        eanfont.encode(*arguments, **options)
    except ValueError as error:
        return pickle.loads(pickle.dumps(error))
wrong = raised("4006381333932")
assert type(wrong) is eanfont.Error and wrong.code == "check-digit"
assert str(wrong).startswith("the check digit should be 1")
for error in raised(b"4006381333931"), raised(10**5000), raised("96385074", **{"\\ud800": 1}):
    assert isinstance(error, TypeError) and error.code == "bad-argument"
"""


def test_one_wheel_serves_every_python_from_3_11(dist):
    (wheel,) = dist.glob("*.whl")
    assert "-cp311-abi3-manylinux_" in wheel.name


def test_errors_are_pythons_own_kinds_and_cross_processes(python):
    run(python, "-I", "-c", ERRORS)


def test_each_preset_has_the_path_of_its_font(python):
    code = (
        f"import eanfont; print(*(eanfont.font_path(it).resolve(True).stem for it in {[*FILES]}))"
    )
    assert run(python, "-I", "-c", code).split() == list(FILES.values())


def test_the_stubs_match_the_module(python, tmp_path):
    (installed,) = python.parents[1].glob("lib/*/site-packages")
    environment = os.environ | {"PYTHONPATH": str(installed)}
    run(sys.executable, "-m", "mypy.stubtest", "eanfont._native", env=environment, cwd=tmp_path)


def test_a_type_checker_finds_a_users_mistakes(python, tmp_path):
    check = [sys.executable, "-m", "mypy", "--python-executable", python, "-c", MISTAKES]
    said = subprocess.run(check, capture_output=True, text=True, cwd=tmp_path).stdout
    assert [line.split(":")[1] for line in said.splitlines() if ": error" in line] == [*"456"]
