"""What a spreadsheet program needs of our workbooks: names, large amounts, validations, formats and pages."""

import re

import openpyxl
import pytest
from pypdf import PdfReader

import compliance
from compliance.live_workbook.cells import defined_name
from tests.support import EXAMPLES, made_up_rule, pdf_pages, saved_by_libreoffice

WORKBOOKS = {
    "florida": ("memo", EXAMPLES / "fl-hmo.yaml"),
    "california": ("memo", EXAMPLES / "ca-credit.yaml"),
    "comparison": ("compare", EXAMPLES / "nc-credit.yaml"),
    "review": ("check", EXAMPLES / "mistakes"),
    "rule": ("rules", "show", "nc-credit"),
}


def converted(path, suffix):
    return saved_by_libreoffice([path], suffix, path.parent / "converted")[0]


def recalculated(book, folder):
    book.save(folder / "stripped.xlsx")  # openpyxl saves no cached values
    return openpyxl.load_workbook(converted(folder / "stripped.xlsx", "xlsx"), data_only=True)


def exhibits(filing, folder, **options):
    compliance.memo(filing, folder / "exhibits.xlsx", **options)
    return openpyxl.load_workbook(folder / "exhibits.xlsx")


@pytest.mark.parametrize(
    ("name", "expected"),
    [("c1", "_c1"), ("r2_term", "_r2_term"), ("rc3", "_rc3"), ("r", "r_"), ("k1", "k1_"), ("rate", "rate")],
)
def test_a_name_cannot_be_taken_for_a_cell(name, expected):
    assert defined_name(name) == expected


def test_no_name_in_fuhrers_workbook_begins_like_a_reference(tmp_path):
    names = list(exhibits(EXAMPLES / "fuhrer.yaml", tmp_path).defined_names)
    assert "_c1" in names
    assert [name for name in names if re.match(r"[rc]\d", name)] == []


@pytest.mark.slow
def test_ties_in_millions_stay_ties_and_a_cent_still_counts(tmp_path):
    # 1,353,400,101 x (0.85 - 0.835) is 20,301,001.515 exactly, and 0.00000002 more in binary.
    money = {"type": "money", "basis": "ours"}
    check = {"otherwise": "It is not.", "basis": "ours"}
    rule = made_up_rule(
        tmp_path,
        inputs={name: {"label": name, "type": "money"} for name in ("premium", "owed")},
        tables={"sizes": {"label": "T", "basis": "ours", "columns": ["n", "z"], "rows": [[0, 1], ["20301001.485", 2]]}},
        steps={
            **{name: {"label": name, "formula": "premium * (0.85 - 0.835)", **money} for name in ("up", "down", "off")},
            "size": {"label": "size", "formula": 'bracket(1353400099 * (0.815 - 0.8), sizes, "n", "z")', **money},
        },
        checks={
            "tie": {"label": "tie", "require": "up == owed", **check},
            "difference": {"label": "difference", "require": "up - owed == 0", **check},
            "cent": {"label": "cent", "require": "up >= owed + 0.01", **check},
        },
    )
    filing = {
        "standard": "zz-test",
        "inputs": {"premium": "1353400101", "owed": "20301001.515"},
        "submitted": {"up": "20301001.52", "down": "20301001.51", "off": "20301001.53"},
    }
    book = recalculated(exhibits(filing, tmp_path, rules=rule), tmp_path)
    steps = {row[1]: row for row in book["Steps"].values}
    assert [steps[name][4] for name in ("up", "down", "off")] == ["yes", "yes", "no"]
    assert steps["size"][2] == 2
    checks = {row[0]: row[1] for row in book["Checks"].values}
    assert [checks[name] for name in ("tie", "difference", "cent")] == ["met", "met", "not met"]


def validation_of(sheet, name):
    (cell,) = [row[1] for row in sheet.rows if row[2].value == name]
    (validation,) = [each for each in sheet.data_validations.dataValidation if cell.coordinate in each.sqref]
    return cell, validation


@pytest.mark.slow
def test_an_input_that_starts_without_a_value_takes_none_again(tmp_path):
    book = exhibits(EXAMPLES / "fl-hmo.yaml", tmp_path)
    assert validation_of(book["Inputs"], "annual_trend")[1].type == "decimal"
    cell, validation = validation_of(book["Inputs"], "complement_rate_change")
    assert (cell.value, validation.type) == ("n/a", "custom")
    trials = book.create_sheet("Trials")
    for row, typed in enumerate(["n/a", 0.04, "four", -1e16], start=1):
        trials.append([typed, "=" + validation.formula1.replace(cell.coordinate, f"A{row}")])
    assert [bool(row[1]) for row in recalculated(book, tmp_path)["Trials"].values] == [True, True, False, False]


def printed_points(sheet):
    """Returns the size at which Excel prints 11-point Calibri, whose digits are 5.25 points wide."""
    if not sheet.sheet_properties.pageSetUpPr or not sheet.sheet_properties.pageSetUpPr.fitToPage:
        return 11 * sheet.page_setup.scale / 100
    width = sum(5.25 * each.width * (each.max - each.min + 1) for each in sheet.column_dimensions.values())
    room = 72 * (11 - sheet.page_margins.left - sheet.page_margins.right)
    return 11 * room / max(width, room)


@pytest.mark.slow
@pytest.mark.parametrize("name", WORKBOOKS)
def test_every_sheet_prints_at_a_size_that_can_be_read(name, run, tmp_path):
    run(*WORKBOOKS[name], "-o", tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    assert [sheet.title for sheet in book if printed_points(sheet) < 7] == []
    assert {sheet.title for sheet in book if sheet.print_title_cols} <= {"Experience"}
    pdf = converted(tmp_path / "book.xlsx", "pdf")
    assert len(PdfReader(pdf).pages) <= 2 * len(book.sheetnames) + 1
    assert "###" not in "".join(pdf_pages(pdf))
