"""A doubt is for review only if it could change the result, and each remedy works when it is followed."""

import re

import pandas as pd
import pytest

import compliance
from compliance import ComplianceError
from tests.intake.doubtful_tables import DOUBTFUL
from tests.intake.support import BY_PRODUCT, HEADER, RIGHT, TWO_YEARS, asked, check, values
from tests.support import MADE_UP_RULE, example, finding, pdf_text


def remedy_in(message):
    """Returns the key and the answers, as a user reads them."""
    key, answers = re.search(r"set experience\.answers\.(\w+) to ([\w, ]+)\.", message).groups()
    return key, re.split(", | or ", answers)


@pytest.mark.parametrize("name", DOUBTFUL)
def test_the_true_answer_ends_the_review_and_gives_the_right_figures(name):
    table, kind, truth = DOUBTFUL[name]
    before = check(table)
    assert asked(before) == [kind]
    key, answers = remedy_in(finding(before, kind).message)
    assert truth in answers
    after = check({"text": table, "answers": {key: truth}})
    assert (values(after), asked(after)) == (pytest.approx(RIGHT), [])
    assert finding(after, "data.answered").status == "note"


@pytest.mark.parametrize("name", DOUBTFUL)
def test_each_answer_does_what_its_choice_foretold(name):
    table = DOUBTFUL[name][0]
    before = check(table)
    (doubt,) = [doubt for doubt in before.doubts if doubt.material]
    for choice in doubt.choices:
        after = check({"text": table, "answers": {doubt.id: choice.answer}})
        foretold = values(before) | {effect.name: effect.value for effect in choice.effects if effect.name in RIGHT}
        assert values(after) == foretold


def test_a_doubt_that_cannot_change_the_result_stops_nobody():
    result = check("Year,Subscribers,Claim Count,Net Claim Count\n2025,1250,40,38\n")
    assert ([doubt.material for doubt in result.doubts], asked(result)) == ([False], [])


def test_while_a_doubt_stands_no_submitted_figure_fails_on_its_account():
    table = DOUBTFUL["two columns of claims"][0]
    submitted = {"projected_claims": "9220950", "credibility": "90%"}
    result = check(table, submitted=submitted)
    statuses = [finding(result, f"submitted.{name}").status for name in submitted]
    assert statuses == ["review", "fail"]  # the count of subscribers is not in doubt
    for answer, status in (("net_claims", "pass"), ("incurred_claims", "fail")):
        answered = check({"text": table, "answers": {"column_incurred_claims": answer}}, submitted=submitted)
        assert finding(answered, "submitted.projected_claims").status == status


@pytest.mark.slow
def test_a_memorandum_is_a_draft_while_a_doubt_stands(write, tmp_path):
    filing = example("fl-hmo.yaml")
    text = filing["experience"].read_text(encoding="utf-8")
    filing["experience"] = write("e.csv", text + text.splitlines()[-1])
    compliance.memo(filing, tmp_path / "m.pdf")
    assert "DRAFT" in pdf_text(tmp_path / "m.pdf")


def test_a_wrong_answer_names_the_choices():
    with pytest.raises(ComplianceError, match=r'answers\.copies: "both" is not a choice\. Write add or once'):
        check({"text": DOUBTFUL["a row twice"][0], "answers": {"copies": "both"}})


def test_a_loss_ratio_that_the_columns_do_not_reproduce_is_in_doubt():
    table = f"{HEADER},Loss Ratio\n2024,4000100,3200200,1100,{{}}\n2025,5000300,4100400,1250,{{}}\n"
    assert asked(check(table.format("80%", "82%"))) == []
    assert "does not follow" in finding(check(table.format("71%", "79%")), "data.meaning").message


def test_a_short_last_year_is_in_doubt_and_takes_any_month():
    table = f"{HEADER}\n2024,4000000,1000,1100\n2025,2000000,1000,1150\n"
    key, _ = remedy_in(finding(check(table), "data.period").message)
    answered = check({"text": table, "answers": {key: "through_april"}})
    assert answered.values["projected_claims"] == pytest.approx(1000 * 1.1**3 + 1000 * 1.1 ** (28 / 12))


def test_a_row_astride_the_window_may_be_prorated():
    table = "Year,Life Years,Claim Count\n2023,700,400\n2024,700,400\n2025,700,600\n1/2026-6/2026,350,250\n"
    assert check({"text": table, "answers": {"window": "prorate"}}, "co-health").values["counted_claims"] == 1450


def test_a_member_on_each_line_of_claims_is_in_doubt():
    rows = [f"M{number // 2},2025-01,C{number},1,{number}7" for number in range(12)]
    table = "\n".join(["Member ID,Month,Claim ID,Member Months,Incurred Claims", *rows])
    assert "data.repeated" in asked(check(table, "co-health"))


def test_a_rule_that_reads_no_completion_factor_says_so(write):
    rule = MADE_UP_RULE.replace("total(claim_count,", "total(incurred_claims * development_factor,")
    experience = [{"year": 2025, "incurred_claims": 900, "completion_factor": 0.9}]
    result = compliance.check({"standard": "zz-test", "experience": experience}, rules=write("zz.yaml", rule))
    assert "reads only development_factor" in finding(result, "data.column").message


@pytest.mark.parametrize("table", [BY_PRODUCT, *(table for table, *_ in DOUBTFUL.values())])
def test_a_data_frame_reads_as_its_csv_file_does(write, table):
    path = write("e.csv", table)
    from_file, from_frame = check(path), check(pd.read_csv(path))
    assert (from_frame.values, asked(from_frame)) == (from_file.values, asked(from_file))


def test_a_data_frame_takes_directions_and_may_be_untidy(write):
    frame = pd.read_csv(write("e.csv", f"Exhibit 1,,,,\n{BY_PRODUCT}"))
    assert values(check({"file": frame, "keep": {"Product": "HMO"}})) == pytest.approx(RIGHT)


@pytest.mark.parametrize(("year", "findings"), [(2025, []), (2024, ["data.state"])])
def test_an_empty_scope_is_the_states_unless_it_could_continue_a_merged_cell(year, findings):
    frame = pd.DataFrame([{"year": year, "scope": "nationwide", "in_force": 1500}, {"year": 2025, "in_force": 900}])
    result = check(frame, "tx")
    assert (result.values["state_in_force"], asked(result)) == (900, findings)


def test_an_empty_data_frame_is_no_experience():
    assert check(pd.DataFrame()).verdict == "incomplete"


def test_an_unknown_column_about_as_large_as_the_claims_may_be_the_missing_premium():
    text = TWO_YEARS.replace("Earned Premium", "Net Rev")
    assert values(check({"text": text, "answers": {"column_net_rev": "earned_premium"}})) == pytest.approx(RIGHT)
