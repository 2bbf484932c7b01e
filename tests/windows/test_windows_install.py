"""`eanfont.exe install` and `uninstall`, as the registry and other programs see them."""

import pytest
from support import FONTS
from support.other_fonts import stand_in
from support.shaping import FAMILIES, path_of
from support.wine import SHARE_NOTHING

SHIPPED = {path.name: path.read_bytes() for path in FONTS.glob("*.ttf")}
CLASSIC = {bytes for name, bytes in SHIPPED.items() if name.startswith("EAN13")}
ADVICE = "close your programs or sign out and in, and run this command again"


@pytest.fixture(autouse=True)
def no_fonts(windows):
    windows.clear_fonts()


def files(windows):
    return {path.name: path.read_bytes() for path in windows.fonts.iterdir()}


def assert_all_files_are_registered(windows):
    paths = sorted(map(windows.path, windows.fonts.iterdir()))
    assert sorted(windows.registered().values()) == paths


def order(windows, folder, height):
    """Builds the family "Étagère", and gives its regular file and the bytes of its faces."""
    folder = folder / str(height)
    folder.mkdir()
    options = ["--preset", "ean", "--family", "Étagère", "--height", height, "--all-faces"]
    windows.eanfont("build", *options, "-o", windows.path(folder))
    [regular] = folder.glob("*-Regular.ttf")
    return windows.path(regular), {path.read_bytes() for path in folder.iterdir()}


def test_programs_find_every_face_at_once_until_it_is_uninstalled(windows):
    assert windows.faces(*FAMILIES.values()) == set()
    with windows.observer("listen") as running:
        windows.eanfont("install")
        assert running.wait() == 0, "no WM_FONTCHANGE"
    assert files(windows) == SHIPPED
    assert windows.faces(*FAMILIES.values()) == set(SHIPPED.values())
    assert_all_files_are_registered(windows)
    assert windows.registered()["Eanfont EAN Bold (TrueType)"].endswith("\\EanfontEAN-Bold.ttf")

    windows.eanfont("install")
    assert files(windows) == SHIPPED
    with windows.observer("listen") as running:
        assert f"Removed {len(SHIPPED)} font files" in windows.eanfont("uninstall").stdout
        assert running.wait() == 0, "no WM_FONTCHANGE"
    assert (files(windows), windows.registered()) == ({}, {})
    assert windows.faces(*FAMILIES.values()) == set()


def test_the_families_are_there_after_the_next_sign_in(windows):
    # Wine keeps no rights for these groups. Its icacls only shows what it was asked.
    asked = windows.eanfont("install", environment={"WINEDEBUG": "-all,fixme+icacls"}).stderr
    assert 'Fonts" "/grant" "*S-1-15-2-1:(OI)(CI)(RX)" "*S-1-15-2-2:(OI)(CI)(RX)"' in asked
    windows.sign_in_again()
    assert windows.listed(*FAMILIES.values()) == set(SHIPPED.values())


def test_an_upgrade_works_though_a_file_is_locked(windows, tmp_path):
    (old, old_faces), (new, new_faces) = order(windows, tmp_path, 12), order(windows, tmp_path, 20)
    windows.eanfont("install", old)
    assert windows.faces("Étagère") == old_faces
    [bold] = windows.fonts.glob("*-Bold.ttf")
    with windows.locked(bold):
        message = windows.eanfont("install", "--replace", new).stderr
    assert windows.path(bold) in message and ADVICE in message
    assert windows.faces("Étagère") == new_faces
    assert len(files(windows)) == 5 and windows.path(bold) not in windows.registered().values()

    assert windows.eanfont("install", new).stderr == ""
    assert sorted(files(windows).values()) == sorted(new_faces)
    assert_all_files_are_registered(windows)


def test_uninstall_goes_on_past_a_locked_file(windows):
    windows.eanfont("install")
    first = min(windows.fonts.iterdir())
    with windows.locked(first):
        done = windows.eanfont("uninstall", status=1, environment={"WINEDEBUG": "-all,trace+font"})
    assert windows.path(first) in done.stderr and ADVICE in done.stderr
    assert (list(files(windows)), windows.registered()) == ([first.name], {})
    # Wine 8 unloads a font only for the program that asks, so its log stands in for another.
    assert done.stderr.count("removing matching face") >= len(SHIPPED)
    windows.sign_in_again()
    assert windows.listed(*FAMILIES.values()) == set()
    assert "Removed 1 font file " in windows.eanfont("uninstall").stdout


def test_a_file_that_cannot_even_be_read_stops_only_its_own_family(windows):
    windows.eanfont("install", windows.path(path_of("classic")))
    with windows.locked(windows.fonts / "EAN13.ttf", SHARE_NOTHING):
        installed, removed = (windows.eanfont(name, status=1) for name in ("install", "uninstall"))
    assert installed.stdout.count("Installed") == len(FAMILIES) - 1
    for done in (installed, removed):
        assert "EAN13.ttf; close the programs that use it" in done.stderr
    assert list(files(windows)) == ["EAN13.ttf"]


@pytest.fixture
def classic(windows):
    """A stand-in for the classic, under the name that Explorer gives it in the registry."""
    path = stand_in(windows.fonts / "ean13.TTF")
    windows.register("Code EAN13 Medium (TrueType)", path)
    return path, path.read_bytes()


def assert_the_classic_alone_is_installed(windows, original):
    assert list(files(windows).values()) == [original]
    [registered] = windows.registered().values()
    assert registered.lower() == windows.path(next(windows.fonts.iterdir())).lower()
    windows.sign_in_again()
    assert windows.listed("Code EAN13") == {original}


def test_the_classic_is_replaced_only_when_asked_and_comes_back(windows, classic):
    path, original = classic
    assert "the classic font" in windows.eanfont("install", status=1).stderr
    assert path.read_bytes() == original
    assert f"Replaced {windows.path(path)}" in windows.eanfont("install", "--replace").stdout
    assert files(windows) == SHIPPED and windows.faces("Code EAN13") == CLASSIC
    assert_all_files_are_registered(windows)

    # Our file has the classic's name, and cannot be deleted.
    with windows.locked(windows.fonts / "EAN13.ttf"):
        assert "Put back" in windows.eanfont("uninstall", status=1).stdout
    windows.eanfont("uninstall")
    assert_the_classic_alone_is_installed(windows, original)


@pytest.mark.parametrize("is_run_again", [False, True])
def test_the_classic_is_replaced_though_it_is_locked(windows, classic, is_run_again):
    path, original = classic
    with windows.locked(path):
        assert ADVICE in windows.eanfont("install", "--replace").stderr
    assert windows.faces("Code EAN13") == CLASSIC
    assert windows.path(path) not in windows.registered().values()
    if is_run_again:
        windows.eanfont("install")
        assert not path.exists()
    windows.eanfont("uninstall")
    assert_the_classic_alone_is_installed(windows, original)
