"""Prints the scan benchmark's tables. Exits with 1 if the fonts fall short of what the docs say.

For one part: PYTHONPATH=.:tests target/venv/bin/python -m bench.scan grades
"""

import argparse
import sys

from . import add_on, advised, grades, limit, reads

# Each prints its tables, and returns its shortfalls.
PARTS = {
    "grades": grades.run,
    "limit": limit.run,
    "add-on": add_on.run,
    "reads": reads.run,
    "advised": advised.run,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := set(names) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    missed = [miss for name in names for miss in PARTS[name]()]
    print("\nBelow a floor:" if missed else "\nEvery floor holds.", *missed, sep="\n- ")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
