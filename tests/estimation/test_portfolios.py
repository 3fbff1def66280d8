import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance import ComplianceError
from tests.estimation.support import HACHEMEISTER

# By hand: means 2 and 8, within (2 + 2) / 2 = 2, between (36 - 2) / 2 = 17, so Z = 2 / (2 + 2/17) = 17/18.
SMALL = "risk,period,ratio,weight\n001,1,1,1\n001,2,3,1\nNA,1,7,1\nNA,2,9,1\n"
FITS = [
    ("buhlmann", {}),
    ("buhlmann", {"estimator": "iterative"}),
    ("hierarchical", {"level": "cohort"}),
    ("hierarchical", {"level": "cohort", "estimator": "iterative"}),
    ("regression", {"intercept": "barycenter"}),
    ("regression", {}),
]


def unbalanced(seed):
    generator = np.random.default_rng(seed)
    frame = pd.DataFrame([(risk, period) for risk in range(12) for period in range(1, 7)], columns=["risk", "period"])
    frame["cohort"], frame["weight"] = frame.risk % 3, generator.integers(1, 50, len(frame)).astype(float)
    frame["ratio"] = generator.normal(size=12)[frame.risk] + generator.normal(size=len(frame)) * 5 / frame.weight**0.5
    return frame[(generator.random(len(frame)) < 0.8) & ((frame.risk > 0) | (frame.period == 1))]


@pytest.mark.parametrize(
    "text",
    [
        SMALL,
        SMALL + "001,3,,0\n\n,,,\n",
        SMALL.replace("risk,period,ratio,weight", " Risk , Year ,Loss,Exposure").replace("\n001,2", "\n001 ,2"),
        "risk,ratio.1,ratio.2,weight.1,weight.2\n001,1,3,1,1\nNA,7,9,1,1\n",
        "risk,2023,2024,2025\n001,1,3,\nNA,,700%,900%\n",
    ],
    ids=["long", "zero weight and blank rows", "other titles", "wide", "wide by year"],
)
def test_every_layout_gives_the_hand_calculation(write, text):
    fit = compliance.fit("buhlmann", write("a.csv", text))
    assert (fit.within_variance, fit.between_variance, fit.collective_mean) == pytest.approx((2, 17, 5))
    assert [(row.risk, row.credibility) for row in fit.risks] == [
        (name, pytest.approx(17 / 18)) for name in ("001", "NA")
    ]


def test_csv_parquet_and_a_data_frame_agree(tmp_path, run_json):
    frame = pd.read_csv(HACHEMEISTER)
    frame.astype({"risk": "category"}).to_parquet(tmp_path / "a.parquet")
    sources = (HACHEMEISTER, tmp_path / "a.parquet", frame.set_index(["risk", "period"]))
    assert [compliance.fit("buhlmann", each).model_dump() for each in sources] == [
        run_json("fit", "buhlmann", HACHEMEISTER)
    ] * 3


@pytest.mark.parametrize("name", ["{}".format, "{:06d}".format, lambda risk: "0" * (risk % 2) + str(risk // 2)])
def test_many_numbered_ids_stay_text_in_their_order(tmp_path, name):
    names = [name(risk) for risk in reversed(range(12_000))]
    frame = pd.DataFrame({"risk": names * 2, "period": np.repeat([1, 2], 12_000), "ratio": np.arange(24_000)})
    frame.to_csv(tmp_path / "a.csv", index=False)
    rows = compliance.fit("buhlmann", tmp_path / "a.csv").risks
    assert [(row.risk, row.mean) for row in rows] == [(each, index + 6000) for index, each in enumerate(names)]


def test_large_integer_weights_do_not_overflow():
    frame = pd.read_csv(HACHEMEISTER)
    assert compliance.fit("buhlmann", frame.assign(weight=frame.weight * 10**12)).risks[3].credibility == pytest.approx(
        0.727909, abs=1e-6
    )


def test_what_is_left_out_is_said(write):
    fit = compliance.fit("buhlmann", write("a.csv", SMALL + "001,3,,5\nnew,1,,0\n"))
    assert "1 observation with a weight but no ratio, the first at" in fit.warnings[0]
    assert fit.risks[-1].model_dump() == {"risk": "new", "weight": 0, "mean": None, "credibility": 0, "estimate": 5}


@pytest.mark.parametrize("estimator", ["unbiased", "iterative"])
@pytest.mark.parametrize("ratios", ["1 9 2 8", "0.1 0.1 0.1 0.1"])
def test_risks_that_do_not_differ_get_no_credibility(estimator, ratios):
    frame = pd.DataFrame(
        {"risk": list("aabb"), "period": [1, 2, 1, 2], "ratio": ratios.split(), "weight": [3, 3, 7, 7]}
    )
    fit = compliance.fit("buhlmann", frame, estimator=estimator)
    assert ([row.credibility for row in fit.risks], fit.k, fit.between_variance) == ([0, 0], None, 0)
    assert "credibility is 0" in fit.warnings[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SMALL + "001,2,4,1\n", 'row 6: risk "001" in period 2 is also at row 3'),
        (SMALL + "001,3,4,-1\n", "row 6: the weight -1 is negative"),
        (SMALL + "001,3,4O,1\n", 'row 6, column "ratio": "4O" is not a number'),
        (SMALL + "001,3,inf,1\n", 'row 6, column "ratio": "inf" is not a number'),
        (SMALL + ",3,4,1\n", 'row 6, column "risk": this is empty'),
        (SMALL + "001,3,1,234,1\n", "row 6: this has 5 cells"),
        (SMALL.replace("NA,1", "001,3").replace("NA,2", "001,4"), "fewer than two risks"),
        ("risk,period,ratio\na,1,1\nb,1,2\n", "no risk has more than one period"),
        ("risk,period,ratio\n", "no rows"),
        (SMALL.replace("risk", "state"), "Name it with --risk"),
        ("", "empty"),
    ],
)
def test_data_that_cannot_support_an_estimate_is_refused(run, write, text, words):
    outcome = run("fit", "buhlmann", write("a.csv", text))
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert words in outcome.stderr


def test_an_unknown_option_is_refused():
    with pytest.raises(ComplianceError, match='Did you mean "estimator"'):
        compliance.fit("buhlmann", HACHEMEISTER, estimater="iterative")


def test_a_level_with_one_node_is_refused():
    with pytest.raises(ComplianceError, match="there is one cohort"):
        compliance.fit("hierarchical", pd.read_csv(HACHEMEISTER).assign(cohort=1), level="cohort")


def test_a_risk_with_one_period_is_drawn_toward_it():
    frame = pd.read_csv(HACHEMEISTER)
    newcomer = pd.DataFrame([{"risk": 6, "period": 12, "ratio": 2400, "weight": 1000}])
    fit = compliance.fit("regression", pd.concat([frame, newcomer]))
    row = fit.risks[-1]
    assert row.own_slope is None
    assert fit.collective_intercept + 12 * fit.collective_slope < row.intercept + 12 * row.slope < 2400


@given(st.sampled_from(FITS), st.integers(0, 1000))
def test_credibility_stays_in_range_and_order_and_units_change_nothing(fit, seed):
    (model, options), frame = fit, unbalanced(seed)
    other = frame.assign(weight=frame.weight * 1000, ratio=frame.ratio * 100, period=frame.period + 2015)
    first, second = (
        {row.risk: row for row in compliance.fit(model, each, **options).risks}
        for each in (frame, other.sample(frac=1, random_state=seed))
    )
    for name, row in first.items():
        assert 0 <= row.credibility <= 1
        assert (second[name].credibility, second[name].estimate / 100) == pytest.approx(
            (row.credibility, row.estimate), abs=1e-5
        )


@given(st.integers(0, 1000))
def test_credibility_grows_with_weight(seed):
    rows = sorted(compliance.fit("buhlmann", unbalanced(seed)).risks, key=lambda row: row.weight)
    assert [row.credibility for row in rows] == sorted(row.credibility for row in rows)


def test_a_fit_from_csv_imports_neither_pandas_nor_the_rulebook():
    command = [sys.executable, "-X", "importtime", "-m", "compliance", "fit", "buhlmann", HACHEMEISTER]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    imported = {line.rpartition("|")[2].strip() for line in lines}
    assert imported & {"numpy", "pandas", "scipy", "pydantic", "pyarrow.compute"} == {"numpy"}


@pytest.mark.parametrize("size", [30, 47, 200])
def test_a_file_that_is_parsed_in_pieces_loses_no_row(monkeypatch, size):
    whole = compliance.fit("buhlmann", HACHEMEISTER)
    monkeypatch.setattr("compliance.sheets.plain_csv._PIECE_BYTES", size)
    monkeypatch.setattr("compliance.estimation.sources.sheet_file.read_sheet", None)  # the slow way must not step in
    assert (compliance.fit("buhlmann", HACHEMEISTER), whole.observations) == (whole, 60)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_an_accent_in_the_last_piece_alone_is_read_in_its_encoding(monkeypatch, tmp_path, encoding):
    monkeypatch.setattr("compliance.sheets.plain_csv._PIECE_BYTES", 12)
    path = tmp_path / "risks.csv"
    path.write_bytes(SMALL.replace("NA", "Société").encode(encoding))
    assert [row.risk for row in compliance.fit("buhlmann", path).risks] == ["001", "Société"]


def test_a_sheet_is_refused_for_data_that_has_none(tmp_path):
    frame = pd.read_csv(HACHEMEISTER)
    frame.to_parquet(tmp_path / "a.parquet")
    for data in (HACHEMEISTER, tmp_path / "a.parquet", frame):
        with pytest.raises(ComplianceError, match='no workbook, so it has no sheet "Data"'):
            compliance.fit("buhlmann", data, sheet="Data")
