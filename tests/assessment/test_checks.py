"""How a check, a submitted figure and a given step are judged. In the made-up rule, 625 claims give a Z of 50%."""

import pytest

import compliance
from tests.assessment.support import ids
from tests.support import finding, made_up_rule

FLAG = {"label": "Excused", "type": "flag"}
ENOUGH = {"label": "Enough", "require": "credibility >= minimum", "otherwise": "It is {credibility}.", "basis": "ours"}
READING = {"label": "R", "about": "R.", "cite": "ZZ 2", "default": "a", "choices": {"a": "Strict.", "b": "Lax."}}
DOUBLED = {"label": "Doubled", "type": "number", "formula": "2 * credibility", "basis": "ours"}


@pytest.fixture
def calc(tmp_path):
    def calculate(sections, **values):
        rule = made_up_rule(tmp_path, **sections)
        return compliance.calc("zz-test", {"claim_count": 625, **values}, rules=rule)

    return calculate


@pytest.fixture
def check(tmp_path):
    def check_filing(sections, **filing):
        rule = made_up_rule(tmp_path, **sections)
        return compliance.check({"standard": "zz-test", "experience": [{"claim_count": 625}], **filing}, rules=rule)

    return check_filing


def with_check(**keys):
    return {"inputs": {"excused": FLAG}, "checks": {"enough": ENOUGH | keys}}


def with_step(**keys):
    return {"inputs": {"excused": FLAG}, "steps": {"doubled": DOUBLED | keys}}


def excused(answer):
    return {"excused": answer} if answer else {}


@pytest.mark.parametrize(("answer", "status"), [("yes", "review"), ("no", "fail"), (None, "review")])
def test_a_failure_is_only_for_review_unless_its_excuse_is_known_to_be_false(calc, answer, status):
    result = calc(with_check(only_review=[{"when": "excused", "say": "It may be excused."}]), **excused(answer))
    assert finding(result, "enough").status == status
    assert finding(result, "enough").message == "It is 50%." + " It may be excused." * (status == "review")


@pytest.mark.parametrize(("answer", "status"), [("yes", "fail"), ("no", "not_applicable"), (None, "missing")])
def test_a_check_is_judged_only_where_it_is_known_to_apply(check, answer, status):
    assert finding(check(with_check(when="excused"), inputs=excused(answer)), "enough").status == status


@pytest.mark.parametrize(("severity", "verdict"), [("fail", "fail"), ("review", "review"), ("missing", "incomplete")])
def test_an_unmet_check_has_the_severity_that_the_rule_gives_it(check, severity, verdict):
    assert check(with_check(severity=severity)).verdict == verdict
    assert check(with_check(severity=severity), inputs={"minimum": "50%"}).verdict == "pass"


def test_a_check_on_a_step_that_does_not_apply_does_not_apply(calc):
    sections = with_step(when="excused") | {"checks": {"enough": ENOUGH | {"require": "doubled > 1"}}}
    assert finding(calc(sections, excused="no"), "enough").status == "not_applicable"
    assert finding(calc(sections, excused="yes"), "enough").status == "fail"


@pytest.mark.parametrize(("answer", "status"), [("yes", "review"), ("no", "fail"), (None, "fail")])
def test_another_reading_spares_a_failure_only_if_it_passes_and_not_if_it_lacks_an_input(calc, answer, status):
    sections = with_check(require='credibility >= minimum if text == "a" else excused')
    assert finding(calc(sections | {"readings": {"text": READING}}, **excused(answer)), "enough").status == status


def test_another_reading_spares_a_failure_if_the_check_would_not_apply(calc):
    found = finding(calc(with_check(when='text == "a"') | {"readings": {"text": READING}}), "enough")
    assert found.status == "review"
    assert "Under the reading text=b it passes." in found.message


def test_a_matter_for_review_stays_as_it_is_under_other_readings(calc):
    sections = with_check(when='text == "a"', severity="review") | {"readings": {"text": READING}}
    assert finding(calc(sections), "enough").message == "It is 50%."


@pytest.mark.parametrize(("answer", "count"), [("yes", 1), ("no", 0), (None, 0)])
def test_a_note_is_shown_only_when_its_condition_is_known_to_hold(calc, answer, count):
    note = {"label": "N", "when": "excused", "say": "Z is {credibility}.", "basis": "ours"}
    result = calc({"inputs": {"excused": FLAG}, "notes": {"n": note}}, **excused(answer))
    notes = [(found.status, found.message) for found in result.findings if found.kind == "note"]
    assert notes == [("note", "Z is 50%.")] * count


@pytest.mark.parametrize(
    ("claims", "submitted", "status"),
    [
        (625, "50%", "pass"),
        (625, "50.1%", "fail"),
        (2500, "100%", "pass"),
        (2499, "100%", "review"),
        (2499, "99.98%", "pass"),
        (2400, "100%", "fail"),
    ],
)
def test_a_submitted_credibility_agrees_to_its_digits_but_is_never_rounded_up_to_full(calc, claims, submitted, status):
    result = calc({}, claim_count=claims, submitted={"credibility": submitted})
    assert finding(result, "submitted.credibility").status == status


def test_only_a_credibility_is_questioned_for_rounding_to_one(calc):
    result = calc(with_step(), claim_count=624, submitted={"doubled": "1.00"})  # it is 0.9992
    assert finding(result, "submitted.doubled").status == "pass"


@pytest.mark.parametrize(("answer", "status"), [("yes", "pass"), ("no", "review"), (None, "missing")])
def test_a_figure_submitted_for_a_step_without_a_value_neither_passes_nor_fails(calc, answer, status):
    result = calc(with_step(when="excused"), submitted={"doubled": "1"}, **excused(answer))
    assert finding(result, "submitted.doubled").status == status


@pytest.mark.parametrize("name", ["doubled", "halved"])
@pytest.mark.parametrize(("answer", "status"), [("yes", "review"), ("no", "fail"), (None, "fail")])
def test_a_figure_may_differ_only_where_the_rule_is_known_to_allow_it(calc, name, answer, status):
    sections = with_step(may_differ={"when": "excused", "say": "It may differ."})
    sections["steps"]["halved"] = DOUBLED | {"formula": "doubled / 2"}
    result = calc(sections, submitted={name: "7"}, **excused(answer))
    assert finding(result, f"submitted.{name}").status == status


@pytest.mark.parametrize(("is_strict", "status"), [("true", "review"), ("false", "note")])
def test_a_given_step_that_differs_is_used_and_pointed_out(calc, is_strict, status):
    sections = with_step(may_be_given="true", review_if_given_differs=is_strict)
    result = calc(sections, doubled="1.2")
    assert result.values["doubled"] == 1.2
    assert finding(result, "given.doubled").status == status
    assert finding(result, "given.doubled").message.endswith("Left out, it would be 1.")
    assert "given.doubled" not in ids(calc(sections, doubled="1.0"))


def test_a_given_step_is_not_questioned_where_the_rule_cannot_compute_it(calc):
    sections = with_step(may_be_given="true", review_if_given_differs="true")
    assert "given.doubled" not in ids(calc(sections, claim_count=None, doubled="1.2"))


def test_a_given_step_that_does_not_apply_is_not_used(calc):
    result = calc(with_step(may_be_given="true", when="excused"), excused="no", doubled="1.2")
    assert (result.values["doubled"], finding(result, "given.doubled").status) == (None, "note")


@pytest.mark.parametrize(
    ("keys", "statuses"),
    [({}, []), ({"basis": "data", "cite": "A fit"}, ["note"]), ({"review_if_given_differs": "true"}, ["review"])],
)
def test_a_methods_parameter_is_the_users_to_choose_unless_it_was_fitted(calc, keys, statuses):
    sections = with_step(may_be_given="true", **keys) | {"authority": {"kind": "method"}}
    assert [found.status for found in calc(sections, doubled="1.2").findings if found.kind == "given"] == statuses


def test_only_a_reading_other_than_the_default_is_pointed_out(calc):
    sections = with_check(when='text == "a"') | {"readings": {"text": READING}}
    assert finding(calc(sections, text="b"), "reading.text").status == "note"
    assert "reading.text" not in ids(calc(sections, text="a"))


@pytest.mark.parametrize(
    ("answer", "text", "status"),
    [
        ("yes", "Because.", "pass"),
        ("yes", "...", "missing"),
        ("no", "", "not_applicable"),
        ("no", "Because.", "not_applicable"),
        (None, "", "missing"),
        (None, "Because.", "pass"),
    ],
)
def test_a_section_is_missing_unless_it_is_written_or_known_not_to_be_required(check, answer, text, status):
    section = {"label": "Why", "ask": "Say why.", "when": "excused", "basis": "ours"}
    sections = {"inputs": {"excused": FLAG}, "narrative": {"why": section}}
    result = check(sections, inputs=excused(answer), narrative={"why": text})
    assert finding(result, "narrative.why").status == status


@pytest.mark.parametrize(("answer", "text", "statuses"), [("yes", "", ["note"]), ("yes", "So.", []), (None, "", [])])
def test_an_advised_section_never_holds_a_filing_up(check, answer, text, statuses):
    section = {"label": "Why", "ask": "Say why.", "when": "excused", "required": "false", "basis": "ours"}
    sections = {"inputs": {"excused": FLAG}, "narrative": {"why": section}}
    result = check(sections, inputs=excused(answer), narrative={"why": text})
    assert [found.status for found in result.findings if found.kind == "narrative"] == statuses


@pytest.mark.parametrize(("phone", "status"), [("555 0100", "pass"), ("", "missing")])
def test_the_actuary_must_state_all_that_the_rule_asks(check, phone, status):
    sections = {"actuary": {"must_state": ["name", "phone"], "must_certify": ["All."], "basis": "ours"}}
    result = check(sections, actuary={"name": "Example Actuary", "phone": phone})
    assert finding(result, "actuary.identity").status == status


def test_arithmetic_without_an_answer_keeps_a_filing_from_passing(calc):
    result = calc(with_step(formula="1 / (2 * credibility - 1)"), minimum="10%")
    assert (result.verdict, finding(result, "undefined.doubled").status) == ("incomplete", "missing")


def test_a_lead_figure_that_lacks_an_input_is_reported_once(calc, check):
    assert ids(calc({}, claim_count=None))[0] == "unknown.credibility"
    assert "unknown.credibility" in ids(check({}, experience=[]))
    assert "unknown.credibility" not in ids(check({}, experience=[], submitted={"credibility": "50%"}))
    assert "unknown.credibility" not in ids(check({}))


def test_calc_leaves_a_check_out_unless_a_figure_was_given_for_it(calc):
    assert calc({}, claim_count=None).left_out == ["enough"]
    result = calc({}, claim_count=None, minimum="10%")
    assert (result.left_out, finding(result, "enough").status) == ([], "missing")
    assert "unknown.credibility" not in ids(result)


@pytest.mark.parametrize(
    ("versions", "of_a_filing", "of_calc"),
    [
        ([{"name": "Only"}], [], []),
        ([{"name": "Only", "starts": "2020-01-01"}], ["note"], []),
        ([{"name": "Only", "ends": "2020-01-01"}], ["missing"], ["note"]),
        ([{"name": "Old", "ends": "2019-12-31"}, {"name": "New", "starts": "2020-01-01"}], ["missing"], ["note"]),
    ],
)
def test_a_filing_needs_its_date_where_that_picks_the_version(calc, check, versions, of_a_filing, of_calc):
    def statuses(result):
        return [found.status for found in result.findings if found.id == "rule.version"]

    assert statuses(check({"versions": versions})) == of_a_filing
    assert statuses(calc({"versions": versions})) == of_calc
    assert statuses(check({"versions": versions}, filing={"filed_on": "2020-01-01"})) == []


def test_a_filing_outside_every_version_gets_no_conclusion(check):
    result = check({"versions": [{"name": "Only", "starts": "2020-01-01"}]}, filing={"filed_on": "2019-12-31"})
    assert (result.verdict, ids(result)) == ("incomplete", ["rule.in_force"])


def test_findings_come_worst_first(check):
    checks = {
        "passes": ENOUGH | {"require": "credibility > 0"},
        "lacks": ENOUGH | {"require": "excused"},
        "doubtful": ENOUGH | {"severity": "review"},
        "idle": ENOUGH | {"when": "credibility > 1"},
    }
    result = check({"inputs": {"excused": FLAG}, "checks": checks})
    assert ids(result) == ["enough", "doubtful", "lacks", "passes", "rule.origin", "idle"]
