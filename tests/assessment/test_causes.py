"""Which mistake is named for a wrong figure. In the made-up rule, 625 claims give a Z of 50%."""

import pytest

import compliance
from tests.assessment.support import step
from tests.support import finding, made_up_rule


def cause_of(name, rule, submitted, **values):
    result = compliance.calc("zz-test", {"claim_count": 625, **values}, submitted=submitted, rules=rule)
    found = finding(result, f"submitted.{name}")
    assert found.status == "fail"
    return found.message.partition("Likely cause: ")[2]


@pytest.mark.parametrize(
    ("submitted", "labels"),
    [
        ({"width": "3.00", "height": "5.00", "area": "15.00"}, "width"),
        ({"width": "2.00", "height": "7.00", "area": "14.00"}, "height"),
        ({"width": "3.00", "height": "7.00", "area": "21.00"}, "width and height"),
    ],
)
def test_a_wrong_figure_is_traced_to_the_wrong_ones_that_it_follows_from(tmp_path, submitted, labels):
    steps = {
        "width": step("4 * credibility", "Width"),
        "height": step("10 * credibility", "Height"),
        "area": step("width * height", "Area"),
    }
    assert (
        cause_of("area", made_up_rule(tmp_path, steps=steps), submitted) == f"it follows from the submitted {labels}."
    )


@pytest.mark.parametrize(("submitted", "side"), [("40.0", "above"), ("20.0", "below"), ("10.0", None), ("50.0", None)])
def test_only_the_next_bracket_on_either_side_is_suspected(tmp_path, submitted, side):
    rows = [[str(size), str(10 + 10 * size)] for size in range(5)]
    rule = made_up_rule(
        tmp_path,
        tables={"factors": {"label": "Factors", "columns": ["size", "factor"], "rows": rows, "basis": "ours"}},
        steps={"factor": step('bracket(2.5, factors, "size", "factor")', "Factor")},
    )
    causes = [f"the neighbouring bracket of the table was read, the one {side}."] if side else [""]
    assert [cause_of("factor", rule, {"factor": submitted})] == causes


def test_a_mistake_that_leaves_a_figure_unknown_is_not_blamed(tmp_path):
    mistakes = [{"formula": "other", "cause": "Another width was used."}]
    steps = {
        "width": step("4 * credibility", "Width", mistakes=mistakes),
        "area": step("9 if width > 5 else 1", "Area"),
    }
    rule = made_up_rule(tmp_path, inputs={"other": {"label": "Other", "type": "number"}}, steps=steps)
    assert cause_of("area", rule, {"area": "9.00"}) == ""
    assert cause_of("area", rule, {"area": "9.00"}, other=6) == "another width was used."


@pytest.mark.parametrize(("kind", "is_named"), [("regulation", True), ("method", False)])
def test_another_states_standard_is_suspected_only_under_a_law(tmp_path, kind, is_named):
    """Florida gives (800 - 500) / 1,500 = 20% to 800 subscribers."""
    rule = made_up_rule(tmp_path, authority={"kind": kind})
    assert ("(fl-hmo)" in cause_of("credibility", rule, {"credibility": "20.00%"}, in_force=800)) is is_named


@pytest.mark.parametrize(("in_force", "submitted"), [(100, "0.00%"), (5000, "100.00%")])
def test_no_or_full_credibility_points_to_no_other_standard(tmp_path, in_force, submitted):
    assert cause_of("credibility", made_up_rule(tmp_path), {"credibility": submitted}, in_force=in_force) == ""


def test_another_standard_is_not_tried_on_rows_that_the_rule_does_not_count(tmp_path):
    """Texas would give the nation's 1,700 policies a Z of 80%, and the state's own 800 a Z of 20%."""
    rule = made_up_rule(tmp_path, line="Medicare supplement")
    assert "Texas" in cause_of("credibility", rule, {"credibility": "20.00%"}, in_force=800)
    assert cause_of("credibility", rule, {"credibility": "80.00%"}, in_force=800, **{"nationwide.in_force": 1700}) == ""


def rule_with_mistakes(folder, *factors, **more_steps):
    """The width is 0.5, and each mistake multiplies it by a factor."""
    mistakes = [{"formula": f"{factor} * width", "cause": f"Times {factor}."} for factor in factors]
    width = step("credibility", "Width", type="credibility", mistakes=mistakes)
    return made_up_rule(folder, line="Dental", steps={"width": width, **more_steps})


@pytest.mark.parametrize(("submitted", "cause"), [("0.52", ""), ("0.520", "times 1.04.")])
def test_a_near_miss_needs_more_digits(tmp_path, submitted, cause):
    assert cause_of("width", rule_with_mistakes(tmp_path, 1.04), {"width": submitted}) == cause


@pytest.mark.parametrize(
    ("submitted", "cause"), [("0.10", "times 0.2."), ("0.20", "times 0.4."), ("0.30", ""), ("0.300", "times 0.6.")]
)
def test_two_places_leave_room_for_the_first_two_suspects(tmp_path, submitted, cause):
    assert cause_of("width", rule_with_mistakes(tmp_path, 0.2, 0.4, 0.6), {"width": submitted}) == cause


@pytest.mark.parametrize(("area", "cause"), [("521.70", "times 1.0434."), ("520.00", ""), ("530.00", "")])
def test_another_wrong_figure_with_more_digits_bears_a_cause_out(tmp_path, area, cause):
    rule = rule_with_mistakes(tmp_path, 1.0434, area=step("1000 * width", "Area"))
    assert cause_of("width", rule, {"width": "0.52", "area": area}) == cause


def test_a_figure_that_only_carries_the_wrong_one_on_bears_nothing_out(tmp_path):
    rule = rule_with_mistakes(tmp_path, 1.04, area=step("1000 * width", "Area"))
    assert cause_of("width", rule, {"width": "0.52", "area": "520.00"}) == ""


def test_a_mistake_is_ruled_out_by_another_wrong_figure_for_its_step(tmp_path):
    rule = rule_with_mistakes(tmp_path, 0.2, area=step("1000 * width", "Area"))
    assert cause_of("area", rule, {"area": "100.00"}) == "times 0.2."
    assert cause_of("area", rule, {"area": "100.00", "width": "0.900"}) == ""


@pytest.mark.parametrize(("minimum", "cause"), [("0.9", "halved."), ("0.1", "")])
def test_a_mistake_is_tried_only_when_its_condition_holds(tmp_path, minimum, cause):
    mistakes = [{"formula": "width / 2", "when": "minimum > 0.5", "cause": "Halved."}]
    rule = made_up_rule(tmp_path, steps={"width": step("4 * credibility", "Width", mistakes=mistakes)})
    assert cause_of("width", rule, {"width": "1.000"}, minimum=minimum) == cause


def test_no_mistake_is_sought_in_a_figure_that_the_filing_gives(tmp_path):
    mistakes = [{"formula": "2 * credibility", "cause": "Halved."}]
    steps = {
        "width": step("4 * credibility", "Width", mistakes=mistakes, may_be_given=True),
        "area": step("10 * width", "Area"),
    }
    rule = made_up_rule(tmp_path, steps=steps)
    assert cause_of("area", rule, {"area": "10.000"}) == "halved."
    assert cause_of("area", rule, {"area": "10.000"}, width=3) == ""


def rule_with_a_third(folder):
    """The width is a third, and the area is 1,000 widths times the depth, which is 2."""
    mistakes = [{"formula": "1000 * width", "cause": "The depth was left out."}]
    steps = {
        "width": step("credibility * 2 / 3", "Width"),
        "depth": step("4 * credibility", "Depth"),
        "area": step("1000 * width * depth", "Area", mistakes=mistakes),
    }
    return made_up_rule(folder, line="Dental", steps=steps)


@pytest.mark.parametrize(
    ("submitted", "cause"),
    [
        ({"width": "0.33", "area": "333.33"}, "the depth was left out."),
        ({"width": "0.33", "area": "330.00"}, "the depth was left out."),
        ({"width": "0.333", "area": "330.00"}, ""),
        ({"area": "330.00"}, ""),
    ],
)
def test_a_mistake_is_found_when_it_was_made_with_the_filers_own_rounded_figures(tmp_path, submitted, cause):
    assert cause_of("area", rule_with_a_third(tmp_path), submitted) == cause


def test_a_wrong_figure_is_followed_together_with_a_rounded_one(tmp_path):
    submitted = {"width": "0.33", "depth": "3.00", "area": "990.00"}
    assert cause_of("area", rule_with_a_third(tmp_path), submitted) == "it follows from the submitted depth."
