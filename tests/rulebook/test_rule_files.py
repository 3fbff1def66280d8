"""A user's rule file: its faults, its versions and its examples."""

import re
from pathlib import Path

import pytest
import yaml

import compliance
from tests.support import MADE_UP_RULE, ROOT, finding

BROKEN = yaml.safe_load(Path(__file__).with_name("broken_rules.yaml").read_text())
TWO_VERSIONS = """\
versions:
  - {name: Old, starts: 2010-01-01, ends: 2019-12-31}
  - name: New
    starts: 2021-01-01
    steps:
      credibility: {label: Z, type: credibility, formula: "min(1, total(claim_count, state_rows) / 1000)", basis: ours}
"""


@pytest.mark.parametrize("case", BROKEN, ids=lambda case: case["says"])
def test_a_broken_rule_is_refused_with_file_line_and_remedy(run, write, case):
    assert case["from"] in MADE_UP_RULE
    path = write("rules/zz.yaml", MADE_UP_RULE.replace(case["from"], case["to"]))
    outcome = run("calc", "zz-test", "--rules", path.parent)
    assert outcome.exit_code == 2
    assert any(f"{path}, line {case['line']}" in line and case["says"] in line for line in outcome.stderr.splitlines())


@pytest.mark.parametrize(("claims", "verdict"), [(783, "fail"), (784, "pass")])
def test_a_new_standard_needs_only_a_file_and_meets_no_float(write, claims, verdict):
    result = compliance.calc("zz-test", claim_count=claims, rules=write("zz.yaml", MADE_UP_RULE))
    assert result.verdict == verdict


@pytest.mark.parametrize(
    ("day", "credibility"),
    [("2009-12-31", None), ("2010-01-01", 0.2), ("2019-12-31", 0.2), ("2020-06-01", None), ("2021-01-01", 0.1)],
)
def test_the_filing_date_picks_the_version(write, day, credibility):
    rules = write("zz.yaml", MADE_UP_RULE.replace("versions: [{name: Only}]\n", TWO_VERSIONS))
    result = compliance.calc("zz-test", claim_count=100, filed_on=day, minimum=0, rules=rules)
    assert result.values["credibility"] == credibility
    assert result.verdict == ("incomplete" if credibility is None else "pass")


def test_without_a_date_a_choice_of_versions_is_missing(write):
    rules = write("zz.yaml", MADE_UP_RULE.replace("versions: [{name: Only}]\n", TWO_VERSIONS))
    result = compliance.check({"standard": "zz-test", "experience": [{"claim_count": 1000}]}, rules=rules)
    assert finding(result, "rule.version").status == "missing"


def test_a_rule_that_replaces_a_bundled_one_says_so(write):
    rules = write("mine.yaml", MADE_UP_RULE.replace("zz-test", "nc-credit"))
    result = compliance.calc("nc-credit", claim_count=900, rules=rules)
    assert result.values["credibility"] == 0.6
    assert "in place of the bundled one" in finding(result, "rule.origin").message


def test_a_failed_example_exits_1(run, write):
    examples = "examples:\n  - {name: Wrong, given: {claim_count: [625, 900]}, expect: {credibility: 0.5}}\n"
    outcome = run("rules", "verify", "zz-test", "--rules", write("zz.yaml", MADE_UP_RULE + examples))
    assert outcome.exit_code == 1
    assert "expected 0.5, got 0.6" in outcome.stdout
    assert "1 passed, 1 failed" in outcome.stdout


@pytest.mark.parametrize("name", [rule.id for rule in compliance.list_rules()])
def test_the_examples_inside_each_bundled_rule_pass(name):
    outcomes = compliance.verify_rules(name)
    assert len(outcomes) >= 3
    assert [failure for outcome in outcomes for failure in outcome.failures] == []


def without_docstrings(source):
    """A docstring may give a state as an example."""
    return re.sub(r'^ *""".*?"""$', "", source, flags=re.DOTALL | re.MULTILINE)


def test_no_python_file_names_a_state():
    names = {rule.jurisdiction for rule in compliance.list_rules() if rule.kind != "method"}
    names.remove("NAIC")  # every insurer has an NAIC company code, whatever the standard
    sources = {
        path: without_docstrings(path.read_text(encoding="utf-8")) for path in (ROOT / "compliance").rglob("*.py")
    }
    assert [(path.name, name) for path, text in sources.items() for name in names if name in text] == []
