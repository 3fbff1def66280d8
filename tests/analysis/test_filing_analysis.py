"""Sensitivity, effects on the rate and curves, as they reach JSON and Python."""

from fractions import Fraction

import pytest

import compliance
from compliance.analysis.curves import credibility_curve
from compliance.analysis.loss_ratios import loss_ratios
from tests.support import EXAMPLES, MISTAKEN, assessed, finding

# 1,250 subscribers earn a Z of (1,250 - 500) / 1,500 = 50%, so the rate is 50% of 12% and 50% of 6%.
FLORIDA = {
    "standard": "fl-hmo",
    "experience": [{"year": 2025, "in_force": 1250, "earned_premium": 1000, "incurred_claims": 800}],
    "inputs": {"experience_rate_change": "12%", "annual_trend": "6%"},
    "benchmarks": [],
}


def test_the_sensitivity_gives_the_rate_at_no_and_at_full_credibility():
    analysis = compliance.check(FLORIDA, analysis=True).analysis
    assert (analysis.allowance_step, analysis.rate_step) == ("credibility", "indicated_rate_change")
    cases = {case.label: (case.allowance, case.rate, case.difference) for case in analysis.sensitivity}
    assert cases["As calculated here"] == (0.5, 0.09, 0)
    assert cases["No credibility"] == (0, 0.06, -0.03)
    assert cases["Full credibility"] == (1, 0.12, 0.03)


def test_the_curve_and_the_loss_ratios_are_numbers():
    analysis = compliance.check(FLORIDA, analysis=True).analysis
    assert (analysis.curve.here.size, analysis.curve.here.value, analysis.curve.full_standard) == (1250, 0.5, 2000)
    for point in analysis.curve.points:
        assert point.value == pytest.approx(min(1, max(0, (point.size - 500) / 1500)))
    assert [(ratio.scope, ratio.period, ratio.loss_ratio) for ratio in analysis.loss_ratios] == [("state", "2025", 0.8)]


def test_a_wrong_figure_has_its_effect_on_the_rate():
    """A Z of 60% gives 60% of 12% and 40% of 6%."""
    result = compliance.check(FLORIDA | {"submitted": {"credibility": "60%", "indicated_rate_change": "11%"}})
    effect = finding(result, "submitted.credibility").effect
    assert (effect.step, effect.value, effect.in_place_of) == ("indicated_rate_change", 0.096, 0.09)
    assert finding(result, "submitted.indicated_rate_change").effect.message == "The difference is +2 points."
    assert [found.id for found in result.findings if found.effect and found.status == "pass"] == []


def test_the_json_holds_the_analysis_only_when_asked(run_json):
    (plain,) = run_json("check", MISTAKEN[0])["results"]
    analysed, unread = run_json("check", MISTAKEN[0], "absent.yaml", "--analysis")["results"]
    assert (plain["analysis"], unread["analysis"]) == (None, None)
    assert analysed == compliance.check_all([MISTAKEN[0]], analysis=True)[0].model_dump()
    assert analysed["analysis"]["sensitivity"]


def test_a_comparison_gives_each_standards_curve_when_asked(run_json):
    arguments = ("compare", "in_force=1250", "--only", "fl-hmo")
    assert run_json(*arguments)["rows"][0]["curve"] is None
    curves = run_json(*arguments, "--with-curves")
    assert curves["rows"][0]["curve"]["here"] == {"size": 1250, "value": 0.5}
    assert curves == compliance.compare(in_force=1250, only="fl-hmo", with_curves=True).model_dump()


@pytest.mark.parametrize(("command", "option"), [("check", "--analysis"), ("compare", "--with-curves")])
def test_an_option_for_the_json_is_not_silently_dropped_from_the_text(run, command, option):
    outcome = run(command, EXAMPLES / "fl-hmo.yaml", option)
    assert (outcome.exit_code, "Add --format json" in outcome.stderr) == (2, True)


@pytest.mark.parametrize(
    ("benchmarks", "problem"),
    [
        ({"buhlmann": {"kk": 1}}, "not an input"),
        ({"buhlmann": {"k": "x"}}, "buhlmann.k"),
        (["us-commercial-mlr"], "no Z"),
    ],
)
def test_a_check_reports_a_mistake_in_a_benchmark_as_the_memorandum_would(benchmarks, problem):
    with pytest.raises(compliance.ComplianceError, match=problem):
        compliance.check(FLORIDA | {"benchmarks": benchmarks})


def test_the_curve_is_the_rule():
    curve = credibility_curve(assessed(EXAMPLES / "fl-hmo.yaml").calculation)
    assert curve.here == (1420, Fraction(920, 1500))
    assert all(z == min(1, max(0, (size - 500) / 1500)) for size, z in curve.points)
    assert (curve.points[0][0], curve.points[-1][1]) == (0, 1)


def test_a_curve_of_two_measures_grows_them_in_step():
    curve = credibility_curve(assessed(EXAMPLES / "co-health.yaml").calculation)
    assert (curve.full, curve.in_proportion) == (5120, ("claims",))  # 500 claims reach 2,000 at four times 1,280


def test_loss_ratios_add_up_a_years_rows():
    period, ratio = loss_ratios(assessed(EXAMPLES / "me-credit.json").calculation.facts.rows)["state"][0]
    assert (period.label, ratio) == ("2023", Fraction(57_700, 70_300))
