"""A number that may have lost a digit, in the commands that answer line by line."""

import subprocess

import pytest
from support.command import binary, eanfont
from support.damage import KINDS, damaged, other_products, whole_numbers

WHOLE, SHORT = "3760124152975", "376012452975"


def test_twelve_digits_are_the_classics_contract_and_encode_says_what_it_made():
    done = eanfont("encode", "978020113447", "400638133393")
    assert done.stdout == "9HSKCKB*bdeehg+\n4AKGDSL*dddjdb+\n"
    assert "9780201134476" in done.stderr and "4006381333931" in done.stderr
    assert "warning" not in done.stderr and "--check-digit" not in done.stderr
    assert eanfont("encode", "--as=ean13", "--check-digit=add", "978020113447").stderr == ""


@pytest.mark.parametrize("place", [0, 1, 500])
def test_a_short_line_among_complete_ones_is_refused(place):
    numbers = whole_numbers("ean13", 500)
    numbers.insert(place, SHORT)
    for done in (
        eanfont("encode", *numbers, status=1),
        eanfont("encode", input="\n".join(numbers), status=1),
    ):
        assert [at for at, text in enumerate(done.stdout.splitlines()) if not text] == [place]
        assert f'"{SHORT}": a digit may be missing' in done.stderr
        assert "--check-digit add" in done.stderr


def test_a_list_of_complete_upcas_gets_no_more_check_digits():
    done = eanfont("encode", *whole_numbers("upca", 3), status=1)
    assert done.stdout == "\n" * 3 and "--check-digit verify" in done.stderr


def test_copies_of_one_number_are_no_such_list():
    assert len(set(eanfont("encode", *["091037788863"] * 5).stdout.split())) == 1


def test_a_program_that_waits_for_each_answer_gets_it():
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([binary(), "encode"], encoding="utf-8", **pipes) as process:
        for number, text in [("978020113447", "9HSKCKB*bdeehg+"), (WHOLE, "3HGKLME*bfcjhf+")]:
            print(number, file=process.stdin, flush=True)
            assert process.stdout.readline() == text + "\n"
        # Only now could it see that the first stood among complete ones.
        assert "may have lost a digit" in process.communicate()[1] and process.returncode == 1


@pytest.mark.parametrize("other", ["4006381333932", "96385074"])
def test_a_wrong_number_or_one_of_another_kind_shows_that_the_list_is_complete(other):
    assert eanfont("encode", SHORT, other, status=1).stdout == "\n\n"


@pytest.mark.parametrize("command", ["check", "check --as ean13", "convert --to gtin14"])
def test_a_refusal_says_first_that_a_digit_may_be_missing(command):
    done = eanfont(*command.split(), SHORT, status=1)
    assert done.stderr.startswith(f'error: "{SHORT}": a digit may be missing')
    assert "--as ean13 --check-digit add" in done.stderr


def run(*arguments, lines):
    done = subprocess.run(
        [binary(), *arguments], input="\n".join(lines), capture_output=True, encoding="utf-8"
    )
    assert done.returncode in (0, 1), done.stderr
    return done.stdout.split("\n")[:-1]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("is_named", [True, False])
def test_damage_gives_no_other_product(kind, is_named):
    """The last line is complete, so the classic's contract does not hold."""
    cases = [case if is_named else case._replace(kind="auto") for case in damaged(kind, 40)]
    lines, option = [case.text for case in cases] + [cases[0].whole], f"--as={cases[0].kind}"
    texts = run("encode", option, lines=lines)
    drawn = [text or None for text in run("decode", lines=[*texts, "x"])[:-1]]
    assert drawn[-1] or not is_named
    assert other_products(cases, drawn[:-1]) == []
    checked = [line.split(":")[0] or None for line in run("check", option, lines=lines)]
    assert other_products(cases, checked[:-1]) == []
