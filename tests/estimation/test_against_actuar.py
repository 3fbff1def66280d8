"""R's actuar 3.3-2. Each reference value records the call that made it."""

import json
import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import compliance
from tests.estimation.support import HACHEMEISTER

ACTUAR = json.loads((Path(__file__).with_name("actuar") / "hachemeister.json").read_text())
TOLERANCES = {"iterative_tight": 1e-6, "barycenter_iterative_tight": 1e-6, "origin": 1e-5}


def close(reference, key):
    return pytest.approx(np.array(reference), rel=TOLERANCES.get(key, 1e-9))


def estimator(key):
    return key.removesuffix("_tight").replace("_", "-")


def assert_rows(rows, reference, key):
    for ours, theirs in (("weight", "weight"), ("mean", "mean"), ("credibility", "z"), ("estimate", "premium")):
        assert np.array([getattr(row, ours) for row in rows]) == close(reference[theirs], key)


def assert_buhlmann(fit, reference, key):
    for name in ("collective_mean", "within_variance", "between_variance", "k"):
        assert getattr(fit, name) == close(reference[name], key)
    assert [row.risk for row in fit.risks] == reference["risk"]
    assert_rows(fit.risks, reference, key)


def test_hachemeister_buhlmann():
    assert_buhlmann(
        compliance.fit("buhlmann", pd.read_csv(HACHEMEISTER).drop(columns="weight")), ACTUAR["buhlmann"], ""
    )


@pytest.mark.parametrize("key", ["unbiased", "iterative_tight"])
def test_hachemeister_buhlmann_straub(key):
    assert_buhlmann(
        compliance.fit("buhlmann", HACHEMEISTER, estimator=estimator(key)), ACTUAR["buhlmann_straub"][key], key
    )


@pytest.mark.parametrize("key", ["buhlmann_gisler", "ohlsson", "iterative_tight"])
def test_hachemeister_hierarchical(key):
    fit, reference = (
        compliance.fit("hierarchical", HACHEMEISTER, level="cohort", estimator=estimator(key)),
        ACTUAR["hierarchical"][key],
    )
    ours = [fit.collective_mean, fit.levels[0].between_variance, fit.between_variance, fit.within_variance]
    names = ("collective_mean", "between_level_variance", "between_risk_variance", "within_variance")
    assert np.array(ours) == close([reference[name] for name in names], key)
    assert_rows(fit.levels[0].nodes, reference["level"], key)
    assert_rows(fit.risks, reference["risks"], key)


@pytest.mark.parametrize("key", ["origin", "barycenter_unbiased", "barycenter_iterative_tight"])
def test_hachemeister_regression(key):
    options = dict(zip(("intercept", "estimator"), key.split("_"), strict=False))
    fit, reference = compliance.fit("regression", HACHEMEISTER, **options), ACTUAR["regression"][key]
    for ours, name in (
        (fit.within_variance, "within_variance"),
        ([fit.collective_intercept, fit.collective_slope], "collective_intercept_slope"),
        ([[row.own_intercept, row.own_slope] for row in fit.risks], "individual_intercept_slope"),
        ([[row.intercept, row.slope] for row in fit.risks], "adjusted_intercept_slope"),
        ([row.credibility_matrix for row in fit.risks], "credibility_matrix_fit_basis"),
        ([row.estimate for row in fit.risks], "premium_period_13"),
    ):
        assert np.array(ours) == close(reference[name], key)


@pytest.mark.parametrize("key", ["unbiased", "iterative_tight"])
@pytest.mark.parametrize("zero_weight", ["missing", "observed"])
@pytest.mark.parametrize("column", ["ratio", "loss"])
def test_workers_compensation(key, zero_weight, column):
    folder = Path(os.environ.get("COMPLIANCE_REFERENCE", "unset"))
    if not (folder / "workerscomp.csv").exists():
        pytest.skip("workerscomp.csv is under the GPL and is not kept here; set COMPLIANCE_REFERENCE to its folder")
    reference = json.loads((folder / "workerscomp.reference.json").read_text())[f"zero_weight_as_{zero_weight}"][key]
    options = {"estimator": estimator(key), "count_zero_weights": zero_weight == "observed", column: column}
    assert_buhlmann(compliance.fit("buhlmann", folder / "workerscomp.csv", **options), reference, key)
