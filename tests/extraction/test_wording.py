import pytest

from tests.extraction.support import CASES, draft_of, passages_of


@pytest.mark.parametrize(("standard", "case"), CASES, ids=[case["text"] for _, case in CASES])
def test_a_wording_gives_its_figures_and_no_other_as_certain(standard, case):
    draft = draft_of(*passages_of(case), standard=standard)
    evidence = [entry for entry in draft.evidence if entry.value and entry.about != "filing.state"]
    found = {(entry.about.partition(".")[2], entry.value) for entry in evidence}
    certain = {(entry.about.partition(".")[2], entry.value) for entry in evidence if entry.doubt is None}
    must_be_certain = set(case.get("certain", {}).items())
    must_be_found = set(case.get("found", {}).items())
    assert (must_be_certain - certain, must_be_found - found) == (set(), set())
    assert certain - must_be_certain - must_be_found == set()
