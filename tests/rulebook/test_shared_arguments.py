"""A shared file that takes arguments gives a rule a step, under the rule's own citation."""

import pytest

import compliance
from tests.rulebook.support import changed, latest_version, refusal
from tests.support import finding

LINEAR = "linear-credibility: {measure: size, from: none_at, to: full_at}"
RULE = f"""\
format: 1
id: zz-test
title: A made-up standard
jurisdiction: Nowhere
line: Health
authority: {{citation: ZZ 1, kind: regulation}}
summary: From {{none_at}} to {{full_at}}.
sources: [{{title: Made up, kind: text, dated: never}}]
versions: [{{name: Only}}]
headline: [credibility]
parameters:
  none_at: {{label: None, value: 100, cite: ZZ 1(a), basis: text}}
  full_at: {{label: Full, value: 1100, cite: ZZ 1(b), basis: text}}
use:
  - {LINEAR}
tables:
  brackets: {{label: Brackets, cite: ZZ 1(t), basis: excerpt, columns: [size, Z], rows: [[0, 0], [200, 0.3], [400, 1]]}}
steps:
  size: {{label: Size, type: count, formula: "total(claim_count, state_rows)", basis: ours}}
"""
USERS_SHARED_FILE = """\
format: 1
shared: floor
arguments:
  figure: {about: It is the step.}
  least: {default: 300}
checks:
  floor:
    label: At least {least}
    require: figure >= least
    otherwise: It is {figure}, under {least}.
    basis: ours
"""


@pytest.mark.parametrize(
    ("use", "credibility", "citation", "basis"),
    [
        (LINEAR, 0.175, "ZZ 1(a); ZZ 1(b)", "text"),
        ("linear-credibility: {measure: size + 25, from: 0, to: full_at}", 300 / 1100, "ZZ 1(b)", "text"),
        ("square-root-credibility: {measure: size, full: full_at}", 0.5, "ZZ 1(b)", "text"),
        ("bracket-credibility: {measure: size, table: brackets, column: size}", 0.3, "ZZ 1(t)", "excerpt"),
    ],
)
def test_the_step_rests_on_what_the_rule_passed(write, use, credibility, citation, basis):
    rules = write("zz.yaml", changed(RULE, LINEAR, use))
    assert compliance.calc("zz-test", claim_count=275, rules=rules).values["credibility"] == credibility
    step = latest_version(rules).steps["credibility"]
    assert (step.cite, step.basis) == (citation, basis)


def test_the_rule_gives_the_step_its_own_label_citation_and_mistakes(write):
    entry = "  credibility: {label: Weight, cite: ZZ 9, basis: excerpt, more_mistakes: [{formula: '1', cause: All.}]}\n"
    step = latest_version(write("zz.yaml", RULE + entry)).steps["credibility"]
    assert (step.label, step.cite, step.basis) == ("Weight", "ZZ 9", "excerpt")
    assert [mistake.cause for mistake in step.mistakes] == [
        "The policies were divided by 1,100, as if credibility began at 0 and not at 100.",
        "The excess over 100 was divided by 1,100, not by 1,000.",
        "All.",
    ]


def test_a_users_shared_file_may_take_arguments(write):
    write("rules/floor.yaml", USERS_SHARED_FILE)
    folder = write("rules/zz.yaml", changed(RULE, LINEAR, f"{LINEAR}\n  - floor: {{figure: size}}")).parent
    check = finding(compliance.calc("zz-test", claim_count=275, rules=folder), "floor")
    assert (check.status, check.label, check.message) == ("fail", "At least 300", "It is 275, under 300.")


def test_a_released_shared_file_keeps_its_braces_within_a_rule_that_has_parameters(write):
    narrative = "narrative:\n  scope: {label: Scope, ask: 'Say {full_credibility_at}.', basis: ours}\n"
    path = write("mine.yaml", "format: 1\nshared: disclosures\n" + narrative)
    assert latest_version(path, "tx-medicare-supplement").narrative["scope"].ask == "Say {full_credibility_at}."


@pytest.mark.parametrize(
    ("use", "says"),
    [
        ("linear-credibility", 'needs one value for measure. Add "measure:".'),
        (LINEAR.replace("from:", "form:"), 'takes no "form". Did you mean "from"?'),
        (LINEAR.replace("size", "sise"), 'Did you mean "size"?'),
        (LINEAR.replace("to: full_at", "to: size"), "to is not a number"),
        ("linear-credibility: {measure: size, from: 100, to: 1100}", "the step credibility has no citation"),
        ("disclosures: {measure: size}", "disclosures takes no arguments"),
        ("{linear-credibility: ~, measure: size}", "an item names one shared file"),
    ],
)
def test_a_broken_use_is_refused_at_its_line(write, use, says):
    path = write("zz.yaml", changed(RULE, LINEAR, use))
    problem = refusal(path)
    assert problem.startswith(f"{path}, line 15, use.1")
    assert says in problem


def test_two_uses_may_not_give_one_step(write):
    assert "already defines credibility" in refusal(write("zz.yaml", changed(RULE, LINEAR, f"{LINEAR}\n  - {LINEAR}")))


def test_a_formula_of_the_rules_own_must_say_that_it_replaces_the_shared_one(write):
    assert "gets its formula from a shared file" in refusal(write("a.yaml", RULE + "  credibility: {formula: '1'}\n"))
    rules = write("b.yaml", RULE + "  credibility: {formula: '1', replaces_shared: true}\n")
    assert compliance.calc("zz-test", claim_count=1, rules=rules).values["credibility"] == 1


def test_a_released_shared_file_whose_name_is_now_bundled_serves_only_its_own_rules(write):
    step = "steps:\n  credibility: {label: Z, type: credibility, formula: '0.9', basis: ours}\n"
    write("rules/line.yaml", "format: 1\nshared: linear-credibility\n" + step)
    rule = changed(RULE, LINEAR, "linear-credibility")
    folder = write("rules/zz.yaml", rule).parent
    assert compliance.calc("zz-test", claim_count=1, rules=folder).values["credibility"] == 0.9
    assert compliance.calc("fl-hmo", in_force=1250, rules=folder).values["credibility"] == 0.5
