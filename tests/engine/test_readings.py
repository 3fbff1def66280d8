"""Other readings of a law. In the made-up rule the nth adds 2 to the power of n, so each sum has one explanation."""

import pytest

import compliance
from compliance.engine.readings import advice_on_untried_readings
from tests.support import evaluation_of, finding, made_up_rule


def rule_with_readings(folder, count, *, unused=0):
    reading = {"label": "A", "about": "A.", "cite": "ZZ 2", "default": "out", "choices": {"out": "Out.", "in": "In."}}
    terms = [f'({2**number} if part_{number} == "in" else 0)' for number in range(count)]
    total = {"label": "Total", "type": "count", "formula": " + ".join(terms), "basis": "ours"}
    check = {"label": "As wanted", "require": "sum_of_parts == wanted", "otherwise": "It is not.", "basis": "ours"}
    return made_up_rule(
        folder,
        readings={
            f"part_{number}": dict(reading, choices=dict(reading["choices"])) for number in range(count + unused)
        },
        inputs={"wanted": {"label": "Wanted", "type": "count"}},
        steps={"sum_of_parts": total},
        checks={"as_wanted": check},
    )


def judged(rule, wanted, **options):
    """The findings of the check and of the submitted figure, which must fare alike."""
    result = compliance.calc("zz-test", wanted=wanted, submitted={"sum_of_parts": str(wanted)}, rules=rule, **options)
    return finding(result, "as_wanted"), finding(result, "submitted.sum_of_parts")


@pytest.mark.parametrize(("count", "number"), [(9, 0), (9, 8), (14, 0), (14, 7)])
def test_each_reading_is_tried_however_many_there_are(tmp_path, count, number):
    for found in judged(rule_with_readings(tmp_path, count), 2**number):
        assert found.status == "review"
        assert f"Under the reading part_{number}=in " in found.message


def test_all_of_nine_readings_are_tried_together(tmp_path):
    for found in judged(rule_with_readings(tmp_path, 9), 511):
        assert found.status == "review"
        assert "Under the readings part_0=in, part_1=in, " in found.message


def test_what_no_combination_explains_still_fails(tmp_path):
    assert [found.status for found in judged(rule_with_readings(tmp_path, 3), 8)] == ["fail", "fail"]


def test_readings_that_cannot_reach_a_figure_do_not_spare_it(tmp_path):
    assert [found.status for found in judged(rule_with_readings(tmp_path, 2, unused=12), 4)] == ["fail", "fail"]


@pytest.mark.slow
def test_nobody_is_accused_while_some_combinations_are_untried(tmp_path):
    """Eleven readings have 2,036 combinations of two or more, and ten have 1,013."""
    rule = rule_with_readings(tmp_path, 11)
    for found in judged(rule, 2048):
        assert found.status == "review"
        assert "choose some of part_0, " in found.message
    assert [found.status for found in judged(rule, 2048, readings={"part_0": "out"})] == ["fail", "fail"]


def test_a_reading_that_was_chosen_is_not_questioned(tmp_path):
    rule = rule_with_readings(tmp_path, 2)
    assert [found.status for found in judged(rule, 1, readings={"part_0": "out"})] == ["fail", "fail"]


def test_two_readings_are_tried_together(tmp_path):
    for found in judged(rule_with_readings(tmp_path, 3), 1 + 4):
        assert found.status == "review"
        assert "Under the readings part_0=in and part_2=in " in found.message


@pytest.mark.parametrize(("other_choices", "are_some_untried"), [((32, 32), False), ((25, 41), True)])
def test_1024_combinations_are_all_tried_and_1025_are_not(tmp_path, other_choices, are_some_untried):
    readings = {}
    for name, count in zip(("left", "right"), other_choices, strict=True):
        choices = {f"c{number}": "So." for number in range(count + 1)}
        readings[name] = {"label": "A", "about": "A.", "cite": "ZZ 2", "default": "c0", "choices": choices}
    step = {"label": "Both", "type": "flag", "formula": 'left == "c1" and right == "c1"', "basis": "ours"}
    evaluation = evaluation_of(made_up_rule(tmp_path, readings=readings, steps={"both": step}))
    assert bool(advice_on_untried_readings(evaluation, ["both"])) is are_some_untried


def test_another_reading_gives_review_with_both_figures_until_one_is_chosen():
    values = {"life_years": 1280, "claim_count": 500, "submitted.credibility": "0.80"}
    message = finding(compliance.calc("co-health", values), "submitted.credibility").message
    assert "50%" in message
    assert "partial_basis=life_years it is 80%" in message
    assert compliance.calc("co-health", values, readings={"partial_basis": "lesser"}).verdict == "fail"
    assert compliance.calc("co-health", values, readings={"partial_basis": "life_years"}).verdict == "pass"
