"""The published methods in memoranda, comparisons, tables and cells."""

import pytest

import compliance
from tests.support import EXAMPLES, example, flat

METHODS = [rule.id for rule in compliance.list_rules() if rule.kind == "method" and rule.id != "general"]


@pytest.mark.parametrize("method", METHODS)
def test_no_output_passes_a_method_off_as_law(run, write, tmp_path, method):
    filing = write("a.yaml", f"standard: {method}\n")
    run("memo", filing, "-o", tmp_path / "m.html")
    outputs = [run(*command).stdout for command in (("check", filing), ("rules", "show", method), ("init", method))]
    for text in (*outputs, (tmp_path / "m.html").read_text(encoding="utf-8")):
        assert "not law" in flat(text.replace("#", ""))


def test_a_method_is_compared_on_the_rows_that_the_rule_uses():
    rows = {row.standard: row for row in compliance.compare(EXAMPLES / "tx-medicare-supplement.yaml").rows}
    one_year = 16.23 / 16.98  # 1,599 lives nationwide on average, and not those of the state
    assert rows["fuhrer"].credibility == pytest.approx(2 * one_year / (1 + one_year))
    assert (rows["fuhrer"].kind, rows["buhlmann"].needs) == ("method", ["k"])


def test_fuhrer_beside_colorado_counts_three_years_of_members():
    (row,) = [row for row in compliance.compare(EXAMPLES / "co-health.yaml").rows if row.standard == "fuhrer"]
    others = 1280 / 3 - 1
    one_year = (0.25 + 0.01 * others) / (1 + 0.01 * others)
    assert row.credibility == pytest.approx(3 * one_year / (1 + 2 * one_year))


def test_a_memorandum_shows_the_benchmarks_that_the_filing_names(tmp_path):
    filing = {**example("co-health.yaml"), "benchmarks": {"buhlmann": {"k": 320}}}
    compliance.memo(filing, tmp_path / "m.html")
    page = (tmp_path / "m.html").read_text(encoding="utf-8")
    assert "Bühlmann credibility" in page
    assert ">80%<" in page[page.index("Bühlmann credibility") :]  # 1,280 / 1,600
    assert "Fuhrer" not in page


def test_check_reports_a_mistake_in_the_benchmarks():
    with pytest.raises(compliance.ComplianceError, match=r'benchmarks\.buhlmann\.kk: "kk" is not an input'):
        compliance.check({**example("co-health.yaml"), "benchmarks": {"buhlmann": {"kk": 320}}})


def test_a_schedule_may_be_a_file(write):
    write("census.csv", "Factor,Lives\n1,50\n3,50\n")
    result = compliance.check(write("a.yaml", "standard: fuhrer\nschedules: {census: census.csv}\n"))
    assert (result.values["effective_members"], list(result.hashes)) == (80, ["a.yaml", "census.csv"])


def test_a_table_works_for_a_state(run):
    outcome = run("table", "me-credit", "life_years=1500:2500:1000", "coverage=life,accident_health", "--format", "csv")
    assert outcome.stdout == "life_years,coverage=life,coverage=accident_health\n1500,0,0.7\n2500,0.3,0.85\n"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("fuhrer", "members=500,1,000"), "without commas"),
        (("fuhrer", "members=5"), "Give one for the rows"),
        (("fuhrer", "members=9:1:1"), "rising"),
        (("buhlmann", "exposure=1,2"), "or else the input k"),
        (("fuhrer", "members=1,2", "--show", "credibilty"), 'Did you mean "credibility"'),
    ],
)
def test_a_table_that_cannot_be_made_is_refused(run, arguments, words):
    outcome = run("table", *arguments)
    assert (outcome.exit_code, words in outcome.stderr) == (2, True)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("age,claim_count\n1,5\n2,\n", "row 3: credibility is unknown"),
        ("age,claim_count\n1,-5\n", 'row 2, column "claim_count"'),
        ("age,n\n1,5\n", "--column NAME=TITLE"),
    ],
)
def test_cells_that_cannot_be_weighted_are_placed(run, write, table, words):
    outcome = run("cells", "limited-fluctuation", write("t.csv", table))
    assert (outcome.exit_code, words in outcome.stderr) == (2, True)


def test_labels_stay_text(run, write):
    outcome = run("cells", "buhlmann", write("t.csv", "area,exposure\n001,1\n=A1,3\n"), "k=1", "--format", "csv")
    assert outcome.stdout == "area,credibility\n001,0.5\n'=A1,0.75\n"
