"""The operators, and what becomes of a value that is unknown, faulty or does not apply."""

from datetime import date
from fractions import Fraction as F

import pytest

from compliance.formula.evaluator import evaluate
from compliance.formula.parser import parse
from compliance.formula.printer import print_formula
from compliance.formula.values import NOT_APPLICABLE, Need, Unknown
from tests.formula.support import FAULT, GAP, Names, error_of, row_of, value_of


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("7 - 2 * 3", F(1)),
        ("3 / 1", F(3)),
        ("0 / 4", F(0)),
        ("4 + 0", F(4)),
        ("0.1 + 0.2 == 0.3", True),
        ("sqrt(784 / 2500) >= 0.56", True),
        ("1 < 2 < 2", False),
        ("gap > 1 and false", False),
        ("gap > 1 or true", True),
        ("not 1 > 2", True),
        ("not 2 > 1", False),
        ("true and true", True),
        ("true and false", False),
        ("false or false", False),
        ("false or true", True),
        ("1 if 2 > 1 else 5", F(1)),
        ("1 if 1 > 2 else 5", F(5)),
        ('"a" == "a"', True),
        ('"a" != "a"', False),
        ("new_year > date(2026, 12, 31)", True),
        ("given(gap)", True),
        ("given(absent)", False),
        ("rounding(share)", F("0.005")),
    ],
)
def test_a_formula_has_the_value_and_the_type_worked_out_by_hand(formula, value):
    assert repr(value_of(formula)) == repr(value)


@pytest.mark.parametrize(
    ("operator", "below_at_above"),
    [
        ("<", [True, False, False]),
        ("<=", [True, True, False]),
        (">", [False, False, True]),
        (">=", [False, True, True]),
        ("==", [False, True, False]),
        ("!=", [True, False, True]),
    ],
)
def test_each_comparison_below_at_and_above_a_limit(operator, below_at_above):
    assert [value_of(f"{figure} {operator} 0.65") for figure in ("0.649", "0.650", "0.651")] == below_at_above


# As docs/formulas.md says, a formula that lacks an input is unknown, except that zero times an unknown is zero.
# A division by zero is a finding.


@pytest.mark.parametrize("formula", ["0 * gap", "gap * 0", "(1 - 1) * (gap + 1)"])
def test_zero_times_a_missing_input_is_zero(formula):
    assert repr(value_of(formula)) == repr(F(0))


@pytest.mark.parametrize("formula", ["0 * fault", "fault * 0", "0 * (fault + 1)"])
def test_zero_times_a_step_that_divides_by_zero_keeps_the_fault(formula):
    assert value_of(formula) == FAULT


def test_a_missing_input_does_not_hide_a_fault_from_a_zero():
    assert value_of("0 * (gap + fault)") == Unknown(GAP.needs, FAULT.faults)


@pytest.mark.parametrize("formula", ["0 * (1 / 0)", "(1 / 0) * 0", "0 / 0", "gap / 0"])
def test_a_division_by_zero_has_no_answer_whatever_surrounds_it(formula):
    assert str(error_of(formula)) == "it divides by zero"


@pytest.mark.parametrize(
    "formula",
    [
        "1 * gap",
        "0 + gap",
        "0 / gap",
        "gap ** 0",
        "-gap",
        "not gap",
        "1 < gap",
        "gap and true",
        "gap - gap",
        "min(0, gap)",
        "gap > 1 or false",
        "1 if gap > 1 else 2",
    ],
)
def test_nothing_else_makes_a_missing_input_needless(formula):
    assert value_of(formula) == GAP


@pytest.mark.parametrize("formula", ["0 * inapplicable", "gap + inapplicable", "min(inapplicable, gap)"])
def test_what_rests_on_a_step_that_does_not_apply_does_not_apply(formula):
    assert value_of(formula) is NOT_APPLICABLE


def test_an_unknown_names_all_that_it_lacks_once_and_in_order():
    second_gap = Unknown((Need("inputs", "second"),), ("mean",))
    value = value_of("max(gap, fault, second_gap, gap, fault)", second_gap=second_gap)
    assert value == Unknown((Need("inputs", "gap"), Need("inputs", "second")), ("ratio", "mean"))


@pytest.mark.parametrize("formula", ["true or 1 / 0 > 1", "not (false and 1 / 0 > 1)", "true if true else 1 / 0 > 1"])
def test_a_part_that_cannot_matter_is_not_evaluated(formula):
    assert value_of(formula) is True


@pytest.mark.parametrize(("formula", "culprit"), [("1 / (2 - 2)", "2 - 2"), ("1 + sqrt(0 - 1)", "sqrt(0 - 1)")])
def test_an_error_points_to_the_part_at_fault(formula, culprit):
    assert print_formula(error_of(formula).culprit) == culprit


def test_a_mean_of_no_rows_is_itself_at_fault():
    assert error_of("1 + yearly_mean(paid, rows)", rows=()).culprit.function == "yearly_mean"


@pytest.mark.parametrize(("formula", "pairs"), [("1 < 2", [(1, 2)]), ("gap < 2", []), ("2 < gap", []), ("1 + 2", [])])
def test_the_scope_hears_of_each_pair_of_numbers_compared(formula, pairs):
    names = Names()
    evaluate(parse(formula).root, names)
    assert names.pairs_compared == pairs


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-x", -10),
        ("x * x", 100),
        ("not x != x", True),
        ("x == 10 and given(x)", True),
        ("x if x > 1 else 0", 10),
        ("0 if x < 1 else x", 10),
        ("max(x, 1)", 10),
        ('bracket(x, table, "n", "z")', F("0.5")),
        # From 1 July 2025 to 1 October 2026.
        ("months_from_midpoint(day)", 15),
        ("months_from_midpoint(gap)", GAP),
    ],
)
def test_every_part_of_a_columns_formula_reads_the_same_row(formula, value):
    assert value_of(formula, row_of(2025, x=10, day=date(2026, 10, 31))) == value


def test_a_row_without_a_period_has_no_midpoint():
    period = Need("experience", "year", ("state",))
    assert value_of("months_from_midpoint(new_year)", row_of(None)) == Unknown((period,))
    assert value_of("months_from_midpoint(gap)", row_of(None)) == Unknown((*GAP.needs, period))
