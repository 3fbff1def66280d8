"""Experience as a sheet of the user's own workbook."""

from datetime import date
from fractions import Fraction as F

import pytest
import xlsxwriter
import xlwt

from compliance import ComplianceError
from compliance.sheets.cell_formats import as_shown, stored
from tests.sheets.support import facts_of, figures, remarks


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (0.6849, "0%", "68%"),
        (0.685, "0.00", "0.69"),
        (0.68, "0.000", "0.680"),
        (0.68, "0.0###", "0.68"),
        (0.1 + 0.2, "General", "0.3"),
        (2 / 3, "General", "0.666666667"),
        (-1234.56, '_($* #,##0.00_);_($* (#,##0);_($* "-"??_)', "-1235"),
        (1_234_567, '#,##0,"K"', "1235e3"),
        (0.5, '0.0"%"', "0.5%"),
        (4.26, '0.0"K"', "4.3e3"),
    ],
)
def test_a_number_is_shown_as_excel_shows_it(value, number_format, shown):
    assert as_shown(stored(value, number_format)) == shown


def own_workbook(path, rows, number_format="General"):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Not this one")
        sheet = book.add_worksheet("Exhibit 1")
        for number, row in enumerate(rows):
            sheet.write(number + 2, 1, row[0])
            sheet.write_row(number + 2, 2, row[1:], book.add_format({"num_format": number_format}))
    return {"file": path, "sheet": "exhibit 1"}


@pytest.mark.parametrize(("held", "number_format"), [(4000, "#,##0"), (4_000_000, "#,##0,")])
def test_thousands_are_applied_once(tmp_path, held, number_format):
    named = own_workbook(tmp_path / "e.xlsx", [["Year", "Premium ($000s)"], [2025, held]], number_format)
    assert figures(facts_of(named), "earned_premium") == [("state", 2025, 4_000_000)]


@pytest.mark.parametrize("title", ["Premium", "Premium ($000s)"])
@pytest.mark.parametrize(
    ("held", "number_format"),
    [
        (4000, '#,##0"K"'),
        (4000, r"$#,##0\K_);($#,##0\K)"),
        (4_000_000, '#,##0,"K"'),
        (4, '0.0" MM"'),
        (4000, '0.0," million"'),
        (4_000_000, '[>=1000000]0.0,,"MM";0,"K"'),
    ],
)
def test_a_cell_is_read_in_the_unit_that_it_shows(tmp_path, title, held, number_format):
    facts = facts_of(own_workbook(tmp_path / "e.xlsx", [["Year", title], [2025, held]], number_format))
    assert figures(facts, "earned_premium") == [("state", 2025, 4_000_000)]
    assert any("unit that their cells show" in line for line in facts.understood) == (held != 4_000_000)


@pytest.mark.parametrize("number_format", ['#,##0" USD"', "#,##0 [$kr]", '0" per week"', "#,##0_K", "0.00E+00"])
def test_other_words_in_a_format_change_nothing(tmp_path, number_format):
    named = own_workbook(tmp_path / "e.xlsx", [["Year", "Premium"], [2025, 4000]], number_format)
    assert figures(facts_of(named), "earned_premium") == [("state", 2025, 4000)]


def test_an_m_in_a_format_is_refused(tmp_path):
    with pytest.raises(ComplianceError, match=r'row 4, column "Premium": .* thousands or millions'):
        facts_of(own_workbook(tmp_path / "e.xlsx", [["Year", "Premium"], [2025, 4]], '0"M"'))


@pytest.mark.parametrize(
    ("name", "scopes", "is_doubted"),
    [("Nationwide", ["nationwide"], False), ("Oklahoma", [], True), ("Texas", ["state"], False)],
)
def test_a_sheets_name_counts_as_a_title(tmp_path, name, scopes, is_doubted):
    path = tmp_path / "e.xlsx"
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet(name).write_column(0, 0, ["In Force", 9000])
    facts = facts_of(path)
    assert ([row.group for row in facts.rows], "data.meaning" in remarks(facts)) == (scopes, is_doubted)
    assert [row.group for row in facts_of({"file": path, "leave_out": name}).rows] == ["state"]


def test_a_sheet_must_be_named_among_several(tmp_path):
    with pytest.raises(ComplianceError, match='any of the sheets "Notes" or "Exhibit 1"'):
        facts_of(own_workbook(tmp_path / "e.xlsx", [["Year"], [2025]])["file"])


def test_a_formula_that_was_never_calculated_is_not_zero(tmp_path):
    named = own_workbook(tmp_path / "e.xlsx", [["Year", "Premium", "Losses"], [2025, "=2*2", 0]])
    with pytest.raises(ComplianceError) as error:
        facts_of(named)
    (problem,) = error.value.problems
    assert 'sheet "Exhibit 1", row 4, column "Premium": this formula has no stored value' in problem


def test_an_old_workbook_gives_its_figures_and_its_errors(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for column, (title, value, number_format) in enumerate(
        [("Year", date(2025, 12, 31), "m/d/yy"), ("Premium", 1234.5, "$#,##0"), ("On-level factor", 1.05, "0%")]
    ):
        sheet.write(0, column, title)
        sheet.write(1, column, value, xlwt.easyxf(num_format_str=number_format))
    book.save(tmp_path / "e.xls")
    assert figures(facts_of(tmp_path / "e.xls"), "earned_premium", "on_level_factor") == [
        ("state", 2025, F("1234.5"), F("1.05"))
    ]
    sheet.row(2).set_cell_error(1, "#REF!")
    book.save(tmp_path / "e.xls")
    with pytest.raises(ComplianceError, match='row 3, column "Premium": this cell holds the error #REF!'):
        facts_of(tmp_path / "e.xls")


def test_fit_reads_a_sheet(run_json, tmp_path):
    rows = [["Risk", "Period", "Ratio"], ["001", 1, 1], ["001", 2, 3], ["1", 1, 7], ["1", 2, 9]]
    own_workbook(tmp_path / "p.xlsx", rows)
    risks = run_json("fit", "buhlmann", tmp_path / "p.xlsx", "--sheet", "Exhibit 1")["risks"]
    assert [risk["credibility"] for risk in risks] == pytest.approx([17 / 18] * 2)
