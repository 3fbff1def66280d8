import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.rulebook.kept_rulebooks import rulebook_for
from tests.extraction.support import CASES, draft_of, passages_of, seen
from tests.support import made_up_rule


def test_two_figures_for_one_thing_are_both_kept_and_the_check_names_them():
    draft = draft_of("The annual trend is 6.5%.", "Annual trend|7.0%", standard="fl-hmo")
    assert seen(draft, "inputs.annual_trend") == [("6.5%", True), ("7.0%", True)]
    assert "The documents give the annual trend as 6.5% and 7.0%. The draft has 6.5%." in draft.cautions
    assert any(finding.kind == "stated" for finding in compliance.check(draft.tree).findings)


def test_the_same_figure_with_fewer_digits_is_no_second_figure_and_the_draft_keeps_the_digits():
    draft = draft_of("Credibility is 79%.", "Credibility|0.7910", standard="co-health")
    assert (draft.tree["submitted"], draft.cautions) == ({"credibility": "0.7910"}, ())


def test_the_first_of_two_figures_is_used_even_if_the_second_would_pass():
    # 1,250 subscribers earn (1,250 - 500) / 1,500 = 50%.
    lines = ["Subscribers in force|1,250", "Credibility is 62.5%.", "Credibility is 50.0%."]
    assert draft_of(*lines, standard="fl-hmo").tree["submitted"]["credibility"] == "62.5%"


def test_three_figures_for_one_thing_are_all_in_doubt():
    draft = draft_of(*(f"The proposed increase is {size}%." for size in (4, 6, 9)), standard="fl-hmo")
    assert seen(draft, "inputs.proposed_rate_change") == [("4%", False), ("6%", False), ("9%", False)]


def test_a_stated_result_is_submitted_though_the_rule_would_take_it_as_an_input():
    draft = draft_of("Projected loss ratio|92.0%", standard="fl-hmo")
    assert (draft.tree["submitted"], draft.tree.get("inputs")) == ({"projected_loss_ratio": "92.0%"}, None)


@pytest.mark.parametrize(("coverage", "section"), [("credit life", "submitted"), ("14-day disability", "inputs")])
def test_a_prima_facie_rate_is_an_input_only_where_the_rule_has_none(coverage, section):
    draft = draft_of(f"This filing is for {coverage} insurance.", "Prima facie rate|$0.50", standard="me-credit")
    assert draft.tree[section]["prima_facie_rate"] == "0.50"


def test_a_users_own_rule_is_found_by_its_citation_and_read_by_its_labels(tmp_path):
    inputs = {"pool_charge": {"label": "Large claim pooling charge", "type": "ratio"}}
    rule = made_up_rule(tmp_path, inputs=inputs, authority={"citation": "ZZ Code 12-345", "kind": "regulation"})
    lines = ["A made-up standard for health rates: ZZ Code 12-345", "The large claim pooling charge is 3.25%.", "Z|0.6"]
    tree = draft_of(*lines, rules=[rule]).tree
    assert (tree["standard"], tree["inputs"]) == ("zz-test", {"pool_charge": "3.25%"})
    assert tree["submitted"] == {"credibility": "0.6"}


def test_the_tracking_number_of_a_prior_filing_is_not_this_filings():
    lines = ["SERFF Tracking Number: EXMP-134000002", "Prior SERFF tracking number: EXMP-133000001"]
    filing = draft_of(*lines, standard="general").tree["filing"]
    assert filing == {"tracking_number": "EXMP-134000002", "prior_tracking_number": "EXMP-133000001"}


@settings(max_examples=25, deadline=None, derandomize=True)
@given(whole=st.integers(0, 29), decimals=st.text("0123456789", min_size=1, max_size=3), is_decrease=st.booleans())
def test_a_change_keeps_its_printed_digits_and_its_sign(whole, decimals, is_decrease):
    word, sign = ("decrease", "-") if is_decrease else ("increase", "")
    draft = draft_of(f"We request a rate {word} of {whole}.{decimals}%.", standard="fl-hmo")
    assert seen(draft, "inputs.proposed_rate_change") == [(f"{sign}{whole}.{decimals}%", True)]


WORDS = (
    "trend credibility Z = ( ) [ ] | : , . - / x % $ 1 0 .5 6.5% 1,250 (3.2%) 1/1/2027 2/30/2027 2024 proposed "
    "increase of is a effective complement claims Texas # Company: SERFF ² ٣ é √ rating period months 9999999999999999"
)
PIECES = st.sampled_from(WORDS.split())


@pytest.mark.slow
@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    cases=st.lists(st.sampled_from([case for _, case in CASES]), max_size=8),
    noise=st.lists(st.lists(PIECES, max_size=12).map(" ".join), max_size=6),
    standard=st.sampled_from(rulebook_for(()).ids),
)
def test_whatever_the_documents_say_the_draft_loads_and_is_for_review(cases, noise, standard):
    passages = [passage for case in cases for passage in passages_of(case)]
    draft = draft_of(*passages, *noise, standard=standard)
    assert compliance.check(yaml.load(draft.as_yaml(), yaml.BaseLoader)).verdict == "review"


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("We will raise premiums by 4% on May 1, 2027.", [("2027-05-01", False)]),
        ("The new schedule applies to policies sold from 5/1/2027.", [("2027-05-01", False)]),
        ("The rates change on May 1, 2027, and the next change is on May 1, 2028.", [("2027-05-01", False)]),
        ("Rates went up on May 1, 2025.", []),
        ("The average accident date under these rates is May 1, 2028.", []),
        ("The board meets on May 1, 2027.", []),
    ],
)
def test_a_day_on_which_rates_change_is_the_effective_date_with_a_doubt(sentence, expected):
    draft = draft_of("Date filed|October 1, 2026", sentence, standard="general")
    assert seen(draft, "filing.effective_on") == expected


def test_a_subject_line_gives_the_product_and_a_bare_tracking_number():
    lines = ["Re:|Harbor Dental PPO, form HD-1", "Reference:|EXMP-134000002 (NAIC 99001)"]
    filing = draft_of(*lines, standard="general").tree["filing"]
    assert (filing["product"], filing["tracking_number"]) == ("Harbor Dental PPO", "EXMP-134000002")
