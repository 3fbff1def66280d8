"""A state's rules are told apart, and a filing is not put under a rule that is for something else."""

import pytest

from tests.extraction.support import draft_of, seen


@pytest.mark.parametrize(
    ("title", "text", "standard"),
    [
        ("Texas credit life rates", "This is filed under 28 TAC 3.5601.", "tx-credit"),
        ("Texas Medicare supplement rates", "This is filed under 28 TAC 3.3307.", "tx-medicare-supplement"),
        ("Maine credit life rates", "Under 02-031 CMR chapter 220, premium is net of each refund.", "me-credit"),
        ("Maine Medicare supplement refund", "It follows 02-031 CMR chapter 275.", "me-medicare-supplement-refund"),
        ("Maine Medicare supplement rates", "This is filed under 02-031 CMR chapter 275.", "general"),
        ("Maryland credit life rates", "This is filed under COMAR 31.13.01.18.", "md-credit"),
        ("Maryland Medicare supplement refund", "It follows COMAR 31.10.06.11.", "md-medicare-supplement-refund"),
        ("Connecticut Medicare supplement refund", "It is for 2025.", "ct-medicare-supplement-refund"),
        ("Connecticut Medicare supplement rates", "This is filed under section 38a-495a.", "general"),
        ("Connecticut dental rates", "We ask for an increase.", "general"),
        ("New York group life monitoring report", "It is made under 11 NYCRR 59.7(a).", "ny-group-life"),
        ("New York term life rates", "We ask for an increase.", "general"),
    ],
)
def test_the_line_and_the_purpose_choose_among_a_states_rules(title, text, standard):
    assert [value for value, _ in seen(draft_of(title, text), "standard")] == [standard]
