"""Any mix of forms gives the same figures, and any bytes give figures or an error of ours."""

import csv
import io
from fractions import Fraction as F

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance import ComplianceError
from compliance.reports.starter.workbook import starter_workbook
from tests.sheets.support import RULEBOOK, facts_of, figures, remarks

TITLES = {
    "year": ["year", "Calendar Year", "YEAR"],
    "earned_premium": ["earned_premium", "Earned Premium ($)", "earned  premium", "Premiums Earned"],
    "incurred_claims": ["incurred_claims", "Incurred Losses", "INCURRED CLAIMS"],
    "in_force": ["in_force", "Subscribers", "Certificates", "Policies in Force"],
}
YEARS = ["{}", "CY {}", "12/31/{}", "{}-01-01", "December 31, {}"]
ROWS = st.lists(
    st.tuples(st.integers(0, 10**10), st.integers(-(10**9), 10**10), st.integers(0, 10**6)), min_size=1, max_size=5
)
FORMS = st.fixed_dictionaries(
    {
        "titles": st.fixed_dictionaries({name: st.sampled_from(titles) for name, titles in TITLES.items()}),
        "order": st.permutations(range(1, 4)),
        "year": st.sampled_from(YEARS),
        "delimiter": st.sampled_from(",;\t"),
        "ending": st.sampled_from(["\n", "\r\n", "\r"]),
        "encoding": st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "xlsx"]),
        **dict.fromkeys(
            [
                "thousands",
                "grouped",
                "dollars",
                "accounting",
                "comma",
                "caption",
                "total",
                "footnote",
                "margin",
                "across",
            ],
            st.booleans(),
        ),
    }
)


def written(cents, form):
    places = 5 if form["thousands"] else 2
    if form["encoding"] == "xlsx":
        return cents / 10**places
    whole, part = divmod(abs(cents), 10**places)
    text = f"{whole:{',' * form['grouped']}}.{part:0{places}d}"
    text = "$" * form["dollars"] + (text.translate(str.maketrans(".,", ",.")) if form["comma"] else text)
    if form["accounting"] and cents <= 0:
        return f"({text})" if cents else "-"
    return "-" * (cents < 0) + text


def exhibit(rows, form):
    titles = [form["titles"][name] for name in TITLES]
    titles[1:3] = [title + " ($000s)" * form["thousands"] for title in titles[1:3]]
    grid = [titles]
    grid += [
        [form["year"].format(2020 + at), written(p, form), written(c, form), n] for at, (p, c, n) in enumerate(rows)
    ]
    if form["total"]:
        grid.append(["Total", *(written(sum(row[at] for row in rows), form) for at in (0, 1)), ""])
    grid = [[row[0], *(row[at] for at in form["order"])] for row in grid]
    grid = list(map(list, zip(*grid, strict=True))) if form["across"] else grid
    grid = [["", *row, ""] for row in grid] if form["margin"] else grid
    return [["Société Exemple, Exhibit 1"], []] * form["caption"] + grid + [[], ["* Paid to date"]] * form["footnote"]


def saved(grid, form):
    if form["encoding"] == "xlsx":
        content = io.BytesIO()
        with xlsxwriter.Workbook(content) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(grid):
                sheet.write_row(number, 0, row)
        return content.getvalue()
    text = io.StringIO()
    csv.writer(text, delimiter=form["delimiter"], lineterminator=form["ending"]).writerows(grid)
    return text.getvalue().encode(form["encoding"])


@pytest.mark.slow
@settings(max_examples=300)
@given(ROWS, FORMS)
def test_any_mix_of_forms_reads_back(tmp_path_factory, rows, form):
    form["comma"] &= form["delimiter"] == ";"
    path = tmp_path_factory.getbasetemp() / "mixed"
    path.write_bytes(saved(exhibit(rows, form), form))
    facts = facts_of(path)
    expected = [("state", 2020 + at, F(p, 100), F(c, 100), n) for at, (p, c, n) in enumerate(rows)]
    # Amounts drawn at random may look like a short year, or like claims with the wrong sign.
    if "negative" not in remarks(facts).get("data.meaning", ""):
        assert (figures(facts, *list(TITLES)[1:]), remarks(facts).keys() - {"data.period"}) == (expected, set())


TOKENS = "year Month Premium Claims scope Texas Total 2025 1,5 Q1 ($000s) risk ratio weight 1e60 ٣ ² 1/1/2025"
WORDS = st.sampled_from([*',;\t\n\n"()-$%*.', *TOKENS.split()])
CONTENT = st.binary() | st.lists(WORDS, max_size=40).map(lambda words: "".join(words).encode())
GRIDS = st.lists(st.lists(WORDS | st.just(""), max_size=4), max_size=6).map(
    lambda rows: "\n".join(",".join(row) for row in rows).encode()
)


@pytest.mark.slow
@settings(max_examples=400)
@given(CONTENT | GRIDS)
def test_any_table_is_read_or_refused(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(content)
    for read in (facts_of, lambda path: compliance.fit("buhlmann", path)):
        try:
            assert read(path) is not None
        except ComplianceError as error:
            assert "any.csv" in str(error) or "risk" in str(error)  # noqa: PT017


@pytest.mark.slow
@given(
    st.binary() | st.text().map(lambda text: b"standard: fl-hmo\n" + text.encode()),
    st.sampled_from(["yaml", "json", "xlsx"]),
)
def test_any_filing_gets_a_verdict(tmp_path_factory, content, suffix):
    path = tmp_path_factory.getbasetemp() / f"any.{suffix}"
    path.write_bytes(content)
    assert compliance.check_all(path)[0].verdict in ("error", "incomplete")


STARTER = starter_workbook(RULEBOOK.standard("fl-hmo"))


@given(st.integers(4, len(STARTER) - 1), st.binary(min_size=1, max_size=8))
def test_a_damaged_workbook_gets_a_verdict(tmp_path_factory, at, noise):
    path = tmp_path_factory.getbasetemp() / "damaged.xlsx"
    path.write_bytes(STARTER[:at] + noise + STARTER[at + len(noise) :])
    assert compliance.check_all(path)[0].verdict in ("error", "incomplete")
