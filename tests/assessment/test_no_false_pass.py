"""What must not be seen to pass: a figure given in place of the rule's, old experience, and a run without checks."""

import html
import io
import re

import openpyxl
import pytest

import compliance
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.web.app import create_app
from tests.assessment.support import FLORIDA, MAINE
from tests.support import finding, flat

# At 5.00 the expected losses are 6,300, so the rate is 5 + 0.5 x (10 - 1) x 0.315. At the rule's 0.50 it is 0.50.
OVERRIDDEN = """\
standard: me-credit
experience: [{year: 2025, life_years: 5600, earned_premium: 100000, incurred_claims: 63000}]
inputs: {coverage: life, prima_facie_rate: 5.00, proposed_rate: 5.00}
"""
EFFECT = "With the rule's own figure, the deviated rate, single is 0.50 in place of 6.4175 (-5.9175)."
UNCHECKED = "standard: limited-fluctuation\nexperience: [{claim_count: 500}]\n"
CHECKED = UNCHECKED + "submitted: {credibility: 0.68}\n"


@pytest.fixture(scope="module")
def client():
    return create_app(Rulebook(), Branding()).test_client()


def text_of(markup):
    return flat(html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", " ", markup, flags=re.DOTALL)))


def cells_of(path):
    rows = [row for sheet in openpyxl.load_workbook(path, data_only=True) for row in sheet.values]
    return [str(cell) for row in rows for cell in row if cell is not None]


@pytest.fixture
def output(run, write, tmp_path, client):
    """Returns the text of one kind of output for a filing."""

    def text(kind, filing):
        path = write("a.yaml", filing)
        if kind == "terminal":
            return flat(run("check", path).stdout)
        if kind == "batch":
            return flat(run("check", path, write("b.yaml", filing)).stdout)
        if kind == "page":
            reply = client.post("/review/check", data={"files": [(io.BytesIO(filing.encode()), "a.yaml")]})
            return text_of(reply.json["html"])
        command, suffix = kind.split(".")
        document = tmp_path / f"document.{suffix}"
        run(command, path, "-o", document)
        if suffix == "xlsx":
            return " ".join(cells_of(document))
        return text_of(document.read_text(encoding="utf-8"))

    return text


def given_findings(standard, values):
    return [found for found in compliance.calc(standard, values).findings if found.kind == "given"]


@pytest.mark.parametrize("kind", ["terminal", "batch", "page", "check.html", "check.xlsx"])
def test_a_figure_given_in_place_of_the_laws_is_shown_with_both_figures_and_its_effect(output, kind):
    text = output(kind, OVERRIDDEN)
    assert re.search(r"5\.00, (and that is used\. Left out, it would be|where the rule gives) 0\.50\.", text)
    assert EFFECT in text


def test_the_json_holds_the_effect_of_a_given_figure(run_json, write):
    (result,) = run_json("check", write("a.yaml", OVERRIDDEN))["results"]
    (found,) = [found for found in result["findings"] if found["kind"] == "given"]
    assert (result["verdict"], found["status"]) == ("review", "review")
    assert found["effect"] == {"step": "deviated_rate", "value": 0.5, "in_place_of": 6.4175, "message": EFFECT}


def test_the_form_shows_the_effect_of_a_given_figure(client):
    fields = {"experience": "Life years\tEarned premium\tIncurred claims\n5600\t100000\t63000\n"}
    fields |= {"inputs.coverage": "life", "inputs.prima_facie_rate": "5.00"}
    assert EFFECT in text_of(client.post("/prepare/me-credit/check", data=fields).json["html"])


@pytest.mark.parametrize(
    ("ratio", "statuses"),
    [("89.888%", []), ("89.9%", []), ("90%", []), ("89.8%", ["review"]), ("90.0%", ["review"]), ("170%", ["review"])],
)
def test_a_given_figure_may_be_the_computed_one_rounded_but_no_other(ratio, statuses):
    assert [found.status for found in given_findings("fl-hmo", FLORIDA | {"projected_loss_ratio": ratio})] == statuses


@pytest.mark.parametrize(("cost", "statuses"), [("0.315", []), ("0.3150", []), ("0.32", ["review"])])
def test_the_laws_own_figure_may_not_be_given_rounded(cost, statuses):
    findings = given_findings("me-credit", MAINE | {"prima_facie_claim_cost": cost})
    assert [found.status for found in findings] == statuses


def test_a_rounded_given_figure_that_decides_a_check_names_it_in_full():
    # 90% supports 5.88%, and 89.888% only 5.75%.
    (found,) = given_findings("fl-hmo", FLORIDA | {"projected_loss_ratio": "90%", "proposed_rate_change": "5.9%"})
    assert found.status == "review"
    assert found.message.endswith('decides "The proposed rate change is supported, to within its rounding".')


def test_leaving_out_the_trend_does_not_hide_a_given_figure_from_the_rows():
    values = FLORIDA | {"projected_loss_ratio": "170%"}
    del values["annual_trend"]
    (found,) = given_findings("fl-hmo", values)
    assert found.status == "review"
    assert "annual_trend" in found.message


def test_a_figure_that_the_rule_leaves_to_the_filing_is_not_questioned():
    values = MAINE | {"coverage": "accident_health", "prima_facie_rate": "2.00", "prima_facie_claim_cost": "1.20"}
    assert given_findings("me-credit", values) == []


@pytest.mark.parametrize(
    ("period", "dates", "is_stale"),
    [
        ({"year": 2023}, {"filed_on": "2025-12-31"}, False),
        ({"year": 2023}, {"filed_on": "2026-01-01"}, True),
        ({"period_start": "2023-07", "period_end": "2024-06"}, {"filed_on": "2026-06-30"}, False),
        ({"period_start": "2023-07", "period_end": "2024-06"}, {"filed_on": "2026-07-01"}, True),
        ({"year": 2023}, {"effective_on": "2026-12-31"}, False),
        ({"year": 2023}, {"effective_on": "2027-01-01"}, True),
        ({"year": 2023}, {"filed_on": "2025-12-31", "effective_on": "2027-01-01"}, False),
        ({"year": 2015}, {}, False),
    ],
)
def test_experience_is_stale_two_years_before_the_filing_or_else_three_before_its_effect(period, dates, is_stale):
    result = compliance.calc("fl-hmo", {"in_force": 2500, **period, **dates})
    statuses = [found.status for found in result.findings if found.id == "experience.stale"]
    assert statuses == ["review"] * is_stale


@pytest.mark.parametrize("state_policies", [2000, 800])
def test_recent_rows_of_another_scope_do_not_freshen_old_ones(state_policies):
    rows = [
        {"year": 2020, "scope": "state", "in_force": state_policies},
        {"year": 2025, "scope": "nationwide", "in_force": 5000},
    ]
    filing = {"standard": "tx-medicare-supplement", "filing": {"filed_on": "2026-08-14"}, "experience": rows}
    message = finding(compliance.check(filing), "experience.stale").message
    assert message.startswith("The state experience that is used ends with 2020, 67 months before")


def test_old_years_beside_a_recent_one_are_not_stale():
    rows = [{"year": year, "in_force": 2500} for year in range(2019, 2026)]
    result = compliance.check({"standard": "fl-hmo", "filing": {"filed_on": "2026-08-14"}, "experience": rows})
    assert "experience.stale" not in [found.id for found in result.findings]


def test_a_method_may_be_tried_on_experience_of_any_age():
    result = compliance.calc("limited-fluctuation", year=2005, claim_count=500, filed_on="2026-08-14")
    assert "experience.stale" not in [found.id for found in result.findings]


@pytest.mark.parametrize("kind", ["terminal", "batch", "page", "check.html", "check.xlsx", "memo.xlsx"])
def test_no_output_says_that_a_run_without_checks_passed(output, kind):
    passed = re.compile(r"\b(PASS|Pass|passed)\b")
    unchecked = output(kind, UNCHECKED)
    assert re.search("COMPUTED|Computed|The figures were computed", unchecked)
    assert not passed.search(unchecked)
    assert passed.search(output(kind, CHECKED))


def test_the_form_heads_a_run_without_checks_computed(client):
    reply = client.post("/prepare/limited-fluctuation/check", data={"experience": "Claim count\n500\n"})
    assert text_of(reply.json["html"]).startswith("Computed.")


def test_a_script_keeps_its_verdict_and_exit_status_and_learns_the_heading(run, run_json, write):
    paths = [write("a.yaml", UNCHECKED), write("b.yaml", CHECKED)]
    results = run_json("check", *paths)["results"]
    assert [(result["verdict"], result["heading"]) for result in results] == [("pass", "computed"), ("pass", "pass")]
    assert run("check", paths[0]).exit_code == 0
    assert ": computed, " in repr(compliance.check(paths[0]))
    assert run("check", *paths).stdout.startswith("PASS  2 filings: 1 passed and 1 with nothing to check")
