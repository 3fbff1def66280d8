"""A back-test's figures, its refusals and its outputs."""

import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import compliance
from compliance import ComplianceError
from compliance.api.arguments import as_rulebook
from compliance.backtesting.applied_standard import AppliedStandard
from compliance.backtesting.book import read_book
from compliance.backtesting.predictions import Past
from compliance.backtesting.study import reference_predictions
from compliance.estimation.portfolio import open_portfolio
from compliance.progress import unwatched
from tests.support import EXAMPLES

EXAMPLE = EXAMPLES / "data" / "portfolio.csv"
STANDARDS = ["co-health", "fl-hmo", "nc-credit", "ca-credit:coverage=disability_14_day"]


def two_kinds(title="in_force"):
    """Five good risks and five bad ones, of 1,250 policies in each of three years."""
    histories = [(0.5, 0.7, 0.5)] * 5 + [(0.9, 1.1, 1.2)] * 5
    rows = [(risk, 2021 + year, ratios[year], 1250) for risk, ratios in enumerate(histories) for year in range(3)]
    return pd.DataFrame(rows, columns=["risk", "year", "ratio", title])


def simulated(seed, risks=40, years=6, trend=0.0, spread=0.2):
    generator = np.random.default_rng(seed)
    risk, year = np.indices((risks, years)).reshape(2, -1)
    size = generator.integers(50, 2500, len(risk))
    level = 1 + spread * generator.uniform(-1, 1, risks)[risk]
    ratio = (level + generator.normal(0, 3, len(risk)) / np.sqrt(size)).clip(0.01) * (1 + trend) ** year
    columns = {"ratio": ratio, "weight": size, "life_years": size, "claim_count": size // 3, "in_force": size}
    return pd.DataFrame({"risk": risk, "year": 2018 + year, **columns})


def rows_of(result):
    return {row.standard: row for row in result.rows}


def test_the_scores_are_those_of_a_hand_calculation():
    # Only 2023 is predicted. The means before it are 0.6, 1.0 and 0.8 in all, and it brings 0.5 and 1.2.
    rows = rows_of(compliance.backtest(two_kinds(), "fl-hmo"))
    assert rows["no-credibility"].squared_error == pytest.approx((0.3**2 + 0.4**2) / 2)
    assert rows["full-credibility"].squared_error == pytest.approx((0.1**2 + 0.2**2) / 2)
    # Florida: Z = (1,250 - 500) / 1,500 = 0.5, which predicts 0.7 and 0.9.
    assert rows["fl-hmo"].squared_error == pytest.approx((0.2**2 + 0.3**2) / 2)
    assert rows["fl-hmo"].relative_error == pytest.approx(0.13 / 0.25)
    # Within: 1,250 x 0.02 = 25. Between: (25,000 x 0.04 - 9 x 25) / 22,500.
    # So Z = 1 - 225 / 1,000, for 0.645 and 0.955.
    assert rows["fitted-buhlmann"].mean_credibility == pytest.approx(0.775)
    assert rows["fitted-buhlmann"].squared_error == pytest.approx((0.145**2 + 0.245**2) / 2)
    # Full credibility misses by 17% and by exactly 20%, and Florida by 29% and 33%.
    assert (rows["full-credibility"].large_error_share, rows["fl-hmo"].large_error_share) == (0, 1)
    assert (rows["fl-hmo"].kendall_tau, rows["no-credibility"].kendall_tau) == (1, None)
    assert rows_of(compliance.backtest(two_kinds(), large_error=0.3))["fl-hmo"].large_error_share == 0.5
    # Florida's excess is 0.03 or 0.05: a mean of 0.04, with a standard error of 0.01 / 3. There are six pairs.
    margin = stats.t.ppf(1 - 0.025 / 6, 9) * 0.01 / 3
    assert (rows["fl-hmo"].excess_low, rows["fl-hmo"].excess_high) == pytest.approx((0.04 - margin, 0.04 + margin))
    assert (rows["full-credibility"].beside_best, rows["fl-hmo"].beside_best) == ("best", "worse")


@pytest.mark.parametrize("detrend", [False, True])
def test_the_fitted_row_is_a_fit_of_the_earlier_periods(detrend):
    data = simulated(1, trend=0.05).sample(frac=0.85, random_state=1)
    squares = weight = 0
    for year in range(2020, 2024):
        fitted = compliance.fit("buhlmann", data[data.year < year], detrend=detrend)
        actual = data[data.year == year]
        errors = actual.ratio - actual.risk.map({int(risk.risk): risk.estimate for risk in fitted.risks})
        squares += (actual.weight * errors**2).sum()
        weight += actual.weight[errors.notna()].sum()
    result = compliance.backtest(data, "fl-hmo", detrend=detrend)
    assert rows_of(result)["fitted-buhlmann"].squared_error == pytest.approx(squares / weight)


def test_a_standard_uses_its_own_window_of_years():
    data = simulated(2)
    squares = 0
    for year in range(2020, 2024):
        past = data[data.year < year].assign(loss=lambda rows: rows.ratio * rows.weight)
        sums = past[past.year >= year - 3].groupby("risk").sum()
        z = np.sqrt(sums.claim_count / 1082).clip(upper=1)
        predicted = z * sums.loss / sums.weight + (1 - z) * past.loss.sum() / past.weight.sum()
        actual = data[data.year == year].set_index("risk")
        squares += (actual.weight * (actual.ratio - predicted) ** 2).sum()
    row = rows_of(compliance.backtest(data, "nc-credit-unemployment"))["nc-credit-unemployment"]
    assert row.squared_error == pytest.approx(squares / data.weight[data.year >= 2020].sum())


def predictions(data, line, detrend):
    book = read_book(open_portfolio(data), {}, None)
    past = Past(book, line, detrend=detrend)
    made = list(reference_predictions(past).values())
    for name in STANDARDS:
        made.append(
            past.under(AppliedStandard(name, as_rulebook(())).weigh(book, line, book.is_observed[0], unwatched))
        )
    return np.array([prediction.ratio for prediction in made])


@pytest.mark.slow
@settings(max_examples=15, deadline=None, derandomize=True)
@given(seed=st.integers(0, 1000), line=st.integers(2, 5), detrend=st.booleans())
def test_changing_a_period_or_a_later_one_changes_no_prediction_of_it(seed, line, detrend):
    data = simulated(seed)
    other = simulated(seed + 1, trend=0.3)
    changed = pd.concat([data[data.year < 2018 + line], other[other.year >= 2018 + line]])
    assert np.array_equal(predictions(data, line, detrend), predictions(changed, line, detrend))
    assert not np.array_equal(predictions(data, line + 1, detrend), predictions(changed, line + 1, detrend))


def test_tau_shows_too_little_credibility_and_too_much():
    rows = rows_of(compliance.backtest(simulated(3, risks=400), ["buhlmann:k=50000", "buhlmann:k=1"]))
    assert rows["buhlmann:k=50000"].kendall_tau > 0.1
    assert rows["buhlmann:k=1"].kendall_tau < 0


@pytest.mark.slow
def test_equally_good_standards_are_seldom_told_apart():
    # The two measures are drawn alike and apart from the ratios, so neither standard is the better.
    names = [
        f"general:credibility_formula=buhlmann,k=2000,credibility_measure={m}" for m in ("life_years", "claim_count")
    ]
    false_alarms = 0
    for seed in range(40):
        data = simulated(seed, risks=60, years=4)
        data[["life_years", "claim_count"]] = np.random.default_rng([seed, 1]).integers(1, 3000, (len(data), 2))
        false_alarms += any(row.beside_best_standard == "worse" for row in compliance.backtest(data, names).rows)
    assert false_alarms <= 2


def test_a_standard_that_lacks_a_column_offers_a_reading_that_needs_none():
    reason = compliance.backtest(two_kinds("life_years"), "co-health").left_out[0].reason
    offered = reason.partition("Another reading gives a Z, as in ")[2].removesuffix(".")
    # Only 2023 is predicted, from 2,500 life years, and 2,000 are fully credible.
    row = rows_of(compliance.backtest(two_kinds("life_years"), offered))[offered]
    assert row.mean_credibility == 1


def test_a_weight_of_no_stated_kind_is_no_measure():
    result = compliance.backtest(two_kinds("weight"), "fl-hmo")
    assert [row.kind for row in result.rows] == ["reference"] * 3
    assert "in_force, which the data lacks" in result.left_out[0].reason
    told = compliance.backtest(two_kinds("weight"), "fl-hmo", measure="in_force")
    assert rows_of(told)["fl-hmo"].mean_credibility == 0.5


@pytest.mark.parametrize(("title", "life_years"), [("Life Years", 2500), ("Member Months", 2500 / 12)])
def test_the_title_gives_the_measure(title, life_years):
    row = rows_of(compliance.backtest(two_kinds(title), "buhlmann:k=500"))["buhlmann:k=500"]
    assert row.mean_credibility == pytest.approx(life_years / (life_years + 500))


@pytest.mark.parametrize("title", ["In force ($)", "In force %"])
def test_an_amount_or_a_share_in_force_counts_no_policies(title):
    result = compliance.backtest(two_kinds(title), "fl-hmo", weight=title)
    assert [left.standard for left in result.left_out] == ["fl-hmo"]


def test_a_wide_table_in_any_order_gives_the_same():
    wide = two_kinds("weight").pivot(index="risk", columns="year").iloc[:, ::-1]
    wide.columns = [f"{role}_{year}" for role, year in wide.columns]
    result = compliance.backtest(wide.reset_index(), "fl-hmo", measure="in_force")
    assert rows_of(result)["fl-hmo"].squared_error == pytest.approx(0.065)


def test_a_blank_measure_leaves_the_standard_out():
    data = simulated(4)
    data.loc[(data.risk == 7) & (data.year == 2022), "claim_count"] = None
    result = compliance.backtest(data, ["nc-credit", "fl-hmo"])
    assert [left.standard for left in result.left_out] == ["nc-credit"]
    assert 'blank in a period of the risk "7"' in result.left_out[0].reason


def test_trend_is_warned_of():
    def warns(trend):
        return "trend" in " ".join(compliance.backtest(simulated(5, trend=trend), "fl-hmo").warnings)

    assert (warns(0.08), warns(0)) == (True, False)


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda data: data[data.year < 2023], {}, "2 periods. A back-test needs at least three"),
        (lambda data: data[data.risk > 0], {}, "9 risks can be predicted"),
        (lambda data: data.assign(life_years=3), {}, "could each be the weight"),
        (lambda data: data.assign(weight=1, claim_count=-1), {}, "cannot be negative"),
        (lambda data: data.assign(year=data.year.map("1/{0}-12/2023".format)), {}, "overlap"),
        (lambda data: data, {"measure": "life_years"}, "but --measure says"),
        (lambda data: data, {"measure": "lives"}, "is not a choice"),
        (lambda data: data, {"large_error": 20}, "such as 0.2"),
        (lambda data: data, {"wieght": "in_force"}, "takes no"),
    ],
)
def test_what_cannot_be_tested_is_refused_with_the_reason(change, options, message):
    with pytest.raises(ComplianceError, match=message):
        compliance.backtest(change(two_kinds()), "fl-hmo", **options)


def test_every_format_gives_the_same_rows(run, run_json):
    arguments = ("backtest", EXAMPLE, "--standard", "co-health", "fl-hmo", "--standard", "tx-credit")
    frame = compliance.backtest(EXAMPLE, ["co-health", "fl-hmo", "tx-credit"]).to_frame()
    assert [row["squared_error"] for row in run_json(*arguments)["rows"]] == list(frame.squared_error)
    table = pd.read_csv(io.StringIO(run(*arguments, "--format", "csv").stdout))
    assert list(table.squared_error) == pytest.approx(list(frame.squared_error))
    text = run(*arguments).stdout
    assert "600 predictions for 120 risks" in text
    assert "tx-credit:coverage=life" in text


@pytest.mark.slow
def test_the_report_has_a_dot_for_each_row(run, tmp_path):
    for name in ("report.html", "report.pdf"):
        assert run("backtest", EXAMPLE, "--standard", "fl-hmo", "-o", tmp_path / name).exit_code == 0
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<circle") == 4
    assert "no-credibility" not in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_lettered_periods_are_refused_for_their_order():
    data = two_kinds().replace({"year": {2021: "A", 2022: "B", 2023: "C"}})
    with pytest.raises(ComplianceError, match=r"order matters here\. Write 1, 2, 3"):
        compliance.backtest(data)


@pytest.mark.parametrize(
    ("absence", "is_gap"),
    [("risk == 0 and year == 2021", True), ("year == 2021", True), ("risk == 0 and year in (2018, 2023)", False)],
)
def test_the_conventions_say_where_a_window_ends_if_there_is_a_gap(absence, is_gap):
    result = compliance.backtest(simulated(1).query(f"not ({absence})"), "co-health")
    assert any("last observed period" in line for line in result.conventions) == is_gap
