import pytest
from pyopenvba.apps.excel import ExcelApplication
from support.calc import running
from support.cells import library
from support.methods import METHODS
from support.routes import MODULE, MODULE_2D, VBA_HELPERS, install_extension, install_module

from addins.formulas import workbook


def pytest_itemcollected(item):
    # These run in pyOpenVBA, which is slow.
    if hasattr(item, "callspec") and item.callspec.params.get("method") in ("model", "lambda"):
        item.add_marker("long")


@pytest.fixture(scope="session")
def calc(tmp_path_factory):
    """A LibreOffice without the extension, whose functions would hide those of the VBA module."""
    with running(tmp_path_factory.mktemp("plain")) as calc:
        yield calc


@pytest.fixture(scope="session")
def extended_profile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extended")
    install_extension(folder, library())
    return folder


@pytest.fixture(scope="session")
def profile_for(extended_profile, tmp_path_factory):
    """The profile of a user who has added the extension, or the module."""
    folder = tmp_path_factory.mktemp("my-macros")
    install_module(folder)
    return {"oxt": extended_profile, "module": folder}.get


@pytest.fixture
def extended_calc(extended_profile):
    with running(extended_profile) as calc:
        yield calc


@pytest.fixture(scope="session")
def excel():
    """pyOpenVBA's model of Excel, with the module. A run-time error in it raises."""
    excel = ExcelApplication()
    excel.add_workbook()
    excel.add_module(MODULE.read_text(), name="Eanfont")
    excel.add_module(MODULE_2D.read_text(), name="Eanfont2D")
    excel.add_module(VBA_HELPERS, name="Helpers")
    return excel


@pytest.fixture(scope="session")
def short_workbook(tmp_path_factory):
    """Eanfont.xlsx with 30 rows, which opens far sooner."""
    path = tmp_path_factory.mktemp("short") / "Eanfont.xlsx"
    path.write_bytes(workbook.build(30))
    return path


@pytest.fixture
def calc_for(request):
    return lambda route: request.getfixturevalue("extended_calc" if route == "oxt" else "calc")


@pytest.fixture
def answers(request, method):
    """Runs calls in the test's `method`."""
    with METHODS[method](request.getfixturevalue) as answers:
        yield answers
