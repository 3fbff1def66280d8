"""What several test modules share."""

import shutil
import subprocess
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader

from compliance.assessment.assess import assess_source
from compliance.assessment.examples.cases import example_cases
from compliance.engine.evaluation import Evaluation
from compliance.filing.reader import read_filing
from compliance.intake.facts import read_facts
from compliance.rulebook.kept_rulebooks import rulebook_for

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
PASSING = sorted(path for path in EXAMPLES.iterdir() if path.suffix in (".yaml", ".json"))
MISTAKEN = sorted((EXAMPLES / "mistakes").iterdir())
STATES = ["ca-credit", "co-health", "fl-hmo", "me-credit", "nc-credit", "tx-medicare-supplement"]

MADE_UP_RULE = """\
format: 1
id: zz-test
title: A made-up standard
jurisdiction: Nowhere
line: Health
authority: {citation: ZZ 1, kind: regulation}
summary: The square root of claims over 2,500.
sources: [{title: Made up, kind: text, dated: never}]
versions: [{name: Only}]
headline: [credibility]
inputs:
  minimum: {label: Minimum, type: credibility, default: 0.56}
steps:
  credibility:
    label: Credibility
    type: credibility
    formula: min(1, sqrt(total(claim_count, state_rows) / 2500))
    cite: ZZ 1(a)
    basis: text
checks:
  enough:
    label: Credible enough
    require: credibility >= minimum
    otherwise: It is {credibility}, under {minimum}.
    cite: ZZ 1(b)
    basis: text
"""


def made_up_rule(folder, **sections):
    """Writes MADE_UP_RULE, with the entries of `sections` added to its own or in their place. Returns the path."""
    rule = yaml.load(MADE_UP_RULE, yaml.BaseLoader)
    for key, entries in sections.items():
        rule[key] = {**rule.get(key, {}), **entries} if isinstance(entries, dict) else entries
    path = folder / "zz-test.yaml"
    path.write_text(yaml.safe_dump(rule, sort_keys=False), encoding="utf-8")
    return path


def example(name):
    """An example filing as a dict of text, to be changed by a test."""
    filing = yaml.load((EXAMPLES / name).read_text(encoding="utf-8"), yaml.BaseLoader)
    if isinstance(filing.get("experience"), str):
        filing["experience"] = EXAMPLES / filing["experience"]
    return filing


def example_filings(standard, index):
    """Returns the filing of each case of one of a rule's own examples."""
    return [case.filing for case in example_cases(standard, index)]


def finding(result, name):
    (found,) = [each for each in result.findings if each.id == name]
    return found


def flat(text):
    return " ".join(text.split())


def printed(text):
    """Equals any number that rounds to `text`, such as "62.3%"."""
    scale = 100 if text.endswith("%") else 1
    places = len(text.rstrip("%").partition(".")[2])
    return pytest.approx(float(text.rstrip("%")) / scale, abs=0.5 * 10**-places / scale * (1 + 1e-9))


def pdf_pages(path):
    return [flat(page.extract_text()) for page in PdfReader(path).pages]


def pdf_text(path):
    return " ".join(pdf_pages(path))


def evaluation_of(rule_path, **filing):
    """Returns a fresh evaluation of a made-up rule over a filing with these sections."""
    rule = rulebook_for([rule_path]).standard("zz-test").versions[-1]
    return Evaluation(rule, read_facts(read_filing({"standard": "zz-test", **filing}), rule))


def bookmarks(path):
    """Returns each bookmark of a PDF as its depth, its title and its page."""
    reader = PdfReader(path)

    def flatten(items, depth):
        for item in items:
            if isinstance(item, list):
                yield from flatten(item, depth + 1)
            else:
                yield depth, flat(item.title), reader.get_destination_page_number(item) + 1

    return list(flatten(reader.outline, 0))


def assessed(source):
    """Returns the assessment of a filing under the bundled rules."""
    return assess_source(source, rulebook_for(()), {})


def saved_by_libreoffice(paths, suffix, folder):
    """Has LibreOffice open files and save them in a folder, and returns the new paths. Without it, skips the test."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed; .ci/run installs it")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", folder]
    for start in range(0, len(paths), 100):
        subprocess.run([*command, *paths[start : start + 100]], check=True, capture_output=True, timeout=600)
    return [folder / f"{path.stem}.{suffix}" for path in paths]
