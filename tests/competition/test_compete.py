"""Pashayan (2009), sections 8 to 10."""

import pandas as pd
import pytest

import compliance
from compliance import ComplianceError
from tests.support import pdf_text


@pytest.fixture(scope="module")
def study():
    return compliance.compete()


def ratios(contest):
    return [each.premium_to_underlying.mean for each in contest.standings]


@pytest.mark.slow
def test_table_2_each_model_is_right_in_total(study):
    assert study.contests[0].standings[0].underlying.mean == pytest.approx(2_158_999, abs=0.5)
    # The Bayesian model is as far off as the one history on which its prior is fitted.
    assert ratios(study.contests[0])[0] == pytest.approx(1.02, abs=0.04)
    assert ratios(study.contests[0])[1:] == pytest.approx([1.004, 1.054, 1.036], abs=0.01)


@pytest.mark.slow
def test_tables_3_and_4_the_formulas_are_selected_against(study):
    assert [each.paper_table for each in study.contests] == ["2", "3A", "3B", "3C", "4"]
    for contest in study.contests[1:]:
        bayesian, *others = ratios(contest)
        assert 0.95 < bayesian < 1.06
        assert all(each < 0.92 for each in others if each is not None)
        assert sum(each.underlying.mean for each in contest.standings) == pytest.approx(2_158_999, abs=0.5)
    assert study.contests[4].standings[2].share_won.high == 0


@pytest.mark.slow
def test_section_9_errors(study):
    assert [each.mean_absolute_error.mean for each in study.errors] == pytest.approx(
        [0.14, 0.42, 0.23, 0.35], abs=0.035
    )


def test_3_3_3_under_model_3_one_more_claim_can_lower_the_premium():
    """Section 9.4.2: at 190,000 a claim the premium falls up to four claims, and passes that for none at twelve."""
    premiums = [
        compliance.calc(
            "group-risk-model-3",
            claim_count=count,
            observed=190_000 * count,
            complement=2_158_999,
            sum_insured_mean=190_000,
            sum_insured_variance=270_000**2,
        ).values["estimate"]
        for count in range(14)
    ]
    assert premiums.index(min(premiums)) == 4
    assert [premium > premiums[0] for premium in premiums].index(True) == 12


@pytest.mark.slow
def test_a_seed_repeats_exactly(run):
    first, again, other = (
        run("compete", "--runs", 5, "--seeds", 1, "--seed", seed, "--format", "json").stdout for seed in (3, 3, 4)
    )
    assert first == again != other


CERTAIN = pd.DataFrame(
    {
        "plan": ["a", "a", "b"],
        "sum_insured": 10,
        "claim_probability": 0.5,
        "underlying_probability": [1, 0, 0],
        "lives": [625, 625, 1250],
    }
)


def test_a_states_rule_enters_on_the_users_plans():
    # Both plans expect 3,125 a year, once scaled; a costs 6,250 and b nothing.
    # Florida gives 50% to each. The other gives 100% to a, and to b, which has no claims, nothing.
    result = compliance.compete(
        "fl", "limited-fluctuation:full_standard=1", portfolio=CERTAIN, years=1, runs=2, seeds=1
    )
    alone, pair = (
        [(each.premium.mean, each.underlying.mean) for each in contest.standings] for contest in result.contests
    )
    assert alone == [(3125, 3125), (4687.5, 3125)]
    assert pair == [(3125, 3125), (0, 0)]
    assert result.errors[0].mean_absolute_error.model_dump() == {"mean": 0.5, "low": 0.5, "high": 0.5, "paper": None}


RULE_HEAD = (
    "format: 1\nid: last\ntitle: T\njurisdiction: N\nline: L\nauthority: {citation: C, kind: method}\nsummary: S\n"
    "sources: [{title: T, kind: paper, dated: D}]\nversions: [{name: V}]\nheadline: [credibility]\nsteps:\n"
)


@pytest.mark.slow
def test_a_search_that_looks_at_one_year_quotes_as_its_plain_formula_does(write):
    claims = "min(0.9, total(claim_count, latest_years(state_rows, 1)) / 3)"
    plain = f"formula: '{claims}'"
    search = f"formula: '1', least_where: {{start: '0', holds: 'credibility >= {claims}'}}"
    errors = []
    for name, step in (("plain", plain), ("search", search)):
        rule = f"{RULE_HEAD}  credibility: {{label: Z, type: credibility, {step}, basis: ours}}\n"
        rules = write(f"{name}.yaml", rule + "comparison: {measures: []}\n")
        errors.append(compliance.compete("last", rules=rules, runs=1, seeds=1).errors[0].mean_absolute_error.mean)
    assert errors[1] == pytest.approx(errors[0])


def test_a_rule_weights_only_the_years_that_it_uses(write):
    rule = RULE_HEAD + (
        "  used: {label: U, type: rows, formula: 'latest_years(state_rows, 1)', basis: ours}\n"
        "  credibility: {label: Z, type: credibility, formula: '1', basis: ours}\n"
        "comparison: {measures: [], rows: used}\n"
    )
    result = compliance.compete("last", rules=write("r.yaml", rule), runs=1, seeds=8)
    assert result.errors[0].relative_spread.mean == pytest.approx(5**0.5, rel=0.15)  # one year's noise against five


@pytest.mark.parametrize(
    ("model", "words"), [("buhlmann", "needs k. Give inputs as in buhlmann:k="), ("us-commercial-mlr", "gives no Z")]
)
def test_a_model_that_cannot_quote_says_why(model, words):
    with pytest.raises(ComplianceError, match=words):
        compliance.compete(model, runs=1, seeds=1)


@pytest.mark.slow
def test_the_report_has_the_papers_figures_and_both_charts(run, tmp_path):
    printed = run("compete", "--runs", 20, "--seeds", 2, "-o", tmp_path / "c.pdf", "--format", "csv").stdout
    assert "all,bayesian,premium," in printed
    for words in ("Table 3B", "948,063", "each rating factor", "Mean premium by number of claims"):
        assert words in pdf_text(tmp_path / "c.pdf")
