import io
import json
from datetime import date, datetime
from fractions import Fraction

import openpyxl
import pytest

from compliance import ComplianceError
from compliance.formats.xlsx import Book, Cell, new_sheet
from compliance.formats.xlsx_validation import restrict
from compliance.formula.values import Unknown
from compliance.rulebook.quantities import Quantity
from tests.support import example


@pytest.fixture
def sheet():
    return Book("Test").sheet("Figures", widths=[20])


def read_back(sheet, **options):
    return openpyxl.load_workbook(io.BytesIO(sheet.book.close_and_read()), **options)[sheet.name]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(1)"])
def test_text_that_starts_like_a_formula_stays_text_even_when_edited(sheet, text):
    sheet.add(text)
    cell = read_back(sheet)["A1"]
    assert (cell.value, cell.data_type, cell.quotePrefix) == (text, "s", True)


@pytest.mark.parametrize("text", ["{=1+1}", "007", "external:a.xlsx"])
def test_text_becomes_no_array_formula_number_or_link(sheet, text):
    sheet.add(text)
    cell = read_back(sheet)["A1"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_figures_are_stored_as_figures(sheet):
    sheet.add(Cell(Fraction(13, 20), "ratio"), Cell(date(2026, 9, 1), "date"), True, Unknown())
    cells = read_back(sheet)[1]
    assert [cell.value for cell in cells] == [0.65, datetime(2026, 9, 1), True, "n/a"]
    assert cells[0].number_format.endswith("%")


@pytest.mark.parametrize(("data_only", "content"), [(False, "=1+1"), (True, 2)])
def test_a_formula_is_stored_with_its_result(sheet, data_only, content):
    sheet.add(Cell(2, formula="1+1"))
    assert read_back(sheet, data_only=data_only)["A1"].value == content


def test_text_beyond_excels_limit_says_that_it_was_cut(sheet):
    sheet.add("word " * 10_000)
    assert read_back(sheet)["A1"].value.endswith("(cut to fit)")


def test_a_formula_or_a_row_beyond_excels_limit_is_refused(sheet):
    with pytest.raises(ComplianceError, match="too long for a workbook"):
        sheet.add(Cell(formula="1+" * 4096 + "1"))
    with pytest.raises(ComplianceError, match="more rows than Excel allows"):
        sheet.put(1_048_576, 0, Cell(1))


def test_a_sheet_gets_a_title_that_excel_allows():
    book = Book("Test")
    titles = [new_sheet(book, name).name for name in ("rate_table", "rate_table", "history", "x" * 40, "x" * 41)]
    assert titles[0] == "Rate table"
    assert len(set(titles)) == 5
    assert "History" not in titles
    assert max(map(len, titles)) <= 31


def test_a_cell_offers_its_choices_or_keeps_a_number_within_bounds(sheet):
    restrict(sheet, (0, 0), (0, 0), Quantity(label="Market", type="choice", choices=["individual", "group"]))
    restrict(sheet, (1, 0), (1, 0), Quantity(label="Credibility", type="credibility"))
    choice, number = read_back(sheet).data_validations.dataValidation
    assert (choice.type, choice.formula1) == ("list", '"individual,group"')
    assert (number.type, float(number.formula1), float(number.formula2)) == ("decimal", 0, 1)


def test_a_choice_with_a_comma_is_not_offered_as_two(sheet):
    restrict(sheet, (0, 0), (0, 0), Quantity(label="Line", type="choice", choices=["life, joint", "health"]))
    assert read_back(sheet).data_validations.dataValidation == []


@pytest.mark.parametrize(
    ("number", "number_format"),
    [
        (Fraction(14_710, 12), "#,##0.0###"),
        (Fraction(2, 3), "0.0#####"),
        (Fraction(2000), "General"),
        (Fraction(3, 10**9), "General"),
    ],
)
def test_a_long_fraction_is_cut_short_but_never_to_nothing(sheet, number, number_format):
    sheet.add(Cell(number, "number"))
    assert read_back(sheet)["A1"].number_format == number_format


@pytest.mark.parametrize("command", ["memo", "check", "compare"])
def test_no_workbook_runs_a_users_text(run, write, tmp_path, monkeypatch, command):
    filing = example("nc-credit.yaml")
    filing["filing"].update(company="=1+1", product="@SUM(1)", tracking_number="-2+3")
    monkeypatch.chdir(write("+a.json", json.dumps(filing)).parent)
    assert run(command, "+a.json", "-o", "w.xlsx").exit_code == 0
    cells = [cell for sheet in openpyxl.load_workbook("w.xlsx") for row in sheet.rows for cell in row]
    typed = [cell for cell in cells if any(text in str(cell.value) for text in ("=1+1", "@SUM(1)", "-2+3", "+a.json"))]
    assert {cell.data_type for cell in typed} == {"s"}
