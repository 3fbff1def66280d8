"""A table's grid, as a live update draws it."""

import re

from tests.intake.support import workbook
from tests.web.support import PREMIUM, text_of, update, uploaded


def ticked(sheet):
    return re.findall(r'aria-label="Use (?:row|column) (\w+)" [^>]*checked', sheet)


def uses(sheet):
    return dict(re.findall(r'aria-label="Use \w+ (\w+)[^"]* as".*? selected>([^<]*)', sheet, re.DOTALL))


def test_the_grid_shows_the_workbook_and_its_account(client, book):
    sheet = update(client, uploaded(book, columns=PREMIUM))["tables"]["experience"]["sheet"]
    assert ticked(sheet) == ["6", "7", "9", "10", "12", "13", "15"]
    assert list(uses(sheet).items())[:3] == [("B", "Year or period"), ("C", "Label"), ("D", "Earned premium")]
    assert re.search(r'colspan="3">Incurred Claims<.*rowspan="3">2023<.*>\$250,000<.*>60\.0%<', sheet, re.DOTALL)
    assert "15 ? Colorado (hidden) 2025 Legacy" in text_of(sheet)


def test_where_periods_run_across_the_ticks_are_on_the_columns(client):
    across = ",2024,2025\nEarned Premium,4000100,5000300\nSubscribers,1100,12S0\n"
    reply = update(client, {"experience": across, "experience.directions": "{}"}, "fl-hmo")
    sheet = reply["tables"]["experience"]["sheet"]
    assert (ticked(sheet), uses(sheet)["3"]) == (["B", "C"], "In force")
    assert re.search("Cell C3 .* Leave out column C", text_of(sheet))
    assert re.findall('class="at-fault"[^>]*>([^<]*)', sheet) == ["12S0"]


def test_a_grid_is_drawn_though_another_field_is_wrong(client, book):
    reply = update(client, uploaded(book, columns=PREMIUM) | {"filing.filed_on": "soon"})
    assert [problem["field"] for problem in reply["problems"]] == ["filing.filed_on"]
    assert "6" in ticked(reply["tables"]["experience"]["sheet"])


def test_a_workbook_without_a_known_title_offers_its_sheets(client, tmp_path):
    path = workbook(tmp_path / "e.xlsx", One="Alpha,Beta\n1,2", Two="Gamma,Delta\n3,4")
    assert "Choose one in the list of sheets" in update(client, uploaded(path))["tables"]["experience"]["sheet"]
    sheet = update(client, uploaded(path, sheet="Two"))["tables"]["experience"]["sheet"]
    assert list(uses(sheet)) == ["A", "B"]


def test_a_long_table_has_no_ticks_but_offers_its_labels(client):
    rows = "".join(f"2025,{'ABC'[number // 1000]},1\n" for number in range(3000))
    values = {"experience": f"Year,Plan,Subscribers\n{rows}", "experience.directions": "{}"}
    sheet = update(client, values, "fl-hmo")["tables"]["experience"]["sheet"]
    assert (ticked(sheet), re.findall(">Only (.)<", sheet)) == ([], ["A", "B", "C"])


def test_another_states_row_cannot_be_ticked(client):
    values = {"experience": "State,Year,Subscribers\nFL,2025,610\nGA,2025,725\n", "experience.directions": "{}"}
    sheet = update(client, values, "fl-hmo")["tables"]["experience"]["sheet"]
    assert (ticked(sheet), re.findall('"Use row (.)"[^>]*disabled', sheet)) == (["2"], ["3"])


def test_the_grid_shows_the_titles_of_two_tables_whose_years_run_across(client):
    table = "{},2024,2025\nEarned Premium,{},5100\nIncurred Claims,3000,3300\nPolicies,600,700\n"
    text = table.format("Texas", 4200) + ",,\n" + table.format("Nationwide", 9000)
    values = {"experience": text, "experience.directions": "{}"}
    grids = client.post("/review/under/tx-medicare-supplement/check", data=values).json["tables"]["experience"]["sheet"]
    assert (grids.count("<table>"), grids.count(">Incurred Claims</td>")) == (2, 2)
