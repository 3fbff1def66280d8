"""The warning of trend, and the ratios as they are restated at one level."""

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance import ComplianceError
from tests.estimation.support import HACHEMEISTER, book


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
    printed = run_json("fit", "buhlmann", HACHEMEISTER, "--detrend")
    assert printed["periods"][-1] == {"period": "12", "factor": 1}
    assert printed == compliance.fit("buhlmann", HACHEMEISTER, detrend=True).model_dump()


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


def test_no_variance_once_trend_is_taken_out_is_not_passed_off_as_certainty():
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
