"""The reviewer's edits, the letter's frame, and its files."""

import shutil

import docx
import openpyxl
import pytest
import yaml

import compliance
from tests.support import EXAMPLES, MISTAKEN, example, flat, pdf_text

HEAD = {
    "sender": "Example Department of Insurance\n1 Example Street",
    "date": "2026-09-15",
    "reply_by": "2026-10-15",
    "signer": "Example Reviewer, ASA",
}
Z, MINIMUM = "submitted.credibility", "anticipated_loss_ratio"
MARKUP = '<script>alert(1)</script> {{ 7*7 }} & "x_y"'


def two_errors(credibility="61%", **letter):
    filing = example("tx-medicare-supplement.yaml")
    filing["inputs"]["anticipated_loss_ratio"] = "60%"
    return {**filing, "submitted": {"credibility": credibility}, "letter": letter}


def ids(letter):
    return [objection.id for objection in letter.objections]


def an_edit():
    draft = compliance.letter(two_errors()).objections[0]
    return {Z: {"text": "Your 61% is too low.", "draft": draft.fingerprint}}


def test_the_reviewer_reorders_adds_and_drops():
    added = {"own-1": {"heading": "Rate history", "text": "Please provide it."}}
    assert ids(compliance.letter(two_errors(added=added))) == [Z, MINIMUM, "own-1"]
    assert ids(compliance.letter(two_errors(added=added, order=["own-1", MINIMUM]))) == ["own-1", MINIMUM, Z]
    letter = compliance.letter(two_errors(dropped=[Z]))
    assert ids(letter) == [MINIMUM]
    assert "You dropped the objection “Credibility”." in letter.for_reviewer


def test_an_edit_stands_while_its_draft_does():
    letter = compliance.letter(two_errors(edited=an_edit()))
    assert (letter.objections[0].text, letter.is_draft) == ("Your 61% is too low.", False)


def test_an_edit_whose_figures_have_changed_is_not_sent():
    letter = compliance.letter(two_errors("64%", edited=an_edit()))
    assert "61%" not in letter.objections[0].text
    assert letter.is_draft
    assert "Your 61% is too low." in letter.for_reviewer[0]


def test_an_edit_whose_finding_is_gone_is_not_sent():
    letter = compliance.letter(two_errors("80%", edited=an_edit()))
    assert ids(letter) == [MINIMUM]
    assert "no longer arises" in letter.for_reviewer[0]


def test_confirming_a_draft_lifts_the_stamp_and_leaves_the_objections_as_they_were():
    draft, confirmed = (compliance.letter({**two_errors(), "confirmed": flag}) for flag in ("false", "true"))
    assert (draft.is_draft, confirmed.is_draft) == (True, False)
    assert draft.objections == confirmed.objections


def test_a_reply_cannot_be_due_before_the_letter():
    with pytest.raises(compliance.ComplianceError, match="due before the date"):
        compliance.letter(two_errors(date="2026-09-15", reply_by="2026-09-01"))


def text_of(path):
    if path.suffix == ".pdf":
        return pdf_text(path)
    if path.suffix == ".docx":
        return flat(" ".join(paragraph.text for paragraph in docx.Document(path).paragraphs))
    return flat(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("suffix", ["txt", *(pytest.param(kind, marks=pytest.mark.slow) for kind in ("docx", "pdf"))])
def test_each_format_holds_the_whole_letter_and_nothing_for_the_reviewer(run, write, tmp_path, suffix):
    filing = two_errors(**HEAD, added={"own-1": {"heading": "Mine", "text": MARKUP}})
    output = tmp_path / f"letter.{suffix}"
    outcome = run("check", write("f.yaml", yaml.safe_dump(filing)), "-o", output, "--letter")
    text = text_of(output)
    for words in (
        "Example Department",
        "September 15, 2026",
        "by October 15, 2026",
        "3. Mine",
        MARKUP,
        "Reviewer, ASA",
    ):
        assert words in text
    assert outcome.exit_code == 1
    assert "secondary excerpt" in outcome.stderr
    assert not any(word in text for word in ("excerpt", "compliance", "DRAFT"))


def test_a_page_is_the_letter_only_when_that_is_asked_for(run, write, tmp_path):
    filing = write("f.yaml", yaml.safe_dump(two_errors(to=MARKUP)))
    run("check", filing, "-o", tmp_path / "report.html")
    run("check", filing, "-o", tmp_path / "letter.html", "--letter")
    assert "<h1>Check report</h1>" in text_of(tmp_path / "report.html")
    assert "Sincerely" in text_of(tmp_path / "letter.html")
    assert "<script>" not in text_of(tmp_path / "letter.html")


@pytest.mark.parametrize(("options", "advice"), [((), "Add -o"), (("-o", "a.xlsx"), ".docx")])
def test_a_letter_needs_a_file_of_its_own_kind(run, options, advice):
    outcome = run("check", MISTAKEN[0], "--letter", *options)
    assert outcome.exit_code == 2
    assert advice in outcome.stderr


def test_without_objections_the_letter_approves_nothing(tmp_path):
    compliance.check(EXAMPLES / "nc-credit.yaml", output=tmp_path / "letter.txt")
    text = text_of(tmp_path / "letter.txt")
    assert "We raise no objection in this letter. This letter is not an approval" in text


def test_several_filings_get_a_letter_each_even_under_one_name(run, write, tmp_path):
    for folder, source in zip("ab", MISTAKEN[1:], strict=True):
        shutil.copy(source, write(f"in/{folder}/filing.yaml", ""))
    write("in/broken.yaml", "standard: [")
    outcome = run("check", tmp_path / "in", "-o", tmp_path / "letter.txt")
    first, second = text_of(tmp_path / "letter-filing.txt"), text_of(tmp_path / "letter-filing-2.txt")
    assert ("Credit Life" in first, "Mutual Life" in first) == (True, False)
    assert ("Credit Life" in second, "Mutual Life" in second) == (False, True)
    assert len(list(tmp_path.glob("*.txt"))) == 2
    assert "No letter was written" in outcome.stderr


def test_the_workbook_holds_the_letters_objections_and_the_reviewers_list(tmp_path):
    filing = two_errors(dropped=[MINIMUM])
    compliance.check(filing, output=tmp_path / "report.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "report.xlsx")["Objections"].values)
    assert flat(compliance.letter(filing).objections[0].text) in flat(rows[1][2])
    assert rows[2][3].startswith("You dropped")
