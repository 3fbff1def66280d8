"""Bühlmann-Straub where the losses are counts of claims, whose process gives the variance within a risk."""

import numpy as np
import pytest

import compliance
from compliance import ComplianceError
from tests.estimation.support import book


def counts(losses, weights, measure="loss"):
    return {"risk": list("ABC")[: len(losses)], "period": [1] * len(losses), measure: losses, "weight": weights}


def test_binomial_counts_reproduce_practice_note_3_2():
    fitted = compliance.fit("buhlmann", counts([21, 69], [1000, 2000]), process="binomial")
    assert fitted.risks[0].credibility == pytest.approx(0.70447, abs=5e-6)
    assert (fitted.process, fitted.warnings) == ("binomial", [])


def test_poisson_counts_have_their_mean_as_variance():
    # The mean is 0.2. Between: (100 x 0.01 x 2 - 0.2) / (200 - 100) = 0.018.
    fitted = compliance.fit("buhlmann", counts([10, 30], [100, 100]), process="poisson")
    assert (fitted.within_variance, fitted.between_variance) == pytest.approx((0.2, 0.018))


def test_counts_of_one_period_need_no_column_of_periods():
    rows = [{"risk": "A", "weight": 100, "loss": 2}, {"risk": "B", "weight": 300, "loss": 38}]
    fitted = compliance.fit("buhlmann", rows, process="poisson")
    assert fitted.within_variance == pytest.approx(40 / 400)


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


@pytest.mark.parametrize(("ratios", "total"), [([0.05, 0.1], "150"), ([5, 10], "15,000"), ([50, 100], "150,000")])
def test_frequencies_per_hundred_or_thousand_bring_a_warning_and_show_in_the_total(ratios, total):
    fitted = compliance.fit("buhlmann", counts(ratios, [1000, 1000], "ratio"), process="poisson")
    assert any(f"implies {total} claims in all" in line for line in fitted.conventions)
    assert any("per 100 or per 1,000" in warning for warning in fitted.warnings) == (total != "150")


@pytest.mark.parametrize(("scale", "is_warned"), [(1, False), (100, True), (1000, True)])
def test_a_rare_frequency_per_hundred_is_known_by_its_round_counts(scale, is_warned):
    weights = np.array([7013, 11_987, 23_111])
    ratios = (scale * np.array([2, 9, 7]) / weights).round(6)
    fitted = compliance.fit("buhlmann", counts(ratios, weights, "ratio"), process="poisson")
    assert any("multiple of 100" in warning for warning in fitted.warnings) == is_warned


def test_where_rounding_hides_the_unit_of_a_frequency_the_one_that_was_assumed_is_stated():
    fitted = compliance.fit("buhlmann", counts([0.1, 0.2], [1000, 2000], "ratio"), process="poisson")
    assert not fitted.warnings
    assert any("claims to one unit of weight, and not to 100" in line for line in fitted.conventions)
