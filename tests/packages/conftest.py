"""The downloads, made once and installed outside the checkout."""

import shutil
import sys

import pytest
from newcomer import clone, run
from support import ROOT


@pytest.fixture(scope="session")
def dist(tmp_path_factory):
    """As the release makes them: the common downloads take in another system's extension."""
    run(ROOT / "scripts/package", "--native")
    library = tmp_path_factory.mktemp("windows") / "eanfont_ffi.dll"
    library.write_bytes(b"MZ, as a DLL starts")
    extension = ROOT / "dist/eanfont-x86_64-pc-windows-msvc.oxt"
    other = ["--platform", "windows_x86_64", "-o", extension]
    run(sys.executable, "-m", "addins.calc.package", library, *other, cwd=ROOT)
    run(ROOT / "scripts/package", "--common")
    # Nothing with the stand-in DLL may be taken for a release.
    return shutil.move(ROOT / "dist", tmp_path_factory.mktemp("release") / "dist")


@pytest.fixture(scope="session")
def unpacked(dist, tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked")
    for archive in [*dist.glob("*.zip"), *dist.glob("*.tar.gz")]:
        shutil.unpack_archive(archive, folder)
    shutil.copy(dist / "eanfont.oxt", folder)
    return folder


@pytest.fixture
def checkout(tmp_path_factory):
    return clone(tmp_path_factory.mktemp("clone"))


@pytest.fixture(scope="session")
def python(dist, tmp_path_factory):
    """The interpreter of a new environment that has the wheel."""
    folder = tmp_path_factory.mktemp("python")
    run(sys.executable, "-m", "venv", folder)
    run(folder / "bin/pip", "install", "--no-index", *dist.glob("*.whl"))
    return folder / "bin/python"


@pytest.fixture(scope="session")
def project(dist, tmp_path_factory):
    """A new Node project that has the npm package."""
    folder = tmp_path_factory.mktemp("node")
    (folder / "package.json").write_text('{ "type": "module" }')
    run("npm", "install", "--offline", "--no-audit", *dist.glob("*.tgz"), cwd=folder)
    return folder
