"""A filing is the same after it has gone through the form."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance.filing.reader import parse_filing, read_filing
from compliance.rulebook.catalog import Rulebook
from compliance.web.form.values import form_filing, saved_text, values_of
from tests.support import MISTAKEN, PASSING

RULEBOOK = Rulebook()


def filing_text(rule, values):
    return saved_text(form_filing(rule, values))


@pytest.mark.parametrize("path", PASSING + MISTAKEN, ids=lambda path: path.name)
def test_a_filing_goes_through_the_form_unchanged(write, path):
    filing = read_filing(path)
    rule = RULEBOOK.standard(filing.standard.text).versions[-1]
    saved = write("filing.yaml", filing_text(rule, values_of(filing, rule)))
    before, after = compliance.check(path), compliance.check(saved)
    assert (after.values, after.findings) == (before.values, before.findings)
    again = read_filing(saved)
    assert (again.identity, again.actuary) == (filing.identity, filing.actuary)
    assert {name: entry.text for name, entry in again.narrative.items()} == {
        name: entry.text for name, entry in filing.narrative.items()
    }
    assert (again.sections, again.rule_confirmed_on) == (filing.sections, filing.rule_confirmed_on)


@given(st.text(st.characters(codec="utf-8", exclude_characters="\r"), min_size=1).filter(str.strip))
def test_any_text_is_saved_as_typed(text):
    rule = RULEBOOK.standard("fl-hmo").versions[-1]
    filing = parse_filing(filing_text(rule, {"filing.company": text, "narrative.scope": text}), "a.yaml", None)
    assert (filing.identity.company, filing.narrative["scope"].text) == (text.strip(), text.strip())
