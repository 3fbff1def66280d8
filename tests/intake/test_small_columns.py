"""A column of factors or percentages is applied, asked about or shown to follow from others, and never just dropped."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from tests.intake.support import asked, check
from tests.intake.test_columns_of_claims import CAPITATION, COMPLETION, DRUGS, PAID, checked, claims, message, table

WITH_PARTS = {"Medical Claims": PAID, "Rx Claims": DRUGS, "Total Claims": (1010000, 1338000, 1870000)}  # 4,218,000
PLAIN = {"Incurred Claims": PAID}
PAYMENTS = {"Medical Paid": PAID, "Medical CF": COMPLETION, "Rx Paid": DRUGS, "Capitation": CAPITATION}


def test_a_load_beside_a_sum_is_applied_and_asked_about():
    result = checked({**WITH_PARTS, "ULAE Factor": (1.04, 1.05, 1.05)})
    assert asked(result) == ["data.column"]
    assert claims(result) == 1_050_400 + 1_404_900 + 1_963_500


@settings(max_examples=12, derandomize=True, deadline=None)
@given(
    st.sampled_from(["Plan Change Factor", "Network Savings", "Area Factor", "Adjustment", "Rate Increase", "ULAE"]),
    st.lists(st.integers(2, 19), min_size=3, max_size=3),
    st.sampled_from(["1.{:02}", "0.{:02}", "{}.5%"]),
)
def test_any_small_column_beside_a_sum_is_a_question(title, numbers, form):
    assert "data.column" in asked(checked({**WITH_PARTS, title: [form.format(number) for number in numbers]}))


@pytest.mark.parametrize(
    ("title", "cells"),
    [
        ("Rate Increase (eff 1/1)", ("0%", "8%", "7%")),
        ("Approved Rate Change %", (0, 8, 7)),
        ("Rate Action", ("", 0.08, "")),
        ("Rate Index", (1.0, 1.08, 1.156)),
    ],
)
def test_a_rate_history_is_a_question_until_premium_is_at_current_rates(title, cells):
    result = checked({**PLAIN, title: cells})
    assert "does not bring premium to current rates" in message(result, "data.column")
    assert not asked(checked({**PLAIN, title: cells, "On-Level Factor": (1.156, 1.07, 1)}))


def test_a_rate_history_may_be_left_out_by_an_answer_or_a_direction():
    columns = {**PLAIN, "Rate Increase": ("0%", "8%", "7%")}
    assert not asked(checked(columns, answers={"column_rate_increase": "leave_out"}))
    assert not asked(checked(columns, leave_out=["Rate Increase"]))


@pytest.mark.parametrize(
    ("title", "cells"),
    [
        ("Loss Ratio", ("61.5%", "60.0%", "59.3%")),
        ("Target Loss Ratio", ("80%", "80%", "80%")),
        ("Premium Growth", ("", "46.2%", "42.1%")),
        ("Share of Premium", ("22.0%", "32.2%", "45.8%")),
        ("Rate Increase", ("0%", "0%", "0%")),
    ],
)
def test_a_percentage_that_can_change_nothing_is_no_question(title, cells):
    assert not asked(checked({**PLAIN, title: cells}))


def test_an_answer_and_a_direction_both_keep_a_factor_with_its_part():
    answered = checked(PAYMENTS, answers={"column_medical_cf": "completion_factor"})
    directed = checked(PAYMENTS, columns={"completion_factor": "Medical CF"})
    for result in (answered, directed):
        assert claims(result) == 4_000_000 + 678_000 + 500_000
        assert not asked(result)


def test_neither_a_factor_added_to_dollars_nor_capitation_alone_is_offered():
    assert "column_incurred_claims to add_columns_d_f_g or leave_out" in message(checked(PAYMENTS), "data.column")
    assert claims(checked(PAYMENTS, answers={"column_incurred_claims": "capitation"})) == 500_000


@pytest.mark.parametrize(("state", "is_asked"), [("TX", False), ("Texas", False), ("OH", True)])
def test_the_nations_premium_at_the_own_states_rates_is_at_current_rates(state, is_asked):
    text = (
        "Year,Texas Policies In Force,Texas Earned Premium,Texas Incurred Claims,Nationwide Policies In Force,"
        f"Nationwide Earned Premium,Nationwide Premium at Current {state} Rate Level,Nationwide Incurred Claims\n"
        "2024,760,1325800,905600,1620,3580000,3866400,2695000\n2025,800,1402300,951900,1700,3905000,3905000,2990000\n"
    )
    result = check(text, "tx-medicare-supplement")
    assert ("data.column" in asked(result)) == is_asked


@pytest.mark.slow
@pytest.mark.parametrize(("factors", "says_so"), [({}, True), ({"On-Level Factor": (1.156, 1.07, 1)}, False)])
def test_the_memorandum_says_when_premium_was_not_adjusted(tmp_path, factors, says_so):
    path = tmp_path / "memorandum.html"
    filing = {
        "standard": "fl-hmo",
        "filing": {"company": "Fictional HMO", "filed_on": "2026-08-14", "effective_on": "2027-01-01"},
        "inputs": {"annual_trend": "0%", "target_loss_ratio": "80%"},
        "experience": {"text": table({**PLAIN, **factors})},
    }
    compliance.memo(filing, path)
    assert ("The premium was not adjusted" in path.read_text(encoding="utf-8")) == says_so
