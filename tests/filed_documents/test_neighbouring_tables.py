"""Two tables on one page are each read with their own columns."""

import random

import pytest
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, Spacer, Table

from compliance.filed_documents.reading import read_document
from tests.filed_documents.support import on_canvas, story_as_pdf, typed

STYLES = getSampleStyleSheet()
EXHIBIT = [
    ("Year", "Earned Premium", "Incurred Claims", "Life Years"),
    ("2023", "160,000", "115,000", "3,400"),
    ("2024", "170,000", "127,000", "3,600"),
    ("2025", "170,000", "128,000", "3,800"),
]
RESULTS = [
    ("Actual loss ratio", "74.0%"),
    ("Credibility factor (Z)", "0.65"),
    ("Credibility-adjusted loss ratio", "67.16%"),
    ("Proposed rate", "$0.58"),
]
NEIGHBOURS = [
    RESULTS,
    [("Item", "Value"), *RESULTS],
    [("Trend", "5.5%"), ("Z", "0.65")],
    [("Company:", "Example Mutual"), ("State:", "California"), ("Date filed:", "August 14, 2026")],
    [("Plan", "Current Rate", "Proposed Rate"), ("Single", "$0.51", "$0.58"), ("Joint", "$0.82", "$0.93")],
]
TYPED = """\
Year       Premium     Claims    Ratio
2024       410,000    250,500    61.1%
2025       432,100    280,000    64.8%
"""


def tables_in(content):
    tables = read_document(content, "memo.pdf").tables
    return [[*table.header, *(row.cells for row in table.rows)] for table in tables]


def heading():
    return Paragraph("Calculation", STYLES["Heading2"])


def sentence():
    return Paragraph("It is calculated as follows.", STYLES["BodyText"])


def table(rows, figures="RIGHT", place="CENTER", widths=None):
    return Table(rows, colWidths=widths, hAlign=place, style=[("ALIGN", (1, 0), (-1, -1), figures)])


def random_page(seed):
    """Returns two tables in their order, and the page on which they are printed."""
    draw = random.Random(seed)
    tables = [EXHIBIT, draw.choice(NEIGHBOURS)]
    draw.shuffle(tables)
    figures = draw.choice(["LEFT", "CENTER", "RIGHT"])
    place = draw.choice(["LEFT", "CENTER"])
    upper, lower = (table(rows, figures, place, draw.choice([None, None, 135])) for rows in tables)
    between = draw.choice([[], [heading()], [sentence()], [heading(), sentence()]])
    if not between:
        # Rows that have the columns of those above them, with nothing between, are the same table.
        lower = table(tables[1], figures, place)
    return tables, story_as_pdf([upper, Spacer(1, draw.choice([6, 12])), *between, lower])


@pytest.mark.parametrize("between", [[], [heading], [sentence], [heading, sentence]])
def test_an_exhibit_ends_above_a_list_of_results(between):
    story = [table(EXHIBIT), Spacer(1, 8), *(make() for make in between), table(RESULTS)]
    assert tables_in(story_as_pdf(story)) == [EXHIBIT, RESULTS]


def test_the_heading_and_the_sentence_between_two_tables_speak_of_the_second():
    content = story_as_pdf([table(EXHIBIT), Spacer(1, 8), heading(), sentence(), table(RESULTS)])
    assert read_document(content, "memo.pdf").tables[1].captions == ("Calculation", "It is calculated as follows.")


@pytest.mark.parametrize("seed", range(40))
def test_neighbours_in_any_order_and_alignment_keep_their_own_cells(seed):
    tables, content = random_page(seed)
    assert tables_in(content) == tables


def test_a_typed_list_right_under_an_exhibit_is_a_table_of_its_own():
    text = TYPED + "Credibility factor ........ 0.65\nAnnual trend .............. 5.5%"
    exhibit, results = tables_in(on_canvas(typed(text)))
    assert len(exhibit) == 3
    assert results == [("Credibility factor", "0.65"), ("Annual trend", "5.5%")]


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ("Total      842,100    530,500", ("Total", "842,100", "530,500", "")),
        ("Average                          63.0%", ("Average", "", "", "63.0%")),
        ("2026         450,000", ("2026", "450,000", "", "")),
        ("Total        842,100   530,500   63.0%", ("Total", "842,100", "530,500", "63.0%")),
    ],
)
def test_a_row_after_a_blank_line_stays_with_the_columns_that_it_stands_in(line, cells):
    (rows,) = tables_in(on_canvas(typed(f"{TYPED}\n{line}")))
    assert rows[-1] == cells


def test_full_rows_under_a_heading_in_larger_type_stay_in_their_table():
    rows = [*EXHIBIT, ("Nationwide", "", "", ""), *EXHIBIT[1:]]
    assert tables_in(story_as_pdf([Table(rows, style=[("FONTSIZE", (0, 4), (0, 4), 12)])])) == [rows]


def test_a_note_under_one_row_does_not_part_the_later_rows_from_their_titles():
    text = f"{'Item':25}Prior\n{'Trend':26}5.5%\nIt is as filed.\n{'Credibility':26}0.65"
    (rows,) = tables_in(on_canvas(typed(text)))
    assert (rows[0], rows[-1]) == (("Item", "Prior"), ("Credibility", "0.65"))


def test_rates_by_year_under_an_exhibit_are_not_more_of_its_years():
    rates = [("Year", "Rate Change"), ("2024", "5.0%"), ("2025", "3.0%")]
    story = [table(EXHIBIT, place="LEFT"), Spacer(1, 6), table(rates, place="LEFT")]
    assert tables_in(story_as_pdf(story)) == [EXHIBIT, rates]


def test_a_short_row_under_a_heading_stays_in_its_table_if_full_rows_follow():
    rows = [
        ("Item", "2024", "2025"),
        ("Earned premium", "170,000", "170,000"),
        ("Claims", "", ""),
        ("Reserve", "", "8,000"),
        ("Paid", "127,000", "120,000"),
    ]
    style = [("FONTSIZE", (0, 2), (0, 2), 12), ("BOTTOMPADDING", (0, 2), (-1, 2), 8)]
    assert tables_in(story_as_pdf([Table(rows, style=style)])) == [rows]
