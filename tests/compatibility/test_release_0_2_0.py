"""Files that release 0.2.0 saved, in format 1 with its added keys. They are never edited."""

import json
import typing
from pathlib import Path

import docx
import pytest
import yaml
from pydantic import BaseModel

import compliance
from compliance.filing.reader import read_filing
from compliance.filing.schema import FilingFile, TableFile
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.writing_out.amendment import AmendmentFile
from compliance.web.app import create_app
from tests.compatibility.interface import public_interface
from tests.compatibility.test_format_1 import losses
from tests.support import finding

SAVED = Path(__file__).with_name("release-0.2.0")


@pytest.mark.parametrize("name", ["filing.yaml", "filing.xlsx", "memorandum.pdf", "review-of-a-pdf.yaml"])
def test_a_filing_gives_its_worked_case(name):
    # The PPO's two periods hold 6,000 member months, and the root of 6,000 / 24,000 is 50%. Their loss ratios are
    # 700 * 1.1 / 1,000 and 720 / 0.9 * 1.05 / 1,000, which the weights make 81.2%. With the fixed expense the
    # experience change is 86.2 / 80 - 1 = 7.75%, and half of that and of 4% is 5.875%.
    result, filing = compliance.check(SAVED / name), read_filing(SAVED / name)
    assert result.verdict == "pass"
    assert result.values["indicated_rate_change"] == pytest.approx(0.05875)
    assert (filing.identity.company, filing.identity.naic_code) == ("Example Mesa Health (fictional)", "00000")
    assert filing.opinion == "An example of an opinion."
    assert [(section.title, section.text) for section in filing.sections] == [
        ("Rate history", "Rates last changed in 2025.")
    ]


def test_a_review_remembers_that_its_pdf_was_altered():
    assert compliance.check(SAVED / "review-of-an-altered-pdf.yaml").verdict == "review"


def test_a_filing_from_the_page_holds_its_workbook_and_the_choices_made_on_it():
    # Without the hidden row there are 500 claims, and the root of 500 / 2,000 is 50%.
    result = compliance.check(SAVED / "from-the-page.yaml")
    assert result.values["credibility"] == 0.5
    assert [each.id for each in result.findings if each.status == "review"] == []


def test_a_form_gives_each_state_its_own_result():
    results = {result.state: result for result in compliance.check_all([SAVED / "many-states.yaml"])}
    assert {state: result.standard for state, result in results.items()} == {
        "CO": "co-health",
        "AZ": "general",
        "NV": "general",
        "UT": "general",
    }
    assert results["CO"].values["credibility"] == pytest.approx((1250 / 2000) ** 0.5)
    assert results["NV"].values["credibility"] == pytest.approx((280 / 2000) ** 0.5)


def test_saved_evidence_supports_its_standard():
    # Half of 2,000 members claim 0 and half 200, so the standard is (1.644854 / 0.05)² * 2,000 / 1,999 = 1,082.8.
    result = compliance.check(SAVED / "with-evidence.yaml")
    assert finding(result, "standard_matches_evidence").status == "pass"
    assert result.values["credibility"] == pytest.approx((271 / 1083) ** 0.5)


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("draft.yaml", "review"),
        ("review-in-progress.yaml", "review"),
        ("review.yaml", "fail"),
        ("second-review.yaml", "pass"),
    ],
)
def test_a_review_fails_a_figure_only_once_it_is_confirmed(name, status):
    result = compliance.check(SAVED / name)
    assert result.values["credibility"] == 0.5
    assert finding(result, "submitted.credibility").status == status


def test_a_review_keeps_the_reviewers_letter(tmp_path):
    compliance.letter(SAVED / "review.yaml", tmp_path / "letter.docx")
    text = "\n".join(docx.Document(tmp_path / "letter.docx").element.xpath("//w:t/text()"))
    assert text.index("Please give the rate history.") < text.index("Please show how 64% was found.")
    assert "Example Department of Insurance (fictional)" in text
    assert "Credibility of the Colorado data" not in text  # She dropped it.


@pytest.mark.parametrize("name", ["review-in-progress.yaml", "review.yaml", "second-review.yaml"])
def test_the_page_opens_a_review_with_its_picture(name):
    client = create_app(Rulebook(), Branding()).test_client()
    with (SAVED / name).open("rb") as file:
        reply = client.post("/review/open", query_string={"file": name}, data={"files": [(file, name)]})
    pictures = yaml.safe_load((SAVED / "review.yaml").read_bytes())["workbench"]["pictures"]
    assert pictures
    assert all("".join(picture.split())[:60] in reply.json["html"] for picture in pictures.values())


@pytest.mark.parametrize("path", sorted((SAVED / "rules").iterdir()), ids=lambda path: path.stem)
def test_a_rule_file_passes_its_examples(path):
    file = yaml.safe_load(path.read_bytes())
    outcomes = compliance.verify_rules(file.get("id") or file["amends"], rules=path)
    assert {outcome.passed for outcome in outcomes} == {True}


def test_the_json_keeps_its_fields_and_figures(run_json, monkeypatch):
    monkeypatch.chdir(SAVED)
    saved = json.loads((SAVED / "check.json").read_text(encoding="utf-8"))
    assert list(losses(saved, run_json("check", "filing.yaml"))) == []


def test_no_function_field_option_or_route_is_gone():
    saved = json.loads((SAVED / "interface.json").read_text(encoding="utf-8"))
    assert set(saved) - set(public_interface()) == set()


def keys_of_schema(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        annotation.model_rebuild()
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from keys_of_schema(field.annotation)
    for inner in typing.get_args(annotation):
        yield from keys_of_schema(inner)


def keys_of_tree(tree):
    if isinstance(tree, dict):
        yield from tree
        tree = list(tree.values())
    if isinstance(tree, list):
        for inner in tree:
            yield from keys_of_tree(inner)


@pytest.mark.parametrize("schema", [FilingFile, TableFile, RuleFile, AmendmentFile])
def test_every_key_is_in_a_saved_file(schema):
    """When this fails, save a file with the new key in a folder for the coming release."""
    used = set()
    for path in SAVED.parent.rglob("*.yaml"):
        if (path.parent.name == "rules") == (schema in (RuleFile, AmendmentFile)):
            used.update(keys_of_tree(yaml.load(path.read_bytes(), yaml.CBaseLoader)))
    assert set(keys_of_schema(schema)) - used == set()
