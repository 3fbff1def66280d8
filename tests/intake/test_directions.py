"""What a filing says of its table, under `keep`, `columns` and `leave_out`, is followed or refused."""

import pytest

import compliance
from compliance import ComplianceError
from tests.intake.support import BY_PRODUCT, HEADER, RIGHT, TWO_YEARS, asked, check, values, workbook
from tests.sheets.support import facts_of, figures, remarks
from tests.support import finding


def test_keep_chooses_rows():
    result = check({"text": BY_PRODUCT, "keep": {"Product": "hmo"}})
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), [])
    assert [row.standing for row in result.account[0].rows] == ["explained", "used", "used", "set_aside"]
    assert check({"text": BY_PRODUCT, "keep": {"Product": ["HMO", "PPO"]}}).values["subscribers"] == 1850


@pytest.mark.parametrize(
    ("keep", "words"), [({"Product": "EPO"}, 'no row has "EPO"'), ({"Produce": "HMO"}, 'Did you mean "Product"')]
)
def test_keep_that_fits_nothing_is_an_error(keep, words):
    with pytest.raises(ComplianceError, match=words):
        check({"text": BY_PRODUCT, "keep": keep})


def test_leaving_out_the_column_of_states_does_not_add_them_up():
    table = BY_PRODUCT.replace("Product", "State").replace("HMO", "FL").replace("PPO", "GA")
    result = check({"text": table, "leave_out": ["State"]})
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), ["data.state"])


def test_listed_columns_are_added_up():
    table = "Year,Premium,Aa,Bb,Subscribers\n2024,4000100,3000000,200200,1100\n2025,5000300,4000000,100400,1250\n"
    assert values(check({"text": table, "columns": {"incurred_claims": ["Aa", "Bb"]}})) == pytest.approx(RIGHT)


def test_a_pmpm_that_is_named_as_premium_is_not_taken_for_dollars():
    with pytest.raises(ComplianceError, match="an amount for each member month"):
        check({"text": "Year,Premium PMPM\n2025,488.12\n", "columns": {"earned_premium": "Premium PMPM"}})


def test_a_workbook_filing_holds_answers_and_keep(tmp_path):
    keys = (
        "Key,Value\nstandard,fl-hmo\nexperience.keep.Product,HMO\nexperience.keep.Product,PPO\n"
        "experience.answers.copies,once"
    )
    path = workbook(tmp_path / "f.xlsx", Filing=keys, Experience=f"{BY_PRODUCT}2025,PPO,2000000,1900000,600\n")
    result = compliance.check(path)
    assert (result.values["subscribers"], asked(result)) == (1850, [])


def test_a_named_title_is_not_the_end_of_a_longer_one():
    table = TWO_YEARS.replace("Earned Premium", "Written Premium")
    with pytest.raises(ComplianceError, match='has no column "Premium"'):
        check({"text": table, "columns": {"earned_premium": "Premium"}})


def test_the_filing_can_say_what_the_titles_do_not(write):
    table = write("e.csv", "Yr.;Form;Revenue;Claims;Premium\n2025;A;1.234;40;9\n2025;B;1.000;2;9\n")
    columns = {"earned_premium": "revenue", "claim_count": "Claims"}
    facts = facts_of({"file": table, "columns": columns, "leave_out": ["Form", "Premium"], "decimal": "comma"})
    assert (figures(facts, "earned_premium", "claim_count"), remarks(facts)) == ([("state", 2025, 2234, 42)], {})


def test_a_column_that_gave_way_to_a_named_one_is_not_called_unknown():
    text = f"{HEADER},Ours\n2024,4000100,3200200,1100,77\n2025,5000300,4100400,1250,91\n"
    assert "does not know" in finding(check(text), "data.columns_left_out").message
    named = check({"text": text, "columns": {"incurred_claims": "Ours"}})
    assert not any("does not know" in report.message for report in named.findings)
