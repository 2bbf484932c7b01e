"""Mapping a list in Python, beside python-stdnum validating it: scripts/bench python

Each gets a call for each number. They take turns and each keeps its best CPU time, so that a busy
machine favours neither. The exit status is 1 if the target is missed.
"""

import importlib
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import stdnum.ean
from support import ROOT
from support.numbers import completed, digits

NUMBERS = 100_000
ROUNDS = 9
TIMES_AS_FAST = 5
RIVAL = "stdnum.ean.validate(n)"

Job = Callable[[], list[str]]


def nanoseconds(job: Job) -> float:
    start = time.process_time()
    results = job()
    seconds = time.process_time() - start
    assert len(results) == NUMBERS and all(results)
    return seconds * 1e9 / NUMBERS


def jobs(encode: Callable[..., str]) -> dict[str, Job]:
    chance = random.Random(24)
    numbers = [completed(digits(chance, 12)) for _ in range(NUMBERS)]
    validate = stdnum.ean.validate
    return {
        RIVAL: lambda: [validate(n) for n in numbers],
        "eanfont.encode(n)": lambda: [encode(n) for n in numbers],
        'eanfont.encode(n, kind="ean13")': lambda: [encode(n, kind="ean13") for n in numbers],
    }


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([ROOT / "scripts/helpers/package-wheel", folder], check=True)
        zipfile.ZipFile(next(Path(folder).glob("*.whl"))).extractall(folder)
        sys.path.insert(0, folder)
        timed = jobs(importlib.import_module("eanfont").encode)
    rounds = [{name: nanoseconds(job) for name, job in timed.items()} for _ in range(ROUNDS)]
    best = {name: min(times[name] for times in rounds) for name in timed}

    print(f"{NUMBERS:,} EAN-13s, Python {sys.version.split()[0]}, stdnum {stdnum.__version__}")
    missed = False
    for name, taken in best.items():
        ratio = best[RIVAL] / taken
        is_missed = name != RIVAL and ratio < TIMES_AS_FAST
        missed |= is_missed
        print(f"{name:32}{taken:6.0f} ns {ratio:5.1f} times as fast{'  MISSED' * is_missed}")
    print(f"The target is {TIMES_AS_FAST} times as fast.")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
