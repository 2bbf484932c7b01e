"""The eanfont command, built once."""

import os
import subprocess

from scripts.helpers.workspace import built


def binary():
    """scripts/test-long names the optimised one, which its large samples need."""
    return os.environ.get("EANFONT_COMMAND") or built("eanfont")


def eanfont(*arguments, status=0, **options):
    """Runs the command and checks its exit status."""
    command = [binary(), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == status, done.stderr
    return done


def encode(numbers, *options):
    """The mapped text of each number."""
    return eanfont("encode", *options, input="\n".join(numbers)).stdout.splitlines()
