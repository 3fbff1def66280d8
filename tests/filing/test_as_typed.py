"""YAML and JSON as people type and save them."""

import json

import pytest

import compliance
from compliance import ComplianceError
from compliance.filing.reader import read_filing


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_filing_is_read_in_any_common_encoding(write, encoding, suffix):
    text = json.dumps({"standard": "fl-hmo", "filing": {"company": "Société ’Exemple’"}}, ensure_ascii=False)
    assert read_filing(write(f"a.{suffix}", text.encode(encoding))).identity.company == "Société ’Exemple’"


def test_two_encodings_in_one_file_are_refused(write):
    with pytest.raises(ComplianceError, match="line 2: the text is in no one known encoding"):
        read_filing(write("a.yaml", "# é\n".encode() + "# é\n".encode("cp1252")))


@pytest.mark.parametrize(
    "text", ["2027-02-01", "2/1/2027", "02/01/2027", "February 1, 2027", "Feb. 1 2027", "1-Feb-2027"]
)
def test_a_date_is_read_as_americans_write_it(text):
    assert str(read_filing({"standard": "x", "filing": {"filed_on": text}}).identity.filed_on) == "2027-02-01"


@pytest.mark.parametrize("text", ["31/1/2027", "2/1/27", "1.2.2027", "46419"])
def test_doubtful_dates_are_refused(text):
    with pytest.raises(ComplianceError, match="month first"):
        read_filing({"standard": "x", "filing": {"filed_on": text}})


@pytest.mark.parametrize("name", ["TX", "Texas", "TX Medicare Supplement"])
def test_a_standard_may_be_named_by_its_state(name):
    assert compliance.calc(name, in_force=1250).standard == "tx-medicare-supplement"


def test_a_choice_is_read_in_any_case():
    assert compliance.calc("ca-credit", coverage="Disability 14-day").values["coverage"] == "disability_14_day"
