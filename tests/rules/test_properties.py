"""What holds of the states' rules for any experience."""

from hypothesis import given
from hypothesis import strategies as st

import compliance
from tests.support import STATES, example


@given(st.sampled_from(STATES), st.integers(0, 50_000), st.integers(0, 5_000))
def test_credibility_is_between_0_and_1_and_grows_with_exposure(standard, size, more):
    def credibility(exposure):
        coverage = {"coverage": "life"} if standard in ("ca-credit", "me-credit") else {}
        counts = dict.fromkeys(("in_force", "life_years", "claim_count"), exposure)
        return compliance.calc(standard, counts, **coverage).values["credibility"]

    assert 0 <= credibility(size) <= credibility(size + more) <= 1


@given(st.permutations(range(6)))
def test_the_order_of_rows_changes_nothing(order):
    filing = example("nc-credit.yaml")
    shuffled = {**filing, "experience": [filing["experience"][index] for index in order]}
    assert compliance.check(shuffled).values == compliance.check(filing).values
