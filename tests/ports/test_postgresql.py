"""The SQL port, in databases of all sorts."""

import re

import pytest
import samples
from hosts import PAGE, block
from support.codes import code_vectors
from support.shaping import Font

NUMBER, TEXT = "4006381333931", "4AKGDSL*dddjdb+"


def without_text():
    """The page's last argument for a database that is not UTF8."""
    return re.search(r"`eanfont\.code128\(code(, \w+)\)`", PAGE)[1]


def test_it_loads_twice_without_an_error_or_a_warning(postgres):
    notes = postgres.load("plain").splitlines()
    assert [note for note in notes if "already exists, skipping" not in note] == []


def test_the_pages_query_serves_any_user(postgres):
    script = f"""CREATE ROLE clerk; SET ROLE clerk;
        CREATE TEMPORARY TABLE products (ean char(20));
        INSERT INTO products VALUES ('{NUMBER}'), (NULL);"""
    assert postgres.sql(script + block("PostgreSQL", "sql")) == f"{TEXT}\n\n"


@pytest.mark.parametrize("column", ["bigint", "numeric", "double precision"])
def test_a_number_column_is_refused(postgres, column):
    for kind in samples.PLAIN:
        error = postgres.sql(f"SELECT eanfont.{kind}(96385074::{column})", fails=True)
        assert f"function eanfont.{kind}({column}) does not exist" in error


def test_it_serves_a_generated_column(postgres):
    script = f"""SET search_path = '';
        CREATE TEMPORARY TABLE t (
            ean text, bars text GENERATED ALWAYS AS (eanfont.ean13(ean)) STORED);
        INSERT INTO t VALUES ('{NUMBER}') RETURNING bars"""
    assert postgres.sql(script) == f"{TEXT}\n"


def test_settings_and_collations_change_nothing(postgres):
    settings = "standard_conforming_strings=off array_nulls=off transform_null_equals=on"
    postgres.create("turkish", "LOCALE_PROVIDER icu ICU_LOCALE 'tr'", settings)
    blind = "provider = icu, locale = 'und-u-ks-level1-ka-shifted-kn', deterministic = false"
    postgres.sql(f"CREATE COLLATION blind ({blind})", "turkish")
    cases = samples.seeded()[::5]
    for collation in ['"default"', "blind"]:
        results = postgres.map("turkish", cases, collation)
        assert samples.differences(cases, results, samples.expected(cases)) == []


@pytest.mark.parametrize("encoding", ["LATIN1", "WIN1252"])
def test_a_western_database_has_code_128_without_its_text(postgres, package, encoding):
    database = encoding.lower()
    postgres.create(database, f"ENCODING {encoding}")
    cases = [case for case in samples.seeded()[::3] if all(c < "\x80" or c == "é" for c in case[1])]
    results = postgres.map(database, cases, more=without_text())
    assert samples.differences(cases, results, samples.expected(cases, with_text=False)) == []
    assert "no equivalent" in postgres.sql("SELECT eanfont.code128('A7')", database, fails=True)

    cases = [("code128", text) for text in samples.good("code128", 20, longest=40)]
    font = Font(package / "fonts/Eanfont128-Regular.ttf")
    images = map(font.image, postgres.map(database, cases, more=without_text()))
    assert samples.misread(images, cases) == []


def test_the_shared_vectors_without_text(postgres):
    rows = [row for row in code_vectors() if row[0] == "code128" and "\0" not in row[2]]
    cases = [("code128", row[2]) for row in rows]
    wanted = [row[3] or None if samples.is_plain("code128", row[2]) else None for row in rows]
    assert samples.differences(cases, postgres.map("plain", cases, more=", false"), wanted) == []


def test_an_encoding_without_a_letter_gives_an_error_and_no_other_letter(postgres):
    postgres.create("cyrillic", "ENCODING WIN1251")
    assert postgres.sql(f"SELECT eanfont.ean13('{NUMBER}')", "cyrillic") == f"{TEXT}\n"
    error = postgres.sql("SELECT eanfont.upca('036000291452')", "cyrillic", fails=True)
    assert 'no equivalent in encoding "WIN1251"' in error
