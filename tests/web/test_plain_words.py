"""No key and no advice about YAML reaches Prepare, whatever the standard and whatever is wrong."""

import ast
import json
import re

import pytest

from compliance.reports.starter.form import form_fields
from compliance.rulebook.catalog import Rulebook
from compliance.web.plain_words import plain_words
from compliance.web.prepare.examples import examples
from tests.support import MISTAKEN, ROOT
from tests.web.keys import keys_in
from tests.web.support import posted_by, text_of, untidy_workbook, uploaded

STANDARDS = tuple(Rulebook().standards())
TROUBLED_TABLES = [
    "Year,Earned Premuim,Claims,Subscribers\n2024,41OO,900,1100\n2025,5000,800,#REF!\n",
    "Year,Earned Premium,Earned Premium,Incurred Claims\n2024,1,2,3\n",
    "Alpha,Beta\n1,2\n3,4\n",
    "Earned Premium,Incurred Claims\n100,50\n200,70\n",
    "Year;Earned Premium;Incurred Claims\n2025;1,234;1.100\n",
    "FY,Earned Premium,Mystery,Incurred Claims,Loss Ratio,Claim Count,Member Months,Policies\n"
    "FY 2024,400100,1.07,320200,61%,0,9000,700\nFY 2025,500300,1.02,-410400,55%,310,9900,900\nTotal,990400,,1,,,,\n",
    "State,Year,Earned Premium,Incurred Claims,Life Years\nOH,2025,0,320200,750\nNationwide,2025,5,4,3\n",
]


def shown_after(client, standard_id, values):
    """Returns all the words that a live update puts on the page."""
    reply = client.post(f"/prepare/{standard_id}/check", data=values)
    assert reply.status_code in (200, 422), reply.text
    parts = [reply.json.get("html", ""), reply.json.get("glance", "")]
    for news in reply.json["tables"].values():
        parts += [news.get("sheet", ""), news.get("questions", "")]
    return " ".join([*map(text_of, parts), *(problem["message"] for problem in reply.json.get("problems", ()))])


@pytest.mark.slow
@pytest.mark.parametrize("standard", STANDARDS, ids=lambda standard: standard.file.id)
def test_no_key_is_shown_for_a_blank_form_bad_entries_or_a_troubled_table(client, standard, tmp_path):
    rule = standard.versions[-1]
    forms = [{}, {"filing.filed_on": "1901-01-01"}, {"filing.filed_on": "soon", "sections.1.text": "No title"}]
    figures = [field.key for field in form_fields(rule) if field.section in ("inputs", "submitted", "readings")]
    forms += [dict.fromkeys(figures, text) for text in ("x", "0", "-7")]
    forms += [{"experience": text, "experience.directions": "{}"} for text in TROUBLED_TABLES]
    book = untidy_workbook(tmp_path / "study.xlsx")
    forms += [uploaded(book), uploaded(book, columns={"earned_premium": ["column D"]}, leave_out=["Rx"], use_rows=[8])]
    forms += [uploaded(book, keep={"Plan": ["Gold"]}, skip_rows=[99], answers={"hidden_rows": "x", "old_one": "y"})]

    shown = [text_of(client.get(f"/prepare/{standard.file.id}").text)]
    shown += [shown_after(client, standard.file.id, form) for form in forms]
    assert keys_in(" ".join(shown)) == []


@pytest.mark.slow
@pytest.mark.parametrize("example", examples(), ids=lambda example: example.name)
def test_no_key_is_shown_for_an_example_whole_or_with_an_input_missing(client, example):
    page = client.get(f"/prepare/{example.standard}?example={example.name}").text
    values = posted_by(page)
    whole = shown_after(client, example.standard, values)
    assert whole.startswith("Pass")
    filled = [key for key, text in values.items() if text and key.startswith(("inputs.", "actuary.name", "filing.f"))]
    shown = [shown_after(client, example.standard, values | {key: ""}) for key in filled[:6]]
    assert keys_in(" ".join([text_of(page), whole, *shown])) == []


@pytest.mark.parametrize("path", MISTAKEN, ids=lambda path: path.name)
def test_no_key_is_shown_for_a_filing_that_fails(client, path):
    with path.open("rb") as file:
        form = client.post("/prepare/", data={"files": [(file, path.name)]}).json["html"]
    shown = shown_after(client, re.search('data-standard="(.*?)"', form)[1], posted_by(form))
    assert (shown[:4], keys_in(shown)) == ("Fail", [])


def sentences_in(path):
    """Yields each text in a module that could be a message, with "x" for what is filled in."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    skipped = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        if isinstance(node, ast.JoinedStr):
            skipped.update(node.values)
            yield "".join(part.value if isinstance(part, ast.Constant) else "x" for part in node.values)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in skipped:
            yield node.value


def is_for_other_doors(path):
    """The page takes no NAME=VALUE and no folder, and does not run a rule's examples."""
    return path.name in ("assignments.py", "batch.py") or path.parent.name == "examples"


def test_every_message_of_the_reader_and_the_engine_loses_its_keys():
    """So new advice about YAML fails here until the page has words for it."""
    words = plain_words(STANDARDS[0].versions[-1], STANDARDS)
    packages = [ROOT / "compliance" / name for name in ("sheets", "intake", "engine", "assessment")]
    paths = [path for package in packages for path in package.rglob("*.py") if not is_for_other_doors(path)]
    messages = [text for path in paths for text in sentences_in(path) if len(re.findall(r"[a-z]+ ", text)) > 2]
    assert len([message for message in messages if keys_in(message)]) > 20
    assert [key for message in messages for key in keys_in(words(message))] == []


def test_labels_take_the_place_of_keys_and_the_users_own_words_stay(client):
    words = plain_words(Rulebook().standard("fl-hmo").versions[-1], STANDARDS)
    assert words("Supply the input annual_trend, and actuary.phone.") == (
        "Supply the input “Annual trend”, and “Telephone”."
    )
    assert words('In my_study.xlsx, "INCRD_CLM_amt" is incurred_claims.') == (
        'In my_study.xlsx, "INCRD_CLM_amt" is incurred claims.'
    )


def test_a_download_is_refused_in_the_pages_words(client):
    table = {"experience": "Year,Earned Premuim,Subscribers\n2025,1,2", "experience.directions": json.dumps({})}
    message = client.post("/prepare/fl-hmo/memorandum.html", data=table).json["problems"][0]["message"]
    assert message.endswith('Did you mean "Earned premium"? Choose what it is in its “Use as” list.')
