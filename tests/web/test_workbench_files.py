"""The files that reach the workbench: those that cannot be read, our own PDFs, and that none touches the disk."""

import re
import subprocess
import sys

import pytest

from tests.support import EXAMPLES, ROOT
from tests.web.bench import MEMORANDUM, opened, pdf_without_text, word_file
from tests.web.keys import keys_in
from tests.web.support import text_of, untidy_workbook, uploads


@pytest.mark.parametrize(
    ("content", "reason"),
    [(pdf_without_text(), "scan"), (pdf_without_text("secret"), "password"), (b"%PDF-1.7 torn", "damaged")],
    ids=["scan", "encrypted", "damaged"],
)
def test_a_file_that_cannot_be_read_gets_its_reason_and_the_form(client, content, reason):
    assert client.post("/review/check", data=uploads({"a.pdf": content})).json["opens"] == "/review/open"
    bench = opened(client, {"a.pdf": content})
    message = text_of(re.search('class="faults">(.*?)</div>', bench.markup, re.DOTALL)[1])
    assert (reason in message, "by hand" in message, keys_in(message)) == (True, True, [])
    assert "submitted.credibility" in bench.values


@pytest.fixture(scope="module")
def our_pdf(tmp_path_factory):
    """A memorandum under a filer's copy of Colorado's rule, in which 500 claims are fully credible."""
    folder = tmp_path_factory.mktemp("filer")
    rule = (ROOT / "rules" / "states" / "co-health.yaml").read_text(encoding="utf-8")
    (folder / "co-health.yaml").write_text(re.sub("value: 2,?000", "value: 500", rule), encoding="utf-8")
    filing = (EXAMPLES / "co-health.yaml").read_text(encoding="utf-8").replace("credibility: 50%", "credibility: 100%")
    (folder / "a.yaml").write_text(filing.replace("uses_collateral_data: true", ""), encoding="utf-8")
    command = [sys.executable, "-m", "compliance", "memo", "a.yaml", "--rules", "co-health.yaml", "-o", "ours.pdf"]
    subprocess.run(command, cwd=folder, capture_output=True, check=False)
    return {"ours.pdf": (folder / "ours.pdf").read_bytes()}


def credibility_in(markup):
    return re.search(r"Credibility (?:–|100%) (\d+%)", text_of(markup))[1]


@pytest.mark.slow
def test_our_pdf_is_checked_by_what_it_carries_and_its_rule_is_applied_only_on_a_tick(client, our_pdf):
    listed = client.post("/review/check", data=uploads(our_pdf)).json
    assert "checked by the filing that the PDF carries" in listed["html"]
    assert (credibility_in(listed["html"]), listed["opens"]) == ("50%", None)
    ticked = client.post("/review/check", data=uploads(our_pdf) | {"attached_rules": "true"}).json
    assert credibility_in(ticked["html"]) == "100%"

    bench = opened(client, our_pdf, "ours.pdf")
    assert "pages.figures" in bench.objections()
    assert "pages.figures" in bench.reopened().objections()
    bench.values["attached_rules"] = "true"
    assert credibility_in(bench.post("check").json["html"]) == "100%"
    assert credibility_in(bench.reopened().post("check").json["html"]) == "50%"


@pytest.mark.slow
def test_a_reviewers_change_is_not_held_against_the_filers_pages(client, our_pdf):
    bench = opened(client, our_pdf, "ours.pdf", attached_rules="true")
    assert "pages agree with it" in bench.post("check").json["html"]
    bench.values["inputs.annual_trend"] = "9%"
    assert "pages.figures" not in bench.objections()
    assert "pages agree with it" not in bench.post("check").json["html"]


# An audit hook cannot be taken out again, so this runs in a process of its own.
WATCHED = """
import io, os, pathlib, sys
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.web.app import create_app
from tests.web.bench import opened

files = {path.name: path.read_bytes() for path in pathlib.Path(sys.argv[1]).iterdir()}
client = create_app(Rulebook(), Branding()).test_client()
# The test client would itself put a large body in a file.
import werkzeug.test
werkzeug.test.TemporaryFile = lambda *_: io.BytesIO()

def watch(event, arguments):
    if event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR) or event.startswith("tempfile."):
        print(event, arguments)

sys.addaudithook(watch)
bench = opened(client, files).confirm()
for ending in ("check", "review.yaml", "letter.docx", "letter.txt"):
    assert bench.post(ending).status_code in (200, 422)
print(bench.markup.count("Read so far: "), sum(name in bench.markup for name in files))
"""


@pytest.mark.slow
def test_no_file_is_opened_for_writing_while_a_pdf_a_word_file_and_a_workbook_are_reviewed(tmp_path):
    (tmp_path / "memorandum.pdf").write_bytes(
        MEMORANDUM + b"\n%" + b"x" * 600_000 + MEMORANDUM[MEMORANDUM.rindex(b"\nstartxref") :]
    )
    (tmp_path / "cover.docx").write_bytes(word_file("The target loss ratio is 65.0%."))
    untidy_workbook(tmp_path / "exhibit.xlsx")
    command = [sys.executable, "-B", "-c", WATCHED, tmp_path]
    outcome = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert outcome.stdout == "1 3\n", outcome.stderr
