"""`eanfont install` and `uninstall` on Linux, in a home folder of their own."""

import os
import resource
import shutil
import subprocess

import pytest
from support import FONTS, ROOT
from support.command import binary, eanfont
from support.other_fonts import stand_in
from support.shaping import FAMILIES, path_of

SHIPPED = {path.name: path.read_bytes() for path in FONTS.glob("*.ttf")}


class User:
    def __init__(self, folder):
        self.folder, self.home = folder, folder / "Zoë's home"
        self.fonts = self.home / ".local/share/fonts"
        self.shared = folder / "share/fonts"
        self.home.mkdir()
        # The user's two folders, as every Linux system's configuration names them.
        (folder / "fonts.conf").write_text(
            '<fontconfig><dir prefix="xdg">fonts</dir><dir>~/.fonts</dir>'
            f"<cachedir>{folder}/cache</cachedir></fontconfig>"
        )
        self.environment = {
            # Without fc-cache, which sleeps for two seconds.
            "PATH": str(folder),
            "HOME": str(self.home),
            "XDG_DATA_DIRS": str(self.shared.parent),
            "FONTCONFIG_FILE": str(folder / "fonts.conf"),
        }

    def run(self, *arguments, status=0, **options):
        return eanfont(*arguments, status=status, env=self.environment, cwd=self.folder, **options)

    def order(self, family, height=12):
        """Builds a font to order, and gives its file."""
        file = f"{family} {height}.ttf"
        self.run("build", "--preset", "ean", "--height", height, "--family", family, "-o", file)
        return file

    def installed(self):
        return {path.name: path.read_bytes() for path in self.fonts.glob("eanfont/*")}

    def files(self):
        return {path: path.read_bytes() for path in self.home.rglob("*") if path.is_file()}

    def styles(self, family):
        """The faces that programs find."""
        command = [shutil.which("fc-list"), "--format", "%{style}\n", family]
        done = subprocess.run(command, env=self.environment, capture_output=True, text=True)
        return sorted(done.stdout.splitlines())


@pytest.fixture
def user(tmp_path):
    binary()
    return User(tmp_path)


def test_programs_find_every_face_until_it_is_uninstalled(user):
    user.environment["PATH"] = os.environ["PATH"]
    done = user.run("install")
    assert user.installed() == SHIPPED
    for family in FAMILIES.values():
        assert f"Installed {family}; set it at" in done.stdout
        assert user.styles(family) == ["Bold", "Bold Italic", "Italic", "Regular"]
    assert f"Removed {len(SHIPPED)} font files" in user.run("uninstall").stdout
    assert (user.files(), user.styles("Eanfont EAN")) == ({}, [])


def test_each_command_may_be_run_twice(user):
    assert "Removed 0" in user.run("uninstall").stdout
    assert user.run("install").stdout == user.run("install").stdout
    assert user.installed() == SHIPPED


def test_the_data_folder_may_be_elsewhere(user):
    user.environment["XDG_DATA_HOME"] = str(user.folder / "data")
    user.run("install")
    assert (user.files(), len(user.styles("Eanfont UPC"))) == ({}, 4)


@pytest.mark.parametrize(
    "place",
    [".fonts/ean13.TTF", ".local/share/fonts/a/b.ttf", ".local/share/fonts/eanfont/EAN13.ttf"],
)
def test_the_classic_is_replaced_only_when_asked_and_comes_back(user, place):
    classic = stand_in(user.home / place)
    before = user.files()
    done = user.run("install", status=1)
    assert "the classic font" in done.stderr and "--replace" in done.stderr
    assert str(classic) in done.stderr
    assert classic.read_bytes() == before[classic]
    assert "Installed Code EAN13" not in done.stdout and "Installed Eanfont EAN" in done.stdout

    done = user.run("install", "--replace")
    [copy] = [path for path, content in user.files().items() if content == before[classic]]
    assert str(copy) in done.stdout and user.fonts not in copy.parents
    assert user.installed() == SHIPPED
    assert user.styles("Code EAN13") == ["Bold", "Bold Italic", "Italic", "Regular"]

    assert f"Put back {classic}" in user.run("uninstall").stdout
    assert user.files() == before


def test_every_copy_of_the_classic_is_replaced(user):
    copies = [stand_in(user.fonts / name) for name in ("EAN13.ttf", "ean13.ttf", "old/EAN13.ttf")]
    # A common link, through which each file is found a second time.
    (user.home / ".fonts").symlink_to(user.fonts)
    before = user.files()
    assert user.run("install", "--replace").stdout.count("Replaced") == 3
    assert not any(copy.exists() for copy in copies)
    user.run("uninstall")
    assert user.files() == before


def test_a_classic_that_all_users_share_stays(user):
    classic = stand_in(user.shared / "EAN13.ttf")
    assert str(classic) in user.run("install", status=1).stderr
    assert "administrator" in user.run("install", "--replace").stdout
    assert classic.exists() and user.installed() == SHIPPED


def test_uninstall_leaves_other_files_alone(user):
    user.run("install")
    others = {stand_in(user.fonts / "eanfont/Other.ttf", "Other"), user.fonts / "eanfont/notes.txt"}
    (user.fonts / "eanfont/notes.txt").write_text("mine")
    user.run("uninstall")
    assert set(user.files()) == others


def test_the_copy_is_kept_if_its_place_is_taken(user):
    classic = stand_in(user.fonts / "EAN13.ttf")
    old = classic.read_bytes()
    user.run("install", "--replace")
    classic.write_text("newer")
    assert "is taken" in user.run("uninstall").stderr
    assert classic.read_text() == "newer" and old in user.files().values()


def test_one_file_of_a_font_made_to_order_installs_all_four_faces(user):
    order = ["build", "--preset", "upc", "--height", 12, "--size", 30, "--family", "Shelf Label"]
    user.run(*order, "-o", "any name.ttf")
    assert "Installed Shelf Label; set it at 30 pt" in user.run("install", "any name.ttf").stdout
    user.run(*order, "--all-faces")
    assert user.installed() == {p.name: p.read_bytes() for p in user.folder.glob("ShelfLabel-*")}
    assert len(user.styles("Shelf Label")) == 4
    assert "Removed 4" in user.run("uninstall").stdout


def test_a_bad_file_installs_nothing(user):
    user.run("build", "--family", "Shop", "--height", 10, "-o", "short.ttf")
    user.run("build", "--family", "Shop", "--height", 20, "-o", "tall.ttf")
    (user.folder / "cut.ttf").write_bytes(path_of("ean").read_bytes()[:-100])
    for file, words in [
        ("tall.ttf", "other bars"),
        ("cut.ttf", "not a whole TrueType font"),
        (path_of("ean", ending="woff2"), "give a .ttf file"),
        (stand_in(user.folder / "other.ttf"), "did not make this font"),
        ("missing.ttf", "cannot read the font missing.ttf"),
    ]:
        assert words in user.run("install", "short.ttf", file, status=1).stderr
    assert user.files() == {}


@pytest.mark.parametrize("place", [".local/share/fonts/eanfont", ".fonts"])
@pytest.mark.parametrize("change", [["--height", 20], ["--preset", "upc", "--height", 12]])
def test_another_font_made_to_order_keeps_its_name_until_the_user_chooses(user, place, change):
    (user.home / place).mkdir(parents=True)
    shutil.copy(user.folder / user.order("Shelf"), user.home / place)
    preset = [] if "--preset" in change else ["--preset", "ean"]
    user.run("build", *preset, *change, "--family", "Shelf", "-o", "other.ttf")
    before = user.files()
    question = user.run("install", "other.ttf", status=1).stderr
    assert all(words in question for words in ("other bars", "another --family", "--replace"))
    assert user.files() == before

    assert "a copy is" in user.run("install", "--replace", "other.ttf").stdout
    assert len(user.styles("Shelf")) == 4 and set(before.values()) < set(user.files().values())
    assert user.installed()["Shelf-Regular.ttf"] == (user.folder / "other.ttf").read_bytes()


def test_an_earlier_build_that_draws_the_same_is_upgraded_unasked(user):
    (user.fonts / "eanfont").mkdir(parents=True)
    shutil.copy(ROOT / "tests/stored/version-1/first-release.ttf", user.fonts / "eanfont")
    user.run("install")
    assert user.installed() == SHIPPED


def test_another_family_keeps_a_file_name_that_it_has(user):
    other = stand_in(user.fonts / "eanfont/Shelf-Regular.ttf", "Other")
    before = user.files()
    user.run("install", user.order("Shelf"))
    assert other.read_bytes() == before[other] and len(user.styles("Shelf")) == 4
    user.run("uninstall")
    assert user.files() == before


@pytest.mark.parametrize("twin", ["ShelfA", "shelf a", "Shelf A Bold"])
def test_a_family_that_programs_take_for_another_needs_replace(user, twin):
    first, second = user.order("Shelf A"), user.order(twin)
    assert "cannot tell" in user.run("install", first, second, status=1).stderr
    assert user.files() == {}
    user.run("install", first)
    before = user.files()
    assert '"Shelf A", which programs cannot tell' in user.run("install", second, status=1).stderr
    assert user.files() == before
    assert user.run("install", "--replace", second).stdout.count("Replaced") == 4
    assert len(user.installed()) == 4 and not set(user.installed().values()) & set(before.values())
    user.run("uninstall")
    assert user.files() == {}


def test_a_font_of_ours_that_the_user_keeps_elsewhere_comes_back(user):
    (user.home / ".fonts").mkdir()
    shutil.copy(user.folder / user.order("Shelf A"), user.home / ".fonts")
    before = user.files()
    assert "Replaced" in user.run("install", "--replace", user.order("ShelfA")).stdout
    user.run("uninstall")
    assert user.files() == before


def test_build_keeps_another_family_that_has_its_default_file_name(user):
    user.run("build", "--family", "Shelf A")
    before = (user.folder / "ShelfA-Regular.ttf").read_bytes()
    assert 'the family "Shelf A"' in user.run("build", "--family", "ShelfA", status=1).stderr
    assert (user.folder / "ShelfA-Regular.ttf").read_bytes() == before
    user.run("build", "--family", "ShelfA", "-o", "ShelfA-Regular.ttf")


@pytest.mark.parametrize("link, status", [("eanfont/project", 0), ("eanfont", 1)])
def test_uninstall_follows_no_link(user, link, status):
    project = user.folder / "project"
    project.mkdir()
    font = shutil.copy(path_of("ean"), project)
    (user.fonts / link).parent.mkdir(parents=True)
    (user.fonts / link).symlink_to(project)
    assert ("is a link" in user.run("uninstall", status=status).stderr) == bool(status)
    assert os.path.exists(font)


def test_a_linked_font_is_replaced_and_its_target_stays(user):
    old = user.folder / user.order("Shelf")
    before = old.read_bytes()
    (user.fonts / "eanfont").mkdir(parents=True)
    (user.fonts / "eanfont/Shelf-Regular.ttf").symlink_to(old)
    user.run("install", "--replace", user.order("Shelf", 20))
    assert old.read_bytes() == before and before not in user.installed().values()


def full_disk(largest):
    """Options under which every file can be written but one of `largest` bytes."""
    limit = (largest - 1, largest - 1)
    # Python ignores the signal that would end the command at the limit, and passes that on.
    return {
        "preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, limit),
        "restore_signals": False,
    }


def test_a_full_disk_names_the_file_and_changes_no_face(user):
    build = ["build", "--preset", "ean", "--family", "Shelf", "--all-faces", "--height"]
    (user.folder / "new").mkdir()
    user.run(*build, 20, "-o", "new")
    sizes = {path.name: path.stat().st_size for path in (user.folder / "new").iterdir()}
    assert max(sizes, key=sizes.get) == "Shelf-BoldItalic.ttf", "the last face must fail alone"
    full = full_disk(max(sizes.values()))

    rival = stand_in(user.fonts / "rival.ttf", "Shelf")
    install = ["install", "--replace", "new/Shelf-Regular.ttf"]
    for command, earlier in [
        ([*build, 20, "-o", user.home], [*build, 12, "-o", user.home]),
        (install, ["install", "--replace", user.home / "Shelf-Regular.ttf"]),
    ]:
        # First with nothing there, then over an earlier build.
        for _ in range(2):
            before = user.files()
            message = user.run(*command, status=1, **full).stderr
            assert "cannot write" in message and "Shelf-BoldItalic" in message
            assert user.files() == before
            user.run(*earlier)
    assert not rival.exists()
