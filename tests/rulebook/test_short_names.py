"""A postal code or a state's name stands for a rule."""

import shutil

import pytest

import compliance
from compliance import resources
from compliance.analysis.comparison.selection import select_standards
from compliance.rulebook.catalog import Rulebook
from tests.rulebook.support import changed, refusal
from tests.support import MADE_UP_RULE, ROOT, example

RELEASED_NAMES = {
    "fl-hmo": ("FL", "Florida"),
    "tx-medicare-supplement": ("TX", "texas"),
    "co-health": ("CO", "Colorado"),
    "me-credit": ("ME", "Maine"),
    "md-medicare-supplement-refund": ("MD", "Maryland"),
    "ma-loss-ratio-guarantee": ("MA", "Massachusetts"),
    "nm-credit": ("N.M.", "New Mexico"),
    "us-commercial-mlr": ("US", "Federal"),
}


@pytest.mark.parametrize("rule_id", RELEASED_NAMES)
def test_a_released_name_keeps_its_meaning_when_its_state_gains_a_rule(tmp_path, monkeypatch, rule_id):
    code, state = RELEASED_NAMES[rule_id]
    shutil.copytree(ROOT / "rules", tmp_path / "rules")
    second_id = f"{rule_id[:2]}-second"
    second_rule = MADE_UP_RULE.replace("zz-test", second_id).replace("Nowhere", state)
    (tmp_path / "rules" / "states" / f"{second_id}.yaml").write_text(second_rule)
    monkeypatch.setattr(resources, "RULES", tmp_path / "rules")
    rulebook = Rulebook()
    assert second_id in rulebook.ids
    assert {rulebook.standard(name).file.id for name in (code, state)} == {rule_id}


def test_beside_a_rule_of_the_users_own_the_name_is_not_guessed(write):
    path = write("mine.yaml", MADE_UP_RULE.replace("zz-test", "tx-mine"))
    assert refusal(path, "TX") == '"TX" could be tx-medicare-supplement or tx-mine. Write the one you mean.'


def test_a_declared_code_comes_before_the_start_of_the_id(write):
    path = write("zz.yaml", changed(MADE_UP_RULE, "summary:", "postal_code: QQ  # made up\nsummary:"))
    assert Rulebook([path]).standard("qq").file.id == "zz-test"
    assert "is not a known standard" in refusal(path, "ZZ")


def test_without_a_code_the_start_of_the_id_serves(write):
    assert Rulebook([write("zz.yaml", MADE_UP_RULE)]).standard("ZZ").file.id == "zz-test"


def test_no_other_rule_is_loaded_to_resolve_a_name(write):
    assert Rulebook([write("broken.yaml", "id: zz-broken\nsteps: [")]).standard("TX").file.postal_code == "TX"


def test_every_bundled_state_declares_its_code():
    rulebook = Rulebook()
    for path in (ROOT / "rules" / "states").glob("*.yaml"):
        assert rulebook.standard(path.stem).file.postal_code == path.stem[:2].upper()


def test_no_other_states_name_stands_for_a_rule():
    rulebook = Rulebook()
    for standard in rulebook.standards():
        state = standard.file.state
        if state is None or any(law.file.id in RELEASED_NAMES for law in rulebook.laws_of(state)):
            continue
        for name in (state.name, state.code):
            with pytest.raises(compliance.ComplianceError, match=standard.file.id):
                rulebook.standard(name)


def test_a_name_that_meant_the_users_own_rule_still_does(write):
    path = write("mine.yaml", MADE_UP_RULE.replace("zz-test", "ny-mine").replace("Nowhere", "New York"))
    assert Rulebook([path]).standard("New York").file.id == "ny-mine"


@pytest.mark.parametrize("rule_id", RELEASED_NAMES)
def test_a_released_name_keeps_its_meaning_in_a_comparison(rule_id):
    rulebook = Rulebook()
    for name in (rule_id[:2], RELEASED_NAMES[rule_id][1]):
        assert [standard.file.id for standard in select_standards(rulebook, [name])] == [rule_id]


@pytest.mark.parametrize("state", ["NY", "CT", "TX", "MD"])
def test_a_rule_of_another_line_leaves_the_verdict_under_general_alone(state):
    filing = example("general-indication.yaml")
    filing["filing"]["state"] = state
    assert compliance.check(filing).verdict == "pass"
