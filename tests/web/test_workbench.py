"""The workbench, through the requests that its page makes."""

import html
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance import limits
from compliance.rulebook.catalog import Rulebook
from compliance.web.workbench.review_filing import ReviewFiling
from tests.support import MISTAKEN, PASSING
from tests.web.bench import MEMORANDUM, Bench, opened, word_file
from tests.web.keys import keys_in
from tests.web.support import text_of, uploads

# Colorado gives the lesser of the roots of 1,280 / 2,000 and of 500 / 2,000, which is 50%.
DRAFT = b"""
standard: co-health
confirmed: false
filing: {filed_on: 2026-07-20, effective_on: 2027-01-01}
experience:
  text: |
    Year\tEarned Premium\tIncurred Claims\tClaim Count\tMember Months
    2025\t900,000\t600,000\t500\t15,360
inputs: {annual_trend: 2.0%, target_loss_ratio: 60%, complement_rate_change: 4%}
submitted: {credibility: 64%}
evidence:
  - {about: submitted.credibility, value: 64%, file: memorandum.pdf, page: 1, box: 72 300 120 312, words: Z is 64%.}
  - {about: inputs.annual_trend, value: 2.0%, file: memorandum.pdf, page: 1, words: a trend of 2.0%}
  - {about: inputs.annual_trend, value: 3.0%, file: cover.docx, part: paragraph 4, words: <b>Trend</b> 3.0%}
  - {about: inputs.annual_trend, value: 9%, file: cover.docx, part: paragraph 9, doubt: It may be last year's.}
  - {about: experience, file: memorandum.pdf, page: 2}
  - {about: experience.earned_premium.state.2025, value: "900000", file: memorandum.pdf, page: 2}
  - {about: experience.earned_premium.state.2025, value: "950000", file: cover.docx, part: "table 1, row 2"}
  - {about: narrative.credibility, file: memorandum.pdf, page: 1, words: 3. Credibility}
"""
TREND = "stated.inputs.annual_trend"
PREMIUM = "stated.experience.earned_premium.state.2025"


@pytest.fixture
def bench(client):
    return opened(client, {"draft.yaml": DRAFT, "memorandum.pdf": MEMORANDUM}, "draft.yaml")


def test_nothing_fails_until_the_last_entry_is_confirmed(bench):
    assert len(bench.ticks) == 8  # the standard, the exhibit, two dates, three inputs and the credibility
    for tick in bench.ticks:
        del bench.confirm().values[tick]
        assert yaml.safe_load(bench.saved())["confirmed"] is False
    assert bench.verdict() == "Review"
    assert bench.confirm().verdict() == "Fail"


def test_a_draft_that_is_opened_in_prepare_stays_unconfirmed(client):
    markup = client.post("/prepare/", data=uploads({"draft.yaml": DRAFT})).json["html"]
    assert Bench(client, markup).verdict() == "Review"
    assert 'data-live="/review/' in markup


def test_a_rival_is_an_objection_until_it_is_dismissed_and_a_doubtful_one_only_on_request(bench):
    assert TREND in bench.confirm().objections()
    assert "9%" not in bench.post("letter.txt").text.replace(".9%", "")
    bench.values["dismissed.2"] = "true"
    assert TREND not in bench.objections()
    bench.values["upheld.3"] = "true"
    assert "paragraph 9" in bench.post("letter.txt").text


def test_a_doubted_figure_that_would_change_the_result_shows_until_it_is_dismissed(client):
    memorandum = word_file(
        "Filed under Regulation 4-2-11, 3 CCR 702-4, for Colorado health insurance.",
        "Credibility is 50%.",
        "Accordingly we give 85% weight to Colorado experience.",
    )
    bench = opened(client, {"memo.docx": memorandum}).confirm()
    bench.values["experience"] = "Year,Life years,Claim count\n2025,500,500"  # the root of 500 / 2,000 is 50%
    assert "tick “Misread, or not about this figure”" in bench.post("check").json["html"]
    assert "as 85%" in bench.reopened().post("check").json["html"]
    assert "stated.submitted.credibility" not in bench.objections()

    number = re.search(r'name="upheld\.(\d+)"[^\n]* to 85%', bench.markup)[1]
    bench.values[f"dismissed.{number}"] = "true"
    assert "85%" not in bench.post("check").json["html"]
    assert "85%" not in bench.reopened().post("check").json["html"]


def test_a_doubted_figure_beside_a_blank_entry_holds_the_verdict_until_it_is_used_or_dismissed(client):
    # The projected loss ratio is about 600,000 / 900,000, and far from 95%.
    draft = DRAFT.partition(b"submitted:")[0] + (
        b"submitted: {credibility: 50%}\n"
        b"evidence: [{about: submitted.projected_loss_ratio, value: 95%, file: memo.pdf, page: 1, doubt: Whose is it.}]"
    )
    bench = opened(client, {"draft.yaml": draft}, "draft.yaml").confirm()
    assert bench.verdict() == "Review"
    assert "click “Use” beside it" in bench.reopened().post("check").json["html"]

    bench.values["submitted.projected_loss_ratio"] = "95%"
    assert bench.verdict() == "Fail"

    bench.values |= {"submitted.projected_loss_ratio": "", "dismissed.0": "true"}
    assert "as 95%" not in bench.post("check").json["html"]
    assert "as 95%" not in bench.reopened().post("check").json["html"]


def test_an_entry_that_the_reviewer_clears_is_not_raised_again(bench):
    bench.confirm().values["submitted.credibility"] = ""
    assert "as 64%" not in bench.post("check").json["html"]
    assert "as 64%" not in bench.reopened().post("check").json["html"]


def test_a_reviewer_who_finds_no_credibility_stated_gets_an_objection(bench):
    bench.confirm().values["submitted.credibility"] = ""
    assert "unstated.credibility" not in bench.objections()
    assert "credibility is not entered" in bench.post("check").json["html"]
    bench.values["submitted.credibility"] = "none"
    assert "unstated.credibility" in bench.reopened().objections()
    assert "What credibility was used" in bench.post("letter.txt").text


def test_a_corrected_figure_is_no_longer_quoted(bench):
    bench.confirm().values |= {"inputs.annual_trend": "2.5%", "submitted.credibility": "54%"}
    assert TREND not in bench.objections()
    assert not re.search(r"\b64%|cover.docx, paragraph", bench.post("letter.txt").text)
    cited = {evidence["about"] for evidence in yaml.safe_load(bench.saved())["evidence"]}
    assert not cited & {"inputs.annual_trend", "submitted.credibility"}


def test_the_same_figure_in_other_digits_is_no_correction(bench):
    bench.confirm().values["inputs.annual_trend"] = "0.02"
    assert TREND in bench.objections()


def test_two_exhibits_disagree_until_that_very_cell_is_corrected(bench):
    bench.confirm().values["experience"] = bench.values["experience"].replace("600,000", "610,000")
    assert PREMIUM in bench.objections()
    bench.values["experience"] = bench.values["experience"].replace("900,000", "950,000")
    assert PREMIUM not in bench.objections()
    assert PREMIUM not in bench.reopened().objections()


@pytest.fixture(scope="module")
def draft_values(client):
    return opened(client, {"draft.yaml": DRAFT}, "draft.yaml").values


@given(typed=st.sampled_from(["", "2%", "3.0%", "9%", "7%", "soon"]), dismissed=st.sets(st.integers(1, 3)))
def test_evidence_reaches_the_filing_only_beside_the_figure_in_use(draft_values, typed, dismissed):
    values = draft_values | {f"dismissed.{number}": "true" * (number in dismissed) for number in (1, 2, 3)}
    rule = Rulebook().standard("co-health").versions[-1]
    tree = ReviewFiling(rule, values | {"inputs.annual_trend": typed}).form.tree
    cited = {evidence["value"] for evidence in tree["evidence"] if evidence["about"] == "inputs.annual_trend"}
    found = {1: "2.0%", 2: "3.0%", 3: "9%"}
    in_use = {"2%": 1, "3.0%": 2, "9%": 3}.get(typed)
    expected = {value for number, value in found.items() if in_use and (number == in_use or number not in dismissed)}
    assert cited == expected


def test_only_a_section_that_is_marked_absent_or_inadequate_is_an_objection(bench):
    def on_sections():
        return [name for name in bench.objections() if name.startswith("narrative.")]

    bench.confirm()
    assert on_sections() == []
    bench.values["sections_seen.credibility"] = "present"
    assert on_sections() == []
    for mark in ("absent", "inadequate"):
        bench.values["sections_seen.credibility"] = mark
        assert on_sections() == ["narrative.credibility"]


@pytest.mark.parametrize("is_confirmed", [False, True])
def test_a_review_is_reopened_whole_and_gives_the_same_on_the_command_line(bench, write, is_confirmed):
    bench.values |= {
        "checked.standard": "true",
        "dismissed.2": "true",
        "sections_seen.collateral_data": "absent",
        "letter.signer": "Pat Example\nExaminer",
        "letter.reply_by": "2026-10-15",
        "review.edits": '{"dropped": ["'
        + PREMIUM
        + '"], "added": {"own-1": {"heading": "Rates", "text": "Send them."}}}',
    }
    if is_confirmed:
        bench.confirm()
    again = bench.reopened()
    assert again.markup.count("data:image/png") == bench.markup.count("data:image/png") > 3
    assert {tick for tick in again.ticks if tick in again.values} <= set(bench.values)
    assert yaml.safe_load(again.saved()) == yaml.safe_load(bench.saved())
    assert again.post("letter.txt").text == bench.post("letter.txt").text
    result = compliance.check(write("review.yaml", bench.saved()))
    assert result.verdict.capitalize() == bench.verdict() == ("Fail" if is_confirmed else "Review")


def test_pictures_give_way_where_the_saved_review_could_not_be_opened(bench, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 8000)
    again = bench.reopened()
    assert ("data:image/png" in again.markup, "too large to be saved" in again.markup) == (False, True)


@pytest.mark.parametrize("path", PASSING + MISTAKEN, ids=lambda path: path.name)
@pytest.mark.slow
def test_each_of_our_filings_keeps_its_result_in_the_workbench_and_shows_no_key(client, write, path):
    files = {file.name: file.read_bytes() for file in path.parent.iterdir() if file.suffix in (".csv", ".xlsx")}
    bench = opened(client, files | {path.name: path.read_bytes()}, path.name)
    before, after = compliance.check(path), compliance.check(write("review.yaml", bench.saved()))
    assert (after.verdict, after.values) == (before.verdict, before.values)
    reply = bench.post("check").json
    listed = client.post("/review/check", data=uploads(files | {"a.txt.yaml": path.read_bytes()})).json["html"]
    listed = text_of(re.findall(r'<details class="filing" data-key="a.txt.yaml".*', listed, re.DOTALL)[0])
    shown = [text_of(part) for part in (bench.markup, reply["html"], reply["verdict"], reply["objections"])]
    assert keys_in(" ".join([*shown, listed.replace("a.txt.yaml", "")])) == []


@pytest.mark.parametrize("rule", compliance.list_rules(), ids=lambda rule: rule.id)
def test_every_standard_can_be_entered_by_hand_and_a_blank_form_accuses_nobody_of_a_missing_section(client, rule):
    bench = Bench(client, client.get(f"/review/under/{rule.id}").text)
    reply = bench.post("check").json
    assert bench.ticks == []
    assert not re.search('data-objection="(narrative|actuary)', reply["objections"])
    assert keys_in(text_of(" ".join([bench.markup, reply["html"], reply["objections"]]))) == []


def test_the_filers_and_the_reviewers_text_stays_text(bench):
    markup = "<script>x</script>{{ 7*7 }}"
    bench.values |= {"filing.company": markup, "review.edits": f'{{"added": {{"a": {{"text": "{markup}"}}}}}}'}
    reply = bench.post("check").json
    assert "&lt;b&gt;Trend&lt;/b&gt;" in bench.markup
    assert html.escape(markup) in reply["objections"]
    assert "<script>" not in f"{reply} {bench.reopened().markup}"


def test_a_damaged_form_is_refused_in_plain_words(bench):
    bench.values["review.found"] = "["
    assert "did not arrive whole" in bench.post("check").json["problems"][0]["message"]


def test_further_files_keep_what_was_typed_and_untick_only_what_they_speak_of(client):
    files = {"memorandum.pdf": MEMORANDUM}
    bench = opened(client, files).confirm()
    bench.values |= {"filing.tracking_number": "EX-1", "sections_seen.credibility": "present"}
    again = bench.then("form", files | {"cover.docx": word_file("The target loss ratio is 65.0%.")})
    assert [tick for tick in again.ticks if tick not in again.values] == ["checked.inputs.target_loss_ratio"]
    kept = [
        again.values[key] for key in ("inputs.target_loss_ratio", "filing.tracking_number", "sections_seen.credibility")
    ]
    assert kept == ["60.0%", "EX-1", "present"]
    assert "stated.inputs.target_loss_ratio" in again.objections()


@pytest.mark.parametrize("files", [{}, {"memorandum.pdf": MEMORANDUM}], ids=["reopened", "with the files"])
def test_another_standard_keeps_a_correction_and_confirms_nothing_but_itself(client, files):
    bench = opened(client, {"memorandum.pdf": MEMORANDUM})
    bench.values |= {"inputs.annual_trend": "2.5%", "checked.inputs.annual_trend": "true"}
    other = bench.under("fl-hmo", files)
    assert (other.standard, other.values["inputs.annual_trend"]) == ("fl-hmo", "2.5%")
    assert {tick for tick in other.ticks if tick in other.values} == {"checked.standard", "checked.inputs.annual_trend"}
    assert other.verdict() == "Review"


def test_a_second_version_needs_a_confirmed_first_and_is_saved_with_it(bench, write):
    assert "Confirm every entry" in bench.post("second").json["problems"][0]["message"]
    second = bench.confirm().then("second")
    second.values["submitted.credibility"] = "50%"
    shown = text_of(second.post("check").json["revision"])
    assert re.search("64%.{0,20}50%", shown)
    assert "submitted.credibility" not in second.objections()
    again = second.reopened()
    assert text_of(again.post("check").json["revision"]) == shown
    assert compliance.check(write("first.yaml", again.post("first-version.yaml").data)).verdict == "fail"


def test_a_short_reply_takes_the_first_versions_data_unconfirmed_and_none_of_its_results(bench):
    reply = {"reply.docx": word_file("The target loss ratio is 65.0%.")}
    second = bench.confirm().then("second", reply).then("form", reply)
    entries = [
        second.values[key]
        for key in ("inputs.target_loss_ratio", "inputs.complement_rate_change", "submitted.credibility")
    ]
    assert (entries, second.values["experience"]) == (["65.0%", "4%", ""], bench.values["experience"])
    assert {"checked.inputs.complement_rate_change", "checked.experience"} <= set(second.ticks) - set(second.values)


@pytest.mark.parametrize(
    ("standard", "state", "is_asked"),
    [("co-health", "Colorado", False), ("co-health", "Texas", True), ("general", "Colorado", True)],
)
def test_a_state_that_the_rule_fixes_needs_no_confirming(client, standard, state, is_asked):
    evidence = [{"about": "filing.state", "value": state, "file": "memorandum.pdf", "page": 1}]
    draft = {"standard": standard, "confirmed": False, "filing": {"state": state}, "evidence": evidence}
    bench = opened(client, {"draft.yaml": yaml.safe_dump(draft).encode()}, "draft.yaml")
    assert ("checked.filing.state" in bench.ticks) == is_asked
    assert yaml.safe_load(bench.confirm().saved())["confirmed"] in (True, "true")
    assert "Other entries of the opened filing" not in bench.markup
    assert yaml.safe_load(bench.saved())["filing"]["state"] == state
