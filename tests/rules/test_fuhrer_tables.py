"""The tables that Fuhrer published in 1988 and 2015."""

import csv
import math
from fractions import Fraction as F
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

import compliance
from tests.support import printed


def published(name):
    with (Path(__file__).with_name("published") / f"{name}.csv").open() as file:
        return list(csv.DictReader(file))


def crossed(rows, across, columns, **fixed):
    table = compliance.table("fuhrer", {"members": [row["members"] for row in rows], across: columns, **fixed})
    return [row.values["credibility"] for row in table.rows], [printed(row[key]) for row in rows for key in columns]


def test_2015_table_i():
    rows = published("fuhrer-2015-table-1")
    table = compliance.table("fuhrer", members=[row["members"] for row in rows])
    assert [row.values["credibility"] for row in table.rows] == [printed(row["credibility"]) for row in rows]


@pytest.mark.parametrize(
    ("name", "across"),
    [("table-4", "persistency"), ("table-8", "attachment_point"), ("table-9", "experience_months")],
)
def test_2015_tables_iv_viii_ix(name, across):
    rows = published(f"fuhrer-2015-{name}")
    ours, theirs = crossed(rows, across, list(rows[0])[1:])
    assert (len(rows), ours) == (18, theirs)


def test_2015_table_x():
    rows, weights = published("fuhrer-2015-table-10"), ["year_1_weight", "year_2_weight", "year_3_weight"]
    ours, theirs = crossed(rows, "experience_years", ["1", "2", "3"])
    assert ours == theirs
    table = compliance.table("fuhrer", members=[row["members"] for row in rows], experience_years=3, show=weights)
    assert [row.values for row in table.rows] == [{name: printed(row[name]) for name in weights} for row in rows]


@pytest.mark.parametrize(
    ("members", "row"),
    [(27, "40.5% 38.6% 36.7% 34.8%"), (106, "63.4% 62.2% 61.1% 59.9%"), (775, "91.4% 91.1% 90.9% 90.6%")],
)
def test_2015_tables_iii_and_v(members, row):
    table = compliance.table("fuhrer", members=members, persistency=[1, 0.9, 0.8, 0.7])
    assert [each.values["credibility"] for each in table.rows] == list(map(printed, row.split()))


@pytest.mark.parametrize(
    ("members", "variance", "row"),
    [
        (27, "0", "27.0 40.5% 38.5 36.6 34.7"),
        (27, "0.6031", "19.0 36.5% 34.4 32.3 30.3"),
        (27, "0.3551", "21.7 37.8% 35.8 33.8 31.8"),
        (106, "0", "106.0 63.4% 62.2 61.0 59.8"),
        (106, "0.6031", "74.7 56.8% 55.4 54.0 52.6"),
        (106, "0.3551", "85.0 59.2% 57.9 56.6 55.2"),
        (775, "0", "775.0 91.4% 91.1 90.8 90.6"),
        (775, "0.6031", "546.2 88.4% 88.0 87.6 87.2"),
        (775, "0.3551", "621.7 89.6% 89.2 88.9 88.6"),
    ],
)
def test_2015_table_vi(members, variance, row):
    """With turnover the table is misprinted, up to 0.15 points under the formula that gives Table V."""
    size, full, *with_turnover = row.split()
    values = {"members": members, "factor_mean": "1.2", "factor_variance": variance}
    result = compliance.calc("fuhrer", values).values
    assert (result["effective_members"], result["credibility"]) == (printed(size), printed(full))
    for persistency, misprint in zip((0.9, 0.8, 0.7), with_turnover, strict=True):
        ours = compliance.calc("fuhrer", values, persistency=persistency).values["credibility"]
        n = members * 1.44 / (1.44 + float(variance))
        assert ours == pytest.approx((0.25 * persistency + 0.01 * (n - persistency)) / (0.99 + 0.01 * n))
        assert ours == pytest.approx(float(misprint) / 100, abs=0.0015)


def test_1988_table_2_from_the_unrounded_moments_of_table_1():
    rows = published("fuhrer-1988-table-2")
    ks = {name: F(moment, 3_655_521) for name, moment in (("k1", 890_280), ("k2", 74_164), ("k3", 75_447))}
    ours, theirs = crossed(rows, "persistency", list(rows[0])[1:], **ks)
    assert ours == theirs


@pytest.mark.parametrize(("observed", "spread"), [(80, 15), (100, 2), (160, 10), (400, 5), (1000, 2), (20, 0.01)])
def test_1988_section_vii_agrees_with_a_direct_search(observed, spread):
    expected = 0.625 * observed + 0.375 * 100
    best = optimize.minimize_scalar(
        lambda margin: -math.log(margin) - stats.norm.logsf(expected + margin, 105, spread),
        bounds=(1e-9, 200),
        method="bounded",
        options={"xatol": 1e-9},
    )
    values = {"members": 101, "observed": observed, "complement": 100, "switching_cost": 5, "price_spread": spread}
    assert compliance.calc("fuhrer", values).values["competitive_premium"] == pytest.approx(expected + best.x, abs=1e-5)


@given(st.integers(0, 10**5), st.integers(0, 999), st.integers(0, 100), st.integers(1, 60), st.integers(1, 3))
def test_credibility_is_between_0_and_1_and_grows_with_the_group(members, more, persistency, months, years):
    fixed = {"persistency": f"{persistency}%", "experience_months": months, "experience_years": years}
    small, large = (
        compliance.calc("fuhrer", fixed, members=n).values["credibility"] for n in (members, members + more)
    )
    assert 0 <= small <= large <= 1
