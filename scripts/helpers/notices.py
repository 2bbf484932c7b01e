"""Writes the licence texts of the other people's crates that are compiled into one of ours."""

import argparse
import json
import subprocess
from collections import defaultdict
from pathlib import Path

PREFIXES = ("LICENSE", "LICENCE", "COPYING", "COPYRIGHT", "NOTICE", "UNLICENSE")


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked", "--all-features"]
    return subprocess.check_output(command, encoding="utf-8")


def texts(folder: Path) -> set[str]:
    """Those in subfolders too: a crate that carries a font has the font's licence there."""
    named = (path for path in folder.rglob("*") if path.name.upper().startswith(PREFIXES))
    files = (path for path in named if path.is_file() and path.suffix != ".rs")
    return {path.read_text(encoding="utf-8", errors="replace").strip() for path in files}


def notices(crate: str, target: str) -> str:
    options = ["--edges", "normal,no-proc-macro", "--prefix", "none", "--format", "{p}"]
    tree = cargo("tree", "-p", crate, "--target", target, *options)
    used = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))
    summary, users = [], defaultdict(list)
    for package in metadata["packages"]:
        name = f"{package['name']} v{package['version']}"
        if name in used and package["source"]:
            summary.append(f"{name}: {package['license']}")
            for text in sorted(texts(Path(package["manifest_path"]).parent)):
                users[text].append(name)
    rule = "=" * 79
    sections = [f"{rule}\n{', '.join(names)}\n{rule}\n\n{text}" for text, names in users.items()]
    heading = "This program contains these Rust crates, unchanged and under their own licences.\n"
    heading += "`cargo info NAME@VERSION` fetches the source of each."
    return "\n\n".join([heading, "\n".join(summary), *sections]) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("crate")
    parser.add_argument("target", help="Rust's name for the system")
    parser.add_argument("output", type=Path)
    options = parser.parse_args()
    options.output.write_text(notices(options.crate, options.target), encoding="utf-8")


if __name__ == "__main__":
    main()
