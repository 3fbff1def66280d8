"""Pashayan's Bayesian model, against enumeration, the paper's simulation and closed forms."""

from itertools import pairwise, product
from math import prod

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import compliance
from compliance import ComplianceError
from compliance.estimation.group_risk import likelihood
from compliance.estimation.group_risk.likelihood import Lives, of_amount, of_count
from compliance.estimation.group_risk.prior import estimate_prior
from tests.estimation.support import price
from tests.support import EXAMPLES, flat

FACTORS = np.array([0.3, 1, 2.5])
MEMBERS, CLAIMS = (EXAMPLES / "data" / f"group-{name}.csv" for name in ("members", "claims"))
TINY = st.lists(
    st.tuples(st.integers(1, 5), st.sampled_from([0, 0.01, 0.2, 0.39, 0.5, 0.9, 1])), min_size=1, max_size=7
)


def lives(*classes):
    """Each is a number, a probability and a sum insured."""
    return Lives(*np.array(classes, float).T)


@pytest.fixture(params=["convolved", "inverted"])
def either_way(request, monkeypatch):
    if request.param == "inverted":
        monkeypatch.setattr(likelihood, "_MOST_TERMS_CONVOLVED", 0)


def enumerated(members, factor, is_observed):
    chances = [min(1, factor * chance) for _, chance in members]
    return sum(
        prod(chance if claims else 1 - chance for chance, claims in zip(chances, outcome, strict=True))
        for outcome in product((0, 1), repeat=len(members))
        if is_observed(outcome)
    )


@given(TINY, st.integers(0, 12))
def test_tiny_plans_agree_with_enumeration(either_way, members, total):
    plan = lives(*((1, chance, 1000 * size) for size, chance in members))
    sizes = [size for size, _ in members]
    by_amount = [enumerated(members, each, lambda outcome: np.dot(outcome, sizes) == total) for each in FACTORS]
    by_count = [enumerated(members, each, lambda outcome: sum(outcome) == total // 2) for each in FACTORS]
    assert np.exp(of_amount(plan, 1000 * total, FACTORS)) == pytest.approx(by_amount, rel=1e-7, abs=1e-13)
    assert np.exp(of_count(plan, total // 2, FACTORS)) == pytest.approx(by_count, rel=1e-7, abs=1e-13)


@pytest.mark.slow
def test_larger_plans_agree_with_the_papers_simulation():
    """Appendix 13.4: a uniform for each life and run, and a band of 1% around the amount."""
    generator = np.random.default_rng(1)
    sums, chances = generator.uniform(20_000, 400_000, 400).round(2), generator.uniform(0.002, 0.03, 400)
    plan, runs, amount = Lives(np.ones(400), chances, sums), 60_000, 1_500_000
    claims = [generator.random((runs, 400), np.float32) < factor * chances for factor in (0.8, 1.5)]
    for exact, simulated in (
        (of_count(plan, 7, np.array([0.8, 1.5])), [each.sum(axis=1) == 7 for each in claims]),
        (of_amount(plan, amount, np.array([0.8, 1.5])), [abs(each @ sums / amount - 1) <= 0.005 for each in claims]),
    ):
        for chance, hits in zip(np.exp(exact), simulated, strict=True):
            assert hits.mean() == pytest.approx(chance, abs=4 * np.sqrt(chance / runs))


def test_half_a_million_lives_do_not_underflow(either_way):
    factors = np.array([0.05, 1, 20])
    logs = of_count(lives((200_000, 0.002, 1), (300_000, 0.002, 2)), 5000, factors)
    assert logs == pytest.approx(stats.binom.logpmf(5000, 500_000, 0.002 * factors), rel=1e-9)
    assert logs.min() < -10_000


def test_a_large_plan_of_two_classes_agrees_with_a_direct_sum():
    plan, factors, large = (
        lives((450_000, 0.002, 1e5), (50_000, 0.003, 1e6)),
        np.geomspace(0.05, 20, 63),
        np.arange(301),
    )
    direct = [
        np.logaddexp.reduce(
            stats.binom.logpmf(large, 50_000, 0.003 * each)
            + stats.binom.logpmf(3000 - 10 * large, 450_000, 0.002 * each)
        )
        for each in factors
    ]
    assert of_amount(plan, 3e8, factors) == pytest.approx(direct, rel=1e-9)


@given(st.lists(st.lists(st.floats(-30, 0), min_size=5, max_size=5), min_size=2, max_size=8))
def test_em_never_lowers_the_likelihood(logs):
    fitted = estimate_prior(np.array(logs))
    assert all(later >= earlier - 1e-9 for earlier, later in pairwise(fitted.log_likelihoods))
    assert fitted.probabilities.sum() == pytest.approx(1)


def test_em_finds_a_known_maximum():
    logs = np.array([[0, -np.inf]] * 3 + [[-np.inf, 0]])
    assert estimate_prior(logs).probabilities == pytest.approx([0.75, 0.25])


def one_plan(claim_count, prior, **member):
    members = pd.DataFrame({"plan": "001", "year": [2024, 2025], "sum_insured": 1000, **member})
    claims = pd.DataFrame({"plan": ["001"], "claim_count": [claim_count]})
    return compliance.fit("group-risk", members, claims=claims, prior=pd.DataFrame(prior)).plans[0]


def test_a_gamma_prior_on_rare_claims_gives_the_poisson_gamma_premium():
    factors = np.arange(0.005, 8, 0.01)
    density = stats.gamma.pdf(factors, 4, scale=1 / 4)
    prior = {"rating_factor": factors, "probability": density / density.sum()}
    plan = one_plan(18, prior, lives=[2_000_000, 4_000_000], claim_probability=2e-6)
    # 12 claims are expected: the factor is (4 + 18) / (4 + 12), Z is 12 / 16, and the latest year expects 8,000.
    assert (plan.rating_factor, plan.implied_credibility, plan.estimate) == pytest.approx(
        (1.375, 0.75, 11_000), rel=1e-4
    )
    interval = stats.gamma.ppf([0.05, 0.95], 22, scale=1 / 16)
    assert [plan.rating_factor_low, plan.rating_factor_high] == pytest.approx(interval, abs=0.01)


def test_probabilities_are_capped_at_one():
    # Two claims in two years have the chances 0.36 and 1, so the premium is 1,000 x (0.36 x 0.6 + 1) / 1.36.
    plan = one_plan(2, {"rating_factor": [1, 3], "probability": [0.5, 0.5]}, claim_probability=0.6)
    assert plan.estimate == pytest.approx(1216 / 1.36)


def test_saved_likelihoods_give_the_prior_of_all_plans(tmp_path):
    members, claims, saved = pd.read_csv(MEMBERS), pd.read_csv(CLAIMS), tmp_path / "saved.csv"
    early, late = ([frame[(frame.plan <= "P25") == side] for frame in (members, claims)] for side in (True, False))
    compliance.fit("group-risk", early[0], claims=early[1], save_likelihoods=saved)
    added = compliance.fit("group-risk", late[0], claims=late[1], likelihoods=saved, save_likelihoods=saved)
    whole = compliance.fit("group-risk", MEMBERS, claims=CLAIMS)
    assert [each.estimate for each in added.plans] == pytest.approx([each.estimate for each in whole.plans[25:]])
    assert pd.read_csv(saved).plan.nunique() == 40


def test_a_plan_goes_into_a_memorandum(run, run_json, write, tmp_path):
    options = ("--members", MEMBERS, "--claims", CLAIMS, "--smoothing", "0.1", "--save", tmp_path / "book.yaml")
    plan = run_json("fit", "group-risk", *options)["plans"][2]
    filing = write("f.yaml", "standard: book\ninputs: {plan: P03}\n")
    result = compliance.memo(filing, tmp_path / "m.html", rules=tmp_path / "book.yaml")
    assert (result.values["estimate"], result.values["implied_credibility"]) == pytest.approx(
        (plan["estimate"], plan["implied_credibility"])
    )
    page = flat((tmp_path / "m.html").read_text(encoding="utf-8"))
    assert "group-claims.csv, SHA-256" in page
    assert "Full credibility" not in page  # the premium does not rest on a Z


@pytest.mark.parametrize(
    ("member", "claims", "prior", "words"),
    [
        ("B,2025,100,1.5,9", "B,1,100", "", 'plan "B" has 1.5 here. Give a probability'),
        ("B,2025,100,-0.1,9", "B,1,100", "", 'plan "B" has -0.1 here'),
        ("B,2025,100,0.1,0", "B,0,0", "", 'plan "B" has no members'),
        ("", "B,1,100", "", 'plan "B" has no members'),
        ("B,2025,100,0.1,9", "", "", 'plan "B" has no row here'),
        ("B,2025,100,0.1,9", "B,,100", "", 'plan "B" has nothing here'),
        ("B,2025,100,0.1,9", "B,10,1000", "", 'plan "B" has a claim count of 10, which no rating factor could'),
        ("B,2025,100,0.1,9", "B,1,100\nB,2,200", "", 'plan "B" is also at row 3'),
        ("", "", "1,0.5\n2,0.4", "probabilities add up to 0.9"),
        ("", "", "0,1", 'plan "A" has a claim count of 1, which no rating factor'),
        ("", "", "", 'plan "A" alone cannot give a prior'),
    ],
)
def test_bad_input_names_the_plan(write, member, claims, prior, words):
    members = write("m.csv", f"plan,year,sum_insured,claim_probability,lives\nA,2025,100,0.1,9\n{member}")
    claims = write("c.csv", f"plan,claim_count,claim_amount\nA,1,100\n{claims}")
    with pytest.raises(ComplianceError) as error:
        compliance.fit(
            "group-risk",
            members,
            claims=claims,
            prior=write("p.csv", f"rating_factor,probability\n{prior}") if prior else None,
        )
    assert words in str(error.value)


def test_an_amount_that_no_members_add_up_to_is_refused(write):
    members = write("m.csv", "plan,sum_insured,claim_probability\nA,100,0.1\nA,300,0.1\n")
    with pytest.raises(ComplianceError, match='plan "A" has a claim amount of 200, which no rating factor'):
        compliance.fit("group-risk", members, claims=write("c.csv", "plan,claim_amount\nA,200\n"))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("A,2024,1", 'in 2025, plan "A" has members but no row here'),
        ("A,2019,30\nA,2024,1\nA,2025,0", 'in 2019, plan "A" has claims but no members'),
    ],
)
def test_claims_by_year_must_be_of_the_members_years(write, rows, words):
    members = write("m.csv", "plan,year,sum_insured,claim_probability\nA,CY 2024,100,0.1\nA,CY 2025,100,0.1\n")
    with pytest.raises(ComplianceError, match=words):
        compliance.fit("group-risk", members, claims=write("c.csv", f"plan,year,claim_count\n{rows}\n"))


@pytest.mark.slow
@pytest.mark.parametrize("observe", ["count", "amount"])
def test_a_large_plan_is_not_rounded_to_a_coarse_rating_factor(observe):
    fitted = price({"Large": (1_000_000, 10_500), "Small": (1000, 6)}, observe=observe)
    assert fitted.plans[0].rating_factor == pytest.approx(1.05, abs=1.05 / np.sqrt(10_500) / 2)


def test_small_plans_keep_the_usual_factors():
    assert len(price({"A": (10_000, 107), "B": (1000, 0)}).prior) == 63


@pytest.mark.parametrize("title", ["Year", "Calendar Year"])
def test_the_premium_is_for_the_members_of_the_latest_year_alone(title):
    members = {"plan": "A", title: [2024, 2025], "lives": [10, 30], "sum_insured": 1000, "claim_probability": 0.1}
    claims = {"plan": ["A"], "claim_count": [4]}
    fit = compliance.fit("group-risk", members, claims=claims, prior={"rating_factor": [1], "probability": [1]})
    assert fit.plans[0].estimate == pytest.approx(30 * 1000 * 0.1)
