import csv
import io
import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance import ComplianceError
from compliance.estimation.full_standard.spread import Sums, sums_of
from compliance.estimation.models import fit_model
from compliance.estimation.portfolio import open_portfolio
from compliance.progress import unwatched

# Of 25 rows, 4 are 100: the mean is 16, and the variance (40,000 - 25 x 256) / 24 = 1,400.
SMALL = [100] * 4 + [0] * 21
# One of n rows has claims, so the variance is n times the square of the mean.
LONE = [0] * 8 + [90]


def fitted(claims, columns=None, **options):
    portfolio = open_portfolio({"claims": list(claims), **(columns or {})})
    return fit_model("full-standard", portfolio, unwatched, {"bootstrap": 0, **options})


def warnings_of(claims, columns=None):
    return " ".join(fitted(claims, columns).remarks.warnings)


def book(rows=4000, seed=1):
    generator = np.random.default_rng(seed)
    return generator.gamma(0.5, 4000, rows) * (generator.random(rows) < 0.8)


@pytest.fixture(scope="module")
def practice_note():
    """A book whose coefficient of variation is 2.5."""
    claims = book()
    claims += claims.std(ddof=1) / 2.5 - claims.mean()
    return compliance.fit("full-standard", {"claims": claims}, probability="95%", tolerance=0.1)


def test_the_practice_note_gets_its_2401_life_years(practice_note):
    assert practice_note.coefficient_of_variation == pytest.approx(2.5)
    assert round(practice_note.full_standard) == 2401
    assert practice_note.full_standard_low < 2401 < practice_note.full_standard_high
    assert practice_note.to_frame()["full_standard"][0] == practice_note.full_standard


def test_a_threshold_buys_the_tolerance_of_its_life_years(practice_note):
    by_name = {(row.standard, row.variant): row for row in practice_note.thresholds}
    assert by_name["co-health", None].tolerance == pytest.approx(0.10957, abs=1e-5)  # 1.96 x 2.5 / root 2,000
    assert by_name["us-medicare-advantage-mlr", None].tolerance == pytest.approx(0.04001, abs=1e-5)  # root 15,000
    assert by_name["me-credit", "life"].line == "Credit insurance"
    assert ("fl-hmo", None) not in by_name
    assert "fl-hmo" in practice_note.conventions[-1]


def test_zeros_count():
    figures = fitted(SMALL).parameters
    assert figures["standard_deviation"] ** 2 == pytest.approx(1400)
    assert figures["full_standard"] == pytest.approx(1082.217 * 1400 / 256, rel=1e-6)


def test_part_years_are_measured_against_the_mean_for_their_months():
    # The mean is 400 / 2. The deviations are -200, 200 and 0, over 2 - 1.5 / 2 life years.
    figures = fitted([0, 300, 100, 0], {"member_months": [12, 6, 6, 0]}).parameters
    assert (figures["observations"], figures["life_years"], figures["mean"]) == (3, 2, 200)
    assert figures["standard_deviation"] ** 2 == pytest.approx(64000)


def test_part_years_give_the_standard_of_whole_years_where_claims_come_at_random():
    generator = np.random.default_rng(3)
    months = generator.integers(1, 13, 40_000)
    figures = fitted(generator.poisson(0.25 * months / 12), {"member_months": months}).parameters
    assert figures["coefficient_of_variation"] == pytest.approx(2, rel=0.03)


def test_a_pooling_point_caps_each_row():
    pooling = fitted([0, 0, 100, 900], pooling_point=100).tables["pooling"]
    assert pooling["share_pooled"].tolist() == pytest.approx([0, 0.8])
    assert pooling["coefficient_of_variation"][1] ** 2 == pytest.approx(4 / 3)


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.integers(0, 1000), st.sampled_from([0.25, 1024]))
def test_neither_the_unit_nor_the_order_of_rows_matters(seed, unit):
    claims = book(200, seed)
    first = fitted(claims, bootstrap=100).parameters
    second = fitted(unit * claims[::-1], bootstrap=100).parameters
    for name in ("full_standard", "full_standard_low", "full_standard_high"):
        assert second[name] == pytest.approx(first[name])


def test_the_gradient_agrees_with_differences():
    claims = book(50_000)
    sums = np.array(sums_of(claims, np.random.default_rng(2).uniform(0.1, 1, len(claims))))
    moved = Sums(*(sums[:, None] * (1 + 1e-7 * np.eye(5))))
    differences = np.log(moved.relative_variance / Sums(*sums).relative_variance) / 1e-7
    assert Sums(*sums).gradient() * sums == pytest.approx(differences, abs=1e-3)


@pytest.mark.slow
def test_the_interval_covers_a_light_tail_about_as_often_as_it_says():
    truth = 1082.217 * (3 / 0.8 - 1)  # for a shape of 0.5, the second moment is 3 times the square of the mean
    fits = [fitted(book(2500, seed), bootstrap=200, pooling_point=1e9).parameters for seed in range(100)]
    assert 88 <= sum(fit["full_standard_low"] < truth < fit["full_standard_high"] for fit in fits) <= 99


def test_one_claimant_gives_no_interval():
    fit = fitted(LONE, bootstrap=200)
    assert fit.parameters["coefficient_of_variation"] == pytest.approx(3)
    assert fit.parameters["full_standard_high"] is None


@pytest.mark.parametrize("cells", [[12, 12, 12], [0, 1, 1], [5, 13, 2], ["a", "b", "3"]])
def test_a_column_that_cannot_be_months_is_not_warned_of(cells):
    assert "was not read" not in warnings_of([0, 5, 7], {"other": cells})


def test_a_plain_book_has_no_warning():
    assert not warnings_of(book(), {"member": [*range(2000)] * 2, "year": [2024] * 2000 + [2025] * 2000})


@pytest.mark.parametrize(
    ("claims", "columns", "words"),
    [
        ([1, 2, 3], None, "claimants only"),
        (SMALL, None, "too few rows to rely on: 25, of which 4"),
        ([*book(), 5e6], None, "row 4001 gives"),
        ([*SMALL, 400], None, "Remove it if it is a total"),
        ([0, 5, 7], {"member_id": ["a", "b", "b"]}, "claim lines"),
        ([0, 5, 7], {"Claim Number": [1, 2, 3]}, "claim lines"),
        ([0, 5, 7], {"exposure": [1, 0.5, 1]}, '"exposure" was not read'),
        ([0, 5, 7], {"member_months": [1, 0.5, 1]}, "multiply it by 12"),
        ([0, 5, 7], {"MM": [12, 8, 12]}, '"MM" was not read'),
        ([0, 5, 7], {"mbr_mos": [0.5, None, 12]}, '"mbr_mos" was not read'),
        ([0, -5, 7], None, "negative in 1 row"),
    ],
)
def test_doubtful_data_is_warned_of(claims, columns, words):
    assert words in warnings_of(claims, columns)


@pytest.mark.parametrize(
    ("claims", "columns", "options", "words"),
    [
        ([5], None, {}, "two rows"),
        ([0, 0], None, {}, "add up to zero"),
        ([0.1, 0.1, 0.1], None, {}, "no variance"),
        ([0, None, 7], {"member_months": [12, 12, 12]}, {}, "Write 0"),
        ([0, 5, 7], {"member_months": [12, 0, 12]}, {}, "not above zero"),
        ([0, 5, 7], {"member_months": [12, 24, 12]}, {}, "more than a year"),
        (SMALL, None, {"probability": 95}, "Write 90%"),
        (SMALL, None, {"tolerance": 0}, "Write 5%"),
        (SMALL, None, {"pooling_point": -1}, "above zero"),
        ([5, 6, 7], None, {"pooling_point": 1}, "higher pooling point"),
    ],
)
def test_bad_input_is_refused_with_a_remedy(claims, columns, options, words):
    with pytest.raises(ComplianceError, match=words):
        fitted(claims, columns, **options)


@pytest.mark.slow
def test_the_command_prints_text_json_and_csv(run, tmp_path):
    data = tmp_path / "claims.csv"
    data.write_text("claims\n" + "".join(f"{claim}\n" for claim in SMALL))

    def printed(output_format):
        return run("fit", "full-standard", data, "--format", output_format).stdout

    assert "5,918 life years" in printed("text")
    assert "Share of dollars pooled" in printed("text")
    assert round(json.loads(printed("json"))["full_standard"]) == 5918
    values = {(row["row"], row["name"]): row["value"] for row in csv.DictReader(io.StringIO(printed("csv")))}
    assert float(values["standard=me-credit variant=life", "threshold"]) == 40000
    assert round(float(values["pooling_point=none", "full_standard"])) == 5918
