"""A total is no risk, and one name in two spellings is pointed out."""

import pandas as pd
import pytest

import compliance
from tests.estimation.support import RATIOS, portfolio, price


def totals_in(fitted):
    return " ".join(warning for warning in fitted.warnings if "sum of the others" in warning)


def spellings_in(fitted):
    return " ".join(warning for warning in fitted.warnings if "differ only in case" in warning)


def members(claims_by_group):
    return [
        {"group": group, "member": f"m{member}", "year": 2024 + year, "claims": amount}
        for group, claims in claims_by_group.items()
        for member, amounts in enumerate(claims)
        for year, amount in enumerate(amounts)
    ]


GROUPS = {"A": [(10, 30), (25, 0), (70, 45)], "B": [(200, 150), (5, 90), (40, 41)], "C": [(0, 7), (13, 2)]}


@pytest.mark.parametrize(("last_loss", "is_total"), [(90, True), (80, False)])
def test_a_total_is_known_in_a_single_period(last_loss, is_total):
    data = {"risk": ["A", "B", "Book"], "period": [1] * 3, "loss": [21, 69, last_loss], "weight": [1000, 2000, 3000]}
    assert ('"Book"' in totals_in(compliance.fit("buhlmann", data, process="binomial"))) == is_total


@pytest.mark.parametrize("model", ["buhlmann", "regression"])
def test_a_total_is_known_without_weights(model):
    data = {"risk": ["A", "B", "C", "Book"], "2023": [1, 5, 9, 15], "2024": [3, 4, 7, 14], "2025": [2, 7, 8, 17]}
    assert '"Book"' in totals_in(compliance.fit(model, data))


def test_a_subtotal_is_known_within_its_level():
    data = {
        "sector": ["x", "x", "x", "y", "y"],
        "risk": ["A", "B", "Both", "C", "D"],
        "loss_1": [10, 50, 60, 33, 20],
        "loss_2": [14, 40, 54, 21, 29],
        "weight_1": [10, 20, 30, 17, 17],
        "weight_2": [11, 22, 33, 17, 17],
    }
    assert 'of "Both" are' in totals_in(compliance.fit("hierarchical", data, level="sector"))


def test_plain_members_get_neither_warning():
    fitted = compliance.fit("fuhrer", members(GROUPS))
    assert not totals_in(fitted) + spellings_in(fitted)


def test_fuhrer_warns_of_a_group_that_adds_up_the_others():
    assert '"Book"' in totals_in(compliance.fit("fuhrer", members({**GROUPS, "Book": [(363, 365)]})))


def test_fuhrer_warns_of_a_member_who_adds_up_the_group():
    assert '"A / m3"' in totals_in(compliance.fit("fuhrer", members({**GROUPS, "A": [*GROUPS["A"], (105, 75)]})))


def test_fuhrer_warns_of_groups_and_members_in_two_spellings():
    rows = members({**GROUPS, "a": [(1, 2)]})
    rows[0]["member"] = "M0"
    warning = spellings_in(compliance.fit("fuhrer", rows))
    assert '"A" and "a"' in warning
    assert '"M0" and "m0"' in warning


def test_group_risk_warns_of_a_total_and_of_two_spellings():
    fitted = price({"Acme": (100, 1), "ACME": (300, 4), "Book": (400, 5)})
    assert '"Book"' in totals_in(fitted)
    assert '"Acme" and "ACME"' in spellings_in(fitted)
    assert not totals_in(price({"A": (100, 1), "B": (300, 4), "Large": (400, 7)}))


def with_total(name):
    frame = portfolio([1, 2, 3, 4, 5])
    total = frame.groupby("period", as_index=False).agg({"ratio": "mean", "weight": "sum"}).assign(risk=name)
    return pd.concat([frame, total])


def test_a_data_frames_totals_are_left_out_as_a_files_are():
    assert [risk.risk for risk in compliance.fit("buhlmann", with_total("Total All Classes")).risks] == list(RATIOS)


def test_a_total_by_another_name_is_refused_with_a_remedy_that_works():
    with pytest.raises(compliance.ComplianceError, match=r'"Book" is the total of the others.*call it "Total"'):
        compliance.fit("buhlmann", with_total("Book"))
    assert len(compliance.fit("buhlmann", with_total("Total")).risks) == len(RATIOS)


def test_one_name_in_two_cases_gets_a_warning():
    frame = portfolio([1, 2, 3, 4, 5]).replace({"risk": {"C": "a"}})
    assert '"A" and "a"' in " ".join(compliance.fit("buhlmann", frame).warnings)


def test_a_name_in_full_width_digits_is_pointed_out():
    rows = [{"risk": name, "weight": 100, "loss": loss} for name, loss in (("1", 2), ("\uff11", 30), ("2", 9))]
    assert any("names differ" in warning for warning in compliance.fit("buhlmann", rows, process="poisson").warnings)
