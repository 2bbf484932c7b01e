"""The crates of a fresh clone, as they would be published."""

import json
import shutil
import tomllib

from newcomer import assert_builds_installs_and_encodes, run
from support import ROOT


def profile_of_dependencies():
    """The options under which Cargo can reuse the workspace's builds of other people's crates."""
    profile = tomllib.loads((ROOT / "Cargo.toml").read_text(encoding="utf-8"))["profile"]["dev"]
    tables = {f'profile.dev.package."{name}"': t for name, t in profile.pop("package").items()}
    for path, table in {"profile.dev": profile, **tables}.items():
        if "eanfont" not in path:
            yield from (
                f"--config={path}.{key}={json.dumps(value)}" for key, value in table.items()
            )


def test_the_crates_of_a_fresh_clone_are_whole_and_install(checkout, tmp_path):
    """Each is compiled once, from its package, with the dependencies that the tests have built."""
    crates = tmp_path / "crates"
    members = json.loads(run("cargo", "metadata", "--format-version=1", "--no-deps", cwd=checkout))
    published = {p["name"]: p["version"] for p in members["packages"] if p["publish"] != []}
    libraries = ["map", "build", "list", "labels", "verify", "ffi"]
    assert set(published) == {"eanfont", *(f"eanfont-{name}" for name in libraries)}
    chosen = [f"--package={name}" for name in published]
    options = ["--locked", "--no-verify", "--target-dir", tmp_path]
    run("cargo", "package", *options, *chosen, cwd=checkout)

    # Until they are published, the libraries are found beside the command.
    patches = []
    for name, version in published.items():
        shutil.unpack_archive(tmp_path / f"package/{name}-{version}.crate", crates, "gztar")
        folder = (crates / f"{name}-{version}").rename(crates / name)
        for licence in ("LICENSE-MIT", "LICENSE-APACHE"):
            assert (folder / licence).read_bytes() == (ROOT / licence).read_bytes()
        # A package dates its files in the past, and Cargo would take an earlier build as fresh.
        for path in folder.rglob("*"):
            path.touch()
        patches.append(f"--config=patch.crates-io.{name}.path='{folder}'")

    options = ["--target-dir", ROOT / "target", *profile_of_dependencies(), *patches]
    run("cargo", "install", "--debug", "--path", crates / "eanfont", "--root", tmp_path, *options)
    assert_builds_installs_and_encodes(tmp_path / "bin/eanfont", tmp_path)
    run("cargo", "check", *options, cwd=crates / "eanfont-ffi")
