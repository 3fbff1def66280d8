import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance import ComplianceError, resources


def book(ratios, weights=None):
    """Lays out a matrix of risks by periods, in which NaN is an absence."""
    ratios = np.array(ratios, float)
    weights = np.broadcast_to(1.0 if weights is None else weights, ratios.shape)
    risk, period = np.nonzero(~np.isnan(ratios))
    return {"risk": risk, "period": 2021 + period, "ratio": ratios[risk, period], "weight": weights[risk, period]}


def trend_warnings(fitted):
    return [warning for warning in fitted.warnings if "periods' means" in warning]


def noisy(levels, growth, seed=1):
    noise = np.random.default_rng(seed).normal(1, 0.03, (len(levels), 5))
    return np.outer(levels, growth ** np.arange(5)) * noise


def with_turnover(ratios):
    """Keeps each risk for two periods, the first risks earliest."""
    start = np.arange(len(ratios))[:, None] * 4 // len(ratios)
    age = np.arange(5) - start
    return np.where((age == 0) | (age == 1), ratios, np.nan)


def counts(losses, weights, measure="loss"):
    return {"risk": list("ABC")[: len(losses)], "period": [1] * len(losses), measure: losses, "weight": weights}


@pytest.mark.parametrize(("growth", "word"), [(1.08, "rise"), (0.92, "fall")])
def test_trend_is_named_as_the_reason_for_no_credibility(growth, word):
    fitted = compliance.fit("buhlmann", book(noisy(np.linspace(97, 103, 40), growth)))
    assert fitted.k is None
    assert word in trend_warnings(fitted)[0]
    assert not any("no more than chance" in warning for warning in fitted.warnings)


def test_one_bad_period_in_the_middle_is_noticed():
    ratios = noisy(np.linspace(90, 110, 40), 1) * [1, 1, 1.1, 1, 1]
    assert "from period to period" in trend_warnings(compliance.fit("buhlmann", book(ratios)))[0]


def test_one_large_claim_is_no_trend():
    ratios = noisy(np.linspace(90, 110, 40), 1)
    ratios[3, 4] = 1e5
    assert not trend_warnings(compliance.fit("buhlmann", book(ratios)))


def test_dearer_risks_that_join_are_no_trend():
    data = book(with_turnover(noisy(np.geomspace(100, 200, 200), 1)))
    assert not trend_warnings(compliance.fit("buhlmann", data))
    factors = [row.factor for row in compliance.fit("buhlmann", data, detrend=True).periods]
    assert factors == pytest.approx([1] * 5, abs=0.03)


def test_cheaper_risks_that_join_do_not_hide_a_trend():
    data = book(with_turnover(noisy(np.geomspace(100, 100 / 1.08**4, 200), 1.08)))
    assert trend_warnings(compliance.fit("buhlmann", data))
    factors = [row.factor for row in compliance.fit("buhlmann", data, detrend=True).periods]
    assert factors == pytest.approx(1.08 ** np.arange(4, -1, -1), rel=0.03)


def test_a_steady_book_is_restated_at_the_last_weighted_mean_whatever_the_order_of_rows():
    # The weighted means are 2.5 and 5, so the ratios become 2, 4 and 6, 16 / 3.
    data = book([[1, 4], [3, 16 / 3]], [[1], [3]])
    fitted = compliance.fit("buhlmann", {name: column[::-1] for name, column in data.items()}, detrend=True)
    assert fitted.detrended_to == "2022"
    assert {row.period: row.factor for row in fitted.periods} == pytest.approx({"2021": 2, "2022": 1})
    assert {risk.risk: risk.mean for risk in fitted.risks} == pytest.approx({"0": 3, "1": 17 / 3})
    assert fitted.within_variance == pytest.approx((2 + 3 * 2 / 9) / 2)


def test_the_command_prints_the_factors_as_json(run_json):
    path = resources.RULES.parent / "examples" / "data" / "hachemeister.csv"
    printed = run_json("fit", "buhlmann", path, "--detrend")
    assert printed["periods"][-1] == {"period": "12", "factor": 1}
    assert printed == compliance.fit("buhlmann", path, detrend=True).model_dump()


def test_a_hierarchical_fit_warns_and_detrends_too():
    data = book(noisy(np.linspace(80, 120, 40), 1.08))
    data["sector"] = data["risk"] // 10
    assert trend_warnings(compliance.fit("hierarchical", data, level="sector"))
    fitted = compliance.fit("hierarchical", data, level="sector", detrend=True)
    assert not trend_warnings(fitted)
    assert fitted.collective_mean == pytest.approx(100 * 1.08**4, rel=0.02)


def test_a_saved_rule_says_at_which_level_it_stands(tmp_path):
    path = tmp_path / "book.yaml"
    fitted = compliance.fit("buhlmann", book(noisy(np.linspace(80, 120, 9), 1.08)), detrend=True, save=path)
    assert "level of period 2025" in yaml.safe_load(path.read_text(encoding="utf-8"))["summary"]
    figures = compliance.calc("book", risk="0", rules=[path])
    assert figures.values["estimate"] == pytest.approx(fitted.risks[0].estimate)


@pytest.mark.parametrize(
    ("ratios", "reason"),
    [
        ([[0, 1, 2], [0, 2, 2], [0, 3, 1]], "cannot be restated"),
        ([[1, 2, np.nan, np.nan]] * 3 + [[np.nan, np.nan, 2, 3]] * 3, "share no risk"),
        ([[1, 2], [3, np.nan]], "too few risks"),
        ([[-1, 2], [-3, 1], [-2, 2]], "do not detrend"),
    ],
)
def test_periods_that_cannot_be_compared_are_not_detrended(ratios, reason):
    with pytest.raises(ComplianceError, match=reason):
        compliance.fit("buhlmann", book(ratios), detrend=True)


def test_binomial_counts_reproduce_practice_note_3_2():
    fitted = compliance.fit("buhlmann", counts([21, 69], [1000, 2000]), process="binomial")
    assert fitted.risks[0].credibility == pytest.approx(0.70447, abs=5e-6)
    assert (fitted.process, fitted.warnings) == ("binomial", [])


def test_poisson_counts_have_their_mean_as_variance():
    # The mean is 0.2. Between: (100 x 0.01 x 2 - 0.2) / (200 - 100) = 0.018.
    fitted = compliance.fit("buhlmann", counts([10, 30], [100, 100]), process="poisson")
    assert (fitted.within_variance, fitted.between_variance) == pytest.approx((0.2, 0.018))


def test_rounded_frequencies_may_be_counts():
    fitted = compliance.fit("buhlmann", counts([0.333, 0.143], [3, 7], "ratio"), process="poisson")
    assert fitted.within_variance == pytest.approx(0.2, abs=1e-3)


@pytest.mark.parametrize(
    ("data", "process", "reason"),
    [
        (counts([2.5, 3], [10, 10]), "poisson", "no whole number"),
        (counts([0.25, 0.31], [10, 10], "ratio"), "poisson", "no whole number"),
        (counts([-2, 3], [10, 10]), "poisson", "negative"),
        (counts([12, 3], [10, 10]), "binomial", "more than one a trial"),
        (counts([1, 0], [1, 1]), "binomial", "more than one trial"),
        (counts([0, 3], [0.5, 10]), "binomial", "less than one trial"),
        (counts([1, 3], [10, 10]), "normal", "not a choice"),
        (counts([1, 3], [10, 10]), None, "--process poisson"),
    ],
)
def test_what_cannot_be_counts_is_refused(data, process, reason):
    with pytest.raises(ComplianceError, match=reason):
        compliance.fit("buhlmann", data, process=process)


def test_counts_that_vary_more_than_their_process_allows_get_a_warning():
    fitted = compliance.fit("buhlmann", book([[0, 40, 2], [50, 1, 9], [3, 2, 60]]), process="poisson")
    assert any("times the variance" in warning for warning in fitted.warnings)


def test_no_variance_within_risks_is_not_passed_off_as_certainty():
    fitted = compliance.fit("buhlmann", counts([2, 0], [2, 2]), process="binomial")
    assert any("no proof of certainty" in warning for warning in fitted.warnings)


def test_nor_is_the_lack_of_it_once_trend_is_taken_out():
    fitted = compliance.fit("buhlmann", book(np.outer([3, 7, 11], [1, 1.1, 1.21])), detrend=True)
    assert any("no proof of certainty" in warning for warning in fitted.warnings)


def test_counted_rows_of_zero_weight_raise_no_false_alarm():
    ratios = np.tile(noisy(np.linspace(90, 110, 40), 1), 8)
    data = book(ratios, [1] * 5 + [0] * 35)
    assert not trend_warnings(compliance.fit("buhlmann", data, count_zero_weights=True))


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(st.floats(0.2, 5), min_size=4, max_size=4))
def test_detrending_undoes_any_scaling_of_the_earlier_periods(scales):
    ratios = with_turnover(noisy(np.linspace(50, 150, 20), 1))
    weights = np.random.default_rng(2).lognormal(size=ratios.shape)
    plain, scaled = (compliance.fit("buhlmann", book(ratios * by, weights), detrend=True) for by in (1, [*scales, 1]))
    assert (scaled.k, scaled.collective_mean) == pytest.approx((plain.k, plain.collective_mean))


@pytest.mark.parametrize(("ratios", "total"), [([0.05, 0.1], "150"), ([5, 10], "15,000"), ([50, 100], "150,000")])
def test_frequencies_per_hundred_or_thousand_bring_a_warning_and_show_in_the_total(ratios, total):
    fitted = compliance.fit("buhlmann", counts(ratios, [1000, 1000], "ratio"), process="poisson")
    assert any(f"implies {total} claims in all" in line for line in fitted.conventions)
    assert any("per 100 or per 1,000" in warning for warning in fitted.warnings) == (total != "150")


def with_periods(names):
    data = book(np.random.default_rng(1).normal(np.arange(10, 22)[:, None], 1, (12, len(names))))
    return {**data, "period": np.array(names)[data["period"] - 2021]}


@pytest.mark.parametrize("names", [["98", "99", "00", "01"], [98, 99, 0, 1], [90, 95, 0, 5]])
def test_two_digit_years_across_a_century_are_refused_only_where_order_matters(names):
    data = with_periods(names)
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.fit("buhlmann", data, detrend=True)
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.fit("regression", data)
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.backtest(data)
    assert compliance.fit("buhlmann", data).k == pytest.approx(compliance.fit("buhlmann", with_periods(range(4))).k)


@pytest.mark.parametrize("names", [range(1, 101), range(100), range(96, 100), range(0, 100, 30), [1, 2, 3, 60]])
def test_periods_that_only_count_keep_their_order(names):
    assert compliance.fit("buhlmann", with_periods(names), detrend=True).detrended_to == str(names[-1])


def test_fuhrer_does_not_take_the_year_00_as_the_first():
    data = {"group": [1, 1, 2, 2], "member": [1, 1, 2, 2], "year": ["99", "00"] * 2, "claims": [1, 2, 3, 5]}
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.fit("fuhrer", data)


def test_counts_of_one_period_need_no_column_of_periods():
    rows = [{"risk": "A", "weight": 100, "loss": 2}, {"risk": "B", "weight": 300, "loss": 38}]
    fitted = compliance.fit("buhlmann", rows, process="poisson")
    assert fitted.within_variance == pytest.approx(40 / 400)


def test_a_name_in_full_width_digits_is_pointed_out():
    rows = [{"risk": name, "weight": 100, "loss": loss} for name, loss in (("1", 2), ("\uff11", 30), ("2", 9))]
    assert any("names differ" in warning for warning in compliance.fit("buhlmann", rows, process="poisson").warnings)
