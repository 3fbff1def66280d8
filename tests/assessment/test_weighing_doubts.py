"""What a doubt is found to put at stake, and how its finding is worded."""

from dataclasses import replace

import pytest

import compliance
from compliance.assessment.assess import assess_source
from compliance.assessment.doubt_findings import findings_on_doubts
from compliance.assessment.doubts import Change, Option, WeighedDoubt, weigh_doubts
from compliance.engine.evaluation import Evaluation
from compliance.rulebook.kept_rulebooks import rulebook_for
from tests.assessment.support import step
from tests.support import evaluation_of, finding, made_up_rule

# With both copies there are 1,250 claims, and a Z of 70.7%. With one, Z is 50%, under the minimum of 56%.
A_ROW_TWICE = "Year,Claim Count,Earned Premium\n2025,625,1000\n2025,625,1000\n"
CHANGE = Change(name="credibility", label="Credibility", value=None, shown="50%", in_place_of="70.7%")


def rule_check(condition):
    return {"label": "Check", "require": condition, "otherwise": "It is not.", "basis": "ours"}


@pytest.fixture
def evaluation(tmp_path):
    return evaluation_of(made_up_rule(tmp_path), experience={"text": A_ROW_TWICE})


@pytest.fixture
def doubt(evaluation):
    (real_doubt,) = evaluation.facts.doubts
    return replace(real_doubt, question="Which?", choices={"add": "both count", "once": "one counts"}, advice="")


def weighed(doubt, changes=(CHANGE,)):
    options = [Option(answer, meaning, changes * (answer != doubt.taken)) for answer, meaning in doubt.choices.items()]
    return WeighedDoubt(doubt, tuple(options), frozenset({"credibility"}))


def message_on(*doubts):
    (found,) = findings_on_doubts(doubts)
    return found.message


def with_doubts(evaluation, *doubts):
    return Evaluation(evaluation.rule, replace(evaluation.facts, doubts=doubts))


def test_an_open_doubt_says_what_was_taken_what_else_could_be_and_how_to_settle_it(doubt):
    assert message_on(weighed(doubt)) == (
        "Which? For now, both count. If one counts, the result changes (credibility: 50% in place of 70.7%). "
        "To settle it, set experience.answers.copies to add or once."
    )


def test_an_answered_doubt_says_what_the_filing_answers_and_asks_nothing(doubt):
    message = message_on(weighed(replace(doubt, is_answered=True), changes=()))
    assert message == "Which? The filing answers that both count. If one counts, nothing changes."


def test_a_doubt_with_one_choice_is_to_be_confirmed(doubt):
    message = message_on(weighed(replace(doubt, choices={"add": "both count"})))
    assert message == "Which? For now, both count. To confirm it, set experience.answers.copies to add."


@pytest.mark.parametrize(
    ("count", "ending"),
    [(2, "add or once."), (6, "add or once."), (8, "add or once. 2 more of this kind are in the JSON output.")],
)
def test_doubts_of_one_kind_are_numbered_up_to_six(doubt, count, ending):
    message = message_on(*[weighed(doubt)] * count)
    assert message.startswith("(1) Which?")
    assert message.count("Which?") == min(count, 6)
    assert message.endswith(ending)


def test_forty_answers_are_tried_and_a_later_doubt_is_taken_to_matter(evaluation, doubt):
    *tried, untried = weigh_doubts(with_doubts(evaluation, *[doubt] * 41))
    assert [found.options[1].problem for found in tried] == [""] * 40
    assert untried.options[1].problem == "There are too many doubts to try each answer."
    assert {"credibility", "enough"} <= untried.unsure_names


def test_an_answer_under_which_the_table_cannot_be_read_says_why(evaluation, doubt):
    (found,) = weigh_doubts(with_doubts(evaluation, replace(doubt, choices={"add": "A", "both": "B"})))
    assert '"both" is not a choice' in found.options[1].problem


def test_an_open_ended_doubt_reaches_only_what_rests_on_its_own_table(tmp_path):
    rule = made_up_rule(
        tmp_path,
        schedules={"census": {"label": "Census"}},
        columns={"salary": {"label": "Salary", "type": "money", "schedule": "census"}},
        steps={"payroll": step("total(salary, census)")},
        checks={"large_payroll": rule_check("payroll > 1000")},
    )
    census = "Class,Salary\nClerks,100\nDrivers,250\nTotal,400\n"
    filing = {"standard": "zz-test", "experience": [{"claim_count": 625}], "schedules": {"census": {"text": census}}}
    result = compliance.check(filing, rules=rule)
    assert [finding(result, name).status for name in ("large_payroll", "enough")] == ["review", "fail"]


@pytest.mark.parametrize(("headline", "is_material"), [("credibility", False), ("spread", True)])
def test_an_answer_that_only_makes_a_step_known_matters_if_that_step_is_wanted(tmp_path, headline, is_material):
    """The spread divides by zero while both copies count."""
    steps = {
        "credibility": step("0.6") | {"type": "credibility"},
        "spread": step("1 / (total(claim_count, state_rows) - 1250)"),
    }
    evaluation = evaluation_of(
        made_up_rule(tmp_path, steps=steps, headline=[headline]), experience={"text": A_ROW_TWICE}
    )
    assert [found.is_material for found in weigh_doubts(evaluation)] == [is_material]


@pytest.mark.parametrize(("answers", "is_open"), [({}, True), ({"copies": "add"}, False)])
def test_a_doubt_marks_its_rows_and_keeps_a_memorandum_a_draft_until_it_is_answered(tmp_path, answers, is_open):
    filing = {"standard": "zz-test", "experience": {"text": A_ROW_TWICE, "answers": answers}}
    assessment = assess_source(filing, rulebook_for([made_up_rule(tmp_path)]), {})
    (account,) = assessment.account
    assert any(row.standing == "in_doubt" for row in account.rows) is is_open
    assert assessment.is_draft is is_open


def test_a_check_that_another_answer_would_take_away_accuses_nobody(tmp_path):
    """The check exists only if the two columns are taken for the trend, which is in doubt."""
    rule = made_up_rule(
        tmp_path,
        use=["restated-experience", "rate-indication"],
        steps={"rated_experience": step("state_rows", type="rows"), "rate_complement": step("0", type="change")},
        checks={"untrended": rule_check("latest(trend_factor, state_rows) == 1") | {"only_if": "given(trend_factor)"}},
    )
    sheet = "Year,Claim Count,Incurred Claims,Frequency Trend Factor,Severity Trend Factor\n2025,900,9000,1.020,1.080"
    result = compliance.check({"standard": "zz-test", "experience": {"text": sheet}}, rules=rule)
    assert finding(result, "untrended").status == "review"
    assert "in doubt" in finding(result, "untrended").message
