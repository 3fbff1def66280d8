"""An empty cell among factors is in doubt wherever a forgotten figure would change the result."""

import pytest

from tests.intake.support import HEADER, asked, check
from tests.support import finding

ROWS = ("2023,1000,700,1000", "2024,2000,1500,1100", "2025,4000,3100,1250")


def table_with(titles, *cells):
    return "\n".join([f"{HEADER},{titles}", *(f"{row},{cell}" for row, cell in zip(ROWS, cells, strict=True))])


@pytest.mark.parametrize(
    ("title", "cells"),
    [
        ("On-Level Factor", ("1.2", "", "1.05")),
        ("On-Level Factor", ("1.2", "1.1", "")),
        ("Development Factor", ("1", "1.05", "")),
        ("Completion Factor", ("", "0.9", "0.7")),
        ("Premium Trend Factor", ("1.2", "", "1.05")),
        ("Premium at Current Rates", ("1200", "", "4200")),
    ],
)
def test_an_empty_cell_among_factors_is_for_review(title, cells):
    result = check(table_with(title, *cells))
    assert asked(result) == ["data.blank"]
    assert f'"{title}" is filled in for some rows, but is empty in' in finding(result, "data.blank").message


@pytest.mark.parametrize(
    ("title", "cells", "doubt"),
    [
        ("On-Level Factor", ("1.2", "", "1.05"), "blank_on_level_factor"),
        ("Premium at Current Rates", ("1200", "", "4200"), "blank_premium_at_current_rates"),
    ],
)
@pytest.mark.parametrize(("answer", "premium"), [("as_empty", 1200 + 2000 + 4200), ("nearest", 1200 + 2400 + 4200)])
def test_either_answer_ends_the_review(title, cells, doubt, answer, premium):
    result = check({"text": table_with(title, *cells), "answers": {doubt: answer}})
    assert (result.values["projected_premium"], asked(result)) == (premium, [])


@pytest.mark.parametrize(
    ("title", "cells"), [("Development Factor", ("", "1.000", "1.1")), ("On-Level Factor", ("1.1", "1.000", ""))]
)
def test_an_empty_cell_beyond_a_factor_of_one_stops_nobody(title, cells):
    assert asked(check(table_with(title, *cells))) == []


def test_an_empty_part_of_a_product_of_factors_is_for_review():
    text = table_with("LAE Load,Catastrophe Load", "1.1,1.05", "1.1,", "1.1,1.05")
    assert asked(check({"text": text, "answers": {"column_claims_factor": "apply"}})) == ["data.blank"]


def test_rows_may_each_be_developed_by_another_factor():
    result = check(table_with("Completion Factor,Development Factor", "1,1", ",1.02", "0.8,"))
    claims = 700 * 1.1**4 + 1500 * 1.02 * 1.1**3 + 3100 / 0.8 * 1.1**2
    assert (result.values["projected_claims"], asked(result)) == (pytest.approx(claims), [])


def test_one_empty_quarter_does_not_lose_the_premium_at_current_rates_of_the_others():
    text = "Quarter,Premium,Premium at Current Rates\n2025 Q1,100,120\n2025 Q2,100,110\n2025 Q3,100,100\n2025 Q4,100,\n"
    assert check(text).values["projected_premium"] == 430


def test_years_before_a_small_development_factor_are_mature_and_get_a_note():
    result = check(table_with("Development Factor", "", "", "1.012"))
    assert (asked(result), finding(result, "data.blank_factor").status) == ([], "note")
