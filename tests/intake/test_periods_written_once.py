"""A period that is written once holds for the rows under it, whatever empty rows stand among them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.intake.support import RIGHT, asked, check, values
from tests.sheets.support import facts_of, figures

BY_PLAN = ["A,3000000,2000000,800", "B,1000100,1200200,300", "A,3000000,3000000,900", "B,2000300,1100400,350"]
FIGURES = "Premium,Losses,Subscribers"
TABLES = {
    "beside the first row": f"Year,Plan,{FIGURES}\n2024,{{}}\n,{{}}\n2025,{{}}\n,{{}}",
    "on a line of its own": f"Year,Plan,{FIGURES}\n2024,,,,\n,{{}}\n,{{}}\n2025,,,,\n,{{}}\n,{{}}",
    "from and to": f"From,To,Plan,{FIGURES}\n1/2024,12/2024,{{}}\n,,{{}}\n1/2025,12/2025,{{}}\n,,{{}}",
    "a pivot table": f"Year,{FIGURES}\n2024,4000100,3200200,1100\n{{}}\n{{}}\n2025,5000300,4100400,1250\n{{}}\n{{}}",
    "a pivot table without subtotals": f"Year,{FIGURES}\n2024,,,\n{{}}\n{{}}\n2025,,,\n{{}}\n{{}}",
}


def with_line(name, line, position):
    lines = TABLES[name].format(*BY_PLAN).splitlines()
    lines.insert(position, line)
    return "\n".join(lines)


@pytest.mark.parametrize("name", TABLES)
@given(st.integers(2, 6))
def test_an_empty_row_anywhere_changes_nothing(name, position):
    result = check(with_line(name, "", position))
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), [])


@pytest.mark.parametrize("position", [2, 4])
@pytest.mark.parametrize(("name", "line"), [("beside the first row", ",,0,0,-"), ("from and to", ",,,0,0,0")])
def test_a_spare_row_of_zeros_changes_nothing(name, line, position):
    result = check(with_line(name, line, position))
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), [])


def test_a_plan_without_figures_in_one_year_is_no_heading():
    text = (
        f"Year,Plan,{FIGURES}\n2024,A,3000000,2000000,800\n,C,100,200,50\n,B,1000000,1200000,250\n"
        "2025,A,3000000,3000000,900\n,C,,,\n,B,2000300,1100400,350\n"
    )
    result = check(text)
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), [])


def test_quarters_go_on_after_an_empty_row():
    result = check("Year,Quarter,Premium\n2025,Q1,10\n,Q2,11\n\n,Q3,12\n,Q4,14\n")
    assert (result.values["projected_premium"], asked(result)) == (47, [])


def test_a_label_that_no_other_period_has_is_asked_about_after_an_empty_row():
    text = with_line("beside the first row", "", 2).replace(",B,1000100", ",C,1000100")
    text = text.replace("2025,A,3000000,3000000,900\n,B,2000300,1100400,350", "2025,A,5000300,4100400,1250")
    assert asked(check(text)) == ["data.undated"]
    assert values(check({"text": text, "answers": {"undated_row_4": "count"}})) == pytest.approx(RIGHT)


def test_a_total_by_any_name_after_an_empty_row_is_not_a_part_of_the_last_year():
    block = TABLES["beside the first row"].format(*BY_PLAN).split("\n", 1)[1] + "\n\n,Zog,9000400,7300600,"
    result = check(f"Year,Plan,{FIGURES}\nFlorida,,,,\n{block}\nGeorgia,,,,\n{block}")
    assert values(result) == pytest.approx(RIGHT)


def test_a_year_merged_down_its_quarters(write):
    facts = facts_of(write("e.csv", "Year,Quarter,Premium\n2025,Q1,1\n,Q2,2\n,Q3,3\n,Q4,4\n"))
    assert figures(facts, "earned_premium") == [("state", 2025, 10)]
