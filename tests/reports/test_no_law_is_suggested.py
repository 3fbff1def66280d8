"""Under the filer's own standard, every output says that no law was applied, and none uses the words of law."""

import html
import io
import re

import openpyxl
import pytest
import yaml

import compliance
from compliance.filing.reader import read_filing
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.web.app import create_app
from compliance.web.form.values import values_of
from tests.support import EXAMPLES, example, flat, pdf_text

SAYS_NO_LAW = re.compile(r"no law (?:is |was )?(?:applied|read)|not law", re.IGNORECASE)
# These are the program's words for what a law does. Its own name holds "compliance", so that one cannot be sought.
WORDS_OF_LAW = re.compile(
    r"complies|compliant|comply|prescribe|govern|statut|regulation|provision|requirement|rule in force|current law"
    r"|meets? the standard|our reading|rule's (?:text|words)|version applied|the rule (?:gives|requires|sets)",
    re.IGNORECASE,
)
SELECTED = {"credibility_formula": "selected", "selected_credibility": "40%", "observed": "600", "complement": "500"}
ARGUMENTS = ("credibility_formula=linear", "credibility_measure=claim_count", "full_standard=1000")


def changed(name, section, **entries):
    filing = example(name)
    filing[section].update(entries)
    return filing


FILINGS = {
    "pass": example("general-blend.yaml"),
    "fail": changed("general-indication.yaml", "submitted", credibility="47.32%", indicated_rate_change="9.1%"),
    "review": changed("general-indication.yaml", "inputs", projected_loss_ratio="170%", proposed_rate_change="150%"),
    "incomplete": {"standard": "general", "inputs": SELECTED},
    "computed": {
        "standard": "general",
        "inputs": {"credibility_formula": "buhlmann", "k": "3", "credibility_measure": "exposure", "exposure": "1"},
    },
    "reasoned": {"standard": "general", "inputs": SELECTED, "narrative": {"credibility": "The block is young."}},
    "blank": {"standard": "general"},
}


@pytest.fixture(params=FILINGS)
def filing(request, write):
    return write("filing.yaml", yaml.safe_dump(FILINGS[request.param]))


@pytest.fixture(scope="module")
def client():
    return create_app(Rulebook(), Branding()).test_client()


def text_of_markup(markup):
    markup = re.sub(r"<style.*?</style>", "", markup, flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", " ", markup))


def text_of_file(path):
    if path.suffix == ".pdf":
        return pdf_text(path)
    if path.suffix == ".xlsx":
        sheets = openpyxl.load_workbook(path, data_only=True)
        return " ".join(str(value) for sheet in sheets for row in sheet.values for value in row)
    return text_of_markup(path.read_text(encoding="utf-8"))


def assert_suggests_no_law(text):
    text = flat(text.replace("#", ""))
    assert [text[max(0, word.start() - 60) : word.end() + 40] for word in WORDS_OF_LAW.finditer(text)] == []
    assert SAYS_NO_LAW.search(text)


def test_the_words_are_those_of_an_output_under_a_law(run):
    under_a_law = run("check", EXAMPLES / "fl-hmo.yaml", "--explain").stdout
    assert WORDS_OF_LAW.search(under_a_law)


def test_the_filings_reach_each_verdict(run, write):
    for heading in ("pass", "fail", "review", "incomplete", "computed"):
        first_line = run("check", write("a.yaml", yaml.safe_dump(FILINGS[heading]))).stdout.splitlines()[0]
        assert first_line.startswith(heading.upper())
        assert first_line.endswith("arithmetic only, no law applied")


def test_arithmetic_is_said_to_agree_only_where_some_was_checked(tmp_path):
    for name, is_said in (("pass", True), ("reasoned", False), ("computed", False)):
        compliance.check(FILINGS[name], output=tmp_path / f"{name}.html")
        assert ("The arithmetic agrees" in text_of_file(tmp_path / f"{name}.html")) == is_said


@pytest.mark.parametrize("options", ["", "--explain", "--format csv", "--format json --analysis"])
def test_what_check_prints(run, filing, options):
    assert_suggests_no_law(run("check", filing, *options.split()).stdout)


def test_a_batch(run, filing):
    assert_suggests_no_law(run("check", filing, EXAMPLES / "general-indication.yaml").stdout)


def test_the_result_in_python(filing):
    assert_suggests_no_law(compliance.check(filing).model_dump_json())


@pytest.mark.parametrize("suffix", ["html", "xlsx", pytest.param("pdf", marks=pytest.mark.slow)])
@pytest.mark.parametrize("command", ["memo", "check"])
def test_the_memorandum_and_the_review_with_its_objections(run, filing, tmp_path, command, suffix):
    outcome = run(command, filing, "-o", tmp_path / f"a.{suffix}")
    assert_suggests_no_law(outcome.stdout + outcome.stderr)
    assert_suggests_no_law(text_of_file(tmp_path / f"a.{suffix}"))


@pytest.mark.parametrize("form", ["text", "json"])
def test_the_commands_that_take_figures(run, write, form):
    cells = write("cells.csv", "group,claim_count\nA,100\n")
    for command in (
        ("calc", "general", "claim_count=100"),
        ("table", "general", "claim_count=100,200"),
        ("cells", "general", cells),
    ):
        assert_suggests_no_law(run(*command, *ARGUMENTS, "--format", form).stdout)


def test_a_comparison_of_this_standard_alone(run):
    assert_suggests_no_law(run("compare", EXAMPLES / "general-blend.yaml", "--only", "general").stdout)


def test_the_starters_and_the_standards_own_page(run, tmp_path):
    for command in (("init", "general"), ("rules", "show", "general")):
        assert_suggests_no_law(run(*command).stdout)
    run("init", "general", "-o", tmp_path / "a.xlsx")
    run("rules", "show", "general", "-o", tmp_path / "a.html")
    for name in ("a.xlsx", "a.html"):
        assert_suggests_no_law(text_of_file(tmp_path / name))


def test_the_web_page(client, filing):
    values = values_of(read_filing(filing), Rulebook().standard("general").versions[-1])
    upload = {"files": [(io.BytesIO(filing.read_bytes()), filing.name)]}
    assert_suggests_no_law(text_of_markup(client.get("/prepare/general").text))
    assert_suggests_no_law(text_of_markup(client.post("/prepare/general/check", data=values).json["html"]))
    assert_suggests_no_law(text_of_markup(client.post("/review/check", data=upload).json["html"]))
