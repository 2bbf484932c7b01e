import functools
import zipfile

import hosts
import pytest
from support import ROOT


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    """The download, unpacked outside the checkout."""
    folder = tmp_path_factory.mktemp("download")
    hosts.run(ROOT / "scripts/helpers/package-ports", "dist", cwd=folder)
    with zipfile.ZipFile(folder / "dist/eanfont-ports.zip") as archive:
        archive.extractall(folder)
    return folder / "eanfont-ports"


@pytest.fixture(scope="session")
def dotnet(package, tmp_path_factory):
    return hosts.Dotnet(package, tmp_path_factory.mktemp("dotnet"))


@pytest.fixture(scope="session")
def java(package, tmp_path_factory):
    return hosts.Java(package, tmp_path_factory.mktemp("java"))


@pytest.fixture(scope="session")
def postgres(package):
    with hosts.postgres(package) as server:
        server.create("plain")
        yield server


@pytest.fixture(params=["vbnet", "csharp", "java", "postgresql"])
def port(request):
    """Gives the text or the refusal for each pair of a kind and an input. Turkish has its own
    capitals, and Egypt its own digits."""
    if request.param == "java":
        return functools.partial(request.getfixturevalue("java").map, "ar-EG")
    if request.param == "postgresql":
        return functools.partial(request.getfixturevalue("postgres").map, "plain")
    return functools.partial(request.getfixturevalue("dotnet").map, request.param, "tr-TR")
