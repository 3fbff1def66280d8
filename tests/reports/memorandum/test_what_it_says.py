"""The memorandum holds what the actuary would say, in her order, and nothing that belongs to the program."""

import re

import pytest
from markupsafe import Markup

import compliance
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES, MISTAKEN, PASSING, ROOT, example, flat

KEY = re.compile(r"\b[a-z]+_[a-z_]+\b")
OUR_VOICE = re.compile(
    r"\b(?:we|our|ours|not verified|was not read|were not read|read with|left out|state rows|the filer|supply)\b", re.I
)
TEXAS = example("tx-medicare-supplement.yaml")
CREDIT = example("nc-credit.yaml")


@pytest.fixture
def memo(tmp_path):
    def html_of(filing, **options):
        compliance.memo(filing, tmp_path / "memo.html", **options)
        return (tmp_path / "memo.html").read_text(encoding="utf-8")

    return html_of


def texas_with(**inputs):
    return TEXAS | {"inputs": TEXAS["inputs"] | inputs}


def text_of(html):
    return Markup(re.sub(r"(?s)<style>.*?</style>", "", html).replace("</t", " </t")).striptags()


def headings_of(html):
    return [Markup(title).unescape() for title in re.findall(r'<h2 id="[^"]+">(?:Appendix )?\w+\. (.*?)</h2>', html)]


@pytest.mark.slow
@pytest.mark.parametrize(
    "path", [*PASSING, *MISTAKEN, EXAMPLES / "exhibit" / "filing.yaml"], ids=lambda path: path.name
)
def test_outside_her_own_text_there_is_no_key_and_no_word_of_ours(memo, path):
    text = text_of(re.sub(r'(?s)<div class="narrative">.*?</div>', "", memo(path)))
    assert KEY.findall(text) + OUR_VOICE.findall(text) == []


def test_no_rule_has_prose_for_the_memorandum_that_speaks_as_we():
    prose = []
    for standard in Rulebook().standards():
        prose.append(standard.file.summary if not standard.file.is_filers_own else "")
        for rule in standard.versions:
            prose += [entry.about for entry in (*rule.steps.values(), *rule.tables.values())]
            prose += [entry.label for entry in (*rule.quantities.values(), *rule.checks.values())]
            prose += [meaning for reading in rule.readings.values() for meaning in reading.choices.values()]
    assert [text for text in prose if KEY.search(text) or OUR_VOICE.search(text)] == []


def test_it_opens_with_what_is_requested_and_why(memo):
    text = text_of(memo(TEXAS))
    assert "requests a rate increase of 8.5% for Plan G, form EX-MS-100, in Texas, effective January 1, 2027." in text
    assert "a loss ratio of 76.93%, against a target of 70%" in text  # 5,079,311 / 6,602,587


@pytest.mark.parametrize(("change", "words"), [("-2.5%", "a rate decrease of 2.5%"), ("0%", "no change of rates")])
def test_a_decrease_is_not_called_an_increase(memo, change, words):
    assert f"requests {words} for" in text_of(memo(texas_with(proposed_rate_change=change)))


def test_her_own_sections_come_after_the_calculation_and_before_her_opinion(memo):
    sections = [{"title": "Rate history", "text": "Flat."}, {"title": "A <b> & c", "text": "More."}]
    html = memo(TEXAS | {"sections": sections, "narrative": {"scope": "Scope.", "opinion": "I so opine."}})
    assert headings_of(html)[:8] == [
        "Scope and purpose",
        "Experience",
        "The credibility standard",
        "Calculation",
        "Tests under the rule",
        "Rate history",
        "A <b> & c",
        "Opinion",
    ]
    assert re.search(r"I so opine\. Signature Date Name Example Actuary", text_of(html))


def test_the_experience_is_named_by_state_with_dollars_loss_ratios_and_totals(memo):
    text = text_of(memo(TEXAS))
    assert "Texas experience" in text
    assert "credibility of the Texas experience (20%) < 100%" in text
    assert "2025 $1,545,000 $1,163,400 75.3% 800" in text
    assert "Total $2,883,000 $2,154,900 74.7%" in text  # 1,338,000 + 1,545,000; 991,500 + 1,163,400


def test_it_names_the_excerpt_until_she_has_confirmed_the_rule(memo):
    assert "excerpted in 2008" in text_of(memo(TEXAS))
    confirmed = text_of(memo(TEXAS | {"rule_confirmed_on": "2026-08-20"}))
    assert "compared with the current law on August 20, 2026" in confirmed
    assert "2008" not in confirmed


@pytest.mark.parametrize(("day", "is_old"), [("2025-08-31", False), ("2025-08-30", True)])
def test_the_check_tells_of_a_confirmation_and_of_its_age(day, is_old):
    findings = compliance.check(TEXAS | {"rule_confirmed_on": day}).findings
    (message,) = [finding.message for finding in findings if finding.id == "rule.confirmed"]
    assert ("over a year before" in message) == is_old


def test_it_names_the_reading_taken_and_marks_what_the_rule_does_not_prescribe(memo):
    text = text_of(memo(EXAMPLES / "co-health.yaml", readings={"partial_basis": "claims"}))
    assert "What partial credibility is measured on. Claims alone." in text
    assert "Projected loss ratio †" in text
    assert "Credibility by claims †" not in text


def test_a_stated_figure_is_shown_beside_the_one_that_it_replaces(memo):
    text = text_of(memo(texas_with(projected_loss_ratio="90%")))
    assert "As stated. The calculation would otherwise give 76.93%." in text


def test_sensitivities_and_other_methods_appear_only_when_she_asks(memo):
    assert "Sensitivity" not in headings_of(memo(CREDIT))
    only_named = text_of(memo(CREDIT | {"benchmarks": ["limited-fluctuation"]}))
    assert "Limited fluctuation" in only_named
    assert "No credibility" not in only_named
    assert "No credibility" in text_of(memo(CREDIT | {"sensitivity": "yes"}))


def test_a_method_for_another_line_is_left_out_and_the_check_says_so(memo):
    assert "Fuhrer" not in text_of(memo(TEXAS | {"sensitivity": "yes"}))
    filing = CREDIT | {"benchmarks": ["fuhrer", "limited-fluctuation"]}
    assert "Fuhrer" not in text_of(memo(filing))
    assert "rule.unsuited_method" in [finding.id for finding in compliance.check(filing).findings]


def test_an_unmet_test_is_shown_as_unmet_in_a_draft(memo):
    text = text_of(memo(texas_with(anticipated_loss_ratio="64%")))
    assert "DRAFT" in text
    assert "anticipated loss ratio (64%) < minimum loss ratio (65%) Not met" in text


def test_the_check_report_holds_what_the_memorandum_leaves_out(tmp_path):
    compliance.check_all([EXAMPLES / "exhibit" / "filing.yaml"], output=tmp_path / "report.html")
    text = text_of((tmp_path / "report.html").read_text(encoding="utf-8"))
    for words in ("How the data was read", "Not verified", "Our reading, not law", "Sources"):
        assert words in text


@pytest.mark.slow
@pytest.mark.parametrize("path", PASSING, ids=lambda path: path.name)
def test_a_firms_copy_of_the_released_template_still_renders(memo, path):
    look = {"templates": ROOT / "tests" / "compatibility" / "format-1" / "templates"}
    text = text_of(memo(path, look=look))
    assert "Repeating the calculation" in text  # only that template says so
    assert all(step.label in text for step in compliance.check(path).steps if step.status == "computed")


def test_a_test_that_her_own_experience_contradicts_is_not_shown_as_met(memo):
    text = text_of(memo(texas_with(proposed_rate_change="25%")))  # (0.8 x 76.93% + 0.2 x 73.5%) / 1.25
    assert re.search(r"\(60\.99%\) < minimum loss ratio \(65%\).{0,80} Open to judgment", text)
    assert "The request is above the figure that the calculation supports." in text


def test_her_own_figure_stands_beside_the_rules(memo):
    filing = texas_with(alternate_standard="true") | {"submitted": {"state_credibility": "100%"}}
    assert "is 100%, where the calculation in this memorandum has 20%." in text_of(memo(filing))


def test_a_stated_figure_is_not_credited_to_the_experience(memo):
    text = text_of(memo(texas_with(projected_loss_ratio="90%")))
    assert "The experience projects" not in text
    assert "is stated as 90%, in place of 76.93%. Otherwise the indicated rate change would be 8.92%." in text


def test_the_total_is_that_of_the_years_that_count(memo):
    rows = [{"year": year, "life_years": 100, "claim_count": year - 2000} for year in range(2022, 2026)]
    text = text_of(memo({"standard": "co-health", "experience": rows}))
    assert "Total used 72 300" in text  # 23 + 24 + 25 claims


def test_the_summary_names_the_fixed_expense_without_which_it_would_not_add_up(memo):
    assert "fixed expense of 7%" in text_of(memo(texas_with(fixed_expense_ratio="7%")))
    assert "fixed expense" not in text_of(memo(TEXAS))


def test_it_says_how_the_experience_was_selected(memo):
    sheet = "Year,Product,Incurred Claims\n2023,HMO,900\n2024,HMO,1000\n2024,PPO,2000\n2025,HMO,1100\n2025,PPO,2300"
    experience = {"text": sheet, "keep": {"Product": "HMO"}, "skip_rows": ["2"]}
    text = text_of(memo({"standard": "fl-hmo", "experience": experience}))
    assert "The experience is that for Product: HMO. Some rows of the source data are excluded." in text
    assert "are excluded" not in text_of(memo(TEXAS))


def test_many_rows_that_are_added_up_by_period_keep_the_years_that_count(memo):
    rows = [
        {"year": year, "claim_count": 1, "life_years": 10, "on_level_factor": f"1.{number:02}"}
        for year in range(2022, 2026)
        for number in range(40)
    ]
    text = text_of(memo({"standard": "co-health", "experience": rows}))
    assert "160 rows, added up by period. Shown for information, and not used in the calculation: 2022." in text
    assert "Total used 120 1,200" in text


@pytest.mark.slow
@pytest.mark.parametrize("path", PASSING + MISTAKEN, ids=lambda path: path.name)
def test_only_a_filing_that_fails_or_lacks_something_is_a_draft(run, tmp_path, path):
    assert run("memo", path, "-o", tmp_path / "m.html").exit_code == 0
    assert (">DRAFT<" in (tmp_path / "m.html").read_text(encoding="utf-8")) == (path in MISTAKEN)


def test_missing_narrative_is_a_marked_gap(memo):
    filing = example("fl-hmo.yaml")
    del filing["narrative"]["trend"]
    assert compliance.check(filing).verdict == "incomplete"
    page = memo(filing)
    assert "To be written" in page
    assert ">DRAFT<" in page


def test_sensitivity_shows_other_readings_and_the_methods(memo):
    filing = example("co-health.yaml")
    filing["inputs"]["experience_rate_change"] = "12%"
    filing["sensitivity"] = "true"
    cells = [flat(cell) for cell in re.sub(r"<[^>]*>", "|", flat(memo(filing))).split("|") if cell.strip()]
    at = cells.index("What partial credibility is measured on: Life years alone.")
    assert cells[at + 1 : at + 4] == ["80%", "10.4%", "+2.4 points"]  # 0.8 x 12% + 0.2 x 4%, against 8%
    at = next(index for index, cell in enumerate(cells) if cell.startswith("Limited fluctuation"))
    assert cells[at + 1] == "67.97%"  # sqrt(500 / 1,082.2)


def test_the_summary_says_where_a_figure_was_given_and_not_computed(memo):
    filing = example("fl-hmo.yaml")
    filing["inputs"]["experience_rate_change"] = "40%"
    summary = flat(memo(filing)).partition("<nav")[0]
    assert "is stated as 40%, in place of 7.50%. Otherwise the indicated rate change would be" in summary


@pytest.mark.parametrize("name", ["nc-credit.yaml", "nc-credit-unemployment.yaml"])
def test_the_check_tells_what_to_certify_and_the_appendix_claims_only_the_text(memo, name):
    filing = example(name) | {"narrative": {"opinion": "Fine weather."}}
    note = next(item for item in compliance.check(filing).findings if item.id == "actuary.certification")
    assert "that the data is accurate" in note.message
    text = text_of(memo(filing))
    assert "Text of the actuary's opinion, and space for the signature" in text
    assert "actuary's certification" not in text
    assert "Space for the actuary's opinion" in text_of(memo(filing | {"narrative": {}}))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({}, "gives $500 PMPM. With a credibility of 50%, and the remaining weight on a complement of $600 PMPM"),
        ({"observed_as": "other", "observed": 500}, "gives 500. With"),
    ],
)
def test_a_blend_has_its_unit_where_the_filing_shows_it(memo, inputs, words):
    standard = {"credibility_formula": "square_root", "credibility_measure": "member_months", "full_standard": 4800}
    rows = [{"year": 2025, "member_months": 1200, "incurred_claims": 600_000}]
    filing = {"standard": "general", "experience": rows, "inputs": standard | {"complement": 600} | inputs}
    assert words in text_of(memo(filing))
