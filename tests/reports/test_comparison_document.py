"""The comparison as an analyst circulates it."""

import re

import docx
import openpyxl
import pytest

import compliance
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES, ROOT, flat, pdf_pages
from tests.web.support import text_of

IDS = [rule_id for rule_id in Rulebook().ids if "-" in rule_id]
BLOCK = {"life_years": 2500, "claim_count": 640, "in_force": 1250}
MARYLAND = (ROOT / "rules" / "states" / "md-medicare-supplement-refund.yaml").read_text(encoding="utf-8")


def keys_in(text):
    return re.findall(rf"\w+_\w+|\bunknown\b|--\w+|{'|'.join(IDS)}", text)


def page_text(tmp_path, *arguments, **named):
    compliance.compare(*arguments, output=tmp_path / "c.html", **named)
    return flat(text_of((tmp_path / "c.html").read_text(encoding="utf-8").partition("</head>")[2]))


def adopter(write, state, code):
    text = MARYLAND.replace("md-medicare", f"{code.lower()}-medicare").replace("Maryland", state)
    text = text.replace("code: MD", f"code: {code}").replace("COMAR 31.10.06.11 and .19", f"{code} Code 1")
    return write(f"rules/{code}.yaml", text)


@pytest.mark.slow
@pytest.mark.parametrize(
    "source", [None, "tx-medicare-supplement.yaml", "us-commercial-mlr.yaml", "exhibit/filing.yaml"]
)
def test_the_document_has_no_key_and_nothing_unknown(tmp_path, source):
    if source:
        text = page_text(tmp_path, EXAMPLES / source, {"buhlmann.k": 500})
    else:
        text = page_text(tmp_path, **BLOCK)
    assert "Standards that need more" in text
    assert keys_in(text) == []


def test_a_row_of_the_document_shows_its_range_and_its_source(tmp_path):
    text = page_text(tmp_path, only="Colorado", **BLOCK)
    assert "56.57% (56.57% to 100%)" in text
    assert "Secondary excerpt (July 2008)" in text
    assert "None is prescribed." in text


def test_states_that_adopt_one_model_share_a_row_and_keep_their_citations(tmp_path, write):
    rules = [adopter(write, "Ohio", "OH"), adopter(write, "Iowa", "IA")]
    text = page_text(tmp_path, life_years=2500, only=["Ohio", "Iowa"], rules=rules)
    assert text.count("+7.5 points No Z life years") == 1
    assert "Iowa and Ohio" in text
    assert ("Iowa: IA Code 1" in text, "Ohio: OH Code 1" in text) == (True, True)
    assert len(compliance.compare(life_years=2500, only=["Ohio", "Iowa"], rules=rules).rows) == 2


def test_a_state_whose_figure_differs_keeps_its_own_row(tmp_path, write):
    rules = [adopter(write, "Ohio", "OH"), adopter(write, "Iowa", "IA")]
    readings = Rulebook().standard("md-medicare-supplement-refund").versions[-1].readings["at_500_life_years"]
    other = next(choice for choice in readings.choices if choice != readings.default)
    values = {"oh-medicare-supplement-refund.readings.at_500_life_years": other}
    text = page_text(tmp_path, None, values, life_years=500, only=["Ohio", "Iowa"], rules=rules)
    assert "Iowa and Ohio" not in text


@pytest.mark.slow
def test_the_workbook_and_the_word_file_have_no_key(tmp_path):
    for suffix in ("xlsx", "docx"):
        compliance.compare(**BLOCK, output=tmp_path / f"c.{suffix}")
    sheets = openpyxl.load_workbook(tmp_path / "c.xlsx")
    in_workbook = " ".join(str(cell) for sheet in sheets for row in sheet.values for cell in row)
    tables = docx.Document(tmp_path / "c.docx").tables
    in_word = " ".join(cell.text for table in tables for row in table.rows for cell in row.cells)
    for text in (in_workbook, in_word):
        assert "Z is the square root of claims over 1,082" in text
        assert keys_in(text) == []


def test_the_terminal_can_leave_the_descriptions_out(run):
    arguments = ("compare", "claim_count=500", "--only", "NC")
    assert "Formula: Z is the square root" in run(*arguments).stdout
    brief = run(*arguments, "--brief").stdout
    assert ("67.98%" in brief, "Formula" in brief) == (True, False)


def test_adopters_share_a_row_where_the_periods_are_not_calendar_years(tmp_path):
    text = page_text(tmp_path, EXAMPLES / "exhibit" / "experience.csv", only="medicare supplement")
    assert "Connecticut, Hawaii, Maine, South Carolina and Wisconsin" in text


def test_a_few_results_make_no_column(tmp_path):
    """Nearly every standard needs more than a sheet for its own result."""
    text = page_text(tmp_path, EXAMPLES / "exhibit" / "experience.csv")
    assert ("Weighted result" in text, "Its own result is" in text) == (False, True)


def test_the_observed_value_and_the_complement_do_not_take_one_methods_words(run):
    printed = flat(run("compare", "life_years=100", "observed=80%", "complement=70%", "--brief").stdout)
    assert "Life years: 100; observed: 80%; complement: 70%" in printed


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        [EXAMPLES / "tx-medicare-supplement.yaml", "k=500", "prior_a=1", "prior_b=1", "claims=9", "variance=0.1"],
        ["life_years=1280", "claim_count=500", "in_force=0", "observed=80%", "complement=70%"],
        ["claim_count=5"],
        [EXAMPLES / "fl-hmo.yaml", "k=500", "prior_a=1", "prior_b=1", "claims=9", "average_deductible=0"],
        [EXAMPLES / "us-commercial-mlr.yaml"],
    ],
)
def test_the_figures_of_a_comparison_fit_its_first_page(run, tmp_path, arguments):
    assert run("compare", *arguments, "-o", tmp_path / "c.pdf").exit_code == 0
    pages = pdf_pages(tmp_path / "c.pdf")
    assert "The law may have changed" in pages[0]  # The notes follow the figures.
    assert "each curve has its own axis" in " ".join(pages)
    assert "unknown" not in " ".join(pages)


def test_the_comparison_workbook_holds_numbers(tmp_path):
    compliance.compare(life_years=1280, claim_count=500, output=tmp_path / "c.xlsx")
    rows = [
        [row[at].value for at in (3, 6, 7, 8, 9, 10)]
        for row in openpyxl.load_workbook(tmp_path / "c.xlsx")["Comparison"]
        if row[0].value == "Colorado"
    ]
    assert rows == [[0.5, 0.8, "life years", 1280, 2000, 720], [0.5, 0.8, "claims", 500, 2000, 1500]]
