from dataclasses import replace
from datetime import date

import openpyxl
import pytest
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, Table

from compliance.extraction.exhibit.choosing import find_exhibit
from compliance.filed_documents.reading import read_document
from compliance.filing.reader import read_filing
from compliance.intake.facts import read_facts
from compliance.rulebook.catalog import Rulebook
from tests.filed_documents.support import saved, story_as_pdf

STANDARD = Rulebook().standard("tx-medicare-supplement")
TITLES = ["Year", "Policies in Force", "Earned Premium", "Incurred Claims"]
TEXAS = [TITLES, ["2024", "748", "1,552", "1,149"], ["2025", "785", "1,749", "1,312"]]
NATION = [TITLES, ["2024", "1,588", "3,391", "2,496"], ["2025", "1,640", "3,768", "2,803"]]
FUTURE = [TITLES, *([str(year), "800", "1,900", "1,500"] for year in range(2027, 2032))]
BOTH = {("state", 2024): 1552, ("state", 2025): 1749, ("nationwide", 2024): 3391, ("nationwide", 2025): 3768}
OWN = {("state", 2024): 1552, ("state", 2025): 1749}


def pdf(*parts):
    """A text that ends with a full stop is a paragraph, and any other a heading."""
    styles = getSampleStyleSheet()
    story = []
    for part in parts:
        if isinstance(part, str):
            story.append(Paragraph(part, styles["BodyText" if part.endswith(".") else "Heading3"]))
        else:
            story.append(Table(part, spaceBefore=8, spaceAfter=8))
    return read_document(story_as_pdf(story), "memo.pdf")


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.append(rows[0])
        for row in rows[1:]:
            sheet.append([int(str(cell).replace(",", "")) for cell in row])
    return read_document(saved(book), "exhibit.xlsx")


def premium_in(exhibit):
    """Reads the entry as check does."""
    filing = read_filing({"standard": STANDARD.file.id, "experience": exhibit.entry})
    return {
        (row.group, row.year): row.cells["earned_premium"] for row in read_facts(filing, STANDARD.versions[-1]).rows
    }


def found_in(*documents):
    return find_exhibit(documents, STANDARD)


def test_a_plain_exhibit_is_taken_without_a_doubt():
    exhibit = found_in(pdf("Texas experience", [*TEXAS, ["Total", "", "3,301", "2,461"]]))
    assert premium_in(exhibit) == OWN
    assert [(found.place, found.doubt) for found in exhibit.evidence] == [("memo.pdf, page 1", None)]
    assert exhibit.cautions == ()


def test_a_total_that_does_not_foot_is_a_doubt():
    exhibit = found_in(pdf("Texas experience", [*TEXAS, ["Total", "", "3,901", "2,461"]]))
    assert "the total is 3,901, but the rows add up to 3,301" in exhibit.evidence[0].doubt


@pytest.mark.parametrize(
    "parts",
    [
        ("Experience (in thousands)", TEXAS),
        ("Experience", "The table below gives the experience of the form, with dollar amounts in thousands.", TEXAS),
        ("Experience", TEXAS, "Dollar amounts are in thousands."),
    ],
)
def test_a_unit_is_found_in_the_caption_the_lead_or_a_note(parts):
    assert premium_in(found_in(pdf(*parts))) == {row: 1000 * premium for row, premium in OWN.items()}


@pytest.mark.parametrize(
    "documents",
    [
        lambda: [pdf("Nationwide experience", NATION, "Texas experience", TEXAS)],
        lambda: [pdf("Exhibit 1. Texas experience", TEXAS), pdf("Exhibit 2. Nationwide experience by year", NATION)],
        lambda: [pdf("Texas experience", TEXAS), workbook(Nationwide=NATION)],
        lambda: [workbook(Texas=TEXAS, Nationwide=NATION)],
        lambda: [
            pdf(TEXAS, "The next table shows the nationwide experience of the same form in the same years.", NATION)
        ],
    ],
)
def test_the_state_and_the_nation_are_joined_from_separate_tables_and_files(documents):
    assert premium_in(found_in(*documents())) == BOTH


def test_the_unit_of_an_exhibit_holds_for_each_of_its_parts():
    exhibit = found_in(pdf("Exhibit 1 (in thousands)", "Nationwide experience", NATION, "Texas experience", TEXAS))
    assert premium_in(exhibit) == {row: 1000 * premium for row, premium in BOTH.items()}


def test_a_unit_that_stands_far_from_the_exhibit_is_a_doubt():
    exhibit = found_in(
        pdf(
            "Scope",
            "In this memorandum and in all its exhibits we show money in thousands.",
            "Exhibit 1",
            "Texas experience",
            TEXAS,
        )
    )
    assert "in thousands" in exhibit.evidence[0].doubt


def test_a_table_of_years_after_the_filing_is_no_experience():
    documents = [pdf("Exhibit 1", TEXAS, "Exhibit 2", FUTURE)]
    assert premium_in(find_exhibit(documents, STANDARD, filed_on=date(2026, 8, 1))) == OWN


def test_a_unit_of_one_table_never_scales_another():
    exhibit = found_in(pdf("Texas experience", "In thousands", TEXAS), pdf("Nationwide experience", NATION))
    premium = premium_in(exhibit)
    assert premium["state", 2024] == 1_552_000
    assert premium.get(("nationwide", 2024)) == 3391 or "not taken" in exhibit.cautions[0]


@pytest.mark.parametrize("caption", ["Projected experience", "Sensitivity to trend", "As in the prior filing"])
def test_another_kind_of_table_yields_to_the_exhibit_and_alone_is_doubted(caption):
    assert premium_in(found_in(pdf(caption, FUTURE, "Texas experience", TEXAS))) == OWN
    assert caption in found_in(pdf(caption, FUTURE)).evidence[0].doubt


def test_an_untitled_table_of_later_years_is_not_added_without_a_doubt():
    exhibit = found_in(pdf("Exhibit 1", TEXAS, "Exhibit 2", FUTURE))
    assert exhibit.evidence[0].doubt


def test_two_tables_that_could_each_be_the_exhibit_are_a_doubt():
    assert "other figures for the same periods" in found_in(pdf("Plan F", TEXAS, "Plan G", NATION)).evidence[0].doubt


def test_tables_that_stand_side_by_side_keep_their_places():
    tables = [Table([row[:3] for row in rows]) for rows in (TEXAS, NATION)]
    assert premium_in(found_in(pdf([["Texas", "Nationwide"], tables]))) == BOTH


def test_rows_of_one_period_that_were_added_up_are_a_doubt():
    assert "added up" in found_in(pdf("Experience", TEXAS + NATION[1:])).evidence[0].doubt


def test_a_rate_history_is_no_exhibit():
    assert found_in(pdf("Rates", [["Year", "Requested", "Approved"], ["2024", "5.0%", "4.0%"]])) is None


def test_the_workbook_is_preferred_and_only_differences_beyond_rounding_are_reported():
    in_dollars = [TITLES, [2024, 748, 1_552_400, 1_148_600], [2025, 785, 1_749_499, 1_321_000]]
    exhibit = found_in(pdf("Texas experience (in thousands)", TEXAS), workbook(Texas=in_dollars))
    assert premium_in(exhibit) == {("state", 2024): 1_552_400, ("state", 2025): 1_749_499}
    assert [(found.about, found.value, found.place) for found in exhibit.evidence[1:]] == [
        ("experience.incurred_claims.state.2025", "1,321,000", "exhibit.xlsx, sheet Texas, cell D3"),
        ("experience.incurred_claims.state.2025", "1,312,000", "memo.pdf, page 1"),
    ]


def test_a_csv_file_is_held_in_the_draft():
    content = b"Year;Policies in Force;Earned Premium\n2024.0;748;1552\n2025.0;785;1749\n"
    assert premium_in(found_in(read_document(content, "data.csv"))) == OWN


def test_a_column_with_a_bad_cell_stays_in_the_draft_to_be_mended():
    exhibit = found_in(pdf("Texas experience", [*TEXAS, ["2026", "790", "1,8OO", "1,400"]]))
    assert exhibit.entry["leave_out"] == ["Earned Premium"]
    assert "1,8OO" in exhibit.evidence[0].doubt
    mended = replace(exhibit, entry={"text": exhibit.entry["text"].replace("8OO", "800")})
    assert premium_in(mended) == {**OWN, ("state", 2026): 1800}


def test_an_exhibit_that_cannot_be_read_is_named_and_not_entered():
    exhibit = found_in(pdf("Texas experience", [*TEXAS, ["2O26", "790", "1,800", "1,400"], ["2027", "1", "2", "x"]]))
    assert exhibit.entry == {}
    assert "memo.pdf, page 1" in exhibit.cautions[0]
    assert "by hand" in exhibit.cautions[0]


def test_a_column_whose_title_the_reader_refuses_is_left_out_with_a_doubt():
    rows = [[*row, extra] for row, extra in zip(TEXAS, ["Incured Claimz", "5", "6"], strict=True)]
    rows = [[*row[:3], row[4]] for row in rows]
    exhibit = found_in(pdf("Texas experience", rows))
    assert premium_in(exhibit) == OWN
    assert "Incured Claimz" in exhibit.evidence[0].doubt


def test_a_listing_that_says_it_continues_is_one_table():
    styles = getSampleStyleSheet()
    titles = ["Area", *TITLES]
    first = [titles, *(["TEXAS", *row] for row in TEXAS[1:]), ["NATL", *NATION[1]]]
    story = [
        Table(first),
        Paragraph("*** CONTINUED ON NEXT PAGE ***", styles["Heading3"]),
        PageBreak(),
        Paragraph("EXPERIENCE (CONT)", styles["Heading3"]),
        Table([titles, ["NATL", *NATION[2]]], spaceBefore=8),
    ]
    exhibit = found_in(read_document(story_as_pdf(story), "memo.pdf"))
    assert premium_in(exhibit) == BOTH
    assert exhibit.cautions == ()


@pytest.mark.parametrize("is_class_first", [False, True])
def test_the_larger_table_of_all_accounts_is_the_class_with_a_doubt(is_class_first):
    titles = ["Year", "Claim Count", "Earned Premium", "Incurred Claims"]
    parts = [("This account", [titles, *TEXAS[1:]]), ("All dealers", [titles, *NATION[1:]])]
    if is_class_first:
        parts.reverse()
    standard = Rulebook().standard("nc-credit")
    exhibit = find_exhibit([pdf(*parts[0], *parts[1])], standard)
    filing = read_filing({"standard": "nc-credit", "experience": exhibit.entry})
    rows = read_facts(filing, standard.versions[-1]).rows
    premium = {(row.group, row.year): row.cells["earned_premium"] for row in rows}
    assert premium == {**OWN, ("class", 2024): 3391, ("class", 2025): 3768}
    assert "class of business" in exhibit.evidence[0].doubt


def test_a_standard_without_a_class_takes_no_table_for_one():
    exhibit = found_in(pdf("This form", TEXAS, "All forms", NATION))
    assert premium_in(exhibit) == OWN
    assert "other figures" in exhibit.evidence[0].doubt


def test_a_list_of_results_under_the_exhibit_is_no_part_of_it():
    results = [["Actual loss ratio", "74.0%"], ["Credibility-adjusted loss ratio", "67.16%"]]
    exhibit = found_in(pdf("Texas experience", TEXAS, "Calculation", "It is calculated as follows.", results))
    assert premium_in(exhibit) == OWN
    assert "ratio" not in exhibit.entry["text"]
    assert exhibit.cautions == ()


def test_a_label_in_a_column_of_figures_raises_a_doubt():
    exhibit = found_in(pdf("Texas experience", [*TEXAS, ["", "", "Loss ratio", "74.6%"]]))
    assert any('"Loss ratio" stands in a column of figures' in caution for caution in exhibit.cautions)
