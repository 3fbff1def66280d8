"""Amounts for each member are multiplied by the exposure, in parts or in total, and whoever names them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance import ComplianceError
from tests.intake.support import asked, check

BLEND = {"credibility_formula": "square_root", "credibility_measure": "member_months", "full_standard": 24000}
RIGHT = 530  # (1,200 x 500 + 3,600 x 540) / 4,800


def blend(titles, first, second, above="", inputs=None, **directions):
    text = f"{above}Year,Member Months,{titles}\n2024,1200,{first}\n2025,3600,{second}\n"
    return check({"text": text, **directions}, "general", inputs=BLEND | {"complement": 600} | (inputs or {}))


@pytest.mark.parametrize(
    ("titles", "first", "second"),
    [
        ("Medical PMPM,Rx PMPM,Total PMPM", "410,90,500", "427,113,540"),
        ("Medical PMPM,Rx PMPM,Total", "410,90,500", "427,113,540"),
        ("Medical Claims PMPM,Rx Claims PMPM", "410,90", "427,113"),
        ("Inpatient PMPM,Zork PMPM,Rx PMPM,Net PMPM", "300,110,90,500", "310,117,113,540"),
        ("Paid Claims PMPM,IBNR PMPM", "499,1", "480,60"),
        ("Premium PMPM,Medical PMPM,Drug PMPM", "611,410,90", "655,427,113"),
        ("Claims per Member per Year", "6000", "6480"),
        ("Medical PMPY,Rx PMPY", "4920,1080", "5124,1356"),
        ("Incurred Claims / Member / Month", "500", "540"),
        ("Medical,Rx,Medical PMPM,Rx PMPM", "492000,108000,410,90", "1537200,406800,427,113"),
    ],
)
def test_amounts_for_each_member_pass_plainly(titles, first, second):
    result = blend(titles, first, second)
    assert (result.values["observed"], asked(result)) == (RIGHT, [])


@pytest.mark.parametrize("named", ["Total PMPM", ["Aa PMPM", "Bb PMPM"]])
def test_naming_them_does_not_make_them_totals(named):
    result = blend("Aa PMPM,Bb PMPM,Total PMPM", "410,90,500", "427,113,540", columns={"incurred_claims": named})
    assert (result.values["observed"], asked(result)) == (RIGHT, [])


@pytest.mark.parametrize("title", ["Zork", "Cost per head", "Claims PEPM"])
def test_a_named_column_that_may_be_for_each_member_is_asked_about(title):
    columns = {"incurred_claims": title}
    assert asked(blend(title, "500", "540", columns=columns)) == ["data.column"]
    answers = {"column_incurred_claims_unit": "per_member_month"}
    assert blend(title, "500", "540", columns=columns, answers=answers).values["observed"] == RIGHT


def test_a_pmpm_of_nothing_is_asked_about():
    assert asked(blend("PMPM", "500", "540")) == ["data.column"]
    assert blend("PMPM", "500", "540", answers={"column_pmpm": "incurred_claims"}).values["observed"] == RIGHT


def test_a_part_for_each_member_beside_a_part_in_dollars_is_not_dropped():
    table = ("Medical Claims,Rx PMPM", "492000,90", "1537200,113")
    assert asked(blend(*table)) == ["data.column"]
    with pytest.raises(ComplianceError, match="different units"):
        blend(*table, columns={"incurred_claims": ["Medical Claims", "Rx PMPM"]})


@pytest.mark.parametrize("caption", ["Dollars in thousands", "Dollars in thousands except PMPM"])
def test_a_caption_in_thousands_does_not_scale_them(caption):
    result = blend("Earned Premium,Claims PMPM", "700,500", "2300,540", above=f"{caption}\n")
    assert result.values["observed"] == RIGHT


@pytest.mark.parametrize(
    "table",
    [("Medical PMPM,Rx PMPM", "410,90", "427,113"), ("Medical PMPM,Rx PMPM,Total PMPM", "410,90,500", "427,113,540")],
)
def test_each_part_takes_its_own_trend(table):
    result = blend(*table, inputs={"medical_trend": "0%", "drug_trend": "10%"})
    by_hand = (1200 * (410 + 90 * 1.331) + 3600 * (427 + 113 * 1.21)) / 4800
    assert result.values["observed"] == pytest.approx(by_hand)


def test_they_are_completed_once():
    result = blend("Paid Claims PMPM,Completion Factor,Completed Claims PMPM", "490,0.98,500", "486,0.9,540")
    assert (result.values["observed"], asked(result)) == (RIGHT, [])


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.lists(st.integers(300, 900), min_size=2, max_size=2), st.lists(st.integers(20, 140), min_size=2, max_size=2))
def test_the_observed_pmpm_is_the_mean_of_the_parts_by_member_months(medical, drugs):
    result = blend("Medical PMPM,Rx PMPM", f"{medical[0]},{drugs[0]}", f"{medical[1]},{drugs[1]}")
    assert result.values["observed"] == pytest.approx((medical[0] + drugs[0] + 3 * (medical[1] + drugs[1])) / 4)
