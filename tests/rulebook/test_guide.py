"""The rules that the manual prints."""

import re

import pytest
import yaml

import compliance
from compliance.rulebook.vocabulary import HIDDEN_MEANINGS
from tests.support import ROOT

MANUAL = {page.stem: page.read_text(encoding="utf-8") for page in sorted((ROOT / "docs").glob("*.md"))}
WHOLE_FILES = re.findall(r"```yaml\n(format: 1\n.*?)```", "".join(MANUAL.values()), re.DOTALL)
RULES = {yaml.safe_load(text)["id"]: text for text in WHOLE_FILES if "\nid: " in text}


@pytest.mark.parametrize("rule_id", RULES)
def test_each_rule_in_the_guide_passes_its_examples(write, rule_id):
    outcomes = compliance.verify_rules(rule_id, rules=write("a.yaml", RULES[rule_id]))
    assert {outcome.passed for outcome in outcomes} == {True}


def test_the_guide_lists_every_name_with_a_meaning():
    assert [name for name in HIDDEN_MEANINGS if f"`{name}`" not in MANUAL["rule-keys"]] == []
