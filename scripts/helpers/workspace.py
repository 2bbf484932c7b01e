"""The workspace's programs and libraries, for the tests and the generators."""

import functools
import json
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# These are built with the profile and the features of `cargo test`, so that nothing is compiled
# twice. Building one package alone would give its dependencies other features.
BUILD = "cargo build --quiet --profile test --lib --bin eanfont --examples"


@functools.cache
def _artifacts() -> dict[str, str]:
    lines = subprocess.check_output([*BUILD.split(), "--message-format=json"], cwd=ROOT)
    return {
        message["target"]["name"]: path
        for message in map(json.loads, lines.splitlines())
        for path in message.get("filenames", [])
        if path == message.get("executable") or "cdylib" in message["target"]["kind"]
        if not path.endswith((".rlib", ".rmeta"))
    }


def built(name: str) -> str:
    """The path of a program, an example or a C library, such as `eanfont` or `eanfont_ffi`."""
    return _artifacts()[name]
