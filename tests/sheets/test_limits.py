import zipfile

import pytest

import compliance
from compliance import ComplianceError, limits
from tests.sheets.support import facts_of


@pytest.mark.parametrize(("name", "size", "words"), [("a.yaml", 20, "20 MB"), ("a.xlsx", 200, "200 MB")])
def test_a_large_file_is_refused_unread(tmp_path, name, size, words):
    with (tmp_path / name).open("wb") as file:
        file.truncate(size * 10**6 + 1)
    with pytest.raises(ComplianceError, match=f"over the limit of {words}"):
        compliance.check(tmp_path / name)


def test_too_many_rows_are_refused(write):
    with pytest.raises(ComplianceError, match="over the limit of 2,000,000 rows"):
        facts_of(write("e.csv", "year\n" + "1\n" * 2_000_000))


def test_a_workbook_that_unpacks_too_far_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10**6)
    with zipfile.ZipFile(tmp_path / "e.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * (10**6 + 1))
    with pytest.raises(ComplianceError, match="unpacked, this is over the limit of 1 MB"):
        facts_of(tmp_path / "e.xlsx")


@pytest.mark.parametrize(
    ("number", "words"), [("1e61", "exponent within 60"), ("1e999999999", "exponent"), ("1" * 61, "60 digits")]
)
def test_a_huge_number_is_refused(number, words):
    with pytest.raises(ComplianceError, match=words):
        compliance.calc("co-health", life_years=number)
