"""A user's few lines that change a figure of the law."""

import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES, ROOT

SOURCE = "Example Register 1 (fictional)"
CHANGE = "2,500 in place of 2,000"


def amendment(parameters="full_credibility_at: 2500", more="", rule="tx-medicare-supplement"):
    return f"format: 1\namends: {rule}\nsource: {SOURCE}\ndated: 2026-11-01\nparameters: {{{parameters}}}\n{more}"


def texas_credibility(rules, **values):
    return compliance.calc("TX", in_force=1250, rules=rules, **values).values["credibility"]


def test_the_new_figure_is_used_and_the_result_says_so(write):
    result = compliance.calc("TX", in_force=1250, rules=write("law.yaml", amendment()))
    assert result.values["credibility"] == 0.375  # (1,250 - 500) / (2,500 - 500)
    [message] = [finding.message for finding in result.findings if finding.id == "rule.origin"]
    assert all(words in message for words in ("law.yaml", SOURCE, "November 1, 2026", CHANGE))
    assert not result.rule.bundled
    assert texas_credibility(()) == 0.5


def test_the_amendment_in_the_guide_keeps_the_old_figure_before_it_starts(write):
    guide = (ROOT / "docs" / "amending-a-rule.md").read_text(encoding="utf-8")
    rules = write("law.yaml", re.search(r"```yaml\n(.*?)```", guide, re.DOTALL)[1])
    assert texas_credibility(rules, filed_on="2026-12-31") == 0.5
    assert texas_credibility(rules, filed_on="2027-01-01") == 0.375


@pytest.mark.slow
@given(st.integers(1251, 100_000))
def test_any_full_standard_moves_the_scale(full):
    rulebook = Rulebook(attached={"law.yaml": amendment(f"full_credibility_at: {full}").encode()})
    formula = rulebook.standard("TX").versions[-1].steps["credibility"].formula.source
    assert f"({full} - 500)" in formula


@pytest.mark.slow
def test_every_parameter_of_every_rule_can_be_given_again():
    for standard in Rulebook().standards():
        rule = standard.versions[-1]
        if not rule.parameters:
            continue
        parameters = ", ".join(f'{name}: "{parameter.value}"' for name, parameter in rule.parameters.items())
        file = amendment(parameters, "starts: 2040-01-01", standard.file.id).encode()
        amended = Rulebook(attached={"law.yaml": file}).standard(standard.file.id).versions[-1]
        assert {parameter.cite for parameter in amended.parameters.values()} == {SOURCE}


def test_a_state_that_adopts_a_model_changes_a_figure_of_the_model(write):
    rules = write("law.yaml", amendment("highest_tolerance: 20%", rule="md-medicare-supplement-refund"))
    assert compliance.calc("MD", life_years=600, rules=rules).values["tolerance"] == 0.2


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (amendment("full_credibility: 2500"), 'Did you mean "full_credibility_at"'),
        (amendment("individual_minimum: 70"), "in the form of the old one, which is 65%"),
        (amendment("full_credibility_at: many"), "which is 2,000"),
        (amendment("no_credibility_at: -5"), "which is 500"),
        (amendment("full_credibility_at: 400"), "must stay under full_credibility_at"),
        (amendment("full_credibility_at: 500"), "must stay under full_credibility_at"),
        (amendment(rule="tx-medicare-suplement"), 'Did you mean "tx-medicare-supplement"'),
        (amendment().replace("dated: 2026-11-01\n", ""), "dated"),
        (amendment().replace(f"source: {SOURCE}\n", ""), "source"),
        (amendment(more="starts: 1999-01-01", rule="fl-hmo"), "no version of the rule is in force"),
        (amendment("no_tolerance_at: 100", rule="md-medicare-supplement-refund"), "Check its figures"),
    ],
)
def test_an_amendment_that_cannot_be_right_is_refused_at_its_own_file(content, words, write):
    with pytest.raises(compliance.ComplianceError, match=re.escape(words)) as caught:
        compliance.list_rules(rules=write("law.yaml", content))
    assert "law.yaml" in caught.value.details[0].place


def test_its_own_examples_take_the_place_of_the_rules(write):
    examples = "examples: [{name: Half way, given: {in_force: 1500}, expect: {credibility: [0.5, 0.6]}}]"
    outcomes = compliance.verify_rules("TX", rules=write("law.yaml", amendment(more=examples)))
    assert [outcome.passed for outcome in outcomes] == [True, False]


@pytest.mark.parametrize(
    "command",
    [
        "calc TX in_force=1250",
        "calc TX in_force=1250 --format csv",
        "table TX in_force=1000,2000",
        "compare in_force=1250 --only tx-medicare-supplement",
        "compare in_force=1250 --only tx-medicare-supplement --format json",
        "rules show TX",
    ],
)
def test_every_command_says_so(command, run, write):
    outcome = run(*command.split(), "--rules", write("law.yaml", amendment()))
    assert CHANGE in " ".join(outcome.stdout.split())


@pytest.mark.parametrize(
    ("command", "name"),
    [("memo", "memo.html"), ("check", "report.html"), ("check", "letter.txt"), ("memo", "memo.xlsx")],
)
def test_every_document_says_so(command, name, run, write, tmp_path):
    output = tmp_path / name
    run(command, EXAMPLES / "tx-medicare-supplement.yaml", "-o", output, "--rules", write("law.yaml", amendment()))
    if output.suffix == ".xlsx":
        text = str([list(sheet.values) for sheet in openpyxl.load_workbook(output)])
    else:
        text = " ".join(output.read_text(encoding="utf-8-sig").split())
    assert CHANGE in text


@pytest.mark.slow
def test_a_filers_amendment_does_not_bind_the_reviewer(write, tmp_path):
    pdf = tmp_path / "memorandum.pdf"
    compliance.memo(EXAMPLES / "tx-medicare-supplement.yaml", pdf, rules=write("law.yaml", amendment()))
    # The example has 1,700 policies nationwide.
    assert compliance.check(pdf).values["credibility"] == 0.8
    assert compliance.check(pdf).verdict == "review"
    assert compliance.check(pdf, attached_rules=True).values["credibility"] == 0.6
