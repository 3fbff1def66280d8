"""Ordinary rounding never fails a filer, and excuses nothing else. Each figure is worked by hand in its comment."""

import pytest

import compliance
from tests.assessment.support import FLORIDA, MAINE
from tests.support import finding

# K is 5,050,000 / 1,750,000, so Z is 5 / 7.8857 = 0.63406 and the estimate is 1,182.97.
BUHLMANN = {"exposure": 5, "process_variance": 5050000, "variance_of_means": 1750000}
BUHLMANN |= {"observed": 1000, "complement": 1500}
# Z is the root of 500 / 1,082, or 0.67978.
UNEMPLOYMENT = {"claim_count": 500, "earned_premium": 100000, "current_rate": 1}
QUOTIENT_CHECK = "The quotient is at least 1, or the rate falls until it is"


def calc(standard, values, **submitted):
    return compliance.calc(standard, values | {f"submitted.{name}": text for name, text in submitted.items()})


def last_submitted(standard, values, **submitted):
    """Returns the finding on the last of the submitted figures."""
    return finding(calc(standard, values, **submitted), f"submitted.{list(submitted)[-1]}")


def premium_finding(factors, **submitted):
    """Returns the finding on the last submitted figure, for premiums of 1,000,000 and 2,000,000 with these factors."""
    rows = [
        {"year": 2024, "earned_premium": 1000000, "incurred_claims": 900000, "in_force": 2500},
        {"year": 2025, "earned_premium": 2000000, "incurred_claims": 1500000, "in_force": 2500},
    ]
    for row, factor in zip(rows, factors, strict=True):
        if factor:
            row["on_level_factor"] = factor
    inputs = {"annual_trend": "0%"}
    filing = {"standard": "fl-hmo", "filing": {"effective_on": "2027-01-01"}, "experience": rows, "inputs": inputs}
    return finding(compliance.check(filing | {"submitted": submitted}), f"submitted.{list(submitted)[-1]}")


def test_a_figure_that_follows_from_a_rounded_one_passes_and_says_how():
    found = last_submitted("buhlmann", BUHLMANN, credibility="0.63", estimate="1185.00")  # 630 + 0.37 x 1,500
    assert found.status == "pass"
    assert found.message == "Submitted 1185.00; recomputed 1,182.97. It follows from the submitted 0.63 (credibility)."


@pytest.mark.parametrize(
    ("estimate", "status"), [("1182.97", "pass"), ("1184.00", "fail"), ("1184.99", "fail"), ("1185.01", "fail")]
)
def test_only_the_exact_and_the_carried_result_pass_and_nothing_between_or_beside_them(estimate, status):
    assert last_submitted("buhlmann", BUHLMANN, credibility="0.63", estimate=estimate).status == status


def test_a_rounding_that_the_filer_did_not_submit_is_not_supposed():
    assert last_submitted("buhlmann", BUHLMANN, estimate="1185.00").status == "fail"


def test_a_figure_that_follows_from_a_wrong_one_fails_with_it():
    assert last_submitted("buhlmann", BUHLMANN, credibility="0.64", estimate="1180.00").status == "fail"


@pytest.mark.parametrize(("quotient", "verdict"), [("1.137", "pass"), ("1.135", "fail"), ("1.138", "fail")])
def test_rounding_is_followed_over_several_steps(quotient, verdict):
    # 0.72 x 0.68 = 0.4896; 0.6 x 0.32 = 0.192; 0.490 + 0.192 = 0.682; over 0.6 it is 1.1367. Unrounded it is 1.1412.
    figures = {"loss_ratio": "72%", "credibility": "0.68", "experience_share": "0.490", "remaining_share": "0.192"}
    figures |= {"weighted_loss_ratio": "0.682", "compliance_ratio": quotient}
    assert calc("nc-credit-unemployment", UNEMPLOYMENT | {"incurred_claims": 72460}, **figures).verdict == verdict


def test_rounding_is_followed_through_steps_that_were_not_submitted():
    values = UNEMPLOYMENT | {"incurred_claims": 72460}  # (0.72 x 0.68 + 0.6 x 0.32) / 0.6 = 1.136
    found = last_submitted(
        "nc-credit-unemployment", values, loss_ratio="72%", credibility="0.68", compliance_ratio="1.13600"
    )
    assert found.status == "pass"
    assert "the submitted 72% (loss ratio at the current rate) and the submitted 0.68 (credibility)" in found.message


@pytest.mark.parametrize(
    ("actual", "observed", "estimate", "status"),
    [(1400, "1", "1.50", "review"), (300, "0", "1.00", "review"), (1440, "1.4", "1.70", "pass")],
)
def test_a_figure_that_was_cut_to_one_digit_is_too_coarse_to_go_on_with(actual, observed, estimate, status):
    values = {"full_standard": 400, "claim_count": 100, "actual": actual, "weight": 1000, "complement": 2}  # Z is 0.5
    found = last_submitted("limited-fluctuation", values, observed=observed, estimate=estimate)
    assert found.status == status
    assert ("too few digits" in found.message) == (status == "review")


@pytest.mark.parametrize(
    ("probability", "tolerance", "standard", "how"),
    [
        ("90%", "3%", "3007", "a table's normal deviate of 1.645"),  # 3,006.69, where the exact one is 3,006.16
        ("95%", "5%", "1536.64", "a table's normal deviate of 1.96"),  # 39.2 ** 2, for 1,536.58
        ("99%", "5%", "2654.31", "a table's normal deviate of 2.576"),  # 51.52 ** 2, for 2,653.96
        ("99%", "5%", "2652.25", "a table's normal deviate of 2.575"),  # 51.5 ** 2
        ("99%", "5%", "2662.56", "a table's normal deviate of 2.58"),  # 51.6 ** 2
        ("90%", "5%", "1083", "a full standard rounded up to 1,083"),  # for 1,082.22
        ("99%", "5%", "2655", "a table's normal deviate of 2.576 and a full standard rounded up to 2,655"),
    ],
)
def test_a_full_standard_may_come_from_a_tables_deviate_or_be_rounded_up(probability, tolerance, standard, how):
    values = {"probability": probability, "tolerance": tolerance}
    found = last_submitted("limited-fluctuation", values, full_standard=standard)
    assert found.status == "pass"
    assert found.message.endswith(f"It follows from {how}.")


@pytest.mark.parametrize(("tolerance", "standard"), [("3%", "3005"), ("3%", "3008"), ("5%", "1081"), ("5%", "1084")])
def test_a_full_standard_one_claim_further_off_fails(tolerance, standard):
    assert last_submitted("limited-fluctuation", {"tolerance": tolerance}, full_standard=standard).status == "fail"


@pytest.mark.parametrize(("standard", "status"), [("3073", "pass"), ("3074", "pass"), ("3075", "fail")])
def test_a_deviate_that_was_given_is_exact(standard, status):
    values = {"normal_deviate": "1.96", "variance_to_mean": 2}  # 3,073.28
    assert last_submitted("limited-fluctuation", values, full_standard=standard).status == status


def test_a_filer_who_submits_the_exact_deviate_did_not_take_it_from_a_table():
    values = {"probability": "99%"}
    found = last_submitted("limited-fluctuation", values, normal_deviate="2.5758", full_standard="2662.56")
    assert found.status == "fail"


@pytest.mark.parametrize(
    ("claims", "status"), [(1082, "pass"), (1075, "review"), (1070, "review"), (1060, "fail")]
)  # with 1.64 the standard is 1,075.84, and the root of 1,070 over that rounds to 1.00
def test_full_credibility_under_a_method_needs_a_standard_that_the_claims_reach(claims, status):
    assert last_submitted("limited-fluctuation", {"claim_count": claims}, credibility="1.00").status == status


def test_the_usual_1082_claims_are_named_before_a_deviate_of_two_places():
    found = last_submitted("limited-fluctuation", {"claim_count": 1082}, credibility="1.00")
    assert found.message.endswith("It follows from a full standard rounded to 1,082.")


@pytest.mark.parametrize(
    ("premium", "status"), [(3187499, "fail"), (3187500, "pass"), (3190500, "pass"), (3190501, "fail")]
)
def test_factors_may_lie_anywhere_within_their_printed_digits(premium, status):
    found = premium_finding(["1.105", "1.042"], projected_premium=premium)  # 3,189,000, and 3,000,000 x 0.0005
    assert found.status == status
    assert ("each on-level factor allow 3,187,500 to 3,190,500" in found.message) == (status == "pass")


@pytest.mark.parametrize(
    ("factors", "most"),
    [
        (["1.1050", "1.0420"], 3189150),  # 3,189,000 + 3,000,000 x 0.00005
        (["1.11", "1.04"], 3205000),  # 3,190,000 + 3,000,000 x 0.005
        (["1.20", "1.10"], 3415000),  # the zeros are printed, so these have two places
        (["1.2", "1.1"], 3401500),  # taken as 1.200 and 1.100
        (["1.000", "1.000"], 3000000),
        (["1.105", "1.000"], 3105500),  # only the first 1,000,000 has any leeway
        (["1.105", None], 3105500),
    ],
)
def test_the_leeway_goes_by_the_digits_and_a_factor_of_one_has_none(factors, most):
    assert premium_finding(factors, projected_premium=most).status == "pass"
    assert premium_finding(factors, projected_premium=most + 1).status == "fail"


def test_a_submitted_premium_leaves_the_loss_ratio_no_leeway():
    factors = ["1.11", "1.04"]  # 2,400,000 / 3,190,000 is 75.24%, and over 3,175,000 it is 75.59%
    assert premium_finding(factors, projected_loss_ratio="75.5%").status == "pass"
    assert premium_finding(factors, projected_premium=3190000, projected_loss_ratio="75.5%").status == "fail"


@pytest.mark.parametrize(
    "submitted", [{"actual_losses": 80001}, {"expected_losses": 63001}, {"total_life_years": 5601}]
)
def test_money_and_exposure_have_no_leeway(submitted):
    assert last_submitted("me-credit", MAINE, **submitted).status == "fail"


def test_a_count_has_no_leeway():
    assert last_submitted("nc-credit-unemployment", UNEMPLOYMENT, total_claim_count=501).status == "fail"


def test_the_laws_own_figure_is_not_rounded_and_carried_on():
    # 0.5 + 0.5 x (80 / 63 - 1) x 0.32 = 0.5432
    assert last_submitted("me-credit", MAINE, prima_facie_claim_cost="0.32", deviated_rate="0.5432").status == "fail"


def test_the_laws_full_standard_is_not_rounded_up():
    # The root of 500 / 1,083 is 0.67947.
    assert last_submitted("nc-credit-unemployment", UNEMPLOYMENT, credibility="0.67947").status == "fail"


def test_rounding_into_the_next_bracket_is_for_review():
    found = last_submitted("me-credit", MAINE | {"life_years": "5599.6"}, total_life_years=5600, credibility="0.50")
    assert found.status == "review"
    assert "across a threshold of the law" in found.message


@pytest.mark.parametrize(
    ("claims", "figure_status", "check_status"), [(59960, "review", "review"), (60040, "pass", "pass")]
)
def test_rounding_that_meets_a_legal_minimum_is_for_review(claims, figure_status, check_status):
    values = UNEMPLOYMENT | {"incurred_claims": claims}  # the quotient is 0.9995 or 1.0005
    result = calc("nc-credit-unemployment", values, loss_ratio="60.0%", compliance_ratio="1.0000")
    figure = finding(result, "submitted.compliance_ratio")
    assert (figure.status, finding(result, "minimum_loss_ratio").status) == (figure_status, check_status)
    assert (f'in "{QUOTIENT_CHECK}".' in figure.message) == (figure_status == "review")


def test_a_check_that_only_the_rounded_figures_meet_says_so():
    result = calc("nc-credit-unemployment", UNEMPLOYMENT | {"incurred_claims": 59960}, loss_ratio="60.0%")
    assert finding(result, "minimum_loss_ratio").message.endswith(
        "It holds with the submitted 60.0% (loss ratio at the current rate). So it is met only by rounding."
    )


@pytest.mark.parametrize("submitted", [{}, {"loss_ratio": "59.96%"}, {"compliance_ratio": "0.9995"}])
def test_a_shortfall_that_the_filers_own_figures_show_fails(submitted):
    result = calc("nc-credit-unemployment", UNEMPLOYMENT | {"incurred_claims": 59960}, **submitted)
    assert finding(result, "minimum_loss_ratio").status == "fail"


def test_a_minimum_that_is_met_only_as_printed_is_for_review():
    result = calc("nc-credit-unemployment", UNEMPLOYMENT | {"incurred_claims": 59960}, compliance_ratio="1.00")
    assert finding(result, "minimum_loss_ratio").status == "review"


def test_what_follows_from_a_figure_for_review_is_for_review():
    values = UNEMPLOYMENT | {"claim_count": 1081, "incurred_claims": 80000}  # Z is 0.9995
    found = last_submitted("nc-credit-unemployment", values, credibility="1.00", weighted_loss_ratio="0.80000")
    assert found.status == "review"
    assert found.message.endswith("So it stands or falls with the submitted credibility.")


@pytest.mark.parametrize(("proposal", "status"), [("5.8%", "pass"), ("5.9%", "review"), ("6.0%", "review")])
def test_a_proposal_is_held_to_the_exact_indication(proposal, status):
    result = calc("fl-hmo", FLORIDA | {"proposed_rate_change": proposal}, projected_loss_ratio="90%")  # 90 / 85: 5.88%
    assert finding(result, "rate_change_supported").status == status


def test_a_proposal_that_only_the_rounded_figures_support_shows_both():
    values = FLORIDA | {"proposed_rate_change": "5.9%"}
    result = calc("fl-hmo", values, projected_loss_ratio="90%", indicated_rate_change="5.9%")
    found = finding(result, "rate_change_supported")
    assert (found.status, finding(result, "submitted.indicated_rate_change").status) == ("review", "pass")
    assert "above the indicated 5.75%" in found.message
    assert "It holds with the submitted 5.9% (indicated rate change)." in found.message


def test_full_credibility_by_rounding_is_for_review():
    found = finding(
        compliance.calc("nc-credit", claim_count=1081, submitted={"credibility": "100%"}), "submitted.credibility"
    )
    assert found.status == "review"
    assert "99.95%" in found.message
