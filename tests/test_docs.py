import re
import shlex
import shutil
from urllib.parse import unquote

import pytest

import compliance
from compliance.formats.markdown_page import read_markdown
from scripts import write_docs
from tests.support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def test_the_generated_pages_are_current():
    assert {path.name: text_of(path) for path in write_docs.FOLDER.glob("*.md")} == write_docs.pages()


def leads_somewhere(page, target):
    path, _, anchor = unquote(target).partition("#")
    destination = page.parent / path if path else page
    if not destination.exists():
        return False
    return not anchor or anchor in [heading.anchor for heading in read_markdown(text_of(destination)).headings]


@pytest.mark.parametrize("page", [*PAGES, *sorted(write_docs.FOLDER.glob("*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = [target for target in read_markdown(text_of(page)).targets if not re.match("https?:", target)]
    assert [target for target in targets if not leads_somewhere(page, target)] == []


def commands_on(text):
    """Yields each command of a page, with the output that the page shows for it, or None."""
    for language, block in re.findall(r"```(sh|console)\n(.*?)```", text, re.DOTALL):
        block = block.replace("\\\n", " ")
        if language == "sh":
            for command in re.findall(r"^ *compliance (.*)", block, re.MULTILINE):
                yield command, None
        else:
            for example in re.split(r"^ *\$ compliance ", block, flags=re.MULTILINE)[1:]:
                command, _, shown = example.partition("\n")
                yield command, shown


def is_shown(output, shown):
    """Whether a page's sample is this output. A line of three dots stands for lines that are left out."""
    pieces = re.split(r"^ *\.\.\.$", shown, flags=re.MULTILINE)
    # Every word is followed by a space, so that a piece matches only whole words.
    patterns = ["".join(re.escape(word + " ") for word in piece.split()) for piece in pieces]
    return re.fullmatch("(?:.* )?".join(patterns), "".join(word + " " for word in output.split())) is not None


@pytest.mark.parametrize(
    ("shown", "agrees"),
    [
        ("PASS\nZ   50%\nRate 7%\n", True),
        ("PASS\n...\nRate 7%\n", True),
        ("...\nZ 50%\n...\n", True),
        ("...\nRate 7%\n...\n", True),
        ("PASS\nZ 50%\n", False),
        ("...\nZ 5\n...\n", False),
        ("...\n0%\n...\n", False),
        ("...\nRate 7%\n...\nZ 50%\n", False),
    ],
)
def test_a_sample_agrees_only_with_its_output(shown, agrees):
    assert is_shown("PASS\n  Z 50%\n  Rate 7%\n", shown) == agrees


@pytest.mark.slow
@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(commands_on(text_of(page)))], ids=lambda page: page.name
)
def test_the_commands_on_a_page_run_and_print_what_it_shows(run, tmp_path, monkeypatch, page):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for command, shown in commands_on(text_of(page)):
        outcome = run(*shlex.split(command, comments=True))
        if shown is None:
            assert outcome.exit_code != 2, (command, outcome.stderr)
        else:
            assert is_shown(outcome.output, shown), f"compliance {command}\n{outcome.output}"


def test_the_rule_in_the_guide_works(write):
    guide = text_of(ROOT / "docs" / "writing-a-rule.md")
    assert (ROOT / "templates" / "starter-rule.yaml").read_text().partition("\n")[2] in guide
    outcomes = compliance.verify_rules(
        "ex-dental", rules=write("a.yaml", re.search(r"## A whole rule.*?```yaml\n(.*?)```", guide, re.DOTALL)[1])
    )
    assert {outcome.passed for outcome in outcomes} == {True}
